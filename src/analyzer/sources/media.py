"""Opening audio and video safely, and what a file says of itself."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import IO

import av
from av.container import InputContainer

from analyzer.errors import InputError
from analyzer.records import Recording
from analyzer.sources.files import InputFile

MAX_DURATION_S = 7 * 24 * 3600

# Telephone formats have no header, so only the suffix tells; all are 8 kHz mono.
_HEADERLESS = {".gsm": "gsm", ".al": "alaw", ".alaw": "alaw"}
_HEADERLESS |= dict.fromkeys((".ul", ".ulaw", ".mulaw"), "mulaw")
VIDEO_SUFFIXES = frozenset(
    {".mp4", ".m4v", ".mov", ".mkv", ".webm", ".avi", ".wmv", ".mts", ".m2ts", ".mpg", ".3gp"}
)
MEDIA_SUFFIXES = VIDEO_SUFFIXES.union(
    {".wav", ".bwf", ".w64", ".rf64", ".mp3", ".mp2", ".m4a", ".aac", ".flac", ".ogg", ".oga"},
    {".opus", ".wma", ".asf", ".aif", ".aiff", ".au", ".amr", ".caf", ".mka"},
    _HEADERLESS,
)
# Playlists (HLS, concat, DASH, SDP) name other files and addresses. Neither list admits them.
_SAFE_OPTIONS = {
    "format_whitelist": "wav,w64,mp3,mov,aac,flac,ogg,asf,aiff,au,amr,caf,matroska,avi,mpegts,"
    "mpeg,flv,gsm,mulaw,alaw",
    "protocol_whitelist": "none",
}


@dataclass(frozen=True, slots=True)
class Track:
    stream: int = 0  # among the file's audio streams
    channels: tuple[int, ...] = ()  # those to mix; empty for all


@dataclass(frozen=True, slots=True)
class MediaInput:
    recording: Recording
    file: InputFile
    track: Track = Track()
    warnings: tuple[str, ...] = ()


class _Guarded:
    """Lets a damaged file's seek to nowhere just fail; PyAV would print a traceback for it."""

    def __init__(self, stream: IO[bytes], suffix: str) -> None:
        self.name = f"audio{suffix if suffix in MEDIA_SUFFIXES else ''}"  # a hint to the format
        self.read, self.tell, self._seek = stream.read, stream.tell, stream.seek

    def seek(self, offset: int, whence: int = 0) -> int:
        try:
            return self._seek(offset, whence)
        except (OSError, ValueError, OverflowError):
            return -1


@contextmanager
def open_media(stream: IO[bytes], source: str) -> Iterator[InputContainer]:
    """A container with audio in it, which can reach nothing but `stream`."""
    if not stream.read(1):
        raise InputError(source, "is empty")
    stream.seek(0)
    suffix = PurePosixPath(source).suffix.lower()
    headerless = _HEADERLESS.get(suffix)
    options = _SAFE_OPTIONS | ({"sample_rate": "8000"} if headerless else {})
    if suffix == ".wav":  # or FFmpeg spends nine tenths of the opening in a search for DTS in it
        options["max_probe_packets"] = "1"
    try:
        container = av.open(
            _Guarded(stream, suffix), "r", headerless, options, metadata_errors="replace"
        )
    except (av.FFmpegError, OSError, ValueError) as error:
        raise InputError(source, "is not audio, or is too damaged to read") from error
    with container:
        if not container.streams.audio:
            raise InputError(source, "has no sound track")
        yield container


def too_long(source: str) -> InputError:
    return InputError(source, f"is longer than the limit of {MAX_DURATION_S // 86_400} days")
