"""How a transmission opens: who is called, by whom, and who names itself."""

from dataclasses import dataclass, replace
from typing import Literal

from analyzer.parsing.parties import Party
from analyzer.parsing.posts import RESCUE_TEAM, sector_at
from analyzer.parsing.scan import Scan

Link = Literal["from", "to", "none"]

_LINKS: dict[tuple[str, ...], Link] = {
    ("this", "is"): "from",
    ("it", "is"): "from",
    ("from", "the"): "from",
    ("to", "the"): "to",
    ("from",): "from",
    **dict.fromkeys((("to",), ("2",), ("too",), ("calling",)), "to"),
    ("for",): "none",
}
_LEAD_INS = (
    *("courtesy", "mayday", "mayday_misheard", "attention", "emergency_traffic", "copy", "proceed"),
    *("priority_traffic", "denial", "drill", "filler"),
)
_PLACES_TO_GO = ("Staging", "Rehab", "Roof", "Division", "Sector", "Interior", "Search", "Vent")
_SAID_OF_ONESELF = frozenset({"copies", "here", "receives", "understands", "answering", "declares"})
_VERBS_BEFORE_AN_OBJECT = frozenset(
    {"send", "assign", "have", "transfer", "transferring", "passing", "pass", "taking", "assuming"}
)
_NOT_IN_A_NAME = frozenset(
    {"we", "i", "you", "it", "is", "are", "go", "going", "report", "back", "talk", "that", "this"}
    | {"switch", "on", "with", "at", "be", "return", "relay", "message", "order", "orders", "per"}
    | {"come", "respond", "responding", "reporting", "switching", "nothing", "word", "heard"}
)


@dataclass(frozen=True, slots=True)
class CallUp:
    """Two parties at the head of a transmission. With no link, either may be the caller."""

    first: Party
    link: Link
    second: Party
    supposed: bool = False  # the link was not heard, only worked out


@dataclass(frozen=True, slots=True)
class Opening:
    lead: Party | None  # named before anything of substance is said
    call: CallUp | None
    speaker: Party | None  # "this is Engine 1", "Engine 1 copies"


def read_opening(scan: Scan, parties: list[Party], dispatch: str) -> Opening:
    reader = _Reader(scan, parties, dispatch)
    start = reader.skip_lead_ins(0)
    lead = reader.party_at(start)
    if lead is None and start and scan.end_of("attention", 0) == start:
        lead = reader.unlisted_town_at(start)
    call = reader.call_at(start) or reader.later_call()
    if call is None and lead is not None and not lead.is_crew and not reader.stands_alone(lead):
        lead = None
    return Opening(call.first if call else lead, call, reader.speaker(lead))


class _Reader:
    def __init__(self, scan: Scan, parties: list[Party], dispatch: str) -> None:
        self.scan, self.dispatch = scan, dispatch
        self.parties = {party.span[0]: party for party in parties}

    def skip_lead_ins(self, at: int) -> int:
        present = self.scan.found.keys() & _LEAD_INS
        while at not in self.parties:
            end = max((self.scan.end_of(phrase, at) or 0 for phrase in present), default=0)
            if end <= at:
                break
            at = end
        return at

    def party_at(self, at: int) -> Party | None:
        if self.scan.word(at) in ("city", "town", "village") and self.scan.word(at + 1) == "of":
            at += 2 * (at not in self.parties)
        if party := self.parties.get(at) or sector_at(self.scan, at):
            return party
        if (end := self.scan.end_of("dispatch_alias", at)) and self.scan.is_free((at, end)):
            return Party("dispatch", self.dispatch, (at, end), guessed=True)
        return None

    def stands_alone(self, party: Party) -> bool:
        """Whether an everyday word such as "search" or "county" is being used as a name."""
        scan, end = self.scan, party.span[1]
        if party.span[0] in self.parties or party.name == RESCUE_TEAM:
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
            return self._call_by_stranger(start) or (self._call_from(first) if first else None)
        return self._call_from(first)

    def _call_from(self, first: Party) -> CallUp | None:
        after = self._after(first)
        link, at = self._link_at(after) or ("none", after)
        second = self.party_at(at)
        if link == "none" and first.kind == "dispatch" and (second is None or second.is_town):
            second = self._past_a_misheard_link(at) or second
        elif link == "from" and second is None and first.is_control:
            second = self._stranger_at(at)
        elif link == "to" and second is None and first.kind == "dispatch":
            second = self.unlisted_town_at(at)
        if second is None or first.same_as(second):
            return None
        is_call = self._is_linked_call if link != "none" else self._is_unlinked_call
        call = CallUp(first, link, second)
        return call if is_call(call) else None

    def _past_a_misheard_link(self, at: int) -> Party | None:
        """As in "Comm Center, front, Engine 1": a word or two, and then only a name."""
        later = self.parties.get(at + 1) or self.parties.get(at + 2)
        if later is None or any(self.scan.end_of(p, at) for p in ("copy", "asks", "call_off")):
            return None
        return later if self._after(later) == len(self.scan.tokens) else None

    def _is_linked_call(self, call: CallUp) -> bool:
        first, second = call.first, call.second
        if first.is_control or first.kind == "everyone":
            return first.is_control or call.link == "from"
        if call.link == "from":  # but not "Engine 1 from Station 2, responding"
            return second.kind != "department" or self._after(second) == len(self.scan.tokens)
        # "Engine 2 to Station 5" and "Engine 2 to the roof" say where it is going.
        station = second.kind == "department" and second.community is None
        return not (station or (second.kind == "sector" and second.name.startswith(_PLACES_TO_GO)))

    def _is_unlinked_call(self, call: CallUp) -> bool:
        """Two names in a row are a call-up, unless they are a list or just everyday words."""
        first, second, end = call.first, call.second, self._after(call.second)
        if "everyone" in (first.kind, second.kind) or not self.stands_alone(second):
            return False
        if first.is_control or second.is_control:
            return first.span[0] in self.parties or second.is_crew or second.kind == "command"
        only_names = end == len(self.scan.tokens) or bool(self.scan.end_of("hail", end))
        return first.kind == second.kind == "unit" and only_names

    def _call_by_stranger(self, start: int) -> CallUp | None:
        """A call-up whose first words are no name that we know, as in "Hofman to Dispatch"."""
        for end in range(start + 1, start + 4):
            if self.scan.word(end - 1) in _NOT_IN_A_NAME or end - 1 in self.parties:
                return None
            if (link := self._link_at(end)) and (second := self.parties.get(link[1])):
                # "Jones from Engine 2, I'm on the roof" is one speaker, not two.
                only_names = start == 0 and self._after(second) == len(self.scan.tokens)
                calls = link[0] == "from" and only_names and not self.scan.end_of("rank", start)
                fits = link[0] != "none" and (second.is_control or calls)
                return CallUp(self._stranger(start, end), link[0], second) if fits else None
        return None

    def _stranger_at(self, start: int) -> Party | None:
        scan = self.scan
        for at in range(start, min(start + 3, len(scan.tokens))):
            if (known := self.parties.get(at)) and (known.kind == "command" or scan.recognised):
                return known
            if known or scan.word(at) in _NOT_IN_A_NAME:
                return self._stranger(start, at) if at > start else None
            if scan.breaks_before(at + 1) or scan.tokens[at].number:
                return self._stranger(start, at + 1)
        return None

    def unlisted_town_at(self, start: int) -> Party | None:
        """Whom Dispatch calls by a name that the pack lacks, as in "Attention Pleasant Grove"."""
        scan, end = self.scan, start
        while end - start < 3 and scan.may_be_name(end) and scan.is_proper(end):
            end += 1
            if scan.breaks_before(end):
                break
        if end == start or scan.end_of("street_type", end) or scan.end_of("first_name", start):
            return None
        name = scan.title((start, end))
        return Party("department", name, (start, end), name, loose=scan.recognised)

    def _stranger(self, start: int, end: int) -> Party:
        scan, span = self.scan, (start, end)
        party = Party("other", scan.title(span), span)
        if all(token.number for token in scan.tokens[start:end]):
            digits = party.name.replace(" ", "")
            return Party("unit", digits, span, number=digits)
        if bare_type := dict(scan.listed("type")).get(span):
            return Party("unit", bare_type, span, type=bare_type)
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
