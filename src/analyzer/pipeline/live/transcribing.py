"""Working off the backlog: urgent transmissions first, then the oldest."""

import time
from contextlib import closing
from threading import Event

import sqlalchemy as sa

from analyzer.errors import AnalyzerError
from analyzer.pipeline.hearing import worth_keeping
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.worker import Worker, WorkerLostError, WorkerPlan
from analyzer.records import Speech
from analyzer.store.live_alarms import alarms, load_alarms
from analyzer.store.live_backlog import (
    Entry,
    backlog,
    find_entry,
    load_entries,
    load_voice,
    store_words,
    update_entry,
)
from analyzer.store.tables import transmissions
from analyzer.store.traffic import UNHEARD, load_transmissions

MOST_CRASHES = 3
"""A clip that was in hand at a crash is then tried alone, so the last two are surely its own."""

_HUNG_S = 300.0


class Transcribing:
    def __init__(self, desk: Desk, plan: WorkerPlan) -> None:
        self.loaded = Event()
        self.problem: str | None = None
        self.crashes = 0
        self._desk = desk
        self._plan = plan
        self._in_hand: dict[int, Entry] = {}

    def run(self, finished: Event) -> None:
        was_at_work = False
        while not finished.is_set():
            try:
                with closing(Worker(self._plan)) as worker:
                    self._desk.model = worker.wait_ready()
                    self.loaded.set()
                    if not was_at_work:  # else only an answer shows that the trouble is over
                        self.problem = None
                    self._serve(worker, finished)
            except WorkerLostError as lost:
                self.crashes += 1
                if not self.loaded.is_set() and self.crashes >= MOST_CRASHES:
                    raise AnalyzerError(f"The transcriber {lost} while loading its model") from None
                self._complain(f"the transcriber {lost} and was restarted")
                was_at_work = bool(self._in_hand)
                self._blame()
                finished.wait(0 if was_at_work else 1)

    def _serve(self, worker: Worker, finished: Event) -> None:
        wanted = self._desk.to_hear
        wanted.set()
        answered_s = time.monotonic()
        while not finished.is_set():
            if not self._in_hand:
                wanted.wait(0.5)
                answered_s = time.monotonic()
            if wanted.is_set():
                wanted.clear()
                self._hand_out(worker)
            if answer := worker.answer(0.03 if self._in_hand else 0):
                self._complain(answer.problem)
                self._keep(self._in_hand.pop(answer.transmission), answer.speech)
                answered_s = time.monotonic()
                wanted.set()
            elif time.monotonic() - answered_s > _HUNG_S:
                raise WorkerLostError("hung")

    def _hand_out(self, worker: Worker) -> None:
        free = self._plan.lanes - len(self._in_hand)
        if not free or any(entry.crashes for entry in self._in_hand.values()):
            return
        waiting = ~backlog.c.heard, backlog.c.transmission_id.not_in(self._in_hand)
        with self._desk.store.read() as db:
            entries = load_entries(db, *waiting, limit=free)
            voices = [load_voice(db, entry.transmission) for entry in entries]
        for entry, voice in zip(entries, voices, strict=True):
            if entry.crashes and self._in_hand:
                return
            self._in_hand[entry.transmission] = entry
            worker.send(entry.transmission, voice)
            if entry.crashes:
                return

    def _keep(self, entry: Entry, speech: Speech) -> None:
        this = transmissions.c.id == entry.transmission
        with self._desk.store.write() as db:
            # Locked, since its feed may be storing a longer take of it at this moment.
            db.execute(sa.select(transmissions.c.id).where(this).with_for_update())
            now = find_entry(db, entry.transmission)
            if now is None or (now.end_s, now.growing) != (entry.end_s, entry.growing):
                return
            heard = load_transmissions(db, this)[0].heard
            if worth_keeping(heard.tones, speech):
                store_words(db, heard.id, speech)
            elif (
                now.growing
                or heard.emergency_button
                or load_alarms(db, alarms.c.transmission == heard.id)
            ):
                store_words(db, heard.id, UNHEARD)
            else:
                db.execute(transmissions.delete().where(this))
        self._desk.to_judge.set()

    def _blame(self) -> None:
        suspects, self._in_hand = self._in_hand, {}
        with self._desk.store.write() as db:
            for entry in suspects.values():
                update_entry(db, entry.transmission, crashes=entry.crashes + 1)
                if entry.crashes + 1 >= MOST_CRASHES:
                    store_words(db, entry.transmission, UNHEARD)
                    self._desk.observer.warn(
                        f"Transmission {entry.transmission} crashes the transcriber, and is set "
                        "aside as unintelligible. Its audio is kept."
                    )
        self._desk.to_judge.set()

    def _complain(self, problem: str | None) -> None:
        if problem and problem != self.problem:
            self._desk.observer.warn(f"Transcription is in trouble: {problem}.")
        self.problem = problem
