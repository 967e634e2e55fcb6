"""Alerts that the listener put in front of people, and the outbox that pages them.

The `alerts` table follows whatever the rules last concluded. An alarm is what people were told, so
no later judgement changes it.
"""

import time
from dataclasses import dataclass

import sqlalchemy as sa

from analyzer.records import Alert
from analyzer.store.database import upsert
from analyzer.store.serial import from_json, to_json
from analyzer.store.tables import flag, metadata

alarms = sa.Table(
    "alarms",
    metadata,
    sa.Column("key", sa.Text, primary_key=True),
    sa.Column("alert", sa.JSON, nullable=False),
    sa.Column("transmission", sa.Integer, index=True),
    sa.Column("channel", sa.Text),
    sa.Column("raised_at_s", sa.Double, nullable=False),
    sa.Column("revision", sa.Integer, nullable=False),
    sa.Column("recovered_at_s", sa.Double),
    sa.Column("acknowledged_at_s", sa.Double, index=True),
    sa.Column("acknowledged_by", sa.Text),
    flag("false_alarm"),
)

# A row says when a receiver must next be told how an alarm stands. So a receiver that was dead for
# an hour gets each alarm once, as it now is, and not an hour of repeats.
deliveries = sa.Table(
    "deliveries",
    metadata,
    sa.Column("alarm", sa.Text, sa.ForeignKey("alarms.key", ondelete="CASCADE"), primary_key=True),
    sa.Column("receiver", sa.Text, primary_key=True),  # a hash: the URL is a secret
    sa.Column("due_at_s", sa.Double, index=True),  # null when nothing more is owed
    sa.Column("sent", sa.Integer, nullable=False),
    sa.Column("sent_revision", sa.Integer, nullable=False),
    sa.Column("repeats", sa.Integer, nullable=False),
    sa.Column("failures", sa.Integer, nullable=False),  # since the last success
)

UNACKNOWLEDGED = alarms.c.acknowledged_at_s.is_(None)
MAYDAYS = alarms.c.key.startswith("mayday:")  # possible ones and distress too: see alert_key


@dataclass(frozen=True, slots=True)
class Alarm:
    alert: Alert
    channel: str | None  # for feed_down, the source's name
    raised_at_s: float
    revision: int = 1  # rises whenever receivers should hear of it again
    recovered_at_s: float | None = None  # when a feed that was down came back
    acknowledged_at_s: float | None = None
    acknowledged_by: str | None = None
    false_alarm: bool = False

    @property
    def needs_attention(self) -> bool:
        """Whether it should keep sounding and paging."""
        return not (self.acknowledged_at_s or self.recovered_at_s or self.alert.drill)

    def reopened(self, alert: Alert) -> "Alarm":
        return Alarm(alert, self.channel, self.raised_at_s, self.revision)


def load_alarms(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int | None = None
) -> list[Alarm]:
    """Newest first."""
    query = alarms.select().where(*where).order_by(alarms.c.raised_at_s.desc()).limit(limit)
    return [from_json(Alarm, dict(row)) for row in db.execute(query).mappings()]


def count_unacknowledged(db: sa.Connection) -> int:
    return db.execute(sa.select(sa.func.count()).where(UNACKNOWLEDGED)).scalar_one()


def lock_alarm(db: sa.Connection, key: str) -> Alarm | None:
    """The alarm, which nobody else can change until this transaction ends."""
    row = db.execute(alarms.select().where(alarms.c.key == key).with_for_update()).first()
    return from_json(Alarm, row._asdict()) if row else None


def save_alarm(db: sa.Connection, alarm: Alarm) -> None:
    alert = alarm.alert
    upsert(db, alarms, [to_json(alarm) | {"key": alert.key, "transmission": alert.transmission}])


def acknowledge(db: sa.Connection, key: str, name: str, *, false_alarm: bool = False) -> bool:
    """Stop the alarm and tell those it paged. False if it is unknown or someone else was first."""
    change = {
        "acknowledged_at_s": time.time(),
        "acknowledged_by": name,
        "false_alarm": false_alarm,
        "revision": alarms.c.revision + 1,
    }
    this = alarms.update().where(alarms.c.key == key, UNACKNOWLEDGED)
    if not db.execute(this.values(change)).rowcount:
        return False
    still_paging = (deliveries.c.alarm == key) & deliveries.c.due_at_s.is_not(None)
    db.execute(deliveries.update().where(still_paging), {"due_at_s": time.time()})
    return True
