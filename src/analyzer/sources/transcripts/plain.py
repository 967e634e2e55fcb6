"""Plain text: one transmission a line, as `14:03:01 Engine 1: words`."""

import re
from dataclasses import replace
from datetime import date

from analyzer.errors import InputError
from analyzer.sources.files import NotTrafficError
from analyzer.sources.text import MAX_LINE_CHARS, check_length, too_long
from analyzer.sources.times import Stamp, parse_date, split_stamp
from analyzer.sources.transcripts.entries import Entry, known_speaker, split_speaker

_AFTER_TIME = re.compile(r"[\])]?[ \t]*(?:[-\u2013\u2014|:,;](?![^\s\w])[ \t]*)?")
_BULLET = re.compile(r"(?:[-*\u2022]|\d{1,5}[.)])\s+")
_LABEL_FIRST = re.compile(r"(?P<label>[^\[(:]{1,60}?) ?[\[(](?P<time>[^\])]{4,40})[\])]:?\s*")
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')
_LOOKS_TIMED = re.compile(r"[\[(]?\d{1,2}:\d\d:\d\d")


def read_plain(text: str, source: str, warnings: list[str]) -> list[Entry]:
    entries: list[Entry] = []
    days: tuple[date, ...] = ()
    for number, raw in enumerate(text.split("\n"), 1):
        if len(raw) > MAX_LINE_CHARS and not any(entry.stamp for entry in entries):
            raise NotTrafficError(source, too_long(number))
        check_length(raw, source, number)
        line = _unquoted(raw.strip())
        if line.startswith("#") or not any(map(str.isalnum, line)):
            continue
        if heading := parse_date(re.sub(r"(?i)^date:", "", line).strip("-=[] ")):
            days = heading
            continue
        entry = _read_line(line, number, source)
        if entry.stamp and not entry.stamp.days and not entry.stamp.elapsed:
            entry, days = replace(entry, stamp=replace(entry.stamp, days=days)), ()
        if entries and _continues(entries[-1], entry, raw):
            entries[-1] = _join(entries[-1], entry, line)
            check_length(entries[-1].text, source, number)
        else:
            entries.append(entry)
    return _without_title(entries, warnings)


def _unquoted(line: str) -> str:
    """A spreadsheet that saves a column of lines puts quotes around those with a comma."""
    quoted = _QUOTED.fullmatch(line)
    if quoted and split_stamp(quoted[1].lstrip("[(")):
        return quoted[1].replace('""', '"')
    return line


def _read_line(line: str, number: int, source: str) -> Entry:
    stamp, rest = _split_time(line)
    if stamp is None and _LOOKS_TIMED.match(line):
        raise InputError(source, f"line {number}: {line.split()[0]!r} is not a time")
    label, tab, words = rest.partition("\t")
    speaker, text = split_speaker(rest)
    if stamp and tab and text == rest:
        speaker, text = split_speaker(f"{label}: {words}")
        text = text if speaker else rest
    return Entry(number, " ".join(text.split()), stamp, speaker and known_speaker(speaker))


def _split_time(line: str) -> tuple[Stamp | None, str]:
    bullet = _BULLET.match(line)
    if found := split_stamp(line[bullet.end() if bullet else 0 :].lstrip("[( ")):
        stamp, rest = found
        return stamp, _AFTER_TIME.sub("", rest, count=1)
    labelled = _LABEL_FIRST.match(line)
    if labelled and (found := split_stamp(labelled["time"])) and not found[1]:
        return found[0], f"{labelled['label']}: {line[labelled.end() :]}"
    return None, line


def _continues(last: Entry, entry: Entry, raw: str) -> bool:
    """Whether this is the rest of a timed line, wrapped by an editor or set under its time."""
    if last.stamp is None or entry.stamp is not None:
        return False
    return not last.text or (entry.speaker is None and (raw[0].isspace() or raw[0].islower()))


def _join(last: Entry, entry: Entry, line: str) -> Entry:
    if last.text or last.speaker:
        return replace(last, text=" ".join([*last.text.split(), *line.split()]))
    return replace(last, text=entry.text, speaker=entry.speaker)


def _without_title(entries: list[Entry], warnings: list[str]) -> list[Entry]:
    first = next((index for index, entry in enumerate(entries) if entry.stamp), 0)
    timed = sum(entry.stamp is not None for entry in entries)
    if first == 0 or first > max(timed, 3):
        return entries
    line_number = entries[first].line_number
    warnings.append(f"the text above line {line_number} has no times and was taken as a title")
    return entries[first:]
