"""Everything that the words of one transmission say, before the turns round it are considered."""

from collections.abc import Sequence
from dataclasses import dataclass

from analyzer.parsing.alarms import Alarms
from analyzer.parsing.callups import CallUp
from analyzer.parsing.mood import is_stated
from analyzer.parsing.numbers import Number
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Span
from analyzer.parsing.places import Address
from analyzer.parsing.scan import Scan
from analyzer.parsing.statuses import StatusReport
from analyzer.records import Code, Mark, MarkKind


@dataclass(frozen=True, slots=True)
class Message:
    scan: Scan
    facts: frozenset[str]  # the names of the phrases and things found in it
    parties: tuple[Party, ...]
    lead: Party | None
    call: CallUp | None
    speaker: Party | None  # where the words leave no doubt
    addresses: tuple[Address, ...]
    numbers: tuple[Number, ...]
    codes: tuple[Code, ...]
    statuses: tuple[StatusReport, ...]
    alarms: Alarms
    question: bool
    gist: frozenset[str]  # stems of the words that carry meaning, without names and courtesies

    @property
    def crews(self) -> list[Party]:
        return [party for party in self.parties if party.is_crew]

    @property
    def has_body(self) -> bool:
        """Whether it says more than names, "go ahead" and "copy"."""
        return bool(self.gist or self.statuses)

    def spans(self, name: str) -> list[Span]:
        return self.scan.found.get(name, [])

    def states(self, phrase: str) -> bool:
        """Whether the phrase is there as a fact: not asked, denied or planned."""
        return phrase in self.facts and any(is_stated(self.scan, s) for s in self.spans(phrase))

    def words(self, span: Span) -> str:
        tokens = self.scan.tokens[span[0] : span[1]]
        return self.scan.text[tokens[0].start : tokens[-1].end] if tokens else ""

    def words_for(self, name: str) -> str | None:
        """The first and longest words that give a phrase."""
        return next(map(self.words, self.scan.in_order(name)), None)

    def confidence(self, span: Span | None = None) -> float:
        """Of the least sure word."""
        tokens = self.scan.tokens[slice(*span)] if span else self.scan.tokens
        return min((token.confidence for token in tokens), default=1.0)

    def marks(self) -> tuple[Mark, ...]:
        tokens = self.scan.tokens
        candidates: tuple[tuple[MarkKind, Sequence[Span]], ...] = (
            ("alarm", self.alarms.spans),
            ("unit", [crew.span for crew in self.crews]),
            ("code", self.spans("code")),
            ("address", [address.span for address in self.addresses]),
        )
        marks: list[Mark] = []
        marked: set[int] = set()
        for kind, spans in candidates:
            for start, end in spans:
                if marked.isdisjoint(range(start, end)):
                    marked.update(range(start, end))
                    marks.append(Mark(kind, tokens[start].start, tokens[end - 1].end))
        return tuple(sorted(marks, key=lambda mark: mark.start))
