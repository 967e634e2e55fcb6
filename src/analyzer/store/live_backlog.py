"""Live transmissions that are stored but not yet judged.

A burst is stored the moment it is cut, as a transmission without words, and its voice waits here.
Its row goes in the same transaction that saves its judgement, so a listener that is killed at any
point takes up exactly where it was.
"""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import sqlalchemy as sa

from analyzer.records import Samples, Speech
from analyzer.store.database import upsert
from analyzer.store.tables import belongs_to, flag, metadata, transmissions
from analyzer.store.traffic import replace_words

backlog = sa.Table(
    "backlog",
    metadata,
    belongs_to("transmission", primary_key=True),
    flag("heard"),
    flag("growing"),  # still being spoken: these are its first seconds
    flag("urgent"),
    sa.Column("crashes", sa.Integer, nullable=False),
    sa.Column("voice", sa.LargeBinary),  # float32, until heard; last, so that scans skip it
)


@dataclass(frozen=True, slots=True)
class Entry:
    transmission: int
    at_s: float
    end_s: float  # tells a longer take of a growing transmission from an earlier one
    timeline: str
    heard: bool
    growing: bool
    urgent: bool
    crashes: int

    @property
    def ready(self) -> bool:
        return self.heard and not self.growing


def enqueue(db: sa.Connection, transmission_id: int, voice: Samples, *, growing: bool) -> None:
    row = {
        "transmission_id": transmission_id,
        "heard": False,
        "growing": growing,
        "crashes": 0,
        "voice": voice.astype("<f4").tobytes(),
    }
    upsert(db, backlog, [row])


def load_entries(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int | None = None
) -> list[Entry]:
    """In the order to transcribe them: urgent ones, then the oldest."""
    waiting, stored = backlog.c, transmissions.c
    query = (
        sa.select(stored.id, stored.at_s, stored.end_s, stored.timeline)
        .add_columns(waiting.heard, waiting.growing, waiting.urgent, waiting.crashes)
        .select_from(backlog.join(transmissions))
        # Without this SQLite may walk every transmission ever stored, to have them in order.
        .where(stored.id.in_(sa.select(waiting.transmission_id).correlate(None)), *where)
        .order_by(waiting.urgent.desc(), stored.at_s, stored.id)
        .limit(limit)
    )
    return [Entry(*row) for row in db.execute(query)]


def find_entry(db: sa.Connection, transmission_id: int) -> Entry | None:
    return next(iter(load_entries(db, backlog.c.transmission_id == transmission_id)), None)


def count_unheard(db: sa.Connection) -> int:
    return db.execute(sa.select(sa.func.count()).where(~backlog.c.heard)).scalar_one()


def load_voice(db: sa.Connection, transmission_id: int) -> Samples:
    query = sa.select(backlog.c.voice).where(backlog.c.transmission_id == transmission_id)
    return np.frombuffer(db.scalar(query) or b"", "<f4").astype(np.float32)


def update_entry(db: sa.Connection, transmission_id: int, **change: object) -> None:
    db.execute(backlog.update().where(backlog.c.transmission_id == transmission_id), change)


def store_words(db: sa.Connection, transmission_id: int, speech: Speech) -> None:
    replace_words(db, transmission_id, speech)
    update_entry(db, transmission_id, heard=True, voice=None)


def dequeue(db: sa.Connection, transmission_ids: Collection[int]) -> None:
    """Only those still heard: one that was queued again meanwhile stays."""
    if transmission_ids:
        done = backlog.c.transmission_id == sa.bindparam("done")
        rows = [{"done": each} for each in transmission_ids]
        db.execute(backlog.delete().where(done, backlog.c.heard), rows)


def end_growing(db: sa.Connection) -> None:
    """What was being spoken when the last listener died will grow no longer."""
    db.execute(backlog.update().where(backlog.c.growing), {"growing": False})
