"""The department's choices, kept with its traffic so that every machine shares them."""

from typing import Any

import sqlalchemy as sa

from analyzer.store.database import upsert
from analyzer.store.tables import metadata

settings = sa.Table(
    "settings",
    metadata,
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("value", sa.JSON, nullable=False),
)


def load_setting(db: sa.Connection, name: str) -> Any:
    return db.scalar(sa.select(settings.c.value).where(settings.c.name == name))


def save_setting(db: sa.Connection, name: str, value: object) -> None:
    upsert(db, settings, [{"name": name, "value": value}])
