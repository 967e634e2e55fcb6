"""The process that transcribes, so that a clip which crashes the model cannot take the listener."""

import multiprocessing
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from threading import Lock
from typing import Any

from analyzer.errors import AnalyzerError
from analyzer.pipeline.hearing import Transcriber
from analyzer.records import Hints, Samples, Speech

_FALL_BACK_S = 120.0

Opener = Callable[[], Transcriber]


@dataclass(frozen=True, slots=True)
class WorkerPlan:
    """It crosses to the other process, so the openers must be importable functions."""

    open: Opener
    open_spare: Opener  # for when the first fails without crashing, as a dead broker does
    hints: Hints
    lanes: int  # clips in hand at once


@dataclass(frozen=True, slots=True)
class Answer:
    transmission: int
    speech: Speech
    problem: str | None  # why the spare had to hear it


class WorkerLostError(Exception):
    pass


class Worker:
    def __init__(self, plan: WorkerPlan) -> None:
        spawn = multiprocessing.get_context("spawn")  # a fork would copy other threads' locks
        self._pipe, theirs = spawn.Pipe()
        self._process = spawn.Process(target=_work, args=(theirs, plan), daemon=True)
        self._process.start()
        theirs.close()

    def wait_ready(self) -> str:
        """The model's name, once it has loaded."""
        greeting = self._receive(None)
        if isinstance(greeting, AnalyzerError):
            raise greeting
        return str(greeting)

    def send(self, transmission: int, voice: Samples) -> None:
        try:
            self._pipe.send((transmission, voice))
        except OSError:
            raise self._lost() from None

    def answer(self, timeout_s: float) -> Answer | None:
        answer: Answer | None = self._receive(timeout_s)
        return answer

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()

    def _lost(self) -> WorkerLostError:
        self._process.join(2)
        return WorkerLostError(f"crashed (status {self._process.exitcode})")

    def _receive(self, timeout_s: float | None) -> Any:
        try:
            return self._pipe.recv() if self._pipe.poll(timeout_s) else None
        except (EOFError, OSError):
            raise self._lost() from None


def _work(pipe: Any, plan: WorkerPlan) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # after Ctrl-C there is still the backlog to hear
    if sys.platform != "win32":
        os.nice(3)  # the spotter comes first, but a batch on this computer must not starve us
    try:
        ears = _Ears(plan)
    except AnalyzerError as error:
        pipe.send(error)
        return
    sending = Lock()

    def hear(transmission: int, voice: Samples) -> None:
        try:
            answer = Answer(transmission, *ears.hear(voice))
        except Exception:
            traceback.print_exc()
            os._exit(1)  # the listener deals with every kind of crash in one way
        with sending:
            pipe.send(answer)

    lanes = ThreadPoolExecutor(plan.lanes)
    try:
        pipe.send(ears.name)
        while True:
            lanes.submit(hear, *pipe.recv())
    except (EOFError, OSError):  # the listener is gone
        os._exit(0)


class _Ears:
    def __init__(self, plan: WorkerPlan) -> None:
        self._plan = plan
        self._usual = plan.open()
        self._spare: Transcriber | None = None
        self._problem: str | None = None
        self._retry_at_s = 0.0
        self._lock = Lock()
        self.name = self._usual.name

    def hear(self, voice: Samples) -> tuple[Speech, str | None]:
        if time.monotonic() >= self._retry_at_s:
            try:
                return self._hear_with(self._usual, voice), None
            except AnalyzerError as error:
                self._problem = f"{error}; this computer is transcribing meanwhile"
                self._retry_at_s = time.monotonic() + _FALL_BACK_S
        with self._lock:
            self._spare = self._spare or self._plan.open_spare()
        return self._hear_with(self._spare, voice), self._problem

    def _hear_with(self, transcriber: Transcriber, voice: Samples) -> Speech:
        ((_, speech),) = transcriber.hear_all([(None, voice)], self._plan.hints)
        return speech
