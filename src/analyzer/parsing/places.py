"""Street addresses, and whether two of them are the same place."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from rapidfuzz import fuzz

from analyzer.parsing.phrases import Span, overlaps
from analyzer.parsing.scan import Scan

_LONGEST_NAME = 3
_SOUNDS_ALIKE = 75


@dataclass(frozen=True, slots=True)
class Address:
    text: str
    number: str | None
    street: str  # without its type, so that "Oak St" is "Oak Street"
    span: Span

    def on_street(self, other: "Address") -> bool:
        if self.street.isdigit() or other.street.isdigit():
            return self.street == other.street
        short, long = sorted((self.street, other.street), key=len)
        return fuzz.ratio(short, long) >= _SOUNDS_ALIKE or (len(short) > 2 and short in long)

    def matches(self, other: "Address") -> bool:
        if self.number and other.number:
            same = self.number == other.number
            return same and (self.on_street(other) or len(self.number) > 2)
        return self.on_street(other)


def street_at(scan: Scan, start: int, untyped: bool) -> int | None:
    """The end of a street's name that starts here. With `untyped`, "Main" will do."""
    if scan.breaks_before(start):
        return None
    at = scan.end_of("compass", start) or start
    if end := _highway_end(scan, at) or _highway_end(scan, start):
        return end
    for index in range(start, at + _LONGEST_NAME + 1):
        end = scan.follows("street_type", index) if index > start else None
        if end and (untyped or all(scan.is_proper(i) for i in range(at, index)) or index == at + 1):
            return scan.follows("street_type", end) or end
        if not scan.may_be_name(index) or (index > start and scan.breaks_before(index)):
            break
    if scan.end_of("counted", start) or scan.end_of("measure", start):
        return None
    return at + 1 if untyped and scan.may_be_name(at) and scan.is_proper(at) else None


def _highway_end(scan: Scan, start: int) -> int | None:
    end = scan.end_of("highway", start)
    if end is None and scan.word(start) in ("county", "us", "i"):
        end = start + 1
        lettered = scan.word(start) == "county" and scan.word(end) not in ("a", "i")
        if not (scan.word(end).isdigit() or lettered) or not scan.tokens[start].capital:
            return None
    if end is None or scan.breaks_before(end) or scan.start_of("en_route", end) is not None:
        return None
    token = scan.tokens[end]
    letters = len(token.text) <= 2 and (scan.text[token.start : token.end].isupper() and scan.cased)
    return end + 1 if token.number or letters or len(token.text) == 1 else None


def find_highways(scan: Scan) -> list[Span]:
    """Found before the numbers, because "Highway 10, 4 cars" holds no code."""
    starts = {start for start, _ in scan.found.get("highway", ())}
    starts.update(i for i, token in enumerate(scan.tokens) if token.text in ("county", "i"))
    spans = [(start, end) for start in sorted(starts) if (end := _highway_end(scan, start))]
    return [s for s in spans if not any(o != s and o[0] <= s[0] and s[1] <= o[1] for o in spans)]


def find_addresses(scan: Scan, houses: Mapping[Span, str], highways: list[Span]) -> list[Address]:
    addresses = []
    for (start, at), number in houses.items():
        if end := street_at(scan, at, untyped=True):
            addresses.append(_address(scan, (start, end), at, number))
    for span in (*highways, *_named_streets(scan), *_corners(scan)):
        if not overlaps(span, (address.span for address in addresses)):
            addresses.append(_address(scan, span, span[0], None))
    return sorted(addresses, key=lambda address: address.span)


def _named_streets(scan: Scan) -> Iterator[Span]:
    """Streets with no number, read back from their type."""
    towns = {index for span, _ in scan.listed("town") for index in range(*span)}
    for at, end in sorted(scan.found.get("street_type", ()), reverse=True):
        if scan.breaks_before(at) or not scan.may_be_name(at - 1) or not scan.is_free((at, end)):
            continue
        start = at - 1
        while at - start < _LONGEST_NAME and not scan.breaks_before(start):
            if not (scan.may_be_name(start - 1) and scan.is_proper(start - 1)):
                break
            start -= 1
        if scan.is_proper(at - 1) or at - 1 in towns or scan.word(at) in ("street", "avenue"):
            yield start, end


def _corners(scan: Scan) -> Iterator[Span]:
    """ "at Oxford and Sherman"."""
    for index, token in enumerate(scan.tokens):
        if token.text == "and" and scan.word(index - 2) in ("at", "to", "of"):
            sides = (index - 1, index + 1)
            if all(map(scan.may_be_name, sides)) and any(map(scan.is_name, sides)):
                yield index - 1, index + 2


def _address(scan: Scan, span: Span, street_start: int, number: str | None) -> Address:
    end = span[1]
    if _highway_end(scan, street_start) == end:
        core = range(end - 1, end)
    else:
        compass = scan.end_of("compass", street_start) or street_start
        typed = scan.start_of("street_type", end)
        last = typed if typed is not None and typed > street_start else end
        core = range(compass if compass < last else street_start, last)
    name = scan.title((street_start, end)).replace(" And ", " and ")
    street = "".join(scan.word(index) for index in core)
    return Address(f"{number} {name}" if number else name, number, street, span)
