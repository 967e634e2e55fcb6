import pytest

from analyzer.store.live_alarms import acknowledge
from analyzer.store.live_backlog import load_entries
from analyzer.store.live_board import unit_board

MAYDAY = "Mayday, mayday, mayday. Verona Ladder 3, I am trapped on the second floor."
ANSWER = "Verona Ladder 3, Command copies your mayday. All units clear the air."
PAGE = "Attention Marshall Engine 2, at 55 River Road, a bravo response for a vehicle fire."
ACKNOWLEDGED = "Comm Center from Marshall Engine 2, Marshall Engine 2 acknowledges the page."


def test_a_mayday_that_nobody_answers_raises_the_alarm_in_silence(rig):
    rig.say(10, MAYDAY)
    rig.until(15)
    assert rig.kinds == ["mayday"]
    assert rig.judging.timers
    rig.until(60)
    assert rig.kinds == ["mayday", "unanswered"]
    assert len(rig.pages_due) == 2


def test_no_timer_runs_out_on_an_answer_that_is_in_the_backlog(rig):
    rig.say(10, MAYDAY)
    answer = rig.say(14)
    rig.until(300)
    rig.transcribe(answer, ANSWER)
    rig.until(301)
    assert rig.kinds == ["mayday"]


def test_an_alert_does_not_wait_its_turn_behind_the_backlog(rig):
    earlier = rig.say(5)
    rig.say(10, MAYDAY)
    rig.until(13)
    assert [(each.alert.kind, each.alert.unit) for each in rig.alarms] == [
        ("mayday", "Verona Ladder 3")
    ]
    rig.transcribe(earlier, "Verona Engine 1 is on location.")
    rig.until(14)
    assert len(rig.alarms) == 1
    assert [heard.start_s for heard in rig.seen.transmissions] == [10, 5]


def test_a_drill_pages_nobody_even_ahead_of_its_turn(rig):
    rig.say(5, "All units, this is a drill, this is a drill.")
    for turn in range(10):
        rig.say(10 + 4 * turn, "Verona Engine 1 is stretching a line.")
    rig.until(55)
    rig.say(56)
    rig.say(60, MAYDAY)
    rig.until(65)
    assert [alarm.alert.drill for alarm in rig.alarms] == [True]
    assert not rig.pages_due


def test_open_maydays_and_timers_resume_after_a_restart(rig):
    rig.say(10, MAYDAY)
    rig.until(13)
    told = len(rig.seen.alarms), len(rig.seen.findings), len(rig.seen.transmissions)
    rig.restart()
    rig.until(14)
    assert (len(rig.seen.alarms), len(rig.seen.findings), len(rig.seen.transmissions)) == told
    rig.until(60)
    assert rig.kinds == ["mayday", "unanswered"]


@pytest.mark.parametrize(("covered", "verdict"), [(True, "violation"), (False, "review")])
def test_a_gap_in_the_feed_blames_nobody(rig, covered, verdict):
    rig.say(10, PAGE)
    rig.until(20)
    rig.until(400, covered)
    assert rig.verdicts("page-ack-time") == [verdict]
    assert rig.kinds == ["unanswered"]


def test_a_late_call_corrects_the_findings_but_takes_no_alarm_away(rig):
    rig.say(10, PAGE)
    rig.until(400)
    rig.call(60, ACKNOWLEDGED)
    rig.until(401)
    assert rig.verdicts("page-ack-time") == ["pass"]
    assert [each.verdict for each in rig.seen.findings if each.rule == "page-ack-time"] == [
        "violation",
        "pass",
    ]
    assert rig.kinds == ["unanswered"]


def test_a_recorder_s_next_call_shows_that_its_silence_was_real(rig):
    rig.call(10, PAGE)
    rig.until(400, covered=False)
    assert rig.verdicts("page-ack-time") == ["review"]
    rig.call(410, "Verona Engine 1 is in quarters.")
    rig.until(420, covered=False)
    assert rig.verdicts("page-ack-time") == ["violation"]


def test_a_call_from_long_ago_is_judged_and_still_raises_the_alarm(rig):
    rig.until(1)
    rig.call(-86_400, MAYDAY)
    rig.until(2)
    assert rig.kinds == ["mayday"]
    assert len(rig.seen.transmissions) == 1
    with rig.store.read() as db:
        assert not load_entries(db)


@pytest.mark.parametrize(("second_seed", "count"), [(1, 1), (2, 2)])
def test_one_call_from_two_sites_is_one_alarm_but_two_calls_are_two(rig, second_seed, count):
    rig.call(10, MAYDAY, seed=1)
    rig.until(5)
    rig.call(11, MAYDAY.replace("Ladder 3", "Ladder 3" if count == 1 else "Engine 1"), second_seed)
    rig.until(6)
    rig.until(14)
    assert rig.kinds == ["mayday"] * count


def test_an_emergency_button_does_not_wait_for_words(rig):
    pressed = rig.call(10, emergency=True)
    rig.until(5)
    assert rig.kinds == ["emergency_button"]
    rig.transcribe(pressed, "Command from Verona Engine 1.")
    rig.until(14)
    assert rig.kinds == ["emergency_button"]
    assert len(rig.pages_due) == 1


def test_a_mayday_called_again_minutes_later_sounds_though_the_spotter_never_got_to_it(rig):
    for at_s in (10, 30, 200):
        rig.say(at_s, MAYDAY)
        rig.until(at_s + 3)
    maydays = [alarm.alert for alarm in rig.alarms if alarm.alert.kind == "mayday"]
    assert [round(alert.at_s - rig.origin_s) for alert in maydays] == [10, 200]


def test_a_false_alarm_leaves_the_board_but_a_mayday_after_it_sounds_and_shows(rig):
    def in_mayday():
        with rig.store.read() as db:
            board = unit_board(db, rig.desk.timeline, rig.origin_s + 60)
        return [each.unit for each in board if each.status == "mayday"]

    rig.say(10, MAYDAY)
    rig.until(13)
    assert in_mayday() == ["Verona Ladder 3"]
    with rig.store.write() as db:
        acknowledge(db, rig.alarms[0].alert.key, "Dispatcher", false_alarm=True)
    assert in_mayday() == []
    rig.say(20, MAYDAY)
    rig.until(23)
    assert [alarm.alert.kind for alarm in rig.alarms if alarm.needs_attention] == ["mayday"]
    assert in_mayday() == ["Verona Ladder 3"]
