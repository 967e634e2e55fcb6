"""The tables of traffic and of what was concluded from it.

What was heard and what people decided are kept for good. Readings, findings, alerts and incidents
are derived, and are replaced whenever a stretch of traffic is judged again.
"""

from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    false,
    text,
)

metadata = MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)


def flag(name: str) -> Column[bool]:
    return Column(name, Boolean, nullable=False, server_default=false())


def belongs_to(parent: str, **options: Any) -> Column[int]:
    """A `<parent>_id` column whose row is deleted with its parent."""
    key = ForeignKey(f"{parent}s.id", ondelete="CASCADE")
    return Column(f"{parent}_id", Integer, key, nullable=False, **options)


packs = Table(
    "packs",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("version", Text, nullable=False),
    Column("content", Text, nullable=False),  # resolved JSON, so that it outlives the pack's file
    Index(None, "name", "version", unique=True),
)

recordings = Table(
    "recordings",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("fingerprint", Text, nullable=False, unique=True),
    Column("source", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("channel", Text),
    Column("started_at", Text),  # ISO 8601
    Column("clock", Text, nullable=False),
    Column("continuous", Boolean, nullable=False),
    Column("timeline", Text, nullable=False),
    Column("from_at_s", Double, nullable=False),
    Column("to_at_s", Double, nullable=False),  # as far as it has been heard
    Column("pack_id", Integer, ForeignKey("packs.id"), nullable=False),
    Column("model", Text),
    Column("heard_s", Double, nullable=False),  # the offset at which an interrupted batch resumes
    flag("complete"),
    flag("after_gap"),  # a call that follows an outage, so the silence before it proves nothing
    Column("added_at_s", Double, nullable=False),
    Index(None, "timeline", "to_at_s"),
    Index(None, "from_at_s"),
    sqlite_autoincrement=True,
)

transmissions = Table(
    "transmissions",
    metadata,
    Column("id", Integer, primary_key=True),
    belongs_to("recording"),
    Column("timeline", Text, nullable=False),
    Column("at_s", Double, nullable=False),
    Column("start_s", Double, nullable=False),
    Column("end_s", Double, nullable=False),
    Column("time", Text),  # ISO 8601, with the offset of the place it was recorded
    Column("channel", Text),
    Column("speech", JSON, nullable=False),  # as first heard, whatever is corrected later
    Column("speaker", Text),
    Column("radio_id", Text),
    Column("radio_alias", Text),
    Column("tones", JSON, nullable=False),
    flag("emergency_button"),
    Column("envelope", LargeBinary),
    Column("duplicate_of", Integer),
    Column("text", Text, nullable=False),  # corrected, where it has been
    flag("text_corrected"),
    Column("corrected_speaker", Text),
    Column("reading", JSON(none_as_null=True)),
    # Copies of the reading's fields, to filter and count by.
    Column("sender", Text),
    Column("priority", Text),
    Column("incident", Integer),
    flag("drill"),
    Index(None, "timeline", "at_s"),
    Index(None, "recording_id", "start_s"),
    # These carry what the dashboard counts, so that a year is counted without reading its rows.
    Index(
        "ix_transmissions_by_time",
        "at_s",
        "timeline",
        "duplicate_of",
        "channel",
        "priority",
        "start_s",
        "end_s",
    ),
    Index(None, "incident", "channel"),
    # Reviews name transmissions by id, so an id is never given out twice.
    sqlite_autoincrement=True,
)

transmission_units = Table(
    "transmission_units",
    metadata,
    belongs_to("transmission", primary_key=True),
    Column("unit", Text, primary_key=True),  # its sender, its recipient, or a unit that it names
    Index(None, "unit"),
)

clips = Table(
    "clips",
    metadata,
    belongs_to("transmission", primary_key=True),
    Column("audio", LargeBinary, nullable=False),
)

_SCORED_BY = ("at_s", "verdict", "drill", "timeline", "unit", "rule", "opening")
_NOT_PASSED = text("verdict <> 'pass'")

findings = Table(
    "findings",
    metadata,
    Column("key", Text, primary_key=True),
    Column("timeline", Text, primary_key=True),
    Column("at_s", Double, nullable=False),
    Column("rule", Text, nullable=False),
    Column("verdict", Text, nullable=False),
    Column("severity", Text, nullable=False),
    Column("message", Text, nullable=False),
    Column("transmissions", JSON, nullable=False),
    Column("unit", Text),
    Column("section", Text),
    Column("incident", Integer),
    flag("drill"),
    Column("opening", Integer),  # the first of `transmissions`, to join on
    Column("pack_id", Integer, ForeignKey("packs.id"), nullable=False),
    Index(None, "timeline", "at_s"),
    Index(None, "incident"),
    # These carry what scores are counted by, so that a year is scored without reading its rows.
    Index("ix_findings_by_time", *_SCORED_BY),
    Index("ix_findings_by_rule", "rule", "unit", "verdict", "drill", "at_s", "timeline", "opening"),
    Index(
        "ix_findings_not_passed",
        *_SCORED_BY,
        "severity",
        "key",
        sqlite_where=_NOT_PASSED,
        postgresql_where=_NOT_PASSED,
    ),
)

alerts = Table(
    "alerts",
    metadata,
    Column("key", Text, primary_key=True),
    Column("timeline", Text, nullable=False),
    Column("at_s", Double, nullable=False),
    Column("kind", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("transmission", Integer),
    Column("unit", Text),
    Column("location", Text),
    Column("incident", Integer),
    flag("drill"),
    flag("live"),  # raised by the listener: it stays, whatever a later judgement makes of it
    Index(None, "timeline", "at_s"),
    Index(None, "at_s"),
)

incidents = Table(
    "incidents",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("timeline", Text, nullable=False),
    Column("at_s", Double, nullable=False),
    Column("last_at_s", Double, nullable=False),
    flag("drill"),
    Column("record", JSON, nullable=False),
    Index(None, "timeline", "last_at_s"),
    Index(None, "at_s"),
)

reviews = Table(
    "reviews",
    metadata,
    Column("finding_key", Text, primary_key=True),  # no foreign key: it outlives re-analysis
    Column("decision", Text, nullable=False),
    Column("note", Text, nullable=False),
    Column("reviewer", Text, nullable=False),
    Column("decided_at_s", Double, nullable=False),
)

corrections = Table(
    "corrections",
    metadata,
    Column("id", Integer, primary_key=True),
    belongs_to("transmission", index=True),
    Column("field", Text, nullable=False),
    Column("before", Text),
    Column("after", Text, nullable=False),
    Column("reviewer", Text, nullable=False),
    Column("corrected_at_s", Double, nullable=False),
)
