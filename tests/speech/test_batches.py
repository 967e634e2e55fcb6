import math
from itertools import count
from threading import Event

import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ, Speech
from analyzer.speech.batches import hear_in_batches


def batches_of(lengths, rows=len):
    """The batches that one worker makes of a backlog of voices, while more may still come."""
    batches, started, backlog_built, all_taken = [], Event(), Event(), Event()

    def items():
        for length in lengths:
            yield length, np.zeros(length, np.float32)
            started.wait(10)
        backlog_built.set()
        all_taken.wait(10)

    def hear(voices):
        started.set()
        backlog_built.wait(10)
        batches.append([len(voice) for voice in voices])
        if sum(map(len, batches)) == len(lengths):
            all_taken.set()
        return [Speech(str(len(voice))) for voice in voices]

    heard = list(hear_in_batches(items(), hear, rows, workers=1))
    assert heard == [(length, Speech(str(length))) for length in lengths]
    return batches


def test_only_windows_of_one_length_share_a_batch():
    assert batches_of([9, 4, 5, 4, 5, 4]) == [[9], [4, 4, 4], [5, 5]]


def test_a_rare_length_waits_for_company_until_it_is_overdue():
    assert batches_of([9, 5, 4, 4]) == [[9], [4, 4], [5]]
    assert batches_of([9, 5, *[4] * 80]) == [[9], [5], [4] * 80]


def test_memory_limits_a_batch():
    assert batches_of([9, 4000, 4000, 4000]) == [[9], [4000, 4000], [4000]]
    assert batches_of([9, 4, 4], lambda voice: math.inf) == [[9], [4], [4]]


@pytest.mark.parametrize(("length_s", "most"), [(1, 90), (60, 6)])
def test_a_stalled_worker_stops_the_reading(length_s, most):
    numbers, overrun = count(), Event()

    def items():
        for number in numbers:
            if number > most:
                overrun.set()
            yield number, np.zeros(length_s * SAMPLE_RATE_HZ, np.float32)

    def hear(voices):
        overrun.wait(0.2)
        return [Speech("")] * len(voices)

    next(hear_in_batches(items(), hear, len, workers=1))
    assert not overrun.is_set()


def test_a_workers_error_reaches_the_reader():
    def hear(voices):
        raise MemoryError

    with pytest.raises(MemoryError):
        list(hear_in_batches([(1, np.zeros(4, np.float32))], hear, len, workers=2))
