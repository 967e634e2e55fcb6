"""How often a good attempt passes and a poor one fails: `python -m benchmarks.drills [SET]`.

SET is `held_out` (the default) or `tuning`, on which the drills were developed. The audio
rows need the synthesis extra and Debian's flite and festival.
"""

import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path

from analyzer.pipeline.files import open_transcriber
from analyzer.reports.drills.grading import grade_file
from analyzer.reports.drills.load import load_drill
from analyzer.reports.drills.scorecard import Scorecard
from benchmarks.drills.attempts import Attempt, read_attempts
from benchmarks.drills.speaking import record_attempt

_transcriber = cache(lambda: open_transcriber(None))
_drill = cache(load_drill)


def _typed(attempt: Attempt, folder: Path, *, labelled: bool) -> Path:
    path = folder / f"{attempt.name}.txt"
    path.write_text(attempt.transcript(labelled=labelled), "utf-8")
    return path


def _grade(attempts: Sequence[Attempt], make: Callable[[Attempt, Path], Path]) -> list[Scorecard]:
    with tempfile.TemporaryDirectory() as folder:
        return [
            grade_file(make(each, Path(folder)), _drill(each.drill), None, _transcriber, print)[0]
            for each in attempts
        ]


def _row(
    name: str, attempts: Sequence[Attempt], cards: list[Scorecard], typed: list[Scorecard]
) -> str:
    results = Counter((each.good, card.result) for each, card in zip(attempts, cards, strict=True))
    good, poor = (
        " / ".join(str(results[is_good, result]) for result in ("pass", "review", "fail"))
        for is_good in (True, False)
    )
    said = [{step.id for step in card.steps if step.status == "met"} for card in typed]
    lost = sum(
        step.status == "missed" and step.id in met
        for card, met in zip(cards, said, strict=True)
        for step in card.steps
    )
    return f"| {name} | {good} | {poor} | {lost} of {sum(map(len, said))} |"


def main(folder: str = "held_out") -> None:
    attempts = read_attempts(folder)
    forms: dict[str, Callable[[Attempt, Path], Path]] = {
        "typed, without labels": partial(_typed, labelled=False),
        "synthetic voices, clean radio": partial(record_attempt, channel="clean"),
        "synthetic voices, through a mask": partial(record_attempt, channel="mask"),
    }
    typed = _grade(attempts, partial(_typed, labelled=True))
    print("| attempt | good: pass / review / fail | poor: the same | said, but marked missed |")
    print("|---|---|---|---|")
    print(_row("typed, with labels", attempts, typed, typed))
    for name, make in forms.items():
        print(_row(name, attempts, _grade(attempts, make), typed), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
