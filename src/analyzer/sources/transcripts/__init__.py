"""Text transcripts, in every format that we read."""

import hashlib
import re
from dataclasses import replace
from datetime import datetime, tzinfo

from analyzer.sources.files import InputFile, NotTrafficError
from analyzer.sources.recorders import trunk_recorder
from analyzer.sources.recorders.names import from_any_name
from analyzer.sources.tables import is_workbook, read_delimited, read_tables, workbook_text
from analyzer.sources.text import MAX_TEXT_BYTES, clean_text, decode_text
from analyzer.sources.times import date_in_name, find_zone
from analyzer.sources.transcripts.assemble import assemble
from analyzer.sources.transcripts.entries import Entry, TranscriptInput
from analyzer.sources.transcripts.plain import read_plain
from analyzer.sources.transcripts.segments import read_json
from analyzer.sources.transcripts.subtitles import is_subtitles, read_subtitles
from analyzer.sources.transcripts.tabular import LAYOUT, has_header, read_rows
from analyzer.sources.transcripts.timing import Calendar

__all__ = ["TRANSCRIPT_SUFFIXES", "TranscriptInput", "parse_transcript", "read_transcripts"]

_TABLES = (".csv", ".tsv", ".xlsx")
TRANSCRIPT_SUFFIXES = frozenset({*_TABLES, ".txt", ".srt", ".vtt", ".json"})


def parse_transcript(text: str, source: str, zone: tzinfo | None = None) -> TranscriptInput:
    """A plain transcript that is already in memory. Its date is the one in `source`, or today."""
    zone = zone or find_zone(None)
    calendar = Calendar(zone, date_in_name(source) or datetime.now(zone).date())
    warnings: list[str] = []
    return assemble(read_plain(clean_text(text), source, warnings), source, calendar, warnings)[0]


def read_transcripts(
    file: InputFile, zone: tzinfo, start: datetime | None = None, sure: bool = True
) -> list[TranscriptInput]:
    """One transcript for each channel in the file. Its content decides its format.

    Unless the caller is `sure` that this is a transcript, it must look like one.
    """
    data = file.read(MAX_TEXT_BYTES)
    if not data:
        raise NotTrafficError(file.name, "is empty")
    warnings: list[str] = []
    entries = _read_entries(data, file, warnings)
    if not (sure or _looks_like_traffic(entries)):
        raise NotTrafficError(file.name, "does not look like a transcript")
    day = start.date() if start else date_in_name(file.name) or file.modified_at(zone).date()
    inputs = assemble(entries, file.name, Calendar(zone, day, start), warnings)
    return [_with_recorders_time(found, file, zone) for found in inputs]


def _read_entries(data: bytes, file: InputFile, warnings: list[str]) -> list[Entry]:
    source = file.name
    text = "" if is_workbook(data) else decode_text(data, source)
    if is_subtitles(text):
        return read_subtitles(text, source)
    if file.suffix == ".json" or re.match(r'\s*(\[\s*)?\{\s*"', text):
        return read_json(text, source)
    if file.suffix in _TABLES or is_workbook(data):
        return _read_table_file(data, text, source, warnings)
    if tables := read_delimited(text, source, replace(LAYOUT, guess=lambda _: ())):
        return read_rows(tables[0], source)
    entries = read_plain(text, source, warnings)
    if file.suffix in (".srt", ".vtt") and not any(entry.stamp for entry in entries):
        raise NotTrafficError(source, "holds no subtitles")
    return entries


def _read_table_file(data: bytes, text: str, source: str, warnings: list[str]) -> list[Entry]:
    if tables := read_tables(data, source, LAYOUT):
        return [entry for table in tables for entry in read_rows(table, source)]
    # Perhaps the lines of a plain transcript, pasted into a spreadsheet.
    text = workbook_text(data, source) if is_workbook(data) else text
    entries = [] if has_header(text, source) else read_plain(text, source, warnings)
    if not any(entry.stamp for entry in entries):
        raise NotTrafficError(source, "has no header with the columns Time and Text")
    return entries


def _looks_like_traffic(entries: list[Entry]) -> bool:
    """Most lines have times, or the same speakers take turns; a README has neither."""
    speakers = [entry.speaker for entry in entries if entry.speaker]
    timed = sum(entry.stamp is not None for entry in entries)
    turns = len(speakers) > 0.6 * len(entries) and len(set(speakers)) < len(speakers)
    return timed > len(entries) / 2 or turns


def _with_recorders_time(found: TranscriptInput, file: InputFile, zone: tzinfo) -> TranscriptInput:
    """Subtitles count from the start of their recording, whose name they usually keep."""
    facts = trunk_recorder.from_name(file.stem, zone) or from_any_name(file.stem, zone)
    recording = found.recording
    if facts is None or recording.started_at or not recording.continuous:
        return found
    identity = f"{recording.fingerprint} {facts.identity}".encode()
    named = replace(facts.apply(recording), fingerprint=hashlib.sha256(identity).hexdigest())
    return replace(found, recording=named)
