from datetime import UTC, datetime

import sqlalchemy as sa
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from analyzer.store.reviews import record_correction
from analyzer.store.search import matching
from analyzer.store.tables import recordings, transmissions
from tests.support import add_call

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


def found(store, query):
    with store.read() as db:
        return set(db.scalars(sa.select(transmissions.c.id).where(matching(db, query))))


def test_every_term_must_be_there_and_codes_and_quotes_stay_together(store):
    code = add_call(store, NOON, "Engine 2 is 10-8 to the A/B corner")
    crew = add_call(store, NOON, "Engine 8, 10 aboard, OR so")
    assert found(store, "ENGINE") == {code, crew}
    assert found(store, "10-8") == found(store, "corner engine") == found(store, "b") == {code}
    assert found(store, '"engine 8"') == found(store, "or") == {crew}
    assert found(store, "corner OR aboard") == found(store, "***") == set()


def test_the_index_follows_corrections_and_removals(store):
    call = add_call(store, NOON, "latter three")
    with store.write() as db:
        record_correction(db, call, "text", "ladder three", "Chief")
    assert (found(store, "latter"), found(store, "ladder")) == (set(), {call})
    with store.write() as db:
        db.execute(recordings.delete())
    assert found(store, "ladder") == set()


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text() | st.text("ab \"'*:&|!()<->^\\%;"))
def test_nothing_typed_is_search_syntax(store, query):
    assert found(store, query) == set()
