from contextlib import closing
from threading import Event, Thread

import pytest

from analyzer.pipeline.live.transcribing import MOST_CRASHES, Transcribing
from analyzer.pipeline.live.worker import WorkerPlan
from analyzer.records import Hints
from analyzer.store.database import Store
from analyzer.store.live_backlog import count_unheard
from analyzer.store.traffic import load_clip, load_transmissions
from benchmarks.live.harness import wait_for
from tests.pipeline.live.ears import NOISE_S, POISON_S, ByLength, DeadBroker


@pytest.fixture
def store():
    """One database is enough for tests that start processes."""
    with closing(Store()) as opened:
        yield opened


def work_off(rig, usual):
    def is_done():
        with rig.store.read() as db:
            return not count_unheard(db)

    transcribing, finished = (
        Transcribing(rig.desk, WorkerPlan(usual, ByLength, Hints(), 2)),
        Event(),
    )
    thread = Thread(target=transcribing.run, args=(finished,))
    thread.start()
    try:
        wait_for(is_done)
    finally:
        finished.set()
        thread.join()
    with rig.store.read() as db:
        return transcribing, [each.heard.speech.text for each in load_transmissions(db)]


def test_a_crashed_worker_is_replaced_and_only_the_guilty_clip_is_set_aside(rig):
    sounds = [rig.say(10 * n, length_s=s) for n, s in enumerate([POISON_S, 1, NOISE_S, 2])]
    transcribing, words = work_off(rig, ByLength)
    assert words == ["", "1 seconds", "2 seconds"]
    assert transcribing.crashes == MOST_CRASHES
    assert sum("set aside" in warning for warning in rig.seen.warnings) == 1
    with rig.store.read() as db:
        assert load_clip(db, sounds[0].transmission)


def test_with_a_dead_broker_this_computer_transcribes_and_says_so(rig):
    rig.say(10)
    transcribing, words = work_off(rig, DeadBroker)
    assert words == ["2 seconds"]
    assert "the broker cannot be reached" in transcribing.problem
