"""Tables in CSV, TSV and XLSX files, however a spreadsheet or a person saved them."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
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
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,2})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')

Row: TypeAlias = tuple[int, list[str]]  # its line number and its cells
Headings: TypeAlias = Mapping[str, str]  # each field's spellings between spaces, likeliest first


@dataclass(frozen=True, slots=True)
class Table:
    headings: dict[str, str]  # the spelling found for each field
    rows: list[tuple[int, dict[str, str]]]
    sheet: str = ""


@dataclass(frozen=True, slots=True)
class Layout:
    """What one kind of table looks like."""

    headings: Headings
    enough: Callable[[Collection[str]], bool]  # whether these fields make a header
    guess: Callable[[list[str]], Sequence[str]]  # the fields of a first row that is no header


@dataclass(frozen=True, slots=True)
class _Grid:
    """A sheet, or a text as one delimiter divides it."""

    rows: list[Row]
    delimiter: str = ""
    sheet: str = ""


@dataclass(frozen=True, slots=True)
class _Header:
    grid: _Grid
    index: int  # among its rows
    columns: dict[str, int]  # by field

    @property
    def cells(self) -> list[str]:
        return self.grid.rows[self.index][1]

    @property
    def headings(self) -> dict[str, str]:
        return {field: _plain(self.cells[column]) for field, column in self.columns.items()}


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_tables(data: bytes, source: str, layout: Layout) -> list[Table]:
    """Each sheet that fits the layout, or the text under the delimiter that fits it."""
    if not is_workbook(data):
        return read_delimited(decode_text(data, source), source, layout)
    sheets = _sheets(data, source)
    best = _best_header(sheets, layout)
    if best is None:
        return _first_guess(sheets, source, layout)
    # Another sheet goes with the best only if it is headed alike: "Name" may be a list of people.
    alike = replace(layout, headings=best.headings)
    return [
        _table(header, source)
        for sheet in sheets
        if _best_header([sheet], alike) and (header := _best_header([sheet], layout))
    ]


def read_delimited(text: str, source: str, layout: Layout) -> list[Table]:
    """One table at most."""
    head = text[:4096]
    delimiters = sorted("\t;,|", key=lambda mark: -sum(mark in line for line in head.split("\n")))
    grids = [_Grid(_split(text, mark), mark) for mark in delimiters if mark in head]
    grids = grids or [_Grid(_split(text, ","), ",")]
    if header := _best_header(grids, layout):
        return [_table(header, source)]
    # Under the wrong delimiter, any table looks like a list of one column.
    divided = [grid for grid in grids if grid.rows and len(grid.rows[0][1]) > 1]
    return _first_guess(divided or grids, source, layout)


def workbook_text(data: bytes, source: str) -> str:
    """As a spreadsheet would save it as text, for a workbook that holds lines and no table."""
    return "\n".join(
        "\t".join(filter(None, cells)) for sheet in _sheets(data, source) for _, cells in sheet.rows
    )


def _best_header(grids: Sequence[_Grid], layout: Layout) -> _Header | None:
    headers = (
        _Header(grid, index, _columns(cells, layout.headings))
        for grid in grids
        for index, (_, cells) in enumerate(grid.rows[:_HEADER_WITHIN_ROWS])
    )
    fitting = (header for header in headers if layout.enough(header.columns.keys()))
    return max(fitting, key=lambda header: len(header.columns), default=None)


def _table(header: _Header, source: str) -> Table:
    grid, width = header.grid, len(header.cells)
    body = (row for row in grid.rows[header.index + 1 :] if row[1] != header.cells)  # on each page
    rows = [_record(row, header.columns, width, grid.delimiter, source) for row in body]
    return Table(header.headings, rows, grid.sheet)


def _first_guess(grids: Sequence[_Grid], source: str, layout: Layout) -> list[Table]:
    for grid in grids:
        if fields := grid.rows and layout.guess(grid.rows[0][1]):
            columns = {field: column for column, field in enumerate(fields) if field}
            if grid.sheet and "text" in columns and any(grid.rows[0][1][len(fields) :]):
                raise InputError(source, "has columns that cannot be told apart; give it a header")
            rows = [_record(row, columns, len(fields), grid.delimiter, source) for row in grid.rows]
            return [Table({}, rows, grid.sheet)]
    return []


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


def _sheets(data: bytes, source: str) -> list[_Grid]:
    import openpyxl

    if not data.startswith(b"PK"):
        raise NotTrafficError(source, "is an old or locked Office file; save it as XLSX or CSV")
    try:
        # The warnings are of styles and other things not needed.
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
                limit = f"{MAX_WORKBOOK_BYTES // 2**20} MB"
                raise InputError(source, f"would expand to more than the limit of {limit}")
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [
                _Grid(_tidy(_sheet_rows(sheet, archive)), sheet=sheet.title)
                for sheet in book.worksheets
            ]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets out whatever its XML and ZIP readers raise
        raise NotTrafficError(source, "is not an XLSX workbook, or is damaged") from error


def _sheet_rows(sheet: Any, archive: zipfile.ZipFile) -> Iterator[Row]:
    """A cell that is merged over several rows counts for each of them that holds anything else."""
    sheet.reset_dimensions()  # other programs often state them wrongly
    last_rows = _merges(archive.read(sheet._worksheet_path))
    above: dict[int, tuple[int, str]] = {}  # by column: a merged cell's last row, and its text
    for number, row in enumerate(islice(sheet.iter_rows(), _MAX_ROWS), 1):
        cells = [_cell_text(cell) for cell in row[:_MAX_COLUMNS]]
        if not any(cells):
            continue
        above = {column: merged for column, merged in above.items() if merged[0] >= number}
        cells += [""] * (max(above, default=0) + 1 - len(cells))
        for column, text in enumerate(cells):
            if column in above:
                cells[column] = above[column][1]
            elif last_row := last_rows.get((number, column)):
                above[column] = last_row, text
        yield number, cells


def _merges(sheet_xml: bytes) -> dict[tuple[int, int], int]:
    """Each merged cell's last row, by its first row and column. Read-only openpyxl omits them."""
    from openpyxl.utils import column_index_from_string

    return {
        (int(first_row), column_index_from_string(letters.decode()) - 1): int(last_row)
        for letters, first_row, last_row in _MERGE.findall(sheet_xml)
    }


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime):
        if value.year < 1905:  # a time of day, counted from day zero
            value = value.time()
        elif value.time() == time() and "h" not in cell.number_format.lower():
            value = value.date()  # only its format tells a date from its midnight
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 3), 60)
        return f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else clean_text(str(value))
