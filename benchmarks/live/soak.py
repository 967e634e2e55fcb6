"""The listener's memory over a day of audio, poured down a pipe. Needs Linux, for /proc.

Each hour opens with the sample shift's mayday and what follows it, and the rest is silence.
"""

import argparse
import re
import time
from pathlib import Path

import numpy as np

from analyzer.records import SAMPLE_RATE_HZ
from benchmarks.live import harness
from benchmarks.live.harness import MAYDAY_S, PACK, Listening

_ROWS = 6


def resident_mb(pid: int) -> float:
    found = re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(found[1]) / 1024 if found else 0.0


def hours_judged(live: Listening) -> int:
    return len({each["start_s"] // 3600 for each in live.of("transmission")})


def row(live: Listening, hours: int, began_s: float) -> str:
    pid = live.process.pid
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    workers_mb = sum(resident_mb(int(each)) for path in lists for each in path.read_text().split())
    sizes = f"{resident_mb(pid):.0f} MB | {workers_mb:.0f} MB"
    heard = len(live.of("transmission"))
    return f"| {hours} h | {heard} | {sizes} | {time.monotonic() - began_s:.0f} s |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=int, default=24)
    parser.add_argument("--traffic-s", type=int, default=35, help="in each hour; at most 700")
    given = parser.parse_args()
    traffic = harness.shift_audio(MAYDAY_S - 2, MAYDAY_S - 2 + given.traffic_s)
    hour = np.pad(traffic, (0, 3600 * SAMPLE_RATE_HZ - len(traffic)))
    print("| Audio | Transmissions | Listener | Transcriber | Taken |\n|---|---|---|---|---|")
    with (
        harness.scratch_home() as environment,
        Listening("-", "--rate", SAMPLE_RATE_HZ, *PACK, environment=environment) as live,
    ):
        began_s = time.monotonic()
        for hours in range(1, given.hours + 1):
            for minute in np.split(hour, 60):
                live.write(minute)
                if hours_judged(live) < hours - 1:  # so that a row is about audio that was judged
                    time.sleep(0.1)
            if hours % max(1, given.hours // _ROWS) == 0:
                print(row(live, hours, began_s), flush=True)
        live.finish()
    maydays = {alert["key"] for alert in live.of("alert", kind="mayday")}
    print(f"\nMaydays raised: {len(maydays)} of {given.hours}.")


if __name__ == "__main__":
    main()
