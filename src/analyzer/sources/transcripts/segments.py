"""JSON transcripts: Whisper's in its several forms, and our own `analyze --json`."""

import json
import math
from dataclasses import replace
from typing import Any

from analyzer.sources.files import NoAudioError, NotTrafficError
from analyzer.sources.text import check_length, clean_text
from analyzer.sources.times import Stamp, parse_stamp
from analyzer.sources.transcripts.entries import (
    UNINTELLIGIBLE,
    Entry,
    join_fragments,
    known_speaker,
)

_LISTS = ("transmissions", "segments", "transcription", "chunks")


def read_json(text: str, source: str) -> list[Entry]:
    try:
        document = json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        raise NotTrafficError(source, f"line {error.lineno} is not valid JSON") from error
    except (ValueError, RecursionError) as error:
        raise NotTrafficError(source, "is not valid JSON") from error
    fields = document if isinstance(document, dict) else {"segments": document}
    if "talkgroup" in fields:
        raise NoAudioError(source, "is a recorder's sidecar with no audio beside it")
    key = next((key for key in _LISTS if isinstance(fields.get(key), list)), None)
    if key is None and _text(fields, "text"):
        return _checked([Entry(1, _text(fields, "text"))], source)
    items = [item for item in fields[key] if isinstance(item, dict)] if key else []
    if not any("text" in item for item in items):
        raise NotTrafficError(source, "is JSON, but holds no transcript")
    if key == "transmissions":
        return _checked([_transmission(n, item) for n, item in enumerate(items, 1)], source)
    segments = [_segment(number, item) for number, item in enumerate(items, 1)]
    return join_fragments(_checked(segments, source))


def _transmission(number: int, item: dict[str, Any]) -> Entry:
    start_s, end_s = _number(item.get("start_s")), _number(item.get("end_s"))
    stamp = parse_stamp(_text(item, "time"))
    if stamp and item.get("clock") == "time_of_day":
        stamp = replace(stamp, days=(), zone=None)
    lost = item.get("unintelligible") is True
    confidence = 0.0 if lost else _number(item.get("confidence"))
    return replace(
        _timed(
            number, _text(item, "text") or (UNINTELLIGIBLE if lost else ""), start_s, end_s, stamp
        ),
        # A label is taken as the truth, so a guess must not become one.
        speaker=None if item.get("sender_basis") == "guess" else _text(item, "sender") or None,
        confidence=1.0 if confidence is None else min(1.0, max(0.0, confidence)),
        channel=_text(item, "channel") or None,
        source=_text(item, "source") or None,
    )


def _segment(number: int, item: dict[str, Any]) -> Entry:
    start_s, end_s = _number(item.get("start")), _number(item.get("end"))
    offsets, pair = item.get("offsets"), item.get("timestamp")
    if isinstance(offsets, dict):  # whisper.cpp
        start_s, end_s = ((_number(offsets.get(edge)) or 0) / 1000 for edge in ("from", "to"))
    elif isinstance(pair, list) and len(pair) == 2:  # Hugging Face
        start_s, end_s = map(_number, pair)
    log_probability = _number(item.get("avg_logprob")) or 0.0
    return replace(
        _timed(number, _text(item, "text"), start_s, end_s),
        speaker=known_speaker(_text(item, "speaker")),
        confidence=round(math.exp(min(0.0, log_probability)), 3),
        doubtful_below=0.6,  # the mean probability of a token, which runs lower than our confidence
    )


def _timed(
    number: int, text: str, start_s: float | None, end_s: float | None, stamp: Stamp | None = None
) -> Entry:
    if start_s is None:
        return Entry(number, text, stamp)
    duration_s = end_s - start_s if end_s and 0 < end_s - start_s < 3600 else None
    return Entry(number, text, stamp or Stamp(max(0, start_s), elapsed=True), None, duration_s)


def _checked(entries: list[Entry], source: str) -> list[Entry]:
    for entry in entries:
        check_length(entry.text, source, entry.line_number)
    return entries


def _text(item: dict[str, Any], key: str) -> str:
    value = item.get(key)
    return " ".join(clean_text(value).split()) if isinstance(value, str) else ""


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return None
    return number if math.isfinite(number) else None
