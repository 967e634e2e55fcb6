from analyzer.protocols.load import load_pack
from analyzer.records import Hints
from analyzer.speech.prompts import primed_prompt


def test_the_general_pack_needs_no_prompt_beside_the_primer():
    assert primed_prompt(load_pack("general").hints(), mayday_heard=False) == ""


def test_mayday_is_prompted_only_once_it_has_been_heard():
    hints = Hints(("Dispatch", "Mayday Valley"), ("Engine",), ())
    assert primed_prompt(hints, mayday_heard=False) == ""
    assert primed_prompt(hints, mayday_heard=True) == "Mayday."


def test_a_departments_own_words_are_prompted_but_not_its_roster():
    hints = Hints(("Control", "Tomah"), ("Engine", "Quint"), ("Tomah Quint 7", "Engine 2"))
    assert primed_prompt(hints, mayday_heard=False) == "Control, Tomah, Quint."
