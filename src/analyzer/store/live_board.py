"""What the live page shows of the latest traffic."""

from dataclasses import dataclass, replace
from itertools import takewhile

import sqlalchemy as sa

from analyzer.records import Incident
from analyzer.store.judgements import load_incidents
from analyzer.store.live_alarms import MAYDAYS, alarms, load_alarms
from analyzer.store.tables import incidents, transmissions
from analyzer.store.traffic import Transmission, load_transmissions

_BOARD_S = 4 * 3600.0


@dataclass(frozen=True, slots=True)
class UnitState:
    unit: str
    status: str  # a Status, "paged" or "mayday"
    since_at_s: float
    location: str | None = None


def latest_traffic(db: sa.Connection, timeline: str, count: int) -> list[Transmission]:
    """Newest first."""
    stored = transmissions.c
    own = sa.select(stored.id).where(stored.timeline == timeline, stored.duplicate_of.is_(None))
    ids = db.scalars(own.order_by(stored.at_s.desc()).limit(count)).all()
    return load_transmissions(db, stored.id.in_(ids))[::-1]


def unit_board(db: sa.Connection, timeline: str, now_at_s: float) -> list[UnitState]:
    """Each unit's last known status: those in a mayday first, then the latest to change."""
    since_at_s = now_at_s - _BOARD_S
    stored = transmissions.c
    recent = load_incidents(
        db, incidents.c.timeline == timeline, incidents.c.last_at_s >= since_at_s
    )
    # A unit can change its status outside any incident, as when it goes out of service.
    apart = sa.select(stored.sender, stored.reading["status"].as_string(), stored.at_s).where(
        stored.timeline == timeline,
        stored.at_s >= since_at_s,
        stored.incident.is_(None),
        stored.sender.is_not(None),
    )
    changes = [UnitState(*row) for row in db.execute(apart) if row[1]]
    changes += [change for incident in recent for change in _changes(incident)]
    board = {each.unit: each for each in sorted(changes, key=lambda each: each.since_at_s)}
    dismissed = _dismissed_maydays(db, since_at_s)
    for incident in recent:
        for call in incident.emergencies:
            over = call.ended_at_s or call.drill or call.transmission in dismissed
            if call.kind == "mayday" and call.unit and not over:
                board[call.unit] = UnitState(call.unit, "mayday", call.at_s, incident.location)
    return sorted(board.values(), key=lambda each: (each.status != "mayday", -each.since_at_s))


def _dismissed_maydays(db: sa.Connection, since_at_s: float) -> set[int | None]:
    """Transmissions marked a false alarm, unless a mayday followed: it may be the same crew's."""
    raised = load_alarms(db, MAYDAYS, alarms.c.raised_at_s >= since_at_s)
    return {alarm.alert.transmission for alarm in takewhile(lambda each: each.false_alarm, raised)}


def _changes(incident: Incident) -> list[UnitState]:
    changes = [
        UnitState(event.unit, "paged" if event.kind == "paged" else event.name, event.at_s)
        for event in incident.events
        if event.unit and event.kind in ("paged", "status")
    ]
    working = ("paged", "acknowledged", "en_route", "staged", "on_scene")
    return [replace(c, location=incident.location) if c.status in working else c for c in changes]
