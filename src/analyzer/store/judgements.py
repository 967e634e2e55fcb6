"""What the engine concluded: readings, findings, alerts and incidents."""

from collections.abc import Collection, Sequence

import sqlalchemy as sa

from analyzer.records import Alert, Finding, Incident, Judgement, Reading
from analyzer.store.database import upsert
from analyzer.store.serial import from_json, to_json
from analyzer.store.tables import alerts, findings, incidents, transmission_units, transmissions

MAYDAY_KINDS = ("mayday", "possible_mayday", "distress", "emergency_button")


def save_judgement(
    db: sa.Connection, timeline: str, pack_id: int, judgement: Judgement, *, live: bool = False
) -> None:
    """Add these records, or replace the ones with their keys."""
    _save_readings(db, judgement.readings)
    place = {"timeline": timeline}
    upsert(
        db,
        findings,
        [
            to_json(finding)
            | place
            | {"opening": next(iter(finding.transmissions), None), "pack_id": pack_id}
            for finding in judgement.findings
        ],
    )
    origin = {"live": True} if live else {}
    upsert(db, alerts, [to_json(alert) | place | origin for alert in judgement.alerts])
    upsert(
        db,
        incidents,
        [
            place
            | {
                "id": incident.id,
                "at_s": incident.at_s,
                "last_at_s": incident.last_at_s,
                "drill": incident.drill,
                "record": to_json(incident),
            }
            for incident in judgement.incidents
        ],
    )


def withdraw(db: sa.Connection, timeline: str, stale: Judgement) -> None:
    """Remove what a new judgement no longer finds. An alert raised live stays."""
    _delete(db, timeline, findings.c.key, [finding.key for finding in stale.findings])
    _delete(db, timeline, alerts.c.key, [alert.key for alert in stale.alerts], ~alerts.c.live)
    _delete(db, timeline, incidents.c.id, [incident.id for incident in stale.incidents])


def load_findings(db: sa.Connection, *where: sa.ColumnElement[bool]) -> list[Finding]:
    query = findings.select().where(*where).order_by(findings.c.at_s, findings.c.key)
    return [from_json(Finding, dict(row)) for row in db.execute(query).mappings()]


def load_alerts(db: sa.Connection, *where: sa.ColumnElement[bool]) -> list[Alert]:
    query = alerts.select().where(*where).order_by(alerts.c.at_s, alerts.c.key)
    return [from_json(Alert, dict(row)) for row in db.execute(query).mappings()]


def load_incidents(db: sa.Connection, *where: sa.ColumnElement[bool]) -> list[Incident]:
    query = sa.select(incidents.c.record).where(*where).order_by(incidents.c.at_s, incidents.c.id)
    return [from_json(Incident, record) for record in db.scalars(query)]


def _save_readings(db: sa.Connection, readings: Sequence[Reading]) -> None:
    if not readings:
        return
    rows = [
        {
            "read": reading.transmission,
            "reading": to_json(reading),
            "sender": reading.sender,
            "priority": reading.priority,
            "incident": reading.incident,
            "drill": reading.drill,
        }
        for reading in readings
    ]
    db.execute(transmissions.update().where(transmissions.c.id == sa.bindparam("read")), rows)
    db.execute(
        transmission_units.delete().where(
            transmission_units.c.transmission_id == sa.bindparam("read")
        ),
        [{"read": reading.transmission} for reading in readings],
    )
    units = {
        (reading.transmission, unit)
        for reading in readings
        for unit in (reading.sender, reading.recipient, *reading.units)
        if unit
    }
    if units:
        named = [{"transmission_id": heard, "unit": unit} for heard, unit in sorted(units)]
        db.execute(transmission_units.insert(), named)


def _delete(
    db: sa.Connection,
    timeline: str,
    key: sa.Column[str] | sa.Column[int],
    values: Collection[str | int],
    *where: sa.ColumnElement[bool],
) -> None:
    if values:
        table = key.table
        same = (table.c.timeline == timeline) & (key == sa.bindparam("gone"))
        db.execute(table.delete().where(same, *where), [{"gone": value} for value in values])
