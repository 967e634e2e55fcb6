from analyzer.records import Timing
from analyzer.reports.timings import summarize_timings


def turnouts(*seconds, limit_s=None):
    return [Timing("turnout", 0, each, limit_s=limit_s) for each in seconds]


def test_median_and_90th_percentile_against_the_limit():
    (summary,) = summarize_timings(turnouts(*range(10, 100, 10), 900, limit_s=90))
    assert (summary.count, summary.median_s, summary.p90_s) == (10, 55, 90)
    assert (summary.within_limit, summary.meets_limit) == (9, True)


def test_eight_in_ten_does_not_meet_the_limit():
    (summary,) = summarize_timings(turnouts(*[60] * 8, 91, 91, limit_s=90))
    assert summary.meets_limit is False


def test_figures_are_held_only_to_their_own_limit():
    strict, easy, free = summarize_timings(
        turnouts(70, limit_s=60) + turnouts(80, limit_s=120) + turnouts(90)
    )
    assert [each.meets_limit for each in (strict, easy, free)] == [False, True, None]


def test_each_benchmark_has_its_own_row_after_the_response():
    benchmarks = [Timing("benchmark", 0, 9, name=name) for name in ("all clear", "under control")]
    titles = [each.title for each in summarize_timings(benchmarks + turnouts(80))]
    assert titles == ["Turnout", "Time to all clear", "Time to under control"]
