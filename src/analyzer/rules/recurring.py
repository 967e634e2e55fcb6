"""Something is owed again and again: at set marks, or within a limit of the last time."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from analyzer.incidents.turns import Cue
from analyzer.protocols.checks import Recurring
from analyzer.protocols.durations import say_duration
from analyzer.records import Timer
from analyzer.rules.base import Checker, Recent, fires, keys_of

_GONE_QUIET_S = 45 * 60.0  # an incident that ended unannounced owes nothing more


@dataclass(slots=True)
class _Clock:
    cue: Cue
    origins_at_s: list[float]  # the procedure may allow the count to start at either of two events
    owed: bool
    count: int = 0
    off_mark: list[int] = field(default_factory=list)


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
            clock = self._clocks.get(key)
            if fires(check.after, cue) and key not in self._stopped:
                if clock is None:
                    clock = self._clocks[key] = _Clock(cue, [cue.turn.at_s], not check.only_once)
                elif (
                    check.marks_s
                    and (not clock.owed or not clock.count)
                    and len(clock.origins_at_s) < 3
                ):
                    clock.origins_at_s.append(cue.turn.at_s)
                    clock.count = 0
            if fires(check.until, cue):
                self._clocks.pop(key, None)
                self._stopped[key] = True
            elif clock is not None:
                clock.owed = clock.owed or fires(check.only_once, cue)
                if fires(check.expect, cue) and cue.turn is not clock.cue.turn:
                    self._meet(clock, cue)
                self.next_at_s = min(self.next_at_s, self._due_at_s(clock))

    def _meet(self, clock: _Clock, cue: Cue) -> None:
        at_s, what = cue.turn.at_s, self.check.what
        if not self.check.marks_s:
            since_s = at_s - clock.origins_at_s[0]
            if since_s > self.check.grace_s:  # not the rest of the last report
                self._report(clock, True, f"A {what} was given after {say_duration(since_s)}.", cue)
            clock.origins_at_s = [at_s]
            return
        mark_s = self._mark_s(clock)
        origins = [o for o in clock.origins_at_s if abs(at_s - o - mark_s) <= self.check.grace_s]
        if origins:
            clock.origins_at_s = origins[:1]
            self._report(clock, True, f"The {what} at {say_duration(mark_s)} was given.", cue)
        else:
            clock.off_mark = [*clock.off_mark[-3:], cue.turn.id]

    def _report(self, clock: _Clock, met: bool, message: str, cue: Cue | None) -> None:
        occasion, due_at_s = f"#{clock.count + 1}", self._due_at_s(clock)
        if met and cue is not None:
            self.report(
                clock.cue, "pass", message, [cue.turn.id], at_s=cue.turn.at_s, occasion=occasion
            )
        elif clock.owed:
            window_s = 2 * self.check.grace_s if self.check.marks_s else self.limit_s
            doubt, unclear = self.doubt_of_silence(
                clock.cue, self.check.same, due_at_s - window_s, due_at_s
            )
            evidence = [*clock.off_mark, *unclear]
            self.report(
                clock.cue,
                "violation",
                message,
                evidence,
                doubt=doubt,
                at_s=due_at_s,
                occasion=occasion,
            )
        clock.count, clock.off_mark = clock.count + 1, []

    def advance(self, now_at_s: float) -> None:
        for key, clock in list(self._clocks.items()):
            while (due_at_s := self._due_at_s(clock)) < now_at_s:
                incident, mark = clock.cue.turn.incident, say_duration(self._mark_s(clock))
                if incident is None or due_at_s - incident.last_at_s > _GONE_QUIET_S:
                    del self._clocks[key]
                    break
                when = f"at {mark} into the incident" if self.check.marks_s else f"for {mark}"
                self._report(clock, False, f"No {self.check.what} was heard {when}.", None)
                if not self.check.marks_s:
                    clock.origins_at_s = [due_at_s - self.check.grace_s]
        self.next_at_s = min(map(self._due_at_s, self._clocks.values()), default=float("inf"))

    def timers(self) -> Iterator[Timer]:
        for clock in self._clocks.values():
            if clock.owed:
                origin, mark_s, turn = clock.origins_at_s[0], self._mark_s(clock), clock.cue.turn
                label = self.check.what.capitalize()
                label += f" at {say_duration(mark_s)}" if self.check.marks_s else ""
                incident = turn.incident.id if turn.incident else None
                yield Timer(
                    self.rule_id,
                    label,
                    origin,
                    origin + mark_s,
                    self.answerable(clock.cue),
                    incident,
                )
