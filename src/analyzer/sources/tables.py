"""Tables in CSV, TSV and XLSX files, however a spreadsheet or a person saved them."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import Any, TypeAlias

from analyzer.errors import InputError
from analyzer.sources.files import NotTrafficError
from analyzer.sources.text import check_length, clean_text, decode_text

MAX_WORKBOOK_BYTES = 256 * 2**20  # once unpacked
_MAX_ROWS = 2**20  # as in Excel
_MAX_COLUMNS = 100
_HEADER_WITHIN_ROWS = 30

Row: TypeAlias = tuple[int, list[str]]  # its line number and its cells
Headings: TypeAlias = Mapping[str, str]  # each field's spellings between spaces, likeliest first


@dataclass(frozen=True, slots=True)
class Table:
    headings: dict[str, str]  # the spelling found for each field
    rows: list[tuple[int, dict[str, str]]]


@dataclass(frozen=True, slots=True)
class Layout:
    """What one kind of table looks like."""

    headings: Headings
    enough: Callable[[Collection[str]], bool]  # whether these fields make a header
    guess: Callable[[list[str]], Sequence[str]]  # the fields of a first row that is no header


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_table(data: bytes, source: str, layout: Layout) -> Table | None:
    """The first sheet that fits the layout, or the text under the delimiter that fits it."""
    if is_workbook(data):
        return _first_fit(_sheets(data, source), source, layout)
    return read_delimited(decode_text(data, source), source, layout)


def read_delimited(text: str, source: str, layout: Layout) -> Table | None:
    head = text[:4096]
    delimiters = sorted("\t;,|", key=lambda mark: -sum(mark in line for line in head.split("\n")))
    readings = [
        (delimiter, _split(text, delimiter)) for delimiter in delimiters if delimiter in head
    ]
    return _first_fit(readings or [(",", _split(text, ","))], source, layout)


def _first_fit(
    readings: Sequence[tuple[str, list[Row]]], source: str, layout: Layout
) -> Table | None:
    headers = [
        (_columns(cells, layout.headings), len(cells), delimiter, rows, index)
        for delimiter, rows in readings
        for index, (_, cells) in enumerate(rows[:_HEADER_WITHIN_ROWS])
    ]
    fitting = [header for header in headers if layout.enough(header[0].keys())]
    if fitting:
        columns, width, delimiter, rows, index = max(fitting, key=lambda header: len(header[0]))
        header = rows[index][1]
        body = [row for row in rows[index + 1 :] if row[1] != header]  # repeated on each page
        headings = {field: _plain(header[column]) for field, column in columns.items()}
        return Table(headings, [_record(row, columns, width, delimiter, source) for row in body])
    for delimiter, rows in readings:
        if fields := rows and layout.guess(rows[0][1]):
            columns = {field: column for column, field in enumerate(fields) if field}
            return Table(
                {}, [_record(row, columns, len(fields), delimiter, source) for row in rows]
            )
    return None


def _columns(cells: list[str], headings: Headings) -> dict[str, int]:
    plain = [_plain(cell) for cell in cells]
    bare = [_plain(re.sub(r"[(\[].*", "", cell)) for cell in cells]  # "Time (local)"
    columns: dict[str, int] = {}
    for written in (plain, bare):
        for field, spellings in headings.items():
            found = (written.index(word) for word in spellings.split() if word in written)
            column = next((index for index in found if index not in columns.values()), None)
            if column is not None:
                columns.setdefault(field, column)
    return columns


def _plain(heading: str) -> str:
    return re.sub(r"[\W_]+", "", heading[:80].lower())


def _record(
    row: Row, columns: dict[str, int], width: int, delimiter: str, source: str
) -> tuple[int, dict[str, str]]:
    number, cells = row
    if delimiter and any(cells[width:]):
        if max(columns.values()) < width - 1 or columns.get("text", width - 1) < width - 1:
            cause = f"line {number} has too many columns; put quotes around text with {delimiter!r}"
            raise InputError(source, cause)
        # The last column was typed without quotes, and its commas are only punctuation.
        cells = [*cells[: width - 1], f"{delimiter} ".join(filter(None, cells[width - 1 :]))]
    record = {field: cells[at] if at < len(cells) else "" for field, at in columns.items()}
    for cell in record.values():
        check_length(cell, source, number)
    return number, record


def _split(text: str, delimiter: str) -> list[Row]:
    """A stray quote would swallow every line after it, so then quotes count for nothing."""
    try:
        reader = csv.reader(
            io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True
        )
        return _tidy((reader.line_num, cells) for cells in reader)
    except csv.Error:
        return _tidy(
            (number, _split_line(line, delimiter))
            for number, line in enumerate(text.split("\n"), 1)
        )


def _split_line(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        return [re.sub(r'^\s*"([^"]*)"\s*$', r"\1", cell) for cell in line.split(delimiter)]


def _tidy(rows: Iterator[Row]) -> list[Row]:
    tidied = ((number, [_tidy_cell(cell) for cell in cells]) for number, cells in rows)
    return [
        (number, cells)
        for number, cells in tidied
        if any(cells)
        and not re.match(r"#\s+\w|```", cells[0])  # a comment, but "#" may head a column
    ]


def _tidy_cell(cell: str) -> str:
    """Without the marks that keep a spreadsheet from running a cell or making it a number."""
    cell = " ".join(cell.split())
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:] if cell.startswith(("'=", "'+", "'-", "'@")) else cell


def _sheets(data: bytes, source: str) -> list[tuple[str, list[Row]]]:
    import openpyxl

    if not data.startswith(b"PK"):
        raise NotTrafficError(source, "is an old or locked Office file; save it as XLSX or CSV")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
                limit = f"{MAX_WORKBOOK_BYTES // 2**20} MB"
                raise InputError(source, f"would expand to more than the limit of {limit}")
        with warnings.catch_warnings(action="ignore"):  # of styles and other things not needed
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [("", _tidy(_sheet_rows(sheet))) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets out whatever its XML and ZIP readers raise
        raise NotTrafficError(source, "is not an XLSX workbook, or is damaged") from error


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # other programs often state them wrongly
    for number, values in enumerate(islice(sheet.iter_rows(values_only=True), _MAX_ROWS), 1):
        yield number, [_cell_text(value) for value in values[:_MAX_COLUMNS]]


def _cell_text(value: object) -> str:
    if isinstance(value, datetime) and value.year < 1905:  # a time of day, counted from day zero
        value = value.time()
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 3), 60)
        return f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else clean_text(str(value))
