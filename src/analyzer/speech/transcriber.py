"""From one window of a voice to its words: decode, guard, repair, and weigh."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples, Word
from analyzer.speech import guards, prompts, windows
from analyzer.speech.confidence import word_confidences
from analyzer.speech.repairs import (
    Repair,
    mayday_repairs,
    overlaps,
    repaired,
    term_repairs,
    third_mayday_repairs,
)
from analyzer.speech.whisper import FRAMES_PER_S, FULL_WINDOW_S, Decoding, Frames, Whisper

_SPARE_TOKENS = 6
_TOKENS_PER_S = 8  # quick speech full of numbers stays under this
_HEARD_LOG_PROB = -3.0  # a number that was only copied from the prompt scores under -4
_RESPELLED_AT_MOST = 0.85
_REPAIRED_AT_MOST = 0.7
_OVERRULED_AT_MOST = 0.4


@dataclass(frozen=True, slots=True, eq=False)
class Encoded:
    """A voice that fits one window, ready to be decoded."""

    voice: Samples
    frames: Frames
    maydays_heard: int = 0

    @property
    def is_short(self) -> bool:
        return len(self.frames) < FULL_WINDOW_S * FRAMES_PER_S

    @property
    def primed(self) -> Frames:
        return windows.with_primer(self.frames) if self.is_short else self.frames

    @property
    def unprimed(self) -> Frames:
        return windows.with_ending(self.frames) if self.is_short else self.frames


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


def transcribe(whisper: Whisper, batch: Sequence[Encoded], hints: Hints) -> list[Draft]:
    """The first decoding, which is most of the work, is shared by voices that are alike."""
    alike: dict[tuple[str, int], list[Encoded]] = defaultdict(list)
    for encoded in batch:
        prompt_for = prompts.primed_prompt if encoded.is_short else prompts.decoding_prompt
        prompt = prompt_for(hints, encoded.maydays_heard > 0)
        alike[prompt, _max_tokens(encoded.voice)].append(encoded)
    drafts = {}
    for (prompt, max_tokens), group in alike.items():
        decodings = whisper.decode([encoded.primed for encoded in group], prompt, max_tokens)
        for encoded, decoding in zip(group, decodings, strict=True):
            guarded = _guarded(whisper, encoded, decoding, prompt)
            drafts[encoded] = _draft(whisper, encoded, guarded, hints)
    return [drafts[encoded] for encoded in batch]


def primed_rows(whisper: Whisper, voice: Samples, hints: Hints) -> int:
    """The most that the decoder may have to remember for this voice."""
    prompt = prompts.primed_prompt(hints, mayday_heard=True)
    return windows.primed_frames(voice) + whisper.token_rows(prompt, _max_tokens(voice))


def _max_tokens(voice: Samples) -> int:
    """The same for all voices whose primed windows are of one length, and only for those."""
    return _SPARE_TOKENS + _TOKENS_PER_S * windows.filled_window_s(voice)


def _draft(whisper: Whisper, encoded: Encoded, decoding: Decoding, hints: Hints) -> Draft:
    maydays_heard = encoded.maydays_heard
    check = _Checker(whisper, encoded.frames, hints)
    if not encoded.is_short and _copies_an_example(decoding.text, hints, check):
        prompt = prompts.decoding_prompt(hints, maydays_heard > 0, renumbered=True)
        decoding = _guarded(whisper, encoded, _decode(whisper, encoded, prompt), prompt)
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


def _decode(whisper: Whisper, encoded: Encoded, prompt: str) -> Decoding:
    return whisper.decode([encoded.unprimed], prompt, _max_tokens(encoded.voice))[0]


def _guarded(whisper: Whisper, encoded: Encoded, decoding: Decoding, prompt: str) -> Decoding:
    """The decoding, or one made with no prompt or primer if it loops or echoes."""
    duration_s = len(encoded.voice) / SAMPLE_RATE_HZ
    looped = decoding.overran or guards.without_loops(decoding.text, duration_s) != decoding.text
    if looped or guards.echoes(decoding.text, prompt):
        decoding = _decode(whisper, encoded, "")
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
