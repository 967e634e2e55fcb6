from datetime import datetime
from itertools import count

import pytest

from analyzer.protocols.load import load_pack
from analyzer.records import Alert, Finding, Incident, Judgement, Reading, Recording, Speech, Timing
from analyzer.store.judgements import save_judgement
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import (
    find_recording,
    mark_heard,
    place_recording,
    position_s,
    timeline_of,
)
from analyzer.store.traffic import Take, add_take


@pytest.fixture
def put_traffic(store):
    """Stores a recording with one 6-second line, 10 s apart, for each verdict. No rules are run."""
    numbers = count(1)
    pack = load_pack("general")

    def put(
        started, *verdicts, unit="Engine 1", channel=None, mayday=False, drill=False, clip=None
    ):
        number = next(numbers)
        recording = Recording(
            f"print {number}",
            f"tape {number}.wav",
            channel=channel,
            started_at=started and datetime.fromisoformat(started),
            clock="exact" if started else "unknown",
        )
        timeline = timeline_of(recording, pack.name)
        with store.write() as db:
            stored = place_recording(db, recording, timeline, keep_pack(db, pack))
            readings, findings = [], []
            for turn, verdict in enumerate(verdicts):
                take = Take(10 * turn, 10 * turn + 6, Speech(f"{unit} line {turn}"), clip=clip)
                heard = add_take(db, stored, recording, take)
                first = readings[0].transmission if readings else heard
                readings.append(Reading(heard, sender=unit, incident=first))
                at_s = position_s(recording, take.start_s)
                facts = ("call-order", verdict, "minor", "", at_s, (heard,), unit)
                findings.append(Finding(f"call-order:{heard}", *facts, incident=first, drill=drill))
            at_s = findings[0].at_s
            timings = (Timing("turnout", at_s, 60, unit), Timing("first_arrival", at_s, 300))
            incident = Incident(first, at_s, findings[-1].at_s, timings=timings, drill=drill)
            alerts = [Alert(f"mayday:{first}", "mayday", "", at_s, first, drill=drill)] * mayday
            judgement = Judgement(tuple(readings), tuple(findings), tuple(alerts), (incident,))
            save_judgement(db, timeline, stored.pack_id, judgement)
            mark_heard(db, stored.id, recording, 10 * len(verdicts), complete=True)
            return find_recording(db, recording.fingerprint)

    return put
