"""Copying a whole store into another, on either database."""

import sqlalchemy as sa

from analyzer.errors import ConfigError
from analyzer.store.database import Store
from analyzer.store.schema import metadata

_ROWS_AT_ONCE = 200  # a row may hold a minute of audio


def copy_store(source: Store, target: Store, *, replace: bool = False) -> int:
    """Copy every row, ids included, or nothing at all. Returns the number of transmissions."""
    if source.url == target.url:
        raise ConfigError(f"{target.name}: cannot copy a store onto itself")
    with source.read() as old, target.write() as new:
        if not source.is_sqlite:
            # One moment's view of all tables, as SQLite gives by default, while others write.
            old.execution_options(isolation_level="REPEATABLE READ")
        if not replace and not _is_empty(new):
            raise ConfigError(f"{target.name}: holds data already")
        for table in reversed(metadata.sorted_tables):
            new.execute(table.delete())
        for table in metadata.sorted_tables:
            rows = old.execute(table.select().execution_options(yield_per=_ROWS_AT_ONCE))
            for batch in rows.mappings().partitions():
                new.execute(table.insert(), [dict(row) for row in batch])
            if not target.is_sqlite:
                _advance_sequence(new, table)
        count = sa.select(sa.func.count()).select_from(metadata.tables["transmissions"])
        return int(new.execute(count).scalar_one())


def is_empty(store: Store) -> bool:
    with store.read() as db:
        return _is_empty(db)


def _is_empty(db: sa.Connection) -> bool:
    return not any(
        db.scalar(sa.select(table.select().exists())) for table in metadata.sorted_tables
    )


def _advance_sequence(db: sa.Connection, table: sa.Table) -> None:
    """PostgreSQL does not notice the ids that are inserted, and would give them out again."""
    column = table.autoincrement_column
    if column is not None:
        sequence = sa.func.pg_get_serial_sequence(table.name, column.name)
        db.execute(sa.select(sa.func.setval(sequence, sa.func.max(column))))
