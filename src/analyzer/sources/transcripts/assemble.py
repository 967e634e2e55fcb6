"""From a file's entries to one recording for each of its channels."""

import hashlib
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from analyzer.errors import InputError
from analyzer.records import Line, Recording
from analyzer.sources.files import NotTrafficError
from analyzer.sources.transcripts.entries import Entry, TranscriptInput
from analyzer.sources.transcripts.timing import Calendar, Timing, newest_first, settle

MAX_SPAN_S = 366 * 86_400

_WORDS_PER_S = 3.0
_TURN_S = 1.0  # between lines that have no time


def assemble(
    entries: list[Entry], source: str, calendar: Calendar, warnings: list[str]
) -> list[TranscriptInput]:
    by_source: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.text:
            by_source[entry.source or source].append(entry)
    if not by_source:
        raise NotTrafficError(source, "holds no transmissions")
    inputs = [
        found
        for group in by_source.values()
        for found in _channels(group, source, calendar, warnings)
    ]
    return [replace(inputs[0], warnings=tuple(dict.fromkeys(warnings))), *inputs[1:]]


def _channels(
    entries: list[Entry], source: str, calendar: Calendar, warnings: list[str]
) -> list[TranscriptInput]:
    if newest_first([entry.stamp for entry in entries if entry.stamp]):
        entries = entries[::-1]
    stamps = [entry.stamp for entry in entries if entry.stamp]
    timing = settle(stamps, calendar, warnings) if stamps else Timing([])
    if max(timing.offsets_s, default=0) > MAX_SPAN_S:
        raise InputError(source, "its times span more than a year; one of them is probably wrong")
    if any(later < earlier for earlier, later in pairwise(timing.offsets_s)):
        warnings.append("some lines were out of order and were sorted by their times")
    by_channel: dict[str | None, list[tuple[float, Entry]]] = defaultdict(list)
    spellings: dict[str, str | None] = {}
    for start_s, entry in sorted(_place(entries, timing), key=lambda placed: placed[0]):
        channel = spellings.setdefault((entry.channel or "").lower().rstrip("."), entry.channel)
        by_channel[channel].append((start_s, entry))
    lines = {channel: _lines(placed) for channel, placed in by_channel.items()}
    whole = Recording(
        "",
        source,
        "transcript",
        started_at=timing.started_at,
        clock=timing.clock,
        duration_s=max(line.end_s for group in lines.values() for line in group),
        continuous=_fully_timed(entries, warnings),
    )
    # The assumed date stays out of the fingerprint: a copy saved tomorrow is the same transcript.
    first_stamp = stamps and (stamps[0].seconds, stamps[0].days[:1])
    return [
        TranscriptInput(
            replace(whole, channel=channel, fingerprint=_digest(first_stamp, channel, group)), group
        )
        for channel, group in lines.items()
    ]


def _place(entries: list[Entry], timing: Timing) -> list[tuple[float, Entry]]:
    """A line with no time follows the one before it, but never passes the next timed one."""
    offsets_s = [*timing.offsets_s, float("inf")]
    placed, timed, start_s, free_s = [], 0, 0.0, 0.0
    for entry in entries:
        if entry.stamp:
            start_s, timed = offsets_s[timed], timed + 1
        else:
            start_s = max(start_s, min(free_s, offsets_s[timed]))
        placed.append((start_s, entry))
        free_s = start_s + _spoken_s(entry) + _TURN_S
    return placed


def _lines(placed: list[tuple[float, Entry]]) -> tuple[Line, ...]:
    next_starts_s = [start_s for start_s, _ in placed[1:]] + [float("inf")]
    return tuple(
        Line(
            round(start_s, 3),
            round(min(start_s + _spoken_s(entry), next_s), 3),
            entry.text,
            entry.speaker,
            entry.confidence,
            doubtful=entry.confidence < entry.doubtful_below,
        )
        for (start_s, entry), next_s in zip(placed, next_starts_s, strict=True)
    )


def _spoken_s(entry: Entry) -> float:
    return entry.duration_s or max(1.0, len(entry.text.split()) / _WORDS_PER_S)


def _fully_timed(entries: list[Entry], warnings: list[str]) -> bool:
    timed = [index for index, entry in enumerate(entries) if entry.stamp]
    if not timed:
        warnings.append("has no times, so wording and alerts are checked but deadlines are not")
        return False
    untimed = next((entry for entry in entries[: timed[-1]] if not entry.stamp), None)
    if untimed:
        warnings.append(f"line {untimed.line_number} has no time, so deadlines are left to review")
    return untimed is None


def _digest(*content: object) -> str:
    return hashlib.sha256(repr(content).encode()).hexdigest()
