import random
from datetime import UTC, datetime, timedelta

from analyzer.pipeline.judging import correct, forget, recheck, rejudge_around
from analyzer.protocols.load import load_pack
from analyzer.store import tables
from analyzer.store.judgements import load_alerts, load_findings
from analyzer.store.recordings import find_recordings
from analyzer.store.reviews import decide
from analyzer.store.traffic import load_transmissions
from tests.support import add_call, count

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)
PAGE = (
    "Attention Oregon Engine 4, in the Village of Oregon at 12 Mill Road, cross street Elm Street, "
    "a bravo response for a grass fire, a channel Baker assignment, time 12:00"
)
ACK = "Oregon Engine 4 acknowledges the page, 12 Mill Road for a grass fire"
LATER = "Comm Center from Verona Engine 1"


def arrive(store, after_s, text):
    call = add_call(store, NOON + timedelta(seconds=after_s), text)
    with store.read() as db:
        newest = find_recordings(db)[-1:]
    rejudge_around(store, newest)
    return call


def findings(store, rule=None):
    with store.read() as db:
        return [finding for finding in load_findings(db) if rule in (None, finding.rule)]


def alert_kinds(store):
    with store.read() as db:
        return [alert.kind for alert in load_alerts(db)]


def test_a_call_that_arrives_late_corrects_the_findings(store):
    arrive(store, 0, PAGE)
    arrive(store, 600, LATER)
    assert [each.verdict for each in findings(store, "page-ack-time")] == ["violation"]
    assert alert_kinds(store) == ["unanswered"]
    arrive(store, 60, ACK)
    assert [each.verdict for each in findings(store, "page-ack-time")] == ["pass"]
    assert alert_kinds(store) == []


def test_calls_in_any_order_over_days_give_the_findings_of_one_pass(store):
    calls = [
        (hour * 3600 + after_s, text.replace("12 Mill Road", address))
        for hour, address in (
            (0, "7 Oak Lane"),
            (1.5, "9 Bay Road"),
            (23.98, "4 Ash Court"),
            (50, "2 Elm Way"),
        )
        for after_s, text in ((0, PAGE), (200, ACK), (500, LATER))
    ]
    random.Random(1).shuffle(calls)
    for after_s, text in calls:
        arrive(store, after_s, text)
    piecemeal = findings(store)
    assert len(findings(store, "page-ack-time")) == 4
    with store.write() as db:
        db.execute(tables.findings.delete())
    recheck(store, load_pack("dane-county"))
    assert findings(store) == piecemeal


def test_a_correction_changes_the_verdict_and_keeps_the_original(store):
    call = arrive(store, 0, "Oregon Engine 4 to Comm Center")
    (before,) = findings(store, "call-order")
    correct(store, call, "Chief", text="Comm Center from Oregon Engine 4")
    (after,) = findings(store, "call-order")
    assert (before.verdict, after.verdict) == ("violation", "pass")
    with store.read() as db:
        change = db.execute(tables.corrections.select()).one()
        original = db.execute(tables.transmissions.select()).one().speech
    assert change.before == original["text"] == "Oregon Engine 4 to Comm Center"
    assert change.reviewer == "Chief"


def test_another_pack_replaces_the_findings_and_a_decision_survives_the_return(store):
    arrive(store, 0, "Oregon Engine 4 to Comm Center")
    (finding,) = findings(store, "call-order")
    with store.write() as db:
        decide(db, finding.key, "dismissed", "New member", "Chief")
    recheck(store, load_pack("rock-county"))
    assert findings(store, "call-order") == []
    recheck(store, load_pack("dane-county"))
    assert findings(store, "call-order") == [finding]
    assert count(store, tables.reviews) == 1


def test_forgetting_a_recording_takes_its_audio_findings_and_notes(store):
    arrive(store, 0, "Mayday mayday, Oregon Engine 4 to Comm Center")
    with store.write() as db:
        decide(db, findings(store)[0].key, "confirmed", "A patient's name", "Chief")
    assert forget(store) == 1
    with store.read() as db:
        assert load_transmissions(db) == []
    gone = (tables.clips, tables.findings, tables.alerts, tables.incidents, tables.reviews)
    assert [count(store, table) for table in gone] == [0] * len(gone)
