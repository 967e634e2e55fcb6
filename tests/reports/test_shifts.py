from datetime import datetime, time
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.reports.shifts import ShiftPlan, load_plan, save_plan

CHICAGO = ZoneInfo("America/Chicago")


def shift_at(written, *changes):
    plan = ShiftPlan(tuple(map(time.fromisoformat, changes)), CHICAGO)
    return plan.shift_at(datetime.fromisoformat(written).replace(tzinfo=CHICAGO).timestamp())


@pytest.mark.parametrize(
    ("moment", "changes", "title", "hours"),
    [
        ("2026-03-03 06:59", ["07:00"], "Mon Mar 2, 2026, 07:00 to 07:00", 24),
        ("2026-03-03 07:00", ["07:00"], "Tue Mar 3, 2026, 07:00 to 07:00", 24),
        ("2026-03-03 01:00", ["06:00", "18:00"], "Mon Mar 2, 2026, 18:00 to 06:00", 12),
        ("2026-03-08 04:00", ["07:00"], "Sat Mar 7, 2026, 07:00 to 07:00", 23),
        ("2026-11-01 04:00", ["07:00"], "Sat Oct 31, 2026, 07:00 to 07:00", 25),
        ("2026-11-01 01:30", ["06:00", "18:00"], "Sat Oct 31, 2026, 18:00 to 06:00", 13),
    ],
)
def test_shifts_change_by_the_wall_clock(moment, changes, title, hours):
    shift = shift_at(moment, *changes)
    assert shift.title == title
    assert shift.period[1] - shift.period[0] == hours * 3600


@given(
    st.lists(st.times(), min_size=1, max_size=4),
    st.sampled_from(["2026-03-08T08:00Z", "2026-11-01T07:00Z"]),
    st.integers(-100_000, 100_000),
)
def test_every_moment_near_a_clock_change_is_in_exactly_one_shift(changes, clock_change, offset_s):
    plan = ShiftPlan(tuple(changes), CHICAGO)
    at_s = datetime.fromisoformat(clock_change).timestamp() + offset_s
    from_at_s, to_at_s = plan.shift_at(at_s).period
    assert from_at_s <= at_s < to_at_s
    assert plan.shift_at(to_at_s).period[0] == to_at_s


def test_the_plan_is_kept(store):
    with store.write() as db:
        save_plan(db, [time(19), time(7), time(7)], "America/Chicago")
        assert load_plan(db) == ShiftPlan((time(7), time(19)), CHICAGO, "America/Chicago")
