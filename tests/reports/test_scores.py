from analyzer.reports.incident_list import scored_incidents
from analyzer.reports.scores import Score, load_cases, next_to_decide, score, standing_is
from analyzer.reports.selection import Selection
from analyzer.reports.timings import load_timings
from analyzer.store.reviews import decide


def test_decisions_move_the_score_and_drills_never_do(store, put_traffic):
    put_traffic(None, "pass", "pass", "violation", "review", "review", "review")
    put_traffic(None, "violation", drill=True)
    with store.write() as db:
        assert score(db, Selection()) == Score(passed=2, violations=1, in_review=3)
        for line, decision in [
            (1, "confirmed"),
            (3, "dismissed"),
            (4, "confirmed"),
            (5, "dismissed"),
        ]:
            decide(db, f"call-order:{line}", decision, "heard it", "Chief Lee")
        after = Score(passed=2, violations=1, in_review=1, dismissed=2)
        assert score(db, Selection()) == after
        assert {each for _, each in scored_incidents(db, Selection(), 10)} == {after, Score()}
        (confirmed,) = load_cases(db, standing_is("violation"))
    assert (confirmed.finding.key, confirmed.review.reviewer) == ("call-order:4", "Chief Lee")


def test_a_score_is_100_only_without_a_violation():
    assert Score(passed=999, violations=1).percent == 99
    assert Score(in_review=4).percent is None


def test_the_queue_offers_doubts_then_violations_once_each(store, put_traffic):
    put_traffic(None, "violation", "pass", "review", "review")
    offered = []
    with store.write() as db:
        decide(db, "call-order:4", "dismissed", "", "Chief Lee")
        while case := next_to_decide(db, Selection(), set(offered)):
            offered.append(case.finding.key)
    assert offered == ["call-order:3", "call-order:1"]


def test_timing_figures_leave_out_drills_and_other_units(store, put_traffic):
    put_traffic(None, "pass")
    put_traffic(None, "pass", unit="Medic 7")
    put_traffic(None, "pass", drill=True)
    with store.read() as db:
        assert len(list(load_timings(db, Selection()))) == 4
        assert [each.unit for each in load_timings(db, Selection(unit="Medic 7"))] == ["Medic 7"]
