import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.parsing.parser import parser_for
from analyzer.parsing.statuses import most_telling
from analyzer.parsing.tokens import tokenize
from analyzer.protocols.load import load_pack
from analyzer.records import Speech, Word


def parse(text, pack="general"):
    return parser_for(load_pack(pack)).parse(Speech(text))


def spellings(text):
    bare = re.sub(r"[,.?!']", "", text)
    return [text, bare.lower(), bare.upper()]


@pytest.mark.parametrize(
    ("pack", "text", "units"),
    [
        ("general", "Engine two twenty-one responding", ["Engine 221"]),
        ("general", "Battalion one oh five to Dispatch", ["Battalion 105"]),
        ("general", "Medic niner available", ["Medic 9"]),
        ("general", "Engine one hundred twelve on scene", ["Engine 112"]),
        ("general", "Engines 2, 4 and 6, respond", ["Engine 2", "Engine 4", "Engine 6"]),
        ("general", "Engine ten, four aboard", ["Engine 10"]),
        ("general", "Engine five to five ten Oak Street", ["Engine 5"]),
        ("general", "Agent 4 and latter 3 are on scene", ["Engine 4", "Ladder 3"]),
        ("general", "Engine to on scene", ["Engine 2"]),
        ("general", "E-7 on scene", ["Engine 7"]),
        ("general", "Dispatch from Elk Mound Tanker 8", ["Elk Mound Tanker 8"]),
        ("general", "Oakdale Fire to Dispatch", ["Oakdale Fire"]),
        ("general", "Dispatch from 5-0-3-8", ["5038"]),
        ("general", "We have a mattress fire, two engines will do", []),
        ("general", "Send a truck 2 miles up the road", []),
        ("dane-county", "Com center from Wanakee Medic twenty four", ["Waunakee Medic 24"]),
        ("dane-county", "Command from Mt. Horeb Engine 1", ["Mount Horeb Engine 1"]),
        ("dane-county", "A structure fire, two story", []),
        ("mukwonago", "Thirty-four sixty-two from thirty-four ten", ["3462", "3410"]),
        ("mukwonago", "3462 en route to 1234 Fox Street, time 1430", ["3462"]),
        ("mukwonago", "3462, air is 2200", ["3462"]),
        ("madison-county", "Engine one thirty-one ten ninety-seven", ["Engine 131"]),
        ("bayfield-county", "Red Cliff EMT Basina to Dispatch", ["Red Cliff EMT Basina"]),
    ],
)
def test_units(pack, text, units):
    for spelling in spellings(text):
        assert [crew.name for crew in parse(spelling, pack).crews] == units, spelling


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("10-4", ["10-4"]),
        ("Ten four, Engine one", ["10-4"]),
        ("104, Engine 131", ["10-4"]),
        ("10, 4.", ["10-4"]),
        ("Brush six thirty-one is ten dash eight", ["10-8"]),
        ("thirty-one ten ten eight", ["10-8"]),
        ("3104 is 1097", ["10-97"]),
        ("3104 is ten nine seven", ["10-97"]),
        ("31-04-10-8", ["10-8"]),
        ("Engine 10, 4 aboard", []),
        ("Back in service at ten thirty", []),
        ("Time 10:20", []),
        ("Respond to 104 Main Street", []),
        ("Respond to ten twenty Oak Road", []),
        ("Highway 10, 4 cars involved", []),
        ("Apartment 104", []),
        ("We have 10 patients", []),
    ],
)
def test_codes(text, codes):
    for spelling in spellings(text):
        assert [code.code for code in parse(spelling, "madison-county").codes] == codes, spelling


def test_a_code_means_what_the_pack_says():
    listed = parse("Engine 131 is 10-8", "madison-county")
    unlisted = parse("Engine 131 is 10-8", "general")
    assert (listed.codes[0].meaning, listed.statuses[0].status) == ("En route", "en_route")
    assert (unlisted.codes[0].meaning, unlisted.statuses) == (None, ())


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("Engine 4's rolling", "en_route"),
        ("We'll be en route", "en_route"),
        ("Engine 4 acknowledges and is responding", "en_route"),
        ("Medic 2 en route to the hospital", "transporting"),
        ("Dispatch, at the hospital", "at_hospital"),
        ("Engine 4 en route back to quarters", "returning"),
        ("Engine 4 back in quarters and available", "in_quarters"),
        ("We are not available", "out_of_service"),
        ("Engine 4, are you on scene?", None),
        ("Is Engine 4 en route?", None),
        ("Engine 4 is not on scene yet", None),
        ("Engine 4 is no longer responding", None),
        ("Advise when you're on scene", None),
        ("Engine 4 will be en route in five minutes", None),
        ("The owner is on the way", None),
        ("Patient is not responding", None),
    ],
)
def test_status(text, status):
    for spelling in spellings(text):
        assert most_telling([each.status for each in parse(spelling).statuses]) == status, spelling


@pytest.mark.parametrize(
    ("text", "call"),
    [
        ("Calm center from Engine one", ("Comm Center", "from", "Engine 1")),
        ("Concenter from Engine 1", ("Comm Center", "from", "Engine 1")),
        ("Comm Center, front, Engine 1", ("Comm Center", "from", "Engine 1")),
        ("Command from Engine 1", ("Command", "from", "Engine 1")),
        ("Engine 1 from Command", ("Engine 1", "from", "Command")),
        ("Engine 1 2 Comm Center", ("Engine 1", "to", "Comm Center")),
        ("Interior to Oak Street Command", ("Interior", "to", "Oak Street Command")),
        ("Command, this is Ladder 2", ("Command", "from", "Ladder 2")),
        ("Command, Ladder 2", ("Command", "none", "Ladder 2")),
        ("Send Engine 2 to the scene", None),
        ("Engine 2 to the roof", None),
        ("Engine 1, Engine 2, respond for a fire", None),
    ],
)
def test_call_ups(text, call):
    for spelling in spellings(text):
        found = parse(spelling, "dane-county").call
        assert (found and (found.first.name, found.link, found.second.name)) == call, spelling


@pytest.mark.parametrize(
    ("text", "addresses"),
    [
        ("Respond to four oh one Main Street", ["401 Main Street"]),
        ("On scene at 15600 West National Avenue", ["15600 West National Avenue"]),
        ("A crash at Highway 19 and River Road", ["Highway 19", "River Road"]),
        ("En route to seven fifteen Kegonsa", ["715 Kegonsa"]),
        ("The floor gave way", []),
    ],
)
def test_addresses(text, addresses):
    for spelling in spellings(text):
        assert [address.text for address in parse(spelling).addresses] == addresses, spelling


def test_marks_point_at_the_words_as_written():
    text = "Mayday! Engine twenty-one, ten four, 12 Oak St."
    marked = [(mark.kind, text[mark.start : mark.end]) for mark in parse(text).marks()]
    assert marked == [
        ("alarm", "Mayday"),
        ("unit", "Engine twenty-one"),
        ("code", "ten four"),
        ("address", "12 Oak St"),
    ]


@pytest.mark.parametrize(
    ("short", "full"), [("I didn't copy", "I did not copy"), ("he's been shot", "he has been shot")]
)
def test_a_contraction_keeps_its_tense(short, full):
    assert [token.text for token in tokenize(short)] == [token.text for token in tokenize(full)]


@pytest.mark.parametrize("name", ["Maple Street, Command", "Maple, Command"])
def test_a_stray_comma_is_no_part_of_commands_name(name):
    parser, meant = parser_for(load_pack("general")), name.replace(",", "")
    assert parser.party(name).name == meant
    assert parser.parse(Speech(f"Dispatch from {name}")).call.second.name == meant


RADIO_WORDS = (
    "engine ladder command dispatch from to ten four oh hundred 10 104 10-4 2 3462 mayday street "
    "highway and , . ? - on scene not we're verona fire station time 12:30 all units this is"
)
radio_like = st.lists(st.sampled_from(RADIO_WORDS.split()), max_size=14).map(" ".join)


@given(
    st.text(max_size=80) | radio_like,
    st.sampled_from(["general", "dane-county", "madison-county"]),
    st.booleans(),
)
def test_the_parser_never_raises_and_marks_stay_in_the_text(text, pack, recognised):
    words = tuple(Word(word, 0.5) for word in text.split()) if recognised else ()
    marks = parser_for(load_pack(pack)).parse(Speech(text, words=words)).marks()
    assert all(0 <= mark.start < mark.end <= len(text) for mark in marks)


def test_a_mayday_is_found_at_the_end_of_the_longest_line():
    assert parse("engine 1 on scene, " * 500 + "mayday").alarms.mayday == "call"
