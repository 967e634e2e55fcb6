"""Transcription on other machines: Celery workers over Redis.

A job is one transmission's voice and its answer is the words, both as JSON. Workers need no disk in
common and never see the store, so a job that runs twice stores nothing twice.
"""

import base64
import os
import socket
import time
import uuid
import zlib
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar
from urllib.parse import urlsplit

import numpy as np
from celery import Celery
from celery.exceptions import TimeoutError as StillWaiting
from celery.exceptions import WorkerLostError
from kombu.exceptions import OperationalError
from redis import RedisError

from analyzer.errors import AnalyzerError, ConfigError
from analyzer.records import Hints, Samples, Speech
from analyzer.speech.model import DEFAULT_MODEL
from analyzer.store.serial import from_json, to_json
from analyzer.store.traffic import UNHEARD

Tag = TypeVar("Tag")

_TASK = "radio_analyzer.hear"
_QUEUES = ("live", "archive")  # a worker takes from the second only when the first is empty
_IN_FLIGHT = 64
_CHECK_EVERY_S = 5.0
_RESEND_AFTER_S = 60.0
_GIVE_UP_S = 20.0  # with no worker answering at all
_MOST_CRASHES = 2


class WorkersError(AnalyzerError):
    """The broker or the workers cannot be reached. A rerun resumes where this stopped."""


def celery_app(broker_url: str) -> Celery:
    if urlsplit(broker_url).scheme not in ("redis", "rediss"):
        raise ConfigError("A broker URL is redis://:PASSWORD@HOST:PORT/DATABASE")
    app = Celery("radio_analyzer", broker=broker_url, backend=broker_url, set_as_current=False)
    app.conf.update(
        accept_content=["json"],
        task_acks_late=True,
        task_track_started=True,
        worker_prefetch_multiplier=1,
        result_expires=3600,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_transport_options={"queue_order_strategy": "priority", "visibility_timeout": 300},
        result_backend_transport_options={"retry_policy": {"max_retries": 2}},
    )
    return app


def serve(broker_url: str, model: str | None, processes: int | None) -> None:
    """Transcribe for others until stopped."""
    from analyzer.speech.model import model_folder
    from analyzer.speech.recognizer import Recognizer

    model_folder(model)  # a wrong name fails here, not in every job
    app = celery_app(broker_url)
    recognizer = cache(lambda: Recognizer(model, workers=1))  # loaded after the fork

    def hear(voice: str, hints: dict[str, Any], wanted: str) -> dict[str, Any]:
        if wanted != (model or DEFAULT_MODEL):
            return {"model": model or DEFAULT_MODEL}
        samples = np.frombuffer(zlib.decompress(base64.b64decode(voice)), "<f4")
        return {"speech": to_json(recognizer().hear(samples.copy(), from_json(Hints, hints)))}

    app.task(name=_TASK)(hear)
    app.worker_main(
        [
            *("--quiet", "worker", "--loglevel=warning", "--without-mingle", "--without-gossip"),
            f"--queues={','.join(_QUEUES)}",
            f"--hostname={uuid.uuid4().hex[:8]}@{socket.gethostname()}",
            f"--concurrency={processes or os.cpu_count()}",
            f"--pool={'threads' if os.name == 'nt' else 'prefork'}",
        ]
    )


@dataclass
class _Job:
    arguments: tuple[str, dict[str, Any], str]
    result: Any = None
    sent_s: float = 0.0
    crashes: int = 0


class RemoteTranscriber:
    def __init__(self, broker_url: str, model: str | None = None, *, live: bool = False) -> None:
        self.name = model or DEFAULT_MODEL
        self._app = celery_app(broker_url)
        self._queue = _QUEUES[0 if live else 1]
        self._place = urlsplit(broker_url).netloc.rpartition("@")[2]  # without the password

    def hear_all(
        self, items: Iterable[tuple[Tag, Samples]], hints: Hints
    ) -> Iterator[tuple[Tag, Speech]]:
        pending: deque[tuple[Tag, _Job | None]] = deque()
        try:
            for tag, voice in items:
                pending.append((tag, self._start(voice, hints) if len(voice) else None))
                if len(pending) > _IN_FLIGHT:
                    tag, job = pending.popleft()
                    yield tag, self._wait(job) if job else Speech("")
            for tag, job in pending:
                yield tag, self._wait(job) if job else Speech("")
        except (OperationalError, RedisError, RuntimeError) as error:
            # Celery raises a bare RuntimeError once it stops reconnecting.
            raise WorkersError(f"{self._place}: the broker cannot be reached") from error

    def workers(self) -> set[str]:
        """The names of the workers that answer."""
        try:
            with self._app.connection_for_write() as connection:
                connection.ensure_connection(max_retries=1)
                replies = self._app.control.ping(timeout=1.5, connection=connection)
        except (OperationalError, RedisError) as error:
            raise WorkersError(f"{self._place}: the broker cannot be reached") from error
        return {name for reply in replies for name in reply}

    def _start(self, voice: Samples, hints: Hints) -> _Job:
        packed = base64.b64encode(zlib.compress(voice.astype("<f4").tobytes(), 1)).decode()
        job = _Job((packed, to_json(hints), self.name))
        self._send(job)
        return job

    def _send(self, job: _Job, task_id: str | None = None) -> None:
        job.result = self._app.send_task(
            _TASK, job.arguments, queue=self._queue, task_id=task_id, argsrepr="(audio)"
        )
        job.sent_s = time.monotonic()

    def _wait(self, job: _Job) -> Speech:
        answered_s = time.monotonic()
        while job.crashes < _MOST_CRASHES:
            try:
                answer = job.result.get(timeout=_CHECK_EVERY_S)
            except WorkerLostError:
                job.crashes += 1
                if job.crashes < _MOST_CRASHES:
                    self._send(job)
            except StillWaiting:
                if alive := self.workers():
                    answered_s = time.monotonic()
                    self._resend_if_lost(job, alive)
                elif time.monotonic() - answered_s > _GIVE_UP_S:
                    raise WorkersError(
                        f"{self._place}: no worker answers; start one with `radio-analyzer worker`"
                    ) from None
            else:
                job.result.forget()
                if "speech" not in answer:
                    raise ConfigError(
                        f"The workers run the model {answer['model']}, not {self.name}"
                    )
                return from_json(Speech, answer["speech"])
        # This clip kills whoever takes it. Keep it for a person to hear.
        return UNHEARD

    def _resend_if_lost(self, job: _Job, alive: set[str]) -> None:
        """Redis would give a dead worker's job to another too, but only after minutes."""
        started = job.result.info if job.result.state == "STARTED" else None
        holder = started.get("hostname") if isinstance(started, dict) else None
        overdue = time.monotonic() - job.sent_s > _RESEND_AFTER_S
        if holder not in alive and (holder or overdue):
            self._send(job, job.result.id)  # under the same id, the first answer wins
