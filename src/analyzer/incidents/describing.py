"""Learns where an incident is and what it is, and notices when a unit repeats either."""

from analyzer.incidents.board import OpenIncident
from analyzer.incidents.turns import Turn
from analyzer.parsing.message import Message
from analyzer.parsing.tokens import stem
from analyzer.protocols.schema import Pack

_MAY_TURN_OUT_WORSE = (None, "fire_alarm", "service_call")
_OTHER_PARTS = ("place", "cross_street", "channel", "time_word")
_LONGEST_NATURE = 3  # words


def describe(pack: Pack, turn: Turn, incident: OpenIncident) -> None:
    message = turn.message
    if incident.page and incident.page is not turn and incident.page.has_words:
        repeated = _repeated_parts(message, incident, incident.page.message)
        houses = {address.number for address in incident.addresses}
        if incident.is_at(message.addresses) or any(n.text in houses for n in message.numbers):
            repeated.append("place")
        turn.facts.update(f"same_{part}" for part in repeated)
    announces = (
        "is_page" in turn.facts or bool(message.statuses) or turn.says("takes_command", "box_alarm")
    )
    if announces and turn.says("place") and _adds_to_location(message, incident):
        incident.addresses, incident.location = list(message.addresses[:3]), _location(message)
    sizing_up = incident.first_arrival is not None and incident.size_up is None
    if announces or sizing_up or "from_command" in turn.facts:
        _learn_nature(pack, message, incident)


def _adds_to_location(message: Message, incident: OpenIncident) -> bool:
    if incident.location is None:
        return True
    numbered = any(address.number for address in incident.addresses)
    return (
        not numbered
        and any(a.number for a in message.addresses)
        and incident.is_at(message.addresses)
    )


def _location(message: Message) -> str | None:
    if not message.addresses:
        return (message.words_for("place") or "").partition(" ")[2] or None
    if numbered := next((address for address in message.addresses[:2] if address.number), None):
        return numbered.text
    first, *others = message.addresses
    crossing = others and message.scan.word(first.span[1]) in ("and", "at")
    return f"{first.text} and {others[0].text}" if crossing else first.text


def _learn_nature(pack: Pack, message: Message, incident: OpenIncident) -> None:
    nature = next((name for name in pack.natures if message.states(name)), None)
    if nature is None or nature == incident.nature or (nature == "medical" and incident.nature):
        return
    spread = nature == "structure_fire" and "building" in message.facts
    if incident.nature in _MAY_TURN_OUT_WORSE or spread:
        brief = [s for s in message.spans(nature) if s[1] - s[0] <= _LONGEST_NATURE]
        words = message.words(max(brief, key=lambda s: s[1] - s[0])) if brief else nature
        incident.nature, incident.nature_words = nature, words.lower().replace("_", " ")


def _repeated_parts(message: Message, incident: OpenIncident, page: Message) -> list[str]:
    """Of the page's place and nature, those of which the message repeats a telling word."""
    if not incident.page_words:
        incident.page_words = {part: _telling_words(page, part) for part in ("place", "nature")}
    scan = message.scan
    said = {stem(t.text) for t, taken in zip(scan.tokens, scan.taken, strict=True) if not taken}
    return [part for part, words in incident.page_words.items() if not words.isdisjoint(said)]


def _telling_words(page: Message, phrase: str) -> set[str]:
    scan, spans = page.scan, page.spans(phrase)
    if phrase == "nature":
        spans = [(start, _end_of_nature(page, end)) for start, end in spans]
    return {
        stem(scan.word(index))
        for span in spans
        for index in range(*span)
        if scan.may_be_name(index) and not scan.end_of("street_type", index)
    }


def _end_of_nature(page: Message, end: int) -> int:
    """A dispatcher describes a call freely, up to the next part of the page."""
    starts = {start for part in _OTHER_PARTS for start, _ in page.spans(part)}
    while not (page.scan.breaks_before(end) or end in starts or page.scan.taken[end]):
        end += 1
    return end
