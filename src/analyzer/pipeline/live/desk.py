"""What the listener's threads share."""

from dataclasses import dataclass, field
from queue import SimpleQueue
from threading import Event
from typing import Protocol

from analyzer.protocols.schema import Pack
from analyzer.records import Finding, Heard, Reading
from analyzer.store.database import Store
from analyzer.store.live_alarms import Alarm


class Observer(Protocol):
    """Told what the listener learns, from any thread."""

    def ready(self, sources: list[str]) -> None: ...

    def transmission(self, heard: Heard, reading: Reading) -> None: ...

    def alarm(self, alarm: Alarm) -> None: ...

    def finding(self, finding: Finding) -> None: ...

    def warn(self, message: str) -> None: ...


@dataclass
class Desk:
    store: Store
    pack: Pack
    pack_id: int
    timeline: str
    observer: Observer
    model: str | None = None  # the transcriber's name, once it has loaded
    ready: Event = field(default_factory=Event)
    stopping: Event = field(default_factory=Event)  # the sources; the backlog is still worked off
    to_hear: Event = field(default_factory=Event)
    to_judge: Event = field(default_factory=Event)
    buttons: SimpleQueue[int] = field(default_factory=SimpleQueue)  # transmissions that carry one
    hurried_until_at_s: float = 0.0

    def is_hurried(self, at_s: float) -> bool:
        """Whether this audio came far faster than real time: a recording poured down a pipe.

        Nobody is waiting at the other end of it, so its words may take their turn.
        """
        return at_s < self.hurried_until_at_s
