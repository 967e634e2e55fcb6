import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.records import Hints
from analyzer.speech.repairs import mayday_repairs, repaired, term_repairs, third_mayday_repairs
from analyzer.speech.transcriber import Draft
from analyzer.speech.whisper import Decoding

HINTS = Hints(
    names=("Comm Center", "Verona", "Belleville"),
    unit_types=("Engine", "Tender", "Truck", "Fire"),
    roster=("Tender 67", "Engine 15"),
    codes=("10-8",),
)


def repairs_of(text, gain):
    """The repairs made where the audio favours any other wording by `gain`."""
    words = text.split()

    def score(trial):
        log_probs = [-4] * len(trial)
        if list(trial) != words:
            log_probs[0] += gain + 4 * (len(trial) - len(words))
        return log_probs

    return term_repairs(words, HINTS, score)


def text_of(text, repairs):
    return " ".join(word for word, _ in repaired(text.split(), repairs))


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("Pender 67, go ahead.", "Tender 67, go ahead."),
        ("Corona Truck 4 responding", "Verona Truck 4 responding"),
        ("Consenter, go ahead", "Comm Center, go ahead"),
    ],
)
def test_sound_alikes_are_repaired_only_if_the_audio_agrees(heard, meant):
    assert text_of(heard, repairs_of(heard, 3)) == meant
    assert repairs_of(heard, -9) == []


@pytest.mark.parametrize(("heard", "tried"), [("Consenter", False), ("Pender 67", True)])
def test_words_plainly_heard_are_tried_only_against_a_term_with_a_head_start(heard, tried):
    scored = set()

    def score(trial):
        scored.add(" ".join(trial))
        return [-0.01] * len(trial)

    term_repairs(heard.split(), HINTS, score)
    assert (scored != {heard}) == tried


@pytest.mark.parametrize(("lead", "written"), [(0.5, "Dalton Engine 4"), (3, "Walton Engine 4")])
def test_of_two_towns_that_sound_alike_neither_is_written_without_a_clear_lead(lead, written):
    hints = Hints(("Dispatch", "Walton", "Malton"), ("Engine",))
    fits = {"Dalton": -9, "Walton": -4 + lead, "Malton": -4}
    repairs = term_repairs(["Dalton", "Engine", "4"], hints, lambda trial: [fits[trial[0]], 0, 0])
    assert text_of("Dalton Engine 4", repairs) == written


@pytest.mark.parametrize(
    "text", ["responding to 740 Oak", "a vehicle fire", "Comm Center from Engine 15", "time 1400"]
)
def test_everyday_words_and_listed_terms_are_never_replaced(text):
    assert repairs_of(text, 20) == []


def test_a_unit_off_the_roster_gets_no_head_start_and_loses_confidence():
    assert repairs_of("Engine 50 responding", -0.5) == []
    words = repaired(["Engine", "50", "responding"], repairs_of("Engine 50 responding", 3))
    _, number, last = Draft(Decoding("", 0.0, False), words, [0.0] * 3).weighed()
    assert number.text == "15"
    assert number.confidence < 0.5 < last.confidence


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("Maybe, maybe, maybe, Engine 2", "Mayday, Mayday, Mayday, Engine 2"),
        ("We have a midday in the attic", "We have a Mayday in the attic"),
        ("Made it, made it, made it!", "Mayday, Mayday, Mayday!"),
        ("I need help", "I need help"),
    ],
)
def test_a_spotted_mayday_replaces_its_nearest_sounds(heard, meant):
    assert text_of(heard, mayday_repairs(heard.split())) == meant


def test_a_skipped_third_mayday_is_restored_but_a_mention_never_becomes_a_call():
    call = "Mayday, Mayday, Engine 2"
    assert text_of(call, third_mayday_repairs(call.split())) == f"Mayday, {call}"
    assert third_mayday_repairs(["copy", "your", "mayday"]) == []


@given(st.text(max_size=40))
def test_any_text_survives_repair(text):
    for repairs in (repairs_of(text, 1), mayday_repairs(text.split())):
        assert all(word for word, _ in repaired(text.split(), repairs))
