from analyzer.reports.drills import history
from analyzer.store import drills, tables
from tests.support import count

NO_LOCATION = "Mayday mayday mayday, Engine 4, Firefighter Ruiz, half a tank, I need a ladder"


def test_a_ruling_changes_the_result_and_keeps_what_was_found(store, grade):
    with store.write() as db:
        saved = history.save_attempt(db, grade("mayday-lunar", NO_LOCATION), {0: b"clip"}, "Ruiz")
        assert history.find_attempt(db, saved).result == "fail"
        history.overrule(db, saved, "location", "met", "Capt. Lee", "Pointed to it on the plan")
        attempt = history.find_attempt(db, saved)
        (step,) = (each for each in history.load_scorecard(db, saved).steps if each.rulings)
        assert history.load_clips(db, saved) == {0: b"clip"}
    assert (attempt.result, attempt.score) == ("pass", 100)
    assert (step.found, step.status, step.rulings[0].trainer) == ("missed", "met", "Capt. Lee")


def test_the_class_table_has_one_row_for_a_trainee_however_the_name_was_typed(store, grade):
    poor, good = (grade("mayday-lunar", NO_LOCATION + end) for end in ("", ", in the attic"))
    with store.write() as db:
        for scorecard, name in ((poor, "Dana Reyes"), (poor, ""), (good, " dana  REYES")):
            history.save_attempt(db, scorecard, {}, name)
        listed = history.list_attempts(db)
        assert history.weak_steps(db, listed) == [(poor.title, "Gives the location", 2, 3)]
    table = history.class_table(listed)
    assert list(table) == ["Dana Reyes", "Unnamed"]
    assert [each.result for each in table["Dana Reyes"][poor.title]] == ["pass", "fail"]


def test_an_attempt_is_no_traffic_and_is_deleted_with_its_audio(store, grade):
    with store.write() as db:
        saved = history.save_attempt(db, grade("mayday-lunar", NO_LOCATION), {0: b"clip"})
    assert not any(count(store, t) for t in (tables.recordings, tables.findings, tables.alerts))
    with store.write() as db:
        history.delete_attempt(db, saved)
    assert count(store, drills.attempt_clips) == 0
