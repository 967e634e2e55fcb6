"""What FFmpeg leaves out of a header: the length it promises, and a WAV's tags as written."""

import struct
from collections.abc import Iterator
from typing import IO

_MOST_CHUNKS = 64
_LONGEST_TAGS_BYTES = 2**16
_UNKNOWN_BYTES = 0x7FFF_0000  # and above: written by a recorder that could not go back to fill it


def promised_s(stream: IO[bytes]) -> float:
    """The length that a WAV or MP3 header states, which a truncated file falls short of; or 0."""
    bytes_per_s = 0
    for name, size in _chunks(stream):
        if name == b"fmt ":
            bytes_per_s = int.from_bytes(stream.read(12)[8:], "little")
        elif name == b"data":
            missing = size > _bytes_left(stream)
            return size / bytes_per_s if missing and bytes_per_s and size < _UNKNOWN_BYTES else 0.0
    return _mp3_promised_s(stream)


def _bytes_left(stream: IO[bytes]) -> int:
    here = stream.tell()
    return stream.seek(0, 2) - here


def wav_tags(stream: IO[bytes]) -> dict[str, str]:
    """The LIST/INFO values by their four-letter names."""
    tags = {}
    for name, size in _chunks(stream):
        body = stream.read(min(size, _LONGEST_TAGS_BYTES)) if name == b"LIST" else b""
        at = 4 if body.startswith(b"INFO") else len(body)
        while at + 8 <= len(body):
            key, length = struct.unpack_from("<4sI", body, at)
            # A scanner reuses its buffer, so what follows the first NUL is an older recording's.
            value = body[at + 8 : at + 8 + length].partition(b"\0")[0]
            tags[key.decode("latin-1")] = value.decode(errors="replace").strip()
            at += 8 + length
            at += length % 2 and body[at : at + 1] == b"\0"
    return tags


def _chunks(stream: IO[bytes]) -> Iterator[tuple[bytes, int]]:
    """Each chunk's name and size, with the stream at the start of its body."""
    stream.seek(0)
    head = stream.read(12)
    if head[:4] != b"RIFF" or head[8:] != b"WAVE":
        return
    at = len(head)
    for _ in range(_MOST_CHUNKS):
        stream.seek(at)
        if len(header := stream.read(8)) < 8:
            return
        name, size = struct.unpack("<4sI", header)
        yield name, size
        at += 8 + size + size % 2


def _mp3_promised_s(stream: IO[bytes]) -> float:
    """From the frame count that encoders put in a first, silent frame."""
    stream.seek(0)
    head = stream.read(10)
    tag_bytes = sum(byte << 7 * place for place, byte in enumerate(head[:5:-1]))
    stream.seek(10 + tag_bytes if head.startswith(b"ID3") else 0)
    frame = stream.read(48)
    at = max(frame.find(b"Xing"), frame.find(b"Info"))
    if len(frame) < 48 or frame[0] != 0xFF or not 0 < at <= 36 or not frame[at + 7] & 1:
        return 0.0
    version, rate = frame[1] >> 3 & 3, frame[2] >> 2 & 3
    if version == 1 or rate == 3:
        return 0.0
    # Each halving of the rate below MPEG-1's halves the frame too, except the last.
    frame_s = 1152 / (44_100, 48_000, 32_000)[rate] * (2 if version == 0 else 1)
    return max(0, int.from_bytes(frame[at + 8 : at + 12], "big") - 3) * frame_s
