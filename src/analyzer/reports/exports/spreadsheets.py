"""CSV and XLSX, in which no text can become a formula."""

import csv
import io
from collections.abc import Iterable, Mapping
from datetime import datetime, time
from typing import IO, Any

from analyzer.errors import ConfigError
from analyzer.reports.exports.sheets import Row, Value
from analyzer.reports.printing.text import without_controls

_FORMULA_STARTS = ("=", "+", "-", "@", "\uff1d", "\uff0b", "\uff0d", "\uff20")  # and full-width
_MOST_XLSX_ROWS = 1_048_576
_WRAP_FROM_WIDTH = 40

Grid = tuple[Mapping[str, int], Iterable[Row]]
"""Headings with their widths in characters, and the rows."""


def write_csv(stream: IO[bytes], grid: Grid) -> None:
    columns, rows = grid
    # Without the byte-order mark, Excel reads the file in the computer's old code page.
    text = io.TextIOWrapper(stream, "utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows(map(_csv_value, row) for row in rows)
    text.detach()


def write_xlsx(stream: IO[bytes], grids: Mapping[str, Grid]) -> None:
    from openpyxl import Workbook  # slow to import

    book = Workbook(write_only=True)
    for title, grid in grids.items():
        _fill(book.create_sheet(title), grid)
    book.save(stream)


def _csv_value(value: Value) -> Value:
    if isinstance(value, datetime | time):
        return value.isoformat(timespec="milliseconds")
    if isinstance(value, str):
        text = " ".join(without_controls(value).split())
        return f"'{text}" if text.startswith(_FORMULA_STARTS) else text
    return value


def _fill(sheet: Any, grid: Grid) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    columns, rows = grid
    bold, wrapped = Font(bold=True), Alignment(wrap_text=True)

    def cell(value: Value, width: int) -> Any:
        if isinstance(value, datetime):
            return value.replace(tzinfo=None)  # Excel has no time zones: this is the wall clock
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, without_controls(value))
        made.data_type = "s"  # openpyxl takes "=..." for a formula and "#N/A" for an error
        if value.lstrip().startswith(_FORMULA_STARTS):
            made.quotePrefix = True  # so that it stays text when someone edits the cell
        if width >= _WRAP_FROM_WIDTH:
            made.alignment = wrapped
        return made

    for number, width in enumerate(columns.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "A2"
    headings = [cell(name, 0) for name in columns]
    for heading in headings:
        heading.font = bold
    sheet.append(headings)
    last = 1
    for last, row in enumerate(rows, 2):
        if last > _MOST_XLSX_ROWS:
            raise ConfigError("too many rows for Excel; choose fewer days, or CSV")
        sheet.append([cell(*each) for each in zip(row, columns.values(), strict=True)])
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{last}"
