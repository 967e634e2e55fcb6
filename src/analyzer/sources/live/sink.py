"""What a live source and the listener expect of each other."""

from threading import Event
from typing import Protocol

from analyzer.errors import AnalyzerError
from analyzer.records import KeyUp
from analyzer.sources.media import MediaInput

KEY_VARIABLE = "RADIO_ANALYZER_API_KEY"

STALL_S = 10.0
"""A source of unbroken audio that sends none for this long is down."""

CALL_DELAY_S = 15.0
"""A recorder hands a call over only once it has ended, so timers wait this long for answers."""


class FeedError(AnalyzerError):
    """The source is lost for now. The listener says so, and runs it again after a pause."""


class Line(Protocol):
    """One unbroken stretch of a channel's audio."""

    def push(self, pcm: bytes) -> None:
        """Take 16-bit little-endian mono audio, which ends at about this moment."""

    def close(self) -> None: ...


class Sink(Protocol):
    @property
    def stopping(self) -> Event: ...

    def up(self) -> None: ...

    def down(self, cause: str) -> None: ...

    def lose_call(self, why: str) -> None:
        """A call came that cannot be read, so the silence around it proves nothing."""

    def open_line(self, rate_hz: int) -> Line:
        """For audio that includes the silences. Any line left open is closed when `run` ends."""

    def open_call(self, rate_hz: int, channel: str | None, keyup: KeyUp) -> Line:
        """For the audio of one key-up, as it is spoken."""

    def take_call(self, media: MediaInput, *, changed: bool = False) -> None:
        """Store a finished call, unless it is stored already and has not `changed`."""


class Source(Protocol):
    @property
    def name(self) -> str:
        """For people and logs, so without any password or token."""

    @property
    def delay_s(self) -> float:
        """How long after a transmission begins its first audio usually takes to reach us."""

    def run(self, sink: Sink) -> None:
        """Deliver audio until there is no more, or until `sink.stopping` is set."""
