"""Lengths of time as packs write them and as findings say them."""

import re
from typing import Annotated

from pydantic import BeforeValidator, Field

_PART = re.compile(r"(\d+(?:\.\d+)?)\s*(hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s)\s*")
_SECONDS = {"h": 3600, "m": 60, "s": 1}
_LONGEST_S = 24 * 3600


def read_duration(written: object) -> object:
    """Seconds from "1 min 30 s". Text needs its unit: a bare 3 could mean either."""
    if not isinstance(written, str):
        return written
    text = written.strip().lower()
    if not text or _PART.sub("", text):
        raise ValueError(f'"{written}" is not a length of time; write it like 45 s or 3 min')
    return sum(float(amount) * _SECONDS[unit[0]] for amount, unit in _PART.findall(text))


def say_duration(seconds: float) -> str:
    hours, rest = divmod(max(round(seconds), 0), 3600)
    parts = zip((hours, *divmod(rest, 60)), ("h", "min", "s"), strict=True)
    return " ".join(f"{amount} {unit}" for amount, unit in parts if amount) or "0 s"


Seconds = Annotated[
    float, Field(ge=0, le=_LONGEST_S, allow_inf_nan=False), BeforeValidator(read_duration)
]
Limit = Annotated[
    float, Field(ge=1, le=_LONGEST_S, allow_inf_nan=False), BeforeValidator(read_duration)
]
