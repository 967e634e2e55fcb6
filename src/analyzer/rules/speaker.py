"""Only some may say a thing, or may speak at all while something lasts."""

from collections.abc import Hashable, Iterable
from dataclasses import replace

from analyzer.incidents.emergency import MAY_BE_OVER
from analyzer.incidents.turns import Cue
from analyzer.protocols.checks import Speaker
from analyzer.rules.base import (
    GUESSED_SENDER,
    UNCLEAR_WORDS,
    Checker,
    Recent,
    fires,
    holds,
    keys_of,
)

_LONGEST_S = 30 * 60.0  # a stretch that nobody ends is judged after this


class SpeakerChecker(Checker[Speaker]):
    def prepare(self) -> None:
        self._lasting: Recent[int] = Recent()  # the transmission that began each stretch
        self._unbroken: dict[Hashable, Cue] = {}

    def triggers(self) -> Iterable[str]:
        return (*self.check.on, *self.check.after, *self.check.until)

    def hear(self, cue: Cue) -> None:
        check = self.check
        if check.after:
            self._hear_stretch(cue)
        elif fires(check.on, cue) and holds(check.allow, cue.facts):
            self.report(cue, "pass", check.fine)
        elif fires(check.on, cue):
            doubt = _doubt_of_speaker(cue) or _doubt_of_place(cue)
            self.report(cue, "violation", check.fault, doubt=doubt)

    def _hear_stretch(self, cue: Cue) -> None:
        check, keys = self.check, keys_of(cue, self.check.same)
        for key in keys:
            if fires(check.after, cue):
                self._lasting[key], self._unbroken[key] = cue.turn.id, cue
                self.next_at_s = min(self.next_at_s, cue.turn.at_s + _LONGEST_S)
            elif fires(check.until, cue):
                self._lasting.pop(key, None)
                self._credit(key, cue)
        broken = [key for key in keys if key in self._lasting]
        if broken and fires(check.on, cue) and not holds(check.allow, cue.facts):
            self._intrude(cue, broken)

    def _intrude(self, cue: Cue, keys: list[Hashable]) -> None:
        turn = cue.turn
        doubt = _doubt_of_speaker(cue) or (MAY_BE_OVER if "perhaps_over" in cue.facts else None)
        if turn.sender is None and not turn.message.statuses:
            return  # most likely the caller or Command, in words that name nobody
        intrusion = replace(cue, evidence=(self._lasting[keys[0]],))
        self.report(intrusion, "violation", self.check.fault, doubt=doubt)
        for key in () if doubt else keys:
            self._unbroken.pop(key, None)
            self.bench.tracker.emergencies.note_talked_over(key, turn.id)

    def _credit(self, key: Hashable, ending: Cue | None) -> None:
        if opening := self._unbroken.pop(key, None):
            evidence = [ending.turn.id] if ending else []
            self.report(opening, "pass", self.check.fine, evidence, occasion="#kept")

    def advance(self, now_at_s: float) -> None:
        for key, cue in list(self._unbroken.items()):
            if cue.turn.at_s + _LONGEST_S < now_at_s:
                self._credit(key, None)
        starts = (cue.turn.at_s for cue in self._unbroken.values())
        self.next_at_s = min(starts, default=float("inf")) + _LONGEST_S

    def finish(self) -> None:
        for key in list(self._unbroken):
            self._credit(key, None)


def _doubt_of_speaker(cue: Cue) -> str | None:
    turn, sender = cue.turn, cue.turn.sender
    if sender is None or turn.sender_unsure:
        return GUESSED_SENDER
    exact = sender.number is not None and not (sender.guessed or sender.loose)
    misheard = turn.recognised and turn.basis == "words" and not exact
    return UNCLEAR_WORDS if turn.doubtful or misheard else cue.doubt


def _doubt_of_place(cue: Cue) -> str | None:
    unplaced = cue.kind == "message" and "perhaps_at_scene" in cue.facts
    return "the unit may not have been at that incident" if unplaced else None
