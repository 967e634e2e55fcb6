import pytest

from analyzer.records import Hints
from analyzer.speech.guards import echoes, is_invented, without_loops
from analyzer.speech.prompts import (
    checking_prompt,
    decoding_prompt,
    example_numbers,
    without_list_commas,
)

HINTS = Hints(("County", "Tomah", "Mayday Hills"), ("Engine", "Boat"), ("Tomah Boat 2",))


@pytest.mark.parametrize(
    "text", ["Thanks for watching!", "you", "...", "", "Subtitles by the Amara.org community"]
)
def test_sign_offs_are_invented(text):
    assert is_invented(text)


@pytest.mark.parametrize("text", ["Thank you.", "Can you copy?", "We are watching the wall.", "4"])
def test_radio_talk_is_not(text):
    assert not is_invented(text)


@pytest.mark.parametrize(
    "text",
    [
        "Mayday, mayday, mayday, Engine 2",
        "Mayday, mayday, mayday! Mayday, mayday, mayday!",
        "May day, may day, may day, may day, may day",
        "Unit 1111, go, go, go, go",
    ],
)
def test_real_repeats_are_left_whole(text):
    assert without_loops(text, 20) == text


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("Copy " + "on scene, " * 9 + "over", "Copy on scene, on scene, on scene, over"),
        ("Engine " + "1-" * 20 + "2", "Engine 1-1-1-2"),
    ],
)
def test_loops_are_cut(text, kept):
    assert without_loops(text, 20) == kept


def test_a_sentence_stands_twice_only_if_there_was_time_to_say_it_twice():
    sentence = "Engine 2, a car fire at 40 Oak Street."
    assert without_loops(f"{sentence} {sentence}", 8) == f"{sentence} {sentence}"
    assert without_loops(f"{sentence} {sentence}", 3) == sentence


def test_an_echo_is_more_than_one_unit():
    prompt = decoding_prompt(HINTS, False)
    assert echoes("En route, on scene, in quarters.", prompt)
    assert not echoes("Engine 3 on scene", prompt)


def test_mayday_is_prompted_only_once_it_has_been_heard():
    assert "mayday" not in decoding_prompt(HINTS, False).lower()
    assert "Mayday" in decoding_prompt(HINTS, True)


def test_the_check_gives_a_prompted_number_no_support():
    assert "Boat 12" in decoding_prompt(HINTS, False)
    assert "12" not in checking_prompt(HINTS, "Boat 12")


def test_the_check_supports_a_community_only_within_a_unit():
    assert "Tomah" in checking_prompt(HINTS, "Tomah Boat 2")
    assert "Tomah" not in checking_prompt(HINTS, "a Tomah fire")


def test_the_check_supports_a_type_only_before_a_number():
    assert "Boat" in checking_prompt(HINTS, "Copy, Boat 2")
    assert "Boat" not in checking_prompt(HINTS, "Next, Boat.")


def test_the_prompts_own_units_are_noticed_and_absent_from_the_second_prompt():
    assert example_numbers(["Copy,", "Boat", "12,", "go", "ahead"], HINTS) == [2]
    assert not example_numbers(["Boat", "121,", "go", "ahead"], HINTS)
    assert not example_numbers(decoding_prompt(HINTS, False, renumbered=True).split(), HINTS)


def test_a_unit_keeps_its_community_but_a_call_up_keeps_its_comma():
    assert without_list_commas("County, Engine 4. Tomah, Boat 2", HINTS) == (
        "County, Engine 4. Tomah Boat 2"
    )
