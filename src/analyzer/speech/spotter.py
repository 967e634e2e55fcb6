"""Finds alarm phrases in the sound of a transmission, whatever a transcript would say.

Two judges must agree. The classifier proposes places; Whisper's decoder, shown only the frames
at such a place, says how likely the phrase is there. They make different mistakes.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from analyzer.records import SAMPLE_RATE_HZ, Phrase, Samples, Spot
from analyzer.speech import windows
from analyzer.speech.classifier import PHRASES, STEPS_PER_S, log_odds
from analyzer.speech.model import model_folder
from analyzer.speech.whisper import FRAMES_PER_S, Frames, Whisper


@dataclass(frozen=True, slots=True)
class _Target:
    wordings: tuple[str, ...]
    lead_s: float  # how long before the classifier's peak the phrase may start
    length_s: float
    usual_log_prob: float  # the decoder's score that counts neither for nor against
    possible: float
    certain: float


_TARGETS: dict[Phrase, _Target] = {
    "mayday": _Target(("Mayday",), 0.16, 0.7, -8, possible=2.0, certain=4.5),
    "emergency_traffic": _Target(("Emergency traffic",), 0.6, 1.5, -10, 2.5, 3.5),
    "evacuation": _Target(("Evacuate", "Abandon the"), 0.6, 1.5, -9, 2.5, 3.5),
}
_DECODER_WEIGHT = 0.4
_MOST_SWAY = 3.5  # the decoder can tip a doubtful peak, but never overrule a clear one
_WORTH_CHECKING = 0.0
_MOST_CHECKED = 4
_APART_S = 0.3
_REPEAT_WITHIN_S = 1.6
_REPEAT_BONUS = 1.0

_CHANT = re.compile(r"\b(\w{4,}|\w{2,} \w{2,}) \1 \1\b")

_SHORTEST_S = 0.25
_WINDOW_S = 10
_OVERLAP_S = 2


class Spotter:
    """Has its own copy of the default model, so it never waits behind a transcription."""

    def __init__(self) -> None:
        self._whisper = Whisper(model_folder())

    def spot(self, samples: Samples) -> tuple[Spot, ...]:
        """At most one Spot for each phrase. The cost is in proportion to the length."""
        if len(samples) < _SHORTEST_S * SAMPLE_RATE_HZ:
            return ()
        samples = np.nan_to_num(samples, posinf=0, neginf=0)
        last_start = max(1, len(samples) - _OVERLAP_S * SAMPLE_RATE_HZ)
        spots: list[Spot] = []
        for start in range(0, last_start, (_WINDOW_S - _OVERLAP_S) * SAMPLE_RATE_HZ):
            window = samples[start : start + _WINDOW_S * SAMPLE_RATE_HZ]
            frames = windows.voiced(windows.encode_tight(self._whisper, window), window)
            spots += shifted(spot_frames(self._whisper, frames), start / SAMPLE_RATE_HZ)
        return merged(spots)


def spot_frames(whisper: Whisper, frames: Frames) -> tuple[Spot, ...]:
    """Spots in frames that the default model has already encoded."""
    odds = log_odds(frames)
    spots = (_spot(whisper, frames, phrase, odds[:, n]) for n, phrase in enumerate(PHRASES))
    return tuple(spot for spot in spots if spot)


def count_maydays(frames: Frames) -> int:
    """How many times the word is plainly said. Whisper often writes two of three."""
    odds = log_odds(frames)[:, PHRASES.index("mayday")]
    return sum(bool(odds[step] > _TARGETS["mayday"].possible) for step in _peaks(odds))


def spot_chant(frames: Frames, text: str) -> tuple[Spot, ...]:
    """A last chance for a faint peak: Whisper, however it spelled it, heard one word thrice."""
    if not _CHANT.search(" ".join(re.findall(r"[a-z]+", text.lower()))):
        return ()
    odds = log_odds(frames)[:, PHRASES.index("mayday")]
    return tuple(
        Spot("mayday", round(float(odds[step]), 2), False, _start_s("mayday", step / STEPS_PER_S))
        for step in _peaks(odds)[:1]
    )


def shifted(spots: Iterable[Spot], offset_s: float) -> list[Spot]:
    return [replace(spot, start_s=spot.start_s + offset_s) for spot in spots]


def merged(spots: Iterable[Spot]) -> tuple[Spot, ...]:
    """One Spot for each phrase: its first place, and the best evidence from any."""
    kept: dict[Phrase, Spot] = {}
    for spot in spots:
        first = kept.get(spot.phrase, spot)
        kept[spot.phrase] = replace(
            first,
            score=max(first.score, spot.score),
            certain=first.certain or spot.certain,
            repeated=first.repeated or spot.repeated,
        )
    return tuple(kept.values())


def _spot(
    whisper: Whisper, frames: Frames, phrase: Phrase, odds: NDArray[np.float32]
) -> Spot | None:
    target = _TARGETS[phrase]
    scores = {}
    for step in _peaks(odds)[:_MOST_CHECKED]:
        time_s = step / STEPS_PER_S
        scores[time_s] = float(odds[step])
        if odds[step] < target.certain + _MOST_SWAY:
            scores[time_s] += _sway(whisper, frames, target, time_s)
    if not scores:
        return None
    best_s = max(scores, key=lambda time_s: scores[time_s])
    # A faint peak counts for nothing alone, but beside a strong one it is the word said again.
    beside_s = [t for t in scores if scores[t] > 0 and 0 < abs(t - best_s) < _REPEAT_WITHIN_S]
    score = scores[best_s] + _REPEAT_BONUS * len(beside_s)
    if score < target.possible:
        return None
    first_s = min([best_s, *beside_s, *(t for t in scores if scores[t] >= target.possible)])
    certain = score >= target.certain
    return Spot(phrase, round(score, 2), certain, _start_s(phrase, first_s), bool(beside_s))


def _start_s(phrase: Phrase, peak_s: float) -> float:
    return round(max(0.0, peak_s - _TARGETS[phrase].lead_s - windows.LEAD_IN_S), 2)


def _peaks(odds: NDArray[np.float32]) -> list[int]:
    """The steps that stand above their neighbours, highest first."""
    reach = round(_APART_S * STEPS_PER_S)
    steps = [
        int(step)
        for step in np.flatnonzero(odds > _WORTH_CHECKING)
        if odds[step] == odds[max(0, step - reach) : step + reach + 1].max()
    ]
    return sorted(steps, key=lambda step: -odds[step])


def _sway(whisper: Whisper, frames: Frames, target: _Target, time_s: float) -> float:
    start = max(0, round((time_s - target.lead_s) * FRAMES_PER_S))
    place = windows.with_ending(frames[start : start + round(target.length_s * FRAMES_PER_S)])
    log_probs = [sum(whisper.score(place, "", words.split())) for words in target.wordings]
    sway = _DECODER_WEIGHT * (max(log_probs) - target.usual_log_prob)
    return float(np.clip(sway, -_MOST_SWAY, _MOST_SWAY))
