from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from threading import Event, Thread

import numpy as np
import pytest

from analyzer.audio.decode import read_blocks
from analyzer.errors import AnalyzerError
from benchmarks.live.harness import as_wav, wait_for


@dataclass
class KeptLine:
    rate_hz: int
    channel: str | None = None
    keyup: object = None
    pcm: bytes = b""
    closed: bool = False

    def push(self, pcm):
        self.pcm += pcm

    def close(self):
        self.closed = True

    @property
    def length_s(self):
        return len(self.pcm) / 2 / self.rate_hz

    @property
    def pitch_hz(self):
        return np.abs(np.fft.rfft(np.frombuffer(self.pcm, "<i2"))).argmax() / self.length_s


@dataclass
class KeptCall:
    recording: object
    length_s: float
    changed: bool


@dataclass
class KeepingSink:
    """Keeps whatever a source hands over, and how its run ended."""

    stopping: Event = field(default_factory=Event)
    lines: list = field(default_factory=list)
    calls: list = field(default_factory=list)
    warnings: list = field(default_factory=list)
    problem: str | None = "not yet up"
    ending: str | None = None

    def up(self):
        self.problem = None

    def down(self, cause):
        self.problem = cause

    def lose_call(self, why):
        self.warnings.append(why)

    def open_line(self, rate_hz):
        return self.open_call(rate_hz, None, None)

    def open_call(self, rate_hz, channel, keyup):
        self.lines.append(KeptLine(rate_hz, channel, keyup))
        return self.lines[-1]

    def take_call(self, media, *, changed=False):
        length_s = sum(map(len, read_blocks(media, self.warnings.append))) / 16_000
        self.calls.append(KeptCall(media.recording, round(length_s, 1), changed))


@pytest.fixture
def run():
    """`run(source)` starts it in a thread, and returns its sink once it is up or has ended."""
    with ExitStack() as threads:
        yield lambda source: threads.enter_context(_running(source))


@contextmanager
def _running(source):
    sink = KeepingSink()

    def job():
        try:
            source.run(sink)
            sink.ending = "ended"
        except AnalyzerError as error:
            sink.ending = str(error)

    thread = Thread(target=job, daemon=True)
    thread.start()
    try:
        wait_for(lambda: sink.problem is None or sink.ending, 30)
        yield sink
    finally:
        sink.stopping.set()
        thread.join()


@pytest.fixture
def tone_wav():
    """`tone_wav(seconds)` is a WAV file's bytes, of 700 Hz."""
    return lambda seconds: as_wav(
        0.3 * np.sin(np.arange(seconds * 16_000) * 2 * np.pi * 700 / 16_000)
    )
