from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from analyzer.records import KeyUp, Recording
from analyzer.store.coverage import load_coverage
from analyzer.store.recordings import Stretch, shared_timeline
from analyzer.store.tables import recordings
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


def add_calls(store, *numbers):
    """100 s apart, under trunk-recorder's names."""
    for turn, number in enumerate(numbers):
        add_call(store, NOON + timedelta(seconds=100 * turn), "")
        with store.write() as db:
            newest = recordings.update().where(recordings.c.source == "call.wav")
            db.execute(newest, {"source": f"101-1772452800_851000000-call_{number}.wav"})


@pytest.mark.parametrize(
    ("numbers", "spans_s"),
    [
        ((40, 57, 900, 901), [(0, 303)]),
        ((40, 57, 2, 9), [(0, 103), (200, 303)]),
        ((40, 9000, 41, 9001), [(0, 303)]),
    ],
    ids=["other talkgroups took numbers", "restarted", "two recorders"],
)
def test_the_silence_in_which_a_recorder_was_restarted_is_not_covered(store, numbers, spans_s):
    add_calls(store, *numbers)
    assert covered(store) == [(None, *span_s) for span_s in spans_s]


def test_a_call_that_has_not_been_heard_yet_is_not_taken_for_silence(store):
    add_calls(store, 1, 2, 3)
    with store.write() as db:
        second = recordings.update().where(recordings.c.source.endswith("call_2.wav"))
        db.execute(second.values(complete=False, to_at_s=recordings.c.from_at_s))
    assert covered(store) == [(None, 0, 100), (None, 200, 203)]


def test_clock_times_restore_cut_pauses_and_cross_a_clock_change():
    start = datetime(2026, 3, 8, 1, 59, 50, tzinfo=ZoneInfo("America/Chicago"))
    assert f"{Recording('f', 'a.wav', started_at=start).time_at(20):%H:%M:%S}" == "03:00:10"
    keyups = (KeyUp(0, NOON), KeyUp(4, NOON + timedelta(seconds=30)))
    call = Recording("f", "a.wav", started_at=NOON, keyups=keyups)
    assert call.time_at(5) == NOON + timedelta(seconds=31)
