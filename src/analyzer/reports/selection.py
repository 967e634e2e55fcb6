"""The traffic that a page or a report is about, as conditions on the store's tables."""

from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta, tzinfo

import sqlalchemy as sa

from analyzer.reports.wording import dates_text
from analyzer.store import tables
from analyzer.store.recordings import StoredRecording, is_shared, shared_timeline

Where = list[sa.ColumnElement[bool]]

# A finding is never timed further than this from the transmission that opens it.
_REACH_S = 6 * 3600.0


@dataclass(frozen=True, slots=True)
class Selection:
    """A period, one recording, or with neither everything; narrowed by channel and unit.

    A period takes dated traffic only, so the demo and undated files never count in a shift.
    """

    title: str = "All traffic"
    zone: tzinfo = UTC  # in which its times are shown
    period: tuple[float, float] | None = None  # Unix seconds: from, and up to but not including
    recording: StoredRecording | None = None
    channel: str | None = None
    unit: str | None = None

    @property
    def from_at_s(self) -> float:
        if self.recording:
            return self.recording.stretch.from_at_s
        return self.period[0] if self.period else 0.0

    def narrowed(self, channel: str | None = None, unit: str | None = None) -> "Selection":
        return replace(self, channel=channel, unit=unit)

    def transmissions(self) -> Where:
        table = tables.transmissions
        where = [table.c.duplicate_of.is_(None), *self._in_period(table)]
        if self.recording:
            where.append(table.c.id.in_(_heard_in(self.recording)))
        if self.channel:
            where.append(table.c.channel == self.channel)
        if self.unit:
            where.append(_involves(table.c.id, self.unit))
        return where

    def findings(self) -> Where:
        """Drills are among them; `scores` leaves those out."""
        table = tables.findings
        where = self._concerning(table, table.c.opening)
        return [table.c.unit == self.unit, *where] if self.unit else where

    def alerts(self) -> Where:
        """Whatever the channel or unit: a filter must never hide a mayday."""
        return self.narrowed()._concerning(tables.alerts, tables.alerts.c.transmission)

    def incidents(self) -> Where:
        """An incident belongs to the period in which it began."""
        table, own = tables.incidents, tables.transmissions.alias()
        where = self._in_period(table)
        if self.recording:
            heard = own.c.id.in_(_heard_in(self.recording))
            where.append(table.c.id.in_(sa.select(own.c.incident).where(heard)))
        if self.channel:
            where.append(
                sa.exists().where(own.c.incident == table.c.id, own.c.channel == self.channel)
            )
        if self.unit:
            where.append(
                sa.exists().where(own.c.incident == table.c.id, _involves(own.c.id, self.unit))
            )
        return where

    def _in_period(self, table: sa.Table) -> Where:
        if not self.period:
            return []
        return [table.c.at_s >= self.period[0], table.c.at_s < self.period[1], is_dated(table)]

    def _around(self) -> tuple[float, float]:
        to_at_s = self.period[1] if self.period else 0.0
        to_at_s = self.recording.stretch.to_at_s if self.recording else to_at_s
        return self.from_at_s - _REACH_S, to_at_s + _REACH_S

    def _concerning(self, table: sa.Table, opening: sa.Column[int]) -> Where:
        where = self._in_period(table)
        if self.recording:
            stretch = self.recording.stretch
            where.append(table.c.timeline == stretch.timeline)
            if is_shared(stretch.timeline):
                unspoken = opening.is_(None) & stretch.holds(table)
                where.append(table.c.at_s.between(*self._around()))
                where.append(opening.in_(_heard_in(self.recording)) | unspoken)
        if self.channel:
            own = tables.transmissions.alias()
            on_channel = sa.select(own.c.id).where(own.c.channel == self.channel)
            if self.period or self.recording:
                on_channel = on_channel.where(own.c.at_s.between(*self._around()))
            where.append(opening.in_(on_channel))
        return where


def select_dates(first: date, last: date, zone: tzinfo) -> Selection:
    """From the first day's midnight to the end of the last."""
    period = (midnight_at_s(first, zone), midnight_at_s(last + timedelta(days=1), zone))
    return Selection(dates_text(first, last), zone, period)


def select_recording(db: sa.Connection, recording: StoredRecording, zone: tzinfo) -> Selection:
    """One that stands apart keeps the hours that it came with, whatever the department's zone."""
    if not is_shared(recording.stretch.timeline):
        own = tables.transmissions.c.recording_id == recording.id
        if written := db.scalar(sa.select(tables.transmissions.c.time).where(own).limit(1)):
            zone = datetime.fromisoformat(written).tzinfo or zone
    return Selection(recording.source, zone, recording=recording)


def midnight_at_s(day: date, zone: tzinfo) -> float:
    return datetime.combine(day, time(), zone).timestamp()


def is_dated(table: sa.Table) -> sa.ColumnElement[bool]:
    return table.c.timeline.like(shared_timeline("%"))


def _heard_in(recording: StoredRecording) -> sa.Select[int]:
    """Its transmissions, or for those that another recording caught first, the originals."""
    own = tables.transmissions.alias()
    original = sa.func.coalesce(own.c.duplicate_of, own.c.id)
    return sa.select(original).where(own.c.recording_id == recording.id)


def _involves(transmission_id: sa.ColumnElement[int], unit: str) -> sa.ColumnElement[bool]:
    named = tables.transmission_units.alias().c
    return sa.exists().where(named.transmission_id == transmission_id, named.unit == unit)
