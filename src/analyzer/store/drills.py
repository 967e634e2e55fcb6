"""Graded drill attempts and their audio, kept apart from the traffic of real shifts."""

import sqlalchemy as sa

from analyzer.store.tables import belongs_to, metadata

attempts = sa.Table(
    "attempts",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("trainee", sa.Text, nullable=False, index=True),
    sa.Column("class_name", sa.Text, nullable=False),
    sa.Column("graded_at_s", sa.Double, nullable=False),
    sa.Column("scorecard", sa.JSON, nullable=False),
    # Copies from the scorecard, for the class table.
    sa.Column("drill_title", sa.Text, nullable=False),
    sa.Column("score", sa.Integer, nullable=False),
    sa.Column("result", sa.Text, nullable=False),
    sqlite_autoincrement=True,
)

attempt_clips = sa.Table(
    "attempt_clips",
    metadata,
    belongs_to("attempt", primary_key=True),
    sa.Column("turn", sa.Integer, primary_key=True),
    sa.Column("audio", sa.LargeBinary, nullable=False),
)
