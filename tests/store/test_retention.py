import time
from datetime import UTC, datetime, timedelta

import sqlalchemy as sa

from analyzer.pipeline.judging import recheck
from analyzer.protocols.load import load_pack
from analyzer.store import tables
from analyzer.store.judgements import load_findings
from analyzer.store.retention import remove_old_audio, set_retention_days
from analyzer.store.reviews import decide
from tests.support import add_call, count

DAY_S = 86_400


def on_day(day, seconds=0):
    return datetime(2020, 3, day, 12, tzinfo=UTC) + timedelta(seconds=seconds)


def test_old_audio_goes_only_when_asked_and_never_that_of_maydays_or_confirmed_findings(store):
    add_call(store, on_day(1), "Oregon Engine 4 is in quarters")
    mayday = add_call(store, on_day(2), "Mayday mayday mayday, Oregon Engine 4")
    answer = add_call(store, on_day(2, 6), "Oregon Engine 4, go ahead")
    confirmed = add_call(store, on_day(3), "Oregon Engine 4 to Comm Center")
    recheck(store, load_pack("dane-county"))
    next_year_s = time.time() + 365 * DAY_S
    assert remove_old_audio(store, next_year_s) == 0

    with store.write() as db:
        set_retention_days(db, 30)
        (finding,) = load_findings(
            db, tables.findings.c.rule == "call-order", tables.findings.c.opening == confirmed
        )
        decide(db, finding.key, "confirmed", "", "Chief")
    assert remove_old_audio(store, time.time()) == 0  # old traffic, but only just stored
    assert remove_old_audio(store, next_year_s) == 1
    with store.read() as db:
        kept = set(db.scalars(sa.select(tables.clips.c.transmission_id)))
    assert kept == {mayday, answer, confirmed}
    assert count(store, tables.transmissions) == 4
