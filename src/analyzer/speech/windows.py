"""Short encoder windows that decode as well as Whisper's full 30 s.

The encoder's cost grows with its window, and most transmissions last a few seconds. But the
decoder learned to stop by looking at the frames at the end of a 30 s window, and loops without
them. Those frames hardly vary, so a stored copy, the ending, can follow a short window's own.

The primer is an ending that was trained to do the work of a prompt as well. It sets the style of
radio traffic for far less than a prompt's tokens cost the decoder.
"""

import math
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np

from analyzer.records import SAMPLE_RATE_HZ, Samples
from analyzer.speech.whisper import FRAMES_PER_S, FULL_WINDOW_S, Frames, Whisper

ENDING = Path(__file__).with_name("ending.npy")
ENDING_FRAMES = 120
PRIMER = Path(__file__).with_name("primer.npy")
LEAD_IN_S = 0.2  # Whisper mishears a word that starts in its very first frames

_SHORTEST_WINDOW_S = 4
_LEAST_PADDING_S = 0.6
_FILLED_TO_S = 4
_LONGEST_PIECE_S = 24
_PAUSE_SAMPLES = SAMPLE_RATE_HZ // 5


def pieces(voice: Samples) -> Iterator[tuple[float, Samples]]:
    """Parts that each fit a window, with their offsets; cut where the voice is quietest."""
    start, longest = 0, _LONGEST_PIECE_S * SAMPLE_RATE_HZ
    while len(voice) - start > longest:
        earliest = start + longest // 2
        latest = min(start + longest, len(voice) - 3 * SAMPLE_RATE_HZ)
        energy = np.cumsum(np.square(voice[earliest:latest], dtype=np.float64))
        pause = int(np.argmin(energy[_PAUSE_SAMPLES:] - energy[:-_PAUSE_SAMPLES]))
        end = earliest + pause + _PAUSE_SAMPLES // 2
        yield start / SAMPLE_RATE_HZ, voice[start:end]
        start = end
    yield start / SAMPLE_RATE_HZ, voice[start:]


def encode_tight(whisper: Whisper, voice: Samples) -> Frames:
    """For the spotter alone."""
    return _encode(whisper, voice, len(voice) / SAMPLE_RATE_HZ + 0.7)


def encode_short(whisper: Whisper, voice: Samples) -> Frames:
    """Only for the default model, which the ending and the primer were made for."""
    return _encode(whisper, voice, _short_window_s(voice))


def filled_window_s(voice: Samples) -> int:
    """Voices for which this is the same can be decoded together, once they are primed."""
    return math.ceil(_short_window_s(voice) / _FILLED_TO_S) * _FILLED_TO_S


def primed_frames(voice: Samples) -> int:
    return filled_window_s(voice) * FRAMES_PER_S + len(_stored(PRIMER))


def encode_full(whisper: Whisper, voice: Samples) -> Frames:
    return _encode(whisper, voice, FULL_WINDOW_S)


def voiced(frames: Frames, voice: Samples) -> Frames:
    """The lead-in and the voice, without the padding that follows."""
    return frames[: round((len(voice) / SAMPLE_RATE_HZ + 2 * LEAD_IN_S) * FRAMES_PER_S)]


def with_ending(frames: Frames) -> Frames:
    return np.concatenate([frames, _stored(ENDING)])


def with_primer(frames: Frames) -> Frames:
    primer = np.pad(_stored(PRIMER), ((0, filling(len(frames))), (0, 0)), "edge")
    return np.concatenate([frames, primer])


def filling(frames: int) -> int:
    """How often the primer's last frame is repeated, to reach a length that many windows share."""
    return -frames % (_FILLED_TO_S * FRAMES_PER_S)


def _short_window_s(voice: Samples) -> int:
    return max(_SHORTEST_WINDOW_S, math.ceil(len(voice) / SAMPLE_RATE_HZ + _LEAST_PADDING_S))


def _encode(whisper: Whisper, voice: Samples, window_s: float) -> Frames:
    return whisper.encode(np.pad(voice, (round(LEAD_IN_S * SAMPLE_RATE_HZ), 0)), window_s)


@cache
def _stored(path: Path) -> Frames:
    return np.asarray(np.load(path), np.float32)
