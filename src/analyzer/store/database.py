"""Opening the database, bringing its schema up to date, and transactions."""

import os
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from filelock import FileLock
from sqlalchemy.dialects import postgresql, sqlite

from analyzer.errors import ConfigError, StoreError
from analyzer.folders import data_folder

DATABASE_VARIABLE = "RADIO_ANALYZER_DATABASE"

_LOCK_WAIT_S = 60
_MIGRATIONS = Path(__file__).with_name("migrations")
_MIGRATION_LOCK = 0x52414449  # any number that every machine agrees on


class Store:
    """The user's database: SQLite in the data folder, unless a URL names another."""

    def __init__(self, url: str | sa.URL | None = None) -> None:
        self.url = _parse_url(url or os.environ.get(DATABASE_VARIABLE) or default_url())
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.name = str(self.url.database if self.is_sqlite else self.url)  # hides the password
        self._engine = _sqlite_engine(self.url) if self.is_sqlite else _postgres_engine(self.url)
        self._writer = self._engine.execution_options(write=True)
        if not self._is_up_to_date():
            self._migrate()

    @contextmanager
    def read(self) -> Iterator[sa.Connection]:
        with self._plain_errors(), self._engine.connect() as connection:
            yield connection

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """A transaction that commits whole or not at all. Keep it short: writers take turns."""
        with self._plain_errors(), self._writer.begin() as connection:
            yield connection

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except (sa.exc.IntegrityError, sa.exc.DataError):
            raise  # a fault in our code or a race that the caller handles, not a broken store
        except sa.exc.DBAPIError as error:
            cause = str(error.orig).strip().splitlines()[0]
            if "disk is full" in cause or "No space left" in cause:
                cause = "the disk is full. Nothing stored is lost: free some space and try again"
            raise StoreError(f"{self.name}: {cause}") from error

    def _is_up_to_date(self) -> bool:
        """Told without Alembic, which is slow to import. A migration's name begins with its id."""
        known = sorted(path.name.partition("_")[0] for path in _MIGRATIONS.glob("versions/0*.py"))
        with self.read() as db:
            if not sa.inspect(db).has_table("alembic_version"):
                return False
            current = db.scalar(sa.text("SELECT version_num FROM alembic_version"))
        if current and current not in known:
            raise StoreError(f"{self.name}: made by a newer radio-analyzer; upgrade to open it")
        return bool(current == known[-1])

    def _migrate(self) -> None:
        from alembic import command
        from alembic.config import Config

        config = Config()
        config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
        # Alembic's context is global, so the file lock also keeps this process's threads apart.
        with FileLock(data_folder() / "migration.lock", mode=0o600), self.write() as db:
            if not self.is_sqlite:
                db.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            config.attributes["connection"] = db
            command.upgrade(config, "head")


def default_url() -> sa.URL:
    return sqlite_url(data_folder() / "radio.db")


def sqlite_url(path: Path) -> sa.URL:
    return sa.URL.create("sqlite", database=str(path))


def upsert(db: sa.Connection, table: sa.Table, rows: Sequence[Mapping[str, Any]]) -> None:
    """Insert rows; where the primary key exists already, overwrite just the columns given."""
    if not rows:
        return
    insert = (sqlite if db.dialect.name == "sqlite" else postgresql).insert(table)
    key = table.primary_key.columns.keys()
    changes = {name: insert.excluded[name] for name in rows[0] if name not in key}
    db.execute(insert.on_conflict_do_update(index_elements=key, set_=changes), rows)


def _parse_url(url: str | sa.URL) -> sa.URL:
    try:
        parsed = sa.make_url(url)
    except (sa.exc.ArgumentError, ValueError):
        parsed = sa.URL.create("unknown")
    if parsed.get_backend_name() in ("postgres", "postgresql"):
        return parsed.set(drivername="postgresql+psycopg")
    if parsed.get_backend_name() == "sqlite" and parsed.database:
        return parsed
    raise ConfigError("A database URL is postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")


def _postgres_engine(url: sa.URL) -> sa.Engine:
    try:
        return sa.create_engine(url, pool_pre_ping=True, connect_args={"connect_timeout": 10})
    except ImportError as error:
        raise ConfigError('PostgreSQL needs an extra: pip install ".[postgres]"') from error


def _sqlite_engine(url: sa.URL) -> sa.Engine:
    path = Path(str(url.database))
    try:
        if not path.exists():
            path.touch(mode=0o600)  # SQLite gives its side files the same mode
    except OSError as error:
        raise StoreError(f"{path}: {error.strerror}") from error
    engine = sa.create_engine(url, connect_args={"timeout": _LOCK_WAIT_S})

    @sa.event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None  # `begin` below opens the transactions
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = FAST")
        if connection.execute("PRAGMA journal_mode").fetchone()[0] != "wal":
            # This switch fails at once, instead of waiting, if another process is making it too.
            with FileLock(f"{path}.lock", mode=0o600):
                connection.execute("PRAGMA journal_mode = WAL")

    @sa.event.listens_for(engine, "begin")
    def begin(connection: sa.Connection) -> None:
        # A writer that starts as a reader cannot wait for the lock; it fails with "locked".
        writes = connection.get_execution_options().get("write")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine
