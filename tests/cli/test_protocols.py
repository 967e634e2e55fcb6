import json
import re
from pathlib import Path

from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.errors import ConfigError


def run(*arguments):
    return CliRunner().invoke(app, ["protocols", *map(str, arguments)])


def test_list_names_each_pack_and_survives_a_broken_one(home):
    run("new", "ours")
    (home / "protocols" / "broken.yaml").write_text("rules: [")
    lines = run("list").stdout.splitlines()
    assert [line.split()[0] for line in (lines[0], *lines[-2:])] == ["general", "broken", "ours"]
    assert "has mistakes" in lines[-2]


def test_show_gives_limits_and_sections_and_marks_our_defaults():
    shown = run("show", "dane-county").stdout
    assert "page-ack-time (major, limit 3 min, section 7.1)" in shown
    assert "Our default, not the agency's: the 10 s limit" in shown
    assert json.loads(run("show", "madison-county", "--json").stdout)["codes"]["10-8"] == "En route"


def test_a_new_pack_checks_clean_even_with_every_setting_uncommented(tmp_path):
    path = Path(run("new", tmp_path / "ours.yaml", "--extends", "dane-county").stdout.strip())
    assert run("check", path).stdout == f"{path}: no mistakes, 1 example passed\n"
    settings = r"(?m)^( *)# (?!roster_file)(?=[a-z_-]+:|  )"
    path.write_text(re.sub(settings, r"\1", path.read_text()))
    assert run("check", path).exit_code == 0
    assert "Oak Hill Medic 2" in run("show", path).stdout


def test_new_never_overwrites(home):
    path = Path(run("new", "ours").stdout.strip())
    path.write_text("title: Mine")
    assert isinstance(run("new", "ours").exception, ConfigError)
    assert path.read_text() == "title: Mine"


def test_check_reports_an_example_that_fails_with_its_line(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text("""extends: general
examples:
  - name: Once is enough
    expect: {mayday-wording: pass}
    traffic: "10:00:00 Engine 1: Mayday"
""")
    result = run("check", path)
    assert result.exit_code == 2
    assert 'line 3: example "Once is enough": mayday-wording: expected pass' in result.stderr
