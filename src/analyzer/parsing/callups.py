"""How a transmission opens: who is called, by whom, and who names itself."""

from dataclasses import dataclass, replace
from typing import Literal

from analyzer.parsing.posts import sector_at
from analyzer.parsing.parties import Party
from analyzer.parsing.scan import Scan

Link = Literal["from", "to", "none"]

_LINKS: dict[tuple[str, ...], Link] = {
    ("this", "is"): "from",
    ("it", "is"): "from",
    ("from", "the"): "from",
    ("to", "the"): "to",
    **dict.fromkeys((("from",), ("form",), ("frum",), ("its",)), "from"),
    **dict.fromkeys((("to",), ("2",), ("too",), ("calling",)), "to"),
    ("for",): "none",
}
_LEAD_INS = (
    *("courtesy", "mayday", "mayday_misheard", "attention", "emergency_traffic", "copy", "proceed"),
    *("priority_traffic", "denial", "drill", "filler"),
)
_PLACES_TO_GO = ("Staging", "Rehab", "Roof", "Division", "Sector", "Interior", "Search", "Vent")


@dataclass(frozen=True, slots=True)
class CallUp:
    """Two parties at the head of a transmission. With no link, either may be the caller."""

    first: Party
    link: Link
    second: Party


@dataclass(frozen=True, slots=True)
class Opening:
    lead: Party | None  # named before anything of substance is said
    call: CallUp | None
    speaker: Party | None  # "this is Engine 1", "Engine 1 copies"


def read_opening(scan: Scan, parties: list[Party], dispatch: str) -> Opening:
    reader = _Reader(scan, parties, dispatch)
    start = reader.skip_lead_ins(0)
    lead = reader.party_at(start)
    call = reader.call_at(start) or reader.later_call()
    if call is None and lead is not None and not lead.is_crew and not reader.stands_alone(lead):
        lead = None
    return Opening(call.first if call else lead, call, reader.speaker(lead))


class _Reader:
    def __init__(self, scan: Scan, parties: list[Party], dispatch: str) -> None:
        self.scan, self.dispatch = scan, dispatch
        self.parties = {party.span[0]: party for party in parties}

    def skip_lead_ins(self, at: int) -> int:
        while at not in self.parties:
            end = max(self.scan.end_of(phrase, at) or 0 for phrase in _LEAD_INS)
            if end <= at:
                break
            at = end
        return at

    def party_at(self, at: int) -> Party | None:
        if party := self.parties.get(at) or sector_at(self.scan, at):
            return party
        if (end := self.scan.end_of("dispatch_alias", at)) and self.scan.is_free((at, end)):
            return Party("dispatch", self.dispatch, (at, end), guessed=True)
        return None

    def stands_alone(self, party: Party) -> bool:
        """Whether an everyday word such as "search" or "county" is being used as a name."""
        scan, end = self.scan, party.span[1]
        if party.span[0] in self.parties or party.name == "RIT":
            return True
        if scan.breaks_before(end) or scan.word(end) in ("you", "we", "what", "can"):
            return True
        return bool(scan.end_of("copy", end) or scan.end_of("proceed", end))

    def _after(self, party: Party) -> int:
        """Past the party, a repeat of its name, and a rank such as "Engine 2 officer"."""
        end = party.span[1]
        while party.same_as(again := self.parties.get(end)) and again:
            end = again.span[1]
        if party.is_crew and end not in self.parties:
            end = self.scan.end_of("rank", end) or end
        return end

    def _link_at(self, at: int) -> tuple[Link, int] | None:
        for size in (2, 1):
            words = tuple(self.scan.word(index) for index in range(at, at + size))
            if words in _LINKS and self.scan.is_free((at, at + size)):
                return _LINKS[words], at + size
        return None

    def call_at(self, start: int) -> CallUp | None:
        first = self.party_at(start)
        if first is None or not (self.stands_alone(first) or self._link_at(first.span[1])):
            first = self._stranger_before_link(start) or first
        if first is None:
            return None
        at = self._after(first)
        link, at = self._link_at(at) or ("none", at)
        second = self.party_at(at)
        if link == "none" and first.kind == "dispatch" and (second is None or second.is_town):
            second = self._past_a_misheard_link(at) or second
        if first.kind == "other":
            known = second is not None and second.span[0] in self.parties
            fits = known and second is not None and (second.is_control or link == "from")
            fits = (
                fits and not self.scan.end_of("rank", start) or bool(second and second.is_control)
            )
            return CallUp(first, link, second) if fits and second else None
        if second is None and link != "none" and first.span[0] in self.parties:
            second = self._stranger_after_link(at, first, link)
        if second is None or first.same_as(second):
            return None
        return CallUp(first, link, second) if self._is_call(first, link, second) else None

    def _past_a_misheard_link(self, at: int) -> Party | None:
        """As in "Comm Center, front, Engine 1": a word or two, and then only a name."""
        later = self.parties.get(at + 1) or self.parties.get(at + 2)
        if later is None or any(self.scan.end_of(p, at) for p in ("copy", "asks", "call_off")):
            return None
        return later if self._after(later) == len(self.scan.tokens) else None

    def _is_call(self, first: Party, link: Link, second: Party) -> bool:
        scan, end = self.scan, self._after(second)
        if first.kind == "everyone":
            return link == "from"
        if link == "from":  # but not "Engine 1 from Station 2" or "Engine from Verona"
            return second.kind != "department" or not first.is_crew or end == len(scan.tokens)
        if link == "to":
            if second.kind == "department" and second.community is None:
                return first.is_control
            ordered = second.kind == "sector" and second.name.startswith(_PLACES_TO_GO)
            return not ordered or first.is_control
        if second.kind == "everyone" or not (self.stands_alone(second) or second.kind == "sector"):
            return False
        if first.is_control != second.is_control or first.kind != second.kind and first.is_control:
            named = second.span[0] in self.parties or self.stands_alone(second)
            return named and (first.span[0] in self.parties or second.is_crew)
        both_units = first.kind == second.kind == "unit"
        return both_units and (end == len(scan.tokens) or bool(scan.end_of("hail", end)))

    def _stranger_before_link(self, start: int) -> Party | None:
        """The words before "to Dispatch", when they are no name that we know."""
        for end in range(start + 1, start + 4):
            if self.scan.word(end - 1) in _NOT_IN_A_NAME or end - 1 in self.parties:
                return None
            if (link := self._link_at(end)) and link[0] != "none":
                return self._stranger(start, end)
        return None

    def _stranger_after_link(self, start: int, first: Party, link: Link) -> Party | None:
        if link == "to" or not first.is_control:
            return None
        scan = self.scan
        for end in range(start + 1, min(start + 4, len(scan.tokens) + 1)):
            if scan.word(end - 1) in _NOT_IN_A_NAME or end - 1 in self.parties:
                return self._stranger(start, end - 1) if end - 1 > start else None
            if scan.breaks_before(end) or scan.tokens[end - 1].number:
                return self._stranger(start, end)
        return None

    def _stranger(self, start: int, end: int) -> Party:
        scan, span = self.scan, (start, end)
        party = Party("other", scan.title(span), span)
        if all(token.number for token in scan.tokens[start:end]):
            digits = party.name.replace(" ", "")
            return Party("unit", digits, span, number=digits)
        for key, spans in scan.found.items():
            if key.startswith("type:") and span in spans:
                return Party("unit", key[5:], span, type=key[5:])
        return replace(party, kind="person") if scan.end_of("first_name", start) else party

    def later_call(self) -> CallUp | None:
        """A linked call-up after other words: "Command copies. Engine 2 from Command, ..."."""
        for start, first in self.parties.items():
            link = self._link_at(self._after(first))
            second = self.parties.get(link[1]) if link and link[0] != "none" else None
            if link and second and (first.is_control or second.is_control):
                verb = self.scan.word(start - 1) in _VERBS_BEFORE_AN_OBJECT
                opens = self.scan.breaks_before(start) or start <= 3 or link[0] == "from"
                if opens and not verb and not first.same_as(second) and start <= 12:
                    return CallUp(first, link[0], second)
        return None

    def speaker(self, lead: Party | None) -> Party | None:
        scan = self.scan
        if lead and lead.kind != "everyone":
            end = self._after(lead)
            if not scan.breaks_before(end) and scan.word(end) in _SAID_OF_ONESELF:
                return lead
        for start, party in self.parties.items():
            if (scan.word(start - 2), scan.word(start - 1)) in (("this", "is"), ("go", "for")):
                return party
        return None


_SAID_OF_ONESELF = frozenset({"copies", "here", "receives", "understands", "answering"})
_VERBS_BEFORE_AN_OBJECT = frozenset(
    {"send", "assign", "have", "transfer", "transferring", "passing", "pass", "taking", "assuming"}
)
_NOT_IN_A_NAME = frozenset(
    {"we", "i", "you", "it", "is", "are", "go", "going", "report", "back", "talk", "that", "this"}
    | {"switch", "on", "with", "at", "be", "return", "relay", "message", "order", "orders", "per"}
    | {"come", "respond", "responding", "reporting", "switching", "nothing", "word", "heard"}
)
