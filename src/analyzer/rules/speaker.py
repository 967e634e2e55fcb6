"""Only some may say a thing, or may speak at all while something lasts."""

from collections.abc import Hashable, Iterable

from analyzer.incidents.turns import Cue
from analyzer.parsing.parties import Party
from analyzer.protocols.checks import Speaker
from analyzer.protocols.schema import Rule
from analyzer.rules.base import Bench, Checker, Recent, fires, holds, keys_of

_LONGEST_S = 30 * 60.0  # a stretch that nobody ends is judged after this


def _is_whole(name: Party | None) -> bool:
    """Whether a recognised name is complete and exact enough to blame."""
    return name is not None and name.number is not None and not (name.guessed or name.loose)


class SpeakerChecker(Checker[Speaker]):
    def __init__(self, bench: Bench, rule_id: str, rule: Rule, index: int, check: Speaker) -> None:
        super().__init__(bench, rule_id, rule, index, check)
        self._unbroken: dict[Hashable, Cue] = {}
        self._lasting: Recent[Cue] = Recent()

    def triggers(self) -> Iterable[str]:
        return (*self.check.on, *self.check.after, *self.check.until)

    def hear(self, cue: Cue) -> None:
        check, keys = self.check, keys_of(cue, self.check.same)
        for key in keys:
            if fires(check.after, cue):
                self._lasting[key] = self._unbroken[key] = cue
                self.next_at_s = min(self.next_at_s, cue.turn.at_s + _LONGEST_S)
            elif fires(check.until, cue):
                self._lasting.pop(key, None)
                self._credit(key, cue)
        if not fires(check.on, cue):
            return
        allowed = holds(check.allow, cue.facts)
        if not check.after:
            self.report(cue, "pass", check.fine) if allowed else self._fault(cue, ())
        elif not allowed and (broken := [key for key in keys if key in self._lasting]):
            self._intrude(cue, broken)

    def _intrude(self, cue: Cue, keys: list[Hashable]) -> None:
        turn = cue.turn
        if turn.sender is None and not turn.message.statuses:
            return  # most likely the caller or Command, in words that name nobody
        cue.evidence = (self._lasting[keys[0]].turn.id,)
        if self._fault(cue, keys):
            for key in keys:
                self._unbroken.pop(key, None)
                self.bench.tracker.emergencies.note_talked_over(key, turn.id)
        cue.evidence = ()

    def _fault(self, cue: Cue, keys: Iterable[Hashable]) -> bool:
        """Report it, and return whether it is beyond doubt."""
        turn = cue.turn
        doubt = cue.doubt
        if turn.sender_unsure:
            doubt = "who was speaking is a guess"
        elif "perhaps_at_scene" in cue.facts and not self.check.after and "message" in cue.facts:
            doubt = "the unit may not have been at that incident"
        elif turn.doubtful or (
            turn.recognised and turn.basis == "words" and not _is_whole(turn.sender)
        ):
            doubt = "the words were not clearly heard"
        self.report(cue, "violation", self.check.fault, doubt=doubt)
        return doubt is None

    def _credit(self, key: Hashable, ending: Cue | None) -> None:
        if opening := self._unbroken.pop(key, None):
            self.report(
                opening,
                "pass",
                self.check.fine,
                [ending.turn.id] if ending else [],
                occasion="#kept",
            )

    def advance(self, now_at_s: float) -> None:
        for key, cue in list(self._unbroken.items()):
            if cue.turn.at_s + _LONGEST_S < now_at_s:
                self._credit(key, None)
        starts = (cue.turn.at_s for cue in self._unbroken.values())
        self.next_at_s = min(starts, default=float("inf")) + _LONGEST_S

    def finish(self) -> None:
        for key in list(self._unbroken):
            self._credit(key, None)
