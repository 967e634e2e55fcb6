from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.errors import ConfigError
from analyzer.sources.times import find_zone, parse_start

CHICAGO = find_zone("America/Chicago")


@pytest.mark.parametrize(
    "text",
    [
        "2026-03-20 14:03",
        "2026-03-20T14:03:00",
        "2026-03-20T19:03:00.000Z",
        "2026-03-20 15:03:00 -0400",
        "2026/3/20 1403",
        "20260320_140300",
        "3/20/2026 2:03 PM",
        "3/20/26 2:03:00pm",
        "20.03.2026 14.03.00",
        "20-Mar-26 14:03 CDT",
        "Friday, March 20th, 2026 at 2:03 p.m.",
        "20 March 2026 14:03 hrs",
    ],
)
def test_spellings_of_one_moment(text):
    assert parse_start(text, CHICAGO) == datetime(2026, 3, 20, 19, 3, tzinfo=UTC)


def test_twelve_am_is_midnight():
    assert [parse_start(f"2026-03-20 12:05 {half}", UTC).hour for half in ("AM", "PM")] == [0, 12]


def test_an_ambiguous_date_is_refused_with_both_readings():
    with pytest.raises(ConfigError, match="2026-03-02 or 2026-02-03"):
        parse_start("03/02/2026 14:00", CHICAGO)


@pytest.mark.parametrize("text", ["soon", "2026-02-30 14:00", "2026-03-20 25:00", "14:61", "75:00"])
def test_what_is_no_time_is_refused(text):
    with pytest.raises(ConfigError, match="cannot read the start time"):
        parse_start(text, CHICAGO)


@given(st.text("0123456789:-/. TZ+apmMar,", max_size=26))
def test_any_start_is_read_or_refused(text):
    try:
        assert parse_start(text, CHICAGO).utcoffset() is not None
    except ConfigError as error:
        assert repr(text) in str(error)


@pytest.mark.parametrize(
    "name", ["america/chicago", "Central", "US/Central", "CST", "-06:00", "UTC-6"]
)
def test_zones(name):
    assert datetime(2026, 1, 1, tzinfo=find_zone(name)).isoformat().endswith("-06:00")


@pytest.mark.parametrize("name", ["Mars/Olympus", "../etc/passwd", "America"])
def test_an_unknown_zone_is_refused(name):
    with pytest.raises(ConfigError, match="unknown time zone"):
        find_zone(name)
