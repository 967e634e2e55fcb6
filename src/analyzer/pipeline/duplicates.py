"""Finding one transmission that was recorded twice: overlapping files, or several receiver sites.

Time alone never decides, and nor do the words, since a read-back repeats them a moment later. The
two must also rise and fall in loudness together. A transcript has no sound, so its line is a copy
only of the very same words at the very same time.
"""

from collections import deque
from collections.abc import Iterable

import numpy as np
from rapidfuzz import fuzz

from analyzer.records import SAMPLE_RATE_HZ, Heard, Samples
from analyzer.store.traffic import Transmission

_FRAMES_PER_S = 50
_ENVELOPE_S = 12
_FLOOR_DB = 30
_EXACT_SLACK_S = 2.0  # recorders write whole seconds
_APPROXIMATE_SLACK_S = 120.0
_SAME_MOMENT_S = 1.0  # an export may round to whole seconds
_SHORTEST_S = 0.6
_SHORTEST_APPROXIMATE_S = 1.5  # within two minutes, two "go ahead"s may well sound the same
_SAME_SOUND = 0.95
_SAME_WORDS = 60
_TRIM_FRAMES = 10  # the edges depend on where each copy was cut


def envelope(samples: Samples) -> bytes:
    """Loudness over the first seconds, a byte a frame, relative to the loudest frame."""
    frame = SAMPLE_RATE_HZ // _FRAMES_PER_S
    count = min(len(samples) // frame, _ENVELOPE_S * _FRAMES_PER_S)
    if not count:
        return b""
    power = np.square(samples[: count * frame]).reshape(count, frame).mean(axis=1)
    power = np.convolve(power, [0.25, 0.5, 0.25], "same")  # copies are cut between frames too
    level_db = 10 * np.log10(power + 1e-12)
    above_floor = np.clip(1 + (level_db - level_db.max()) / _FLOOR_DB, 0, 1)
    return bytes((above_floor * 255).astype(np.uint8).tobytes())


def find_duplicates(traffic: Iterable[Transmission]) -> dict[int, int]:
    """Map the id of each copy to the id of the one that is kept. `traffic` is in time order."""
    copies: dict[int, int] = {}
    recent: deque[Transmission] = deque()
    for later in traffic:
        while recent and later.heard.at_s - recent[0].heard.end_at_s > _APPROXIMATE_SLACK_S:
            recent.popleft()
        earlier = next((each for each in recent if _same(each, later)), None)
        if earlier is None:
            recent.append(later)
        elif _merit(later) > _merit(earlier):
            copies[earlier.heard.id] = later.heard.id
            recent[recent.index(earlier)] = later
        else:
            copies[later.heard.id] = earlier.heard.id
    for copy in copies:
        while copies[copy] in copies:
            copies[copy] = copies[copies[copy]]
    return copies


def _merit(transmission: Transmission) -> tuple[int, int]:
    """Keep the copy with the most audio, else the one that reviews may already name."""
    audio_s = round(_length_s(transmission.heard)) if transmission.envelope else -1
    return audio_s, -transmission.heard.id


def _length_s(heard: Heard) -> float:
    return heard.end_s - heard.start_s


def _same(first: Transmission, second: Transmission) -> bool:
    one, other = first.heard, second.heard
    if first.recording_id == second.recording_id or not _agree(one.channel, other.channel):
        return False
    if not (first.envelope and second.envelope):
        return _same_line(one, other)
    exact = one.clock == other.clock == "exact"
    return (
        other.at_s - one.end_at_s <= (_EXACT_SLACK_S if exact else _APPROXIMATE_SLACK_S)
        and _agree(one.radio_id, other.radio_id)
        and min(_length_s(one), _length_s(other))
        >= (_SHORTEST_S if exact else _SHORTEST_APPROXIMATE_S)
        and _alarms(one) == _alarms(other)
        and _same_words(one.speech.text, other.speech.text)
        and _likeness(first.envelope, second.envelope) >= _SAME_SOUND
    )


def _same_line(one: Heard, other: Heard) -> bool:
    return (
        other.at_s - one.at_s < _SAME_MOMENT_S
        and one.speech.text == other.speech.text != ""
        and _agree(one.speaker, other.speaker)
    )


def _agree(one: str | None, other: str | None) -> bool:
    return one is None or other is None or one == other


def _alarms(heard: Heard) -> tuple[bool, set[tuple[str, bool]]]:
    """A copy that carries an alarm which the other lacks is never merged away."""
    return heard.emergency_button, {(spot.phrase, spot.certain) for spot in heard.speech.spots}


def _same_words(one: str, other: str) -> bool:
    return one == other or fuzz.partial_ratio(one.lower(), other.lower()) >= _SAME_WORDS


def _likeness(one: bytes, other: bytes) -> float:
    """The best correlation of the shorter envelope with any part of the longer."""
    short, long = (
        np.frombuffer(levels, np.uint8).astype(float) for levels in sorted((one, other), key=len)
    )
    trim = min(_TRIM_FRAMES, len(short) // 5)
    short = short[trim : len(short) - trim]
    windows = np.lib.stride_tricks.sliding_window_view(long, len(short))
    short, windows = short - short.mean(), windows - windows.mean(axis=1, keepdims=True)
    spread = np.linalg.norm(windows, axis=1) * np.linalg.norm(short)
    return float((windows @ short / np.maximum(spread, 1e-9)).max())
