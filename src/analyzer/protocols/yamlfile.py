"""Reads a YAML file that a user wrote, as plain text values with their line numbers.

Every scalar stays a string, so `10.10`, `18:00` and `on` mean what they look like and the schema
converts them. Nothing is constructed from tags, and aliases are refused, so a file can neither run
code nor grow in memory.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from analyzer.errors import ConfigError, InputError
from analyzer.sources.text import read_text

MAX_BYTES = 2_000_000
MAX_DEPTH = 12

Place = tuple[str | int, ...]
"""The keys and list positions that lead to a value."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SYNTAX_HINT = "check the indentation (spaces, not tabs), and quote text with a : # or bracket"


@dataclass(frozen=True, slots=True)
class Mistake:
    source: str
    line: int
    problem: str

    def __str__(self) -> str:
        return f"{self.source}, line {self.line}: {self.problem}"


class MistakesError(ConfigError):
    """Prints as its first mistake, and keeps them all."""

    def __init__(self, mistakes: list[Mistake]) -> None:
        super().__init__(mistakes)
        self.mistakes = mistakes

    def __str__(self) -> str:
        more = len(self.mistakes) - 1
        return f"{self.mistakes[0]}" + (f" (and {more} more)" if more else "")


@dataclass(slots=True)
class Document:
    path: Path
    data: dict[str, Any] = field(default_factory=dict)
    lines: dict[Place, int] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)  # those that did not stop the reading

    def mistake(self, place: Place, problem: str) -> Mistake:
        """A mistake on the line of the nearest thing that was written."""
        while place and place not in self.lines:
            place = place[:-1]
        return Mistake(str(self.path), self.lines.get(place, 1), problem)


def read_yaml(path: Path) -> Document:
    document = Document(path)
    try:
        if not path.is_file():
            raise ConfigError(f"{path}: no such file")
        if path.stat().st_size > MAX_BYTES:
            raise ConfigError(f"{path}: larger than {MAX_BYTES // 1_000_000} MB")
        events = yaml.parse(read_text(path), _LOADER)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if document.lines or not isinstance(event, yaml.MappingStartEvent):
                    raise _refusal(document, event, "expected one set of `name: value` settings")
                document.data = _mapping(events, (), document)
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from error
    except InputError as error:
        raise ConfigError(f"{path}: {error.cause}") from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = f"{error.problem}; {_SYNTAX_HINT}"
        raise MistakesError([Mistake(str(path), line, problem)]) from error
    except yaml.YAMLError as error:
        raise ConfigError(f"{path}: holds characters that are not text") from error
    return document


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _refusal(document: Document, event: yaml.Event, problem: str) -> MistakesError:
    return MistakesError([Mistake(str(document.path), _line(event), problem)])


def _value(event: yaml.Event, events: Iterator[yaml.Event], place: Place, doc: Document) -> Any:
    doc.lines.setdefault(place, _line(event))
    if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
        raise _refusal(doc, event, "aliases (*) and tags (!) are not allowed; write the value out")
    if len(place) > MAX_DEPTH:
        raise _refusal(doc, event, f"nested more than {MAX_DEPTH} levels deep")
    if isinstance(event, yaml.ScalarEvent):
        return None if not event.style and event.value in ("", "~", "null") else event.value
    if isinstance(event, yaml.MappingStartEvent):
        return _mapping(events, place, doc)
    items: list[Any] = []
    while not isinstance(item := next(events), yaml.SequenceEndEvent):
        items.append(_value(item, events, (*place, len(items)), doc))
    return items


def _mapping(events: Iterator[yaml.Event], place: Place, doc: Document) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            raise _refusal(doc, key, "expected a plain name before the colon")
        inner = (*place, key.value)
        if key.value in mapping:
            problem = f"`{key.value}` is also set on line {doc.lines[inner]}; keep one of them"
            doc.mistakes.append(Mistake(str(doc.path), _line(key), problem))
        doc.lines[inner] = _line(key)
        mapping[key.value] = _value(next(events), events, inner, doc)
    return mapping
