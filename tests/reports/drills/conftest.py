from functools import cache

import pytest

from analyzer.reports.drills.grading import grade_file
from analyzer.reports.drills.load import load_drill
from tests.support import recognizer

_drill = cache(load_drill)


@pytest.fixture
def grade(tmp_path):
    """`grade("size-up", "Engine 1: ...")` gives the scorecard of a typed attempt."""

    def grade_text(drill, text, part=None):
        path = tmp_path / "attempt.txt"
        path.write_text(text, "utf-8")
        return grade_file(path, _drill(drill), part, recognizer, pytest.fail)[0]

    return grade_text
