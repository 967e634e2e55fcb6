"""From the end of the second "mayday" to the alert. Synthetic voices; needs flite and festival.

Each mayday is sent at real speed over simplestream, on a talkgroup of its own. A negative time
means that the alert came before the second word had ended.
"""

import argparse
import itertools
import json
import socket
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from threading import Event

import httpx
import numpy as np

from analyzer.audio.cutter import cut
from analyzer.records import SAMPLE_RATE_HZ, Samples
from benchmarks.live import harness
from benchmarks.live.harness import KEY, Hook, Json, Listening
from sample_audio.synthesis import speak, through_radio

_VOICES = ("rms", "slt", "awb", "slt-hts", "rms-high")
_RADIOS = ("clean", "noisy", "digital")
_LEAD_UP = "Command from Engine six, we are on the second floor with heavy smoke, still searching."
_REST = "Mayday. Engine six, I am trapped."
_PACKET = SAMPLE_RATE_HZ // 50
_BACKLOG = 100

Sent = tuple[str, float]
"""A mayday's channel, and the moment from which its alert is timed."""


@dataclass(frozen=True)
class Mayday:
    samples: Samples
    second_ends_s: float


def make_mayday(number: int, *, long: bool) -> Mayday:
    voice, gap = _VOICES[number % len(_VOICES)], np.zeros(SAMPLE_RATE_HZ // 7, np.float32)
    lead_up = [speak(_LEAD_UP, voice), gap] if long else []
    call = np.concatenate([gap, *lead_up, speak("Mayday, mayday,", voice)])
    last_loud = int(np.flatnonzero(np.abs(call) > 0.05 * np.abs(call).max())[-1])
    words = np.concatenate([call[:last_loud], gap, speak(_REST, voice), gap, *lead_up])
    samples = through_radio(words, _RADIOS[number % len(_RADIOS)], np.random.default_rng(number))
    return Mayday(samples, last_loud / SAMPLE_RATE_HZ)


class Station:
    """One listener, with a recorder's two ways of sending to it."""

    def __init__(self, live: Listening, hook: Hook, ports: Sequence[int]) -> None:
        self._live, self._hook = live, hook
        self._udp_port, self._upload_port, self._metrics_port = ports
        self._client = httpx.Client()
        self._talkgroups = itertools.count(100)
        bursts = cut([harness.shift_audio(50, 440)])
        self._calls = [
            harness.as_wav(each.samples) for each in bursts if len(each.voice) > 5 * SAMPLE_RATE_HZ
        ]

    def speak(self, mayday: Mayday) -> Sent:
        talkgroup = next(self._talkgroups)
        head = json.dumps({"talkgroup": talkgroup, "audio_sample_rate": SAMPLE_RATE_HZ}).encode()
        began_s = time.monotonic()
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            for first in range(0, len(mayday.samples), _PACKET):
                time.sleep(max(0, began_s + (first + _PACKET) / SAMPLE_RATE_HZ - time.monotonic()))
                pcm = harness.as_pcm(mayday.samples[first : first + _PACKET])
                packet = len(head).to_bytes(4, "little") + head + pcm
                sender.sendto(packet, ("127.0.0.1", self._udp_port))
        return str(talkgroup), began_s + mayday.second_ends_s

    def upload(self, mayday: Mayday) -> Sent:
        talkgroup, began_s = next(self._talkgroups), time.monotonic()
        wav = harness.as_wav(mayday.samples)
        harness.upload(self._client, self._upload_port, wav, time.time() - 5, talkgroup)
        return str(talkgroup), began_s

    @contextmanager
    def backlogged(self) -> Iterator[None]:
        """Keep uploading calls, so that at least _BACKLOG are always waiting."""
        done = Event()

        def top_up() -> None:
            for number in itertools.count():
                while self._backlog() > _BACKLOG + 5 and not done.wait(0.2):
                    pass
                if done.is_set():
                    return
                wav, at_s = self._calls[number % len(self._calls)], time.time() - 10
                harness.upload(self._client, self._upload_port, wav, at_s, 1000 + number)

        with ThreadPoolExecutor(1) as recorder:
            recorder.submit(top_up)
            try:
                harness.wait_for(lambda: self._backlog() > _BACKLOG + 5 or done.wait(0.3))
                yield
            finally:
                done.set()

    def _backlog(self) -> int:
        page = self._client.get(f"http://127.0.0.1:{self._metrics_port}/metrics").text
        return round(float(page.split("\nradio_analyzer_backlog_transmissions ")[1].split()[0]))

    def measure(
        self, title: str, send: Callable[[Mayday], Sent], maydays: Sequence[Mayday], every_s: float
    ) -> None:
        with ThreadPoolExecutor(8) as senders:
            sending = []
            for mayday in maydays:
                sending.append(senders.submit(send, mayday))
                time.sleep(every_s)
        sent = [each.result() for each in sending]
        with suppress(TimeoutError):
            harness.wait_for(lambda: len(_delays(self._hook.pages, sent)) == len(sent), 8)
        alerts, pages = _delays(self._live.of("alert"), sent), _delays(self._hook.pages, sent)
        figures = (_percentile(each, q) for each in (alerts, pages) for q in (50, 95))
        print(f"| {title} | {len(alerts)} of {len(sent)} | {' | '.join(figures)} |", flush=True)


def _delays(lines: Sequence[Json], sent: Sequence[Sent]) -> list[float]:
    first = {each["channel"]: each["seen_s"] for each in lines[::-1] if "mayday" in each["kind"]}
    return [first[channel] - from_s for channel, from_s in sent if channel in first]


def _percentile(delays_s: Sequence[float], percent: int) -> str:
    return f"{np.percentile(delays_s, percent):.2f} s" if delays_s else "none"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=10, help="maydays in each row")
    numbers = range(parser.parse_args().trials)
    short, long = ([make_mayday(n, long=each) for n in numbers] for each in (False, True))
    ports = udp, uploads, metrics = [harness.free_port() for _ in range(3)]
    sources = f"simplestream://127.0.0.1:{udp}", f"rdio://127.0.0.1:{uploads}"
    with (
        harness.scratch_home() as environment,
        Hook() as hook,
        Listening(
            *(*sources, "--api-key", KEY, "--notify", hook.url, "--metrics", metrics),
            environment=environment,
        ) as live,
    ):
        station = Station(live, hook, ports)
        print("| Mayday | Caught | Alert, median | 95th | Webhook, median | 95th |")
        print("|---|---|---|---|---|---|")
        station.measure("Opening a short transmission", station.speak, short, 2.0)
        station.measure("In the middle of a long one", station.speak, long, 4.0)
        with station.backlogged():
            station.measure(f"Behind {_BACKLOG} calls", station.speak, short, 2.0)
            station.measure("The same, uploaded: from the upload", station.upload, short, 1.5)


if __name__ == "__main__":
    main()
