"""Where a command's file goes, and in which format."""

import os
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import IO

from analyzer.cli.terminal import printable
from analyzer.errors import ConfigError

_STANDARD_OUTPUT = Path("-")


def choose_format(asked: str | None, output: Path | None, formats: Sequence[str]) -> str:
    """The one asked for, or the one that the file's name implies, or the first."""
    suffix = output.suffix.lower().removeprefix(".") if output and not output.is_dir() else ""
    implied = "html" if suffix == "htm" else suffix
    chosen = asked.lower() if asked else implied or formats[0]
    if chosen not in formats:
        raise ConfigError(f"cannot write {chosen!r}; the formats are {', '.join(formats)}")
    if implied in formats and implied != chosen:
        raise ConfigError(f"{output}: the name says {implied}, but --format says {chosen}")
    return chosen


@contextmanager
def writing(
    output: Path | None, usual_name: str, tell: Callable[[str], None] = print
) -> Iterator[IO[bytes]]:
    """A file that appears whole or not at all. Only one that the user named is ever replaced."""
    if output == _STANDARD_OUTPUT:
        yield sys.stdout.buffer
        return
    path = (output or Path()).expanduser()
    try:
        if path.is_dir():
            path = _unused(path / usual_name)
        if path.exists() and not path.is_file():  # a pipe or a device
            with path.open("wb") as stream:
                yield stream
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=".", suffix=".part")
        try:
            with os.fdopen(descriptor, "wb") as stream:
                yield stream
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)
    except OSError as error:
        raise ConfigError(f"{path}: cannot be written: {error.strerror}") from error
    tell(printable(str(path)))


def _unused(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(name for name in names if not name.exists()) if path.exists() else path
