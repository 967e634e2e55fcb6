"""What the cutter remembers: the audio since the last cut, or the level of an idle channel."""

import math
from collections import deque

import numpy as np

from analyzer.audio.frames import FRAME_SAMPLES, Frames, frames_in
from analyzer.records import Samples

STEP = frames_in(0.2)
LEAD_IN = frames_in(0.6)
_WAKE_RATIO = 10 ** (2.5 / 10)


class Rest:
    """An idle channel: its level in each band, and the last moments as a lead-in."""

    def __init__(self, power: list[float]) -> None:
        self._power = power
        self.latest: deque[Samples] = deque(maxlen=LEAD_IN // STEP)
        self.steps = 0

    @property
    def level_db(self) -> float:
        return 10 * math.log10(sum(self._power))

    def goes_on(self, step: Samples, power: list[float]) -> bool:
        pairs = list(zip(power, self._power, strict=True))
        if any(now > _WAKE_RATIO * usual for now, usual in pairs):
            return False
        # Follow a drift slowly and a drop at once.
        self._power = [min(0.9 * usual + 0.1 * now, 1.5 * now) for now, usual in pairs]
        self.latest.append(step)
        self.steps += 1
        return True


class Tape:
    """The audio since the last cut, and its measurements."""

    def __init__(self) -> None:
        self.start = 0  # in frames since the recording began
        self._pieces: list[Samples] = [np.zeros(0, np.float32)]
        self.frames = Frames.measure(self._pieces[0])

    def __len__(self) -> int:
        return len(self.frames)

    def append(self, samples: Samples) -> None:
        self._pieces.append(samples)
        self.frames += Frames.measure(samples)

    def audio(self, first: int, last: int) -> Samples:
        if len(self._pieces) > 1:
            self._pieces = [np.concatenate(self._pieces)]
        return self._pieces[0][first * FRAME_SAMPLES : last * FRAME_SAMPLES]

    def drop(self, frames: int) -> None:
        self._pieces = [self.audio(frames, len(self))]
        self.frames = self.frames[frames:]
        self.start += frames
