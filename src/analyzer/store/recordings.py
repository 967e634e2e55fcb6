"""Recordings, and where each lies on a timeline.

A timeline is traffic that is judged together. Everything with a real clock and the same pack shares
one, across files and channels. A recording without a date has a timeline to itself.
"""

import time
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

import sqlalchemy as sa

from analyzer.records import Recording
from analyzer.store.tables import recordings, transmissions

_SHARED = "clock:"


@dataclass(frozen=True, slots=True)
class Stretch:
    timeline: str
    from_at_s: float
    to_at_s: float

    def holds(self, table: sa.Table) -> sa.ColumnElement[bool]:
        within = table.c.at_s.between(self.from_at_s, self.to_at_s)
        return (table.c.timeline == self.timeline) & within


@dataclass(frozen=True, slots=True)
class StoredRecording:
    id: int
    source: str
    stretch: Stretch
    pack_id: int
    model: str | None
    heard_s: float
    complete: bool


def shared_timeline(pack_name: str) -> str:
    return _SHARED + pack_name


def is_shared(timeline: str) -> bool:
    return timeline.startswith(_SHARED)


def timeline_of(recording: Recording, pack_name: str, *, apart: bool = False) -> str:
    if recording.clock in ("exact", "approximate") and not apart:
        return shared_timeline(pack_name)
    return f"recording:{recording.fingerprint}"


def position_s(recording: Recording, offset_s: float) -> float:
    moment = recording.time_at(offset_s)
    return moment.timestamp() if moment else offset_s


def placement(recording: Recording, timeline: str, start_s: float) -> dict[str, Any]:
    """The columns of a transmission that follow from its recording's time and channel."""
    moment = recording.time_at(start_s)
    return {
        "timeline": timeline,
        "at_s": position_s(recording, start_s),
        "time": moment and moment.isoformat(timespec="milliseconds"),
        "channel": recording.channel,
    }


def find_recordings(db: sa.Connection, *where: sa.ColumnElement[bool]) -> list[StoredRecording]:
    return [
        StoredRecording(
            row.id,
            row.source,
            Stretch(row.timeline, row.from_at_s, row.to_at_s),
            row.pack_id,
            row.model,
            row.heard_s,
            row.complete,
        )
        for row in db.execute(recordings.select().where(*where).order_by(recordings.c.id))
    ]


def find_recording(db: sa.Connection, fingerprint: str) -> StoredRecording | None:
    found = find_recordings(db, recordings.c.fingerprint == fingerprint)
    return found[0] if found else None


def with_stored_place(db: sa.Connection, recording: Recording) -> Recording:
    """Fill in the time and channel that an earlier run was given and this one was not."""
    row = db.execute(
        recordings.select().where(recordings.c.fingerprint == recording.fingerprint)
    ).first()
    if row is None:
        return recording
    recording = replace(recording, channel=recording.channel or row.channel)
    if recording.started_at or not row.started_at:
        return recording
    return replace(recording, started_at=datetime.fromisoformat(row.started_at), clock=row.clock)


def place_recording(
    db: sa.Connection, recording: Recording, timeline: str, pack_id: int
) -> StoredRecording:
    """Add a recording, or move the stored one to the time, channel and pack now given for it."""
    known = find_recording(db, recording.fingerprint)
    heard_s = known.heard_s if known else 0.0
    stretch = Stretch(timeline, position_s(recording, 0), position_s(recording, heard_s))
    row = {
        "source": recording.source,
        "kind": recording.kind,
        "channel": recording.channel,
        "started_at": recording.started_at and recording.started_at.isoformat(),
        "clock": recording.clock,
        "continuous": recording.continuous,
        "timeline": timeline,
        "from_at_s": stretch.from_at_s,
        "to_at_s": stretch.to_at_s,
        "pack_id": pack_id,
        "heard_s": heard_s,
    }
    if recording.after_gap:  # never cleared, as a later run may not see what this one saw
        row["after_gap"] = True
    if known:
        recording_id = known.id
        db.execute(recordings.update().where(recordings.c.id == known.id), row)
        _move_transmissions(db, known.id, recording, timeline)
    else:
        row |= {"fingerprint": recording.fingerprint, "added_at_s": time.time()}
        recording_id = db.execute(recordings.insert().returning(recordings.c.id), row).scalar_one()
    model, complete = (known.model, known.complete) if known else (None, False)
    return StoredRecording(
        recording_id, recording.source, stretch, pack_id, model, heard_s, complete
    )


def _move_transmissions(
    db: sa.Connection, recording_id: int, recording: Recording, timeline: str
) -> None:
    own = sa.select(transmissions.c.id, transmissions.c.start_s).where(
        transmissions.c.recording_id == recording_id
    )
    moves = [
        {"moved": row.id} | placement(recording, timeline, row.start_s) for row in db.execute(own)
    ]
    if moves:
        db.execute(transmissions.update().where(transmissions.c.id == sa.bindparam("moved")), moves)


def mark_heard(
    db: sa.Connection,
    recording_id: int,
    recording: Recording,
    heard_s: float,
    *,
    model: str | None = None,
    complete: bool = False,
) -> None:
    """Note how far a recording has been transcribed. Only that much counts as covered."""
    db.execute(
        recordings.update().where(recordings.c.id == recording_id),
        {
            "heard_s": heard_s,
            "to_at_s": position_s(recording, heard_s),
            "model": model,
            "complete": complete,
        },
    )


def assign_pack(
    db: sa.Connection, stored: StoredRecording, pack_name: str, pack_id: int
) -> Stretch:
    """Put a recording under another pack, and say where it now lies."""
    was = stored.stretch
    timeline = shared_timeline(pack_name) if is_shared(was.timeline) else was.timeline
    db.execute(
        recordings.update().where(recordings.c.id == stored.id),
        {"timeline": timeline, "pack_id": pack_id},
    )
    if timeline != was.timeline:
        own = transmissions.c.recording_id == stored.id
        db.execute(transmissions.update().where(own), {"timeline": timeline})
    return Stretch(timeline, was.from_at_s, was.to_at_s)
