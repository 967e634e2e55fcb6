"""The small language in which packs write phrases.

on (the)? scene          (a|b c) is a choice, and ? makes a word or a choice optional
<unit> has command       <name> is another phrase, or something the parser finds
primary ... complete     ... skips a few words of the same sentence
except mayday class      cancels any match of this phrase that it overlaps
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

MAX_WORDINGS = 400
_MAX_CHARS = 2000
_MAX_BRACKETS = 4
_GAP = re.compile(r"\.\.\.|…")  # a word processor makes one character of three stops
_PIECE = re.compile(r"<[^<>]*>|\.\.\.|[()|?<>]|[^\s()|?<>]+")


@dataclass(frozen=True, slots=True)
class Step:
    """One place in a pattern: any of these wordings or named things. With neither, a gap."""

    wordings: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    optional: bool = False


@dataclass(frozen=True, slots=True)
class Pattern:
    steps: tuple[Step, ...]
    cancels: bool

    @property
    def names(self) -> set[str]:
        return {name for step in self.steps for name in step.names}


@lru_cache(maxsize=8192)
def read_pattern(text: str) -> Pattern:
    """Raises ValueError, with words for the pack's author."""
    if len(text) > _MAX_CHARS:
        raise ValueError(f"a phrase may have {MAX_WORDINGS} wordings and {_MAX_CHARS} characters")
    spaced = _GAP.sub(" ... ", text.lower().removeprefix("except "))
    pieces = _PIECE.findall(spaced)[::-1]
    steps = tuple(_joined(_steps(pieces)))
    if not any((step.wordings or step.names) and not step.optional for step in steps):
        raise ValueError("a phrase needs at least one word that is not optional")
    return Pattern(steps, cancels=text.lower().startswith("except "))


def _steps(pieces: list[str]) -> Iterator[Step]:
    while pieces:
        if pieces[-1] == "...":
            pieces.pop()
            yield Step()
        elif pieces[-1].startswith("<") and pieces[-1].endswith(">"):
            names = tuple(name.strip() for name in pieces.pop()[1:-1].split("|"))
            yield Step(names=names, optional=_take(pieces, "?"))
        else:
            wordings = _element(pieces, depth=0)
            yield Step(tuple(filter(None, wordings)), optional="" in wordings)


def _joined(steps: Iterator[Step]) -> list[Step]:
    """Multiply neighbouring words out, because whole wordings are much faster to match."""
    joined: list[Step] = []
    for step in steps:
        last = joined[-1] if joined else Step()
        if 0 < (len(last.wordings) + 1) * len(step.wordings) <= 120 and last.wordings:
            both = _product(*([*s.wordings, *[""] * s.optional] for s in (last, step)))
            joined[-1] = Step(tuple(filter(None, both)), optional="" in both)
        else:
            joined.append(step)
    return joined


def _take(pieces: list[str], piece: str) -> bool:
    return bool(pieces) and pieces[-1] == piece and bool(pieces.pop())


def _element(pieces: list[str], depth: int) -> list[str]:
    piece = pieces.pop()
    if piece == "(":
        wordings = _choice(pieces, depth + 1)
    elif piece[0] in "<>" or piece == "...":
        raise ValueError("write <names> whole, and keep them and ... outside round brackets")
    elif piece in ")|?":
        raise ValueError(f'"{piece}" is out of place; write a choice as (this|that)')
    else:
        wordings = [piece]
    return [*wordings, ""] if _take(pieces, "?") else wordings


def _choice(pieces: list[str], depth: int) -> list[str]:
    if depth > _MAX_BRACKETS:
        raise ValueError(f"brackets may be nested {_MAX_BRACKETS} deep")
    wordings: list[str] = []
    branch = [""]
    while not _take(pieces, ")"):
        if not pieces:
            raise ValueError('a "(" is never closed')
        if _take(pieces, "|"):
            wordings, branch = [*wordings, *branch], [""]
        else:
            branch = _product(branch, _element(pieces, depth))
    return [*wordings, *branch]


def _product(first: list[str], second: list[str]) -> list[str]:
    if len(first) * len(second) > MAX_WORDINGS:
        raise ValueError(f"this stands for more than {MAX_WORDINGS} wordings; split it up")
    return list(dict.fromkeys(f"{a} {b}".strip() for a, b in product(first, second)))
