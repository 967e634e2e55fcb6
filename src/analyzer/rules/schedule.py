"""Something is owed at a time of day, and is judged only where the recording covers that time."""

from collections.abc import Iterable
from datetime import date, datetime, timedelta, tzinfo
from typing import get_args

from analyzer.incidents.turns import Cue
from analyzer.protocols.checks import Schedule, Weekday
from analyzer.protocols.durations import say_duration
from analyzer.records import Finding, Heard
from analyzer.rules.base import Checker, fires

_WEEKDAYS = get_args(Weekday)
_BEGUN_BEFORE_S = 60.0


class ScheduleChecker(Checker[Schedule]):
    def prepare(self) -> None:
        self._zone: tzinfo | None = None
        self._due_at_s = 0.0
        self._settled = False
        self._doubt: str | None = None

    def triggers(self) -> Iterable[str]:
        return (*self.check.expect, *self.check.unless, *self.check.doubt_on, "transmission")

    def _is_the_day(self, day: date) -> bool:
        check = self.check
        on_weekday = check.weekday is None or _WEEKDAYS[day.weekday()] == check.weekday
        return on_weekday and (check.week is None or (day.day + 6) // 7 == check.week)

    def _wait_for_next(self, after_at_s: float) -> None:
        day = datetime.fromtimestamp(after_at_s - self.limit_s, self._zone).date()
        while True:
            due_at_s = datetime.combine(day, self.check.at, self._zone).timestamp()
            if self._is_the_day(day) and due_at_s + self.limit_s > after_at_s:
                break
            day += timedelta(days=1)
        self._due_at_s, self.next_at_s = due_at_s, due_at_s + self.limit_s
        self._settled, self._doubt = False, None

    def hear(self, cue: Cue) -> None:
        check, heard = self.check, cue.turn.heard
        if self._zone is None and heard.time is not None and self._knows_the_day(heard):
            self._zone = heard.time.tzinfo
            self._wait_for_next(heard.at_s)
        if self._zone is None:
            self._credit_undated(cue)
        elif not self._settled and abs(heard.at_s - self._due_at_s) <= self.limit_s:
            if fires(check.expect, cue):
                self.report(cue, "pass", f"The {check.what} was heard.")
            if fires(check.doubt_on, cue):
                self._doubt = "there was incident traffic, which may excuse it"
            self._settled = fires(check.expect, cue) or fires(check.unless, cue)

    def _knows_the_day(self, heard: Heard) -> bool:
        daily = not (self.check.weekday or self.check.week)
        plausible = heard.time is not None and 1970 < heard.time.year < 9000
        return plausible and (daily or heard.clock != "time_of_day")

    def _credit_undated(self, cue: Cue) -> None:
        """With no date, a test at the right hour passes, and a missing one proves nothing."""
        time = cue.turn.heard.time
        if time is not None and fires(self.check.expect, cue):
            due = datetime.combine(time.date(), self.check.at, time.tzinfo)
            if abs((time - due).total_seconds()) <= self.limit_s:
                self.report(cue, "pass", f"The {self.check.what} was heard.")

    def advance(self, now_at_s: float) -> None:
        while self.next_at_s < now_at_s:
            if not self._settled:
                self._judge_silence()
            self._wait_for_next(max(self.next_at_s, now_at_s - 400 * 86400))

    def _paging_channels(self) -> set[str | None]:
        """Those on which a test would be heard."""
        use, channels = self.check.channel_use, self.bench.tracker.channels
        if use is not None:
            return {name for name, channel in channels.items() if channel.use == use}
        return {
            name
            for name, channel in channels.items()
            if name is None
            or channel.use == "dispatch"
            or (channel.has_paged and channel.use != "home")
        }

    def _judge_silence(self) -> None:
        hearing, due_at_s, check = self.bench.hearing, self._due_at_s, self.check
        start_at_s, end_at_s = due_at_s - self.limit_s, due_at_s + self.limit_s
        latest_start_at_s = (
            max(due_at_s - _BEGUN_BEFORE_S, start_at_s)
            if self.limit_s < 1800
            else start_at_s + _BEGUN_BEFORE_S
        )
        channels = {
            c for c in self._paging_channels() if hearing.covers(c, latest_start_at_s, end_at_s)
        }
        if not channels:
            return
        unclear = [turn.id for turn in hearing.unclear(channels, start_at_s, end_at_s)]
        doubt = "unclear traffic in that time may have been it" if unclear else self._doubt
        message = (
            f"No {check.what} was heard within {say_duration(self.limit_s)} of {check.at:%H:%M}."
        )
        self.bench.findings.append(
            Finding(
                key=f"{self.name}::{due_at_s:.0f}",
                rule=self.rule_id,
                verdict="review" if doubt else "violation",
                severity=check.severity or self.rule.severity,
                message=f"{message} Needs review: {doubt}." if doubt else message,
                at_s=due_at_s,
                transmissions=tuple(unclear[:10]),
                unit=self.bench.pack.dispatch,
                section=self.rule.section,
            )
        )
