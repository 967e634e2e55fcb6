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

_STATEMENT_WORDS = 4  # that carry meaning, apart from names and courtesies
_QUOTE_REACH = 6
_PAUSES = ",;:.!?"


@dataclass(frozen=True, slots=True)
class Utterance:
    heard: Heard  # its id is its place in the attempt
    message: Message
    pack: Pack
    sender: Party | None  # by a label, a radio's id or its own words; never by whose turn it was

    @property
    def whole(self) -> Span:
        return 0, len(self.message.scan.tokens)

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
        """The words of the span, and a few either side as far as the punctuation."""
        tokens = self.message.scan.tokens[slice(*span)]
        if not tokens:
            return ""
        words = list(re.finditer(r"\S+", self.message.scan.text))
        first = start = sum(word.end() <= tokens[0].start for word in words)
        last = end = sum(word.start() < tokens[-1].end for word in words) - 1
        while start > max(0, first - _QUOTE_REACH) and words[start - 1][0][-1] not in _PAUSES:
            start -= 1
        while end < min(len(words) - 1, last + _QUOTE_REACH) and words[end][0][-1] not in _PAUSES:
            end += 1
        return " ".join(word[0] for word in words[start : end + 1]).rstrip(",;:.")

    def _spans(self, term: str, answering: "Utterance | None") -> list[Span]:
        message = self.message
        alarms, whole = message.alarms, [self.whole]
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
            case "statement":
                return whole if len(message.gist) >= _STATEMENT_WORDS else []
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
