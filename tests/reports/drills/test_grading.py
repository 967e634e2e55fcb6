import re
import wave

import pytest

from analyzer.errors import ConfigError, InputError
from analyzer.folders import bundle_folder
from analyzer.records import Speech, Word
from analyzer.reports.drills.grading import grade_file, grade_takes
from analyzer.reports.drills.load import load_drill
from analyzer.store.traffic import Take
from benchmarks.drills.attempts import read_attempts
from tests.support import recognizer

CALL = "Engine 4: Mayday, mayday, mayday, Engine 4"
REPORT = "Engine 4: Firefighter Ruiz, in the basement, half a tank, I need a ladder"
ANSWER = "Command: All units clear the air. Engine 4 with the mayday, go ahead. RIT, deploy"


def marks(scorecard):
    return {step.id: step.status for step in scorecard.steps}


def heard(text):
    """Recognised speech, in which a word ending in ~ was heard poorly."""
    words = tuple(Word(w.replace("~", ""), 0.3 if "~" in w else 0.99) for w in text.split())
    return Speech(text.replace("~", ""), 0.9, words=words)


def grade_heard(*speeches):
    takes = [Take(6.0 * n, 6.0 * n + 5, speech) for n, speech in enumerate(speeches)]
    return grade_takes(takes, load_drill("mayday-lunar"), None, "attempt.wav", timed=True)


@pytest.mark.parametrize("attempt", read_attempts("tuning"), ids=lambda attempt: attempt.name)
def test_good_attempts_pass_and_poor_ones_fail_however_they_are_typed(grade, attempt):
    unlabelled = attempt.transcript(labelled=False)
    bare = re.sub(r"[,.?!]", "", unlabelled.lower())
    for text in (attempt.transcript(labelled=True), unlabelled, bare):
        assert grade(attempt.drill, text).result == ("pass" if attempt.good else "fail"), text


@pytest.mark.parametrize("drill", ["mayday-lunar", "size-up"])
@pytest.mark.parametrize(("kind", "result"), [("good", "pass"), ("poor", "fail")])
def test_the_sample_recordings(drill, kind, result):
    path = bundle_folder() / "sample_audio" / "drills" / f"{drill}-{kind}.opus"
    scorecard, clips = grade_file(path, load_drill(drill), None, recognizer, pytest.fail)
    assert scorecard.result == result
    assert set(clips) == set(range(len(scorecard.turns)))


def test_a_step_shows_its_words_and_where_they_were_said(grade):
    steps = {step.id: step for step in grade("mayday-lunar", f"{CALL}\n{REPORT}").steps}
    assert (steps["location"].words, steps["location"].turns) == ("in the basement", (1,))


@pytest.mark.parametrize("labelled", [True, False])
def test_what_command_says_earns_the_caller_nothing(grade, labelled):
    text = f"{CALL}\nCommand: Copy your mayday, Firefighter Ruiz. Are you in the basement?"
    scorecard = grade("mayday-lunar", text if labelled else re.sub(r"(?m)^.*?: ", "", text))
    assert marks(scorecard)["location"] == marks(scorecard)["name"] == "missed"


def test_an_instructors_setup_is_nobodys_part(grade):
    scorecard = grade("mayday-lunar", f"Instructor: You are in the attic. Begin\n{CALL}")
    assert marks(scorecard)["location"] == "missed"
    assert list(scorecard.parts) == ["caller"]


def test_a_lone_trainee_is_not_marked_for_commands_part_unless_the_crew_is_asked_for(grade):
    alone = f"{CALL}\n{REPORT}"
    assert grade("mayday-lunar", alone).score == 100
    assert marks(grade("mayday-lunar", alone, "crew"))["answer"] == "missed"


def test_one_part_can_be_graded_alone(grade):
    text = f"{CALL}\n{ANSWER}"
    assert grade("mayday-lunar", text).result == "fail"
    assert marks(grade("mayday-lunar", text, "command")) == dict.fromkeys(
        ("answer", "clear-the-air", "rescue"), "met"
    )
    with pytest.raises(ConfigError, match="caller, command, others, crew"):
        grade("mayday-lunar", text, "chief")


def test_a_crew_that_talks_over_an_unanswered_mayday_fails(grade):
    scorecard = grade("mayday-lunar", f"{CALL}\n{REPORT}\nTender 6: Tender 6 is going for water")
    assert marks(scorecard)["answer"] == marks(scorecard)["silence"] == "missed"
    assert scorecard.result == "fail"


def test_a_late_step_is_partly_met(grade):
    scorecard = grade("mayday-lunar", f"10:00:00 {CALL}\n10:00:42 {ANSWER}")
    (answer,) = (step for step in scorecard.steps if step.id == "answer")
    assert (answer.status, answer.reason) == ("partly_met", "Said after 40 s; the limit is 10 s.")


def test_a_step_out_of_order_is_partly_met(grade):
    text = "Attention Engine 3, time 14:05, 9 Oak Street, a structure fire"
    assert marks(grade("dispatch-page", text))["time"] == "partly_met"


def test_a_denied_field_is_not_given(grade):
    text = "Mayday mayday mayday, I can not find the stairs"
    assert marks(grade("mayday-lunar", text))["location"] == "missed"


def test_a_misheard_critical_step_goes_to_review():
    scorecard = grade_heard(
        heard("Mayday mayday mayday, Engine 4, Firefighter Ruiz."),
        heard("sick~ and~ flower~, half a tank, I need a ladder."),
    )
    assert marks(scorecard)["location"] == "unclear"
    assert (scorecard.result, scorecard.score) == ("review", 78)


def test_a_misheard_step_that_cannot_change_the_result_does_not_hold_it_up():
    scorecard = grade_heard(
        heard("Mayday mayday mayday, Engine 4, Firefighter Ruiz."),
        heard("I am in the basement, have~ attank~, I need a ladder."),
    )
    assert (marks(scorecard)["air"], scorecard.result) == ("unclear", "pass")


def test_a_slip_that_the_recogniser_is_sure_of_is_unclear_too():
    scorecard = grade_heard(heard("Mayday mayday mayday, Engine 4, basemint."))
    assert (marks(scorecard)["location"], marks(scorecard)["resources"]) == ("unclear", "missed")


def test_one_poorly_heard_word_cannot_hide_a_whole_report():
    scorecard = grade_heard(heard("Mayday mayday mayday, it is really bad, hurry~ up please."))
    assert "missed" not in marks(scorecard).values()
    assert scorecard.result == "fail"
    assert scorecard.score < scorecard.pass_mark


def test_nothing_is_missed_beside_unintelligible_speech():
    garbled = Speech("", 0.0, doubtful=True, unintelligible=True)
    scorecard = grade_heard(heard("Mayday mayday mayday, this is Engine 4."), garbled)
    assert "missed" not in marks(scorecard).values()
    assert scorecard.result == "review"


def test_silence_is_refused_instead_of_failed(tmp_path):
    path = tmp_path / "quiet.wav"
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, 8000, 0, "NONE", ""))
        file.writeframes(bytes(32_000))
    with pytest.raises(InputError, match=r"quiet\.wav: no speech was heard"):
        grade_file(path, load_drill("size-up"), None, recognizer, print)
