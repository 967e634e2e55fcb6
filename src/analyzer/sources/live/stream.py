"""HTTP, Icecast and RTSP streams, and a file replayed as if it were one."""

import errno
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import av
from av.container import InputContainer

from analyzer.errors import InputError
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.sources.files import InputFile
from analyzer.sources.live.sink import STALL_S, FeedError, Sink
from analyzer.sources.media import open_media

SCHEMES = ("http", "https", "rtsp", "rtsps")

_BLOCK_S = 0.1
_OPTIONS = {
    # No playlist formats and no `file`: what a server sends cannot make us open anything else.
    "format_whitelist": "mp3,aac,ogg,wav,flac,mpegts,matroska,flv,rtsp",
    "protocol_whitelist": "http,https,tcp,tls",
    "rtsp_transport": "tcp",
    "allowed_media_types": "audio",
    "user_agent": "radio-analyzer",
    # FFmpeg would otherwise study five seconds of the stream before handing over any.
    "probesize": "2048",
    "analyzeduration": "200000",
    "max_size": "1024",  # of a WAV stream's packets
}
_CATCH_UP_S = 0.3
_MOST_CATCH_UP_BLOCKS = round(120 / _BLOCK_S)


@dataclass(frozen=True)
class StreamSource:
    url: str
    delay_s: float = 2.0

    @property
    def name(self) -> str:
        parts = urlsplit(self.url)
        return parts.netloc.rpartition("@")[2] + parts.path

    def run(self, sink: Sink) -> None:
        try:
            with av.open(self.url, options=_OPTIONS, timeout=STALL_S) as container:
                if not container.streams.audio:
                    raise FeedError("the stream has no audio")
                is_file = (container.size or 0) > 0 and container.duration is not None
                _relay(_blocks(container), sink)
        except av.ExitError:
            raise FeedError(f"no audio for {STALL_S:.0f} s") from None
        except (av.FFmpegError, OSError) as error:
            raise FeedError(_cause(error)) from None
        if not (is_file or sink.stopping.is_set()):
            raise FeedError("the server ended the stream")


@dataclass(frozen=True)
class ReplaySource:
    path: Path
    from_s: float = 0.0
    delay_s: float = 2.0

    @property
    def name(self) -> str:
        return InputFile(self.path).name

    def run(self, sink: Sink) -> None:
        with InputFile(self.path).open() as stream, open_media(stream, self.name) as container:
            sink.up()
            line = sink.open_line(SAMPLE_RATE_HZ)
            try:
                if self.from_s:
                    container.seek(round(self.from_s * av.time_base))
                due_s = time.monotonic()
                for block in _blocks(container, self.from_s):
                    due_s += _BLOCK_S
                    if sink.stopping.wait(max(0.0, due_s - time.monotonic())):
                        return
                    line.push(block)
            except av.FFmpegError as error:
                raise InputError(self.name, "is damaged") from error


def _cause(error: av.FFmpegError | OSError) -> str:
    """Never str(error), which holds the address with its password."""
    if isinstance(error, av.InvalidDataError) or error.errno == errno.EINVAL:
        return "the address gives a page or a playlist, not audio"
    if error.errno == errno.EIO or not error.strerror:
        return "the connection failed"
    return error.strerror[0].lower() + error.strerror[1:]


def _relay(blocks: Iterator[bytes], sink: Sink) -> None:
    # A server greets a listener with its last half minute, all at once. Pushed as one piece, that
    # is dated back to when it was spoken.
    greeting = []
    until_s = time.monotonic() + _CATCH_UP_S
    line = sink.open_line(SAMPLE_RATE_HZ)
    try:
        for block in blocks:
            greeting.append(block)
            if time.monotonic() > until_s or len(greeting) > _MOST_CATCH_UP_BLOCKS:
                sink.up()
                break
    finally:
        line.push(b"".join(greeting))
    for block in blocks:
        if sink.stopping.is_set():
            return
        line.push(block)


def _blocks(container: InputContainer, from_s: float = 0.0) -> Iterator[bytes]:
    """Mono PCM, past damaged packets and any change of format in mid-stream."""
    size = round(SAMPLE_RATE_HZ * _BLOCK_S)
    resampler, shape = av.AudioResampler(), None
    for packet in container.demux(audio=0):
        try:
            frames = packet.decode()
        except av.InvalidDataError:
            continue
        for frame in frames:
            if not isinstance(frame, av.AudioFrame) or (from_s and (frame.time or 0) < from_s):
                continue
            if shape != (shape := (frame.format.name, frame.layout.name, frame.sample_rate)):
                resampler = av.AudioResampler("s16", "mono", SAMPLE_RATE_HZ, frame_size=size)
            frame.pts = None  # a stream's time stamps may jump
            yield from (block.to_ndarray().tobytes() for block in resampler.resample(frame))
