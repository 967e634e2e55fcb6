"""A transmission must, or must not, be put a certain way."""

from collections.abc import Iterable

from analyzer.incidents.turns import SURE_WORD, Cue
from analyzer.protocols.checks import Wording
from analyzer.protocols.durations import say_duration
from analyzer.protocols.terms import read_trigger
from analyzer.rules.base import UNCLEAR_WORDS, Checker, Recent, fires, holds, keys_of


class WordingChecker(Checker[Wording]):
    def prepare(self) -> None:
        self._judged: Recent[bool] = Recent()

    def triggers(self) -> Iterable[str]:
        return self.check.on

    def hear(self, cue: Cue) -> None:
        check, turn = self.check, cue.turn
        if not fires(check.on, cue):
            return
        if check.once_per and (keys := keys_of(cue, check.once_per)):
            if keys[0] in self._judged:
                return
            self._judged[keys[0]] = True
        lasted_s = turn.heard.end_at_s - turn.at_s
        if holds(check.forbid, cue.facts):
            self._forbidden(cue)
        elif check.require and not holds(check.require, cue.facts):
            unsure = turn.shaky or "words_unsure" in cue.facts
            heard_as = f' It was "{cue.note}".' if cue.note else ""
            self.report(
                cue,
                "violation",
                check.fault + heard_as,
                doubt=UNCLEAR_WORDS if unsure else cue.doubt,
            )
        elif check.too_long and lasted_s > self.limit_s:
            lasted = (
                f"It lasted {say_duration(lasted_s)}; the limit is {say_duration(self.limit_s)}."
            )
            doubt = "it may be several transmissions run together" if turn.doubtful else None
            self.report(cue, "violation", f"{check.fault} {lasted}", doubt=doubt)
        elif not check.credit or holds(check.credit, cue.facts):
            self.report(cue, "pass", check.fine)

    def _forbidden(self, cue: Cue) -> None:
        """Where the fault is in certain words, only those need to have been clearly heard."""
        turn, message = cue.turn, cue.turn.message
        triggers = (t for t in map(read_trigger, self.check.forbid) if t.holds(cue.facts))
        spans = [
            span
            for trigger in triggers
            for name in sorted(trigger.wanted)
            for span in message.spans(name)
        ]
        if spans:
            clearest = max(spans, key=message.confidence)
            unsure = turn.heard.speech.doubtful or message.confidence(clearest) < SURE_WORD
            fault = f'{self.check.fault} It was "{message.words(clearest)}".'
            self.report(cue, "violation", fault, doubt=UNCLEAR_WORDS if unsure else cue.doubt)
        else:
            self.report(
                cue, "violation", self.check.fault, doubt=UNCLEAR_WORDS if turn.shaky else cue.doubt
            )
