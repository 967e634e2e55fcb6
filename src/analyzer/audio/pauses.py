"""Telling the end of a key-up from a pause within one.

Length alone cannot: a dispatcher may think for a second with the key down, and a reply may come
in a fifth of that. So a pause is judged by what the channel does in it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from analyzer.audio.frames import NOISE_FLATNESS, SILENCE_DB, Frames, Mask, Values, frames_in, runs

SHORTEST_PAUSE = frames_in(0.12)
CONTEXT = frames_in(1.2)  # of the sound on each side that a pause is judged by
TURN_GAP = frames_in(0.46)  # a gap of half a second, less a frame at each end
_UNEXPLAINED_GAP = frames_in(1.0)
_DEAD_CARRIER = frames_in(2.0)
_DEAD_CARRIER_IN_A_DIN = frames_in(4.0)
_LONGEST_FADE = frames_in(0.16)
_SAME_LEVEL_DB = 4.0
_DROP_DB = 10.0
_MUTED_DB = -88.0  # about one step of 16-bit audio


@dataclass(frozen=True, slots=True)
class Pause:
    start: int
    end: int
    low_start: int  # its quietest stretch, where the key is up if it is up at all
    low_end: int
    low_db: float

    def __len__(self) -> int:
        return self.end - self.start


def measure_pause(frames: Frames, start: int, end: int) -> Pause:
    levels_db = frames.level_db[start:end]
    windows_db = sliding_window_view(levels_db, SHORTEST_PAUSE)
    quietest_db = windows_db[windows_db.max(axis=1).argmin()]
    low = levels_db <= quietest_db.max() + _SAME_LEVEL_DB
    low_start, low_end = max(runs(low), key=lambda run: run[1] - run[0])
    low_db = float(min(np.sort(levels_db[low])[low.sum() // 4], np.sort(quietest_db)[-3]))
    return Pause(start, end, start + low_start, start + low_end, low_db)


def ends_keyup(pause: Pause, frames: Frames, tones: Mask, idle_db: float | None) -> bool:
    """Whether the key came up. `idle_db` is the channel's level with nobody on it, if known."""
    peak_db = frames.level_db[max(0, pause.start - CONTEXT) : pause.start].max()
    clear_db = float(peak_db - pause.low_db)
    silent = pause.low_db < _MUTED_DB
    idle = silent or (idle_db is not None and pause.low_db < idle_db + _SAME_LEVEL_DB)
    if len(pause) >= (_DEAD_CARRIER if clear_db > 12 else _DEAD_CARRIER_IN_A_DIN):
        return True
    if tones[max(0, pause.start - 4) : pause.start].any() and _may_be_one_signal(pause, tones):
        return False
    if _after_squelch_tail(pause, frames):
        return True
    # A quieter pause that is not the idle channel may be only a lull, and needs more to show.
    carrier_db = _carrier_db(pause, frames, tones, 7 if idle else 16)
    drop_db = carrier_db - pause.low_db
    if len(pause) < TURN_GAP:
        return (
            not _is_fade(pause, frames, carrier_db)
            and drop_db >= _DROP_DB
            and (idle or drop_db >= 20)
        )
    if drop_db >= _DROP_DB - _SAME_LEVEL_DB:
        return True
    if idle:
        # Noise covers the soft ends of words, so that a breath seems longer than it is.
        return len(pause) >= TURN_GAP + frames_in(float(np.interp(clear_db, [10, 35], [0.1, 0])))
    return idle_db is None and len(pause) >= _UNEXPLAINED_GAP


def _is_fade(pause: Pause, frames: Frames, carrier_db: float) -> bool:
    """A weak signal drops out briefly and comes back in mid-word; a new key-up begins with hiss."""
    after_db = frames.level_db[pause.low_end : pause.low_end + SHORTEST_PAUSE]
    if len(pause) <= SHORTEST_PAUSE + 1:
        return True
    return len(pause) <= _LONGEST_FADE and bool((after_db > carrier_db + 6).any())


def _may_be_one_signal(pause: Pause, tones: Mask) -> bool:
    """The gaps of a pulsed tone, of DTMF and between the two tones of a page."""
    undecided = len(tones) - pause.end < frames_in(0.3)
    resumes = bool(tones[pause.end : pause.end + 5].any())
    return len(pause) < frames_in(0.7) and (undecided or resumes)


def _after_squelch_tail(pause: Pause, frames: Frames) -> bool:
    """A crash of noise as loud as the voice, which stops dead. An "s" is softer and fades."""
    before = frames[max(0, pause.start - CONTEXT) : pause.start]
    peak_db = before.level_db.max()
    crash = (before.flatness > NOISE_FLATNESS) & (
        before.level_db > max(peak_db - 12, pause.low_db + 15)
    )
    return bool(crash[-4:-1].all() or crash[-3:].all())


def _carrier_db(pause: Pause, frames: Frames, tones: Mask, evidence: int) -> float:
    """The louder of the hisses that the speech on either side rests on."""
    before = slice(max(0, pause.low_start - CONTEXT), max(0, pause.low_start - 2))
    after = slice(pause.low_end + 4, pause.low_end + CONTEXT)  # a vocoder fades in
    return max(
        _resting_db(frames.level_db[before][~tones[before]][::-1], pause.low_db, evidence),
        _resting_db(frames.level_db[after][~tones[after]], pause.low_db, evidence),
    )


def _resting_db(levels_db: Values, low_db: float, evidence: int) -> float:
    """A level that `evidence` frames sit on and none go under, up to the next drop to `low_db`."""
    drops = np.flatnonzero(levels_db < low_db + _SAME_LEVEL_DB)
    levels_db = levels_db[: max(0, drops[0] - 3)] if len(drops) else levels_db
    if len(levels_db) < frames_in(0.4):
        return SILENCE_DB
    ordered = np.sort(levels_db)
    rests = (
        ordered[evidence] - ordered[1] < 3 + evidence / 16 and ordered[evidence] < ordered[-1] - 14
    )
    return float(ordered[4]) if rests else SILENCE_DB
