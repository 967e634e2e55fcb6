"""One event is one alarm. What is learnt later adds to it, and never takes it down."""

import time
from collections.abc import Collection
from dataclasses import replace

import sqlalchemy as sa

from analyzer.records import Alert
from analyzer.store.live_alarms import Alarm, deliveries, lock_alarm, save_alarm

_GRAVITY = {"possible_mayday": 0, "distress": 1}  # any other kind is as grave as its family gets


def raise_alarm(
    db: sa.Connection,
    alert: Alert,
    channel: str | None,
    receivers: Collection[str],
    hold_s: float = 0.0,
) -> Alarm | None:
    """Store the alert and queue its pages. Returns the alarm if it is new or has changed.

    `hold_s` keeps the pages back, for words that may yet show a drill.
    """
    known = lock_alarm(db, alert.key)
    alarm = merged(known, alert) if known else Alarm(alert, channel, time.time())
    if alarm == known:
        return None
    save_alarm(db, alarm)
    if not known or alarm.revision > known.revision:
        queue_pages(db, alarm, receivers, hold_s)
    return alarm


def merged(known: Alarm, news: Alert) -> Alarm:
    was = known.alert
    now = replace(
        was if is_graver(was, news) else news,
        drill=news.drill,
        unit=news.unit or was.unit,
        location=news.location or was.location,
        incident=news.incident or was.incident,
    )
    alarm = replace(known, alert=now)
    if (is_graver(news, was) or was.drill) and not now.drill:
        # Whoever acknowledged a possible mayday or a drill has not seen this.
        alarm = known.reopened(now)
    if _gist(now) != _gist(was):
        alarm = replace(alarm, revision=known.revision + 1)
    return alarm


def is_graver(one: Alert, other: Alert) -> bool:
    return _GRAVITY.get(one.kind, 2) > _GRAVITY.get(other.kind, 2)


def _gist(alert: Alert) -> tuple[object, ...]:
    """What is worth another page when it changes."""
    return alert.kind, alert.drill, alert.unit, alert.location


def queue_pages(
    db: sa.Connection, alarm: Alarm, receivers: Collection[str], hold_s: float = 0.0
) -> None:
    key = alarm.alert.key
    own = deliveries.c.alarm == key
    if alarm.alert.drill:
        # Only a receiver that may have been paged already is told that it was a drill.
        untried = (deliveries.c.sent == 0) & (deliveries.c.failures == 0)
        db.execute(deliveries.delete().where(own, untried))
        receivers = ()
    due = {"due_at_s": time.time() + hold_s}
    db.execute(deliveries.update().where(own), due)
    queued = set(db.scalars(sa.select(deliveries.c.receiver).where(own)))
    fresh = {"alarm": key, "sent": 0, "sent_revision": 0, "repeats": 0, "failures": 0} | due
    for receiver in set(receivers) - queued:
        db.execute(deliveries.insert(), fresh | {"receiver": receiver})


def release_pages(db: sa.Connection, key: str) -> None:
    """The words are known, so stop holding this alarm's first pages back."""
    held = (deliveries.c.sent == 0) & (deliveries.c.failures == 0)
    db.execute(
        deliveries.update().where(deliveries.c.alarm == key, held), {"due_at_s": time.time()}
    )
