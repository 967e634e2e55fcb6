"""Speed and memory of the parser and rules: `python -m benchmarks.rules`.

The traffic is the pack's own examples, dealt over several channels at once with their numbers,
streets and times changed, so that incidents overlap and no cache holds whole transmissions.
"""

import argparse
import heapq
import random
import re
import sys
import time
from collections.abc import Iterator
from itertools import count, islice

from analyzer.protocols.load import load_examples, load_pack
from analyzer.protocols.schema import Pack
from analyzer.records import Coverage, Heard, Line, Speech
from analyzer.rules.engine import Engine
from analyzer.sources.transcripts import parse_transcript

_CHANNELS = ("Channel 1", "Channel 2", "Channel 3", "Channel 4")
_BETWEEN_SCENES_S = 60.0


def _reworded(text: str, shift: int, street: str) -> str:
    text = re.sub(r"(?<![\d:-])\d+(?![\d:-]| min)", lambda m: str(int(m[0]) + shift), text)
    return re.sub(r"[A-Z]\w+(?= (Road|Street|Drive|Avenue|Court))", street, text)


def _channel(name: str, scenes: list[tuple[Line, ...]]) -> Iterator[tuple[float, str, Line]]:
    rng, at_s = random.Random(name), 0.0
    while True:
        lines, shift = rng.choice(scenes), rng.randrange(90)
        street = "".join(rng.choices("bdlmnrstaeiou", k=7)).title()
        labelled = rng.random() < 0.5
        for line in lines:
            speaker = _reworded(line.speaker, shift, street) if labelled and line.speaker else None
            text = _reworded(line.text, shift, street)
            yield at_s + line.start_s, name, Line(line.start_s, line.end_s, text, speaker)
        at_s += lines[-1].end_s + _BETWEEN_SCENES_S


def traffic(pack_name: str) -> Iterator[Heard]:
    scenes = [parse_transcript(each.traffic, "example").lines for each in load_examples(pack_name)]
    merged = heapq.merge(*(_channel(name, scenes) for name in _CHANNELS), key=lambda item: item[0])
    for id_, (at_s, channel, line) in zip(count(1), merged):
        speech = Speech(line.text)
        yield Heard(id_, at_s, speech, "", channel, line.start_s, line.end_s, speaker=line.speaker)


def measure(pack: Pack, sizes: list[int]) -> Iterator[tuple[int, float, int, int]]:
    """One engine runs through all the sizes: seconds, findings and live objects at each."""
    heard, done, findings = traffic(pack.name), 0, 0
    started = time.perf_counter()
    engine = Engine(pack)
    taken_s = time.perf_counter() - started
    for channel in _CHANNELS:
        engine.cover(Coverage(channel, 0.0, float("inf")))
    for size in sizes:
        while batch := list(islice(heard, min(1000, size - done))):
            started = time.perf_counter()
            findings += sum(len(engine.feed(each).findings) for each in batch)
            taken_s += time.perf_counter() - started
            done += len(batch)
        yield size, taken_s, findings, sys.getallocatedblocks()


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--protocol", default="dane-county")
    options.add_argument("--transmissions", type=int, nargs="+", default=[20_000, 100_000])
    chosen = options.parse_args()
    print("| Transmissions | Seconds | Per second | Findings | Time ratio | Memory ratio |")
    print("|---|---|---|---|---|---|")
    first = None
    for size, taken_s, findings, blocks in measure(
        load_pack(chosen.protocol), sorted(chosen.transmissions)
    ):
        first = first or (taken_s, blocks)
        print(
            f"| {size:,} | {taken_s:.1f} | {size / taken_s:,.0f} | {findings:,} "
            f"| {taken_s / first[0]:.1f} | {blocks / first[1]:.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
