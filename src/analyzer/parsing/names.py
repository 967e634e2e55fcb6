"""Finds the units, departments and posts that a transmission names."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from rapidfuzz import fuzz, process

from analyzer.parsing.numbers import Number
from analyzer.parsing.parties import Party, PartyKind
from analyzer.parsing.phrases import Span
from analyzer.parsing.places import Address
from analyzer.parsing.scan import Scan
from analyzer.protocols.schema import Pack, Service

_LEADS_TO_A_NAME = frozenset(
    {"from", "to", "attention", "is", "for", "and", "copy", "ahead", "hey"}
)
_ARTICLES = frozenset({"a", "an", "the", "1", "another", "no"})
_SERVICES: dict[str, tuple[str, Service]] = {
    "fire_service": ("Fire", "fire"),
    "ems_service": ("", "ems"),
    "station_word": ("", "other"),
    "other_agency": ("", "other"),
}
_NEAR_MISS = 80
_SAME_SOUND = (("ph", "f"), ("ck", "k"), ("[cq]", "k"), ("z", "s"), ("t", "d"), ("[aeiouyhw]", ""))


@lru_cache(maxsize=4096)
def _sound(name: str) -> str:
    for letters, sound in _SAME_SOUND:
        name = name[:1] + re.sub(letters, sound, name[1:])
    return re.sub(r"(.)\1", r"\1", name)


class NameFinder:
    """The names of one pack. Its phrases are matched with the pack's own, in the same pass."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        types = "|".join(map(re.escape, (*pack.unit_types, "Fire", "Station")))
        on_roster = (re.match(rf"(?i)(\D+?) (?:{types})\b", unit) for unit in pack.roster)
        communities = [*(match[1] for match in on_roster if match), *pack.communities]
        self._communities = {re.sub(r"\W", "", name.lower()): name for name in communities}
        self._spellings = list(self._communities)
        self._by_sound = {_sound(key): name for key, name in self._communities.items()}

    def phrases(self) -> dict[str, list[str]]:
        def plain(*names: str) -> list[str]:
            return [words for name in names if (words := " ".join(re.findall(r"[\w']+", name)))]

        phrases = {f"town:{name}": plain(name, key) for key, name in self._communities.items()}
        for name, unit_type in self._pack.unit_types.items():
            phrases[f"type:{name}"] = plain(name, *unit_type.also)
            phrases[f"misheard:{name}"] = plain(*unit_type.misheard)
        for name, channel in self._pack.channels.items():
            phrases[f"channel:{name}"] = plain(name, *channel.also)
        phrases["dispatch_word"] = [
            *self._pack.phrases["dispatch_word"],
            *plain(self._pack.dispatch),
        ]
        return phrases

    def posts(self, scan: Scan) -> list[Party]:
        """Dispatch and "all units", which go first because "Division 104" holds no number."""
        found: list[Party] = []
        for phrase, party in (
            ("dispatch_word", Party("dispatch", self._pack.dispatch)),
            ("everyone", Party("everyone", "All units")),
        ):
            for span in sorted(scan.found.get(phrase, ()), key=lambda s: (s[0] - s[1], s)):
                verb = scan.word(span[0] - 1) in ("of", "please", "you") and span[1] == span[0] + 1
                if scan.is_free(span) and not (verb or scan.word(span[1]) in ("an", "another")):
                    scan.take(span)
                    found.append(replace(party, span=span))
        return found

    def unit_types(self, scan: Scan) -> dict[int, Party]:
        """Each unit type that may have a number after it, by where that number would be."""
        types: dict[int, Party] = {}
        for key, spans in scan.found.items():
            kind, _, name = key.partition(":")
            if kind not in ("type", "misheard"):
                continue
            service = self._pack.unit_types[name].service
            for span in spans:
                party = Party("unit", name, span, None, name, None, service, kind == "misheard")
                best = types.get(span[1])
                better = best is None or (span[0], party.guessed) < (best.span[0], best.guessed)
                if better and scan.is_free(span) and self._is_type(scan, party):
                    types[span[1]] = party
        return types

    def _is_type(self, scan: Scan, party: Party) -> bool:
        start, end = party.span
        opens = scan.breaks_before(start) or scan.word(start - 1) in _LEADS_TO_A_NAME
        opens = opens or scan.taken[start - 1] or self._listed_before(scan, start) is not None
        counts = scan.follows("measure", end + 1) or scan.follows("counted", end + 1)
        if party.guessed:
            if len(scan.word(start)) == 1:
                return end < len(scan.tokens) and scan.tokens[end].joined
            opens = opens or scan.start_of("mayday", start) is not None or scan.is_name(start - 1)
            return opens and scan.word(end).isdigit() and not scan.follows("measure", end + 1)
        if scan.start_of("fire_service", end) == start:  # "structure fire, two story"
            return self._listed_before(scan, start) is not None
        if scan.start_of("street_type", start) is not None and scan.word(start) == "unit":
            return False  # an apartment
        return not (
            counts and (scan.word(start - 1) in _ARTICLES or scan.follows("measure", end + 1))
        )

    def crews(self, scan: Scan, types: dict[int, Party], numbers: list[Number]) -> list[Party]:
        """Units with a type and a number, then departments, then plain call signs."""
        crews: list[Party] = []
        listing: Party | None = None
        for number in numbers:
            start, end = number.span
            if number.kind == "unit":
                crew = listing = self._with_community(scan, types[start], number)
            elif (
                listing and number.kind == "plain" and self._lists(scan, listing, crews[-1], number)
            ):
                crew = _named(replace(listing, number=number.text, span=number.span))
            else:
                listing = None
                continue
            scan.take(crew.span)
            crews.append(crew)
        crews += self._departments(scan, types, numbers)
        crews += self._call_signs(scan, numbers)
        return crews

    def _lists(self, scan: Scan, first: Party, last: Party, number: Number) -> bool:
        """ "Engines 2, 4 and 6"."""
        between = [scan.word(index) for index in range(last.span[1], number.span[0])]
        plural = any(scan.word(i).endswith("s") for i in range(first.span[1] - 2, first.span[1]))
        return between == ["and"] or (not between and plural)

    def _with_community(self, scan: Scan, party: Party, number: Number | None) -> Party:
        start, end = party.span[0], number.span[1] if number else party.span[1]
        party = replace(party, number=number.text.lstrip("0") or "0" if number else None)
        if found := self._community_before(scan, start, sure_to_be_a_unit=number is not None):
            name, start, guessed = found
            party = replace(party, community=name, guessed=party.guessed or guessed)
        return _named(replace(party, span=(start, end)))

    def _listed_before(self, scan: Scan, end: int) -> tuple[str, int, bool] | None:
        listed = [
            (start, key[5:])
            for key, spans in scan.found.items()
            if key.startswith("town:")
            for start, at in spans
            if at == end and scan.is_free((start, end))
        ]
        return (min(listed)[1], min(listed)[0], False) if listed else None

    def _community_before(
        self, scan: Scan, end: int, sure_to_be_a_unit: bool
    ) -> tuple[str, int, bool] | None:
        """A community's name, where it starts, and whether it was a near miss."""
        if end == 0:
            return None
        if listed := self._listed_before(scan, end):
            # "Town of Dunn, Engine 2" is two things; "Verona, Engine 2" is a stray comma.
            apart = scan.breaks_before(end) and scan.word(listed[1] - 1) in ("of", "in")
            return None if apart or (scan.breaks_before(end) and not sure_to_be_a_unit) else listed
        if scan.breaks_before(end):
            return None
        return self._near_miss(scan, end) or self._unlisted(scan, end)

    def _near_miss(self, scan: Scan, end: int) -> tuple[str, int, bool] | None:
        best: tuple[float, str, int] | None = None
        for start in range(max(end - 3, 0), end):
            heard = "".join(scan.word(index) for index in range(start, end))
            if len(heard) < 4 or not heard.isalpha() or not scan.is_free((start, end)):
                continue
            if (
                scan.word(start) in ("from", "to", "is", "and")
                or scan.end_of("ordinary", start) == end
            ):
                continue
            score, name = 0.0, self._by_sound.get(_sound(heard)) if len(_sound(heard)) > 2 else None
            if name:
                score = _NEAR_MISS
            near = process.extractOne(
                heard, self._spellings, scorer=fuzz.ratio, score_cutoff=_NEAR_MISS
            )
            if near:
                score, name = near[1], self._communities[near[0]]
            if name and (best is None or score >= best[0]):
                best = (score, name, start)
        return (best[1], best[2], True) if best else None

    def _unlisted(self, scan: Scan, end: int) -> tuple[str, int, bool] | None:
        """A name that the pack lacks, known by its capitals or by where it stands."""
        start = end
        while end - start < 2 and scan.may_be_name(start - 1):
            if scan.cased and not scan.tokens[start - 1].capital:
                break
            if (
                scan.start_of("street_type", start) is not None
                or scan.start_of("rank", start) is not None
            ):
                break
            start -= 1
            if scan.breaks_before(start):
                break
        if scan.word(start - 1) in ("new", "old", "little", "big") and start < end:
            start -= 1
        opens = scan.breaks_before(start) or scan.word(start - 1) in _LEADS_TO_A_NAME
        opens = opens or scan.taken[start - 1] or scan.start_of("mayday", start) is not None
        named = any(scan.is_name(index) for index in range(start, end))
        if named and (opens or scan.cased):
            return scan.title((start, end)), start, bool(self._communities)
        return None

    def _departments(
        self, scan: Scan, types: dict[int, Party], numbers: list[Number]
    ) -> Iterator[Party]:
        numbered = {n.span[0]: n for n in numbers if n.kind in ("label", "plain")}
        for phrase, (name, service) in _SERVICES.items():
            for span in sorted(scan.found.get(phrase, ()), key=lambda s: (s[0], -s[1])):
                if scan.is_free(span) and not _starts_something_longer(scan, span):
                    title = name or re.sub(
                        r"(?i)\bem[st]\b", lambda m: m[0].upper(), scan.title(span)
                    )
                    party = Party("department", title, span, service=service)
                    number = numbered.get(span[1]) if phrase == "station_word" else None
                    if department := self._department(scan, party, number):
                        scan.take(department.span)
                        yield department
        for party in types.values():  # "New Berlin Engine"
            if (
                not party.guessed
                and scan.is_free(party.span)
                and self._listed_before(scan, party.span[0])
            ):
                unit = self._with_community(scan, party, None)
                if unit.community and not _starts_something_longer(scan, party.span):
                    scan.take(unit.span)
                    yield unit

    def _department(self, scan: Scan, party: Party, number: Number | None) -> Party | None:
        start, end = party.span[0], number.span[1] if number else party.span[1]
        name = f"{party.name} {number.text}" if number else party.name
        party = replace(party, name=name, number=number.text if number else None, span=(start, end))
        found = self._community_before(scan, start, sure_to_be_a_unit=False)
        if found is None:
            called = scan.breaks_before(start) or scan.word(start - 1) in (
                "attention",
                "from",
                "and",
            )
            return party if number and (called or scan.taken[start - 1]) else None
        community, start, guessed = found
        if community not in self._communities.values() and not _stands_as_a_name(
            scan, (start, end)
        ):
            return None
        if party.name.endswith("EMT") and scan.may_be_name(end) and scan.is_unknown(end):
            name, end = f"{name} {scan.title((end, end + 1))}", end + 1
        name = f"{community} {name}"
        return replace(party, name=name, span=(start, end), community=community, guessed=guessed)

    def _call_signs(self, scan: Scan, numbers: list[Number]) -> Iterator[Party]:
        for number in numbers:
            if number.kind != "plain" or not scan.is_free(number.span):
                continue
            party = Party("unit", number.text, number.span, number=number.text)
            listed = self._listed_before(scan, number.span[0])
            if listed and not scan.breaks_before(number.span[0]):
                party = _named(
                    replace(party, community=listed[0], span=(listed[1], number.span[1]))
                )
            elif not self._is_call_sign(scan, number):
                continue
            scan.take(party.span)
            yield party

    def _is_call_sign(self, scan: Scan, number: Number) -> bool:
        if number.text in self._pack.roster or len(number.text) in self._pack.call_sign_digits:
            return True
        start, end = number.span
        if self._pack.call_sign_digits or not 3 <= len(number.text) <= 4:
            return False
        before = scan.breaks_before(start) or scan.taken[start - 1]
        before = before or scan.word(start - 1) in (
            "from",
            "send",
            "copy",
            "ahead",
            "cancel",
            "have",
        )
        after = scan.word(end) in ("from", "to", "is", "will") or any(
            scan.end_of(phrase, end) for phrase in ("proceed", "copy", "en_route", "on_scene")
        )
        return (before and (after or scan.breaks_before(end))) or (
            start == 0 and not scan.is_name(end)
        )

    def others(self, scan: Scan, addresses: list[Address]) -> Iterator[Party]:
        """Command, sectors, and communities that are named alone."""
        for span in sorted(scan.found.get("command_word", ()), key=lambda s: (s[0], -s[1])):
            if scan.is_free(span) and scan.word(span[1]) not in ("post", "vehicle"):
                yield _take(scan, self._command(scan, span, addresses))
        in_addresses = {index for address in addresses for index in range(*address.span)}
        for key, spans in sorted(scan.found.items(), key=lambda item: -len(item[0])):
            if key.startswith("town:"):
                for span in spans:
                    if scan.is_free(span) and span[0] not in in_addresses:
                        yield _take(scan, Party("department", key[5:], span, community=key[5:]))

    def _command(self, scan: Scan, span: Span, addresses: list[Address]) -> Party:
        at, end = span
        start = at
        street = next((a.span[0] for a in addresses if a.span[1] == at and not a.number), None)
        if street is not None and not scan.breaks_before(at):
            start = street
        while street is None and at - start < 3 and not scan.breaks_before(start):
            if not scan.may_be_name(start - 1) or scan.word(start - 1) in _VERBS_OF_COMMAND:
                break
            if scan.cased and not scan.tokens[start - 1].capital and start < at:
                break
            start -= 1
        name = f"{scan.title((start, at))} Command".strip()
        return Party("command", name, (start, end))

    def community_of(self, party: Party) -> str | None:
        """The department that the pack's numbering gives a call sign to."""
        number = party.number or ""
        for sign, community in self._pack.call_signs.items():
            if len(sign) == len(number) and all(
                s in ("x", n) for s, n in zip(sign, number, strict=True)
            ):
                return community
        return None


_VERBS_OF_COMMAND = frozenset(
    {"establish", "establishes", "assume", "assumes", "takes", "taking", "declares", "transfer"}
    | {"terminate", "terminates", "pass", "passed", "giving", "ending", "up", "mobile", "assumed"}
)


def sector_at(scan: Scan, start: int) -> Party | None:
    """A post such as "Interior" or "RIT". These are everyday words too, so only call-ups ask."""
    kinds: tuple[tuple[str, PartyKind], ...] = (
        ("rescue_team", "sector"),
        ("sector", "sector"),
        ("first_name", "person"),
    )
    for phrase, kind in kinds:
        if (end := scan.end_of(phrase, start)) and (
            phrase == "sector" or scan.is_free((start, end))
        ):
            name = "RIT" if phrase == "rescue_team" else scan.title((start, end))
            return Party(kind, name, (start, end))
    return None


def _take(scan: Scan, party: Party) -> Party:
    scan.take(party.span)
    return party


def _named(party: Party) -> Party:
    return replace(party, name=" ".join(filter(None, (party.community, party.type, party.number))))


def _starts_something_longer(scan: Scan, span: Span) -> bool:
    """ "New Hope fire alarm" is a community and a nature, unless punctuation says otherwise."""
    phrases = ("fire_alarm", "other_fire", "medical", "crash", "station_word", "conditions")
    ends = (scan.end_of(phrase, span[0]) or 0 for phrase in phrases[:-1])
    return not scan.breaks_before(span[1]) and max(ends) > span[1]


def _stands_as_a_name(scan: Scan, span: Span) -> bool:
    """Tells "Mason Fire to Dispatch" from "a mattress fire"."""
    start, end = span
    if scan.cased:
        return scan.tokens[end - 1].capital
    if scan.word(start - 1) in ("attention", "from") or scan.word(end) in ("to", "from", "is"):
        return scan.word(start - 1) not in _ARTICLES
    return start == 0 or scan.taken[start - 1] and scan.breaks_before(end)
