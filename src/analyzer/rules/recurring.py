"""Something is owed again and again: at set marks, or within a limit of the last time."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from analyzer.incidents.turns import Cue, Turn
from analyzer.protocols.checks import Recurring
from analyzer.protocols.durations import say_duration
from analyzer.records import Timer
from analyzer.rules.base import Checker, Recent, fires, incident_id, keys_of

_GONE_QUIET_S = 45 * 60.0  # an incident that ended unannounced owes nothing more


@dataclass(slots=True)
class _Clock:
    cue: Cue
    origins_at_s: list[float]  # the procedure may allow the count to start at either of two events
    owed: bool
    count: int = 0
    off_mark: list[int] = field(default_factory=list)  # heard, but too far from any mark

    @property
    def occasion(self) -> str:
        return f"#{self.count + 1}"

    def move_on(self) -> None:
        self.count, self.off_mark = self.count + 1, []


class RecurringChecker(Checker[Recurring]):
    def prepare(self) -> None:
        self._clocks: dict[Hashable, _Clock] = {}
        self._stopped: Recent[bool] = Recent()

    def triggers(self) -> Iterable[str]:
        return (*self.check.after, *self.check.expect, *self.check.until, *self.check.only_once)

    def _mark_s(self, clock: _Clock) -> float:
        marks_s = self.check.marks_s
        if not marks_s:
            return self.limit_s
        beyond = max(clock.count + 1 - len(marks_s), 0)
        return marks_s[min(clock.count, len(marks_s) - 1)] + beyond * self.limit_s

    def _due_at_s(self, clock: _Clock) -> float:
        return clock.origins_at_s[-1] + self._mark_s(clock) + self.check.grace_s

    def hear(self, cue: Cue) -> None:
        check = self.check
        for key in keys_of(cue, check.same):
            if fires(check.until, cue):
                self._clocks.pop(key, None)
                self._stopped[key] = True
            elif fires(check.after, cue) and key not in self._stopped:
                self._start(key, cue)
            if (clock := self._clocks.get(key)) is None:
                continue
            clock.owed = clock.owed or fires(check.only_once, cue)
            if fires(check.expect, cue) and cue.turn is not clock.cue.turn:
                (self._meet_mark if check.marks_s else self._meet_limit)(clock, cue.turn)
            self.next_at_s = min(self.next_at_s, self._due_at_s(clock))

    def _start(self, key: Hashable, cue: Cue) -> None:
        clock = self._clocks.get(key)
        if clock is None:
            self._clocks[key] = _Clock(cue, [cue.turn.at_s], owed=not self.check.only_once)
        elif self.check.marks_s and not (clock.owed and clock.count):
            clock.origins_at_s, clock.count = [clock.origins_at_s[0], cue.turn.at_s], 0

    def _meet_limit(self, clock: _Clock, turn: Turn) -> None:
        since_s = turn.at_s - clock.origins_at_s[0]
        if since_s > self.check.grace_s:  # not just the rest of the last report
            self._pass(clock, turn, f"A {self.check.what} was given after {say_duration(since_s)}.")
        clock.origins_at_s = [turn.at_s]

    def _meet_mark(self, clock: _Clock, turn: Turn) -> None:
        mark_s, grace_s = self._mark_s(clock), self.check.grace_s
        on_time = [at_s for at_s in clock.origins_at_s if abs(turn.at_s - at_s - mark_s) <= grace_s]
        if on_time:
            clock.origins_at_s = on_time[:1]
            self._pass(clock, turn, f"The {self.check.what} at {say_duration(mark_s)} was given.")
        else:
            clock.off_mark = [*clock.off_mark[-3:], turn.id]

    def _pass(self, clock: _Clock, turn: Turn, message: str) -> None:
        self.report(clock.cue, "pass", message, [turn.id], at_s=turn.at_s, occasion=clock.occasion)
        clock.move_on()

    def _miss(self, clock: _Clock) -> None:
        check, cue, due_at_s = self.check, clock.cue, self._due_at_s(clock)
        if clock.owed:
            mark = say_duration(self._mark_s(clock))
            when = f"at {mark} into the incident" if check.marks_s else f"for {mark}"
            window_s = 2 * check.grace_s if check.marks_s else self.limit_s
            doubt, unclear = self.doubt_of_silence(cue, check.same, due_at_s - window_s, due_at_s)
            self.report(
                cue,
                "violation",
                f"No {check.what} was heard {when}.",
                [*clock.off_mark, *unclear],
                doubt=doubt,
                at_s=due_at_s,
                occasion=clock.occasion,
            )
        clock.move_on()
        if not check.marks_s:
            clock.origins_at_s = [due_at_s - check.grace_s]

    def advance(self, now_at_s: float) -> None:
        for key, clock in list(self._clocks.items()):
            incident = clock.cue.turn.incident
            while (due_at_s := self._due_at_s(clock)) < now_at_s:
                if incident is None or due_at_s - incident.last_at_s > _GONE_QUIET_S:
                    del self._clocks[key]
                    break
                self._miss(clock)
        self.next_at_s = min(map(self._due_at_s, self._clocks.values()), default=float("inf"))

    def timers(self) -> Iterator[Timer]:
        what = self.check.what
        for clock in (each for each in self._clocks.values() if each.owed):
            from_at_s, mark_s = clock.origins_at_s[0], self._mark_s(clock)
            mark = f" at {say_duration(mark_s)}" if self.check.marks_s else ""
            yield Timer(
                rule=self.rule_id,
                label=what[:1].upper() + what[1:] + mark,
                from_at_s=from_at_s,
                due_at_s=from_at_s + mark_s,
                unit=self.answerable(clock.cue),
                incident=incident_id(clock.cue),
            )
