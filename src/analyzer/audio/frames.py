"""A few cheap measurements of each 20 ms of audio, from which all cuts are decided."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import fft, ndimage

from analyzer.records import SAMPLE_RATE_HZ, Samples

Values: TypeAlias = NDArray[np.floating]
Mask: TypeAlias = NDArray[np.bool_]

FRAMES_PER_S = 50
FRAME_SAMPLES = SAMPLE_RATE_HZ // FRAMES_PER_S
SILENCE_DB = -100.0  # under one step of 16-bit audio; anything quieter reads as this
DIN_DB = -32.0  # noise this loud can cover a voice
NOISE_FLATNESS = 0.33  # a vowel is near 0 and hiss about 0.55

# The radio voice band, which leaves out hum and sub-audible squelch tones. It is split so that a
# saw or a whine in one part cannot hide a voice in another.
_EDGES = np.array([250, 400, 550, 750, 1000, 1300, 1600, 2000, 2450, 2900, 3500]) // FRAMES_PER_S
_WINDOW = np.hanning(FRAME_SAMPLES).astype(np.float32)
_WINDOW /= np.sqrt(np.sum(_WINDOW**2) * FRAME_SAMPLES / 2)
_LEAST_POWER = 10 ** (SILENCE_DB / 10) / (_EDGES[-1] - _EDGES[0])

_BACKGROUND_S = 1.5  # speech always dips within this long; whatever does not is background
_ABOVE_BACKGROUND_DB = 2.6 + 11 / np.sqrt(np.diff(_EDGES))  # noise flickers most in a narrow band
_AUDIBLE_DB = -74.0
_CLICK_S = 0.1
_FENCE = np.zeros(1, bool)


def frames_in(seconds: float) -> int:
    return round(seconds * FRAMES_PER_S)


def decibels(power: Values) -> Values:
    return 10 * np.log10(power)


def spectra(samples: Samples) -> Values:
    """The power in each 50 Hz of the voice band, for each whole frame."""
    whole = samples[: len(samples) // FRAME_SAMPLES * FRAME_SAMPLES]
    bins = fft.rfft(whole.reshape(-1, FRAME_SAMPLES) * _WINDOW)[:, _EDGES[0] : _EDGES[-1]]
    return np.asarray(bins.real**2 + bins.imag**2 + np.float32(_LEAST_POWER))


def band_power(power: Values) -> Values:
    return np.add.reduceat(power, _EDGES[:-1] - _EDGES[0], axis=1)


def broad(bands: Values) -> Values:
    """The same power in four broad bands, in which noise is steady enough to compare."""
    return np.add.reduceat(bands, [0, 3, 5, 7], axis=1)


def runs(mask: Mask) -> list[tuple[int, int]]:
    """The start and end of each unbroken stretch of True."""
    fenced = np.concatenate([_FENCE, mask, _FENCE])  # np.diff's own padding is far slower
    edges = (fenced[1:] != fenced[:-1]).nonzero()[0].tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def widen(mask: Mask, frames: int) -> Mask:
    return np.asarray(ndimage.maximum_filter1d(mask, 2 * frames + 1))


def _lasting(mask: Mask, seconds: float) -> Mask:
    """Only the stretches of True that are this long."""
    half = frames_in(seconds) // 2
    return widen(ndimage.minimum_filter1d(mask, 2 * half + 1, mode="constant"), half)


def _steps(values: Values) -> Values:
    """How far each value is from the one before it."""
    before: Values = np.concatenate([values[:1], values[:-1]])
    return np.abs(values - before)


class Frames:
    """Consecutive frames: level, level by band, and whether each is like noise or like a tone."""

    def __init__(self, table: Values) -> None:
        self._table = table
        self.bands: Values = table[:, :-4]
        self.level_db: Values = table[:, -4]
        self.flatness: Values = table[:, -3]

    @classmethod
    def measure(cls, samples: Samples) -> "Frames":
        return cls.of_spectra(spectra(samples))

    @classmethod
    def of_spectra(cls, power: Values) -> "Frames":
        total = power.sum(axis=1)
        middle = power[:, 3:51]  # 400 to 2800 Hz, which every radio passes
        flatness = np.exp(np.log(middle).mean(axis=1)) / middle.mean(axis=1)
        peak_share = np.sort(power, axis=1)[:, -6:].sum(axis=1) / total  # DTMF has two peaks
        centre_hz = (power * np.arange(*_EDGES[[0, -1]])).sum(axis=1) / total * FRAMES_PER_S
        columns = [band_power(power), decibels(total), flatness, peak_share, centre_hz]
        return cls(np.column_stack(columns))

    def __len__(self) -> int:
        return len(self._table)

    def __getitem__(self, part: slice) -> "Frames":
        return Frames(self._table[part])

    def __add__(self, other: "Frames") -> "Frames":
        return Frames(np.concatenate([self._table, other._table]))

    def held_tones(self) -> Mask:
        """Frames of a tone that holds its level and pitch, which no vowel does for long."""
        peak_share, centre_hz = self._table[:, -2:].T
        step_db = _steps(self.level_db)
        pitched = (peak_share > 0.9) & (_steps(centre_hz) < 40)
        # A codec roughens a tone, so a rough one counts too once it outlasts any vowel.
        rough = ~_lasting(~(pitched & (step_db < 3)), 0.06)
        return _lasting(pitched & (step_db < 1), 0.14) | _lasting(rough, 0.9)

    def sound(self) -> Mask:
        """Frames that rise above their own background, whether that is silence, hiss or a saw."""
        smooth_db = decibels(ndimage.convolve1d(self.bands, np.ones(5) / 5, axis=0))
        span = min(frames_in(_BACKGROUND_S), len(self) - 1) | 1
        lowest_db = ndimage.minimum_filter1d(smooth_db, span, axis=0, mode="constant", cval=-999)
        limit_db = ndimage.maximum_filter1d(lowest_db, span, axis=0) + _ABOVE_BACKGROUND_DB
        # Smoothing tells a rise from the flicker of noise; the frame itself keeps edges sharp.
        rising = (smooth_db > limit_db) & (decibels(self.bands) > limit_db)
        sound: Mask = rising.any(axis=1) & (self.level_db > _AUDIBLE_DB)
        for start, end in runs(widen(sound, 3)):
            if sound[start:end].sum() < frames_in(_CLICK_S):
                sound[start:end] = False
        return sound
