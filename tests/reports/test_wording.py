from datetime import UTC

import pytest

from analyzer.reports.wording import clock_text, duration_text, when_text


@pytest.mark.parametrize(
    ("seconds", "text"),
    [(0.2, "0 s"), (59.6, "1 min"), (220, "3 min 40 s"), (3600, "1 h"), (5430, "1 h 30 min")],
)
def test_durations(seconds, text):
    assert duration_text(seconds) == text


def test_a_position_without_a_clock_is_never_a_date_in_1970():
    assert when_text(181, UTC) == "+3:01"
    assert clock_text(3725, UTC) == "+1:02:05"
    assert when_text(1_772_460_181, UTC) == "Mon Mar 2, 2026, 14:03:01"
