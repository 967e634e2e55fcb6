"""Transmissions and their audio."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import sqlalchemy as sa

from analyzer.records import Heard, Reading, Recording, Speech, Tone
from analyzer.store.database import upsert
from analyzer.store.recordings import StoredRecording, placement
from analyzer.store.serial import from_json, to_json
from analyzer.store.tables import clips, recordings, transmissions

# A recorder's offsets and our cuts differ a little, so a key-up is looked up just inside the audio.
_INTO_KEYUP_S = 0.3
_SAME_START_S = 0.2

UNHEARD = Speech("", 0.0, doubtful=True, unintelligible=True)
"""Someone spoke, and there are no words for it: not yet, or none could be made out."""


@dataclass(frozen=True, slots=True)
class Take:
    """A transmission as it comes from a recording, before the store gives it an id."""

    start_s: float
    end_s: float
    speech: Speech
    speaker: str | None = None
    tones: tuple[Tone, ...] = ()
    clip: bytes | None = None
    envelope: bytes | None = None


@dataclass(frozen=True, slots=True)
class Transmission:
    heard: Heard  # with any correction applied
    reading: Reading
    recording_id: int
    timeline: str
    duplicate_of: int | None = None
    envelope: bytes | None = None


def add_take(db: sa.Connection, stored: StoredRecording, recording: Recording, take: Take) -> int:
    """Store a new transmission and return its id."""
    row = _columns(stored, recording, take) | {"text": take.speech.text}
    insert = transmissions.insert().returning(transmissions.c.id)
    transmission_id = int(db.execute(insert, row).scalar_one())
    _keep_clip(db, transmission_id, take)
    return transmission_id


def replace_take(
    db: sa.Connection,
    transmission_id: int,
    stored: StoredRecording,
    recording: Recording,
    take: Take,
) -> None:
    """Store a new hearing of a transmission. Its id and a reviewer's corrections stay."""
    _rehear(db, transmission_id, take.speech, _columns(stored, recording, take))
    _keep_clip(db, transmission_id, take)


def replace_words(db: sa.Connection, transmission_id: int, speech: Speech) -> None:
    _rehear(db, transmission_id, speech, {"speech": to_json(speech)})


def mark_copies(
    db: sa.Connection, traffic: Iterable[Transmission], originals: Mapping[int, int]
) -> None:
    """Note which of this traffic is a copy, and of what. The rest no longer is."""
    for each in traffic:
        if (original := originals.get(each.heard.id)) != each.duplicate_of:
            this = transmissions.c.id == each.heard.id
            db.execute(transmissions.update().where(this), {"duplicate_of": original})


def take_at(db: sa.Connection, recording_id: int, start_s: float) -> int | None:
    """The id of the transmission that starts at this offset, if one is stored."""
    near = transmissions.c.start_s.between(start_s - _SAME_START_S, start_s + _SAME_START_S)
    query = sa.select(transmissions.c.id).where(transmissions.c.recording_id == recording_id, near)
    found: int | None = db.scalar(query.limit(1))
    return found


def load_transmissions(
    db: sa.Connection, *where: sa.ColumnElement[bool], limit: int | None = None, offset: int = 0
) -> list[Transmission]:
    """Transmissions in time order. `where` may name columns of their recordings too."""
    query = (
        sa.select(transmissions, recordings.c.source, recordings.c.clock)
        .join(recordings)
        .where(*where)
        .order_by(transmissions.c.at_s, transmissions.c.id)
        .limit(limit)
        .offset(offset or None)
    )
    return [_transmission(row) for row in db.execute(query)]


def find_transmission(db: sa.Connection, transmission_id: int | None) -> Transmission | None:
    return next(iter(load_transmissions(db, transmissions.c.id == transmission_id)), None)


def load_clip(db: sa.Connection, transmission_id: int) -> bytes | None:
    """The audio, or None for typed text and for audio that retention has removed."""
    query = sa.select(clips.c.audio).where(clips.c.transmission_id == transmission_id)
    audio: bytes | None = db.scalar(query)
    return audio


def _rehear(
    db: sa.Connection, transmission_id: int, speech: Speech, columns: dict[str, Any]
) -> None:
    text = sa.case((transmissions.c.text_corrected, transmissions.c.text), else_=speech.text)
    this = transmissions.update().where(transmissions.c.id == transmission_id)
    db.execute(this.values(**columns, text=text))


def _keep_clip(db: sa.Connection, transmission_id: int, take: Take) -> None:
    if take.clip:
        upsert(db, clips, [{"transmission_id": transmission_id, "audio": take.clip}])


def _columns(stored: StoredRecording, recording: Recording, take: Take) -> dict[str, Any]:
    keyup = recording.keyup_at(min(take.start_s + _INTO_KEYUP_S, take.end_s))
    sent_id = next((tone.radio_id for tone in take.tones if tone.radio_id), None)
    return placement(recording, stored.stretch.timeline, take.start_s) | {
        "recording_id": stored.id,
        "start_s": take.start_s,
        "end_s": take.end_s,
        "speech": to_json(take.speech),
        "speaker": take.speaker,
        "radio_id": (keyup and keyup.radio_id) or sent_id,
        "radio_alias": keyup and keyup.alias,
        "tones": [to_json(tone) for tone in take.tones],
        "emergency_button": recording.emergency or bool(keyup and keyup.emergency),
        "envelope": take.envelope,
    }


def _transmission(row: sa.Row[Any]) -> Transmission:
    heard = Heard(
        id=row.id,
        at_s=row.at_s,
        speech=Speech(row.text) if row.text_corrected else from_json(Speech, row.speech),
        source=row.source,
        channel=row.channel,
        start_s=row.start_s,
        end_s=row.end_s,
        time=datetime.fromisoformat(row.time) if row.time else None,
        clock=row.clock,
        speaker=row.corrected_speaker or row.speaker,
        radio_id=row.radio_id,
        radio_alias=row.radio_alias,
        tones=tuple(from_json(Tone, tone) for tone in row.tones),
        emergency_button=row.emergency_button,
    )
    reading = from_json(Reading, row.reading) if row.reading else Reading(row.id)
    return Transmission(
        heard, reading, row.recording_id, row.timeline, row.duplicate_of, row.envelope
    )
