"""Finds the units, departments and call signs that a transmission names."""

import re
from collections.abc import Iterator
from dataclasses import replace

from analyzer.parsing.communities import Communities, Community, opens_a_name, plain_words
from analyzer.parsing.numbers import Number
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Span
from analyzer.parsing.scan import Scan
from analyzer.protocols.schema import Pack, Service

_ARTICLES = frozenset({"a", "an", "the", "1", "another", "no"})
_DEPARTMENTS: dict[str, Service] = {
    "fire_service": "fire",
    "ems_service": "ems",
    "station_word": "other",
    "other_agency": "other",
}
_BEFORE_A_CALL_SIGN = frozenset({"from", "send", "copy", "ahead", "cancel", "have"})


class UnitFinder:
    """Its phrases are matched with the pack's own, in the same pass."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._communities = Communities(pack)

    def phrases(self) -> dict[str, list[str]]:
        phrases = self._communities.phrases()
        for name, unit_type in self._pack.unit_types.items():
            phrases[f"type:{name}"] = plain_words(name, *unit_type.also)
            phrases[f"misheard:{name}"] = plain_words(*unit_type.misheard)
        return phrases

    def community_of(self, party: Party) -> str | None:
        """Its own, or the one to which the pack's numbering gives its call sign."""
        if party.community and not party.loose:
            return party.community
        for sign, community in self._pack.call_signs.items():
            if re.fullmatch(sign.replace("x", "."), party.number or ""):
                return community
        return party.community if party.community in self._pack.communities else None

    def types(self, scan: Scan) -> dict[int, Party]:
        """Each unit type that may have a number after it, by where that number would be."""
        candidates = [
            Party("unit", name, span, type=name, guessed=kind == "misheard")
            for kind in ("type", "misheard")
            for span, name in scan.listed(kind)
        ]
        # The longest and surest wording comes last, and so wins.
        candidates.sort(key=lambda party: (-party.span[0], not party.guessed))
        return {
            party.span[1]: replace(party, service=self._pack.unit_types[party.name].service)
            for party in candidates
            if scan.is_free(party.span) and self._is_type(scan, party)
        }

    def _is_type(self, scan: Scan, party: Party) -> bool:
        start, end = party.span
        if scan.follows("measure", end + 1):
            return False
        if party.guessed and len(scan.word(start)) == 1:  # "E12"
            return end < len(scan.tokens) and scan.tokens[end].joined
        in_a_town = self._communities.listed_before(scan, start) is not None
        if party.guessed:
            placed = in_a_town or opens_a_name(scan, start) or scan.is_name(start - 1)
            return placed and scan.word(end).isdigit()
        department = any(scan.start_of(phrase, end) == start for phrase in _DEPARTMENTS)
        if department and scan.follows("counted", end + 1) and "crash" in scan.found:
            return False  # "Mason Ambulance two car crash"
        if scan.start_of("fire_service", end) == start:  # "structure fire, two story"
            return in_a_town
        if scan.word(start) == "unit" and scan.start_of("street_type", start) is not None:
            return False  # an apartment
        return not (scan.word(start - 1) in _ARTICLES and scan.follows("counted", end + 1))

    def crews(self, scan: Scan, types: dict[int, Party], numbers: list[Number]) -> list[Party]:
        """The surest kinds of name come first, and take their words from the rest."""
        finders = (
            self._numbered(scan, types, numbers),
            self._departments(scan, numbers),
            self._unnumbered(scan, types),
            self._call_signs(scan, numbers),
        )
        crews = []
        for finder in finders:
            for crew in finder:
                scan.take(crew.span)
                crews.append(crew)
        return crews

    def towns(self, scan: Scan, addresses: list[Span]) -> Iterator[Party]:
        """Communities that are named alone, which may stand for their departments."""
        for span, name in self._communities.named(scan):
            if scan.is_free(span) and not any(start <= span[0] < end for start, end in addresses):
                scan.take(span)
                yield Party("department", name, span, community=name)

    def _numbered(
        self, scan: Scan, types: dict[int, Party], numbers: list[Number]
    ) -> Iterator[Party]:
        last, plural = None, False
        for number in numbers:
            start, end = number.span
            digits = number.text.lstrip("0") or "0"
            if number.kind == "unit":
                unit = replace(types[start], number=digits, span=(types[start].span[0], end))
                found = self._communities.before(scan, unit.span[0], past_a_comma=True)
                last, plural = self._placed(scan, unit, found), is_plural(scan.word(start - 1))
            elif last and number.kind == "plain" and _lists(scan, (last.span[1], start), plural):
                last = _named(replace(last, number=digits, span=number.span))
            else:
                last = None
                continue
            yield last

    def _placed(self, scan: Scan, unit: Party, found: Community | None) -> Party:
        if found is None:
            return _named(unit)
        loose = scan.recognised and not found.exact
        unit = replace(unit, span=(found.start, unit.span[1]), community=found.name, loose=loose)
        unit = _named(replace(unit, guessed=unit.guessed or (found.listed and not found.exact)))
        if loose and not found.listed and self._communities:  # only a mishearing, not worth showing
            return replace(unit, name=unit.name.removeprefix(f"{found.name} "))
        return unit

    def _unnumbered(self, scan: Scan, types: dict[int, Party]) -> Iterator[Party]:
        """As in "New Berlin Engine"."""
        for unit in types.values():
            start = unit.span[0]
            if unit.guessed or scan.breaks_before(start) or not scan.is_free(unit.span):
                continue
            if scan.word(start) == "units":  # "all Verona units" is the department
                continue
            found = self._communities.listed_before(scan, start)
            if found and not _starts_something_longer(scan, unit.span):
                yield self._placed(scan, unit, found)

    def _departments(self, scan: Scan, numbers: list[Number]) -> Iterator[Party]:
        stations = {n.span[0]: n for n in numbers if n.kind in ("label", "plain")}
        for phrase, service in _DEPARTMENTS.items():
            for span in scan.in_order(phrase):
                if not scan.is_free(span) or _starts_something_longer(scan, span):
                    continue
                title = re.sub(r"\bEm[st]\b", lambda word: word[0].upper(), scan.title(span))
                party = Party(
                    "department", "Fire" if service == "fire" else title, span, service=service
                )
                if phrase == "station_word" and (number := stations.get(span[1])):
                    name, whole = f"{title} {number.text}", (span[0], number.span[1])
                    party = replace(party, name=name, number=number.text, span=whole)
                yield from filter(None, [self._department(scan, party)])

    def _department(self, scan: Scan, party: Party) -> Party | None:
        (start, end), name = party.span, party.name
        found = self._communities.before(scan, start, past_a_comma=False)
        if found is None:
            called = opens_a_name(scan, start) and scan.word(start - 1) not in ("to", "for")
            return party if party.number and called else None
        if not found.exact and not _stands_as_a_name(scan, (found.start, end)):
            return None
        if name == "EMT" and scan.may_be_name(end) and scan.is_unknown(end):
            name, end = f"{name} {scan.title((end, end + 1))}", end + 1
        return replace(
            party,
            name=f"{found.name} {name}",
            span=(found.start, end),
            community=found.name,
            guessed=found.listed and not found.exact,
            loose=scan.recognised and not found.listed,
        )

    def _call_signs(self, scan: Scan, numbers: list[Number]) -> Iterator[Party]:
        for number in numbers:
            if number.kind != "plain" or not scan.is_free(number.span):
                continue
            unit, start = (
                Party("unit", number.text, number.span, number=number.text),
                number.span[0],
            )
            if not scan.breaks_before(start) and (
                found := self._communities.listed_before(scan, start)
            ):
                yield self._placed(scan, unit, found)
            elif self._is_call_sign(scan, number):
                yield unit

    def _is_call_sign(self, scan: Scan, number: Number) -> bool:
        if number.text in self._pack.roster or len(number.text) in self._pack.call_sign_digits:
            return True
        if self._pack.call_sign_digits or not re.fullmatch(r"\d\d?(?!00)\d\d", number.text):
            return False
        # With nothing in the pack to go by, only its place in the sentence can tell.
        start, end = number.span
        opens = scan.breaks_before(start) or scan.taken[start - 1]
        speaks = scan.word(end) in ("from", "to", "is", "will") or any(
            scan.end_of(phrase, end) for phrase in ("proceed", "copy", "en_route", "on_scene")
        )
        if scan.start_of("dispatch_word", start) is not None:
            return True
        if opens or scan.word(start - 1) in _BEFORE_A_CALL_SIGN:
            return speaks or scan.breaks_before(end) or (start == 0 and not scan.is_name(end))
        return scan.word(end) in ("is", "will") and scan.word(start - 1) not in ("at", "of")


def is_plural(word: str) -> bool:
    return word.endswith("s") and word != "ems"


def _lists(scan: Scan, between: Span, plural: bool) -> bool:
    """Whether a number goes on a list such as "Engines 2, 4 and 6"."""
    words = [scan.word(index) for index in range(*between)]
    return words == ["and"] or (plural and not words)


def _named(party: Party) -> Party:
    return replace(party, name=" ".join(filter(None, (party.community, party.type, party.number))))


def _starts_something_longer(scan: Scan, span: Span) -> bool:
    """ "New Hope fire alarm" is a community and a nature, unless punctuation says otherwise."""
    phrases = ("fire_alarm", "other_fire", "medical", "crash", "station_word")
    ends = (scan.end_of(phrase, span[0]) or 0 for phrase in phrases)
    return not scan.breaks_before(span[1]) and max(ends) > span[1]


def _stands_as_a_name(scan: Scan, span: Span) -> bool:
    """Tells "Mason Fire to Dispatch" from "a mattress fire"."""
    start, end = span
    if scan.cased:
        return scan.tokens[end - 1].capital
    if scan.word(start - 1) in ("attention", "from") or scan.word(end) in ("to", "from", "is"):
        return scan.word(start - 1) not in _ARTICLES
    return start == 0 or (scan.taken[start - 1] and scan.breaks_before(end))
