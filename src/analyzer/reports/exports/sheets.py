"""The tables of an export. Their names and columns are public: add columns only at the end."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, time, tzinfo

import sqlalchemy as sa

from analyzer.records import Heard
from analyzer.reports.documents.evidence import words_of
from analyzer.reports.maydays import false_alarms
from analyzer.reports.scores import STANDING_TITLES, load_cases
from analyzer.reports.selection import is_dated
from analyzer.reports.subjects import Subject
from analyzer.reports.transcript import load_by_id
from analyzer.reports.unit_times import STAGES, UnitTimes, unit_times
from analyzer.reports.wording import ALERT_TITLES, moment_at, plain
from analyzer.store import tables
from analyzer.store.judgements import load_alerts, load_incidents
from analyzer.store.traffic import Transmission

Value = str | int | float | datetime | time | None
Row = tuple[Value, ...]

_ROWS_AT_ONCE = 2000


@dataclass(frozen=True, slots=True)
class Sheet:
    columns: dict[str, int]  # each heading, with its width in characters
    rows: Callable[[sa.Connection, Subject], Iterator[Row]]


def each_transmission(db: sa.Connection, subject: Subject) -> Iterator[Transmission]:
    """Dated traffic in time order, then each undated recording; a few thousand held at a time."""
    table = tables.transmissions.c
    apart = sa.case((is_dated(tables.transmissions), 0), else_=table.recording_id)
    query = sa.select(table.id).where(*subject.transmissions())
    ids = db.scalars(query.order_by(apart, table.at_s, table.id)).all()
    for start in range(0, len(ids), _ROWS_AT_ONCE):
        yield from load_by_id(db, ids[start : start + _ROWS_AT_ONCE])


def known_sender(transmission: Transmission) -> str | None:
    """Never a guess: whoever reads the file back takes its senders as fact."""
    reading = transmission.reading
    return None if reading.sender_basis == "guess" else reading.sender or transmission.heard.speaker


def _transmissions(db: sa.Connection, subject: Subject) -> Iterator[Row]:
    for each in each_transmission(db, subject):
        heard, reading = each.heard, each.reading
        yield (
            _time_heard(heard),
            heard.channel,
            known_sender(each),
            reading.recipient,
            words_of(heard),
            0.0 if heard.speech.unintelligible else round(heard.speech.confidence, 2),
            heard.source,
            round(heard.start_s, 2),
            round(heard.end_s, 2),
            reading.sender if reading.sender_basis == "guess" else None,
            plain(reading.priority),
            reading.status and plain(reading.status),
            reading.incident,
            heard.id,
        )


def _findings(db: sa.Connection, subject: Subject) -> Iterator[Row]:
    for case in load_cases(db, *subject.findings()):
        finding, review = case.finding, case.review
        yield (
            _time_at(finding.at_s, subject.selection.zone),
            finding.unit,
            case.title,
            STANDING_TITLES[case.standing],
            plain(finding.severity),
            finding.message,
            case.pack.name,
            finding.section,
            finding.rule,
            *((plain(review.decision), review.reviewer, review.note) if review else [None] * 3),
            _yes(finding.drill),
            finding.incident,
            " ".join(map(str, finding.transmissions)),
        )


def _alerts(db: sa.Connection, subject: Subject) -> Iterator[Row]:
    marked = false_alarms(db)
    for alert in load_alerts(db, *subject.alerts()):
        yield (
            _time_at(alert.at_s, subject.selection.zone),
            ALERT_TITLES[alert.kind],
            alert.unit,
            alert.location,
            alert.reason,
            _yes(alert.drill),
            alert.incident,
            alert.transmission,
            _yes(alert.key in marked),
        )


def _incidents(db: sa.Connection, subject: Subject) -> Iterator[Row]:
    """A row for each unit of each incident."""
    zone = subject.selection.zone
    nobody = UnitTimes("", dict.fromkeys(STAGES), ())
    for incident in load_incidents(db, *subject.incidents()):
        for times in unit_times(incident) or [nobody]:
            yield (
                incident.id,
                _time_at(incident.at_s, zone),
                incident.nature,
                incident.location,
                incident.command,
                times.unit,
                *(_time_at(at_s, zone) for at_s in times.stages_at_s.values()),
                _yes(incident.drill),
            )


def _time_heard(heard: Heard) -> Value:
    if heard.time is None:
        return _elapsed(heard.start_s)
    return heard.time.time() if heard.clock == "time_of_day" else heard.time


def _time_at(at_s: float | None, zone: tzinfo) -> Value:
    return None if at_s is None else moment_at(at_s, zone) or _elapsed(at_s)


def _elapsed(offset_s: float) -> str:
    """Minutes and seconds with a decimal, which nobody takes for a time of day."""
    minutes, tenths = divmod(round(10 * max(offset_s, 0)), 600)
    return f"{minutes:02}:{tenths / 10:04.1f}"


def _yes(flag: bool) -> str:
    return "Yes" if flag else "No"


_TIME = 20

SHEETS = {
    "transmissions": Sheet(
        {"Time": _TIME, "Channel": 14, "Sender": 22, "Recipient": 22, "Text": 70}
        | {"Confidence": 13, "Source": 20, "Start (s)": 11, "End (s)": 11, "Likely sender": 20}
        | {"Priority": 14, "Status": 14, "Incident": 11, "Transmission": 15},
        _transmissions,
    ),
    "findings": Sheet(
        {"Time": _TIME, "Unit": 22, "Rule": 32, "Result": 14, "Severity": 11, "Finding": 60}
        | {"Procedure": 16, "Section": 10, "Rule id": 22, "Decision": 12, "Reviewer": 16}
        | {"Note": 40, "Drill": 8, "Incident": 11, "Transmissions": 16},
        _findings,
    ),
    "alerts": Sheet(
        {"Time": _TIME, "Alert": 18, "Unit": 22, "Location": 26, "Reason": 60, "Drill": 8}
        | {"Incident": 11, "Transmission": 15, "False alarm": 13},
        _alerts,
    ),
    "incidents": Sheet(
        {"Incident": 11, "Began": _TIME, "Type": 22, "Location": 26, "Command": 24, "Unit": 22}
        | dict.fromkeys(STAGES, _TIME)
        | {"Drill": 8},
        _incidents,
    ),
}
