"""One source, kept running: its audio and calls are stored, and its failures raise the alarm."""

import math
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime, tzinfo
from threading import Event, Lock

import numpy as np

from analyzer.audio.cutter import cut
from analyzer.audio.decode import read_blocks
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.lines import Line
from analyzer.pipeline.live.siren import Siren
from analyzer.pipeline.live.sounds import Sound
from analyzer.pipeline.live.spotting import Spotting
from analyzer.protocols.durations import say_duration
from analyzer.records import SAMPLE_RATE_HZ, Burst, KeyUp, Recording, Samples
from analyzer.sources.live.pipe import PipeSource
from analyzer.sources.live.sink import FeedError, Source
from analyzer.sources.media import MediaInput
from analyzer.store.live_status import FeedStatus
from analyzer.store.recordings import StoredRecording, find_recording, mark_heard, place_recording
from analyzer.store.traffic import take_at

_FIRST_RETRY_S = 1.0
_LONGEST_RETRY_S = 15.0
_CLOCK_AHEAD_S = 30.0


@dataclass(frozen=True, slots=True)
class Input:
    source: Source
    zone: tzinfo
    channel: str | None = None
    quiet_limit_s: float | None = None
    number: int = 1  # among sources of one name, such as two folders called "audio"

    @property
    def name(self) -> str:
        return self.source.name if self.number == 1 else f"{self.source.name} ({self.number})"


class Feed:
    """The `Sink` of one source."""

    def __init__(self, desk: Desk, siren: Siren, spotting: Spotting, chosen: Input) -> None:
        self.desk = desk
        self.name = chosen.name
        self.zone = chosen.zone
        self.source = chosen.source
        self.tried = Event()  # the source has opened, or has failed to
        self.ended = False
        self.end_at_s = 0.0  # of the last line
        self.offer = spotting.offer
        self._siren = siren
        self._channel = chosen.channel
        self._quiet_limit_s = chosen.quiet_limit_s
        self._lines: tuple[Line, ...] = ()
        self._lead_s = 0.0  # how far the last line was ahead of the clock
        self._unbroken: set[str | None] = set()  # channels with a call since the last outage
        self._problem: str | None = None
        self._quiet = False
        self._started_at_s = time.time()
        self._last_heard_at_s: float | None = None
        self._transmissions = 0
        self._call_locks = [Lock() for _ in range(8)]

    @property
    def stopping(self) -> Event:
        return self.desk.stopping

    @property
    def settled_at_s(self) -> float:
        """No transmission that starts before this is still to come, as far as can be told."""
        if self.ended:
            return math.inf
        lines = [at_s for line in self._lines if (at_s := line.settled_at_s) is not None]
        return min(lines, default=time.time() + self._lead_s - self.source.delay_s)

    def status(self) -> FeedStatus:
        problem = self._problem or (self._quiet_cause() if self._quiet else None)
        return FeedStatus(self.name, problem, self._last_heard_at_s, self._transmissions)

    def run(self) -> None:
        retry_s = _FIRST_RETRY_S
        while not self.stopping.is_set():
            began_s = time.monotonic()
            if not (cause := self._run_once()) or self.stopping.is_set():
                break
            self.down(cause)
            if time.monotonic() - began_s > _LONGEST_RETRY_S:
                retry_s = _FIRST_RETRY_S
            self.stopping.wait(retry_s)
            retry_s = min(2 * retry_s, _LONGEST_RETRY_S)
        self.ended = True
        self.tried.set()

    def _run_once(self) -> str | None:
        try:
            self.source.run(self)
        except FeedError as error:
            return str(error)
        finally:
            for line in self._lines:
                line.close()
        return None

    def up(self) -> None:
        if self._problem or not self.tried.is_set():  # the last listener may have left it down
            self._problem = None
            self.tried.set()
            if not self._quiet:
                self._siren.feed_up(self.name)

    def down(self, cause: str) -> None:
        was_down, self._problem = self._problem, cause
        self._unbroken.clear()
        self.tried.set()
        if not was_down:
            self.desk.ready.wait()
            self._siren.feed_down(self.name, cause)

    def lose_call(self, why: str) -> None:
        self._unbroken.clear()
        self.desk.observer.warn(why)

    def check_quiet(self) -> None:
        """A dead recorder and an unplugged cable both look like a quiet night."""
        quiet_s = time.time() - (self._last_heard_at_s or self._started_at_s)
        was, self._quiet = self._quiet, quiet_s > (self._quiet_limit_s or math.inf)
        if self._quiet and not was:
            self._unbroken.clear()
            self._siren.feed_down(self.name, self._quiet_cause())
        elif was and not (self._quiet or self._problem):
            self._siren.feed_up(self.name)

    def _quiet_cause(self) -> str:
        return f"no traffic for {say_duration(self._quiet_limit_s or 0)}"

    def open_line(self, rate_hz: int) -> Line:
        like = Recording("", self.name, channel=self._channel, clock="exact")
        # Audio that ran ahead of the clock must not be overlapped by what follows it.
        return self._open(like, rate_hz, self.end_at_s if self._lead_s else 0.0)

    def open_call(self, rate_hz: int, channel: str | None, keyup: KeyUp) -> Line:
        like = Recording(
            "",
            self.name,
            channel=channel or self._channel,
            clock="exact",
            continuous=False,
            keyups=(keyup,),
        )
        return self._open(like, rate_hz, 0.0)

    def _open(self, like: Recording, rate_hz: int, not_before_at_s: float) -> Line:
        line = Line(self, like, rate_hz, not_before_at_s, self._closed)
        self._lines = (*self._lines, line)
        return line

    def _closed(self, line: Line) -> None:
        self.end_at_s = line.end_at_s or self.end_at_s
        if isinstance(self.source, PipeSource):  # any other source keeps to the clock
            self._lead_s = max(0.0, self.end_at_s - time.time())
        self._lines = tuple(each for each in self._lines if each is not line)

    def take_call(self, media: MediaInput, *, changed: bool = False) -> None:
        fingerprint = media.recording.fingerprint
        # A recorder that tires of waiting sends the call again while we still have it in hand.
        with self._call_locks[hash(fingerprint) % len(self._call_locks)]:
            with self.desk.store.read() as db:
                known = find_recording(db, fingerprint)
            if changed or not (known and known.complete):
                self._store_call(media, changed)

    def _store_call(self, media: MediaInput, changed: bool) -> None:
        recording = self._dated(media)
        heard_s = 0.0

        def warn(cause: str) -> None:
            self.desk.observer.warn(f"{recording.source}: {cause}")

        def blocks() -> Iterator[Samples]:
            nonlocal heard_s
            for block in read_blocks(media, warn):
                heard_s += len(block) / SAMPLE_RATE_HZ
                yield block

        for cause in media.warnings:
            warn(cause)
        stored = self.place(recording)
        for burst in _bursts_of_call(blocks(), recording):
            with self.desk.store.read() as db:
                known = take_at(db, stored.id, burst.start_s)
            if changed or known is None:
                self.finish(Sound(self.desk, stored, recording, burst, known), burst)
        with self.desk.store.write() as db:
            mark_heard(db, stored.id, recording, heard_s, model=self.desk.model, complete=True)

    def _dated(self, media: MediaInput) -> Recording:
        """A call with no time, or one from the future, is taken to have ended as it was written."""
        recording = replace(media.recording, channel=media.recording.channel or self._channel)
        if recording.started_at and recording.clock != "time_of_day":
            ahead_s = recording.started_at.timestamp() - time.time()
            if ahead_s < _CLOCK_AHEAD_S:
                return recording
            self.desk.observer.warn(
                f"{recording.source}: dated {say_duration(ahead_s)} from now; check the "
                "recorder's clock and time zone. Using the time at which it arrived"
            )
        at_s = min(time.time(), media.file.modified_at(UTC).timestamp()) - recording.duration_s
        return replace(
            recording,
            started_at=datetime.fromtimestamp(at_s, self.zone),
            clock="approximate",
            continuous=False,
            keyups=tuple(replace(keyup, time=None) for keyup in recording.keyups),
        )

    def place(self, recording: Recording) -> StoredRecording:
        # Calls may have been lost while we were away.
        recording = replace(recording, after_gap=recording.channel not in self._unbroken)
        with self.desk.store.write() as db:
            stored = place_recording(db, recording, self.desk.timeline, self.desk.pack_id)
        self._unbroken.add(recording.channel)
        return stored

    def finish(self, sound: Sound, burst: Burst) -> None:
        sound.finish(burst)
        self.offer(sound)
        self._last_heard_at_s = time.time()
        self._transmissions += 1


def _bursts_of_call(blocks: Iterator[Samples], recording: Recording) -> Iterator[Burst]:
    """A button pressed by someone who cannot speak is a transmission too."""
    burst = None
    for burst in cut(blocks, recording.keyups):
        yield burst
    if burst is None and recording.emergency:
        silence = np.zeros(0, np.float32)
        yield Burst(0.0, recording.duration_s, silence, silence)
