"""Alarms, their outbox, the live backlog and the heartbeat."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "alarms",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("alert", sa.JSON(), nullable=False),
        sa.Column("transmission", sa.Integer(), nullable=True),
        sa.Column("channel", sa.Text(), nullable=True),
        sa.Column("raised_at_s", sa.Double(), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("recovered_at_s", sa.Double(), nullable=True),
        sa.Column("acknowledged_at_s", sa.Double(), nullable=True),
        sa.Column("acknowledged_by", sa.Text(), nullable=True),
        sa.Column("false_alarm", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_alarms")),
    )
    op.create_index(
        op.f("ix_alarms_acknowledged_at_s"), "alarms", ["acknowledged_at_s"], unique=False
    )
    op.create_index(op.f("ix_alarms_transmission"), "alarms", ["transmission"], unique=False)
    op.create_table(
        "listener",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("status", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_listener")),
    )
    op.create_table(
        "deliveries",
        sa.Column("alarm", sa.Text(), nullable=False),
        sa.Column("receiver", sa.Text(), nullable=False),
        sa.Column("due_at_s", sa.Double(), nullable=True),
        sa.Column("sent", sa.Integer(), nullable=False),
        sa.Column("sent_revision", sa.Integer(), nullable=False),
        sa.Column("repeats", sa.Integer(), nullable=False),
        sa.Column("failures", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["alarm"], ["alarms.key"], name=op.f("fk_deliveries_alarm"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("alarm", "receiver", name=op.f("pk_deliveries")),
    )
    op.create_index(op.f("ix_deliveries_due_at_s"), "deliveries", ["due_at_s"], unique=False)
    op.create_table(
        "backlog",
        sa.Column("transmission_id", sa.Integer(), nullable=False),
        sa.Column("heard", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("growing", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("urgent", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("crashes", sa.Integer(), nullable=False),
        sa.Column("voice", sa.LargeBinary(), nullable=True),
        sa.ForeignKeyConstraint(
            ["transmission_id"],
            ["transmissions.id"],
            name=op.f("fk_backlog_transmission_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("transmission_id", name=op.f("pk_backlog")),
    )
