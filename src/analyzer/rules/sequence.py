"""One event may come only after another."""

from collections.abc import Iterable

from analyzer.incidents.turns import Cue
from analyzer.protocols.checks import Sequence
from analyzer.rules.base import UNCLEAR_WORDS, Checker, Recent, fires, keys_of


class SequenceChecker(Checker[Sequence]):
    def prepare(self) -> None:
        self._listening_since: Recent[tuple[float, int]] = Recent()
        self._needed: Recent[int] = Recent()
        self._judged: Recent[bool] = Recent()

    def triggers(self) -> Iterable[str]:
        return (*self.check.on, *self.check.needs, *self.check.since)

    def hear(self, cue: Cue) -> None:
        check, turn = self.check, cue.turn
        keys = keys_of(cue, check.same)
        if fires(check.since, cue):
            for key in keys or keys_of(cue, "incident"):
                if key not in self._listening_since:
                    self._listening_since[key] = (turn.at_s, turn.id)
        for key in keys:
            if fires(check.needs, cue):
                self._needed[key] = turn.id
            if fires(check.on, cue) and key not in self._judged:
                self._judged[key] = True
                self._judge(cue, key)

    def _judge(self, cue: Cue, key: object) -> None:
        check = self.check
        if key in self._needed:
            self.report(
                cue, "pass", f"{check.step} followed the {check.what}.", [self._needed[key]]
            )
            return
        starts = (self._listening_since.get(each) for each in (*keys_of(cue, "incident"), key))
        if start := next(filter(None, starts), None):
            doubt, unclear = self.doubt_of_silence(cue, check.same, start[0], cue.turn.at_s)
            doubt = doubt or (UNCLEAR_WORDS if cue.turn.doubtful else None)
            message = f"{check.step} was reported with no {check.what} before it."
            self.report(cue, "violation", message, [start[1], *unclear], doubt=doubt)
