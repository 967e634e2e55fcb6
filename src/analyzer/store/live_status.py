"""The listener's heartbeat, for the dashboard and the health route."""

from dataclasses import dataclass

import sqlalchemy as sa

from analyzer.records import Timer
from analyzer.store.database import upsert
from analyzer.store.serial import from_json, to_json
from analyzer.store.tables import metadata

BEAT_S = 1.0
SILENT_AFTER_S = 10.0
BEHIND_AFTER_S = 60.0

listener = sa.Table(
    "listener",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),  # one row
    sa.Column("status", sa.JSON, nullable=False),
)


@dataclass(frozen=True, slots=True)
class FeedStatus:
    name: str
    problem: str | None = None  # why it is down
    last_heard_at_s: float | None = None
    transmissions: int = 0


@dataclass(frozen=True, slots=True)
class ReceiverStatus:
    name: str
    problem: str | None = None  # why the last page failed


@dataclass(frozen=True, slots=True)
class ListenerStatus:
    host: str
    timeline: str
    protocol: str
    at_s: float
    stopped: bool = False
    replay: bool = False  # of files only, so nobody expects it back once it stops
    backlog: int = 0
    behind_s: float = 0.0  # how long the oldest transmission has waited for its words
    unacknowledged: int = 0
    crashes: int = 0  # of the transcriber
    transcriber_problem: str | None = None
    feeds: tuple[FeedStatus, ...] = ()
    receivers: tuple[ReceiverStatus, ...] = ()
    timers: tuple[Timer, ...] = ()

    @property
    def is_behind(self) -> bool:
        return self.behind_s > BEHIND_AFTER_S

    def is_running(self, now_at_s: float) -> bool:
        return not self.stopped and now_at_s - self.at_s < SILENT_AFTER_S

    def problems(self, now_at_s: float) -> list[str]:
        """Each reason not to rely on the listener just now, as a sentence."""
        if not self.is_running(now_at_s):
            how = "was stopped" if self.stopped else "has stopped without warning"
            return [f"The listener {how}. No channel is being watched."]
        found = [f"{feed.name} is down: {feed.problem}." for feed in self.feeds if feed.problem]
        if self.transcriber_problem:
            found.append(f"Transcription is in trouble: {self.transcriber_problem}.")
        if self.is_behind:
            found.append(
                f"Transcription is falling behind, by {self.behind_s:.0f} s. "
                "Maydays are still caught by their sound; timers and all else wait for the words."
            )
        failing = (each for each in self.receivers if each.problem)
        return found + [f"Pages to {each.name} are failing: {each.problem}." for each in failing]


def save_status(db: sa.Connection, status: ListenerStatus) -> None:
    upsert(db, listener, [{"id": 1, "status": to_json(status)}])


def load_status(db: sa.Connection) -> ListenerStatus | None:
    """None where no listener has ever run."""
    stored = db.scalar(sa.select(listener.c.status))
    return from_json(ListenerStatus, stored) if stored else None


def forget_stopped_listener(db: sa.Connection, now_at_s: float) -> None:
    """For a department that no longer listens live, and wants the warning gone."""
    if (status := load_status(db)) and not status.is_running(now_at_s):
        db.execute(listener.delete())
