"""Cutting a channel's audio into transmissions."""

from collections.abc import Iterable, Iterator

import numpy as np

from analyzer.records import SAMPLE_RATE_HZ, Burst, KeyUp, Samples

_HOP = 160
_GAP = 42
_PAD = 10


class Cutter:
    def __init__(self, keyups: Iterable[KeyUp] = ()) -> None:
        self._cuts = {round(keyup.start_s * 100) for keyup in keyups}
        self._rest: Samples = np.zeros(0, np.float32)
        self._frames: list[Samples] = []
        self._at = 0
        self._quiet = 0
        self._open = False
        self._floor_db = -60.0

    def push(self, samples: Samples) -> list[Burst]:
        audio = np.concatenate([self._rest, samples])
        whole = len(audio) // _HOP * _HOP
        self._rest = audio[whole:]
        bursts = []
        for frame in audio[:whole].reshape(-1, _HOP):
            if self._at in self._cuts or self._quiet == _GAP or len(self._frames) > 6000:
                bursts += self.flush()
            level_db = 10 * np.log10(frame.var() + 1e-7)
            self._floor_db = min(self._floor_db + 0.02, level_db)
            loud = level_db > self._floor_db + 10
            self._open |= bool(loud)
            self._quiet = 0 if loud else self._quiet + 1
            self._frames = [*(self._frames if self._open else self._frames[-_PAD:]), frame]
            self._at += 1
        return bursts

    def flush(self) -> list[Burst]:
        burst = self.in_progress()
        self._open, self._frames = False, []
        return [burst] if burst and len(burst.samples) > 0.3 * SAMPLE_RATE_HZ else []

    def in_progress(self) -> Burst | None:
        if not self._open:
            return None
        start_s = (self._at - len(self._frames)) / 100
        samples = np.concatenate(self._frames[: len(self._frames) - max(0, self._quiet - _PAD)])
        return Burst(start_s, start_s + len(samples) / SAMPLE_RATE_HZ, samples, samples)


def cut(blocks: Iterable[Samples], keyups: Iterable[KeyUp] = ()) -> Iterator[Burst]:
    cutter = Cutter(keyups)
    for block in blocks:
        yield from cutter.push(block)
    yield from cutter.flush()
