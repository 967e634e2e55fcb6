"""PCM on standard input, as rtl_fm writes it."""

import os
import time
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, Queue
from threading import Thread

from analyzer.sources.live.sink import STALL_S, Line, Sink

_PAUSE_S = 3.0  # longer than any pipe buffers audio: the writer has squelched or stalled


@dataclass(frozen=True)
class PipeSource:
    rate_hz: int
    descriptor: int = 0
    name: str = "standard input"
    delay_s: float = 2.0

    def run(self, sink: Sink) -> None:
        # Windows cannot wait on a pipe with a timeout, so a thread does the waiting.
        blocks: Queue[bytes] = Queue(maxsize=8)
        Thread(target=self._read, args=(blocks,), name="pipe", daemon=True).start()
        sink.up()
        line: Line | None = None
        last_s = time.monotonic()
        while not sink.stopping.is_set():
            try:
                block = blocks.get(timeout=0.25)
            except Empty:
                waited_s = time.monotonic() - last_s
                if line and waited_s > _PAUSE_S:
                    line.close()
                    line = None
                if waited_s > STALL_S:
                    sink.down("no audio is arriving (rtl_fm needs -E pad)")
                continue
            if not block:
                return
            if line is None:
                sink.up()
                line = sink.open_line(self.rate_hz)
            line.push(block)
            last_s = time.monotonic()

    def _read(self, blocks: Queue[bytes]) -> None:
        second_bytes = 2 * self.rate_hz
        with suppress(OSError):  # a broken pipe is an ending too
            while block := os.read(self.descriptor, second_bytes):
                blocks.put(block)
        blocks.put(b"")
