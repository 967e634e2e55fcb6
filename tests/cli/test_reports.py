from contextlib import closing

import pytest
from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.store.database import Store
from tests.reports.traffic import add_shift


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, with two shifts in the store."""
    with closing(Store()) as store:
        add_shift(store, tmp_path, "2026-03-01", "older.txt")
        add_shift(store, tmp_path)
    (folder := tmp_path / "out").mkdir()
    monkeypatch.chdir(folder)
    return folder


def invoke(command):
    return CliRunner().invoke(app, command.split())


def test_with_no_options_each_writes_the_latest_shift_and_replaces_nothing(folder):
    assert invoke("report").stdout == "shift-report-2026-03-02-0700.html\n"
    assert invoke("report").stdout == "shift-report-2026-03-02-0700-2.html\n"
    exported = invoke("export")
    assert "leaves out 8 other transmissions" in exported.stderr
    assert len((folder / exported.stdout.strip()).read_bytes().splitlines()) == 9


def test_the_files_name_gives_its_format(folder):
    invoke("report non-compliance -o chief/letter.PDF")
    assert (folder / "chief" / "letter.PDF").read_bytes().startswith(b"%PDF")
    assert invoke("export alerts --all -o -").stdout.count(",Mayday,") == 2


@pytest.mark.parametrize(
    ("command", "complaint"),
    [
        ("report -o a.docx", "the formats are html, pdf"),
        ("report -o a.pdf --format html", "the name says pdf"),
        ("export --all --shift 2026-03-02", "give only one of"),
        ("export --from 03/02/2026", "ambiguous"),
        ("export --from 2026-03-02 --to 2026-03-01", "is before"),
        ("export findings --format srt", "subtitles hold only transmissions"),
    ],
)
def test_wrong_options_are_explained_and_leave_no_file(folder, command, complaint):
    assert complaint in str(invoke(command).exception)
    assert not list(folder.iterdir())
