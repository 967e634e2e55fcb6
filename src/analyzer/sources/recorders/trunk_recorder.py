"""trunk-recorder: a file for each call, with a JSON sidecar, and the pauses cut out."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, tzinfo
from typing import Any

from analyzer.errors import InputError
from analyzer.records import KeyUp
from analyzer.sources.files import InputFile
from analyzer.sources.recorders.facts import CallFacts, label
from analyzer.sources.text import decode_text
from analyzer.sources.times import from_epoch, shift

NAME = re.compile(
    r"(?P<talkgroup>\d{1,10})-(?P<epoch>\d{10}(?:\.\d{3})?)_[\d.e+]+(?P<call>-call_\d+)?", re.ASCII
)

_MAX_SIDECAR_BYTES = 2**22
_LONGEST_CALL_S = 86_400
_CALL_NUMBER = re.compile(r"-call_([0-9]{1,18})\b")
_STRING_VALUE = re.compile(r'(:\s*")(.*?)("\s*(?:,\s*"\w+"\s*:|,?\s*[}\n]))')


def is_working_file(name: str) -> bool:
    """Whether a recorder is still writing this file, or keeps it only for its own use."""
    return name.lower().endswith((".raw.wav", ".concat.txt", ".tmp", ".part", ".crdownload"))


def call_number(name: str) -> int | None:
    """Counted from the recorder's start, over every talkgroup, whether it is recorded or not."""
    match = _CALL_NUMBER.search(name)
    return int(match[1]) if match else None


def from_name(stem: str, zone: tzinfo) -> CallFacts | None:
    match = NAME.match(stem)
    return match and from_sidecar(
        {"talkgroup": match["talkgroup"], "start_time": match["epoch"]}, zone
    )


def read_sidecar(file: InputFile) -> dict[str, Any] | None:
    """None for JSON of some other kind."""
    text = decode_text(file.read(_MAX_SIDECAR_BYTES), file.name)
    for attempt in (text, _STRING_VALUE.sub(_escape, text) if len(text) < 2**15 else ""):
        try:
            sidecar = json.loads(attempt, strict=False)
        except (ValueError, RecursionError):
            continue
        known = isinstance(sidecar, dict) and ("talkgroup" in sidecar or "srcList" in sidecar)
        return sidecar if known else None
    raise InputError(file.name, "is not valid JSON")


def from_sidecar(sidecar: Mapping[str, Any], zone: tzinfo) -> CallFacts:
    """Takes what makes sense and leaves the rest, since a bad field must not cost a call."""
    start_s = _number(sidecar.get("start_time_ms")) / 1000 or _number(sidecar.get("start_time"))
    started_at = from_epoch(start_s, zone)
    keyups = _keyups(sidecar, started_at, zone)
    talkgroup = _id(sidecar.get("talkgroup"))
    return CallFacts(
        started_at=started_at or next((keyup.time for keyup in keyups if keyup.time), None),
        channel=label(sidecar.get("talkgroup_tag")),
        talkgroup=talkgroup,
        continuous=False,
        keyups=keyups,
        emergency=_number(sidecar.get("emergency")) > 0 or any(k.emergency for k in keyups),
        identity=f"{talkgroup} {int(start_s)}",
    )


def _keyups(
    sidecar: Mapping[str, Any], started_at: datetime | None, zone: tzinfo
) -> tuple[KeyUp, ...]:
    # The upload API sends a key-up's time only in the list of frequencies.
    times = {
        _number(entry.get("pos")): entry.get("time") for entry in _entries(sidecar, "freqList")
    }
    entries = {_number(entry.get("pos")): entry for entry in _entries(sidecar, "srcList")}
    keyups = []
    last = KeyUp(0.0, started_at)
    for start_s in sorted(entries or times):
        if not 0 <= start_s < _LONGEST_CALL_S:
            continue
        entry = entries.get(start_s, {})
        written = from_epoch(_number(entry.get("time") or times.get(start_s)), zone)
        last = KeyUp(
            start_s,
            _keyup_time(written, last, start_s),
            _id(entry.get("src")),
            label(entry.get("tag")) or label(entry.get("tag_ota")),
            _number(entry.get("emergency")) > 0,
        )
        keyups.append(last)
    if keyups and keyups[0].start_s < 0.25:
        keyups[0] = replace(keyups[0], start_s=0.0)
    return tuple(keyups)


def _keyup_time(written: datetime | None, last: KeyUp, start_s: float) -> datetime | None:
    """Times are whole seconds, which could put a reply before the end of its call."""
    if last.time is None:
        return written
    earliest = shift(last.time, start_s - last.start_s)
    late_s = written.timestamp() - earliest.timestamp() if written else 0
    return written if 0 < late_s < _LONGEST_CALL_S else earliest


def _entries(sidecar: Mapping[str, Any], key: str) -> list[dict[str, Any]]:
    entries = sidecar.get(key)
    return [e for e in entries if isinstance(e, dict)] if isinstance(entries, list) else []


def _number(value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return 0.0
    return number if math.isfinite(number) else 0.0


def _id(value: Any) -> str | None:
    number = _number(value)
    return str(int(number)) if 1 <= number < 1e12 else None


def _escape(match: re.Match[str]) -> str:
    """Version 4 pastes names into its JSON as they are, quotes and all."""
    return match[1] + json.dumps(match[2])[1:-1] + match[3]
