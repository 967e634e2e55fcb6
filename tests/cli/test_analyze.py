import json
import re
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import analyzer
from analyzer.cli.main import app
from tests.support import run, run_json

TRAFFIC = """\
14:03:01 Verona Engine 1: Verona Engine 1 to Comm Center
14:03:04 Comm Center: Verona Engine 1, go ahead
14:03:20 Verona Ladder 3: Mayday mayday mayday, Verona Ladder 3 [bold]trapped[/bold]
"""


@pytest.fixture
def transcript(tmp_path):
    path = tmp_path / "tac2.txt"
    path.write_text(TRAFFIC)
    return path


def test_the_json_has_the_documented_keys_and_python_gives_the_same(transcript):
    result = run_json("analyze", transcript, "--protocol", "dane-county")
    documented = {
        "transmissions": "id source channel start_s end_s time text confidence sender recipient "
        "units codes status priority",
        "alerts": "kind transmission unit drill reason",
        "findings": "rule verdict severity unit transmissions message section",
    }
    for name, keys in documented.items():
        assert set(keys.split()) <= set(result[name][0])
    assert result["alerts"][0]["transmission"] == result["transmissions"][2]["id"]
    assert analyzer.analyze(transcript, protocol="dane-county") == result


def test_the_summary_puts_the_mayday_first_and_keeps_text_as_text(transcript):
    summary = run("analyze", transcript, "--protocol", "dane-county").stdout
    assert summary.split()[0] == "MAYDAY"
    assert "[bold]trapped[/bold]" in summary
    assert "call-order" in summary
    assert "14:03:04  Comm Center: Verona Engine 1, go ahead" in summary


def test_the_summary_names_and_times_an_alert_as_the_dashboard_does(transcript):
    transcript.write_text(TRAFFIC + "14:06:00 Oregon Medic 7: Comm Center from Oregon Medic 7\n")
    result = CliRunner().invoke(app, ["analyze", str(transcript), "--protocol", "dane-county"])
    assert re.search(r"NO ANSWER  14:03:3\d  Verona Ladder 3", result.stdout)


def test_each_bad_file_gets_one_line_and_the_rest_is_analysed(transcript, tmp_path):
    (tmp_path / "empty.wav").touch()
    (tmp_path / "corrupt.mp3").write_bytes(bytes(range(256)) * 20)
    (tmp_path / "letter.pdf").write_bytes(b"%PDF-1.4 nothing to hear")
    bad = ["missing.wav", "empty.wav", "corrupt.mp3", "letter.pdf"]
    result = run("analyze", *(tmp_path / name for name in bad), transcript, "--json")
    assert result.returncode == 1
    lines = result.stderr.splitlines()
    assert [name in line for name, line in zip(bad, lines, strict=True)] == [True] * 4
    assert len(json.loads(result.stdout)["transmissions"]) == 3


@pytest.mark.parametrize(
    "option", [("--protocol", "dane"), ("--start", "teatime"), ("--timezone", "Mars/Olympus")]
)
def test_a_wrong_option_is_named_with_status_2(transcript, option):
    result = run("analyze", transcript, *option)
    assert (result.returncode, result.stdout) == (2, "")
    assert option[1] in result.stderr
    assert "Traceback" not in result.stderr


def test_help_cuts_no_command_short_and_the_version_is_given():
    listing = CliRunner().invoke(app, ["-h"], terminal_width=78).stdout.partition("Commands:")[2]
    assert "analyze" in listing
    assert "..." not in listing
    assert re.fullmatch(r"radio-analyzer \d\S+\n", CliRunner().invoke(app, ["--version"]).stdout)


def test_help_imports_no_heavy_library():
    code = "import sys, analyzer.cli.main; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert not loaded & {"numpy", "spacy", "sqlalchemy", "pandas", "av", "pydantic", "streamlit"}
