"""Raising alarms, whichever thread has the news."""

import time
from collections.abc import Sequence
from dataclasses import replace
from threading import Lock

import sqlalchemy as sa

from analyzer.alerts.outbox import Courier
from analyzer.alerts.raising import is_graver, queue_pages, raise_alarm, release_pages
from analyzer.pipeline.duplicates import find_duplicates
from analyzer.pipeline.live.desk import Desk
from analyzer.records import Alert, Judgement, Reading, Speech, alert_key
from analyzer.store.judgements import save_judgement
from analyzer.store.live_alarms import (
    MAYDAYS,
    UNACKNOWLEDGED,
    Alarm,
    alarms,
    load_alarms,
    lock_alarm,
    save_alarm,
)
from analyzer.store.tables import transmissions
from analyzer.store.traffic import Transmission, find_transmission, load_transmissions

PAGE_HOLD_S = 10.0
"""The longest that a page waits for the words, which may say that it is a drill."""

SAME_MAYDAY_S = 120.0
"""A mayday called again on its channel within this time belongs to the same alarm."""

_HURRIED_HOLD_S = 3600.0
_COPY_WITHIN_S = 120.0
_FLAP_HOLD_S = 60.0


class Siren:
    def __init__(self, desk: Desk, couriers: Sequence[Courier]) -> None:
        self._desk = desk
        self._couriers = couriers
        self._receivers = [courier.receiver.id for courier in couriers]
        self._lock = Lock()  # so that the observer sees an alarm's changes in their order

    def suspect(self, alert: Alert, *, page_now: bool = False) -> None:
        """An alert from the sound alone. It never overrules what the words have said."""
        hold_s = 0.0 if page_now else PAGE_HOLD_S
        if self._desk.is_hurried(alert.at_s):
            hold_s = _HURRIED_HOLD_S
        with self._lock:
            with self._desk.store.write() as db:
                alert, channel = _placed(db, alert)
                known = lock_alarm(db, alert.key)
                if known and (known.alert.drill or not is_graver(alert, known.alert)):
                    return
                alarm = self._raise(db, alert, channel, hold_s)
            self._announce(alarm)

    def declare(self, alert: Alert) -> None:
        """An alert from the rules."""
        with self._lock:
            with self._desk.store.write() as db:
                alert, channel = _placed(db, alert)
                alarm = self._raise(db, alert, channel, 0.0)
                release_pages(db, alert.key)
            self._announce(alarm)

    def sound_again(self, key: str) -> None:
        """A mayday is being called again: by a crew that got no answer, or by another."""
        with self._lock:
            with self._desk.store.write() as db:
                if not (known := lock_alarm(db, key)):
                    return
                reason = 'By the sound, "mayday" was called again on this channel.'
                alert = replace(known.alert, kind="mayday", reason=reason)
                alarm = self._revise(db, known.reopened(alert), PAGE_HOLD_S)
                if known.alert.kind != "mayday":
                    self._put_on_record(db, alert)
            self._announce(alarm)

    def settle(self, readings: Sequence[Reading]) -> None:
        """The rules have read these. An alarm that they did not take up stays, and now pages."""
        drills = {reading.transmission: reading.drill for reading in readings}
        if not drills:
            return
        with self._desk.store.read() as db:
            among = alarms.c.transmission.between(min(drills), max(drills))
            raised = [each.alert for each in load_alarms(db, among)]
        for alert in raised:
            if alert.transmission in drills and not alert.drill:
                self.declare(replace(alert, drill=drills[alert.transmission]))
        for reading in readings:
            if reading.priority == "mayday" and not reading.drill:
                self._sound_if_silent(reading)

    def _sound_if_silent(self, call: Reading) -> None:
        """To the rules, a crew that calls again is the same mayday, so they raise nothing.

        The spotter does, but a restart or a quick transcriber can keep it from the call.
        """
        with self._desk.store.read() as db:
            found = find_transmission(db, call.transmission)
            if not found:  # its recording has just been removed
                return
            heard = found.heard
            near = sa.select(transmissions.c.id).where(
                transmissions.c.at_s.between(heard.at_s - SAME_MAYDAY_S, heard.at_s + SAME_MAYDAY_S)
            )
            raised = load_alarms(db, *maydays_on(heard.channel), alarms.c.transmission.in_(near))
        # A false alarm does not stand for a call that came after it.
        if any(not each.false_alarm or each.alert.at_s >= heard.at_s for each in raised):
            return
        key, reason = alert_key("mayday", heard.id), "A mayday was called again."
        self.declare(Alert(key, "mayday", reason, heard.at_s, heard.id, call.sender))

    def feed_down(self, name: str, cause: str) -> None:
        """A feed that keeps dropping keeps one alarm, until somebody acknowledges it."""
        now_at_s = time.time()
        key = f"feed_down:{name}:{now_at_s:.3f}"
        alert = Alert(key, "feed_down", f"Nothing is being heard from it: {cause}.", now_at_s)
        with self._lock:
            with self._desk.store.write() as db:
                alarm: Alarm | None
                if known := _feed_alarm(db, name, UNACKNOWLEDGED):
                    if not known.recovered_at_s:
                        return
                    again = replace(known, alert=replace(alert, key=known.alert.key))
                    alarm = self._revise(db, replace(again, recovered_at_s=None), _FLAP_HOLD_S)
                else:
                    alarm = self._raise(db, alert, name, 0.0)
            self._announce(alarm)

    def feed_up(self, name: str) -> None:
        with self._lock:
            with self._desk.store.write() as db:
                known = _feed_alarm(db, name, alarms.c.recovered_at_s.is_(None))
                if not known:
                    return
                reason = f"It was down for {time.time() - known.alert.at_s:.0f} s."
                back = replace(known.alert, reason=reason)
                flapping = known.revision > 2 and known.needs_attention
                known = replace(known, alert=back, recovered_at_s=time.time())
                alarm = self._revise(db, known, _FLAP_HOLD_S if flapping else 0.0)
            self._announce(alarm)

    def _raise(
        self, db: sa.Connection, alert: Alert, channel: str | None, hold_s: float
    ) -> Alarm | None:
        alarm = raise_alarm(db, alert, channel, self._receivers, hold_s)
        if alarm:
            self._put_on_record(db, alarm.alert)
        return alarm

    def _put_on_record(self, db: sa.Connection, alert: Alert) -> None:
        """For the supervisor's pages and reports."""
        desk = self._desk
        save_judgement(db, desk.timeline, desk.pack_id, Judgement(alerts=(alert,)), live=True)

    def _revise(self, db: sa.Connection, alarm: Alarm, hold_s: float) -> Alarm:
        alarm = replace(alarm, revision=alarm.revision + 1)
        save_alarm(db, alarm)
        queue_pages(db, alarm, self._receivers, hold_s)
        return alarm

    def _announce(self, alarm: Alarm | None) -> None:
        for courier in self._couriers:
            courier.wake.set()
        if alarm:
            self._desk.observer.alarm(alarm)


def maydays_on(channel: str | None) -> tuple[sa.ColumnElement[bool], ...]:
    return alarms.c.channel.is_not_distinct_from(channel), MAYDAYS


def _feed_alarm(db: sa.Connection, name: str, state: sa.ColumnElement[bool]) -> Alarm | None:
    own = alarms.c.transmission.is_(None), alarms.c.channel == name
    found = load_alarms(db, *own, state, limit=1)
    return lock_alarm(db, found[0].alert.key) if found else None


def _placed(db: sa.Connection, alert: Alert) -> tuple[Alert, str | None]:
    """The alert and its channel. A second receiver's copy of a call joins the first."""
    if not (this := find_transmission(db, alert.transmission)):
        return alert, None
    at_s = this.heard.at_s
    for other in load_transmissions(
        db,
        transmissions.c.at_s.between(at_s - _COPY_WITHIN_S, at_s + _COPY_WITHIN_S),
        transmissions.c.id.in_(sa.select(alarms.c.transmission)),
    ):
        if _sound_alike(this, other) and (
            known := lock_alarm(db, alert_key(alert.kind, other.heard.id))
        ):
            first = known.alert
            return replace(alert, key=first.key, transmission=first.transmission), known.channel
    return alert, this.heard.channel


def _sound_alike(*pair: Transmission) -> bool:
    # One of them may have no words yet.
    wordless = (replace(each, heard=replace(each.heard, speech=Speech(""))) for each in pair)
    return bool(find_duplicates(sorted(wordless, key=lambda each: each.heard.at_s)))
