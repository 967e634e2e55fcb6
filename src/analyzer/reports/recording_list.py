"""Every recording that was analysed, a page at a time."""

from dataclasses import dataclass
from datetime import datetime, tzinfo

import sqlalchemy as sa

from analyzer.records import Clock
from analyzer.reports.maydays import REAL_MAYDAY
from analyzer.store.packs import stored_pack
from analyzer.store.recordings import is_shared
from analyzer.store.tables import alerts, recordings, transmissions


@dataclass(frozen=True, slots=True)
class ListedRecording:
    id: int
    source: str
    channel: str | None
    clock: Clock
    from_at_s: float
    own_zone: tzinfo | None  # of one that stands apart, and so keeps the hours that it came with
    heard_s: float
    complete: bool
    added_at_s: float
    procedure: str
    transmissions: int
    maydays: int


def named_like(words: str) -> list[sa.ColumnElement[bool]]:
    """Recordings whose name or channel holds each of the words."""
    name = recordings.c.source + " " + sa.func.coalesce(recordings.c.channel, "")
    return [name.icontains(word, autoescape=True) for word in words.replace("\0", " ").split()]


def count_recordings(db: sa.Connection, *where: sa.ColumnElement[bool]) -> int:
    query = sa.select(sa.func.count()).select_from(recordings).where(*where)
    return db.execute(query).scalar_one()


def list_recordings(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int, offset: int = 0
) -> list[ListedRecording]:
    """The last to be added first."""
    query = recordings.select().where(*where).order_by(recordings.c.id.desc())
    rows = db.execute(query.limit(limit).offset(offset)).all()
    owner = transmissions.c.recording_id
    sizes = sa.select(owner, sa.func.count()).where(owner.in_([row.id for row in rows]))
    sizes = sizes.group_by(owner)
    alarmed = transmissions.c.id.in_(sa.select(alerts.c.transmission).where(REAL_MAYDAY))
    heard = {row[0]: row[1] for row in db.execute(sizes)}
    maydays = {row[0]: row[1] for row in db.execute(sizes.where(alarmed))}
    titles = {pack_id: stored_pack(db, pack_id).title for pack_id in {row.pack_id for row in rows}}
    return [
        ListedRecording(
            row.id,
            row.source,
            row.channel,
            row.clock,
            row.from_at_s,
            _own_zone(row.timeline, row.started_at),
            row.heard_s,
            row.complete,
            row.added_at_s,
            titles[row.pack_id],
            heard.get(row.id, 0),
            maydays.get(row.id, 0),
        )
        for row in rows
    ]


def _own_zone(timeline: str, started_at: str | None) -> tzinfo | None:
    if is_shared(timeline) or not started_at:
        return None
    return datetime.fromisoformat(started_at).tzinfo
