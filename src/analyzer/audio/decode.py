"""Decoding any recording to mono at one rate, a block at a time."""

import io
from collections.abc import Callable, Iterator
from typing import IO

import av
import numpy as np
import soxr

from analyzer.errors import InputError
from analyzer.records import SAMPLE_RATE_HZ, Samples
from analyzer.sources.media import MediaInput, Track, open_media


def read_blocks(media: MediaInput, warn: Callable[[str], None]) -> Iterator[Samples]:
    with media.file.open() as stream:
        yield from _decode(stream, media.recording.source, media.track, warn)


def decode_bytes(data: bytes, source: str) -> Samples:
    return np.concatenate(list(_decode(io.BytesIO(data), source, Track(), lambda _: None)))


class Resampler:
    """Turns a stream of 16-bit little-endian mono PCM into samples, however it is split up."""

    def __init__(self, rate_hz: int) -> None:
        self._stream = soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1)
        self._odd_byte = b""

    def push(self, pcm: bytes) -> Samples:
        pcm = self._odd_byte + pcm
        whole = len(pcm) // 2
        self._odd_byte = pcm[2 * whole :]
        samples = np.frombuffer(pcm, "<i2", whole).astype(np.float32) / 32768
        return np.asarray(self._stream.resample_chunk(samples), np.float32)


def _decode(
    stream: IO[bytes], source: str, track: Track, warn: Callable[[str], None]
) -> Iterator[Samples]:
    with open_media(stream, source) as container:
        resampler = av.AudioResampler("flt", "mono", SAMPLE_RATE_HZ, frame_size=SAMPLE_RATE_HZ)
        try:
            for frame in container.decode(audio=track.stream):
                for block in resampler.resample(frame):
                    yield np.asarray(block.to_ndarray()[0], np.float32)
        except av.FFmpegError as error:
            raise InputError(source, "is damaged") from error
        for block in resampler.resample(None):
            yield np.asarray(block.to_ndarray()[0], np.float32)
