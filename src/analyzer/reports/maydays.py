"""Alerts as a supervisor looks back on them: what was said, and how it was handled."""

from dataclasses import dataclass
from typing import get_args

import sqlalchemy as sa

from analyzer.records import Alert, AlertKind, Emergency, Incident
from analyzer.reports.selection import Selection
from analyzer.reports.wording import ALERT_TITLES
from analyzer.store.judgements import MAYDAY_KINDS, load_incidents
from analyzer.store.live_alarms import Alarm, alarms, load_alarms
from analyzer.store.serial import from_json
from analyzer.store.tables import alerts, incidents, recordings, transmissions
from analyzer.store.traffic import Transmission, load_transmissions

_FALSE_ALARMS = sa.select(alarms.c.key).where(alarms.c.false_alarm)
_NOT_REAL = alerts.c.drill | alerts.c.key.in_(_FALSE_ALARMS)
REAL_MAYDAY = alerts.c.kind.in_(MAYDAY_KINDS) & ~_NOT_REAL

_URGENCY = sa.case(
    {kind: rank for rank, kind in enumerate(get_args(AlertKind))}, value=alerts.c.kind
)
_SAME_SITTING_S = 86_400.0


@dataclass(frozen=True, slots=True)
class Episode:
    alert: Alert
    call: Transmission | None
    incident: Incident | None
    emergency: Emergency | None  # where the rules followed it from declaration to end
    alarm: Alarm | None  # where it was raised live

    @property
    def is_mayday(self) -> bool:
        return self.alert.kind in MAYDAY_KINDS

    @property
    def is_false_alarm(self) -> bool:
        return self.alarm is not None and self.alarm.false_alarm

    @property
    def is_real(self) -> bool:
        return not (self.alert.drill or self.is_false_alarm)

    @property
    def title(self) -> str:
        title = ALERT_TITLES[self.alert.kind]
        if self.is_real:
            return title
        return f"{title} ({'drill' if self.alert.drill else 'false alarm'})"

    @property
    def answer_s(self) -> float | None:
        """The incident's own figure where it has one, so that every page gives the same."""
        emergency = self.emergency
        if not emergency or emergency.answered_at_s is None:
            return None
        timings = self.incident.timings if self.incident else ()
        own = [
            timing.seconds
            for timing in timings
            if timing.measure == "mayday_to_answer"
            and emergency.at_s <= timing.from_at_s <= emergency.answered_at_s
        ]
        return own[0] if own else emergency.answered_at_s - emergency.at_s


def load_episodes(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int | None = None, offset: int = 0
) -> list[Episode]:
    """Real maydays first, then other alerts, then drills and false alarms; the latest first."""
    query = alerts.select().where(*where).order_by(_NOT_REAL, _URGENCY, alerts.c.at_s.desc())
    rows = db.execute(query.limit(limit).offset(offset or None)).mappings()
    found = [from_json(Alert, dict(row)) for row in rows]
    spoken = transmissions.c.id.in_({alert.transmission or 0 for alert in found})
    calls = {each.heard.id: each for each in load_transmissions(db, spoken)}
    named = incidents.c.id.in_({alert.incident or 0 for alert in found})
    by_id = {incident.id: incident for incident in load_incidents(db, named)}
    raised = alarms.c.key.in_([alert.key for alert in found])
    live = {alarm.alert.key: alarm for alarm in load_alarms(db, raised)}
    episodes = []
    for alert in found:
        incident = by_id.get(alert.incident or 0)
        emergencies = incident.emergencies if incident and alert.kind != "unanswered" else ()
        own = next((each for each in emergencies if each.transmission == alert.transmission), None)
        call = calls.get(alert.transmission or 0)
        episodes.append(Episode(alert, call, incident, own, live.get(alert.key)))
    return episodes


def false_alarms(db: sa.Connection) -> set[str]:
    """The keys of the alerts that a person marked so."""
    return set(db.scalars(_FALSE_ALARMS))


def count_alerts(db: sa.Connection, *where: sa.ColumnElement[bool]) -> int:
    return db.execute(sa.select(sa.func.count()).select_from(alerts).where(*where)).scalar_one()


def maydays_elsewhere(db: sa.Connection, selection: Selection, now_s: float) -> list[Episode]:
    """Maydays outside the selection in what was added during the last day.

    A batch of files opens on one shift or recording, and must not hide a mayday in another.
    """
    lately = sa.exists().where(
        transmissions.c.id == alerts.c.transmission,
        recordings.c.id == transmissions.c.recording_id,
        recordings.c.added_at_s > now_s - _SAME_SITTING_S,
    )
    shown = sa.select(alerts.c.key).where(*selection.alerts()).correlate(None)
    return load_episodes(db, REAL_MAYDAY, lately, alerts.c.key.not_in(shown), limit=3)
