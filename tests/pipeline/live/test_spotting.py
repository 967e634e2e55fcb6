"""What is done with a spot. tests/cli/test_listen.py has the real spotter."""

import pytest

from analyzer.pipeline.live import spotting as module
from analyzer.pipeline.live.sounds import Sound
from analyzer.pipeline.live.spotting import Spotting
from analyzer.records import Spot
from analyzer.store.live_alarms import acknowledge
from analyzer.store.live_backlog import load_entries
from analyzer.store.traffic import load_clip

OPENING = Spot("mayday", 1.0, certain=True, start_s=0.2)
IN_PASSING = Spot("mayday", 1.0, certain=True, start_s=1.5)
REPEATED = Spot("mayday", 1.0, certain=True, start_s=1.2, repeated=True)
MAYDAY = "Mayday, mayday, mayday. Verona Ladder 3."


def listen(rig, spot, *sounds):
    spotting = Spotting(rig.desk, rig.siren)
    for sound in sounds:
        spotting.offer(sound)
    while spotting.step(lambda _: (spot,)):
        pass


def test_the_spot_and_the_words_make_one_alarm_and_one_transmission(rig):
    sound = Sound(rig.desk, *rig.line, rig.burst(10, 1.0))
    listen(rig, OPENING, sound)
    assert (rig.kinds, len(rig.pages_due)) == (["possible_mayday"], 1)
    with rig.store.read() as db:
        assert load_clip(db, sound.transmission)
    sound.finish(rig.burst(10, 4.0))
    rig.transcribe(sound, MAYDAY)
    rig.until(16)
    (alarm,) = rig.alarms
    assert (alarm.alert.kind, alarm.alert.unit) == ("mayday", "Verona Ladder 3")
    assert [heard.id for heard in rig.seen.transmissions] == [alarm.alert.transmission]


def test_an_alarm_that_the_words_do_not_bear_out_stays_and_pages(rig):
    sound = rig.say(10)
    listen(rig, REPEATED, sound)
    assert not rig.pages_due
    rig.transcribe(sound, "Verona Engine 1 is in quarters.")
    rig.until(14)
    assert (rig.kinds, len(rig.pages_due)) == (["mayday"], 1)


def test_a_drill_announced_in_the_same_breath_pages_nobody(rig):
    sound = rig.say(10)
    listen(rig, REPEATED, sound)
    rig.transcribe(sound, f"This is a drill. {MAYDAY}")
    rig.until(14)
    assert [alarm.alert.drill for alarm in rig.alarms] == [True]
    assert not rig.pages_due


def test_a_page_waits_while_what_was_said_just_before_may_announce_a_drill(rig):
    rig.say(5)
    listen(rig, OPENING, Sound(rig.desk, *rig.line, rig.burst(10, 1.0)))
    assert (rig.kinds, rig.pages_due) == (["possible_mayday"], [])


def test_during_a_drill_the_sound_alone_raises_nothing(rig):
    rig.say(5, "All units, this is a drill.")
    rig.until(9)
    listen(rig, OPENING, rig.say(10))
    assert not rig.alarms


def test_a_mention_jumps_the_backlog_with_its_lead_up_and_raises_nothing(rig):
    backlog = [rig.say(at_s) for at_s in (1, 4, 7, 10)]
    listen(rig, IN_PASSING, backlog[-1])
    with rig.store.read() as db:
        assert [entry.at_s - rig.origin_s for entry in load_entries(db)] == [4, 7, 10, 1]
    assert not rig.alarms


@pytest.mark.parametrize("finished", [True, False])
def test_a_mention_raises_the_alarm_if_its_words_never_come(rig, monkeypatch, finished):
    monkeypatch.setattr(module, "WORDS_WAIT_S", 0)
    listen(rig, IN_PASSING, rig.say(10) if finished else Sound(rig.desk, *rig.line, rig.burst(10)))
    assert (rig.kinds, len(rig.pages_due)) == (["possible_mayday"], 1)


def test_the_newest_call_is_listened_to_first(rig):
    calls = [rig.say(at_s) for at_s in (1, 4, 7)]
    listen(rig, OPENING, *calls)
    order = [alarm.alert.transmission for alarm in rig.seen.alarms]
    assert order == [call.transmission for call in reversed(calls)]


def test_a_mayday_called_again_sounds_the_same_alarm_again(rig):
    rig.say(10, MAYDAY)
    rig.until(13)
    with rig.store.write() as db:
        acknowledge(db, rig.alarms[0].alert.key, "Dispatcher")
    listen(rig, OPENING, rig.say(14))
    assert [alarm.needs_attention for alarm in rig.alarms] == [False]
    listen(rig, REPEATED, rig.say(18, length_s=6))
    assert [(alarm.needs_attention, alarm.revision) for alarm in rig.alarms] == [(True, 3)]
