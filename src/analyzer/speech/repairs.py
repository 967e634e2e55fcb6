"""Puts misheard units, names and codes right: proposed by their sound, decided by the audio."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import fuzz, process

from analyzer.records import Hints
from analyzer.speech.sounds import likeness, sound_of

Scorer = Callable[[Sequence[str]], Sequence[float]]
"""The log-probability of each word, given the audio and the words before it."""

_LONGEST_SPAN = 5
_MOST_TRIALS = 3
_CONTEXT_WORDS = 2
_LEAST_LIKENESS = 62
_LEAST_LIKENESS_ANYWHERE = 70
# How much less likely a roster unit may be, by Whisper's lights, and still be preferred: Whisper
# does not know the roster. It is zero where the words already make a unit or a code.
_HEAD_START = 5.0
_HEAD_START_OF_A_COMMUNITY = 2.5
_CLEAR_LEAD = 1.5  # over four times as likely
_PLAIN_LOG_PROB = -0.2  # words as likely as this are not worth a trial that has no head start
_EVERYDAY = frozenset(
    {"a", "and", "are", "at", "by", "for", "from", "in", "is", "of", "on", "the", "time", "to"}
)
_MAYDAY_SOUNDS = ("mayday", "maybe", "made it", "midday", "lady", "navy")
_CODE = re.compile(r"10-\d{1,2}")


@dataclass(frozen=True, slots=True)
class Repair:
    """Words `start` to `end` of the text are replaced by `term`."""

    start: int
    end: int
    term: str
    likeness: float
    overrules: bool = False  # the words were already a unit or a code, but not a listed one


def repaired(words: Sequence[str], repairs: Sequence[Repair]) -> list[tuple[str, Repair | None]]:
    """The new words, each with the repair that it came from."""
    result: list[tuple[str, Repair | None]] = [(word, None) for word in words]
    for repair in sorted(repairs, key=lambda repair: -repair.start):
        last = words[repair.end - 1]
        new = (repair.term + last[len(last.rstrip(",.?!")) :]).split()
        result[repair.start : repair.end] = [(word, repair) for word in new]
    return result


def mayday_repairs(words: Sequence[str]) -> list[Repair]:
    """For a text that spells no mayday though the spotter is sure of one: its nearest sounds."""
    spans = [
        Repair(start, end, "Mayday", max(likeness(heard, sound) for sound in _MAYDAY_SOUNDS))
        for start, end, heard in _spans(words, 2)
        if not _number_follows(words, end)
    ]
    best = max((span.likeness for span in spans), default=0)
    chosen: list[Repair] = []
    for span in sorted(spans, key=lambda span: -span.likeness):
        if span.likeness >= max(80, best - 10) and not overlaps(span, chosen):
            chosen.append(span)
    return chosen


def third_mayday_repairs(words: Sequence[str]) -> list[Repair]:
    """For a call in which the spotter counted three maydays: restores one that Whisper skipped."""
    places = [at for at, word in enumerate(words) if _plain(word) == "mayday"]
    if len(places) != 2 or places[1] != places[0] + 1:
        return []
    return [Repair(places[0], places[1], "Mayday, Mayday", 100)]


def term_repairs(words: Sequence[str], hints: Hints, score: Scorer) -> list[Repair]:
    proposals = sorted(_proposals(words, hints), key=_promise, reverse=True)
    trials = list({repair.term: None for repair in proposals})[:_MOST_TRIALS]
    if not trials:
        return []
    best_places = [next(repair for repair in proposals if repair.term == term) for term in trials]
    # Whole texts are scored, since the winner's scores are needed again for its confidence.
    beyond = max(0, len(words) - max(repair.end for repair in best_places) - _CONTEXT_WORDS)

    def fit(repairs: Sequence[Repair]) -> float:
        log_probs = score([word for word, _ in repaired(words, repairs)])
        return sum(log_probs[: len(log_probs) - beyond])

    def is_open(repair: Repair) -> bool:
        log_prob = sum(score(words)[repair.start : repair.end])
        return log_prob < _PLAIN_LOG_PROB or _head_start(repair, hints) > 0

    as_heard = fit([])
    gains = {r: fit([r]) - as_heard + _head_start(r, hints) for r in best_places if is_open(r)}
    chosen: list[Repair] = []
    for repair in sorted(gains, key=lambda repair: -gains[repair]):
        if gains[repair] > 0 and not overlaps(repair, chosen):
            chosen.append(repair)
    return [repair for repair in chosen if not _is_a_toss_up(repair, gains, hints.names[1:])]


def _is_a_toss_up(repair: Repair, gains: dict[Repair, float], communities: Sequence[str]) -> bool:
    """Between two towns that sound alike. A garbled name is better than the wrong crew's."""
    rivals = (r for r in gains if r != repair and r.term in communities and overlaps(r, [repair]))
    return repair.term in communities and any(
        gains[repair] - gains[rival] < _CLEAR_LEAD for rival in rivals
    )


def _promise(repair: Repair) -> float:
    """A long match is better evidence than a short one."""
    return repair.likeness + len(sound_of(repair.term))


def _head_start(repair: Repair, hints: Hints) -> float:
    if repair.overrules:
        return 0.0
    if repair.term in hints.roster:
        return _HEAD_START
    return _HEAD_START_OF_A_COMMUNITY if repair.term in hints.names[1:] else 0.0


def _proposals(words: Sequence[str], hints: Hints) -> Iterator[Repair]:
    known = _known(hints)
    spans = list(_spans(words, _LONGEST_SPAN))
    exact = [Repair(a, b, known[heard], 100) for a, b, heard in spans if heard in known]
    for start, end, heard in spans:
        if _EVERYDAY.issuperset(heard.split()):
            continue
        for terms, least in _terms_that_fit(heard, words, end, hints):
            for _, alike, index in process.extract(
                sound_of(heard),
                _sounds(terms),
                scorer=fuzz.ratio,
                score_cutoff=least,
                limit=_MOST_TRIALS,
            ):
                overrules = _is_well_formed(words, start, end, hints)
                repair = Repair(start, end, terms[index], alike, overrules)
                if _may_replace(repair, words, exact, hints):
                    yield repair


def _terms_that_fit(
    heard: str, words: Sequence[str], end: int, hints: Hints
) -> Iterator[tuple[tuple[str, ...], float]]:
    """Which terms could stand here, and how alike they must sound to be tried.

    A lone type or community is tried only where it would complete a unit's ID.
    """
    yield hints.roster, _LEAST_LIKENESS
    if heard.startswith(("10", "ten")):
        yield hints.codes, _LEAST_LIKENESS_ANYWHERE
    if any(character.isdigit() for character in heard):
        return
    yield hints.names[:1], _LEAST_LIKENESS_ANYWHERE
    if _number_follows(words, end):
        yield hints.unit_types, _LEAST_LIKENESS
    elif _number_follows(words, end + 1) and words[end].title() in hints.unit_types:
        yield hints.names[1:], _LEAST_LIKENESS


def _may_replace(repair: Repair, words: Sequence[str], exact: list[Repair], hints: Hints) -> bool:
    """Words that already spell a listed term stay, unless a roster unit takes them in whole."""
    replaced = [_plain(word) for word in words[repair.start : repair.end]]
    if any("mayday" in word for word in replaced) or replaced[0] in ("from", "to", "time"):
        return False  # such words say who is calling whom, or that the number is no unit
    if repair.term[-1].isdigit() and _number_follows(words, repair.end):
        return False  # the new number would run into the next
    for found in exact:
        if not overlaps(repair, [found]):
            continue
        inside = repair.start <= found.start and found.end <= repair.end
        kept = f" {found.term} " in f" {repair.term} " and found.term != repair.term
        other_type = found.term in hints.unit_types and repair.term in hints.roster
        if not (inside and (kept or other_type)):
            return False
    return True


def _is_well_formed(words: Sequence[str], start: int, end: int, hints: Hints) -> bool:
    """Whether the span touches a code, a plain call sign, or a unit type with its number."""
    types = {kind.lower() for kind in hints.unit_types}
    plain = [_plain(word) for word in words]
    return any(
        _CODE.fullmatch(plain[at])
        or (plain[at].isdigit() and end - start == 1)
        or (plain[at].isdigit() and at > 0 and plain[at - 1] in types)
        or (plain[at] in types and "".join(plain[at + 1 : at + 2]).isdigit())
        for at in range(start, end)
    )


def _number_follows(words: Sequence[str], end: int) -> bool:
    return end < len(words) and words[end - 1][-1].isalnum() and words[end][0].isdigit()


def _spans(words: Sequence[str], longest: int) -> Iterator[tuple[int, int, str]]:
    for start in range(len(words)):
        for end in range(start + 1, min(start + longest, len(words)) + 1):
            yield start, end, _plain(" ".join(words[start:end]))


def overlaps(repair: Repair, others: Sequence[Repair]) -> bool:
    return any(repair.start < other.end and other.start < repair.end for other in others)


def _plain(text: str) -> str:
    return re.sub(r"[,.?!]+(?= |$)", "", text.lower())


@lru_cache(maxsize=16)
def _known(hints: Hints) -> dict[str, str]:
    terms = (*hints.names, *hints.unit_types, *hints.codes, *hints.roster)
    return {_plain(term): term for term in terms}


@lru_cache(maxsize=64)
def _sounds(terms: tuple[str, ...]) -> list[str]:
    return [sound_of(term) for term in terms]
