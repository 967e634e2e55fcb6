"""Finding notes: stretches in which one frequency, or a DTMF pair, is held."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from analyzer.audio.frames import Mask, Values, decibels, runs
from analyzer.records import SAMPLE_RATE_HZ, Samples

HOPS_PER_S = 100
_WINDOW = np.hanning(512).astype(np.float32)
_BIN_HZ = SAMPLE_RATE_HZ / len(_WINDOW)
_BINS = np.arange(round(3500 / _BIN_HZ))
_LOWEST_BIN = round(250 / _BIN_HZ)
_DTMF_HZ = np.array([[697, 770, 852, 941], [1209, 1336, 1477, 1633]])
_SHORTEST_HOPS = 4
_FADE_HOPS = 15
_SHORTEST_VOICE_HOPS = 25


@dataclass(frozen=True, slots=True)
class Note:
    first: int  # hop
    last: int
    frequencies_hz: tuple[float, ...]  # two for a DTMF digit
    purity: float  # the share of the sound that is the note
    waver_hz: float

    @property
    def start_s(self) -> float:
        return self.first / HOPS_PER_S

    @property
    def end_s(self) -> float:
        return self.last / HOPS_PER_S

    @property
    def duration_s(self) -> float:
        return self.end_s - self.start_s

    def matches(self, other: "Note") -> bool:
        return len(self.frequencies_hz) == len(other.frequencies_hz) and np.allclose(
            self.frequencies_hz, other.frequencies_hz, rtol=0.01, atol=4
        )


class Spectrogram:
    def __init__(self, samples: Samples) -> None:
        padded = np.pad(samples, len(_WINDOW) // 2)
        windows = sliding_window_view(padded, len(_WINDOW))[:: SAMPLE_RATE_HZ // HOPS_PER_S]
        self.power: Values = np.abs(fft.rfft(windows * _WINDOW)[:, : len(_BINS)]) ** 2 + 1e-12
        self.power[:, : _LOWEST_BIN - 1] = 1e-12

    def notes(self) -> list[Note]:
        first_hz, first_share = self._peak(self.power)
        rest = np.where(np.abs(_BINS * _BIN_HZ - first_hz[:, None]) < 90, 1e-12, self.power)
        second_hz, second_share = self._peak(rest)
        pair_hz = np.sort([first_hz, second_hz], axis=0).T
        on_keypad = (np.abs(pair_hz[..., None] / _DTMF_HZ - 1).min(axis=2) < 0.02).all(axis=1)
        dtmf = on_keypad & (second_share > 0.08) & (first_share + second_share > 0.75)
        digits = _held(pair_hz, first_share + second_share, dtmf)
        singles = _held(first_hz[:, None], first_share, (first_share > 0.4) & ~dtmf)
        return _bridge_fades(sorted(digits + singles, key=lambda note: note.first))

    def voice_behind(self, notes: list[Note]) -> bool:
        """Whether something comes and goes like speech once these notes are taken out."""
        hops = np.concatenate([np.arange(note.first + 3, note.last - 3) for note in notes])
        if len(hops) < _SHORTEST_VOICE_HOPS:
            return False
        power = self.power[hops]
        rest = power * ~_harmonics([hz for note in notes for hz in note.frequencies_hz])
        bands_db = decibels(rest @ mel_bands().T + 1e-12)
        risen = (bands_db > np.percentile(bands_db, 20, axis=0) + 12).sum(axis=1) >= 2
        audible = rest.sum(axis=1) > power.sum(axis=1) / 300
        spells = [end - start for start, end in runs(risen & audible)]
        return sum(spell for spell in spells if spell >= 7) >= _SHORTEST_VOICE_HOPS

    def goes_on_under(self, note: Note, hops: Mask) -> bool:
        """Whether this note is still there, at its own strength, in many of those hops."""
        centre = round(note.frequencies_hz[0] / _BIN_HZ)
        level_db = decibels(self.power[:, centre - 1 : centre + 2].sum(axis=1))
        over_db = level_db - np.median(level_db[note.first : note.last])
        held = sum(
            end - start for start, end in runs((np.abs(over_db) < 1.5) & hops) if end - start >= 8
        )
        count = int(hops.sum())
        return count >= 30 and (held >= max(20, 0.15 * count) or (over_db[hops] > -4).mean() > 0.8)

    def _peak(self, power: Values) -> tuple[Values, Values]:
        """Each hop's strongest frequency, placed between the bins, and its share of the power."""
        peak = power[:, _LOWEST_BIN:-2].argmax(axis=1) + _LOWEST_BIN
        near = np.take_along_axis(power, peak[:, None] + np.arange(-2, 3), axis=1)
        centre = peak + (near @ np.arange(-2, 3)) / near.sum(axis=1)
        return centre * _BIN_HZ, near.sum(axis=1) / self.power.sum(axis=1)


def _held(frequencies_hz: Values, share: Values, strong: Mask) -> list[Note]:
    jitter_hz = np.clip(
        0.009 * frequencies_hz[1:], 6, 10
    )  # paging tones lie closest at the low end
    steady = (np.abs(np.diff(frequencies_hz, axis=0)) < jitter_hz).all(axis=1)
    notes = []
    for first, last in runs(steady & strong[1:] & strong[:-1]):
        if last - first >= _SHORTEST_HOPS - 1:
            held_hz = frequencies_hz[first + 1 : last]  # the edges smear
            low_hz, middle_hz, high_hz = np.percentile(held_hz, [10, 50, 90], axis=0)
            purity = float(np.median(share[first : last + 1]))
            waver_hz = float((high_hz - low_hz).max())
            notes.append(Note(first, last + 1, tuple(middle_hz.tolist()), purity, waver_hz))
    return notes


def _bridge_fades(notes: list[Note]) -> list[Note]:
    """A crackle or a lost packet breaks a long tone for a moment; it is still one tone."""
    joined: list[Note] = []
    for note in notes:
        last = joined[-1] if joined else None
        if last and last.matches(note) and note.first - last.last <= _longest_fade(last, note):
            longer = max(last, note, key=lambda part: part.duration_s)
            joined[-1] = Note(
                last.first, note.last, longer.frequencies_hz, longer.purity, longer.waver_hz
            )
        else:
            joined.append(note)
    return joined


def _longest_fade(before: Note, after: Note) -> int:
    like_pulses = abs(before.duration_s - after.duration_s) < 0.05
    return 2 if like_pulses or max(before.duration_s, after.duration_s) < 0.4 else _FADE_HOPS


def _harmonics(frequencies_hz: list[float]) -> Mask:
    """The bins that these tones fill once a codec has smeared them and a limiter clipped them."""
    centres_hz = np.outer(frequencies_hz, [1, 2, 3, 5])
    near = np.abs(_BINS[:, None, None] * _BIN_HZ - centres_hz) < [250, 100, 100, 100]
    return np.asarray(near.any(axis=(1, 2)))


@cache
def mel_bands() -> Values:
    """Ten overlapping triangles across the voice band."""
    # librosa.filters has these ready made, but importing it takes over a second.
    from librosa import mel_frequencies

    edges_hz = mel_frequencies(12, fmin=200, fmax=3400)
    corners_hz = sliding_window_view(edges_hz, 3)
    return np.array([np.interp(_BINS * _BIN_HZ, corners, [0, 1, 0]) for corners in corners_hz])
