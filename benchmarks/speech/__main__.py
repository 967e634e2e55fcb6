"""Measures the recogniser and the spotter, with stock faster-whisper beside them."""

import argparse
from pathlib import Path

from benchmarks.speech import alarms, jobs, synthetic

_SHIFT = Path(__file__).parents[2] / "sample_audio" / "shift.opus"


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.speech", description=__doc__)
    add = parser.add_argument
    add("--part", choices=("tune", "report"), help="synthetic traffic (the default: report)")
    add("--rounds", type=int, default=1, help="of synthetic traffic, 312 clips each")
    add("--calls", type=Path, metavar="FOLDER", help="word errors and speed on per-call files")
    add("--alarms", type=Path, nargs="+", metavar="FOLDER", help="alarms raised by real audio")
    add("--feed", type=Path, nargs="?", const=_SHIFT, help="speed on a long file or a folder")
    add("--memory", action="store_true", help="peak memory on 1 h and on 10 h (Linux)")
    asked = parser.parse_args()
    if asked.part or not (asked.calls or asked.alarms or asked.feed or asked.memory):
        synthetic.report(asked.part or "report", asked.rounds)
    if asked.calls:
        jobs.report_calls(asked.calls)
    if asked.alarms:
        alarms.report(asked.alarms)
    if asked.feed:
        jobs.report_feed(asked.feed)
    if asked.memory:
        jobs.report_memory(_SHIFT)


if __name__ == "__main__":
    main()
