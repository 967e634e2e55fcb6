"""The rules, run over live traffic: one engine that is kept going, and quick looks beside it."""

import math
from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import replace

import sqlalchemy as sa

from analyzer.pipeline.duplicates import find_duplicates
from analyzer.pipeline.judging import REACH_S
from analyzer.pipeline.live.desk import Desk
from analyzer.records import Alert, Coverage, Heard, Judgement, Reading, Timer
from analyzer.rules.engine import Engine, merge
from analyzer.store.coverage import CALL_JOIN_S
from analyzer.store.tables import transmissions
from analyzer.store.traffic import Transmission, load_transmissions

_COPY_WITHIN_S = 180.0
_NEIGHBOURS = 8
_NEIGHBOURS_WITHIN_S = 300.0
_MOST_DRILL_TRAFFIC = 200


class RunningEngine:
    """An engine, and what must be remembered to tell when its conclusions need making again."""

    def __init__(self, desk: Desk) -> None:
        self.now_at_s = -math.inf
        self.copies: dict[int, int] = {}  # among the traffic last judged
        self._desk = desk
        self._engine = Engine(desk.pack)
        self._recent: deque[Transmission] = deque()
        self._covered_at_s: dict[str | None, float] = {}
        self._doubts_at_s: deque[float] = deque()  # when a timer ran out with a verdict of review

    def timers(self) -> tuple[Timer, ...]:
        return self._engine.timers()

    def overtaken_at_s(self, traffic: Sequence[Transmission], spans: Iterable[Coverage]) -> float:
        """The earliest moment already judged that this news bears on; infinity if there is none."""
        late = [each.heard.at_s for each in traffic if each.heard.at_s < self.now_at_s]
        if traffic and not late:
            copies = find_duplicates([*self._recent, *traffic])
            late = [each.heard.at_s for each in self._recent if each.heard.id in copies]
        # A recorder's next call shows that it was running all through the silence before it.
        for span in spans:
            from_at_s = max(span.from_at_s, self._covered_at_s.get(span.channel, math.inf))
            late += [at_s for at_s in self._doubts_at_s if from_at_s < at_s <= span.to_at_s]
        return min(late, default=math.inf)

    def judge(
        self, traffic: Sequence[Transmission], spans: Iterable[Coverage], until_at_s: float
    ) -> Judgement:
        """Feed traffic that is in time order, and let the timers run up to the given moment."""
        for span in spans:
            self._engine.cover(span)
            self._covered_at_s[span.channel] = span.to_at_s
        self.copies = find_duplicates([*self._recent, *traffic]) if traffic else {}
        originals = [each for each in traffic if each.heard.id not in self.copies]
        fed = [self._feed(each.heard) for each in originals]
        in_silence = self._engine.advance(until_at_s)
        self.now_at_s = until_at_s
        self._recent += originals
        if any(finding.verdict == "review" for finding in in_silence.findings):
            self._doubts_at_s.append(until_at_s)
        while self._recent and self._recent[0].heard.end_at_s < until_at_s - _COPY_WITHIN_S:
            self._recent.popleft()
        while self._doubts_at_s and self._doubts_at_s[0] < until_at_s - CALL_JOIN_S:
            self._doubts_at_s.popleft()
        return merge([*fed, in_silence])

    def finish(self) -> Judgement:
        return self._engine.finish()

    def _feed(self, heard: Heard) -> Judgement:
        try:
            return self._engine.feed(heard)
        except Exception as error:
            # Dying of it would be for ever, since a restart judges the same traffic again.
            self._desk.observer.warn(f"Transmission {heard.id} could not be judged: {error!r}")
            return Judgement()


def glance(desk: Desk, this: Transmission) -> tuple[Reading, list[Alert]]:
    """What a transmission seems to mean, for one that must wait its turn with the real engine."""
    with desk.store.read() as db:
        before = _lead_up(db, this)
    judgement = RunningEngine(desk).judge(
        [*before, replace(this, envelope=None)], (), this.heard.at_s
    )
    own = this.heard.id
    reading = next((each for each in judgement.readings if each.transmission == own), Reading(own))
    # Incidents are numbered by their first transmission, which may lie outside this glance.
    alerts = [replace(each, incident=None) for each in judgement.alerts if each.transmission == own]
    return replace(reading, incident=None), alerts


def _lead_up(db: sa.Connection, this: Transmission) -> list[Transmission]:
    """The last few turns on its channel, and any drill that may still be running there."""
    stored, at_s = transmissions.c, this.heard.at_s
    earlier = (
        sa.select(stored.id)
        .where(stored.timeline == this.timeline, stored.at_s < at_s, stored.duplicate_of.is_(None))
        .where(stored.channel.is_not_distinct_from(this.heard.channel))
        .order_by(stored.at_s.desc())
    )
    turns = earlier.where(stored.at_s > at_s - _NEIGHBOURS_WITHIN_S).limit(_NEIGHBOURS)
    ids = set(db.scalars(turns))
    drill = earlier.where(stored.drill, stored.at_s > at_s - REACH_S).limit(_MOST_DRILL_TRAFFIC)
    if drilled := list(db.scalars(drill)):
        # With what followed its last transmission, which may have ended it.
        last_at_s = db.scalar(sa.select(stored.at_s).where(stored.id == drilled[0]))
        after = earlier.where(stored.at_s > last_at_s).order_by(None).order_by(stored.at_s)
        ids.update(drilled, db.scalars(after.limit(_NEIGHBOURS)))
    return load_transmissions(db, stored.id.in_(ids))
