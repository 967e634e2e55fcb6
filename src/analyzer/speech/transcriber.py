"""From one window of a voice to its words: decode, guard, repair, and weigh."""

from dataclasses import dataclass, replace

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples, Word
from analyzer.speech import guards
from analyzer.speech.confidence import word_confidences
from analyzer.speech.prompts import checking_prompt, decoding_prompt
from analyzer.speech.repairs import Repair, mayday_repairs, repaired, term_repairs
from analyzer.speech.whisper import Decoding, Frames, Whisper

_TOKENS_AT_LEAST = 14
_TOKENS_PER_S = 8  # quick speech full of numbers stays under this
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


def transcribe(
    whisper: Whisper, frames: Frames, voice: Samples, hints: Hints, mayday_heard: bool
) -> Draft:
    max_tokens = round(_TOKENS_AT_LEAST + _TOKENS_PER_S * len(voice) / SAMPLE_RATE_HZ)
    decoding = _decode(whisper, frames, decoding_prompt(hints, mayday_heard), max_tokens)
    if guards.is_invented(decoding.text):
        return Draft(decoding, [], [])
    words = decoding.text.split()
    if mayday_heard and "mayday" not in decoding.text.lower():
        repairs = mayday_repairs(words)
    else:
        repairs = term_repairs(
            words, hints, lambda trial: sum(_check(whisper, frames, hints, list(trial)))
        )
    final = repaired(words, repairs)
    return Draft(decoding, final, _check(whisper, frames, hints, [text for text, _ in final]))


def _decode(whisper: Whisper, frames: Frames, prompt: str, max_tokens: int) -> Decoding:
    decoding = whisper.decode(frames, prompt, max_tokens)
    looped = decoding.overran or guards.without_loops(decoding.text) != decoding.text
    if looped or guards.echoes(decoding.text, prompt):
        decoding = whisper.decode(frames, "", max_tokens)
    text = guards.without_loops(decoding.text)
    if decoding.overran or text != decoding.text:
        # Each turn of a loop predicts the next, which would pass for confidence.
        return replace(decoding, text=text, mean_log_prob=min(decoding.mean_log_prob, -1.2))
    return decoding


def _check(whisper: Whisper, frames: Frames, hints: Hints, words: list[str]) -> list[float]:
    return whisper.score(frames, checking_prompt(hints, " ".join(words)), words)


def _ceiling(repair: Repair | None) -> float:
    if repair is None:
        return 1.0
    if not repair.term[-1].isdigit():
        return _RESPELLED_AT_MOST
    return _OVERRULED_AT_MOST if repair.overrules else _REPAIRED_AT_MOST
