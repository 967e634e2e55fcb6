from itertools import count
from threading import Event

import numpy as np
import pytest

from analyzer.records import Speech
from analyzer.speech.batches import hear_in_batches


def batches_of(windows_s):
    """The batches that one worker makes of a backlog, with each voice as long as its window."""
    batches, backlog_built = [], Event()

    def items():
        yield from ((length, np.zeros(length, np.float32)) for length in windows_s)
        backlog_built.set()

    def hear(voices):
        backlog_built.wait(10)
        batches.append([len(voice) for voice in voices])
        return [Speech(str(len(voice))) for voice in voices]

    heard = list(hear_in_batches(items(), hear, len, workers=1))
    assert heard == [(length, Speech(str(length))) for length in windows_s]
    return batches


def test_only_windows_of_one_length_share_a_batch():
    assert batches_of([9, 4, 5, 4, 5, 4]) == [[9], [4, 4, 4], [5, 5]]


def test_full_windows_go_one_at_a_time():
    assert batches_of([9, 30, 30]) == [[9], [30], [30]]


def test_a_stalled_worker_stops_the_reading():
    numbers, overrun = count(), Event()

    def items():
        for number in numbers:
            if number > 40:
                overrun.set()
            yield number, np.zeros(4, np.float32)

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
