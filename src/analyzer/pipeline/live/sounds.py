"""A transmission from its first sound until it is in the backlog."""

from dataclasses import replace
from threading import Lock

import sqlalchemy as sa

from analyzer.pipeline.hearing import take_of_burst
from analyzer.pipeline.live.desk import Desk
from analyzer.records import Burst, Recording
from analyzer.store.live_backlog import Entry, enqueue, load_entries, update_entry
from analyzer.store.recordings import StoredRecording, position_s
from analyzer.store.tables import transmissions
from analyzer.store.traffic import UNHEARD, add_take, find_transmission, replace_take

_REST_OF_PHRASE_S = 1.5  # "the mayday..." means little until "...is over" has been said too
_PREVIEW_EVERY_S = 4.0
_LEAD_UP_CALLS = 2
_LEAD_UP_S = 60.0


class Sound:
    """Its feed makes it grow and finishes it, while the spotter may flag it from another thread.

    It is stored when it finishes, or sooner once flagged: an alarm needs its id, clip and words.
    """

    def __init__(
        self,
        desk: Desk,
        stored: StoredRecording,
        recording: Recording,
        burst: Burst,
        transmission: int | None = None,
    ) -> None:
        self.recording = recording
        self.burst = burst
        self.transmission = transmission
        self.finished = False
        self.flagged_at_s: float | None = None  # an offset, like the burst's
        self._desk = desk
        self._stored = stored
        self._preview_at_s = float("inf")
        self._lock = Lock()

    @property
    def at_s(self) -> float:
        return position_s(self.recording, self.burst.start_s)

    @property
    def is_hurried(self) -> bool:
        return self._desk.is_hurried(self.at_s)

    def follows_unjudged(self) -> bool:
        with self._desk.store.read() as db:
            return bool(self._lead_up(db))

    def grow(self, burst: Burst) -> None:
        with self._lock:
            self.burst = burst
            if burst.end_s >= self._preview_at_s:
                self._save()

    def finish(self, burst: Burst) -> None:
        with self._lock:
            self.burst, self.finished = burst, True
            self._save()

    def abandon(self) -> None:
        """The cutter found it to be noise after all. One that was flagged is kept."""
        with self._lock:
            self.finished = True
            if self.flagged_at_s is not None:
                self._save()

    def flag(self, offset_s: float, *, store_now: bool) -> bool:
        """Put it at the head of the backlog. False if that moment went to another transmission."""
        with self._lock:
            if offset_s >= self.burst.end_s:
                return False
            if self.flagged_at_s is None:
                self.flagged_at_s = offset_s
                self._preview_at_s = self.burst.end_s + _REST_OF_PHRASE_S
            if self.transmission is not None:
                with self._desk.store.write() as db:
                    self._hurry(db, self.transmission)
            elif store_now or self.finished:
                self._save()
            return True

    def _save(self) -> None:
        burst = self.burst
        take = take_of_burst(burst, UNHEARD)
        with self._desk.store.write() as db:
            if known := find_transmission(db, self.transmission):
                # The words of its first seconds stand until all of it is heard.
                saved, take = known.heard.id, replace(take, speech=known.heard.speech)
                replace_take(db, saved, self._stored, self.recording, take)
            else:
                saved = add_take(db, self._stored, self.recording, take)
            enqueue(db, saved, burst.voice, growing=not self.finished)
            pressed = self.finished and self._has_button()
            if pressed or self.flagged_at_s is not None:
                self._hurry(db, saved)
        self.transmission = saved
        self._preview_at_s = burst.end_s + _PREVIEW_EVERY_S
        self._desk.to_hear.set()
        if pressed:
            self._desk.buttons.put(saved)
            self._desk.to_judge.set()

    def _has_button(self) -> bool:
        return (
            self.recording.emergency
            or any(keyup.emergency for keyup in self.recording.keyups)
            or any(tone.kind == "mdc_emergency" for tone in self.burst.tones)
        )

    def _hurry(self, db: sa.Connection, transmission: int) -> None:
        """With what came just before it on its channel, which may have announced a drill."""
        for entry in self._lead_up(db):
            update_entry(db, entry.transmission, urgent=True)
        update_entry(db, transmission, urgent=True)

    def _lead_up(self, db: sa.Connection) -> list[Entry]:
        before = load_entries(
            db,
            transmissions.c.channel.is_not_distinct_from(self.recording.channel),
            transmissions.c.at_s.between(self.at_s - _LEAD_UP_S, self.at_s - 0.001),
        )
        return sorted(before, key=lambda each: each.at_s)[-_LEAD_UP_CALLS:]
