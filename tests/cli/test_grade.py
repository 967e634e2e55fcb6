import json

from pypdf import PdfReader
from typer.testing import CliRunner

from analyzer.cli.main import app
from tests.support import run

ATTEMPT = "Mayday mayday mayday, Engine 4, Firefighter Ruiz, [bold]basement, I need a ladder"


def test_json_and_a_printed_scorecard(tmp_path):
    (path := tmp_path / "try.txt").write_text(ATTEMPT)
    printout = tmp_path / "card.pdf"
    options = ["--trainee", "Ana Ruiz", "--scorecard", str(printout), "--json"]
    result = CliRunner().invoke(app, ["grade", str(path), "--drill", "mayday-lunar", *options])
    graded = json.loads(result.stdout)
    assert (graded["score"], graded["result"]) == (85, "pass")
    assert [step["id"] for step in graded["steps"] if step["status"] == "missed"] == ["air"]
    printed = PdfReader(printout).pages[0].extract_text()
    assert "Ana Ruiz" in printed
    assert "Read your gauge" in printed


def test_a_failed_attempt_is_still_a_job_done_and_its_words_stay_text(tmp_path):
    (path := tmp_path / "try.txt").write_text(ATTEMPT.replace("Mayday mayday mayday", "Help"))
    result = CliRunner().invoke(app, ["grade", str(path), "--drill", "mayday-lunar"])
    assert result.exit_code == 0
    assert "Fail:" in result.stdout
    assert "[bold]basement" in result.stdout


def test_a_wrong_drill_is_a_usage_error_that_lists_the_drills():
    result = run("grade", "try.txt", "--drill", "lunar")
    assert result.returncode == 2
    assert "mayday-lunar, mayday-ucan" in result.stderr
