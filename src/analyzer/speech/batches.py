"""Shares voices among the workers, in batches whenever there is a backlog.

The decoder reads all its weights for every token that it writes. Voices with windows of one length
can be decoded together, and share that reading.
"""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from threading import Lock
from typing import TypeVar

from analyzer.records import Samples, Speech

T = TypeVar("T")

_LOOK_AHEAD = 32
_LOOK_AHEAD_PER_WORKER = 8
_BATCH_S = 32  # of windows, which is what a batch's memory grows with
_ALL_BATCHES_S = 64


@dataclass(frozen=True, slots=True, eq=False)
class _Job:
    voice: Samples
    window_s: float
    speech: Future[Speech] = field(default_factory=Future)


def hear_in_batches(
    items: Iterable[tuple[T, Samples]],
    hear: Callable[[Sequence[Samples]], Sequence[Speech]],
    window_s: Callable[[Samples], float],
    workers: int,
) -> Iterator[tuple[T, Speech]]:
    """Yields in order, reading only a little way ahead."""
    backlog = _Backlog(hear, workers)
    pending: deque[tuple[T, Future[Speech]]] = deque()
    most_pending = _LOOK_AHEAD + _LOOK_AHEAD_PER_WORKER * workers
    pool = ThreadPoolExecutor(workers, "recognizer")
    try:
        for label, voice in items:
            job = _Job(voice, window_s(voice))
            if len(voice):
                backlog.add(job)
                pool.submit(backlog.hear_oldest)
            else:
                job.speech.set_result(Speech(""))
            pending.append((label, job.speech))
            while pending and (len(pending) > most_pending or pending[0][1].done()):
                label, speech = pending.popleft()
                yield label, speech.result()
        for label, speech in pending:
            yield label, speech.result()
    finally:
        pool.shutdown(cancel_futures=True)


class _Backlog:
    def __init__(self, hear: Callable[[Sequence[Samples]], Sequence[Speech]], workers: int) -> None:
        self._hear = hear
        self._workers = workers
        self._batch_s = min(_BATCH_S, _ALL_BATCHES_S / workers)
        self._jobs: list[_Job] = []
        self._lock = Lock()

    def add(self, job: _Job) -> None:
        with self._lock:
            self._jobs.append(job)

    def hear_oldest(self) -> None:
        """And those like it, so a later call may find nothing left."""
        if not (batch := self._take()):
            return
        try:
            speeches = self._hear([job.voice for job in batch])
        except Exception as error:
            for job in batch:
                job.speech.set_exception(error)
        else:
            for job, speech in zip(batch, speeches, strict=True):
                job.speech.set_result(speech)

    def _take(self) -> list[_Job]:
        with self._lock:
            if not self._jobs:
                return []
            window_s = self._jobs[0].window_s
            fair_share = math.ceil(len(self._jobs) / self._workers)
            size = max(1, min(fair_share, int(self._batch_s / window_s)))
            batch = [job for job in self._jobs if job.window_s == window_s][:size]
            self._jobs = [job for job in self._jobs if job not in batch]
            return batch
