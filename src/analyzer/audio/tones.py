"""Naming the signalling tones in a key-up: pages, alert tones, DTMF and beeps."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from analyzer.audio.frames import Mask
from analyzer.audio.notes import Note, Spectrogram, mel_bands
from analyzer.records import Samples, Tone, ToneKind

_LONG_S = 2.0
_FEWEST_REPEATS = 4


@dataclass(frozen=True, slots=True)
class _Signal:
    kind: ToneKind
    notes: list[Note]


def warm_up() -> None:
    """Load what the first tone would load, so that a live channel never waits for it."""
    mel_bands()


def find_tones(samples: Samples) -> tuple[list[Tone], list[tuple[float, float]]]:
    """The tones, and the spans in seconds that hold a tone and nothing else.

    An alarm that sounds behind a voice is in neither: it pages nobody, and silencing it would
    silence the voice.
    """
    spectrogram = Spectrogram(samples)
    notes = [note for note in spectrogram.notes() if _machine_made(note)]
    signals = list(_signals(notes))
    if not signals:
        return [], []
    level = spectrogram.power.sum(axis=1)
    others = level > max(level.max() / 100, 4 * np.percentile(level, 5))
    for note in notes:
        others[max(0, note.first - 3) : note.last + 3] = False
    alarms = [
        signal.notes[0] for signal in signals if _is_alarm(signal, notes, spectrogram, others)
    ]
    signals = [s for s in signals if not any(n.matches(a) for n in s.notes[:2] for a in alarms)]
    spans_s = [(note.start_s, note.end_s) for signal in signals for note in signal.notes]
    return [_tone(signal) for signal in signals], spans_s


def _is_alarm(signal: _Signal, notes: list[Note], spectrogram: Spectrogram, others: Mask) -> bool:
    """Whether it sounds together with the other sound in this key-up, or in the midst of it."""
    own = signal.notes
    if signal.kind in ("beep", "pulsed", "warble"):  # a voice breaks an alarm into several of these
        own = [note for note in notes if any(note.matches(part) for part in signal.notes[:2])]
        amid = sum(
            others[max(0, note.first - 25) : note.first].sum() > 8
            and others[note.last : note.last + 25].sum() > 8
            for note in own
        )
        if amid >= 2:
            return True
    return spectrogram.voice_behind(own) or spectrogram.goes_on_under(signal.notes[0], others)


def _machine_made(note: Note) -> bool:
    """A vowel can be nearly one frequency, so the shorter a note is, the cleaner it must be."""
    if note.waver_hz >= 9:
        return False
    short_but_clean = note.duration_s >= 0.07 and note.purity > 0.55
    return len(note.frequencies_hz) == 2 or note.duration_s >= 0.6 or short_but_clean


def _signals(notes: list[Note]) -> Iterator[_Signal]:
    while notes:
        signal = _leading_signal(notes)
        if signal:
            yield signal
        notes = notes[len(signal.notes) if signal else 1 :]


def _leading_signal(notes: list[Note]) -> _Signal | None:
    first = notes[0]
    if len(first.frequencies_hz) == 2:
        digits = _series(notes, lambda i: len(notes[i].frequencies_hz) == 2, 0.8)
        sure = len(digits) >= 3 or (first.duration_s >= 0.08 and first.purity > 0.95)
        return _Signal("dtmf", digits) if sure else None
    pulses = _series(notes, lambda i: notes[i].matches(first), 0.7)
    if len(pulses) >= _FEWEST_REPEATS - 1 and _regular(pulses) and first.duration_s < _LONG_S:
        return _Signal("pulsed", pulses)
    turns = _series(
        notes, lambda i: notes[i].matches(notes[i % 2]) and not notes[i].matches(notes[i - 1]), 0.35
    )
    if len(turns) >= _FEWEST_REPEATS and _regular(turns):
        return _Signal("warble", turns)
    if len(turns) >= 2 and _is_page(*turns[:2]):
        return _Signal("two_tone", turns[:2])
    if first.duration_s >= _LONG_S:
        return _Signal("long", [first])
    return _Signal("beep", [first]) if _is_beep(first) else None


def _series(notes: list[Note], belongs: Callable[[int], bool], gap_s: float) -> list[Note]:
    count = 1
    while count < len(notes) and belongs(count):
        if notes[count].start_s - notes[count - 1].end_s > gap_s:
            break
        count += 1
    return notes[:count]


def _regular(notes: list[Note]) -> bool:
    durations_s = np.array([note.duration_s for note in notes])
    usual_s = np.median(durations_s)
    alike = np.abs(durations_s - usual_s) < 0.02 + 0.15 * usual_s
    # A codec makes a tone waver as a vowel does, but no vowel comes back the same so many times.
    most_waver_hz = 7 if len(notes) > _FEWEST_REPEATS and usual_s > 0.15 else 3
    waver_hz = np.median([note.waver_hz for note in notes])
    return bool(alike.mean() > 0.7 and waver_hz < most_waver_hz)


def _is_page(first: Note, second: Note) -> bool:
    """Quick Call II is one second and then three; other makers go down to 0.4 and 0.8."""
    lengths_fit = 0.3 <= first.duration_s <= 3.2 and second.duration_s >= 0.6
    return lengths_fit and len(second.frequencies_hz) == 1


def _is_beep(note: Note) -> bool:
    if note.duration_s >= 0.4:
        return note.purity > 0.7 and note.waver_hz < 3
    most_waver_hz = 3 if note.purity > 0.99 else 1.5
    return note.purity > 0.9 and note.waver_hz < most_waver_hz and note.frequencies_hz[0] > 550


def _tone(signal: _Signal) -> Tone:
    named = {"two_tone": 2, "warble": 2, "dtmf": len(signal.notes)}.get(signal.kind, 1)
    frequencies_hz = (round(hz, 1) for note in signal.notes[:named] for hz in note.frequencies_hz)
    return Tone(signal.kind, signal.notes[0].start_s, signal.notes[-1].end_s, tuple(frequencies_hz))
