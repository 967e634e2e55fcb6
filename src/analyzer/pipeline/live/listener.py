"""Starting the listener's threads, watching over them, and stopping without losing anything."""

import socket
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import partial
from threading import Event, Thread

import sqlalchemy as sa
from filelock import FileLock, Timeout

from analyzer.alerts.outbox import Courier
from analyzer.alerts.receivers import DeliveryError, Page, Receiver
from analyzer.errors import AnalyzerError, ConfigError
from analyzer.folders import data_folder
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.feeds import Feed, Input
from analyzer.pipeline.live.judging import Judging
from analyzer.pipeline.live.siren import Siren
from analyzer.pipeline.live.spotting import SpotIn, Spotting
from analyzer.pipeline.live.transcribing import Transcribing
from analyzer.pipeline.live.upkeep import keep_up
from analyzer.pipeline.live.worker import WorkerPlan
from analyzer.sources.live.stream import ReplaySource
from analyzer.store import live_backlog
from analyzer.store.live_alarms import count_unacknowledged
from analyzer.store.live_status import (
    BEAT_S,
    ListenerStatus,
    ReceiverStatus,
    load_status,
    save_status,
)

_LAST_PAGES_S = 10.0


class Listener:
    """If any thread fails, all stop: half a listener would pass for a whole one."""

    def __init__(
        self,
        desk: Desk,
        inputs: Sequence[Input],
        plan: WorkerPlan,
        open_spotter: Callable[[], SpotIn],
        receivers: Sequence[Receiver] = (),
        repeat_s: float = 60.0,
    ) -> None:
        self._desk = desk
        self._open_spotter = open_spotter
        self._couriers = [Courier(desk.store, receiver, repeat_s) for receiver in receivers]
        siren = Siren(desk, self._couriers)
        self._spotting = Spotting(desk, siren)
        self._transcribing = Transcribing(desk, plan)
        self._feeds = [Feed(desk, siren, self._spotting, each) for each in inputs]
        self._siren = siren
        self._judging: Judging
        self._failure: BaseException | None = None
        self._unheard_since_s: dict[int, float] = {}
        self.status = ListenerStatus(
            socket.gethostname(),
            desk.timeline,
            desk.pack.name,
            at_s=0.0,
            replay=all(isinstance(each.source, ReplaySource) for each in inputs),
        )

    def run(self) -> None:
        """Until every source has ended or `desk.stopping` is set, and the backlog is judged."""
        with self._only_listener():
            try:
                self._listen()
            except Exception as error:
                if self._desk.ready.is_set():
                    self._last_word(error)
                raise

    def _listen(self) -> None:
        desk = self._desk
        with desk.store.write() as db:
            live_backlog.end_growing(db)
        with ExitStack() as threads:
            for courier in self._couriers:
                threads.enter_context(self._running("courier", courier.run, courier.wake))
            with ExitStack() as stages:
                transcribing, spotting = self._transcribing, self._spotting
                stages.enter_context(self._running("transcribing", transcribing.run, desk.to_hear))
                spot = self._open_spotter()  # while the worker loads its own model
                self._judging = Judging(desk, self._siren, self._feeds)
                stages.enter_context(
                    self._running("spotting", partial(spotting.run, spot), spotting.wake)
                )
                self._wait_for(transcribing.loaded.is_set)
                stages.callback(desk.ready.set)  # a feed may be waiting for it
                stages.callback(desk.stopping.set)
                for feed in self._feeds:
                    self._start(feed.name, feed.run)
                stages.enter_context(self._running("judging", self._judging.run, desk.to_judge))
                self._wait_for(lambda: all(feed.tried.is_set() for feed in self._feeds))
                desk.observer.ready([feed.name for feed in self._feeds])
                desk.ready.set()
                stages.enter_context(self._running("upkeep", partial(keep_up, desk.store), Event()))
                self._wait_for(lambda: all(feed.ended for feed in self._feeds))
                desk.stopping.set()
                self._wait_for(self._is_worked_off)
            self._send_last_pages()
        self._beat(stopped=True)

    def _is_worked_off(self) -> bool:
        with self._desk.store.read() as db:
            return not live_backlog.load_entries(db, limit=1) and self._judging.has_caught_up

    def _send_last_pages(self) -> None:
        until_s = time.monotonic() + _LAST_PAGES_S
        self._wait_for(
            lambda: (
                time.monotonic() > until_s
                or not any(courier.undelivered() for courier in self._couriers)
            )
        )
        for courier in self._couriers:
            if waiting := courier.undelivered():
                name = courier.receiver.name
                self._desk.observer.warn(f"Pages for {name} wait for the next start: {waiting}.")

    def _wait_for(self, done: Callable[[], bool]) -> None:
        while not (self._failure or done()):
            time.sleep(0.05)
            if self._desk.ready.is_set() and time.time() - self.status.at_s >= BEAT_S:
                self._beat()
        if self._failure:
            raise self._failure

    def _beat(self, *, stopped: bool = False) -> None:
        for feed in self._feeds:
            feed.check_quiet()
        was = self.status
        with self._desk.store.write() as db:
            self.status = replace(self._measure(db), stopped=stopped)
            save_status(db, self.status)
        if self.status.is_behind and not was.is_behind:
            self._desk.observer.warn(f"Transcription is {self.status.behind_s:.0f} s behind.")
        for receiver in set(self.status.receivers) - set(was.receivers):
            if receiver.problem:
                self._desk.observer.warn(f"{receiver.name}: {receiver.problem}; trying again.")

    def _measure(self, db: sa.Connection) -> ListenerStatus:
        now_at_s, known = time.time(), self._unheard_since_s
        unheard = live_backlog.load_entries(db, ~live_backlog.backlog.c.heard)
        since = {each.transmission: known.get(each.transmission, now_at_s) for each in unheard}
        self._unheard_since_s = since
        return replace(
            self.status,
            at_s=now_at_s,
            backlog=len(unheard),
            behind_s=now_at_s - min(since.values(), default=now_at_s),
            crashes=self._transcribing.crashes,
            transcriber_problem=self._transcribing.problem,
            unacknowledged=count_unacknowledged(db),
            feeds=tuple(feed.status() for feed in self._feeds),
            receivers=tuple(ReceiverStatus(c.receiver.name, c.problem) for c in self._couriers),
            timers=self._judging.timers,
        )

    def _last_word(self, error: Exception) -> None:
        """Straight to the receivers, since the store may be what failed."""
        cause = str(error) if isinstance(error, AnalyzerError) else type(error).__name__
        reason = f"The listener on {self.status.host} has stopped: {cause}"
        facts = {"type": "alert", "kind": "feed_down", "state": "open", "reason": reason}
        for courier in self._couriers:
            with suppress(DeliveryError):
                courier.receiver.send(Page("LISTENER STOPPED", reason, facts))

    def _start(self, name: str, job: Callable[[], None]) -> Thread:
        def guarded() -> None:
            try:
                job()
            except BaseException as error:
                self._failure = self._failure or error

        thread = Thread(target=guarded, name=name, daemon=True)
        thread.start()
        return thread

    @contextmanager
    def _running(self, name: str, job: Callable[[Event], None], wake: Event) -> Iterator[None]:
        finished = Event()
        thread = self._start(name, partial(job, finished))
        try:
            yield
        finally:
            finished.set()
            wake.set()
            thread.join(_LAST_PAGES_S)
        if self._failure:
            raise self._failure

    @contextmanager
    def _only_listener(self) -> Iterator[None]:
        """Two would each take the other's backlog, and page twice."""
        busy = "A listener is already running{}. One can take several sources, so give it them all."
        with self._desk.store.read() as db:
            other = load_status(db)
        if other and other.host != self.status.host and other.is_running(time.time()):
            raise ConfigError(busy.format(f" on {other.host}"))
        try:
            lock = FileLock(data_folder() / "listener.lock", mode=0o600).acquire(blocking=False)
        except Timeout:
            raise ConfigError(busy.format("")) from None
        with lock:
            yield
