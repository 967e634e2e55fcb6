"""The department's settings, the dashboard's accounts, and the indexes that it counts by."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    _create_tables()
    _widen_indexes()


def _widen_indexes() -> None:
    for name in ("ix_transmissions_at_s", "ix_transmissions_incident", "ix_findings_at_s"):
        op.drop_index(name)
    op.create_index(
        "ix_transmissions_by_time",
        "transmissions",
        ["at_s", "timeline", "duplicate_of", "channel", "priority", "start_s", "end_s"],
    )
    op.create_index("ix_transmissions_incident_channel", "transmissions", ["incident", "channel"])
    scored_by = ["at_s", "verdict", "drill", "timeline", "unit", "rule", "opening"]
    op.create_index("ix_findings_by_time", "findings", scored_by)
    op.create_index(
        "ix_findings_by_rule",
        "findings",
        ["rule", "unit", "verdict", "drill", "at_s", "timeline", "opening"],
    )
    not_passed = sa.text("verdict <> 'pass'")
    op.create_index(
        "ix_findings_not_passed",
        "findings",
        [*scored_by, "severity", "key"],
        sqlite_where=not_passed,
        postgresql_where=not_passed,
    )


def _create_tables() -> None:
    op.create_table(
        "settings",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("value", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_settings")),
    )
    op.create_table(
        "accounts",
        sa.Column("login", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("password_hash", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("login", name=op.f("pk_accounts")),
    )
    op.create_table(
        "sign_ins",
        sa.Column("token_hash", sa.Text(), nullable=False),
        sa.Column("login", sa.Text(), nullable=False),
        sa.Column("ends_at_s", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["login"], ["accounts.login"], name=op.f("fk_sign_ins_login"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("token_hash", name=op.f("pk_sign_ins")),
    )
