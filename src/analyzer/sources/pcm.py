"""Reading a container's samples as they are stored, through any damage."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

import av
import numpy as np
from av.container import InputContainer

from analyzer.records import Samples
from analyzer.sources.headers import promised_s

_RATES_HZ = range(2000, 768_001)
_BLOCK_S = 4
_SHORTEST_GAP_S = 0.25
_LONGEST_GAP_S = 3600  # a longer jump is a broken timestamp
_MOST_FAULTS_IN_A_ROW = 2000


@dataclass(slots=True)
class Damage:
    faults: int = 0
    stated_s: float = 0.0

    def describe(self, length_s: float, stream: IO[bytes]) -> str | None:
        stated_s = max(self.stated_s, promised_s(stream))
        if stated_s > length_s + max(0.3, 0.002 * stated_s):
            return f"is cut short or damaged: it holds {length_s:.1f} s of {stated_s:.1f} s"
        if self.faults:
            return f"is damaged in places; the {length_s:.1f} s that could be read were analysed"
        return None


def read_pcm(
    container: InputContainer, index: int, damage: Damage
) -> Iterator[tuple[int, Samples]]:
    """Blocks of a few seconds: the rate, and a row of samples for each channel."""
    stream = container.streams.audio[index]
    if container.format.name not in ("mp3", "aac", "amr", "wav"):  # theirs is often only a guess
        damage.stated_s = float((stream.duration or 0) * (stream.time_base or 0))
    waiting, form, due_s = av.AudioFifo(), (0, 0, ""), None
    for frame in _frames(container, stream, damage):
        at_s, rate_hz = frame.time, frame.rate
        gap_s = at_s - due_s if at_s is not None and due_s is not None else 0.0
        skips = _SHORTEST_GAP_S < gap_s < _LONGEST_GAP_S
        last_form, form = form, (rate_hz, frame.layout.nb_channels, frame.format.name)
        if skips or form != last_form or waiting.samples > _BLOCK_S * rate_hz:
            yield from _drain(waiting)
            waiting = av.AudioFifo()
        if skips:
            damage.faults += 1
            yield from _silence(gap_s, frame)
        due_s = None if at_s is None else at_s + frame.samples / rate_hz
        frame.pts = None  # or the queue refuses any frame that is a sample early or late
        waiting.write(frame)
    yield from _drain(waiting)


def _frames(
    container: InputContainer, stream: av.AudioStream, damage: Damage
) -> Iterator[av.AudioFrame]:
    in_a_row = 0
    try:
        for packet in container.demux(stream):
            try:
                frames = packet.decode()
            except av.FFmpegError:
                damage.faults, in_a_row = damage.faults + 1, in_a_row + 1
                if in_a_row > _MOST_FAULTS_IN_A_ROW:
                    return
                continue
            in_a_row = 0
            yield from (f for f in frames if _usable(f))
    except (av.FFmpegError, IndexError):  # PyAV's IndexError: a stream that appears mid-file
        damage.faults += 1


def _usable(frame: av.AudioFrame) -> bool:
    """Only a damaged header gives another rate, or 64-bit integers."""
    return frame.samples > 0 and frame.rate in _RATES_HZ and "s64" not in frame.format.name


def _drain(waiting: av.AudioFifo) -> Iterator[tuple[int, Samples]]:
    if frame := waiting.read():
        yield frame.rate, _to_float(frame)


def _silence(duration_s: float, like: av.AudioFrame) -> Iterator[tuple[int, Samples]]:
    """Stands in for lost packets, so that what follows keeps its time."""
    for left in range(round(duration_s * like.rate), 0, -like.rate):
        yield like.rate, np.zeros((like.layout.nb_channels, min(left, like.rate)), np.float32)


def _to_float(frame: av.AudioFrame) -> Samples:
    stored = frame.to_ndarray()
    if not frame.format.is_planar:
        stored = stored.reshape(-1, frame.layout.nb_channels).T
    if stored.dtype.kind == "f":
        clipped = np.ascontiguousarray(np.clip(stored, -1, 1), np.float32)
        clipped[np.isnan(clipped)] = 0
        return clipped
    full_scale = np.float32(2 ** (8 * stored.itemsize - 1))
    samples = stored.astype(np.float32, order="C") / full_scale
    return samples - 1 if stored.dtype.kind == "u" else samples
