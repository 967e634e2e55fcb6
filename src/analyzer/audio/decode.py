"""Decoding any recording to mono at one rate, a block at a time."""

import io
from collections.abc import Callable, Iterator
from typing import IO

import numpy as np
import soxr

from analyzer.errors import InputError
from analyzer.records import SAMPLE_RATE_HZ, Samples
from analyzer.sources.media import MAX_DURATION_S, MediaInput, Track, open_media, too_long
from analyzer.sources.pcm import Damage, read_pcm


def read_blocks(media: MediaInput, warn: Callable[[str], None]) -> Iterator[Samples]:
    """What the recording holds. `warn` is told of damage; with nothing to hear, it is an error."""
    with media.file.open() as stream:
        yield from _decode(stream, media.file.name, media.track, warn)


def decode_bytes(data: bytes, source: str) -> Samples:
    return np.concatenate(list(_decode(io.BytesIO(data), source, Track(), lambda _: None)))


class Resampler:
    """Turns a stream of 16-bit little-endian mono PCM into samples, however it is split up."""

    def __init__(self, rate_hz: int) -> None:
        self._rate = _RateChanger(rate_hz)
        self._odd_byte = b""

    def push(self, pcm: bytes) -> Samples:
        pcm = self._odd_byte + pcm
        whole = len(pcm) // 2
        self._odd_byte = pcm[2 * whole :]
        return self._rate.push(np.divide(np.frombuffer(pcm, "<i2", whole), 32768, dtype=np.float32))

    def flush(self) -> Samples:
        """The last few milliseconds. What is pushed afterwards is a new stream."""
        self._odd_byte = b""
        return self._rate.flush()


class _RateChanger:
    def __init__(self, rate_hz: int) -> None:
        self.rate_hz = rate_hz
        self._stream = soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1)

    def push(self, samples: Samples) -> Samples:
        return np.asarray(self._stream.resample_chunk(samples))

    def flush(self) -> Samples:
        rest = self._stream.resample_chunk(np.zeros(0, np.float32), last=True)
        self._stream.clear()
        return np.asarray(rest)


def _decode(
    stream: IO[bytes], source: str, track: Track, warn: Callable[[str], None]
) -> Iterator[Samples]:
    damage, rate, length_s = Damage(), None, 0.0
    with open_media(stream, source) as container:
        for rate_hz, channels in read_pcm(container, track.stream, damage):
            if rate and rate.rate_hz != rate_hz:  # recordings joined end to end
                yield rate.flush()
            rate = rate if rate and rate.rate_hz == rate_hz else _RateChanger(rate_hz)
            length_s += channels.shape[1] / rate_hz
            if length_s > MAX_DURATION_S:
                raise too_long(source)
            yield rate.push(_mix(channels, track))
    if rate is None:
        raise InputError(source, "holds no audio that can be read")
    yield rate.flush()
    if report := damage.describe(length_s, stream):
        warn(report)


def _mix(channels: Samples, track: Track) -> Samples:
    chosen = [index for index in track.channels if index < len(channels)]
    channels = channels[chosen] if chosen else channels
    return channels[0] if len(channels) == 1 else np.asarray(channels.mean(axis=0))
