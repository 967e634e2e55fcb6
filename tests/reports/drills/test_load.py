import re

import pytest

from analyzer.errors import ConfigError
from analyzer.folders import bundle_folder, data_folder
from analyzer.reports.drills.load import drill_files, load_drill

SHIPPED = "mayday-lunar mayday-ucan box-alarm dispatch-page emergency-traffic size-up"
DRILL = """\
title: Accountability
pack: general
phrases:
  head_count: par (of)? <number>
steps:
  unit:
    title: Names the unit
    says: unit
    tip: Say who you are.
  count:
    title: Gives the count
    says: head_count
    after: unit
    weight: 3
    tip: Say how many you have.
"""


def test_the_shipped_drills_load():
    assert list(drill_files()) == SHIPPED.split()
    assert all(load_drill(name).file.steps for name in drill_files())
    assert load_drill("Size Up").name == "size-up"


def test_a_wrong_name_lists_the_drills():
    with pytest.raises(ConfigError, match=SHIPPED.replace(" ", ", ")):
        load_drill("lunar")


def test_a_drill_in_the_data_folder_is_found_by_name_and_may_bring_phrases(grade):
    (data_folder("drills") / "roll-call.yaml").write_text(DRILL)
    assert grade("roll-call", "Engine 9 has a PAR of 3").score == 100
    assert grade("roll-call", "Engine 9 is fine").score == 25


def test_the_manuals_example_works(grade, tmp_path):
    manual = (bundle_folder() / "docs" / "drills.md").read_text("utf-8")
    path = tmp_path / "par.yaml"
    path.write_text(re.search(r"```yaml\n(.*?)```", manual, re.S)[1])
    assert grade(path, "Engine 9 has a PAR of 3 on the second floor").score == 100


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        (
            "weight: 3",
            "wieght: 3",
            "line 14: `wieght` is not a setting here; did you mean `weight`",
        ),
        ("weight: 3", "weight: 0", "line 14: `weight`: should be greater than 0"),
        ("weight: 3", "weight: nan", "line 14: `weight`"),
        ("weight: 3", "within: 30", 'line 14: `within`: "30" is not a length of time'),
        ("weight: 3", "part: chief", "line 14: there is no part called `chief`"),
        ("weight: 3", "rule: mayday-ack", "line 10: a step needs either `says` or `rule`"),
        ("after: unit", "after: count", "line 13: there is no earlier step called `count`"),
        ("after: unit", "within: 5 s", "line 13: `within` needs `after`"),
        ("says: head_count", "says: head_cont", "line 12: .* did you mean `head_count`"),
        ("says: unit", "says: not unit", "line 8: name something that must be said"),
        ("  count:", "  unit:", "line 10: `unit` is also set on line 6"),
        ("    tip: Say who you are.\n", "", "line 6: `tip` is missing"),
        ("<number>", "(of", 'line 4: a "\\(" is never closed'),
        ("pack: general", "pack: dane", "line 2: `pack`: dane: no such pack"),
        ("pack: general", "pass_mark: 120", "line 2: `pass_mark`"),
        ("pack: general", "format: 2", "line 2: this release reads `format: 1` only"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, right, wrong, complaint):
    path = tmp_path / "par.yaml"
    path.write_text(DRILL.replace(right, wrong))
    with pytest.raises(ConfigError, match=f"par.yaml, {complaint}"):
        load_drill(path)
