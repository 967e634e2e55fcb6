"""Raises the alarm when a mayday or a page gets no answer, whatever rules the pack has."""

from collections.abc import Iterator, Sequence
from typing import Any

from analyzer.incidents.turns import Cue
from analyzer.protocols.checks import Deadline
from analyzer.protocols.durations import say_duration
from analyzer.protocols.schema import Rule
from analyzer.records import Alert, Measure, Timer, Verdict, alert_key
from analyzer.rules.base import Bench, Recent
from analyzer.rules.deadline import DeadlineChecker, Duty


class Watchdog(DeadlineChecker):
    """A deadline that alerts and never judges, so it does not wait for proof."""

    def __init__(self, bench: Bench, measure: Measure, limit_s: float, check: Deadline) -> None:
        rule = bench.pack.rule_for(measure)
        self._judged = rule is not None
        if rule is not None and isinstance(own := rule.checks[0], Deadline):
            limit_s = own.limit_s or rule.limit_s or limit_s
            check = check.model_copy(
                update={"limit_when": own.limit_when, "from_end": own.from_end}
            )
        watch = Rule(
            title=check.what, description="", severity="critical", checks=(check,), limit_s=limit_s
        )
        super().__init__(bench, "unanswered", watch, 0, check)
        self._silent: Recent[list[str]] = Recent()

    def expire(self, duty: Duty) -> None:
        cue, turn = duty.cue, duty.cue.turn
        silent = self._silent[turn.id] = [*self._silent.get(turn.id, ()), *filter(None, [cue.unit])]
        within = say_duration(duty.limit_s)
        if cue.kind == "paged":
            reason = f"No answer was heard from {', '.join(silent)} within {within} of the page."
        else:
            reason = f"No answer to the mayday was heard within {within}."
        incident = turn.incident
        self.bench.tracker.alerts.append(
            Alert(
                key=alert_key("unanswered", turn.id),
                kind="unanswered",
                reason=reason,
                at_s=duty.due_at_s,
                transmission=turn.id,
                unit=silent[0] if silent else None,
                location=incident.location if incident else None,
                drill=turn.drill,
                incident=incident.id if incident else None,
            )
        )

    def report(
        self, cue: Cue, verdict: Verdict, message: str, evidence: Sequence[int] = (), **_: Any
    ) -> None:
        pass

    def timers(self) -> Iterator[Timer]:
        return iter(()) if self._judged else super().timers()


def watchdogs(bench: Bench) -> list[Watchdog]:
    page = Deadline(
        check="deadline",
        after=("paged",),
        expect=("page_acknowledged",),
        unless=("cancelled",),
        same="assignment",
        what="acknowledgement of the page",
        done="Acknowledged",
    )
    mayday = Deadline(
        check="deadline",
        after=("mayday_declared",),
        expect=("mayday_answered",),
        unless=("mayday_ended",),
        same="emergency",
        from_end=True,
        what="answer to the mayday",
        done="Answered",
    )
    limits = bench.pack.unanswered
    return [
        Watchdog(bench, "page_to_ack", limits.page_s, page),
        Watchdog(bench, "mayday_to_answer", limits.mayday_s, mayday),
    ]
