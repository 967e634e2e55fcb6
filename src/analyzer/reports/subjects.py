"""What a report or export is about, and how a command's options choose it."""

import math
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import PurePath

import sqlalchemy as sa

from analyzer.errors import AnalyzerError, ConfigError
from analyzer.records import Incident
from analyzer.reports import wording
from analyzer.reports.printing.text import file_stem
from analyzer.reports.selection import Selection, Where, is_dated, select_dates, select_recording
from analyzer.reports.shifts import ShiftPlan, load_plan
from analyzer.reports.wording import moment_at, when_text
from analyzer.store import tables
from analyzer.store.judgements import load_incidents
from analyzer.store.recordings import StoredRecording, find_recordings, is_shared

_SAME_BATCH_S = 60.0  # a batch adds all its recordings before it hears any
_DAY_S = 86_400.0
_MOST_NAMES = 12
_UNDATED = " The demo and undated recordings belong to no day; use --recording or --all."


class NoTrafficError(AnalyzerError):
    """There is nothing to report on. Exit status 1."""


@dataclass(frozen=True, slots=True)
class Subject:
    """A selection of traffic, or the whole of one incident."""

    selection: Selection
    incident: Incident | None = None

    @property
    def title(self) -> str:
        if self.incident:
            began = when_text(self.incident.at_s, self.selection.zone)
            return f"{incident_title(self.incident)}, {began}"
        chosen = self.selection
        return ", ".join(filter(None, (chosen.title, chosen.channel, chosen.unit)))

    def file_stem(self, kind: str) -> str:
        chosen = self.selection
        if self.incident:
            began = moment_at(self.incident.at_s, chosen.zone)
            return file_stem(kind, f"{began:%Y-%m-%d %H%M}" if began else str(self.incident.id))
        if chosen.period:
            name = f"{datetime.fromtimestamp(chosen.period[0], chosen.zone):%Y-%m-%d %H%M}"
        else:
            name = PurePath(chosen.recording.source).stem if chosen.recording else "all"
        return file_stem(kind, name, chosen.channel or "", chosen.unit or "")

    def transmissions(self) -> Where:
        if not self.incident:
            return self.selection.transmissions()
        own = tables.transmissions.c
        return [own.incident == self.incident.id, own.duplicate_of.is_(None)]

    def findings(self) -> Where:
        if not self.incident:
            return self.selection.findings()
        where = [tables.findings.c.incident == self.incident.id]
        unit = self.selection.unit
        return [*where, tables.findings.c.unit == unit] if unit else where

    def alerts(self) -> Where:
        if not self.incident:
            return self.selection.alerts()
        return [tables.alerts.c.incident == self.incident.id]

    def incidents(self) -> Where:
        if not self.incident:
            return self.selection.incidents()
        return [tables.incidents.c.id == self.incident.id]


@dataclass(frozen=True, slots=True)
class Choice:
    """What the user asked for. With nothing set, it means the latest traffic."""

    first_day: date | None = None
    last_day: date | None = None
    shift_at: datetime | date | None = None
    recording: str | None = None
    incident: int | None = None
    everything: bool = False
    channel: str | None = None
    unit: str | None = None


def incident_title(incident: Incident) -> str:
    """For where no badge can say that it was a drill."""
    return wording.incident_title(incident) + (" (drill)" if incident.drill else "")


def choose_subject(db: sa.Connection, choice: Choice) -> Subject:
    if not count_transmissions(db):
        raise NoTrafficError("No traffic is stored yet. Add some with: radio-analyzer analyze PATH")
    plan = load_plan(db)
    channel = _known(db, tables.transmissions.c.channel, choice.channel)
    unit = _known(db, tables.transmission_units.c.unit, choice.unit)
    if choice.incident is not None:
        subject = _numbered_incident(db, choice.incident, plan)
    else:
        subject = Subject(_selection(db, choice, plan))
    subject = replace(subject, selection=subject.selection.narrowed(channel, unit))
    if not count_transmissions(db, *subject.transmissions()):
        undated = count_transmissions(db, ~is_dated(tables.transmissions))
        hint = _UNDATED if undated and subject.selection.period else ""
        raise NoTrafficError(f"No traffic is stored for {subject.title}.{hint}")
    return subject


def recent_incidents(db: sa.Connection, subject: Subject, limit: int) -> list[Incident]:
    """The latest first."""
    table = tables.incidents.c
    latest = sa.select(table.id).where(*subject.incidents()).order_by(table.at_s.desc())
    return load_incidents(db, table.id.in_(db.scalars(latest.limit(limit)).all()))[::-1]


def latest_incident(db: sa.Connection, subject: Subject) -> Subject:
    incidents = recent_incidents(db, subject, 1)
    if not incidents:
        raise NoTrafficError(f"No incident was found in {subject.title}.")
    return replace(subject, incident=incidents[0])


def count_transmissions(db: sa.Connection, *where: sa.ColumnElement[bool]) -> int:
    original = tables.transmissions.c.duplicate_of.is_(None)
    query = sa.select(sa.func.count()).select_from(tables.transmissions).where(original, *where)
    return db.execute(query).scalar_one()


def _selection(db: sa.Connection, choice: Choice, plan: ShiftPlan) -> Selection:
    if choice.everything:
        return Selection(zone=plan.zone)
    if choice.recording:
        return select_recording(db, _named_recording(db, choice.recording), plan.zone)
    if isinstance(choice.shift_at, datetime):
        moment = choice.shift_at.replace(tzinfo=choice.shift_at.tzinfo or plan.zone)
        return plan.shift_at(moment.timestamp())
    if choice.shift_at:
        begins = datetime.combine(choice.shift_at, min(plan.changes), plan.zone)
        return plan.shift_at(begins.timestamp())
    if first := choice.first_day or choice.last_day:
        return select_dates(first, choice.last_day or first, plan.zone)
    return _latest(db, plan)


def _named_recording(db: sa.Connection, written: str) -> StoredRecording:
    """The latest of that name. The suffix may be left out."""
    source, name = tables.recordings.c.source, PurePath(written).name or written
    sources = {each.casefold(): each for each in db.scalars(sa.select(source).distinct())}
    if name.casefold() not in sources:
        name = next((each for each in sources if PurePath(each).stem == name.casefold()), name)
    return find_recordings(db, source == _known(db, source, name))[-1]


def _latest(db: sa.Connection, plan: ShiftPlan) -> Selection:
    """The shift of what was analysed last, or that recording where no one shift holds it."""
    table = tables.recordings
    spoken = sa.exists().where(tables.transmissions.c.recording_id == table.c.id)
    added_at_s = db.execute(sa.select(sa.func.max(table.c.added_at_s)).where(spoken)).scalar_one()
    batch = find_recordings(db, spoken, table.c.added_at_s >= added_at_s - _SAME_BATCH_S)
    if not is_shared(batch[-1].stretch.timeline):
        return select_recording(db, batch[-1], plan.zone)
    latest = max(batch, key=_dated_end_at_s)
    heard = tables.transmissions.c
    span = sa.select(sa.func.min(heard.at_s), sa.func.max(heard.at_s))
    first_at_s, last_at_s = db.execute(span.where(heard.recording_id == latest.id)).one()
    shift = plan.shift_at(last_at_s)
    if last_at_s - first_at_s < _DAY_S and plan.shift_at(first_at_s) != shift:
        return select_recording(db, latest, plan.zone)
    return shift


def _dated_end_at_s(recording: StoredRecording) -> float:
    return recording.stretch.to_at_s if is_shared(recording.stretch.timeline) else -math.inf


def _numbered_incident(db: sa.Connection, number: int, plan: ShiftPlan) -> Subject:
    found = load_incidents(db, tables.incidents.c.id == number)
    if not found:
        raise ConfigError(f"there is no incident {number}; the shift report gives their numbers")
    opened_in = sa.select(tables.transmissions.c.recording_id).where(
        tables.transmissions.c.id == number
    )
    recordings = find_recordings(db, tables.recordings.c.id.in_(opened_in))
    zone = select_recording(db, recordings[0], plan.zone).zone if recordings else plan.zone
    return Subject(Selection(zone=zone), found[0])


def _known(db: sa.Connection, column: sa.Column[str], wanted: str | None) -> str | None:
    """The stored spelling of a name, whatever its case."""
    if not wanted:
        return None
    names: list[str] = sorted(db.scalars(sa.select(column).where(column.is_not(None)).distinct()))
    if match := next((name for name in names if name.casefold() == wanted.casefold()), None):
        return wanted if wanted in names else match
    listed = ", ".join(names[:_MOST_NAMES]) + (", ..." if len(names) > _MOST_NAMES else "")
    noun = "recording" if column.name == "source" else column.name
    raise ConfigError(
        f"no {noun} is named {wanted!r}" + (f"; there are: {listed}" if names else "")
    )
