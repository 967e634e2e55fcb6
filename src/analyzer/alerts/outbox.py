"""Sending the stored pages. Each receiver has its own courier, so a dead one delays no other."""

import time
from threading import Event

import sqlalchemy as sa

from analyzer.alerts.messages import alarm_json, page_text
from analyzer.alerts.receivers import DeliveryError, Page, Receiver
from analyzer.store.database import Store, upsert
from analyzer.store.live_alarms import Alarm, alarms, deliveries, load_alarms, lock_alarm
from analyzer.store.tables import transmissions

_POLL_S = 1.0  # acknowledgements come from other processes
_LONGEST_RETRY_S = 30.0
_LONGEST_REPEAT_S = 900.0


class Courier:
    """Delivers at least once: a page that was on its way when we were killed is sent again."""

    def __init__(self, store: Store, receiver: Receiver, repeat_s: float) -> None:
        self.receiver = receiver
        self.wake = Event()
        self.problem: str | None = None
        self._store = store
        self._repeat_s = repeat_s
        self._own = deliveries.c.receiver == receiver.id

    def run(self, finished: Event) -> None:
        while not finished.is_set():
            self.wake.clear()
            if wait_s := self.deliver_next():
                self.wake.wait(min(wait_s, _POLL_S))

    def deliver_next(self) -> float:
        """Send the page that is most overdue, or return how long until one is due."""
        owed = deliveries.select().where(self._own, deliveries.c.due_at_s.is_not(None))
        with self._store.read() as db:
            delivery = db.execute(owed.order_by(deliveries.c.due_at_s).limit(1)).first()
            wait_s = float(delivery.due_at_s) - time.time() if delivery else _POLL_S
            if delivery is None or wait_s > 0:
                return wait_s
            (alarm,) = load_alarms(db, alarms.c.key == delivery.alarm)
            said = transmissions.c.id == alarm.alert.transmission
            words = db.scalar(sa.select(transmissions.c.text).where(said))
        repeat = delivery.sent_revision == alarm.revision
        facts = {"type": "alert", **alarm_json(alarm), "text": words or None, "repeat": repeat}
        row = delivery._asdict()
        try:
            self.receiver.send(Page(*page_text(alarm, words, repeat=repeat), facts))
        except DeliveryError as error:
            self.problem = str(error)
            retry_s = min(2.0 ** min(delivery.failures, 10), _LONGEST_RETRY_S)
            self._note(alarm, row | {"failures": delivery.failures + 1}, retry_s)
        else:
            self.problem = None
            row |= {"sent": delivery.sent + 1, "sent_revision": alarm.revision, "failures": 0}
            row["repeats"] = delivery.repeats + 1 if repeat else 0
            self._note(alarm, row, self._repeat_after_s(alarm, row["repeats"]))
        return 0.0

    def undelivered(self) -> int:
        """How many alarms this receiver does not know as they now stand."""
        stale = deliveries.c.due_at_s.is_not(None) & (
            deliveries.c.sent_revision < alarms.c.revision
        )
        query = sa.select(sa.func.count()).select_from(deliveries.join(alarms))
        with self._store.read() as db:
            return db.execute(query.where(self._own, stale)).scalar_one()

    def _repeat_after_s(self, alarm: Alarm, repeats: int) -> float | None:
        if not alarm.needs_attention:
            return None
        longest_s = max(_LONGEST_REPEAT_S, self._repeat_s)
        return min(self._repeat_s * 2.0 ** min(repeats // 5, 10), longest_s)

    def _note(self, told: Alarm, row: dict[str, object], again_in_s: float | None) -> None:
        with self._store.write() as db:
            if (now := lock_alarm(db, told.alert.key)) is None:
                return
            if now.revision != told.revision:
                again_in_s = 0.0
            due_at_s = None if again_in_s is None else time.time() + again_in_s
            upsert(db, deliveries, [row | {"due_at_s": due_at_s}])
