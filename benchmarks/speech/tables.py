"""Markdown tables of results."""

from collections.abc import Iterable, Sequence
from statistics import fmean

from analyzer.records import Word


def print_table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in (heading, ["---"] * len(heading), *rows):
        print("| " + " | ".join(str(cell) for cell in row) + " |")
    print(flush=True)


def share(outcomes: Iterable[bool]) -> str:
    each = list(outcomes)
    return f"{fmean(each):.0%} ({sum(each)}/{len(each)})" if each else "-"


def print_calibration(marked: Sequence[tuple[Word, bool]]) -> None:
    """`marked` is each word with whether it was right."""
    bands = ((0, 0.5), (0.5, 0.75), (0.75, 0.9), (0.9, 1))
    print_table(
        ("word confidence", "words right"),
        (
            (f"{low} to {high}", share(ok for word, ok in marked if low < word.confidence <= high))
            for low, high in bands
        ),
    )
