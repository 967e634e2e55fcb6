"""Judges traffic against a pack. The same engine serves live, recorded and drill audio.

Heard -> parser -> tracker -> cues -> the checks of each rule -> findings
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from analyzer.incidents.tracker import Tracker
from analyzer.protocols.schema import Pack
from analyzer.protocols.terms import read_trigger
from analyzer.records import Coverage, Heard, Judgement, Reading, Timer
from analyzer.rules.base import Bench, Checker
from analyzer.rules.contents import ContentsChecker
from analyzer.rules.deadline import DeadlineChecker
from analyzer.rules.recurring import RecurringChecker
from analyzer.rules.schedule import ScheduleChecker
from analyzer.rules.sequence import SequenceChecker
from analyzer.rules.speaker import SpeakerChecker
from analyzer.rules.unanswered import watchdogs
from analyzer.rules.wording import WordingChecker

_CHECKERS: dict[str, type[Checker[Any]]] = {
    "deadline": DeadlineChecker,
    "recurring": RecurringChecker,
    "contents": ContentsChecker,
    "wording": WordingChecker,
    "sequence": SequenceChecker,
    "speaker": SpeakerChecker,
    "schedule": ScheduleChecker,
}


class Engine:
    """Each call returns what is new or changed; a record replaces the last with its key or id."""

    def __init__(self, pack: Pack) -> None:
        self._bench = Bench(pack, Tracker(pack))
        self._checkers: list[Checker[Any]] = [
            _CHECKERS[check.check](self._bench, rule_id, rule, index, check)
            for rule_id, rule in pack.rules.items()
            for index, check in enumerate(rule.checks)
        ]
        self._checkers += watchdogs(self._bench)
        self._listeners: dict[str, list[Checker[Any]]] = defaultdict(list)
        for checker in self._checkers:
            for event in {read_trigger(trigger).first for trigger in checker.triggers()}:
                self._listeners[event].append(checker)

    def cover(self, coverage: Coverage) -> None:
        """Say what was recorded. Call it before the `feed` or `advance` that passes that time."""
        self._bench.hearing.cover(coverage)

    def feed(self, heard: Heard) -> Judgement:
        self._settle(heard.at_s)
        turn, reading = self._bench.tracker.follow(heard)
        self._bench.hearing.hear(turn)
        for cue in turn.cues:
            for checker in self._listeners.get(cue.kind, ()):
                checker.hear(cue)
        return self._collect(reading)

    def advance(self, now_at_s: float) -> Judgement:
        """Let timers fire in silence."""
        self._settle(now_at_s)
        return self._collect()

    def finish(self) -> Judgement:
        """The recording is over. A deadline that had not run out by then gives no finding."""
        self._settle(self._bench.hearing.end_at_s)
        for checker in self._checkers:
            checker.finish()
        return self._collect()

    def timers(self) -> tuple[Timer, ...]:
        """What is owed and not yet heard, the soonest first."""
        running = (timer for checker in self._checkers for timer in checker.timers())
        return tuple(sorted(running, key=lambda timer: timer.due_at_s))

    def _settle(self, now_at_s: float) -> None:
        for checker in self._checkers:
            if checker.next_at_s < now_at_s:
                checker.advance(now_at_s)

    def _collect(self, *readings: Reading) -> Judgement:
        bench, tracker = self._bench, self._bench.tracker
        findings = {finding.key: finding for finding in bench.findings}
        alerts = {alert.key: alert for alert in tracker.alerts}
        bench.findings.clear()
        tracker.alerts.clear()
        return Judgement(
            readings, tuple(findings.values()), tuple(alerts.values()), tracker.take_changed()
        )


def merge(judgements: Iterable[Judgement]) -> Judgement:
    """The last word on everything, in time order."""
    readings, findings, alerts, incidents = {}, {}, {}, {}
    for judgement in judgements:
        readings.update({reading.transmission: reading for reading in judgement.readings})
        findings.update({finding.key: finding for finding in judgement.findings})
        alerts.update({alert.key: alert for alert in judgement.alerts})
        incidents.update({incident.id: incident for incident in judgement.incidents})
    return Judgement(
        tuple(readings.values()),
        tuple(sorted(findings.values(), key=lambda finding: (finding.at_s, finding.key))),
        tuple(sorted(alerts.values(), key=lambda alert: (alert.at_s, alert.key))),
        tuple(incidents.values()),
    )


def judge(pack: Pack, heard: Iterable[Heard], coverage: Iterable[Coverage]) -> Judgement:
    """A whole timeline at once. `heard` is in time order."""
    engine = Engine(pack)
    for stretch in coverage:
        engine.cover(stretch)

    def steps() -> Iterable[Judgement]:
        yield from map(engine.feed, heard)
        yield engine.finish()

    return merge(steps())
