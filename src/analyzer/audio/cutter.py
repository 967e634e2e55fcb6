"""Cutting a channel's audio into transmissions, one for each key-up."""

import math
from collections import deque
from collections.abc import Iterable, Iterator

import numpy as np

from analyzer.audio import voices
from analyzer.audio.bursts import make_burst
from analyzer.audio.frames import (
    DIN_DB,
    FRAME_SAMPLES,
    FRAMES_PER_S,
    SILENCE_DB,
    Frames,
    Mask,
    band_power,
    broad,
    frames_in,
    runs,
    spectra,
    widen,
)
from analyzer.audio.pauses import (
    CONTEXT,
    SHORTEST_PAUSE,
    TURN_GAP,
    Pause,
    ends_keyup,
    measure_pause,
)
from analyzer.audio.tape import LEAD_IN, STEP, Rest, Tape
from analyzer.records import SAMPLE_RATE_HZ, Burst, KeyUp, Samples

MAX_BURST_S = 60

_STEP_SAMPLES = STEP * FRAME_SAMPLES
_MARGIN = frames_in(0.2)
_LONGEST_MARGIN = frames_in(1.3)
_LOUDEST_HUM_DB = -38.0
_WHINE = frames_in(15)  # no paging tone lasts so long


class Cutter:
    """Takes a channel's audio in blocks of any size and hands back each burst once it has ended.

    While the channel is idle it only compares each step with the idle level, which is what makes
    silence cheap. Once anything rises above that, it keeps the audio and judges the pauses in it.
    It decides only at the end of each step, so the size of the blocks changes nothing.
    """

    def __init__(self, keyups: Iterable[KeyUp] = ()) -> None:
        self._keyups = deque(sorted(keyups, key=lambda keyup: keyup.start_s))
        self._radio_known = False
        self._unstepped: Samples = np.zeros(0, np.float32)
        self._tape = Tape()
        self._judged = 0  # pauses that end before this frame of the tape are within the key-up
        self._idle_db: float | None = None
        self._rest: Rest | None = None

    def push(self, samples: Samples) -> list[Burst]:
        audio = np.concatenate([self._unstepped, samples], dtype=np.float32)
        whole = len(audio) // _STEP_SAMPLES * _STEP_SAMPLES
        self._unstepped = audio[whole:]
        if not whole:
            return []
        block = spectra(audio[:whole])
        powers = band_power(block).reshape(whole // _STEP_SAMPLES, STEP, -1)
        bursts = []
        steps = audio[:whole].reshape(-1, _STEP_SAMPLES)
        measured = None  # the whole block at once, if any of it is needed
        for at, power in enumerate(broad(powers.mean(axis=1)).tolist()):
            if self._rest and self._rest.goes_on(steps[at], power):
                continue
            self._wake()
            measured = measured or Frames.of_spectra(block)
            self._tape.append(steps[at], measured[at * STEP : (at + 1) * STEP])
            bursts += self._cut(final=False)
        return bursts

    def flush(self) -> list[Burst]:
        """End whatever is in progress. Audio pushed afterwards carries on the same offsets."""
        self._wake()
        whole = len(self._unstepped) // FRAME_SAMPLES * FRAME_SAMPLES
        self._tape.append(self._unstepped[:whole])
        self._unstepped = self._unstepped[whole:]
        return self._cut(final=True)

    def in_progress(self) -> Burst | None:
        """The key-up so far, with any tones still in it."""
        if self._rest or len(self._tape) < SHORTEST_PAUSE:
            return None
        sound, _ = self._listen(self._tape.frames, closed=False)
        if not sound.any():
            return None
        first, _ = _extent(self._tape.frames, sound, self._idle_db)
        samples = np.concatenate([self._tape.audio(first, len(self._tape)), self._unstepped])
        start_s = (self._tape.start + first) / FRAMES_PER_S
        return Burst(start_s, start_s + len(samples) / SAMPLE_RATE_HZ, samples, samples)

    def _wake(self) -> None:
        if self._rest is None:
            return
        rest, self._rest = self._rest, None
        self._tape.start += (rest.steps - len(rest.latest)) * STEP
        if rest.latest:
            self._tape.append(np.concatenate(rest.latest))
        if len(self._tape) > LEAD_IN:
            self._tape.drop(len(self._tape) - LEAD_IN)
        self._note_idle(rest.level_db, certain=rest.steps * STEP > frames_in(4))

    def _note_idle(self, level_db: float, certain: bool = False) -> None:
        """A louder gap may be a repeater that has not yet dropped, so it counts for little."""
        if certain or self._idle_db is None:
            self._idle_db = level_db
        else:
            self._idle_db = min(level_db, self._idle_db + 0.5)

    def _cut(self, final: bool) -> list[Burst]:
        bursts: list[Burst] = []
        while self._keyups:
            keyup = math.ceil(self._keyups[0].start_s * FRAMES_PER_S - 1e-6) - self._tape.start
            if keyup >= len(self._tape):
                break
            bursts += self._cut_up_to(keyup, closed=True)
            self._radio_known = self._keyups.popleft().radio_id is not None
        return bursts + self._cut_up_to(len(self._tape), closed=final)

    def _cut_up_to(self, end: int, closed: bool) -> list[Burst]:
        bursts: list[Burst] = []
        while end > 0:
            frames = self._tape.frames[:end]
            sound, tones = self._listen(frames, closed)
            cut_at = self._find_cut(frames, sound, tones, closed)
            if cut_at is None:
                self._rest_if_quiet(frames, sound)
                break
            if sound[:cut_at].any():
                first, last = _extent(frames[:cut_at], sound[:cut_at], self._idle_db)
                start_s = (self._tape.start + first) / FRAMES_PER_S
                audio = self._tape.audio(first, last)
                bursts += filter(None, [make_burst(audio, start_s, sound[first:last])])
            self._tape.drop(cut_at)
            self._judged, end = 0, end - cut_at
        return bursts

    def _listen(self, frames: Frames, closed: bool) -> tuple[Mask, Mask]:
        """Which frames hold any sound, and which of those a tone."""
        loud_db = _LOUDEST_HUM_DB
        if self._idle_db is not None:
            loud_db = min(max(loud_db, self._idle_db + 10), self._idle_db + 20)
        tones = frames.held_tones() & (frames.level_db > loud_db)
        for start, end in runs(tones):
            if end - start >= _WHINE:
                tones[start:end] = False
        sound = self._tape.sound(len(frames)) | tones
        if self._idle_db is not None:
            sound |= _dins(frames, sound, max(DIN_DB, self._idle_db + 15))
        elif closed and not sound.any():
            sound = _dins(frames, sound, DIN_DB)
        return sound, tones

    def _find_cut(self, frames: Frames, sound: Mask, tones: Mask, closed: bool) -> int | None:
        pauses = [run for run in runs(~sound) if run[1] - run[0] >= SHORTEST_PAUSE]
        if pauses and pauses[0][0] == 0:
            lead_in = pauses.pop(0)
            if self._idle_db is None and frames_in(0.4) <= lead_in[1] < len(frames):
                self._note_idle(measure_pause(frames, *lead_in).low_db)
        ending = None
        if not closed and pauses and pauses[-1][1] == len(frames):
            last = measure_pause(frames, *pauses.pop())
            if len(last) >= TURN_GAP and self._is_cut(last, frames, sound, tones):
                ending = last
        for start, end in pauses:
            if end <= self._judged or (end + CONTEXT > len(frames) and not (closed or ending)):
                continue
            pause = measure_pause(frames, start, end)
            if end < len(frames) and self._is_cut(pause, frames, sound, tones):
                return self._cut_in(pause)
            self._judged = end
        if ending:
            return self._cut_in(ending)
        if len(frames) >= frames_in(MAX_BURST_S) - STEP:
            return _quietest_late_frame(frames)
        return len(frames) if closed else None

    def _is_cut(self, pause: Pause, frames: Frames, sound: Mask, tones: Mask) -> bool:
        if self._radio_known:  # the recorder has already said where the key-ups are
            return len(pause) >= frames_in(5)
        if ends_keyup(pause, frames, tones, self._idle_db):
            return True
        around = slice(max(0, pause.start - CONTEXT), pause.end + CONTEXT)
        if len(pause) < TURN_GAP or tones[around].any() or not sound[pause.end :].any():
            return False
        before = self._tape.audio(max(0, pause.start - 2 * CONTEXT), pause.start)
        return voices.differ(before, self._tape.audio(pause.end, min(around.stop, len(frames))))

    def _cut_in(self, pause: Pause) -> int:
        self._note_idle(pause.low_db)
        return min((pause.low_start + pause.low_end) // 2, pause.low_start + STEP)

    def _rest_if_quiet(self, frames: Frames, sound: Mask) -> None:
        if len(frames) < frames_in(1.4) or sound.any():
            return
        latest = frames[-frames_in(1) :]
        level_db = np.median(latest.level_db)
        idle = level_db < (DIN_DB if self._idle_db is None else self._idle_db + 6)
        # A carrier gets longer for its speaker to begin.
        if idle or len(frames) > (_WHINE if level_db > DIN_DB else frames_in(4)):
            self._rest = Rest(latest)
            self._tape.drop(len(frames) - LEAD_IN)
            self._judged = 0


def cut(blocks: Iterable[Samples], keyups: Iterable[KeyUp] = ()) -> Iterator[Burst]:
    cutter = Cutter(keyups)
    for block in blocks:
        yield from cutter.push(block)
    yield from cutter.flush()


def _dins(frames: Frames, sound: Mask, loud_db: float) -> Mask:
    """Key-ups so loud that little stands out in them. Only the recogniser can say who spoke."""
    dins = np.zeros(len(frames), bool)
    for start, end in runs(widen(frames.level_db > loud_db, 1)):
        if TURN_GAP < end - start < _WHINE and sound[start:end].mean() < 0.25:
            dins[start + 1 : end - 1] = True
    return dins


def _extent(frames: Frames, sound: Mask, idle_db: float | None) -> tuple[int, int]:
    """The sound and a margin, which takes in any din that may be covering more words."""
    first, last = np.flatnonzero(sound)[[0, -1]].tolist()
    din = widen(frames.level_db > frames.level_db[sound].max() - 18, 1)
    keyed = din & (frames.level_db > (SILENCE_DB if idle_db is None else idle_db + 6))

    def margin(outwards: slice) -> int:
        in_din, in_keyup = (int(np.append(mask[outwards], False).argmin()) for mask in (din, keyed))
        return _MARGIN + max(min(in_din, STEP), min(in_keyup, _LONGEST_MARGIN))

    before = margin(slice(first - 1, None, -1)) if first else 0
    return max(0, first - before), min(len(frames), last + 1 + margin(slice(last + 1, None)))


def _quietest_late_frame(frames: Frames) -> int:
    """Where a transmission that is too long can be split with the least harm to a word."""
    late = len(frames) - frames_in(10)
    return late + int(np.convolve(frames.level_db[late:], np.ones(STEP), "valid").argmin()) + 5
