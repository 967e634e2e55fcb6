"""A transmission must, or must not, be put a certain way."""

from collections.abc import Iterable

from analyzer.incidents.turns import SURE_WORD, Cue
from analyzer.protocols.checks import Wording
from analyzer.protocols.durations import say_duration
from analyzer.protocols.terms import read_trigger
from analyzer.rules.base import UNCLEAR_WORDS, Checker, Recent, fires, holds, keys_of

Fault = tuple[str, bool]
"""What to add to the finding, and whether it may come from a mishearing."""


class WordingChecker(Checker[Wording]):
    def prepare(self) -> None:
        self._judged: Recent[bool] = Recent()

    def triggers(self) -> Iterable[str]:
        return self.check.on

    def hear(self, cue: Cue) -> None:
        check = self.check
        if not fires(check.on, cue) or self._is_judged(cue):
            return
        if fault := self._forbidden(cue) or self._lacking(cue) or self._too_long(cue):
            detail, unsure = fault
            doubt = UNCLEAR_WORDS if unsure else cue.doubt
            self.report(cue, "violation", f"{check.fault} {detail}".strip(), doubt=doubt)
        elif not check.credit or holds(check.credit, cue.facts):
            self.report(cue, "pass", check.fine)

    def _is_judged(self, cue: Cue) -> bool:
        keys = keys_of(cue, self.check.once_per) if self.check.once_per else ()
        judged = any(key in self._judged for key in keys)
        for key in keys:
            self._judged[key] = True
        return judged

    def _forbidden(self, cue: Cue) -> Fault | None:
        turn, message = cue.turn, cue.turn.message
        broken = [t for t in map(read_trigger, self.check.forbid) if t.holds(cue.facts)]
        if not broken:
            return None
        spans = [span for name in sorted(broken[0].wanted) for span in message.spans(name)]
        if not spans:
            return "", turn.shaky
        # Where the fault is in certain words, only those need to have been clearly heard.
        clearest = max(spans, key=message.confidence)
        unsure = turn.heard.speech.doubtful or message.confidence(clearest) < SURE_WORD
        return f'It was "{message.words(clearest)}".', unsure

    def _lacking(self, cue: Cue) -> Fault | None:
        if not self.check.require or holds(self.check.require, cue.facts):
            return None
        detail = f'It was "{cue.note}".' if cue.note else ""
        # An odd word may hide a missing one, but cannot change the order of two names.
        unsure = cue.turn.doubtful if cue.kind == "call_up" else cue.turn.shaky
        return detail, unsure or "words_unsure" in cue.facts

    def _too_long(self, cue: Cue) -> Fault | None:
        lasted_s = cue.turn.heard.end_at_s - cue.turn.at_s
        if not self.check.too_long or lasted_s <= self.limit_s:
            return None
        lasted, limit = say_duration(lasted_s), say_duration(self.limit_s)
        return f"It lasted {lasted}; the limit is {limit}.", cue.turn.doubtful
