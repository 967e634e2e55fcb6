"""How much of what a trainee said the recogniser may have got wrong."""

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from rapidfuzz import fuzz, process

from analyzer.parsing.phrases import Span, overlaps
from analyzer.parsing.scan import function_words
from analyzer.protocols.patterns import Pattern, read_pattern
from analyzer.protocols.schema import Pack
from analyzer.protocols.terms import read_trigger
from analyzer.reports.drills.utterances import Utterance
from analyzer.speech.sounds import sound_of

_SURE = 0.85
_WORDS_A_STEP = 3
_ALIKE = 84
# In sounds. Anything shorter is like something; a word strange to the pack is suspect sooner.
_SHORTEST_PHRASE = 7
_SHORTEST_WORD = 5
_WORDS_PER_S = 2.5
_SLOWEST_WORDS_PER_S = 1.0  # fewer than this, and the recogniser has dropped some


def hidden_steps(utterance: Utterance, explained: Collection[Span]) -> int:
    """How many steps could lie in its poorly heard words, apart from those that met a step."""
    heard, tokens = utterance.heard, utterance.message.scan.tokens
    speech, duration_s = heard.speech, heard.end_s - heard.start_s
    sparse = speech.words and len(speech.words) < _SLOWEST_WORDS_PER_S * (duration_s - 3)
    if speech.unintelligible or speech.doubtful or (sparse and not heard.tones):
        return math.ceil(max(len(tokens), _WORDS_PER_S * duration_s) / _WORDS_A_STEP)
    used = {index for span in explained for index in range(*span)}
    unsure = [token.confidence < _SURE and index not in used for index, token in enumerate(tokens)]
    runs = [
        list(run) for doubted, run in groupby(range(len(tokens)), unsure.__getitem__) if doubted
    ]
    return sum(
        math.ceil(len(run) / _WORDS_A_STEP)
        for run in runs
        if len(run) > 1 or tokens[run[0]].text not in function_words()
    )


def sounds_said(
    utterance: Utterance, conditions: Iterable[str], explained: Collection[Span]
) -> bool:
    """Whether some of its words sound like the step's, as "have a tank" does like "half a tank".

    The recogniser can be sure of such a slip, so its confidence does not show it.
    """
    if not utterance.heard.speech.words:
        return False
    scan = utterance.message.scan
    tokens = [token.text for token in scan.tokens]
    runs = (
        " ".join(tokens[start:end])
        for start in range(len(tokens))
        for end in range(start + 1, min(start + _WORDS_A_STEP, len(tokens)) + 1)
        if not overlaps((start, end), explained)
    )
    strange = (word for index, word in enumerate(tokens) if scan.is_unknown(index))
    terms = (read_trigger(condition).first for condition in conditions)
    patterns = [pattern for term in terms for pattern in _patterns(utterance.pack, term)]
    whole = (words for each in patterns if len(each.steps) == 1 for words in each.steps[0].wordings)
    pieces = {
        word for p in patterns for step in p.steps for w in step.wordings for word in w.split()
    }
    return _any_alike(runs, whole, _SHORTEST_PHRASE) or _any_alike(
        strange, pieces - function_words(), _SHORTEST_WORD
    )


def _any_alike(heard: Iterable[str], meant: Iterable[str], shortest: int) -> bool:
    sounds = set(map(sound_of, heard))
    return any(
        process.extractOne(sound, sounds, scorer=fuzz.ratio, score_cutoff=_ALIKE)
        for sound in set(map(sound_of, meant))
        if len(sound) >= shortest
    )


def _patterns(pack: Pack, term: str) -> Iterator[Pattern]:
    """The ways of giving a field or phrase."""
    report, _, field = term.partition(".")
    for name in pack.reports.get(report, {}).get(field, (term,)):
        for pattern in map(read_pattern, pack.phrases.get(name, ())):
            if not pattern.cancels:
                yield pattern
                for inner in pattern.names if len(pattern.steps) == 1 else ():
                    yield from _patterns(pack, inner)
