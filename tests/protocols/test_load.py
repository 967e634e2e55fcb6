import os
from pathlib import Path

import openpyxl
import pytest

from analyzer.errors import ConfigError
from analyzer.protocols.edit import save_local_pack
from analyzer.protocols.load import MAX_PACKS_DEEP, load_pack, pack_names, shipped_names
from analyzer.protocols.reference import rule_reference
from analyzer.protocols.schema import Pack
from analyzer.protocols.yamlfile import MistakesError
from analyzer.rules.examples import judge_text

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture
def write(tmp_path):
    def write(text, name="ours.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def mistakes(path):
    with pytest.raises(MistakesError) as caught:
        load_pack(path)
    return [(mistake.line, mistake.problem) for mistake in caught.value.mistakes]


@pytest.mark.parametrize("name", shipped_names())
def test_a_pack_survives_json_with_its_version(name):
    pack = load_pack(name)
    assert Pack.model_validate_json(pack.model_dump_json()).version == pack.version


def test_names_typed_on_one_line_are_a_list(write):
    pack = load_pack(write("communities: Oak Hill, Pine Lake\ncall_sign_digits: 3, 4"))
    assert (pack.communities, pack.call_sign_digits) == (("Oak Hill", "Pine Lake"), (3, 4))


@pytest.mark.parametrize(
    ("phrase", "said"),
    [
        ("10-33", "Engine 1, ten thirty-three"),
        ("(10-33|code red)", "Engine 1 is 10-33"),
        ("code…red", "Engine 1, code is red"),
        ("code...red", "Engine 1, code is red"),
    ],
)
def test_a_departments_own_call_for_help_alerts_however_it_is_written(write, phrase, said):
    pack = load_pack(write(f"phrases:\n  mayday: {phrase}"))
    assert [alert.kind for alert in judge_text(pack, said).alerts] == ["mayday"]


def test_a_rule_that_only_some_packs_define_says_which(write):
    ((_, problem),) = mistakes(write("extends: general\nrules: {joint-dispatch: on}"))
    assert problem.endswith("extend one of bayfield-county")


def test_the_form_keeps_a_title_that_no_file_could_be_named():
    pack = save_local_pack("st-marys", "general", [], {}, [], title="St. Mary's Fire & EMS")
    assert (pack.name, pack.title) == ("st-marys", "St. Mary's Fire & EMS")


def test_a_pack_changes_what_it_names_and_keeps_the_rest(write):
    pack = load_pack(
        write("""
extends: dane-county
communities: Oak Hill
codes: {10-23: On scene}
phrases: {en_route: wheels up}
rules:
  read-back: off
  standby-check-in: on
  page-ack-time: {limit: 1 min 30 s, section: 10.10}
""")
    )
    rule = pack.rules["page-ack-time"]
    assert (rule.limit_s, rule.section, rule.severity) == (90, "10.10", "major")
    assert "read-back" not in pack.rules
    assert {"standby-check-in", "size-up"} <= pack.rules.keys()
    assert {"Oak Hill", "Verona"} <= set(pack.hints().names)
    traffic = "10:00:00 Oak Hill Engine 1 wheels up\n10:05:00 Oak Hill Engine 1 is 10-23"
    assert [each.status for each in judge_text(pack, traffic).readings] == ["en_route", "on_scene"]


def test_the_version_follows_settings_and_not_comments_or_encoding(write):
    version = load_pack(write("extends: general\n")).version
    assert (
        load_pack(write("# Ours\r\nextends:   general\r\n", encoding="utf-16")).version == version
    )
    assert load_pack(write("extends: general\nroster: [Engine 1]\n")).version != version


def test_every_mistake_is_reported_with_its_line_and_a_suggestion(write):
    found = mistakes(
        write("""extends: general
rooster: [Engine 1]
phrases:
  en_route:
    - wheels up
    - (rolling|moving
    - <untis> rolling
rules:
  read-bak: off
  page-ack-time:
    limit: 3
  size-up:
    severity: majr
  mayday-ack: perhaps
  ours:
    title: Ours
    description: A rule of our own.
    severity: minor
    checks:
      - {check: wording, on: transmision, forbid: code, fault: No., fine: Yes.}
rooster: []
""")
    )
    expected = [
        (6, "never closed"),
        (7, "did you mean `unit`"),
        (9, "did you mean `read-back`"),
        (11, "like 45 s or 3 min"),
        (13, "did you mean `major`"),
        (14, "write on, off"),
        (20, "did you mean `transmission`"),
        (21, "also set on line 2"),
        (21, "did you mean `roster`"),
    ]
    assert [line for line, _ in found] == [line for line, _ in expected]
    assert all(words in problem for (_, problem), (_, words) in zip(found, expected, strict=True))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: &a [x, x]\nb: &b [*a, *a]\nroster: [*b, *b]", "aliases"),
        ("title: !!python/object/apply:os.getcwd []", "tags"),
        ("roster: " + "[" * 50, "nested more than"),
        ("phrases: {en_route: '(" + "(a|b|c) " * 30 + ")'}", "wordings"),
        ("phrases: {a: <b> x, b: <a> y}", "circle"),
        ("extends: ours", "leads back"),
        ("extends: dane-conty", "did you mean `dane-county`"),
        ("- a list", "settings"),
        ("", "empty"),
        ("rules:\n\tread-back: off", "indentation"),
        ("format: 2", "format: 1"),
        ("roster_file: missing.csv", "missing.csv"),
    ],
)
def test_a_bad_file_is_refused_by_name(write, text, words):
    with pytest.raises(ConfigError, match=r"ours\.yaml") as caught:
        load_pack(write(text))
    assert words in str(caught.value)


def test_packs_stack_only_so_deep(write):
    paths = [write(f"extends: p{n - 1}" if n else "title: First", f"p{n}.yaml") for n in range(10)]
    assert load_pack(paths[MAX_PACKS_DEEP - 1]).name == f"p{MAX_PACKS_DEEP - 1}"
    with pytest.raises(ConfigError, match="stacked 8 deep"):
        load_pack(paths[MAX_PACKS_DEEP])


def test_roster_and_channels_come_from_spreadsheets(write, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Unit", "Radio IDs", "Aliases"])
    book.active.append(["Oak Hill Engine 1", 7001, "Big Red"])
    book.save(tmp_path / "roster.xlsx")
    write("Decimal,Alpha Tag\n4101,County Capshaw\n", "groups.csv")
    pack = load_pack(
        write("extends: madison-county\nroster_file: roster.xlsx\nchannels_file: groups.csv")
    )
    assert (pack.roster, pack.radio_ids) == (("Oak Hill Engine 1",), {"7001": "Oak Hill Engine 1"})
    judgement = judge_text(pack, "10:00:00 Big Red is 10-8", channel="4101")
    assert judgement.readings[0].units == ("Oak Hill Engine 1",)
    assert ("channel-use", "violation") in [(f.rule, f.verdict) for f in judgement.findings]


def test_the_form_saves_a_pack_and_keeps_what_it_does_not_show(home):
    save_local_pack("Oak Hill", "dane-county", ["Engine 1"], {"page-ack-time": 120}, ["read-back"])
    path = home / "protocols" / "oak-hill.yaml"
    path.write_text(path.read_text() + "codes: {10-8: In service}\n")
    pack = save_local_pack("oak-hill", "dane-county", ["Engine 2: *"], {"response-time": 240}, [])
    assert (pack.roster, pack.codes) == (("Engine 2: *",), {"10-8": "In service"})
    limits_s = [pack.rules[rule].limit_s for rule in ("page-ack-time", "response-time")]
    assert (limits_s, "read-back" in pack.rules) == ([180, 240], True)
    assert pack_names()[-1] == "oak-hill"


@pytest.mark.parametrize(
    ("name", "limits_s"),
    [
        ("../up", {}),
        ("general", {}),
        ("con", {}),
        ("ours", {"page-ack-time": 0}),
        ("ours", {"x": 5}),
    ],
)
def test_the_form_refuses_and_leaves_nothing_behind(home, name, limits_s):
    with pytest.raises(ConfigError):
        save_local_pack(name, "general", [], limits_s, [])
    assert [file for _, _, files in os.walk(home) for file in files] == []


def test_the_rule_reference_is_up_to_date():
    command = "python -m analyzer.protocols.reference > docs/rules.md"
    assert (DOCS / "rules.md").read_text("utf-8") == rule_reference(), f"run {command}"


def test_the_guide_s_packs_load(write):
    blocks = (DOCS / "packs.md").read_text("utf-8").split("```yaml\n")[1:]
    assert blocks
    for block in blocks:
        assert load_pack(write(block.partition("```")[0])).name == "ours"
