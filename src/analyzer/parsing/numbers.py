"""Decides what each run of numbers is: a unit's number, a code, a time, a street number or a count.

"engine two twenty-one ten eight" has one run, 2 21 10 8, and it holds Engine 221 and 10-8.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from analyzer.parsing.phrases import Span
from analyzer.parsing.places import street_at
from analyzer.parsing.scan import Scan
from analyzer.parsing.statuses import STATUSES
from analyzer.protocols.schema import Pack

Kind = Literal["unit", "code", "time", "house", "label", "count", "plain"]

_CLOCK = re.compile(r"([01]?\d|2[0-3]):?[0-5]\d(:\d\d)?")
_BEFORE_A_TIME = frozenset(
    {"at", "until", "till", "around", "about", "by", "since", "approximately"}
)
_AFTER_A_TIME = frozenset({"hours", "hrs", "pm", "oclock"})
_BEFORE_A_CODE = frozenset({"is", "are", "am", "be", "going", "go", "now", "us", "me"})
_BEFORE_A_PLACE = frozenset({"at", "to", "of", "for", "on", "address", "repeating", "again"})
_HALF_DAYS = (("a", "m"), ("p", "m"), ("o", "clock"), ("am", ""))
_LONGEST_UNIT_NUMBER = 4


@dataclass(frozen=True, slots=True)
class Number:
    kind: Kind
    text: str
    span: Span


def find_numbers(
    scan: Scan, pack: Pack, after_type: dict[int, bool], highways: set[int]
) -> list[Number]:
    """`after_type` has the tokens that follow a unit type, and whether that type is a plural."""
    numbers = [
        Number("time", token.text, (index, index + 1))
        for index, token in enumerate(scan.tokens)
        if ":" in token.text and _CLOCK.fullmatch(token.text)
    ]
    for run in _runs(scan, after_type, highways):
        numbers += _Run(scan, pack, run, after_type.get(run[0])).read()
    return sorted(numbers, key=lambda number: number.span)


def _runs(scan: Scan, after_type: dict[int, bool], highways: set[int]) -> Iterator[Span]:
    start = None
    for index, token in enumerate(scan.tokens):
        if not token.number or scan.taken[index] or index in highways:
            continue
        start = index if start is None else start
        more = index + 1 < len(scan.tokens) and scan.tokens[index + 1].number
        more = more and not scan.taken[index + 1] and index - start < 12
        # A recogniser may put a comma or a stop inside a code: "10, 4."
        lone_ten = start == index and token.text == "10" and start not in after_type
        if not more or (token.pause and not (lone_ten and scan.breaks_before(index + 2))):
            yield start, index + 1
            start = None


class _Run:
    def __init__(self, scan: Scan, pack: Pack, span: Span, plural: bool | None) -> None:
        self.scan, self.pack = scan, pack
        self.start, self.end = span
        self.typed = plural is not None
        self.listed = bool(plural) and not pack.call_sign_digits
        self.before = "" if scan.breaks_before(self.start) else scan.word(self.start - 1)

    def read(self) -> list[Number]:
        if not self.typed and (kind := self._whole_kind()):
            return [self._number(kind, self.start, self.end)]
        tail = self._tail()
        end = tail.span[0] if tail else self.end
        return [*self._codes_and_numbers(self.start, end), *([tail] if tail else [])]

    def _digits(self, start: int, end: int) -> str:
        return "".join(token.text for token in self.scan.tokens[start:end])

    def _number(self, kind: Kind, start: int, end: int) -> Number:
        return Number(kind, self._digits(start, end), (start, end))

    def _is_written_code(self, at: int) -> bool:
        tokens = self.scan.tokens
        return at + 1 < self.end and tokens[at].text == "10" and tokens[at + 1].joined

    def _is_call_sign(self, start: int, end: int) -> bool:
        return len(self._digits(start, end)) in self.pack.call_sign_digits

    def _whole_kind(self) -> Kind | None:
        scan, digits = self.scan, self._digits(self.start, self.end)
        after = "" if scan.breaks_before(self.end) else scan.word(self.end)
        clock = bool(_CLOCK.fullmatch(digits))
        if scan.start_of("time_word", self.start) is not None and len(digits) in (3, 4):
            return None if self._is_written_code(self.start) and self.before != "time" else "time"
        if clock and self._signs_off_with_time(digits):
            return "time"
        if clock and (after in _AFTER_A_TIME or (after, scan.word(self.end + 1)) in _HALF_DAYS):
            return "time"
        if self.before and scan.start_of("numbered", self.start) is not None:
            may_be_code = self.before not in ("box", "number")
            return None if may_be_code and self._is_written_code(self.start) else "label"
        if self.before in _BEFORE_A_TIME and clock and not street_at(scan, self.end, True):
            return None if self._is_written_code(self.start) and self._listed(digits) else "time"
        return None

    def _signs_off_with_time(self, digits: str) -> bool:
        """As Dispatch does: "Engine 1 on scene, 1432"."""
        scan = self.scan
        if len(digits) != 4 or self.end < len(scan.tokens) or self._is_written_code(self.start):
            return False
        if digits[0] == "0":
            return True
        after_status = any(scan.start_of(status, self.start) is not None for status in STATUSES)
        named_before = any(token.number for token in scan.tokens[: self.start])
        return (
            after_status
            and (named_before or not self.pack.call_sign_digits)
            and not self._listed(digits)
        )

    def _listed(self, digits: str) -> bool:
        return digits == "104" or (digits[:2] == "10" and f"10-{digits[2:]}" in self.pack.codes)

    def _tail(self) -> Number | None:
        """The end of the run, where the words after it claim that as a count or a street number."""
        scan, start, end = self.scan, self.start, self.end
        if start + self.typed >= end:
            return None
        if scan.follows("measure", end):
            if self._is_written_code(start) and end - start > 2:
                return self._number("count", start + 2, end)
            return self._number("count", end - 1 if self.typed else start, end)
        street = street_at(scan, end, untyped=self._suggests_a_house())
        if street and not scan.follows("command_word", street):
            at = self._house_start()
            return self._number("house", at, end) if at < end else None
        small = len(scan.word(end - 1)) <= 2 and not self._is_call_sign(start, end)
        code = (
            end - start > 1
            and self._code_at(end - 2, end)
            and not (self.typed and end - start == 2)
        )
        if small and not code and scan.follows("counted", end):
            return self._number("count", end - 1, end)
        return None

    def _suggests_a_house(self) -> bool:
        """Whether any name after the run may be taken for a street."""
        start, end = self.start, self.end
        call_sign = self._is_call_sign(start, end)
        if self.before in _BEFORE_A_PLACE:  # but not "Dispatch to 151"
            return not (call_sign and self.scan.start_of("dispatch_word", start - 1) is not None)
        return start > 0 and len(self._digits(start, end)) > 2 and not (self.typed or call_sign)

    def _house_start(self) -> int:
        """A unit's number or a code may come before the street number, in the same run."""
        start, end, last = self.start, self.end, self.scan.tokens[self.end - 1]
        if self.typed:
            return next(
                (i for i in range(start + 1, end) if self._is_call_sign(start, i)), start + 1
            )
        if self._is_written_code(start) and self.before not in _BEFORE_A_PLACE:
            return start + 2
        stands_alone = len(last.text) > 2 and not (last.spoken or last.joined)
        return end - 1 if stands_alone else start

    def _code_at(self, at: int, end: int) -> Number | None:
        words = [token.text for token in self.scan.tokens[at : min(at + 3, end)]]
        digit_by_digit = at + 3 == end and words[0] == "10" and len(words[1] + words[2]) == 2
        if digit_by_digit and self._listed("".join(words)):
            return Number("code", f"10-{words[1]}{words[2]}", (at, end))
        if len(words) > 1 and words[0] == "10" and len(words[1]) <= 2 and int(words[1]):
            return Number("code", f"10-{int(words[1])}", (at, at + 2))
        return self._run_together_code(at)

    def _run_together_code(self, at: int) -> Number | None:
        """ "104" and "1097", told from a call sign by the words round them."""
        scan, word = self.scan, self.scan.word(at)
        if not re.fullmatch(r"10[1-9]\d?", word) or word in self.pack.roster:
            return None
        if at == self.start and self.before in ("from", "to", "send"):
            return None
        if scan.word(at + 1) in ("from", "is", "go") or scan.end_of("dispatch_word", at + 2):
            return None
        predicate = self.before in _BEFORE_A_CODE
        if self._listed(word) or (predicate and len(word) not in self.pack.call_sign_digits):
            return Number("code", f"10-{word[2:]}", (at, at + 1))
        return None

    def _codes_and_numbers(self, start: int, end: int) -> list[Number]:
        for at in range(start, end):
            code = self._code_at(at, end)
            if code and self._may_split(start, at, code.span[1], end):
                rest = self._codes_and_numbers(code.span[1], end)
                return [*self._numbers(start, at), code, *rest]
        return self._numbers(start, end)

    def _may_split(self, start: int, at: int, after: int, end: int) -> bool:
        """Whether what stands before a possible code is a whole number without it."""
        if at == start:
            of_a_group = self.before == "units" and self._listed(self._digits(at, after))
            after_a_type = self.typed and start == self.start and not of_a_group
            return not after_a_type or self._is_written_code(at)
        if self.scan.tokens[at].joined and not self._is_written_code(at):
            return False
        if self._is_written_code(at) or self._is_call_sign(start, at):
            return True
        # In "thirty-four ten ten eight" the first ten belongs to the call sign.
        return after == end or not (self.scan.word(at + 1) == "10" or self.pack.call_sign_digits)

    def _numbers(self, start: int, end: int) -> list[Number]:
        numbers: list[Number] = []
        while start < end:
            stop = start + 1
            while stop < end and self._continues(start, stop):
                stop += 1
            typed = self.typed and start == self.start
            numbers.append(self._number("unit" if typed else "plain", start, stop))
            start = stop
        return numbers

    def _two_is_to(self, start: int) -> bool:
        """As in "Engine 1 2 Dispatch"."""
        called = any(
            self.scan.follows(post, self.end) for post in ("dispatch_word", "command_word")
        )
        return (
            called
            and not self._is_call_sign(start, self.end)
            and not self.scan.tokens[start].spoken
        )

    def _continues(self, start: int, at: int) -> bool:
        previous, token = self.scan.tokens[at - 1 : at + 1]
        size = len(self._digits(start, at + 1))
        if size > max((_LONGEST_UNIT_NUMBER, *self.pack.call_sign_digits)):
            return False
        if token.text == "2" and at + 1 == self.end and self._two_is_to(start):
            return False
        if token.joined or (token.spoken and previous.spoken and not self.listed):
            return True
        pairs = len(previous.text) <= 2 and len(token.text) <= 2 and not self.listed
        whole = len(self._digits(start, self.end))
        return pairs and (whole in self.pack.call_sign_digits or (size == 4 and not self.typed))
