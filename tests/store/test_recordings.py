from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from analyzer.records import KeyUp, Recording
from analyzer.store.recordings import Stretch, load_coverage, shared_timeline
from tests.support import add_call

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def covered(store):
    noon_s = NOON.timestamp()
    with store.read() as db:
        spans = load_coverage(db, Stretch(shared_timeline("dane-county"), noon_s, noon_s + 9000))
    return [(span.channel, span.from_at_s - noon_s, span.to_at_s - noon_s) for span in spans]


def test_consecutive_files_join_and_a_missing_one_leaves_a_gap(store):
    for start_s in (0, 601, 1800):
        add_call(store, NOON + timedelta(seconds=start_s), "", length_s=600, continuous=True)
    assert covered(store) == [(None, 0, 1201), (None, 1800, 2400)]


def test_calls_cover_short_silences_on_their_own_channel(store):
    for start_s, channel in ((0, "Fire"), (300, "Fire"), (400, "EMS"), (4000, "Fire")):
        add_call(store, NOON + timedelta(seconds=start_s), "", channel=channel)
    assert covered(store) == [("Fire", 0, 303), ("Fire", 4000, 4003), ("EMS", 400, 403)]


def test_clock_times_restore_cut_pauses_and_cross_a_clock_change():
    start = datetime(2026, 3, 8, 1, 59, 50, tzinfo=ZoneInfo("America/Chicago"))
    assert f"{Recording('f', 'a.wav', started_at=start).time_at(20):%H:%M:%S}" == "03:00:10"
    keyups = (KeyUp(0, NOON), KeyUp(4, NOON + timedelta(seconds=30)))
    call = Recording("f", "a.wav", started_at=NOON, keyups=keyups)
    assert call.time_at(5) == NOON + timedelta(seconds=31)
