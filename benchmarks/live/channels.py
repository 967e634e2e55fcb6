"""How many channels the listener holds, each an HTTP stream that talks a quarter of the time.

The traffic is the sample shift's. A transcript's delay runs from the end of its transmission.
"""

import argparse
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import numpy as np

from analyzer.audio.cutter import cut
from analyzer.records import SAMPLE_RATE_HZ, Samples
from benchmarks.live import harness
from benchmarks.live.harness import PACK, Listening

_BLOCK = SAMPLE_RATE_HZ // 10
_GROWTH_S = 2.0  # of the median delay, from the first half of a run to the second


def channel_audio(calls: Sequence[Samples], length_s: float, seed: int) -> Samples:
    """Exchanges of three calls, with exactly three quarters of the time silent between them."""
    rng = np.random.default_rng(seed)
    length, first = round(length_s * SAMPLE_RATE_HZ), int(rng.integers(len(calls)))
    turns: list[Samples] = []
    while (left := length // 4 - sum(map(len, turns))) > 0:
        turns.append(calls[(first + len(turns)) % len(calls)][:left])
    spare = length - length // 4 - len(turns) * SAMPLE_RATE_HZ
    shares = rng.dirichlet([1.0 if n % 3 == 0 else 1e-3 for n in range(len(turns))])
    gaps = [np.zeros(SAMPLE_RATE_HZ + round(share * spare), np.float32) for share in shares]
    audio = np.concatenate([part for pair in zip(gaps, turns, strict=True) for part in pair])
    # Begin in any one of its silences, so that the channels do not all talk at the end.
    silent = np.flatnonzero(audio[::_BLOCK] == 0)
    return np.roll(audio, -_BLOCK * int(rng.choice(silent)))


def _paced(audio: Samples) -> Iterator[bytes]:
    header = bytearray(harness.as_wav(audio[:0]))
    header[4:8] = header[40:44] = b"\xff" * 4  # of no stated length
    yield bytes(header)
    began_s, padded = time.monotonic(), np.pad(audio, (0, 60 * SAMPLE_RATE_HZ))
    for first in range(0, len(padded), _BLOCK):
        time.sleep(max(0, began_s + first / SAMPLE_RATE_HZ - time.monotonic()))
        yield harness.as_pcm(padded[first : first + _BLOCK])


def measure(calls: Sequence[Samples], count: int, length_s: float) -> str:
    channels = [channel_audio(calls, length_s, seed) for seed in range(count)]

    class Stream(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            self.send_response(200)
            self.end_headers()
            with suppress(OSError):
                for block in _paced(channels[int(self.path[1:])]):
                    self.wfile.write(block)

        def log_message(self, *_: object) -> None: ...

    ThreadingHTTPServer.request_queue_size = count
    with ThreadingHTTPServer(("127.0.0.1", 0), Stream) as server, harness.scratch_home() as home:
        Thread(target=server.serve_forever, daemon=True).start()
        urls = (f"http://127.0.0.1:{server.server_port}/{number}" for number in range(count))
        with Listening(*urls, *PACK, environment=home) as live:
            time.sleep(length_s)
            live.process.terminate()
            live.finish()
        server.shutdown()
    clock_s = time.time() - time.monotonic()
    ends = sorted(
        (
            datetime.fromisoformat(each["time"]).timestamp() + each["end_s"] - each["start_s"],
            each["seen_s"],
        )
        for each in live.of("transmission")
    )
    delays_s = [seen_s + clock_s - end_at_s for end_at_s, seen_s in ends]
    early_s, late_s = (np.median(half) for half in np.array_split(delays_s, 2))
    holds = "yes" if late_s - early_s < _GROWTH_S else "no"
    figures = " | ".join(f"{each:.1f} s" for each in (early_s, late_s, max(delays_s)))
    return f"| {count} | {len(delays_s)} | {figures} | {holds} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--channels", type=int, nargs="+", default=[8, 16, 24])
    parser.add_argument("--seconds", type=float, default=45)
    given = parser.parse_args()
    calls = [burst.samples for burst in cut([harness.shift_audio(50, 1080)]) if len(burst.voice)]
    print("| Channels | Transmissions | Delay, first half | Second half | Longest | Holds |")
    print("|---|---|---|---|---|---|")
    for count in given.channels:
        print(measure(calls, count, given.seconds), flush=True)


if __name__ == "__main__":
    main()
