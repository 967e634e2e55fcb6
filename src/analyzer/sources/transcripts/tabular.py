"""Transcripts as tables: a radio log, Whisper's TSV, or our own export."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, date, timedelta

from analyzer.errors import InputError
from analyzer.sources.tables import Layout, Table, read_delimited
from analyzer.sources.times import Stamp, from_epoch, parse_date, parse_stamp
from analyzer.sources.transcripts.entries import Entry, known_speaker, split_speaker

_NUMBER = re.compile(r"\d{1,13}(?:[.,]\d+)?(?:[eE][-+]?0?\d)?", re.ASCII)
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)


def _enough(fields: Collection[str]) -> bool:
    return "text" in fields and any(f in fields for f in ("time", "date", "start", "speaker"))


def _guess(cells: list[str]) -> Sequence[str]:
    """With no header: perhaps a date, then the time, perhaps the speaker, and the words."""
    lead = ("date", "time") if parse_date(cells[0]) else ("time",)
    if len(cells) <= len(lead) or ":" not in cells[len(lead) - 1]:
        return ()
    if parse_stamp(cells[len(lead) - 1]) is None:
        return ()
    return (*lead, "text") if len(cells) == len(lead) + 1 else (*lead, "speaker", "text")


LAYOUT = Layout(
    {
        "text": "text transcript transcription message transmission words traffic speech content "
        "utterance dialogue remarks narrative comments radiotraffic",
        "time": "time timestamp datetime dateandtime localtime calltime clock timeofday timecode "
        "timereceived",
        "date": "date calldate",
        "start": "starts startms start starttime startseconds begin offset seconds elapsed",
        "end": "ends endms end endtime endseconds stop",
        "speaker": "sender speaker from unit callsign caller who unitid speakername name",
        "channel": "channel talkgroup channelname alphatag tg",
        "confidence": "confidence",
        "source": "source",
    },
    _enough,
    _guess,
)


def has_header(text: str, source: str) -> bool:
    """Whether it is headed like a log, though perhaps with no column for the words."""
    like_a_log = Layout(LAYOUT.headings, lambda fields: len(fields) > 1, lambda _: ())
    return bool(read_delimited(text, source, like_a_log))


def read_rows(table: Table, source: str) -> list[Entry]:
    rows = list(_spoken_rows(table))
    if not rows:
        return []
    fields = table.rows[0][1].keys()
    column = next((field for field in ("time", "start", "date") if field in fields), "")
    read_time = _time_reader(table, column)
    read_offset = _time_reader(table, "start")
    exported = {"source", "confidence"} <= fields  # elsewhere "Source" is the sending radio
    entries = []
    for number, row in rows:
        written = row.get(column, "")
        stamp = read_time(written) if written else None
        if written and stamp is None and not parse_date(written):
            raise InputError(source, f"line {number}: {written!r} is not a time")
        if stamp and row.get("date") and not stamp.days:
            stamp = _dated(stamp, row["date"], source, number)
        speaker, text = known_speaker(row.get("speaker", "")), row["text"]
        if "speaker" not in row:
            speaker, text = split_speaker(text)
        start, end = (read_offset(row.get(edge, "")) for edge in ("start", "end"))
        entry = Entry(
            number,
            text,
            stamp,
            speaker,
            duration_s=_duration_s(start or stamp, end),
            confidence=_confidence(row.get("confidence", ""), source, number),
            channel=row.get("channel") or None,
            source=row["source"] if exported else table.sheet or None,
        )
        entries.append(entry)
    return entries


def _spoken_rows(table: Table) -> Iterator[tuple[int, dict[str, str]]]:
    """A row that holds only a date gives it to the next."""
    heading = ""
    for number, row in table.rows:
        filled = [cell for cell in row.values() if cell]
        if len(filled) == 1 and parse_date(filled[0]):
            heading = filled[0]
        elif row["text"] not in ("", "[tones]"):
            yield number, row | {"date": heading} if heading and not row.get("date") else row
            heading = ""


def _time_reader(table: Table, field: str) -> Callable[[str], Stamp | None]:
    """How to read a column of times. What bare numbers mean shows only from all of them."""
    cells = [row[field] for _, row in table.rows if row.get(field) and row["text"]]
    numbers = [_number(cell) for cell in cells if _NUMBER.fullmatch(cell)]
    from_number = _number_reader(table, field, numbers) if numbers else _offset

    def read(cell: str) -> Stamp | None:
        return from_number(_number(cell)) if _NUMBER.fullmatch(cell) else parse_stamp(cell)

    return read


def _number_reader(
    table: Table, field: str, numbers: list[float]
) -> Callable[[float], Stamp | None]:
    whole = all(number.is_integer() for number in numbers)
    if min(numbers) > 1e9:
        return _unix_time
    if field == "start":
        whispers = whole and table.headings.get(field) == "start" and _lasts(table) > 100
        in_ms = whispers or table.headings.get(field, "").endswith("ms")
        return (lambda number: _offset(number / 1000)) if in_ms else _offset
    if not whole and (max(numbers) < 1 or 36_000 < min(numbers) <= max(numbers) < 70_000):
        return _spreadsheet_time
    cells = [row[field] for _, row in table.rows if _NUMBER.fullmatch(row[field])]
    digits = 6 if max(numbers) > 2359 or any(len(cell) > 4 for cell in cells) else 4

    def military(number: float) -> Stamp | None:
        return parse_stamp(f"{number:0{digits}.0f}")

    # A spreadsheet makes 0005 into 5, but an offset has no date beside it.
    clock = "date" in table.headings or all(len(cell) >= 3 for cell in cells)
    return military if whole and clock and all(map(military, numbers)) else _offset


def _lasts(table: Table) -> float:
    """The usual length of a line, in the table's own unit."""
    lengths = sorted(
        _number(row["end"]) - _number(row["start"])
        for _, row in table.rows
        if _NUMBER.fullmatch(row["start"]) and _NUMBER.fullmatch(row.get("end", ""))
    )
    return lengths[len(lengths) // 2] if lengths else 0


def _offset(seconds: float) -> Stamp | None:
    return Stamp(seconds, elapsed=True)


def _unix_time(number: float) -> Stamp | None:
    seconds = number / 1000 if number > 1e11 else number
    moment = from_epoch(seconds, UTC)
    return Stamp(seconds % 86_400, (moment.date(),), UTC) if moment else None


def _spreadsheet_time(days: float) -> Stamp | None:
    whole, part = divmod(days, 1)
    day = (_SPREADSHEET_DAY_ZERO + timedelta(whole),) if 1 < whole < 70_000 else ()
    return Stamp(round(part * 86_400, 1), day)


def _dated(stamp: Stamp, written: str, source: str, line_number: int) -> Stamp:
    midnight = _spreadsheet_time(int(written)) if re.fullmatch(r"[3-6][0-9]{4}", written) else None
    with_time = midnight or parse_stamp(written)
    days = with_time.days if with_time else parse_date(written)
    if not days:
        raise InputError(source, f"line {line_number}: {written!r} is not a date")
    return stamp if stamp.elapsed else replace(stamp, days=days)


def _duration_s(start: Stamp | None, end: Stamp | None) -> float | None:
    if start and end and not end.short and 0 < end.seconds - start.seconds < 3600:
        return end.seconds - start.seconds
    return None


def _confidence(written: str, source: str, line_number: int) -> float:
    digits = written.rstrip("% ")
    if digits.lower() in ("", "-", "n/a", "nan"):
        return 1.0
    digits = f"0{digits}" if digits[0] in ".," else digits
    if not _NUMBER.fullmatch(digits) or _number(digits) > 100:
        raise InputError(source, f"line {line_number}: {written!r} is not a confidence from 0 to 1")
    value = _number(digits)
    return value / 100 if value > 1 or written.endswith("%") else value


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))
