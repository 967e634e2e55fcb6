import re
from pathlib import Path

import pytest
import yaml

from analyzer.protocols.load import load_pack, shipped_names
from analyzer.records import Coverage, Heard, Speech, Spot, Tone
from analyzer.rules.engine import Engine, judge
from analyzer.rules.examples import judge_text

WORDINGS = yaml.safe_load((Path(__file__).parent / "alarm_wordings.yaml").read_text("utf-8"))


def alerts(traffic, pack="general"):
    raised = judge_text(load_pack(pack), traffic).alerts
    return [alert for alert in raised if alert.kind != "unanswered"]


def hear(*heard):
    return judge(load_pack("general"), heard, [Coverage(None, 0, heard[-1].at_s + 1)])


@pytest.mark.parametrize("kind", WORDINGS)
def test_each_wording_raises_its_alert_and_no_other(kind):
    for text in WORDINGS[kind]:
        for spelling in (text, re.sub(r"[,.?!']", "", text.lower())):
            raised = [alert.kind for alert in alerts(f"10:00:00 {spelling}")]
            assert raised == ([] if kind == "none" else [kind]), spelling


@pytest.mark.parametrize("pack", shipped_names())
def test_a_mayday_and_the_silence_after_it_alert_under_every_pack(pack):
    traffic = "10:00:00 Mayday mayday mayday\n10:01:00 Engine 5 in quarters"
    raised = judge_text(load_pack(pack), traffic).alerts
    assert [alert.kind for alert in raised] == ["mayday", "unanswered"]


def test_answers_repeats_and_the_all_clear_are_one_mayday_and_another_crew_is_a_second():
    raised = alerts("""
10:00:00 Mayday mayday mayday, Engine 2, trapped on the second floor
10:00:05 Engine 2, I have your mayday. All units, we have a mayday
10:00:15 Mayday mayday, Engine 2, I'm running out of air
10:00:20 Dispatch from Command, I have a mayday, give me a second alarm
10:00:40 Mayday mayday mayday, Ladder 5, firefighter down in the basement
10:05:00 Command to all units, the mayday is cleared
10:08:00 Dispatch from Command, I need a medic for the mayday firefighter
""")
    assert [(a.kind, a.unit, a.location) for a in raised] == [
        ("mayday", "Engine 2", "second floor"),
        ("mayday", "Ladder 5", "basement"),
    ]


def test_distress_becomes_a_mayday_under_the_same_key():
    engine = Engine(load_pack("general"))
    (first,) = engine.feed(Heard(1, 0, Speech("Command, Engine 8, we're trapped"))).alerts
    (second,) = engine.feed(Heard(2, 6, Speech("Mayday mayday mayday"))).alerts
    assert (first.kind, second.kind, second.key) == ("distress", "mayday", first.key)


def test_talk_of_a_mayday_opens_one_and_accuses_nobody_of_the_call():
    judgement = judge_text(
        load_pack("general"),
        "10:00:00 Command: Engine 8 with the mayday, say again\n10:09:00 Dispatch: Time check",
    )
    assert [(alert.kind, alert.unit) for alert in judgement.alerts] == [("mayday", "Engine 8")]
    assert judgement.readings[0].priority == "routine"
    assert not [finding for finding in judgement.findings if finding.verdict == "violation"]


@pytest.mark.parametrize(
    ("before", "call", "drill"),
    [
        ("Command: All units, this is a drill", "Mayday mayday mayday, Engine 2", True),
        ("Command: Radio check", "This is a drill. Mayday mayday mayday, Engine 2", True),
        ("Command: All units, this is a drill", "Mayday mayday mayday, this is not a drill", False),
        ("Command: The drill is over", "Mayday mayday mayday, Engine 2", False),
        ("Engine 3: We have a drill tonight", "Mayday mayday mayday, Engine 2", False),
    ],
)
def test_a_drill_is_marked_and_still_raised(before, call, drill):
    (alert,) = alerts(f"10:00:00 {before}\n10:02:00 {call}")
    assert (alert.kind, alert.drill) == ("mayday", drill)


def test_a_real_page_ends_a_drill():
    (alert,) = alerts("""
10:00:00 Command: All units, this is a drill
10:02:00 Dispatch: Engine 2, respond to 4 Oak Street for a house fire
10:03:00 Engine 2: Engine 2 responding
10:12:00 Engine 2: Mayday mayday mayday, Engine 2
""")
    assert not alert.drill


@pytest.mark.parametrize(
    ("text", "spot", "kinds", "priority"),
    [
        ("Made it, made it, Engine 4", Spot("mayday", 0, True), ["mayday"], "mayday"),
        ("Navy, Engine 4", Spot("mayday", 0, False), ["possible_mayday"], "possible_mayday"),
        ("", Spot("mayday", 0, True), ["mayday"], "mayday"),
        ("A merge in sea", Spot("emergency_traffic", 0, True), ["emergency_traffic"], "emergency"),
        ("A vacuum rate", Spot("evacuation", 0, True), ["evacuation"], "emergency"),
        ("A vacuum rate", Spot("evacuation", 0, False), [], "routine"),
        ("Off to mayday training", Spot("mayday", 0, True), [], "routine"),
    ],
)
def test_what_is_spotted_in_the_sound_alerts(text, spot, kinds, priority):
    judgement = hear(Heard(1, 0, Speech(text, spots=(spot,))))
    assert [alert.kind for alert in judgement.alerts] == kinds
    assert judgement.readings[0].priority == priority
    assert not [finding for finding in judgement.findings if finding.verdict == "violation"]


def test_an_emergency_button_alerts_once_for_each_radio():
    burst = Tone("mdc_emergency", 0, 0.2, radio_id="1A2B")
    judgement = hear(
        Heard(1, 0, Speech(""), radio_id="7001", emergency_button=True),
        Heard(2, 9, Speech("Engine 1"), radio_id="7001", emergency_button=True),
        Heard(3, 20, Speech(""), tones=(burst,)),
    )
    raised = [(alert.kind, alert.transmission) for alert in judgement.alerts]
    assert raised == [("emergency_button", 1), ("emergency_button", 3)]
