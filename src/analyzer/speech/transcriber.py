"""From one window of a voice to its words: decode, guard, repair, and weigh."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples, Word
from analyzer.speech import guards, prompts
from analyzer.speech.confidence import word_confidences
from analyzer.speech.repairs import (
    Repair,
    mayday_repairs,
    overlaps,
    repaired,
    term_repairs,
    third_mayday_repairs,
)
from analyzer.speech.whisper import Decoding, Frames, Whisper

_TOKENS_AT_LEAST = 14
_TOKENS_PER_S = 8  # quick speech full of numbers stays under this
_HEARD_LOG_PROB = -1.0  # a number that was only copied from the prompt scores under -4
_RESPELLED_AT_MOST = 0.85
_REPAIRED_AT_MOST = 0.7
_OVERRULED_AT_MOST = 0.4


@dataclass(frozen=True, slots=True)
class Draft:
    """Words and what Whisper thinks of them."""

    decoding: Decoding
    words: list[tuple[str, Repair | None]]
    log_probs: list[float]

    def weighed(self) -> list[Word]:
        texts = [text for text, _ in self.words]
        chances = word_confidences(texts, self.log_probs, self.decoding) if texts else []
        return [
            Word(text, round(min(chance, _ceiling(repair)), 3))
            for (text, repair), chance in zip(self.words, chances, strict=True)
        ]


class _Checker:
    """The log-probability of each word under the checking prompt. No text is scored twice."""

    def __init__(self, whisper: Whisper, frames: Frames, hints: Hints) -> None:
        self._score = partial(whisper.score, frames)
        self._hints = hints
        self._scored: dict[str, list[float]] = {}

    def __call__(self, words: Sequence[str]) -> list[float]:
        text = " ".join(words)
        if text not in self._scored:
            self._scored[text] = self._score(prompts.checking_prompt(self._hints, text), words)
        return self._scored[text]


def transcribe(
    whisper: Whisper, frames: Frames, voice: Samples, hints: Hints, maydays_heard: int
) -> Draft:
    duration_s = len(voice) / SAMPLE_RATE_HZ
    prompt = partial(prompts.decoding_prompt, hints, maydays_heard > 0)
    check = _Checker(whisper, frames, hints)
    decoding = _decode(whisper, frames, prompt(), duration_s)
    if _copies_an_example(decoding.text, hints, check):
        decoding = _decode(whisper, frames, prompt(renumbered=True), duration_s)
    decoding = replace(decoding, text=prompts.without_list_commas(decoding.text, hints))
    if guards.is_invented(decoding.text):
        return Draft(decoding, [], [])
    words = decoding.text.split()
    repairs = []
    if maydays_heard and "mayday" not in decoding.text.lower():
        repairs = mayday_repairs(words)
    elif maydays_heard >= 3:
        repairs = third_mayday_repairs(words)
    for repair in term_repairs(words, hints, check):
        if not overlaps(repair, repairs):
            repairs.append(repair)
    final = repaired(words, repairs)
    tidy = prompts.without_list_commas(" ".join(text for text, _ in final), hints).split()
    sources = [repair for _, repair in final]
    return Draft(decoding, list(zip(tidy, sources, strict=True)), check(tidy))


def _decode(whisper: Whisper, frames: Frames, prompt: str, duration_s: float) -> Decoding:
    max_tokens = round(_TOKENS_AT_LEAST + _TOKENS_PER_S * duration_s)
    decoding = whisper.decode(frames, prompt, max_tokens)
    looped = decoding.overran or guards.without_loops(decoding.text, duration_s) != decoding.text
    if looped or guards.echoes(decoding.text, prompt):
        decoding = whisper.decode(frames, "", max_tokens)
    text = guards.without_loops(decoding.text, duration_s)
    if decoding.overran or text != decoding.text:
        # Each turn of a loop predicts the next, which would pass for confidence.
        return replace(decoding, text=text, mean_log_prob=min(decoding.mean_log_prob, -1.2))
    return decoding


def _copies_an_example(text: str, hints: Hints, check: _Checker) -> bool:
    words = prompts.without_list_commas(text, hints).split()
    return any(check(words)[at] < _HEARD_LOG_PROB for at in prompts.example_numbers(words, hints))


def _ceiling(repair: Repair | None) -> float:
    if repair is None:
        return 1.0
    if not repair.term[-1].isdigit():
        return _RESPELLED_AT_MOST
    return _OVERRULED_AT_MOST if repair.overrules else _REPAIRED_AT_MOST
