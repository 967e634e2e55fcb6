"""Made-up attempts at the shipped drills, each model-labelled good or poor."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Attempt:
    drill: str
    number: int
    good: bool
    lines: tuple[tuple[str, str], ...]  # speaker and words

    @property
    def name(self) -> str:
        return f"{self.drill}-{self.number}"

    def transcript(self, *, labelled: bool) -> str:
        return "".join(
            f"{who}: {words}\n" if labelled else f"{words}\n" for who, words in self.lines
        )


def read_attempts(folder: str) -> list[Attempt]:
    """A file for each drill, in which `# good` or `# poor` opens each attempt."""
    return [
        Attempt(path.stem, number, label == "good", tuple(re.findall(r"(?m)^(.+?): (.+)$", body)))
        for path in sorted((Path(__file__).parent / folder).glob("*.txt"))
        for number, (label, body) in enumerate(
            re.findall(r"# (good|poor)\n([^#]+)", path.read_text("utf-8")), 1
        )
    ]
