"""Text transcripts, in every format that we read."""

from datetime import datetime, tzinfo

from analyzer.sources.files import InputFile
from analyzer.sources.text import MAX_TEXT_BYTES, clean_text, decode_text
from analyzer.sources.times import date_in_name, find_zone
from analyzer.sources.transcripts.assemble import assemble
from analyzer.sources.transcripts.entries import TranscriptInput
from analyzer.sources.transcripts.plain import read_plain
from analyzer.sources.transcripts.timing import Calendar

__all__ = ["TRANSCRIPT_SUFFIXES", "TranscriptInput", "parse_transcript", "read_transcripts"]

TRANSCRIPT_SUFFIXES = frozenset({".txt", ".log"})


def parse_transcript(text: str, source: str, zone: tzinfo | None = None) -> TranscriptInput:
    """A plain transcript that is already in memory. Its date is the one in `source`, or today."""
    zone = zone or find_zone(None)
    calendar = Calendar(zone, date_in_name(source) or datetime.now(zone).date())
    warnings: list[str] = []
    return assemble(read_plain(clean_text(text), source, warnings), source, calendar, warnings)[0]


def read_transcripts(
    file: InputFile, zone: tzinfo, start: datetime | None = None
) -> list[TranscriptInput]:
    """One transcript for each channel in the file."""
    data = file.read(MAX_TEXT_BYTES)
    day = start.date() if start else date_in_name(file.name) or file.modified_at(zone).date()
    warnings: list[str] = []
    entries = read_plain(decode_text(data, file.name), file.name, warnings)
    return assemble(entries, file.name, Calendar(zone, day, start), warnings)
