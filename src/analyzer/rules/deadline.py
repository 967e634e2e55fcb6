"""After one event, another must follow in time."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass

from analyzer.incidents.turns import Cue, Turn
from analyzer.protocols.checks import Deadline
from analyzer.protocols.durations import say_duration
from analyzer.records import Timer
from analyzer.rules.base import Checker, fires, holds, incident_id, keys_of

_LATE_FOR_S = 30 * 60.0  # after this, an answer is no longer taken for a late one
_CALL_UP_S = 20.0
_MINUTE_S = 60.0
_SLOW_WORDS_PER_S = 2.3


@dataclass(slots=True)
class Duty:
    cue: Cue
    from_at_s: float
    limit_s: float
    grace_s: float

    @property
    def due_at_s(self) -> float:
        return self.from_at_s + self.limit_s + self.grace_s

    def is_met_in_time(self, turn: Turn) -> bool:
        """A unit that called up in time is not late for having waited for its go-ahead."""
        called_at_s = turn.exchange.at_s if turn.exchange and turn.by_caller else turn.at_s
        waited = turn.at_s - called_at_s <= _CALL_UP_S and called_at_s > self.from_at_s
        return (called_at_s if waited else turn.at_s) <= self.due_at_s


def _latest_end_at_s(turn: Turn) -> float:
    """A typed line has only an estimated end, so allow for a slow speaker."""
    heard = turn.heard
    spoken_s = 0 if turn.recognised else len(heard.speech.text.split()) / _SLOW_WORDS_PER_S
    return max(heard.end_at_s, heard.at_s + spoken_s)


def _doubt_of(duty: Duty, late_s: float | None) -> str | None:
    """Whether the duty arose at all, and when. A late answer shows that it did."""
    turn = duty.cue.turn
    if turn.doubtful and late_s is None:
        return "the opening transmission was not clearly heard"
    close = duty.limit_s < 2 * _MINUTE_S if late_s is None else late_s <= _MINUTE_S
    return "the times are only approximate" if turn.heard.clock == "approximate" and close else None


class DeadlineChecker(Checker[Deadline]):
    def prepare(self) -> None:
        self._open: dict[Hashable, Duty] = {}
        self._missed: dict[Hashable, Duty] = {}  # a late answer still changes the finding

    def triggers(self) -> Iterable[str]:
        return (*self.check.after, *self.check.expect, *self.check.unless, *self.check.ends_on)

    def hear(self, cue: Cue) -> None:
        check = self.check
        for key in keys_of(cue, check.same):
            if (key not in self._open or "continued" in cue.facts) and fires(check.after, cue):
                self._begin(key, cue)
            if key not in self._open and key not in self._missed:
                continue
            if fires(check.expect, cue):
                self._meet(key, cue)
            elif fires(check.unless, cue):
                self._open.pop(key, None)
                self._missed.pop(key, None)
            elif key in self._open and fires(check.ends_on, cue):
                self._lose_the_chance(self._open.pop(key), cue)

    def _lose_the_chance(self, duty: Duty, ending: Cue) -> None:
        if ending.turn.at_s - duty.from_at_s > self.check.excused_within_s:
            self._fail(duty, f"No {self.check.what} was heard.", ending.turn.at_s, ending)

    def _begin(self, key: Hashable, cue: Cue) -> None:
        """Start the clock, or move its start to the end of a page that went on after a breath."""
        check, earlier = self.check, self._open.get(key)
        if earlier and not check.from_end:
            return
        longer_s = (limit for when, limit in check.limit_when.items() if holds([when], cue.facts))
        duty = self._open[key] = Duty(
            cue=earlier.cue if earlier else cue,
            from_at_s=_latest_end_at_s(cue.turn) if check.from_end else cue.turn.at_s,
            limit_s=max(longer_s, default=self.limit_s),
            grace_s=check.grace_s,
        )
        self._missed.pop(key, None)
        self.next_at_s = min(self.next_at_s, duty.due_at_s)

    def _meet(self, key: Hashable, cue: Cue) -> None:
        duty, turn = self._open.pop(key, None) or self._missed.pop(key), cue.turn
        done = f"{self.check.done} after {say_duration(turn.at_s - duty.from_at_s)}"
        if turn is duty.cue.turn:
            self.report(duty.cue, "pass", f"{self.check.done}.")
        elif duty.is_met_in_time(turn):
            self.report(duty.cue, "pass", f"{done}.", [turn.id])
        elif turn.at_s - duty.due_at_s <= _LATE_FOR_S:
            limit = say_duration(duty.limit_s)
            self._fail(duty, f"{done}; the limit is {limit}.", duty.due_at_s, cue)

    def advance(self, now_at_s: float) -> None:
        oldest_at_s = now_at_s - _LATE_FOR_S
        self._missed = {k: duty for k, duty in self._missed.items() if duty.due_at_s >= oldest_at_s}
        for key, duty in [item for item in self._open.items() if item[1].due_at_s < now_at_s]:
            self._missed[key] = self._open.pop(key)
            self.expire(duty)
        self.next_at_s = min((duty.due_at_s for duty in self._open.values()), default=float("inf"))

    def expire(self, duty: Duty) -> None:
        message = f"No {self.check.what} was heard within {say_duration(duty.limit_s)}."
        self._fail(duty, message, duty.due_at_s, None)

    def _fail(self, duty: Duty, message: str, until_at_s: float, closing: Cue | None) -> None:
        cue = duty.cue
        doubt, unclear = self.doubt_of_silence(cue, self.check.same, cue.turn.at_s, until_at_s)
        late_s = closing.turn.at_s - duty.due_at_s if closing else None
        message = f"{cue.note}. {message}" if cue.note else message
        evidence = [*unclear, *([closing.turn.id] if closing else [])]
        self.report(cue, "violation", message, evidence, doubt=doubt or _doubt_of(duty, late_s))

    def finish(self) -> None:
        for duty in self._open.values():
            if "mismatch" in duty.cue.facts and duty.cue.note:  # the wrong words were heard anyway
                doubt = "the recording ends before a correction was due"
                self.report(duty.cue, "violation", f"{duty.cue.note}.", doubt=doubt)
        self._open.clear()

    def timers(self) -> Iterator[Timer]:
        what = self.check.what
        for duty in self._open.values():
            yield Timer(
                rule=self.rule_id,
                label=what[:1].upper() + what[1:],
                from_at_s=duty.from_at_s,
                due_at_s=duty.from_at_s + duty.limit_s,
                unit=duty.cue.unit or self.answerable(duty.cue),
                incident=incident_id(duty.cue),
            )
