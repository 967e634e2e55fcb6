from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analyzer.protocols.load import load_examples, load_pack, shipped_names
from analyzer.records import Coverage, Heard, Speech, Word
from analyzer.rules.engine import Engine, judge, merge
from analyzer.sources.transcripts import parse_transcript

PAGE = Heard(
    1, 0, Speech("Attention Verona Engine 1, 12 Oak Street, a car fire, Baker, time 10:00")
)
OTHER_TRAFFIC = Heard(9, 500, Speech("Oregon Car 1 in quarters"))
GARBLED = Speech("", 0.0, doubtful=True, unintelligible=True)


def dane():
    return load_pack("dane-county")


def findings(rule, heard, *coverage):
    return [each for each in judge(dane(), heard, coverage).findings if each.rule == rule]


def recognised(text, confidence=0.9):
    words = tuple(Word(word, confidence) for word in text.split())
    return Speech(text, confidence, doubtful=confidence < 0.6, words=words)


@pytest.mark.parametrize(
    ("later", "coverage", "verdicts"),
    [
        ([OTHER_TRAFFIC], [(0, 510)], ["violation"]),
        ([], [(0, 510)], ["violation"]),
        ([], [(0, 100), (101, 510)], ["violation"]),
        ([], [(0, 170)], []),
        ([OTHER_TRAFFIC], [], ["review"]),
        ([OTHER_TRAFFIC], [(0, 60), (90, 510)], ["review"]),
        ([Heard(2, 60, GARBLED)], [(0, 510)], ["review"]),
        ([Heard(2, 200, GARBLED)], [(0, 510)], ["violation"]),
        (
            [Heard(2, 60, recognised("Comm Center from Oregon Car 1", 0.5))],
            [(0, 510)],
            ["violation"],
        ),
        ([Heard(2, 60, recognised("Verona Engine 1 acknowledges", 0.3))], [], ["pass"]),
    ],
)
def test_silence_is_a_violation_only_where_it_was_recorded(later, coverage, verdicts):
    covered = [Coverage(None, *stretch) for stretch in coverage]
    assert [f.verdict for f in findings("page-ack-time", [PAGE, *later], *covered)] == verdicts


def test_a_late_answer_replaces_the_finding_and_says_how_late():
    engine = Engine(dane())
    engine.cover(Coverage(None, 0, 230))
    engine.feed(PAGE)
    (silent,) = [f for f in engine.advance(181).findings if f.rule == "page-ack-time"]
    answer = engine.feed(Heard(2, 220, Speech("Verona Engine 1 acknowledges")))
    (late,) = [f for f in answer.findings if f.rule == "page-ack-time"]
    assert late.key == silent.key
    assert late.message == "Acknowledged after 3 min 40 s; the limit is 3 min."
    assert (late.unit, late.section, late.transmissions) == ("Verona Engine 1", "7.1", (1, 2))


def test_an_answer_due_on_a_channel_that_was_not_recorded_is_for_review():
    paging = [replace(PAGE, channel="County Paging")]
    only_paging = [Coverage("County Paging", 0, 900)]
    (finding,) = findings("page-ack-time", paging, *only_paging)
    assert (finding.verdict, "B-Baker" in finding.message) == ("review", True)
    (finding,) = findings("page-ack-time", paging, *only_paging, Coverage("B-Baker", 0, 900))
    assert finding.verdict == "violation"


@pytest.mark.parametrize(
    ("reply", "rule", "verdict"),
    [
        (Speech("Copy"), "read-back", "violation"),
        (recognised("Copy"), "read-back", "violation"),
        (recognised("Copy", 0.4), "read-back", "review"),
        (GARBLED, "read-back", "review"),
        (Speech("Responding to 21 Oak Street"), "read-back-mismatch", "violation"),
        (recognised("Responding to 21 Oak Street", 0.7), "read-back-mismatch", "review"),
        (recognised("Responding to 12 Oat Street"), "read-back-mismatch", "pass"),
    ],
)
def test_doubtful_words_never_carry_a_violation(reply, rule, verdict):
    heard = [Heard(1, 0, Speech("Verona Engine 1 responding to 12 Oak Street")), Heard(2, 5, reply)]
    assert [f.verdict for f in findings(rule, heard, Coverage(None, 0, 300))] == [verdict]


def test_a_finding_names_the_missing_fields_unless_odd_words_may_hold_them():
    typed = replace(PAGE, speech=Speech("Attention Verona Engine 1, 12 Oak Street, a car fire"))
    (finding,) = findings("page-contents", [typed])
    assert (finding.verdict, finding.message) == ("violation", "The page left out: channel, time.")
    odd = replace(PAGE, speech=recognised(f"{typed.speech.text}, shandle bacon, thyme"))
    assert [finding.verdict for finding in findings("page-contents", [odd])] == ["review"]


def test_timers_list_deadlines_and_reminders_until_they_are_met():
    engine = Engine(dane())
    engine.feed(PAGE)
    assert [t.due_at_s for t in engine.timers() if t.rule != "page-follow-up"] == [180, 360]
    engine.feed(Heard(2, 60, Speech("Verona Engine 1 responding to Oak Street")))
    assert engine.timers() == ()
    size_up = "Verona Engine 1 on location, a house fire, attacking, Oak Street Command"
    engine.feed(Heard(3, 300, Speech(size_up)))
    assert [(t.label, t.due_at_s) for t in engine.timers()] == [("Time check at 10 min", 900)]
    engine.feed(Heard(4, 400, Speech("Mayday mayday mayday, Verona Engine 1")))
    assert [t.rule for t in engine.timers()][:3] == ["mayday-ack", "mayday-rit", "mayday-par"]


def test_an_unanswered_mayday_alerts_in_silence_with_no_coverage():
    engine = Engine(load_pack("bayfield-county"))
    engine.feed(Heard(1, 0, Speech("Mayday mayday mayday"), end_s=3))
    assert engine.advance(12).alerts == ()
    assert [alert.kind for alert in engine.advance(14).alerts] == ["unanswered"]


@cache
def lines_of(pack):
    examples = load_examples(pack)
    return [line for each in examples for line in parse_transcript(each.traffic, "x").lines]


@st.composite
def shuffled_traffic(draw):
    pack = draw(st.sampled_from(shipped_names()))
    lines = lines_of(pack)
    heard, at_s, index = [], 0.0, draw(st.integers(0, len(lines)))
    for id_ in range(draw(st.integers(1, 20))):
        index += draw(st.sampled_from([1, 1, 1, 7, 31]))
        at_s += draw(st.sampled_from([0, 4, 4, 12, 50, 400, 9000]))
        line = lines[index % len(lines)]
        speech = draw(st.sampled_from([Speech(line.text), recognised(line.text, 0.55), GARBLED]))
        speaker = draw(st.sampled_from([None, line.speaker]))
        heard.append(Heard(99 - id_, at_s, speech, end_s=2, speaker=speaker))
    return load_pack(pack), heard


@settings(max_examples=40)
@given(shuffled_traffic())
def test_feeding_one_by_one_with_a_ticking_clock_equals_all_at_once(traffic):
    pack, heard = traffic
    engine, steps, now_at_s = Engine(pack), [], 0.0
    for each in heard:
        for tick_at_s in ((now_at_s + each.at_s) / 2, each.at_s):
            engine.cover(Coverage(None, 0, tick_at_s))
            steps.append(engine.advance(tick_at_s))
        steps.append(engine.feed(each))
        now_at_s = each.at_s
    engine.cover(Coverage(None, 0, now_at_s + 60))
    steps.append(engine.finish())
    at_once = judge(pack, heard, [Coverage(None, 0, now_at_s + 60)])
    assert merge(steps) == at_once
    ids = {each.id for each in heard}
    assert all(ids.issuperset(finding.transmissions) for finding in at_once.findings)
