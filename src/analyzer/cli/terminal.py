"""Writing to the terminal. Radio text and file names are printed as text, whatever they hold."""

import re
import sys

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Without the characters that would move the cursor, recolour or reorder a line."""
    return _CONTROL.sub("\N{REPLACEMENT CHARACTER}", text)


def complain(message: object) -> None:
    print(printable(str(message)), file=sys.stderr, flush=True)
