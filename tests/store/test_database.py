import os
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from analyzer.errors import ConfigError, StoreError
from analyzer.store import tables
from analyzer.store.database import Store
from analyzer.store.schema import metadata
from tests.support import add_call, count

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def test_the_migrations_build_the_tables_that_the_code_expects(store):
    def ours(name, kind, parents):
        return not (name or "").startswith("transmissions_fts")

    with store.read() as db:
        context = MigrationContext.configure(db, opts={"include_name": ours})
        assert compare_metadata(context, metadata) == []


def test_a_failed_transaction_leaves_nothing(store):
    add_call(store, NOON, "Engine 1 responding")
    with pytest.raises(KeyboardInterrupt), store.write() as db:
        db.execute(tables.recordings.delete())
        raise KeyboardInterrupt
    assert count(store, tables.clips) == 1


def test_a_newer_store_is_refused_untouched(store):
    with store.write() as db:
        db.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(StoreError, match="newer radio-analyzer"):
        Store()


@pytest.mark.skipif(os.name == "nt", reason="Windows keeps the profile folder private instead")
def test_data_files_are_private(home):
    with closing(Store()) as store:
        add_call(store, NOON, "Engine 1 responding")
        assert (home / "radio.db-wal").exists()
        modes = {stat.S_IMODE(path.stat().st_mode) & 0o077 for path in [home, *home.rglob("*")]}
    assert modes == {0}


def test_a_file_that_is_no_database_is_named_and_left_alone(home):
    home.mkdir()
    (home / "radio.db").write_text("a shopping list " * 100)
    with pytest.raises(StoreError, match=r"radio\.db: file is not a database"):
        Store()
    assert (home / "radio.db").read_text().startswith("a shopping list")


@pytest.mark.parametrize("url", ["mysql://chief:hunter2@127.0.0.1/x", "chief:hunter2", "sqlite://"])
def test_a_wrong_url_is_explained_without_its_password(url):
    with pytest.raises(ConfigError, match="postgresql://") as raised:
        Store(url)
    assert "hunter2" not in str(raised.value)


def test_a_refused_connection_hides_the_password(postgres_url):
    url = sa.make_url(postgres_url).set(password="hunter2", database="absent")
    with pytest.raises(StoreError, match="absent") as raised:
        Store(url)
    assert "hunter2" not in str(raised.value)


def test_a_full_disk_is_a_clear_error_and_the_store_stays_whole(home):
    with closing(Store()) as store:
        add_call(store, NOON, "Engine 1 responding")
        with pytest.raises(StoreError, match="the disk is full"), store.write() as db:
            db.exec_driver_sql("PRAGMA max_page_count = 1")  # SQLite then reports a full disk
            db.execute(tables.clips.update(), {"audio": bytes(1_000_000)})
    with closing(sqlite3.connect(home / "radio.db")) as db:
        assert db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert db.execute("SELECT audio FROM clips").fetchall() == [(b"Engine 1 responding",)]


WRITER = """
import sys
from analyzer.store.database import Store
from analyzer.store.settings import load_setting, save_setting
store = Store()
for _ in range(40):
    with store.write() as db:
        save_setting(db, "count", (load_setting(db, "count") or 0) + 1)
    with store.read() as db:
        assert load_setting(db, "count")
"""


def test_processes_that_create_and_write_one_sqlite_store_take_turns(home):
    writers = [subprocess.Popen([sys.executable, "-c", WRITER]) for _ in range(3)]
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    with closing(sqlite3.connect(home / "radio.db")) as db:
        assert db.execute("SELECT value FROM settings").fetchall() == [(120,)]
