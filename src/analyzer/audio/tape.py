"""What the cutter remembers: the audio since the last cut, or the level of an idle channel."""

import math
from collections import deque

import numpy as np

from analyzer.audio.frames import FRAME_SAMPLES, Frames, Mask, broad, decibels, frames_in
from analyzer.records import Samples

STEP = frames_in(0.2)
LEAD_IN = frames_in(0.6)
_REACH = frames_in(2)  # no frame's verdict depends on audio further off than this


class Rest:
    """An idle channel: its level in each band, and the last moments as a lead-in."""

    def __init__(self, frames: Frames) -> None:
        steps = broad(frames.bands).reshape(len(frames) // STEP, STEP, -1).mean(axis=1)
        self._power: list[float] = steps.mean(axis=0).tolist()
        # Hiss through a low-rate codec flickers, and would wake the cutter at every step.
        spread_db = decibels(steps).std(axis=0)
        self._wake_ratios: list[float] = (10 ** (np.clip(4 * spread_db, 2.5, 5) / 10)).tolist()
        self.latest: deque[Samples] = deque(maxlen=LEAD_IN // STEP)
        self.steps = 0

    @property
    def level_db(self) -> float:
        return 10 * math.log10(sum(self._power))

    def goes_on(self, step: Samples, power: list[float]) -> bool:
        bands = list(zip(power, self._power, self._wake_ratios, strict=True))
        if any(now > ratio * usual for now, usual, ratio in bands):
            return False
        # Follow a drift slowly and a drop at once.
        self._power = [min(0.9 * usual + 0.1 * now, ratio * now) for now, usual, ratio in bands]
        self.latest.append(step)
        self.steps += 1
        return True


class Tape:
    """The audio since the last cut, and its measurements."""

    def __init__(self) -> None:
        self.start = 0  # in frames since the recording began
        self._pieces: list[Samples] = [np.zeros(0, np.float32)]
        self.frames = Frames.measure(self._pieces[0])
        self._settled: Mask = np.zeros(0, bool)

    def __len__(self) -> int:
        return len(self.frames)

    def append(self, samples: Samples, measured: Frames | None = None) -> None:
        self._pieces.append(samples)
        self.frames += measured or Frames.measure(samples)

    def sound(self, end: int) -> Mask:
        """`Frames.sound` up to that frame, without working through the older ones again."""
        known = len(self._settled)
        first = max(0, known - _REACH)
        sound = np.concatenate([self._settled, self.frames[first:end].sound()[known - first :]])
        self._settled = sound[: max(known, end - _REACH)]
        return sound[:end]

    def audio(self, first: int, last: int) -> Samples:
        if len(self._pieces) > 1:
            self._pieces = [np.concatenate(self._pieces)]
        return self._pieces[0][first * FRAME_SAMPLES : last * FRAME_SAMPLES]

    def drop(self, frames: int) -> None:
        self._pieces = [self.audio(frames, len(self))]
        self.frames = self.frames[frames:]
        self._settled = self._settled[:0]
        self.start += frames
