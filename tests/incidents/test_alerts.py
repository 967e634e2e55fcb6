import re
from pathlib import Path

import pytest
import yaml

from analyzer.protocols.load import load_pack, shipped_names
from analyzer.protocols.schema import PagingTone
from analyzer.records import Coverage, Heard, Speech, Spot, Tone, Word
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


ENGINE_2 = """
10:00:00 Engine 2: Mayday mayday mayday, Engine 2, lost in the basement
10:00:05 Command: Engine 2, I have your mayday. RIT, deploy to the basement
"""
CLEARED = "10:00:40 Command: Command to all units, the mayday is cleared\n"


@pytest.mark.parametrize(
    ("then", "second"),
    [
        ("10:01:00 Roof: Mayday mayday mayday, Command from Roof", ("mayday", "Roof")),
        ("10:01:00 RIT: Command from RIT, we're trapped", ("distress", "RIT")),
        ("10:01:00 Mayday mayday mayday, I'm on the roof", ("mayday", None)),
        ("10:01:00 Command: Dispatch from Command, Truck 4 is trapped", ("distress", "Truck 4")),
        ("10:01:00 Command: I'm declaring a mayday for Truck 4", ("mayday", "Truck 4")),
        (f"{CLEARED}10:06:00 Command: Firefighter down on the Alpha side", ("distress", None)),
        ("10:01:00 Command: Truck 4, go to the basement, Engine 2 is trapped", None),
        ("10:01:00 Interior: Command from Interior, we're trapped by the stairs", None),
        (f"{CLEARED}10:06:00 Command: Send a medic for the injured firefighter", None),
    ],
)
def test_a_second_crew_in_trouble_is_never_lost_in_the_first_mayday(then, second):
    raised = [(alert.kind, alert.unit) for alert in alerts(ENGINE_2 + then)]
    assert raised == [("mayday", "Engine 2"), *filter(None, [second])]


def test_a_nameless_mayday_does_not_take_in_a_much_later_one():
    raised = alerts("10:00:00 Mayday mayday mayday\n10:12:00 Mayday mayday mayday, Ladder 5")
    assert [alert.unit for alert in raised] == [None, "Ladder 5"]


def recognised(*texts, spots=()):
    heard = []
    for number, text in enumerate(texts):
        words = tuple(Word(word, 0.95) for word in text.split())
        speech = Speech(text, words=words, spots=spots if number == 1 else ())
        heard.append(Heard(number, 8 * number, speech, end_s=4))
    return judge(load_pack("dane-county"), heard, [Coverage(None, 0, 8 * len(texts))])


@pytest.mark.parametrize(
    ("later", "count"),
    [
        ("Command from Verona Ladder 3, second floor, we're trapped", 1),
        ("Mayday mayday mayday, Command from Verona Ladder 3", 2),
        ("Command from Verona Ladder 5, third floor, we're trapped", 2),
    ],
)
def test_a_report_under_a_misheard_name_is_the_same_mayday_and_a_fresh_call_is_not(later, count):
    judgement = recognised(
        "Mayday mayday mayday, Command from Fitch-Rona Ladder 3", "All units clear the air", later
    )
    assert len([alert for alert in judgement.alerts if alert.kind != "unanswered"]) == count
    assert not [finding for finding in judgement.findings if finding.verdict == "violation"]


def test_an_answer_whose_mayday_is_misheard_is_still_the_answer():
    judgement = recognised(
        "Mayday, Mayday, Mayday, Toronto Ladder 3.",
        "All units clear the air for the main day, Verona Ladder 3, go ahead",
        "Verona Ladder 3, second floor, I'm trapped",
        "Copy",
        spots=(Spot("mayday", 0, False),),
    )
    assert [(a.kind, a.unit) for a in judgement.alerts] == [("mayday", "Verona Ladder 3")]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Engine 4 crew is trapped at 12 Main Street, structure fire", "distress"),
        ("Attention Engine 1 and Ladder 2 at 12 Main Street, evacuate the building", "evacuation"),
        ("Engine 2 is out, but I have a firefighter missing", "distress"),
        ("A firefighter is missing, we are outside", "distress"),
        ("My partner was trapped, he is safe", None),
        ("Medic 2, respond to 12 Main Street for a firefighter down", None),
    ],
)
def test_only_a_real_page_or_the_same_crews_good_news_silences_an_alarm(text, kind):
    assert [alert.kind for alert in alerts(f"10:00:00 {text}")] == list(filter(None, [kind]))


def test_a_mayday_on_the_heels_of_paging_tones_alerts():
    tones = {"tones": (PagingTone(department="Oak Hill Fire", a_hz=700, b_hz=900),)}
    paged = (Tone("two_tone", 0, 3, (700, 900)),)
    heard = Heard(1, 0, Speech("Mayday mayday mayday, Engine 2"), tones=paged)
    judgement = judge(load_pack("general").model_copy(update=tones), [heard], [])
    assert [alert.kind for alert in judgement.alerts] == ["mayday"]


@pytest.mark.parametrize("text", ["Verona Engine 22 Comm Center", "Verona Engine to Comm Center"])
def test_two_and_to_are_told_apart_by_the_units_on_the_air(text):
    last = recognised("Verona Engine 2 responding", "Copy", "Copy", "Copy", text).readings[-1]
    assert (last.sender, last.recipient) == ("Verona Engine 2", "Comm Center")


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
