"""What a transmission says about danger, from its words and from what was spotted in its sound."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from analyzer.parsing.mood import is_denied, is_stated, is_supposed
from analyzer.parsing.phrases import Span, overlaps
from analyzer.parsing.scan import Scan
from analyzer.records import Spot

Mayday = Literal["call", "possible", "talk"]

_THIRD_PERSON = frozenset({"he", "she", "they", "him", "her", "them"})
_OFFERS = (("do", "you"), ("should", "we"), ("shall", "we"))
_NOT_YET_AN_ORDER = frozenset({"if", "may", "might", "prepare", "prepared", "ready"})


@dataclass(frozen=True, slots=True)
class Alarms:
    mayday: Mayday | None = None
    times_said: int = 0  # the most that "mayday" comes in a row
    distress: Span | None = None
    plain_distress: bool = False  # stated outright, or shown by several signs
    own_distress: bool = False  # "I" or "we", not someone else's
    emergency_traffic: bool = False
    evacuation: bool = False
    stand_down: bool = False
    by_sound: bool = False  # the words do not bear it out
    spans: tuple[Span, ...] = ()

    @property
    def urgent(self) -> bool:
        calling = self.mayday in ("call", "possible")
        return calling or bool(self.distress) or self.emergency_traffic or self.evacuation


def read_alarms(scan: Scan, spots: tuple[Spot, ...], distress_signs: Sequence[str]) -> Alarms:
    endings = _meant(scan, "stand_down")
    words = _mayday_words(scan)
    times_said = _times_said(scan, words)
    distress, plain_distress = _distress(scan, distress_signs)
    mayday = _mayday(scan, words, times_said, endings, distress is not None)
    emergency = [s for s in scan.found.get("emergency_traffic", ()) if not overlaps(s, endings)]
    evacuation = _evacuation(scan)
    heard = {spot.phrase for spot in spots if spot.certain}
    by_sound = False
    if not words and mayday != "call" and any(spot.phrase == "mayday" for spot in spots):
        mayday, by_sound = "call" if "mayday" in heard else "possible", True
    repeated = times_said > 1 or any(spot.repeated for spot in spots)
    if mayday and not repeated and "clear_the_air" in scan.found and "proceed" in scan.found:
        mayday = "talk"  # only the answer to a mayday both clears the air and says "go ahead"
    stand_down = bool(endings) and mayday != "call"
    return Alarms(
        mayday=mayday,
        times_said=times_said,
        distress=distress,
        plain_distress=plain_distress,
        own_distress=distress is not None and _is_own(scan, distress),
        emergency_traffic=not stand_down and (bool(emergency) or "emergency_traffic" in heard),
        evacuation=bool(evacuation) or ("evacuation" in heard and "evacuation" not in scan.found),
        stand_down=stand_down,
        by_sound=by_sound or (bool(heard) and not (words or emergency or evacuation)),
        spans=(*(words if mayday else ()), *emergency, *evacuation[:1], *filter(None, [distress])),
    )


def _meant(scan: Scan, phrase: str) -> list[Span]:
    spans = scan.found.get(phrase, ())
    return [span for span in spans if not is_denied(scan, span) and not is_supposed(scan, span)]


def _mayday_words(scan: Scan) -> list[Span]:
    words: list[Span] = []
    for span in scan.found.get("mayday", ()):
        if not words or words[-1][1] <= span[0]:
            words.append(span)
    return words


def _times_said(scan: Scan, words: list[Span]) -> int:
    """A misheard "made it" beside a true "mayday" counts, and so does one word between two."""
    echoes = scan.found.get("mayday_echo", [])
    most = run = 0
    true_word, last_end = False, -9
    for span in sorted({*words, *(echo for echo in echoes if not overlaps(echo, words))}):
        if span[0] - last_end > 1:
            run, true_word = 0, False
        run, last_end, true_word = run + 1, span[1], true_word or span in words
        most = max(most, run * true_word)
    return most


def _mayday(
    scan: Scan, words: list[Span], times_said: int, endings: list[Span], distress: bool
) -> Mayday | None:
    if not words:
        return "possible" if "mayday_misheard" in scan.found else None
    if times_said > 1:
        quoted = all(overlaps(word, scan.found.get("mayday_quoted", ())) for word in words)
        return None if quoted else "call"
    lessons = () if distress else scan.found.get("mayday_lesson", ())
    meant = [word for word in words if not overlaps(word, lessons) and not overlaps(word, endings)]
    if not meant:
        return None
    talk = scan.found.get("mayday_talk", ())
    answers = "mayday_answer" in scan.found
    return "talk" if answers or all(overlaps(word, talk) for word in meant) else "call"


def _distress(scan: Scan, signs: Sequence[str]) -> tuple[Span | None, bool]:
    """The words that tell of a crew in trouble, and whether they leave little doubt of it."""
    if stated := _first_meant(scan, "in_trouble"):
        return stated, True
    in_danger = "danger_zone" in scan.found
    if "everyday_trouble" in scan.found and not in_danger:
        return None, False
    likely = _first_meant(scan, "maybe_in_trouble")
    if "about_a_civilian" in scan.found:
        return likely, False
    likely = likely or _first_meant(scan, "hint_of_trouble")
    seen = [likely] if likely else []
    for sign in signs:
        seen += [span for span in _troubles(scan, sign) if not overlaps(span, seen)][:1]
    if likely:
        return likely, in_danger or len(seen) > 1
    if len(seen) > 1:
        return (min(seen)[0], max(end for _, end in seen)), len(seen) > 2
    return None, False


def _troubles(scan: Scan, phrase: str) -> list[Span]:
    """The matches that are meant, and that no later good news takes back."""
    return [s for s in scan.in_order(phrase) if _is_meant(scan, s) and not _is_over(scan, s)]


def _first_meant(scan: Scan, phrase: str) -> Span | None:
    return next(iter(_troubles(scan, phrase)), None)


def _is_over(scan: Scan, trouble: Span) -> bool:
    """As in "he was trapped, he is out". That someone else is out changes nothing."""
    for safe in scan.found.get("crew_safe", ()):
        words = {scan.word(index) for index in range(*safe)}
        same = overlaps(trouble, [safe]) or scan.word(trouble[0]) == scan.word(safe[0])
        if safe[1] > trouble[0] and (same or words & _THIRD_PERSON) and is_stated(scan, safe):
            return True
    return False


def _is_meant(scan: Scan, span: Span) -> bool:
    """Not quoted, taught, denied or supposed."""
    start, end = span
    quoted = any(0 <= start - after <= 3 for _, after in scan.found.get("hearsay", ()))
    taught = overlaps((start - 3, end + 2), scan.found.get("lesson", ()))
    asked = any(scan.word(i) in ("if", "you", "when", "case") for i in range(start - 3, start))
    denied = is_denied(scan, span, reach=2)  # a plea is full of "can't"
    return not (quoted or taught or denied or (asked and is_supposed(scan, span)))


def _is_own(scan: Scan, span: Span) -> bool:
    near = {scan.word(index) for index in range(span[0] - 3, span[1])}
    found = near & {"found", "located", "reached", "the"} and overlaps(
        span, scan.found.get("crew", ())
    )
    return not found and not near.isdisjoint({"i", "we", "me", "us", "my", "our"})


def _evacuation(scan: Scan) -> list[Span]:
    civilians = scan.found.get("civilian_evacuation", ())
    lessons = scan.found.get("lesson", ())
    return [
        span
        for span in scan.found.get("evacuation", ())
        if not overlaps(span, civilians) and not is_denied(scan, span)
        if not overlaps((span[0] - 3, span[1] + 2), lessons)
        if _is_an_order(scan, span)
    ]


def _is_an_order(scan: Scan, span: Span) -> bool:
    """Not a plan, an offer, or something that hangs on an "if" earlier in the sentence."""
    before = [scan.word(index) for index in range(span[0])]
    offered = any(pair in _OFFERS for pair in pairwise(before[-3:]))
    planned = "if" in before and "will" in before[-2:]
    return not (offered or planned) and _NOT_YET_AN_ORDER.isdisjoint(before[-5:])
