import os

import pytest

from analyzer.errors import InputError
from analyzer.sources.times import find_zone
from analyzer.sources.transcripts import parse_transcript
from tests.sources.saving import only, started


def parse(*lines, source="log 2026-03-02.txt"):
    return parse_transcript("\n".join(lines), source, find_zone("America/Chicago"))


def starts_s(*times, **options):
    return [line.start_s for line in parse(*(f"{t} Copy" for t in times), **options).lines]


@pytest.mark.parametrize(
    "line",
    [
        "14:03:01 Engine 1: 10-4, time 14:03",
        "[14:03:01] Engine 1:10-4, time 14:03",
        "2:03:01 PM - Engine 1 : 10-4,  time 14:03",
        "14:03:01\tEngine 1\t10-4, time 14:03",
        "2026-03-02 14:03:01 [Engine 1]: 10-4, time 14:03",
        "Engine 1 (14:03:01): 10-4, time 14:03",
        "1. 14:03:01 Engine 1: 10-4,\n   time 14:03",
        "Radio log\n=====\n# a comment\n\n14:03:01\nEngine 1: 10-4, time 14:03",
    ],
)
def test_ways_of_writing_one_line(line):
    transcript = parse(line)
    assert [(each.speaker, each.text) for each in transcript.lines] == [
        ("Engine 1", "10-4, time 14:03")
    ]
    assert started(transcript) == "2026-03-02T14:03:01-06:00"


@pytest.mark.parametrize(
    "words",
    [
        "Mayday mayday mayday: Engine 3 is trapped",
        "All units: evacuate the building",
        "Dispatch from Engine 1: on scene",
        "Engine 1, be advised: wires down",
        "Paged 14:03",
        "10-4",
    ],
)
def test_spoken_words_are_never_taken_for_a_speaker(words):
    [line] = parse(f"14:03:01 {words}").lines
    assert (line.speaker, line.text) == (None, words)


def test_a_line_ends_by_its_words_and_never_after_the_next():
    transcript = parse("14:00:00 " + "word " * 12, "14:00:10 " + "word " * 30, "14:00:12 Copy")
    assert [(line.start_s, line.end_s) for line in transcript.lines] == [(0, 4), (10, 12), (12, 13)]
    assert (transcript.recording.clock, transcript.recording.duration_s) == ("time_of_day", 13)


@pytest.mark.parametrize(
    ("times", "expected_s"),
    [
        (["23:59:50", "00:00:10"], [0, 20]),
        (["18:00:00", "07:00:00"], [0, 13 * 3600]),
        (["12:59:50", "1:00:10"], [0, 20]),
        (["11:59:50 PM", "12:00:10 AM"], [0, 20]),
        (["14:00:00", "14:00:30", "14:00:20"], [0, 20, 30]),
        (["23:59:50", "00:00:05", "23:59:58", "00:00:09"], [0, 8, 15, 19]),
        (["00:00:10", "23:59:55", "23:59:50"], [0, 5, 20]),
        (["00:05", "00:50", "01:10"], [5, 50, 70]),
        (["14:03", "14:05"], [0, 120]),
        (["02/03/2026 23:59:50", "03/03/2026 00:00:10"], [0, 20]),
    ],
)
def test_times_run_on(times, expected_s):
    assert starts_s(*times) == expected_s


def test_a_clock_change_adds_and_loses_no_time():
    assert starts_s("01:59:50", "03:00:10", source="2026-03-08.txt") == [0, 20]
    assert starts_s("01:59:00", "01:59:50", "01:00:10", "02:00:00", source="2026-11-01.txt") == [
        0,
        50,
        70,
        3660,
    ]


def test_times_to_the_minute_are_approximate():
    assert parse("14:03 Copy").recording.clock == "approximate"


def test_an_ambiguous_date_is_settled_by_the_name_or_gets_a_warning():
    assert not parse("02/03/2026 14:00:00 Copy").warnings
    [warning] = parse("04/05/2026 14:00:00 Copy").warnings
    assert "2026-04-05 or 2026-05-04" in warning


@pytest.mark.parametrize(
    "first", ["Engine 1: mayday", "14:00:00 Engine 1: mayday\nCommand: go ahead"]
)
def test_no_deadline_rests_on_an_invented_time(first):
    transcript = parse(first, "14:09:00 Copy" if first[0] == "1" else "Copy")
    assert not transcript.recording.continuous
    assert "deadlines" in transcript.warnings[0]


def test_the_date_comes_from_the_start_else_the_name_else_the_file(tmp_path):
    for name in ("log.txt", "log 20260302.txt"):
        (tmp_path / name).write_text("00:10:00 Copy")
        os.utime(tmp_path / name, (1767290000, 1767290000))
    assert started(only(tmp_path / "log.txt")).startswith("2026-01-01T00:10")
    assert started(only(tmp_path / name)).startswith("2026-03-02T00:10")
    assert only(tmp_path / name, start="2026-05-06").recording.clock == "exact"
    assert started(only(tmp_path / name, start="2026-05-06")).startswith("2026-05-06T00:10")
    assert started(only(tmp_path / name, start="2026-05-06 23:00")).startswith("2026-05-07T00:10")


@pytest.mark.parametrize(
    ("line", "cause"),
    [("14:63:01 Copy", "line 2: '14:63:01' is not a time"), ("x" * 10_001, "line 2 is longer")],
    ids=["time", "length"],
)
def test_a_bad_line_is_named(line, cause):
    with pytest.raises(InputError, match=cause):
        parse("14:00:00 Copy", line)
