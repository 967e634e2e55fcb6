"""What a printable document is made of. Every string here is plain text, never markup."""

from dataclasses import dataclass
from typing import Literal

Tone = Literal["plain", "good", "warn", "bad"]


@dataclass(frozen=True, slots=True)
class Badge:
    """A word picked out in colour. The word carries the meaning, so it prints in grey too."""

    text: str
    tone: Tone = "plain"


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    quiet: bool = False


@dataclass(frozen=True, slots=True)
class Figure:
    value: str
    label: str
    tone: Tone = "plain"


@dataclass(frozen=True, slots=True)
class Figures:
    figures: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class Facts:
    pairs: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Table:
    columns: dict[str, int]  # each heading, with its share of the width
    rows: tuple[tuple[str | Badge, ...], ...]


@dataclass(frozen=True, slots=True)
class Quote:
    """One transmission."""

    when: str
    sender: str
    words: str
    remark: str = ""
    clip: bytes | None = None
    alarm: bool = False


@dataclass(frozen=True, slots=True)
class Transcript:
    quotes: tuple[Quote, ...]


@dataclass(frozen=True, slots=True)
class Card:
    """A mayday, finding or drill step, with its evidence."""

    title: str
    badge: Badge
    detail: str = ""
    paragraphs: tuple[Paragraph, ...] = ()
    quotes: tuple[Quote, ...] = ()


@dataclass(frozen=True, slots=True)
class Blanks:
    """Room to write by hand: a row of labelled boxes, so many lines high."""

    labels: tuple[str, ...]
    lines: int = 1


Block = Heading | Paragraph | Figures | Facts | Table | Transcript | Card | Blanks


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]
    footnote: str
    file_stem: str
