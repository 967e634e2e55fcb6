"""Making anyone's text safe to put in a file."""

import re

# What no XML file may hold, what reorders a line, and halves of a character.
_CONTROL = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_LONGEST_STEM = 80


def without_controls(text: str) -> str:
    return _CONTROL.sub("", text)


def file_stem(*parts: str) -> str:
    """A name that every file system and download header accepts."""
    words = re.findall(r"[a-z0-9]+", " ".join(parts).lower())
    return "-".join(words)[:_LONGEST_STEM].rstrip("-")
