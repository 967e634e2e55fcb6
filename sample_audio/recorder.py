"""Turns a script into a synthetic recording: `python -m sample_audio.recorder SCRIPT...`.

A script is a text transcript, with numbers written as they are said. Two kinds of comment direct
the recording:

    # voice Comm Center: rms, clean     that speaker's voice and radio channel, from here on
    # page 688.3 953.7                  a two-tone page, in Hz, ahead of the next line

The recording starts LEAD_IN_S before the first line. A line starts at its time, or as soon after as
the channel is free.
"""

import re
import sys
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import av
import numpy as np
from numpy.random import Generator

from analyzer.records import SAMPLE_RATE_HZ, Samples
from sample_audio.synthesis import speak, through_radio

LEAD_IN_S = 10.0

_TURN_GAP_S = 0.7
_KEYED_S = 0.2  # the carrier is up this long before and after the words
_TAIL_S = 0.08
_BITS_PER_S = 16_000

_VOICE = re.compile(r"# voice (.+): (\S+), (\S+)")
_PAGE = re.compile(r"# page (\S+) (\S+)")
_LINE = re.compile(r"(\d\d):(\d\d):(\d\d) ([^:]+): (.+)")


@dataclass(frozen=True, slots=True)
class Cue:
    at_s: float
    text: str
    voice: str
    channel: str
    page_hz: tuple[float, float] | None


def read_cues(script: str) -> Iterator[Cue]:
    cast: dict[str, tuple[str, str]] = {}
    page_hz = None
    for line in script.splitlines():
        if match := _VOICE.fullmatch(line):
            cast[match[1]] = match[2], match[3]
        elif match := _PAGE.fullmatch(line):
            page_hz = float(match[1]), float(match[2])
        elif match := _LINE.fullmatch(line):
            at_s = 3600 * int(match[1]) + 60 * int(match[2]) + int(match[3])
            yield Cue(at_s, match[5], *cast[match[4]], page_hz)
            page_hz = None
        elif line and not line.startswith("#"):
            raise ValueError(f"not a line of a script: {line}")


def record(script: str, lead_in_s: float = LEAD_IN_S) -> Samples:
    cues = list(read_cues(script))
    origin_s = cues[0].at_s - lead_in_s
    parts: list[Samples] = []
    length_s = 0.0
    for cue in cues:
        pause = _silence(max(_TURN_GAP_S, cue.at_s - origin_s - length_s))
        parts += [pause, _keyup(cue)]
        length_s += (len(pause) + len(parts[-1])) / SAMPLE_RATE_HZ
    return np.concatenate([*parts, _silence(lead_in_s)])


def write_opus(samples: Samples, path: Path) -> None:
    frame = av.AudioFrame.from_ndarray(samples[np.newaxis], format="flt", layout="mono")
    frame.sample_rate = SAMPLE_RATE_HZ
    with av.open(path, "w", format="ogg") as container:
        stream = container.add_stream(
            "libopus", SAMPLE_RATE_HZ, {"frame_duration": "60"}, layout="mono", bit_rate=_BITS_PER_S
        )
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))


def _keyup(cue: Cue) -> Samples:
    # Seeded by the line alone, so that editing one line leaves the others as they were.
    rng = np.random.default_rng(zlib.crc32(f"{cue.at_s} {cue.text}".encode()))
    keyed = _silence(_KEYED_S)
    words = np.concatenate([keyed, speak(cue.text, cue.voice), keyed])
    parts = [through_radio(words, cue.channel, rng), _squelch_tail(rng)]
    if cue.page_hz:
        parts[:0] = [_tone(cue.page_hz[0], 1.0), _tone(cue.page_hz[1], 3.0), _silence(0.4)]
    return np.concatenate(parts)


def _squelch_tail(rng: Generator) -> Samples:
    return rng.normal(0, 0.08, round(_TAIL_S * SAMPLE_RATE_HZ)).astype(np.float32)


def _tone(frequency_hz: float, duration_s: float) -> Samples:
    times_s = np.arange(round(duration_s * SAMPLE_RATE_HZ)) / SAMPLE_RATE_HZ
    return np.asarray(0.35 * np.sin(2 * np.pi * frequency_hz * times_s), np.float32)


def _silence(duration_s: float) -> Samples:
    return np.zeros(round(duration_s * SAMPLE_RATE_HZ), np.float32)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        script_path = Path(name)
        write_opus(record(script_path.read_text("utf-8")), script_path.with_suffix(".opus"))
