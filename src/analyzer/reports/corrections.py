"""Who corrected what, and the corrected words with their audio, for tuning a model."""

import io
import json
import zipfile
from dataclasses import dataclass
from typing import Literal

import sqlalchemy as sa

from analyzer.store.serial import from_json
from analyzer.store.tables import clips, corrections, transmissions

# Starting from the few corrections saves a pass over every transmission.
_HAS_NEW_WORDS = transmissions.c.id.in_(
    sa.select(corrections.c.transmission_id).where(corrections.c.field == "text")
)


@dataclass(frozen=True, slots=True)
class Correction:
    transmission_id: int
    field: Literal["text", "sender"]
    before: str | None
    after: str
    reviewer: str
    corrected_at_s: float


def load_corrections(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int | None = None
) -> list[Correction]:
    """The latest first."""
    query = corrections.select().where(*where).order_by(corrections.c.id.desc()).limit(limit)
    return [from_json(Correction, dict(row)) for row in db.execute(query).mappings()]


def count_pairs(db: sa.Connection) -> int:
    query = sa.select(sa.func.count()).select_from(transmissions.join(clips))
    return db.execute(query.where(_HAS_NEW_WORDS)).scalar_one()


def pairs_zip(db: sa.Connection) -> bytes:
    """Each corrected clip, and metadata.jsonl with its words: the "audiofolder" layout."""
    query = sa.select(transmissions, clips.c.audio).join(clips).where(_HAS_NEW_WORDS)
    lines = []
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for row in db.execute(query.order_by(transmissions.c.id)):
            name = f"audio/{row.id}.mp3"
            archive.writestr(name, row.audio)
            pair = {"file_name": name, "text": row.text, "first_heard": row.speech["text"]}
            lines.append(json.dumps(pair) + "\n")
        archive.writestr("metadata.jsonl", "".join(lines))
    return packed.getvalue()
