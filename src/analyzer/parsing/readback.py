"""Compares a reply with the message that it answers, by meaning and numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar

from analyzer.parsing.message import Message
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Span
from analyzer.parsing.tokens import ORDINALS

T = TypeVar("T")

_SIDES = {"a": "alpha", "b": "bravo", "c": "charlie", "d": "delta"}
_OPPOSITES = (
    ("offensive", "defensive"),
    ("primary", "secondary"),
    ("front", "rear"),
    ("left", "right"),
)
_SAME_MEANING = ("action", "conditions", "rescue_needed", "hazard", "evacuation", "position", "par")

_STAGE = {
    **dict.fromkeys(("en_route", "transporting"), "moving"),
    **dict.fromkeys(("staged", "on_scene", "at_hospital"), "there"),
    **dict.fromkeys(("returning", "in_quarters", "available", "cancelled"), "done"),
}
_WORTH_A_LISTEN = 0.5  # below this, a difference is the recogniser's and not the speaker's

Detail = tuple[str, str, Span]
"""What kind of detail, its value, and where it was said."""


@dataclass(frozen=True, slots=True)
class ReadBack:
    kind: Literal["repeats", "bare", "mismatch", "other"]
    difference: str = ""
    confidence: float = 1.0  # of the words that differ


def compare(sent: Message, reply: Message, talking: Sequence[Party]) -> ReadBack:
    """`talking` are the two parties, whose own names are no part of the message."""
    for said, heard in _differences(sent, reply, talking):
        confidence = min(sent.confidence(said), reply.confidence(heard))
        if confidence >= _WORTH_A_LISTEN:
            difference = f'"{sent.words(said)}" was read back as "{reply.words(heard)}"'
            return ReadBack("mismatch", difference, confidence)
    if shares_meaning(sent, reply) or any(
        crew.same_as(other) for crew in _third_parties(reply, talking) for other in sent.crews
    ):
        return ReadBack("repeats")
    return ReadBack(
        "other" if reply.has_body or reply.question or "wait" in reply.facts else "bare"
    )


def shares_meaning(sent: Message, reply: Message) -> bool:
    if _share_a_status(sent, reply):
        return True
    if "takes_command" in sent.facts and "commander" in reply.facts:
        return True
    same_topic = any(name in sent.facts and name in reply.facts for name in _SAME_MEANING)
    return same_topic or not sent.gist.isdisjoint(reply.gist)


def _share_a_status(sent: Message, reply: Message) -> bool:
    return any(one.status == other.status for one in sent.statuses for other in reply.statuses)


def _third_parties(message: Message, talking: Sequence[Party]) -> list[Party]:
    return [c for c in message.crews if c.number and not any(map(c.same_as, talking))]


def _swapped(
    said: Sequence[T], heard: Sequence[T], same: Callable[[T, T], bool]
) -> Iterator[tuple[T, T]]:
    """Something was left out and something else put in. Either alone is only a summary."""
    lost = [one for one in said if not any(same(one, other) for other in heard)]
    new = [one for one in heard if not any(same(one, other) for other in said)]
    return zip(lost, new, strict=False)


def _differences(
    sent: Message, reply: Message, talking: Sequence[Party]
) -> Iterator[tuple[Span, Span]]:
    said, heard = _third_parties(sent, talking), _third_parties(reply, talking)
    if not said and _share_a_status(sent, reply):
        said, heard = sent.crews, reply.crews  # a status put against the wrong unit
    alike = len(said) == len(heard) or shares_meaning(sent, reply)
    for one, other in _swapped(said, heard, Party.same_as) if alike else ():
        if not any(map(other.same_as, talking)):
            yield one.span, other.span
    yield from _status_differences(sent, reply)
    for place, wrong in _swapped(
        sent.addresses,
        reply.addresses,
        lambda a, b: a.on_street(b) and (a.number == b.number or None in (a.number, b.number)),
    ):
        if not (sent.scan.recognised or reply.scan.recognised):  # it spells no name twice alike
            yield place.span, wrong.span
    sent_details, reply_details = list(_details(sent)), list(_details(reply))
    for topic in dict.fromkeys(detail[0] for detail in sent_details):
        before, after = (
            [d for d in each if d[0] == topic] for each in (sent_details, reply_details)
        )
        for right, changed in _swapped(before, after, lambda a, b: a[1] == b[1]):
            yield right[2], changed[2]


def _status_differences(sent: Message, reply: Message) -> Iterator[tuple[Span, Span]]:
    """The same unit, read back at another stage of its call."""
    said, heard = ([r for r in m.statuses if r.status in _STAGE] for m in (sent, reply))
    for right, wrong in _swapped(said, heard, lambda a, b: _STAGE[a.status] == _STAGE[b.status]):
        if any(one.same_as(other) for one in right.subjects for other in wrong.subjects):
            yield right.span, wrong.span


def _details(message: Message) -> Iterator[Detail]:
    scan = message.scan
    for number in message.numbers:
        start, end = number.span
        if number.kind == "label":
            topic = scan.word(start - 1)
            yield "floor" if topic == "division" else topic, number.text, (start - 1, end)
        elif number.kind == "count" or (number.kind == "plain" and not scan.breaks_before(end)):
            yield scan.word(end).rstrip("s"), number.text, (start, end + 1)
    for address in message.addresses:
        if address.number:
            yield "house", address.number, address.span
    for index, token in enumerate(scan.tokens):
        word, span = token.text, (index, index + 1)
        beside = (scan.word(index - 1), scan.word(index + 1))
        if word in ORDINALS and beside[1] in ("floor", "alarm"):
            yield beside[1], str(ORDINALS[word]), (index, index + 2)
        elif word in _SIDES.values() or (word in _SIDES and beside[1] == "side"):
            yield "side", _SIDES.get(word, word), span
        elif scan.end_of("compass", index) and len(word) > 1 and not scan.taken[index]:
            yield "direction", word, span
        elif beside[1] in ("side", "door", "search", "attack", "mode", "operations"):
            yield from ((pair[0], word, span) for pair in _OPPOSITES if word in pair)
