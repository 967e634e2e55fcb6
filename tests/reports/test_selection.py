import time
from datetime import date
from zoneinfo import ZoneInfo

from analyzer.reports import catalog
from analyzer.reports.incident_list import count_incidents
from analyzer.reports.maydays import count_alerts, maydays_elsewhere
from analyzer.reports.recording_list import list_recordings, named_like
from analyzer.reports.selection import Selection, select_dates, select_recording
from analyzer.reports.shifts import latest_at_s, load_plan, shifts_with_traffic
from analyzer.reports.transcript import count_traffic, load_context, load_page, search
from analyzer.store.tables import transmissions

CHICAGO = ZoneInfo("America/Chicago")
MARCH_2 = select_dates(date(2026, 3, 2), date(2026, 3, 2), CHICAGO)


def test_dates_end_at_local_midnight_and_leave_out_undated_traffic(store, put_traffic):
    put_traffic("2026-03-02T23:59:50-06:00", "pass", "pass")
    put_traffic(None, "pass")
    with store.read() as db:
        assert count_traffic(db, MARCH_2) == 1
        assert count_traffic(db, Selection()) == 3


def test_channel_and_unit_narrow_everything_but_alerts(store, put_traffic):
    put_traffic("2026-03-02T10:00-06:00", "pass", unit="Engine 10", channel="Main")
    put_traffic(
        "2026-03-02T11:00-06:00", "pass", "pass", unit="Engine 2", channel="Tac", mayday=True
    )
    with store.read() as db:
        assert (
            catalog.units(db, MARCH_2)
            == catalog.units(db, Selection())
            == ["Engine 2", "Engine 10"]
        )
        assert catalog.channels(db, MARCH_2) == ["Main", "Tac"]
        for narrowed in (MARCH_2.narrowed(channel="Main"), MARCH_2.narrowed(unit="Engine 10")):
            assert count_traffic(db, narrowed) == count_incidents(db, narrowed) == 1
            assert count_alerts(db, *narrowed.alerts()) == 1


def test_a_recording_of_copies_shows_the_originals(store, put_traffic):
    put_traffic("2026-03-02T10:00-06:00", "pass", mayday=True)
    second_site = put_traffic("2026-03-02T10:00-06:00", "pass")
    with store.write() as db:
        db.execute(transmissions.update().where(transmissions.c.id == 2), {"duplicate_of": 1})
        selection = select_recording(db, second_site, CHICAGO)
        assert [each.heard.id for each in load_page(db, selection, 10, 0)] == [1]
        assert count_alerts(db, *selection.alerts()) == 1


def test_it_opens_on_what_was_added_last_however_old(store, put_traffic):
    def opening():
        with store.read() as db:
            return catalog.opening_at_s(db, catalog.newest_recording(db), latest_at_s(db))

    put_traffic("2021-03-02T10:00-06:00", "pass")
    older = put_traffic("2020-01-05T10:00-06:00", "pass")
    assert opening() == older.stretch.from_at_s
    put_traffic(None, "pass")
    assert opening() is None


def test_a_mayday_in_another_file_of_the_batch_is_not_hidden(store, put_traffic):
    put_traffic(None, "pass", mayday=True)
    put_traffic(None, "pass", mayday=True, drill=True)
    last = Selection(recording=put_traffic(None, "pass", mayday=True))
    with store.read() as db:
        found = maydays_elsewhere(db, last, time.time())
        assert [episode.call.heard.source for episode in found] == ["tape 1.wav"]
        assert maydays_elsewhere(db, last, time.time() + 2 * 86_400) == []


def test_shifts_are_listed_by_the_clock_of_the_traffic(store, put_traffic):
    for started in ("2026-01-02T06:00-11:00", "2026-01-09T08:00-11:00", "2026-01-09T20:00-11:00"):
        put_traffic(started, "pass")
    with store.read() as db:
        titles = [shift.title for shift in shifts_with_traffic(db, load_plan(db), 10)]
    assert titles == ["Fri Jan 9, 2026, 07:00 to 07:00", "Thu Jan 1, 2026, 07:00 to 07:00"]


def test_undated_recordings_are_read_one_after_another(store, put_traffic):
    put_traffic(None, "pass", "pass")
    put_traffic(None, "pass", "pass")
    with store.read() as db:
        assert [each.heard.id for each in load_page(db, Selection(), 10, 0)] == [1, 2, 3, 4]
        assert [each.heard.id for each in load_context(db, [3], each_side=5)] == [3, 4]


def test_search_keeps_to_the_selection(store, put_traffic):
    put_traffic("2026-03-02T10:00-06:00", "pass", "pass")
    put_traffic("2026-03-05T10:00-06:00", "pass", "pass")
    with store.read() as db:
        assert search(db, MARCH_2, '"line 0"', 10) == [1]
        assert search(db, Selection(), '"line 0"', 10) == [3, 1]


def test_recordings_are_found_by_any_part_of_name_or_channel(store, put_traffic):
    put_traffic(None, "pass", "pass", channel="Fireground", mayday=True)
    put_traffic(None, "pass")
    with store.read() as db:
        (found,) = list_recordings(db, *named_like("FIRE tape"), limit=10)
        assert (found.source, found.transmissions, found.maydays) == ("tape 1.wav", 2, 1)
        assert list_recordings(db, *named_like("%"), limit=10) == []
