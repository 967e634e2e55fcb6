from datetime import date, datetime

import pytest

from analyzer.errors import ConfigError
from analyzer.reports.subjects import Choice, NoTrafficError, choose_subject, count_transmissions
from tests.reports.traffic import add_shift
from tests.support import analyze


def chosen(store, **choice):
    with store.read() as db:
        subject = choose_subject(db, Choice(**choice))
        return subject.title, count_transmissions(db, *subject.transmissions())


def test_with_no_options_it_is_the_latest_shift_or_an_undated_file_analysed_since(store, tmp_path):
    with pytest.raises(NoTrafficError, match="radio-analyzer analyze"):
        chosen(store)
    add_shift(store, tmp_path, "2026-03-04")
    add_shift(store, tmp_path, "2026-03-02", "older.txt")
    assert chosen(store) == ("Wed Mar 4, 2026, 07:00 to 07:00", 8)
    add_shift(store, tmp_path, None, "undated.txt")
    assert chosen(store) == ("undated.txt", 8)


def test_a_recording_that_spans_the_change_of_shift_is_not_cut(store, tmp_path):
    add_shift(store, tmp_path)
    path = tmp_path / "dawn.txt"
    path.write_text("2026-03-05 06:59:00 Engine 1 on scene\n2026-03-05 07:01:00 Engine 2 on scene")
    analyze(store, path)
    assert chosen(store) == ("dawn.txt", 2)


def test_each_way_of_choosing(store, tmp_path):
    (incident,) = add_shift(store, tmp_path).incidents
    add_shift(store, tmp_path, "2026-03-04", "later.txt")
    monday = ("Mon Mar 2, 2026, 07:00 to 07:00", 8)
    assert chosen(store, shift_at=date(2026, 3, 2)) == monday
    assert chosen(store, shift_at=datetime.fromisoformat("2026-03-03 02:00")) == monday
    assert chosen(store, first_day=date(2026, 3, 1), last_day=date(2026, 3, 4))[1] == 16
    assert chosen(store, recording="tapes/SHIFT.txt") == ("shift.txt", 8)
    assert chosen(store, recording="shift") == ("shift.txt", 8)
    assert chosen(store, everything=True, channel="baker") == ("All traffic, Baker", 16)
    assert chosen(store, incident=incident.id)[0].startswith("Car fire at 12 Oak Street")


def test_a_recording_is_found_in_any_case_beyond_ascii_too(store, tmp_path):
    add_shift(store, tmp_path, name="Évacuation.txt")
    assert chosen(store, recording="évacuation.TXT") == ("Évacuation.txt", 8)


def test_a_day_with_no_traffic_says_where_undated_traffic_is(store, tmp_path):
    add_shift(store, tmp_path, day=None)
    with pytest.raises(NoTrafficError, match="use --recording or --all"):
        chosen(store, first_day=date(2026, 3, 2))


def test_a_choice_that_matches_nothing_says_what_there_is(store, tmp_path):
    add_shift(store, tmp_path)
    with pytest.raises(ConfigError, match="no channel is named 'Adam'; there are: Baker"):
        chosen(store, channel="Adam")
    with pytest.raises(ConfigError, match="there is no incident 999"):
        chosen(store, incident=999)
    with pytest.raises(NoTrafficError, match="Sun Mar 1, 2026"):
        chosen(store, first_day=date(2026, 3, 1))
