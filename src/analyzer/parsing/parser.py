"""Takes one transmission apart, under one pack."""

from dataclasses import replace
from functools import lru_cache
from itertools import combinations, pairwise

from analyzer.parsing.alarms import read_alarms
from analyzer.parsing.callups import Opening, read_opening
from analyzer.parsing.communities import plain_words
from analyzer.parsing.message import Message
from analyzer.parsing.mood import is_question
from analyzer.parsing.numbers import Number, find_numbers
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Found, Lexicon, Span, is_run
from analyzer.parsing.places import Address, find_addresses, find_highways
from analyzer.parsing.posts import find_command, find_dispatch_and_everyone
from analyzer.parsing.repairs import Repairs
from analyzer.parsing.scan import Scan, function_words
from analyzer.parsing.statuses import STATUSES, find_statuses
from analyzer.parsing.tokens import COMMA, Token, stem, tokenize
from analyzer.parsing.units import UnitFinder, is_plural
from analyzer.protocols.schema import Pack
from analyzer.records import Code, Speech

_MEANINGS_OF_CODES = (*STATUSES, "copy", "wait", "say_again")
_SMALL_TALK = (
    *("copy", "courtesy", "proceed", "hail", "wait", "filler", "rank", "attention", "time"),
    *("time_word", "priority_traffic", "emergency_traffic", "mayday", "garbled", "has_traffic"),
)
# These may lie inside a name: "Water Command" is both a party and a fault.
_PARTS_OF_NAMES = ("function_command", "rescue_team", "sector", "quarters", "all_locals")
_MAX_CACHED_PACKS = 16
_parsers: dict[str, "Parser"] = {}


def parser_for(pack: Pack) -> "Parser":
    """Building a parser takes a moment, so each version of a pack gets one."""
    if known := next((each for each in list(_parsers.values()) if each.pack is pack), None):
        return known
    version = pack.version
    if (parser := _parsers.get(version)) is None:
        if len(_parsers) >= _MAX_CACHED_PACKS:
            _parsers.clear()
        parser = _parsers[version] = Parser(pack)
    return parser


class Parser:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._units = UnitFinder(pack)
        phrases = {**pack.phrases, **self._units.phrases()}
        phrases["dispatch_word"] = [*phrases["dispatch_word"], *plain_words(pack.dispatch)]
        for name, channel in pack.channels.items():
            if channel.use:
                phrases[f"channel:{name}"] = plain_words(name, *channel.also)
        self._lexicon = Lexicon(phrases)
        self._repairs = Repairs(pack.corrections, {name.lower() for name in pack.unit_types})
        self._code_means = {
            code: [name for name in _MEANINGS_OF_CODES if name in self._phrases_in(meaning)]
            for code, meaning in pack.codes.items()
        }
        # Much of a shift is the same few call-ups and answers. Nothing changes a Message later.
        self.parse = lru_cache(maxsize=1024)(self._parse)
        self.places = lru_cache(maxsize=256)(self._places)
        self.party = lru_cache(maxsize=2048)(self._party)

    def _phrases_in(self, text: str) -> Found:
        tokens = tokenize(text)
        return self._lexicon.complete(self._lexicon.find_plain(tokens), tokens)

    def _parse(self, speech: Speech) -> Message:
        tokens = tokenize(speech.text, [word.confidence for word in speech.words])
        if speech.words:
            _drop_commas(tokens, bool(self.pack.call_sign_digits))
        tokens = self._repairs.apply(tokens)
        found = self._lexicon.find_plain(tokens)
        scan = Scan(speech.text, tokens, found, self._lexicon.words, bool(speech.words))
        parties, numbers, addresses = self._find_things(scan)
        opening = read_opening(scan, parties, self.pack.dispatch)
        parties = _with_callers(scan, parties, opening)
        numbers = [n for n in numbers if n.kind in ("code", "time") or scan.is_free(n.span)]
        self._find_phrases(scan, parties, numbers, addresses)
        codes = dict.fromkeys(number.text for number in numbers if number.kind == "code")
        facts = set(scan.found)
        if any(code not in self.pack.codes for code in codes):
            facts.add("unlisted_code")
        if _says_place_twice(scan, addresses, numbers):
            facts.add("said_twice")
        return Message(
            scan=scan,
            facts=frozenset(facts),
            parties=tuple(parties),
            lead=opening.lead,
            call=opening.call,
            speaker=opening.speaker,
            addresses=tuple(addresses),
            numbers=tuple(numbers),
            codes=tuple(Code(code, self.pack.codes.get(code)) for code in codes),
            statuses=find_statuses(scan, parties),
            alarms=read_alarms(scan, speech.spots, self.pack.distress_signs),
            question=is_question(scan),
            gist=_gist(scan, parties, opening),
        )

    def _party(self, label: str) -> Party:
        """Who a speaker label or a radio's alias stands for."""
        message = self.parse(Speech(label.replace(",", " ")))
        size = len(message.scan.tokens)
        party = message.lead or next(iter(message.parties), None)
        if party is None or party.kind in ("everyone", "person"):
            if label.strip().isdecimal():
                return Party("unit", label.strip(), number=label.strip())
            return Party("other", label.strip())
        whole = party.span == (0, size) or party.kind == "dispatch"
        renamed = whole and not (party.guessed and party.community)
        return replace(party, span=(0, 0), name=party.name if renamed else label.strip())

    def _places(self, name: str) -> tuple[Address, ...]:
        """The street in a name such as "Oak Street Command"."""
        return self.parse(
            Speech(name.removesuffix(" Command") + " Street" * (name.count(" ") == 1))
        ).addresses

    def community_of(self, party: Party) -> str | None:
        return self._units.community_of(party)

    def _find_things(self, scan: Scan) -> tuple[list[Party], list[Number], list[Address]]:
        parties = list(find_dispatch_and_everyone(scan, self.pack.dispatch))
        highways = [span for span in find_highways(scan) if scan.is_free(span)]
        types = self._units.types(scan)
        after_type = {
            at: is_plural(scan.word(at - 1))
            for at in types
            if not scan.breaks_before(at) or _number_stands_alone(scan, at)
        }
        numbers = find_numbers(scan, self.pack, after_type, {end - 1 for _, end in highways})
        for number in numbers:
            if number.kind in ("code", "time"):
                scan.take(number.span)
        houses = {number.span: number.text for number in numbers if number.kind == "house"}
        numbers = [  # a street number that is said again is no call sign
            replace(n, kind="label") if n.kind == "plain" and n.text in houses.values() else n
            for n in numbers
        ]
        parties += self._units.crews(scan, types, numbers)
        addresses = find_addresses(scan, houses, highways)
        parties += find_command(scan, addresses)
        parties += self._units.towns(scan, [address.span for address in addresses])
        return sorted(parties, key=lambda party: party.span), numbers, addresses

    def _find_phrases(
        self, scan: Scan, parties: list[Party], numbers: list[Number], addresses: list[Address]
    ) -> None:
        found = _outside_names(scan, addresses, [n.span for n in numbers if n.kind == "code"])

        def add(name: str, span: Span) -> None:
            found.setdefault(name, []).append(span)

        for party in parties:
            for name in _things(party):
                add(name, party.span)
        for address in addresses:
            add("address", address.span)
        for number in numbers:
            names = {
                "code": ("code", number.text, *self._code_means.get(number.text, ())),
                "time": ("time",),
                "house": (),
            }
            for name in names.get(number.kind, ("number",)):
                add(name, number.span)
        size = len(scan.tokens)
        placed = {index for address in addresses for index in range(*address.span)}
        for index in range(size):
            if not (scan.taken[index] or index in placed) and scan.is_unknown(index):
                add("word", (index, index + 1))
                if scan.is_name(index):
                    add("name", (index, index + 1))
        breaks = [(index, index) for index in range(size + 1) if scan.breaks_before(index)]
        found["start"] = found["end"] = breaks
        scan.found = self._lexicon.complete(found, scan.tokens)


def _drop_commas(tokens: list[Token], has_call_signs: bool) -> None:
    """A recogniser puts one wherever the voice dips, even inside a name."""
    for token, following in pairwise(tokens):
        two_numbers = token.number and following.number
        pair = (token.text, following.text)
        one_call_sign = has_call_signs and "10" not in pair and max(map(len, pair)) <= 2
        if token.pause == COMMA and (not two_numbers or one_call_sign):
            token.pause = 0


def _number_stands_alone(scan: Scan, at: int) -> bool:
    """A recogniser's stray comma, as in "Engine, 4."."""
    return (
        at > 0
        and scan.tokens[at - 1].capital
        and scan.word(at).isdigit()
        and scan.breaks_before(at + 1)
    )


def _says_place_twice(scan: Scan, addresses: list[Address], numbers: list[Number]) -> bool:
    # Without capitals a street of everyday words is not found, but its repeat still shows.
    worded = [(n.text, scan.word(n.span[1])) for n in numbers if n.kind == "plain"]
    if "street_type" in scan.found and len(set(worded)) < len(worded):
        return True
    said = [number.text for number in numbers if number.kind != "time"]
    if any(address.number and said.count(address.number) > 1 for address in addresses):
        return True
    return any(one.matches(other) for one, other in combinations(addresses[:8], 2))


def _things(party: Party) -> tuple[str, ...]:
    if party.kind == "command":
        return ("commander",) if party.name == "Command" else ("commander", "named_command")
    if party.kind == "dispatch":
        return ("dispatch_name",)
    if party.kind == "department" and party.name == party.community:
        return ("community", "unit")
    return {"everyone": ("everyone",), "person": ("id_person",)}.get(
        party.kind, ("unit",) if party.is_crew else ()
    )


def _with_callers(scan: Scan, parties: list[Party], opening: Opening) -> list[Party]:
    """Add those that only their place in a call-up shows to be parties."""
    callers = (opening.call.first, opening.call.second) if opening.call else (opening.lead,)
    for party in callers:
        if party and party not in parties and (opening.call or party.is_crew):
            scan.take(party.span)
            parties = sorted([*parties, party], key=lambda each: each.span)
    return parties


def _outside_names(scan: Scan, addresses: list[Address], codes: list[Span]) -> Found:
    """The "fire" of "Mason Fire" is no nature, and the "church" of "Church Street" no building."""
    named = {index for index, taken in enumerate(scan.taken) if taken}
    placed = named.union(*(range(*address.span) for address in addresses))
    found = dict(scan.found)
    for name, spans in scan.found.items() if placed else ():
        if any(start in placed for start, _ in spans) and name not in _PARTS_OF_NAMES:
            # A wrongly found street must not hide part of a call for help.
            inside = named if is_run(name) else placed
            if kept := [s for s in spans if s in codes or not inside.issuperset(range(*s))]:
                found[name] = kept
            else:
                del found[name]
    return found


def _gist(scan: Scan, parties: list[Party], opening: Opening) -> frozenset[str]:
    spans = [span for name in _SMALL_TALK for span in scan.found.get(name, ())]
    if opening.call:
        spans += [span for span, _ in scan.listed("channel")]
    spans += [party.span for party in (*parties, opening.lead) if party]
    idle = {index for span in spans for index in range(*span)}
    skipped = function_words()
    return frozenset(
        stem(token.text)
        for index, token in enumerate(scan.tokens)
        if index not in idle and token.text not in skipped
    )
