from dataclasses import replace

import pytest

from analyzer.protocols.load import load_pack
from analyzer.protocols.schema import PagingTone
from analyzer.records import Coverage, Heard, Speech, Tone, Word
from analyzer.rules.engine import Engine, judge
from analyzer.rules.examples import judge_text

DANE = "dane-county"

TWO_AT_ONCE = """
23:55:00 Attention Verona Engine 1 and Ladder 3, 12 Oak Street, a house fire, Baker, time 23:55
23:55:30 Attention Oregon Medic 7, 900 Elm Road, a stroke, channel Edward, time 23:55
23:56:00 Oregon Medic 7 acknowledges, 900 Elm Road for a stroke
23:56:30 Verona Engine 1 responding to Oak Street for the house fire
23:56:35 Engine 1 responding
23:57:00 Medic 7 responding to Elm Road
00:01:30 Engine 1 on location, ranch, smoke showing, attacking, Engine 1 has Oak Street Command
00:05:00 Verona Car 2 on location, Car 2 is assuming command
00:09:30 Comm Center from Oak Street Command, fire is under control and we have PAR
"""


@pytest.mark.parametrize(
    ("words", "sender"),
    [
        ("chief Engine 4 is on scene, smoke from the second floor", "Engine 4"),
        ("we can Medic 9 is responding, second call", "Medic 9"),
        ("second floor it is, and Engine 4 is on scene", "Command"),
        ("now that Engine 4 is on scene, I copy second floor", "Command"),
    ],
)
def test_a_unit_that_cuts_in_is_not_taken_for_the_one_whose_turn_it_is(words, sender):
    text = f"""
10:00:00 Command from Ladder 2
10:00:03 Ladder 2, go ahead
10:00:06 We are searching the second floor
10:00:12 {words}
"""
    assert judge_text(load_pack("general"), text).readings[-1].sender == sender


def test_senders_follow_from_a_call_up_and_its_turns():
    readings = judge_text(
        load_pack(DANE),
        """
10:00:00 Comm Center from Verona Engine 1
10:00:04 Verona Engine 1
10:00:07 We're responding to 12 Oak Street
10:00:12 Engine 1 responding
10:05:00 Looks like rain
""",
    ).readings
    assert [(each.sender, each.sender_basis, each.recipient) for each in readings] == [
        ("Verona Engine 1", "words", "Comm Center"),
        ("Comm Center", "turn", "Verona Engine 1"),
        ("Verona Engine 1", "turn", "Comm Center"),
        ("Comm Center", "turn", "Verona Engine 1"),
        (None, None, None),
    ]


def test_a_radio_id_names_the_sender_from_the_pack_the_recorder_or_what_it_said_before():
    pack = load_pack("general").model_copy(update={"radio_ids": {"1": "Engine 9"}})
    heard = [
        Heard(1, 0, Speech("On scene"), radio_id="1"),
        Heard(2, 100, Speech("On scene"), radio_id="2", radio_alias="Ladder 4"),
        Heard(3, 200, Speech("Dispatch from Medic 6"), radio_id="3"),
        Heard(4, 400, Speech("Transporting"), radio_id="3"),
        Heard(5, 600, Speech("Nice day"), radio_id="4"),
    ]
    assert [(each.sender, each.sender_basis) for each in judge(pack, heard, []).readings] == [
        ("Engine 9", "radio_id"),
        ("Ladder 4", "radio_id"),
        ("Medic 6", "words"),
        ("Medic 6", "radio_id"),
        ("Radio 4", "radio_id"),
    ]


def test_two_incidents_share_a_channel_across_midnight():
    fire, medical = judge_text(load_pack(DANE), TWO_AT_ONCE).incidents
    assert (fire.location, fire.nature, fire.command) == (
        "12 Oak Street",
        "house fire",
        "Verona Car 2",
    )
    assert fire.units == ("Verona Engine 1", "Verona Ladder 3", "Verona Car 2")
    assert (medical.location, medical.units) == ("900 Elm Road", ("Oregon Medic 7",))
    commanders = [event.name for event in fire.events if event.kind == "command"]
    assert commanders == ["Verona Engine 1", "Verona Car 2"]
    assert [(t.measure, t.seconds, t.limit_s) for t in fire.timings] == [
        ("page_to_ack", 90, 180),
        ("turnout", 90, 360),
        ("travel", 300, None),
        ("first_arrival", 390, None),
        ("benchmark", 480, None),
    ]


def test_one_incident_runs_across_channels():
    heard = [
        Heard(1, 0, Speech("Engine 2, respond to 4 Oak Street for a house fire"), channel="Main"),
        Heard(2, 60, Speech("Engine 2 responding"), channel="Main"),
        Heard(3, 400, Speech("Command from Engine 2, primary search complete"), channel="Tac 1"),
    ]
    assert [each.incident for each in judge(load_pack("general"), heard, []).readings] == [1, 1, 1]


def test_a_recording_that_starts_in_mid_incident_accuses_nobody_of_what_came_before():
    judgement = judge_text(
        load_pack(DANE),
        """
10:00:00 Verona Ladder 3 on location
10:00:04 Verona Ladder 3 on location
10:04:00 Oak Street Command from Verona Ladder 3
10:04:03 Go ahead
10:30:00 Verona Engine 1 in quarters
""",
    )
    assert [incident.units for incident in judgement.incidents] == [("Verona Ladder 3",)]
    assert not [finding for finding in judgement.findings if finding.verdict == "violation"]


def test_a_mayday_is_recorded_from_declaration_to_end():
    (incident,) = judge_text(
        load_pack(DANE),
        """
10:00:00 Mayday mayday mayday, Verona Engine 1
10:00:06 Engine 1 with the mayday, go ahead
10:00:10 I'm trapped in the basement
10:00:40 Oregon Tender 2 on location
10:04:00 Command to all units, the mayday is over
""",
    ).incidents
    (mayday,) = incident.emergencies
    assert (mayday.answered_at_s - mayday.at_s, mayday.ended_at_s - mayday.at_s) == (6, 240)
    assert (mayday.unit, mayday.talked_over) == ("Verona Engine 1", (4,))
    assert mayday.fields_missing == ("name", "air or assignment")


def test_a_misheard_town_does_not_make_a_new_unit():
    def recognised(id_, at_s, text):
        return Heard(id_, at_s, Speech(text, words=tuple(Word(w, 0.8) for w in text.split())))

    judgement = judge(
        load_pack(DANE),
        [
            recognised(1, 0, "Attention, Verona, Ladder 3, 740, Maple Street, a structure fire"),
            recognised(2, 60, "Buroma, Ladder 3, is responding to 740 Maple Street"),
            recognised(3, 300, "Toronto Ladder 3 is on location"),
        ],
        [],
    )
    assert judgement.incidents[0].units == ("Verona Ladder 3",)
    assert judgement.readings[2].sender == "Verona Ladder 3"


def toned_pack():
    tone = PagingTone(department="Oak Hill Fire", a_hz=688.3, b_hz=953.7)
    return load_pack("general").model_copy(update={"tones": (tone,)})


TONES = Heard(1, 0, Speech(""), end_s=4, tones=(Tone("two_tone", 0, 4, (690.0, 951.0)),))


def test_paging_tones_start_their_departments_timers():
    engine = Engine(toned_pack())
    engine.feed(TONES)
    assert [(t.rule, t.unit, t.due_at_s) for t in engine.timers()] == [
        ("page-ack-time", "Oak Hill Fire", 180),
        ("response-time", "Oak Hill Fire", 360),
    ]
    assert [alert.kind for alert in engine.advance(181).alerts] == ["unanswered"]


def test_tones_and_their_words_are_one_page():
    words = Heard(2, 6, Speech("Oak Hill Fire, a barn fire at 4 Elm Road"))
    answer = Heard(3, 50, Speech("Oak Hill Engine 1 responding"))
    judgement = judge(toned_pack(), [TONES, words, answer], [Coverage(None, 0, 900)])
    assert [incident.location for incident in judgement.incidents] == ["4 Elm Road"]
    assert [(f.rule, f.verdict) for f in judgement.findings] == [
        ("page-ack-time", "pass"),
        ("response-time", "pass"),
    ]


def test_tones_for_a_test_or_for_nobody_that_we_know_start_nothing():
    test = Heard(2, 6, Speech("This is the evening pager test"))
    strange = replace(TONES, tones=(Tone("two_tone", 0, 4, (600.0, 951.0)),))
    for heard in ([TONES, test], [strange]):
        judgement = judge(toned_pack(), heard, [Coverage(None, 0, 900)])
        assert (judgement.alerts, judgement.findings) == ((), ())
