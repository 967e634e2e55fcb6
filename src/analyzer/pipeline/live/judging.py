"""Judging live traffic in time order, and running the timers.

The rules' clock goes only as far as everything before it is known: never past a transmission that
is still being spoken or is waiting for its words. So no timer runs out on an answer that was given.
Whatever must wait its turn gets a glance, so that no alert waits with it.
"""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from threading import Event

import sqlalchemy as sa

from analyzer.pipeline import judging as stored
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.feeds import Feed
from analyzer.pipeline.live.rulings import RunningEngine, glance
from analyzer.pipeline.live.siren import Siren
from analyzer.pipeline.outcome import load_outcome
from analyzer.records import Judgement, Reading, Timer
from analyzer.store import tables
from analyzer.store.coverage import load_coverage
from analyzer.store.judgements import save_judgement, withdraw
from analyzer.store.live_backlog import Entry, dequeue, load_entries
from analyzer.store.recordings import Stretch, find_recordings
from analyzer.store.traffic import Transmission, find_transmission, load_transmissions, mark_copies

_TICK_S = 0.5
_MOST_A_STEP = 500
_REDO_REST = 4  # judging again may take a fifth of the time


class Judging:
    def __init__(self, desk: Desk, siren: Siren, feeds: Sequence[Feed]) -> None:
        self.timers: tuple[Timer, ...] = ()
        self.has_caught_up = False  # with sources that have all ended
        self._desk = desk
        self._siren = siren
        self._feeds = feeds
        self._engine = RunningEngine(desk)
        self._started_at_s = time.time()
        self._redo_from_at_s = self._started_at_s  # which is how open maydays and timers resume
        self._rested_s = 0.0
        self._glanced: set[Entry] = set()
        self._shown: set[int] = set()

    def run(self, finished: Event) -> None:
        while not finished.is_set():
            self._desk.to_judge.wait(_TICK_S)
            self._desk.to_judge.clear()
            self.step()
        if self.has_caught_up:  # or timers would run out on answers left in the backlog
            self._conclude(self._engine.finish(), ())

    def step(self) -> None:
        self._sound_buttons()
        # Asked before the backlog is read, so that nothing can slip in between the two.
        settled_at_s = min(feed.settled_at_s for feed in self._feeds)
        with self._desk.store.read() as db:
            entries = sorted(load_entries(db), key=lambda each: (each.at_s, each.transmission))
        bygone = [each for each in entries if each.ready and self._is_bygone(each)]
        current = [each for each in entries if not self._is_bygone(each)]
        until_at_s = self._horizon(settled_at_s, current)
        due = [each for each in current if each.ready and each.at_s < until_at_s]
        judged = set(due if self._advance(due, until_at_s) else ())
        if bygone and self._is_rested():
            judged.update(self._judge_bygone(bygone[:_MOST_A_STEP]))
        self._glance_at([each for each in entries if each not in judged])
        self.timers = self._engine.timers()
        self.has_caught_up = math.isinf(settled_at_s) and len(judged) == len(entries)

    def _is_bygone(self, entry: Entry) -> bool:
        """Too old for the running engine, or left over from a run under another pack."""
        now_at_s = self._engine.now_at_s if self._engine.now_at_s > 0 else self._started_at_s
        return entry.timeline != self._desk.timeline or entry.at_s < now_at_s - stored.REACH_S

    def _horizon(self, settled_at_s: float, current: Sequence[Entry]) -> float:
        if math.isinf(settled_at_s):  # every source has ended
            ends = [feed.end_at_s for feed in self._feeds] + [each.at_s + 0.01 for each in current]
            settled_at_s = max(self._engine.now_at_s, self._started_at_s, *ends)
        waiting = (
            each.at_s for n, each in enumerate(current) if not each.ready or n > _MOST_A_STEP
        )
        return min(settled_at_s, next(waiting, math.inf))

    def _advance(self, due: Sequence[Entry], until_at_s: float) -> bool:
        """False while the engine must wait, for late traffic's words or to be rebuilt."""
        engine = self._engine
        if until_at_s < engine.now_at_s:
            return False
        since_at_s = engine.now_at_s if engine.now_at_s > 0 else until_at_s
        with self._desk.store.read() as db:
            traffic = _load(db, due)
            spans = load_coverage(db, Stretch(self._desk.timeline, since_at_s, until_at_s))
        self._redo_from_at_s = min(self._redo_from_at_s, engine.overtaken_at_s(traffic, spans))
        if math.isinf(self._redo_from_at_s):
            self._conclude(engine.judge(traffic, spans, until_at_s), traffic)
        elif self._is_rested():
            with self._resting_after():
                self._redo(traffic, until_at_s)
        else:
            return False
        return True

    def _redo(self, news: Sequence[Transmission], until_at_s: float) -> None:
        """Build the engine again from the store, and keep what it now concludes differently."""
        timeline, from_at_s = self._desk.timeline, min(self._redo_from_at_s, until_at_s)
        with self._desk.store.read() as db:
            kept = stored.widened(db, Stretch(timeline, from_at_s, until_at_s))
            context = replace(stored.widened(db, kept), to_at_s=until_at_s)
            kept = replace(kept, to_at_s=until_at_s)
            waiting = {each.transmission for each in load_entries(db)}
            waiting -= {each.heard.id for each in news}
            found = load_transmissions(db, context.holds(tables.transmissions))
            traffic = [each for each in found if each.heard.id not in waiting]
            spans = stored.coverage_within(db, context)
            before = stored.stored_judgement(db, kept, traffic)
        self._engine, self._redo_from_at_s = RunningEngine(self._desk), math.inf
        inside = [each for each in traffic if each.heard.at_s >= kept.from_at_s]
        after = stored.restricted(self._engine.judge(traffic, spans, until_at_s), kept, inside)
        with self._desk.store.write() as db:
            withdraw(db, timeline, stored.missing_from(after, before))
            mark_copies(db, inside, self._engine.copies)
        self._conclude(_changes(after, before, {each.heard.id for each in news}), news)

    def _conclude(self, judgement: Judgement, traffic: Sequence[Transmission]) -> None:
        """Alarms first: if we are killed before the rest is stored, it is all done again."""
        if judgement == Judgement() and not traffic:
            return
        desk = self._desk
        for alert in judgement.alerts:
            self._siren.declare(alert)
        readings = {reading.transmission: reading for reading in judgement.readings}
        read = [readings.get(each.heard.id) or Reading(each.heard.id) for each in traffic]
        self._siren.settle(read)
        with desk.store.write() as db:
            save_judgement(db, desk.timeline, desk.pack_id, replace(judgement, alerts=()))
            mark_copies(db, traffic, self._engine.copies)
            dequeue(db, [each.heard.id for each in traffic])
        for each, reading in zip(traffic, read, strict=True):
            self._show(each, reading, is_copy=each.heard.id in self._engine.copies)
        for finding in judgement.findings:
            desk.observer.finding(finding)

    def _judge_bygone(self, entries: Sequence[Entry]) -> Sequence[Entry]:
        """As `analyze` would. They still raise the alarm: a recorder's clock may be wrong."""
        store, ids = self._desk.store, {entry.transmission for entry in entries}
        with self._resting_after():
            with store.read() as db:
                own = {each.recording_id for each in _load(db, entries)}
                recordings = find_recordings(db, tables.recordings.c.id.in_(own))
                known = set(load_outcome(db, recordings).findings)
            stored.rejudge_around(store, recordings)
            with store.read() as db:
                outcome, traffic = load_outcome(db, recordings), _load(db, entries)
        for alert in outcome.alerts:
            if alert.transmission in ids:
                self._siren.declare(alert)
        self._siren.settle([each.reading for each in traffic])
        with store.write() as db:
            dequeue(db, ids)
        for each in traffic:
            self._show(each, each.reading, is_copy=each.duplicate_of is not None)
        for finding in outcome.findings:
            if finding not in known:
                self._desk.observer.finding(finding)
        if entries[-1].at_s > self._engine.now_at_s - 3 * stored.REACH_S:
            self._redo_from_at_s = min(self._redo_from_at_s, time.time())
        return entries

    def _glance_at(self, entries: Sequence[Entry]) -> None:
        self._glanced.intersection_update(entries)
        self._shown.intersection_update(entry.transmission for entry in entries)
        # An urgent transmission's lead-up is urgent too, and may have announced a drill.
        unheard_at_s = next((e.at_s for e in entries if e.urgent and not e.heard), math.inf)
        for entry in entries:
            if not entry.heard or entry in self._glanced or self._desk.is_hurried(entry.at_s):
                continue
            if entry.urgent and unheard_at_s < entry.at_s:
                continue
            self._glanced.add(entry)
            with self._desk.store.read() as db:
                this = find_transmission(db, entry.transmission)
            if this:
                reading, alerts = glance(self._desk, this)
                for alert in alerts:
                    self._siren.declare(alert)
                if entry.ready:
                    self._siren.settle([reading])
                    self._show(this, reading, is_copy=False)

    def _sound_buttons(self) -> None:
        """An emergency button needs no words, so it does not wait for them."""
        while not self._desk.buttons.empty():
            with self._desk.store.read() as db:
                pressed = find_transmission(db, self._desk.buttons.get())
            if pressed:
                for alert in glance(self._desk, pressed)[1]:
                    self._siren.suspect(alert)

    def _show(self, transmission: Transmission, reading: Reading, is_copy: bool) -> None:
        if not is_copy and transmission.heard.id not in self._shown:
            self._shown.add(transmission.heard.id)
            self._desk.observer.transmission(transmission.heard, reading)

    def _is_rested(self) -> bool:
        return time.monotonic() >= self._rested_s or self._desk.stopping.is_set()

    @contextmanager
    def _resting_after(self) -> Iterator[None]:
        began_s = time.monotonic()
        yield
        self._rested_s = time.monotonic() + _REDO_REST * (time.monotonic() - began_s)


def _load(db: sa.Connection, entries: Sequence[Entry]) -> list[Transmission]:
    ids = [entry.transmission for entry in entries]
    return load_transmissions(db, tables.transmissions.c.id.in_(ids)) if ids else []


def _changes(after: Judgement, before: Judgement, news: set[int]) -> Judgement:
    """What differs from the store, and all that concerns the transmissions that are new."""
    known = {*before.readings, *before.findings, *before.alerts}
    return Judgement(
        tuple(each for each in after.readings if each not in known or each.transmission in news),
        tuple(each for each in after.findings if each not in known),
        tuple(each for each in after.alerts if each not in known or each.transmission in news),
        after.incidents,
    )
