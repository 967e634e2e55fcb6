import csv
import io
import json
from contextlib import closing
from datetime import datetime

import openpyxl
import pytest

from analyzer.reports.exports.files import write_export
from analyzer.reports.exports.spreadsheets import write_csv
from analyzer.reports.subjects import Choice, choose_subject
from analyzer.store import tables
from analyzer.store.database import Store, sqlite_url
from analyzer.store.reviews import decide
from tests.reports.traffic import HOSTILE, add_shift, mark_false_alarm
from tests.support import analyze


def export(store, file_format, table=None):
    stream = io.BytesIO()
    with store.read() as db:
        write_export(stream, db, choose_subject(db, Choice()), file_format, table)
    return stream.getvalue()


def csv_rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def test_the_csv_has_the_documented_columns(store, tmp_path):
    add_shift(store, tmp_path)
    rows = csv_rows(export(store, "csv"))
    assert " ".join(list(rows[0])[:7]) == "Time Channel Sender Recipient Text Confidence Source"
    assert rows[0]["Time"] == "2026-03-02T14:00:00.000+00:00"
    assert rows[6]["Text"] == f"'{HOSTILE}"


@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1", "@A1", "\t=1", " \r\n=1", "\x00=1", "\uff1d1"]
)
def test_no_csv_cell_is_a_formula(text):
    stream = io.BytesIO()
    write_csv(stream, ({"Text": 10}, [(text,)]))
    assert csv_rows(stream.getvalue())[0]["Text"][0] == "'"


def test_the_workbook_has_real_times_and_no_formula(store, tmp_path):
    finding = add_shift(store, tmp_path).findings[0]
    with store.write() as db:
        decide(db, finding.key, "dismissed", '=HYPERLINK("x")\x07', "#N/A")
    book = openpyxl.load_workbook(io.BytesIO(export(store, "xlsx")))
    assert book.sheetnames == ["Transmissions", "Findings", "Alerts", "Incidents"]
    assert book["Transmissions"]["A2"].value == datetime.fromisoformat("2026-03-02 14:00")
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {HOSTILE, '=HYPERLINK("x")', "#N/A"} <= {c.value for c in cells if c.data_type == "s"}
    assert not [cell for cell in cells if cell.data_type in ("f", "e")]


def test_the_json_is_what_analyze_printed_with_decisions_added(store, tmp_path):
    printed = add_shift(store, tmp_path).as_json()
    exported = json.loads(export(store, "json"))
    for finding in exported["findings"]:
        assert (finding.pop("standing"), finding.pop("review")) == (finding["verdict"], None)
    assert {alert.pop("false_alarm") for alert in exported["alerts"]} == {False}
    assert exported == {name: printed[name] for name in exported}
    assert len(exported) == 4


def test_an_export_says_which_alert_was_a_false_alarm(store, tmp_path):
    mark_false_alarm(store, add_shift(store, tmp_path))
    rows = csv_rows(export(store, "csv", "alerts"))
    assert [row["Alert"] for row in rows if row["False alarm"] == "Yes"] == ["Mayday"]
    alerts = json.loads(export(store, "json"))["alerts"]
    assert [alert["kind"] for alert in alerts if alert["false_alarm"]] == ["mayday"]


def test_subtitles_are_timed_from_the_recording_and_hold_no_markup(store, tmp_path):
    add_shift(store, tmp_path)
    cues = export(store, "srt").decode().strip().split("\n\n")
    assert cues[1].startswith("2\n00:03:40,000 --> 00:03:4")
    words = cues[6].splitlines()[2]
    assert not any(markup in words for markup in ("<script", "{\\", "-->"))


def test_a_guessed_sender_is_not_exported_as_fact(store, tmp_path):
    add_shift(store, tmp_path)
    with store.write() as db:
        guess = {"transmission": 0, "sender": "Engine 9", "sender_basis": "guess"}
        db.execute(tables.transmissions.update().values(reading=guess))
    row = csv_rows(export(store, "csv"))[0]
    assert (row["Sender"], row["Likely sender"]) == ("", "Engine 9")


@pytest.mark.parametrize("day", ["2026-03-02", None])
@pytest.mark.parametrize("file_format", ["csv", "xlsx", "json", "srt"])
def test_analyze_reads_an_export_back_to_the_same_findings(tmp_path, file_format, day):
    def gist(outcome):
        first_at_s = outcome.transmissions[0].heard.at_s
        return (
            [
                (each.heard.at_s - first_at_s, each.reading.sender, each.heard.speech.text)
                for each in outcome.transmissions
            ],
            sorted((each.rule, each.verdict, each.message) for each in outcome.findings),
        )

    path = tmp_path / f"export.{file_format}"
    with closing(Store()) as store, closing(Store(sqlite_url(tmp_path / "other.db"))) as other:
        before = add_shift(store, tmp_path, day)
        path.write_bytes(export(store, file_format))
        channel = "Baker" if file_format == "srt" else None  # subtitles have no place for one
        assert gist(analyze(other, path, channel=channel)) == gist(before)
