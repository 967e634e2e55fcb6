"""The listener's output: a line for each thing that it learns."""

import json
import os
import sys
from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial
from queue import SimpleQueue
from threading import Event, Thread
from typing import Any, Self

from rich.console import Console
from rich.text import Text

from analyzer.alerts.messages import alarm_json, headline
from analyzer.cli.terminal import complain, printable
from analyzer.pipeline.outcome import finding_json, transmission_json
from analyzer.records import Finding, Heard, Reading
from analyzer.store.live_alarms import Alarm


class Ticker:
    """It writes from its own thread: a terminal that someone has paused must not hold up a page."""

    def __init__(self, as_json: bool, stopping: Event) -> None:
        self.is_ready = False
        self._as_json = as_json
        self._stopping = stopping
        self._console = Console(highlight=False, soft_wrap=True)
        self._writes: SimpleQueue[Callable[[], None] | None] = SimpleQueue()
        self._writer = Thread(target=self._write_all, name="ticker", daemon=True)

    def __enter__(self) -> Self:
        self._writer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._writes.put(None)
        self._writer.join()

    def ready(self, sources: list[str]) -> None:
        self.is_ready = True
        line = Text(_one_line(f"Listening to {', '.join(sources)}. Ctrl-C stops."))
        self._say("ready", {"sources": sources}, line)

    def transmission(self, heard: Heard, reading: Reading) -> None:
        speech = heard.speech
        words = speech.text or ("(unintelligible)" if speech.unintelligible else "(tones)")
        line = Text.assemble(
            (f"{heard.time:%H:%M:%S}  " if heard.time else "", "dim"),
            (_one_line(f"{heard.channel}  ") if heard.channel else "", "cyan"),
            (_one_line(f"{reading.sender}: ") if reading.sender else "", "bold"),
            _one_line(words),
        )
        self._say("transmission", transmission_json(heard, reading), line)

    def alarm(self, alarm: Alarm) -> None:
        alert = alarm.alert
        channel = alarm.channel if alert.kind != "feed_down" else None
        details = "  ".join(filter(None, [channel, alert.location, alert.reason]))
        line = Text.assemble(
            (f"{datetime.now(UTC).astimezone():%H:%M:%S}  ", "dim"),
            (
                _one_line(f" {headline(alarm)} "),
                "bold white on red" if alarm.needs_attention else "reverse",
            ),
            _one_line(f" {details}"),
        )
        self._say("alert", alarm_json(alarm), line)
        if alarm.needs_attention and not self._as_json:
            self._writes.put(self._console.bell)

    def finding(self, finding: Finding) -> None:
        line = None
        if finding.verdict == "violation":
            about = " ".join(filter(None, [finding.rule, finding.unit and f"({finding.unit})"]))
            line = Text(_one_line(f"{'':10}{about}: {finding.message}"), "yellow")
        self._say("finding", finding_json(finding), line)

    def warn(self, message: str) -> None:
        self._writes.put(partial(complain, message))

    def _say(self, kind: str, facts: dict[str, Any], line: Text | None) -> None:
        if self._as_json:
            self._writes.put(partial(print, json.dumps({"type": kind} | facts), flush=True))
        elif line:
            self._writes.put(partial(self._console.print, line))

    def _write_all(self) -> None:
        while write := self._writes.get():
            try:
                write()
            except (OSError, SystemExit):  # Rich's way to report that the reader has gone
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
                self._stopping.set()


def _one_line(text: str) -> str:
    return printable(text).replace("\n", " ")
