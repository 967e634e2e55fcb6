"""The department's shifts. They change at the same hour on the wall, whatever the clocks do."""

from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta, timezone, tzinfo
from typing import Any

import sqlalchemy as sa

from analyzer.reports.selection import Selection, is_dated
from analyzer.reports.wording import day_text
from analyzer.sources.times import find_zone
from analyzer.store.settings import load_setting, save_setting
from analyzer.store.tables import transmissions

_DEFAULT_CHANGES = ("07:00",)


@dataclass(frozen=True, slots=True)
class ShiftPlan:
    changes: tuple[time, ...]  # when each shift begins; one alone makes 24-hour shifts
    zone: tzinfo
    zone_name: str | None = None  # where the department chose the zone

    def shift_at(self, at_s: float) -> Selection:
        day = datetime.fromtimestamp(at_s, self.zone).date()
        starts = {
            datetime.combine(day + timedelta(days), change, self.zone).timestamp()
            for days in (-2, -1, 0, 1, 2)
            for change in self.changes
        }
        period = (max(s for s in starts if s <= at_s), min(s for s in starts if s > at_s))
        start, end = (datetime.fromtimestamp(edge, self.zone) for edge in period)
        return Selection(f"{day_text(start)}, {start:%H:%M} to {end:%H:%M}", self.zone, period)


def load_plan(db: sa.Connection) -> ShiftPlan:
    saved = load_setting(db, "shifts") or {}
    changes = tuple(map(time.fromisoformat, saved.get("changes", _DEFAULT_CHANGES)))
    zone_name = saved.get("zone")
    return ShiftPlan(changes, find_zone(zone_name) if zone_name else _likely_zone(db), zone_name)


def save_plan(db: sa.Connection, changes: list[time], zone_name: str | None) -> None:
    written = sorted({f"{change:%H:%M}" for change in changes}) or _DEFAULT_CHANGES
    save_setting(db, "shifts", {"changes": written, "zone": zone_name})


def shifts_with_traffic(db: sa.Connection, plan: ShiftPlan, limit: int) -> list[Selection]:
    """The latest first."""
    earlier = transmissions.c.at_s < sa.bindparam("before")
    query = _latest(transmissions.c.at_s).where(earlier)
    shifts: list[Selection] = []
    before_s = datetime(9000, 1, 1, tzinfo=UTC).timestamp()
    while len(shifts) < limit and (at_s := db.scalar(query, {"before": before_s})) is not None:
        shift = plan.shift_at(at_s)
        assert shift.period
        shifts.append(shift)
        before_s = shift.period[0]
    return shifts


def latest_at_s(db: sa.Connection) -> float | None:
    """When the last dated transmission was made."""
    at_s: float | None = db.scalar(_latest(transmissions.c.at_s))
    return at_s


def _likely_zone(db: sa.Connection) -> tzinfo:
    """This computer's, unless the latest traffic was recorded by another clock."""
    local = find_zone(None)
    if not (written := db.scalar(_latest(transmissions.c.time))):
        return local
    moment = datetime.fromisoformat(written)
    offset = moment.utcoffset()
    # Recorders that write UTC say nothing about where the department is.
    if not offset or offset == moment.astimezone(local).utcoffset():
        return local
    return timezone(offset)


def _latest(column: sa.Column[Any]) -> sa.Select[Any]:
    query = sa.select(column).where(is_dated(transmissions))
    return query.order_by(transmissions.c.at_s.desc()).limit(1)
