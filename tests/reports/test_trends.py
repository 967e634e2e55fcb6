from datetime import date
from zoneinfo import ZoneInfo

from analyzer.reports import trends
from analyzer.reports.scores import Score
from analyzer.reports.selection import Selection

EVERYTHING = Selection(zone=ZoneInfo("America/Chicago"))


def test_weeks_turn_at_local_midnight_across_a_clock_change(store, put_traffic):
    put_traffic("2026-03-08T23:59:50-05:00", "pass", "violation")
    put_traffic("2026-06-03T12:00-05:00", "review")
    put_traffic(None, "pass")
    with store.read() as db:
        counts = trends.count_findings(db, EVERYTHING)
        weeks = trends.weekly_scores(db, EVERYTHING)
        assert trends.rule_titles(db, {"lost-rule"}) == {"lost-rule": "Lost rule"}
    assert weeks == {
        date(2026, 3, 2): Score(passed=1),
        date(2026, 3, 9): Score(violations=1),
        date(2026, 6, 1): Score(in_review=1),
    }
    assert trends.scores_by(counts, "rule") == {"call-order": Score(2, 1, 1)}


def test_a_unit_with_a_handful_of_checks_is_not_ranked(store, put_traffic):
    put_traffic(None, *["pass"] * 20, unit="Engine 1")
    put_traffic(None, *["pass"] * 19, "violation", unit="Engine 2")
    put_traffic(None, "violation", "violation", *["review"] * 20, unit="Brush 6")
    with store.read() as db:
        ranked, too_few = trends.rank_units(trends.count_findings(db, EVERYTHING))
    assert [unit for unit, _ in ranked] == ["Engine 2", "Engine 1"]
    assert [unit for unit, _ in too_few] == ["Brush 6"]


def test_channel_load_is_counted_in_local_hours(store, put_traffic):
    put_traffic("2026-03-02T14:59:40-03:30", "pass", "pass", "pass", channel="Main")
    with store.read() as db:
        load = trends.channel_load(db, Selection(zone=ZoneInfo("America/St_Johns")))
    rows = [(f"{row.hour:%H:%M}", row.transmissions, row.airtime_s) for row in load.itertuples()]
    assert sorted(rows) == [("14:00", 2, 12), ("15:00", 1, 6)]
