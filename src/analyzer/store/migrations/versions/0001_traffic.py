"""Traffic, judgements, reviews and the search index."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "alerts",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("timeline", sa.Text(), nullable=False),
        sa.Column("at_s", sa.Double(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("transmission", sa.Integer(), nullable=True),
        sa.Column("unit", sa.Text(), nullable=True),
        sa.Column("location", sa.Text(), nullable=True),
        sa.Column("incident", sa.Integer(), nullable=True),
        sa.Column("drill", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("live", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_alerts")),
    )
    op.create_index(op.f("ix_alerts_at_s"), "alerts", ["at_s"], unique=False)
    op.create_index(op.f("ix_alerts_timeline_at_s"), "alerts", ["timeline", "at_s"], unique=False)
    op.create_table(
        "incidents",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("timeline", sa.Text(), nullable=False),
        sa.Column("at_s", sa.Double(), nullable=False),
        sa.Column("last_at_s", sa.Double(), nullable=False),
        sa.Column("drill", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("record", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_incidents")),
    )
    op.create_index(op.f("ix_incidents_at_s"), "incidents", ["at_s"], unique=False)
    op.create_index(
        op.f("ix_incidents_timeline_last_at_s"),
        "incidents",
        ["timeline", "last_at_s"],
        unique=False,
    )
    op.create_table(
        "packs",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.Column("content", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_packs")),
    )
    op.create_index(op.f("ix_packs_name_version"), "packs", ["name", "version"], unique=True)
    op.create_table(
        "reviews",
        sa.Column("finding_key", sa.Text(), nullable=False),
        sa.Column("decision", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.Column("reviewer", sa.Text(), nullable=False),
        sa.Column("decided_at_s", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("finding_key", name=op.f("pk_reviews")),
    )
    op.create_table(
        "findings",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("timeline", sa.Text(), nullable=False),
        sa.Column("at_s", sa.Double(), nullable=False),
        sa.Column("rule", sa.Text(), nullable=False),
        sa.Column("verdict", sa.Text(), nullable=False),
        sa.Column("severity", sa.Text(), nullable=False),
        sa.Column("message", sa.Text(), nullable=False),
        sa.Column("transmissions", sa.JSON(), nullable=False),
        sa.Column("unit", sa.Text(), nullable=True),
        sa.Column("section", sa.Text(), nullable=True),
        sa.Column("incident", sa.Integer(), nullable=True),
        sa.Column("drill", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("opening", sa.Integer(), nullable=True),
        sa.Column("pack_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["pack_id"], ["packs.id"], name=op.f("fk_findings_pack_id")),
        sa.PrimaryKeyConstraint("key", "timeline", name=op.f("pk_findings")),
    )
    op.create_index(op.f("ix_findings_at_s"), "findings", ["at_s"], unique=False)
    op.create_index(op.f("ix_findings_incident"), "findings", ["incident"], unique=False)
    op.create_index(
        op.f("ix_findings_timeline_at_s"), "findings", ["timeline", "at_s"], unique=False
    )
    op.create_table(
        "recordings",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("channel", sa.Text(), nullable=True),
        sa.Column("started_at", sa.Text(), nullable=True),
        sa.Column("clock", sa.Text(), nullable=False),
        sa.Column("continuous", sa.Boolean(), nullable=False),
        sa.Column("timeline", sa.Text(), nullable=False),
        sa.Column("from_at_s", sa.Double(), nullable=False),
        sa.Column("to_at_s", sa.Double(), nullable=False),
        sa.Column("pack_id", sa.Integer(), nullable=False),
        sa.Column("model", sa.Text(), nullable=True),
        sa.Column("heard_s", sa.Double(), nullable=False),
        sa.Column("complete", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("after_gap", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("added_at_s", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(["pack_id"], ["packs.id"], name=op.f("fk_recordings_pack_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_recordings")),
        sa.UniqueConstraint("fingerprint", name=op.f("uq_recordings_fingerprint")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_recordings_from_at_s"), "recordings", ["from_at_s"], unique=False)
    op.create_index(
        op.f("ix_recordings_timeline_to_at_s"), "recordings", ["timeline", "to_at_s"], unique=False
    )
    op.create_table(
        "transmissions",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("recording_id", sa.Integer(), nullable=False),
        sa.Column("timeline", sa.Text(), nullable=False),
        sa.Column("at_s", sa.Double(), nullable=False),
        sa.Column("start_s", sa.Double(), nullable=False),
        sa.Column("end_s", sa.Double(), nullable=False),
        sa.Column("time", sa.Text(), nullable=True),
        sa.Column("channel", sa.Text(), nullable=True),
        sa.Column("speech", sa.JSON(), nullable=False),
        sa.Column("speaker", sa.Text(), nullable=True),
        sa.Column("radio_id", sa.Text(), nullable=True),
        sa.Column("radio_alias", sa.Text(), nullable=True),
        sa.Column("tones", sa.JSON(), nullable=False),
        sa.Column("emergency_button", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("envelope", sa.LargeBinary(), nullable=True),
        sa.Column("duplicate_of", sa.Integer(), nullable=True),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("text_corrected", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("corrected_speaker", sa.Text(), nullable=True),
        sa.Column("reading", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("sender", sa.Text(), nullable=True),
        sa.Column("priority", sa.Text(), nullable=True),
        sa.Column("incident", sa.Integer(), nullable=True),
        sa.Column("drill", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.ForeignKeyConstraint(
            ["recording_id"],
            ["recordings.id"],
            name=op.f("fk_transmissions_recording_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_transmissions")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_transmissions_at_s"), "transmissions", ["at_s"], unique=False)
    op.create_index(op.f("ix_transmissions_incident"), "transmissions", ["incident"], unique=False)
    op.create_index(
        op.f("ix_transmissions_recording_id_start_s"),
        "transmissions",
        ["recording_id", "start_s"],
        unique=False,
    )
    op.create_index(
        op.f("ix_transmissions_timeline_at_s"), "transmissions", ["timeline", "at_s"], unique=False
    )
    op.create_table(
        "clips",
        sa.Column("transmission_id", sa.Integer(), nullable=False),
        sa.Column("audio", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["transmission_id"],
            ["transmissions.id"],
            name=op.f("fk_clips_transmission_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("transmission_id", name=op.f("pk_clips")),
    )
    op.create_table(
        "corrections",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("transmission_id", sa.Integer(), nullable=False),
        sa.Column("field", sa.Text(), nullable=False),
        sa.Column("before", sa.Text(), nullable=True),
        sa.Column("after", sa.Text(), nullable=False),
        sa.Column("reviewer", sa.Text(), nullable=False),
        sa.Column("corrected_at_s", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["transmission_id"],
            ["transmissions.id"],
            name=op.f("fk_corrections_transmission_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_corrections")),
    )
    op.create_index(
        op.f("ix_corrections_transmission_id"), "corrections", ["transmission_id"], unique=False
    )
    op.create_table(
        "transmission_units",
        sa.Column("transmission_id", sa.Integer(), nullable=False),
        sa.Column("unit", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["transmission_id"],
            ["transmissions.id"],
            name=op.f("fk_transmission_units_transmission_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("transmission_id", "unit", name=op.f("pk_transmission_units")),
    )
    op.create_index(
        op.f("ix_transmission_units_unit"), "transmission_units", ["unit"], unique=False
    )
    _create_search_index()


def _create_search_index() -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            "CREATE INDEX transmissions_fts ON transmissions USING gin "
            r"(to_tsvector('simple', regexp_replace(text, '[^[\:alnum\:]]+', ' ', 'g')))"
        )
        return
    add = "INSERT INTO transmissions_fts (rowid, text) VALUES (new.id, new.text);"
    remove = (
        "INSERT INTO transmissions_fts (transmissions_fts, rowid, text) "
        "VALUES ('delete', old.id, old.text);"
    )
    op.execute(
        "CREATE VIRTUAL TABLE transmissions_fts "
        "USING fts5(text, content='transmissions', content_rowid='id')"
    )
    for name, event, steps in (
        ("insert", "INSERT", add),
        ("delete", "DELETE", remove),
        ("update", "UPDATE OF text", remove + add),
    ):
        op.execute(
            f"CREATE TRIGGER transmissions_fts_{name} AFTER {event} ON transmissions "
            f"BEGIN {steps} END"
        )
