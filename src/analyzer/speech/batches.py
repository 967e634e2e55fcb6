"""Shares voices among the workers, in batches whenever there is a backlog.

The decoder reads all its weights for every token that it writes. Voices with windows of one length
can be decoded together, and share that reading. Memory limits how many: the decoder keeps a row of
numbers for each frame and each token.
"""

import math
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from threading import Lock
from typing import TypeVar

from analyzer.records import SAMPLE_RATE_HZ, Samples, Speech

T = TypeVar("T")

_LOOK_AHEAD_S = 240  # of voices, each of which is held in memory until its turn
_LOOK_AHEAD_PER_WORKER_S = 120
_LEAST_COUNTED_S = 4
_OVERDUE_AT = 0.75  # of the look-ahead, so that reading seldom has to stop
_BATCH_ROWS = 10_000  # about 300 MB
_ALL_BATCHES_ROWS = 20_000


@dataclass(frozen=True, slots=True, eq=False)
class _Job:
    voice: Samples
    rows: float
    at_s: float  # how much had been read by then
    speech: Future[Speech] = field(default_factory=Future)


def hear_in_batches(
    items: Iterable[tuple[T, Samples]],
    hear: Callable[[Sequence[Samples]], Sequence[Speech]],
    rows: Callable[[Samples], float],
    workers: int,
) -> Iterator[tuple[T, Speech]]:
    """Yields in order, reading only a little way ahead. A batch's voices have equal `rows`."""
    look_ahead_s = _LOOK_AHEAD_S + _LOOK_AHEAD_PER_WORKER_S * workers
    backlog = _Backlog(hear, workers, _OVERDUE_AT * look_ahead_s)
    pending: deque[tuple[T, _Job]] = deque()
    read_s = 0.0
    pool = ThreadPoolExecutor(workers, "recognizer")
    try:
        for label, voice in items:
            read_s += max(_LEAST_COUNTED_S, len(voice) / SAMPLE_RATE_HZ)
            job = _Job(voice, rows(voice), read_s)
            if len(voice):
                backlog.add(job)
                pool.submit(backlog.hear_a_batch)
            else:
                job.speech.set_result(Speech(""))
            pending.append((label, job))
            while pending:
                label, job = pending[0]
                if not job.speech.done() and read_s - job.at_s < look_ahead_s:
                    break
                pending.popleft()
                yield label, job.speech.result()
        backlog.close()
        for label, job in pending:
            yield label, job.speech.result()
    finally:
        pool.shutdown(cancel_futures=True)


class _Backlog:
    def __init__(
        self, hear: Callable[[Sequence[Samples]], Sequence[Speech]], workers: int, overdue_s: float
    ) -> None:
        self._hear = hear
        self._workers = workers
        self._overdue_s = overdue_s
        self._read_s = 0.0
        self._batch_rows = min(_BATCH_ROWS, _ALL_BATCHES_ROWS / workers)
        self._jobs: list[_Job] = []
        self._lock = Lock()

    def add(self, job: _Job) -> None:
        with self._lock:
            self._jobs.append(job)
            self._read_s = job.at_s

    def close(self) -> None:
        """No more company is coming, and the reader is waiting for the oldest."""
        self._read_s = math.inf

    def hear_a_batch(self) -> None:
        """There is a call for each job, so a later one may find nothing left."""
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
            rows = self._next_rows()
            fair_share = math.ceil(len(self._jobs) / self._workers)
            size = max(1, min(fair_share, int(self._batch_rows / rows)))
            batch = [job for job in self._jobs if job.rows == rows][:size]
            self._jobs = [job for job in self._jobs if job not in batch]
            return batch

    def _next_rows(self) -> float:
        """The commonest kind goes first, which leaves a rarer one time to gather company."""
        oldest = self._jobs[0]
        if self._read_s - oldest.at_s > self._overdue_s:
            return oldest.rows
        return Counter(job.rows for job in self._jobs).most_common(1)[0][0]
