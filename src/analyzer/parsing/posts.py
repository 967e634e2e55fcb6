"""Finds the parties that are posts and not units: Dispatch, Command, sectors, and everyone."""

from collections.abc import Iterator

from rapidfuzz import fuzz

from analyzer.parsing.communities import NEAR_MISS, sound
from analyzer.parsing.parties import EVERYONE, Party, PartyKind
from analyzer.parsing.phrases import Span
from analyzer.parsing.places import Address
from analyzer.parsing.scan import Scan

RESCUE_TEAM = "RIT"

_LONGEST_NAME = 3
_BEFORE_A_NAME = frozenset({"from", "is", "be", "has", "have", "establishing", "assuming"})
_VERBS_OF_COMMAND = frozenset(
    {"establish", "establishes", "assume", "assumes", "takes", "taking", "declares", "transfer"}
    | {"terminate", "terminates", "pass", "passed", "giving", "ending", "up", "mobile", "assumed"}
)


def _longest_first(scan: Scan, phrase: str) -> list[Span]:
    return sorted(scan.found.get(phrase, ()), key=lambda span: (span[0] - span[1], span))


def find_dispatch_and_everyone(scan: Scan, dispatch: str) -> Iterator[Party]:
    """These go before the numbers, because "Division 104" holds neither a unit nor a code."""
    for span in _longest_first(scan, "dispatch_word") or _sounds_like(scan, dispatch):
        one_word = span[1] == span[0] + 1
        before, after = scan.word(span[0] - 1), scan.word(span[1])
        verb = before in ("of", "please", "you") or after in ("an", "another")
        if scan.is_free(span) and not (one_word and verb):
            scan.take(span)
            yield Party("dispatch", dispatch, span)
    for span in _longest_first(scan, "everyone"):
        if scan.is_free(span):
            scan.take(span)
            yield Party("everyone", EVERYONE.name, span)


def _sounds_like(scan: Scan, dispatch: str) -> list[Span]:
    """A near miss of the dispatch centre's name, at either end of a call-up."""
    size, name = len(scan.tokens), sound("".join(dispatch.lower().split()))
    ends = (1, 2, 3)
    spans = [(0, end) for end in ends if scan.word(end) in ("from", "to")]
    spans += [(size - n, size) for n in ends if scan.word(size - n - 1) in ("from", "to")]
    for start, end in spans:
        heard = "".join(scan.word(index) for index in range(start, end))
        odd = any(map(scan.is_unknown, range(start, end))) and scan.word(end - 1) != "command"
        if odd and len(name) > 3 and fuzz.ratio(sound(heard), name) >= NEAR_MISS:
            return [(start, end)]
    return []


def find_command(scan: Scan, addresses: list[Address]) -> Iterator[Party]:
    for at, end in _longest_first(scan, "command_word"):
        if scan.is_free((at, end)) and scan.word(end) not in ("post", "vehicle"):
            start = _name_start(scan, at, addresses)
            scan.take((start, end))
            yield Party("command", f"{scan.title((start, at))} Command".strip(), (start, end))


def _is_one_name(scan: Scan, start: int, at: int) -> bool:
    """Tells the stray comma of "from Oak Street, Command" from "to Oak Street, Command copies"."""
    if not scan.breaks_before(at) or start == 0 or scan.word(start - 1) in _BEFORE_A_NAME:
        return True
    after_a_party = scan.taken[start - 1] or (
        scan.word(start - 1) == "to" and scan.taken[start - 2]
    )
    return after_a_party and scan.breaks_before(at + 1)


def _name_start(scan: Scan, at: int, addresses: list[Address]) -> int:
    for address in addresses:
        start, end = address.span
        is_a_street = end == at and not address.number and scan.is_free(address.span)
        if is_a_street and _is_one_name(scan, start, at):
            return start
    if scan.word(at - 2) == "from" and scan.may_be_name(at - 1) and scan.breaks_before(at + 1):
        return at - 1
    start = at
    while at - start < _LONGEST_NAME and not scan.breaks_before(start):
        if not scan.may_be_name(start - 1) or scan.word(start - 1) in _VERBS_OF_COMMAND:
            break
        if start < at and not scan.is_proper(start - 1):
            break
        start -= 1
    return start


def sector_at(scan: Scan, start: int) -> Party | None:
    """A post such as "Interior", or a first name: everyday words, unless in a call-up."""
    kinds: dict[str, PartyKind] = {
        "rescue_team": "sector",
        "sector": "sector",
        "first_name": "person",
    }
    for phrase, kind in kinds.items():
        if (end := scan.end_of(phrase, start)) and scan.is_free((start, end)):
            name = RESCUE_TEAM if phrase == "rescue_team" else scan.title((start, end))
            return Party(kind, name, (start, end))
    return None
