"""What the store holds, for someone who is choosing what to look at."""

from collections import Counter
from collections.abc import Iterable
from datetime import tzinfo

import sqlalchemy as sa

from analyzer.reports.selection import Selection
from analyzer.reports.wording import moment_at
from analyzer.sources.files import natural_order
from analyzer.store.recordings import StoredRecording, find_recordings, is_shared
from analyzer.store.tables import recordings, transmission_units, transmissions

# Over a longer period it is quicker to list every name in the store, and nearly the same list.
_NARROW_S = 8 * 86_400.0


def recent_recordings(db: sa.Connection, limit: int) -> list[StoredRecording]:
    """The last to be added first."""
    last = sa.select(recordings.c.id).order_by(recordings.c.id.desc()).limit(limit)
    return find_recordings(db, recordings.c.id.in_(last))[::-1]


def newest_recording(db: sa.Connection) -> StoredRecording | None:
    return next(iter(recent_recordings(db, 1)), None)


def opening_at_s(db: sa.Connection, newest: StoredRecording, latest_at_s: float) -> float | None:
    """A time in the shift to open on, or None to open on the newest recording by itself.

    That is what was added last, however old, unless a live channel has been heard since.
    """
    added_at_s = db.scalar(sa.select(recordings.c.added_at_s).where(recordings.c.id == newest.id))
    if added_at_s is not None and latest_at_s > added_at_s:
        return latest_at_s
    if not is_shared(newest.stretch.timeline):
        return None
    own = transmissions.c.recording_id == newest.id
    last_at_s: float | None = db.scalar(sa.select(sa.func.max(transmissions.c.at_s)).where(own))
    return latest_at_s if last_at_s is None else last_at_s


def recording_titles(listed: Iterable[StoredRecording], zone: tzinfo) -> dict[int, str]:
    """File names by id, with enough added to tell apart those that share a name."""
    listed = list(listed)
    uses = Counter(each.source for each in listed)
    seen: Counter[str] = Counter()
    titles = {}
    for each in listed:
        title = each.source
        if uses[title] > 1 and (moment := moment_at(each.stretch.from_at_s, zone)):
            title += f", {moment:%b} {moment.day} {moment:%H:%M}"
        seen[title] += 1
        titles[each.id] = title if seen[title] == 1 else f"{title} ({seen[title]})"
    return titles


def channels(db: sa.Connection, selection: Selection) -> list[str]:
    query = sa.select(recordings.c.channel)
    if _is_narrow(selection):
        query = sa.select(transmissions.c.channel).where(*selection.transmissions())
    return in_natural_order(db.scalars(query.distinct()))


def units(db: sa.Connection, selection: Selection) -> list[str]:
    named = transmission_units.c
    if not _is_narrow(selection):
        return in_natural_order(distinct_values(db, named.unit))
    chosen = sa.select(transmissions.c.id).where(*selection.transmissions())
    query = sa.select(named.unit).where(named.transmission_id.in_(chosen))
    return in_natural_order(db.scalars(query.distinct()))


def distinct_values(db: sa.Connection, indexed: sa.Column[str]) -> set[str]:
    """Hops along the column's index from one value to the next, where DISTINCT reads it all."""
    least = sa.select(sa.func.min(indexed).label("value"))
    hops = least.cte(recursive=True)
    following = least.where(indexed > hops.c.value).scalar_subquery()
    hops = hops.union_all(sa.select(following).select_from(hops).where(hops.c.value.is_not(None)))
    return set(filter(None, db.scalars(sa.select(hops.c.value))))


def in_natural_order(names: Iterable[str | None]) -> list[str]:
    return sorted(filter(None, names), key=natural_order)


def _is_narrow(selection: Selection) -> bool:
    period = selection.period
    return bool(selection.recording or (period and period[1] - period[0] <= _NARROW_S))
