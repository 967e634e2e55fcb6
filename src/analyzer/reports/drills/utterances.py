"""One transmission of an attempt, and whether its words meet a drill's conditions."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from analyzer.parsing.message import Message
from analyzer.parsing.mood import is_denied
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Span
from analyzer.parsing.readback import shares_meaning
from analyzer.protocols.schema import Pack
from analyzer.protocols.terms import read_trigger
from analyzer.records import Heard

_QUOTE_REACH = 5  # words either side of a match, within its clause


@dataclass(frozen=True, slots=True)
class Utterance:
    heard: Heard  # its id is its place in the attempt
    message: Message
    pack: Pack
    sender: Party | None  # by a label, a radio's id or its own words; never by whose turn it was

    def meets(self, conditions: Iterable[str], answering: "Utterance | None" = None) -> list[Span]:
        """The words that meet any of the conditions, in the order said. None means not met."""
        spans: set[Span] = set()
        for condition in map(read_trigger, conditions):
            wanted = {term: self._spans(term, answering) for term in condition.wanted}
            unwanted = (self._spans(term, answering) for term in condition.unwanted)
            if all(wanted.values()) and not any(unwanted):
                spans.update(wanted.get(condition.first) or wanted[min(wanted)])
        return sorted(spans, key=lambda span: (span[0], -span[1]))

    def quote(self, span: Span) -> str:
        scan = self.message.scan
        start, end = span
        while span[0] - start < _QUOTE_REACH and not scan.breaks_before(start):
            start -= 1
        while end - span[1] < _QUOTE_REACH and not scan.breaks_before(end):
            end += 1
        if start == end:
            return ""
        first, last = scan.tokens[start].start, scan.tokens[end - 1].end
        # Out to whole words, since "I'm" is two tokens.
        chunks = (c for c in re.finditer(r"\S+", scan.text) if c.end() > first and c.start() < last)
        return " ".join(chunk[0] for chunk in chunks).rstrip(",;:.")

    def _spans(self, term: str, answering: "Utterance | None") -> list[Span]:
        message = self.message
        alarms, whole = message.alarms, [(0, len(message.scan.tokens))]
        match term:
            case "triple_call":
                said = message.spans("mayday")
                return [(said[0][0], said[-1][1])] if alarms.times_said >= 3 else []
            case "mayday_call":
                called = alarms.mayday == "call"
                return (message.spans("mayday") or [(0, 0)]) if called else []
            case "emergency_call":
                called = alarms.emergency_traffic
                return (message.spans("emergency_traffic") or [(0, 0)]) if called else []
            case "question":
                return whole if message.question else []
            case "repeats":
                if not answering or answering.heard.id >= self.heard.id:
                    return []
                return whole if shares_meaning(answering.message, message) else []
        report, _, field = term.partition(".")
        givers = self.pack.reports.get(report, {}).get(field, (term,))
        spans = (span for giver in givers for span in message.spans(giver))
        return [span for span in spans if not is_denied(message.scan, span)]
