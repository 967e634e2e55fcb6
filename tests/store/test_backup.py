import zipfile
from contextlib import closing
from datetime import UTC, datetime

import pytest

from analyzer.errors import ConfigError, InputError, StoreError
from analyzer.folders import data_folder
from analyzer.pipeline.judging import correct, forget
from analyzer.store import tables
from analyzer.store.backup import back_up, restore
from analyzer.store.database import Store
from analyzer.store.reviews import decide
from analyzer.store.schema import metadata
from analyzer.store.search import matching
from analyzer.store.traffic import load_transmissions
from tests.support import add_call, count, run

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def fill(store):
    call = add_call(store, NOON, "made it made it, Oregon Engine 4")
    correct(store, call, "Chief", text="Mayday mayday, Oregon Engine 4")
    with store.write() as db:
        decide(db, "some-finding", "confirmed", "Heard it", "Chief")


def everything(store):
    with store.read() as db:
        return {
            table.name: db.execute(table.select().order_by(*table.primary_key)).all()
            for table in metadata.sorted_tables
        }


def test_a_backup_restores_whole_and_sets_aside_what_it_replaces(store, tmp_path):
    fill(store)
    pack = data_folder("protocols") / "ours.yaml"
    pack.write_text("extends: general")
    (data_folder() / "listen.yaml").write_text("protocol: ours")
    saved = everything(store)
    assert saved["alerts"] and saved["clips"] and saved["corrections"]
    assert back_up(store, tmp_path / "backup.zip") == 1

    forget(store)
    pack.unlink()
    (data_folder() / "listen.yaml").unlink()
    add_call(store, NOON, "stored after the backup")
    later = everything(store)
    with pytest.raises(ConfigError, match="--replace"):
        restore(store, tmp_path / "backup.zip")
    _, set_aside = restore(store, tmp_path / "backup.zip", replace=True)
    assert everything(store) == saved
    assert pack.read_text() == "extends: general"
    assert (data_folder() / "listen.yaml").read_text() == "protocol: ours"

    restore(store, set_aside, replace=True)
    assert everything(store) == later


def test_a_backup_never_overwrites_and_names_a_missing_folder(store, tmp_path):
    (tmp_path / "taken.zip").touch()
    with pytest.raises(ConfigError, match="exists already"):
        back_up(store, tmp_path / "taken.zip")
    with pytest.raises(ConfigError, match="is a folder"):
        back_up(store, tmp_path)
    with pytest.raises(StoreError, match=r"backup\.zip: No such file"):
        back_up(store, tmp_path / "absent" / "backup.zip")


@pytest.mark.parametrize("members", [None, {"notes.txt": "x"}, {"radio.db": "x" * 2000}])
def test_what_is_no_backup_changes_nothing(store, tmp_path, members):
    add_call(store, NOON, "Engine 1 responding")
    path = tmp_path / "wrong.zip"
    path.write_text("not a ZIP file")
    if members:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr(*next(iter(members.items())))
    with pytest.raises(InputError, match=r"wrong\.zip: .*not a"):
        restore(store, path, replace=True)
    assert count(store, tables.transmissions) == 1


def test_the_copy_to_postgres_is_whole_searchable_and_takes_new_traffic(postgres_url, monkeypatch):
    with closing(Store()) as local:
        fill(local)
        saved = everything(local)
    monkeypatch.setenv("RADIO_ANALYZER_DATABASE", postgres_url)
    assert run("copy-to-postgres").stdout.startswith("Copied 1 transmission ")
    with closing(Store()) as county:
        assert everything(county) == saved
        with county.read() as db:
            assert len(load_transmissions(db, matching(db, "mayday"))) == 1
        assert add_call(county, NOON, "Engine 1 responding") == 2
    assert "holds data already" in run("copy-to-postgres").stderr
