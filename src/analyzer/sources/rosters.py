"""Rosters and talkgroup lists, from CSV or XLSX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.errors import InputError
from analyzer.sources.files import InputFile
from analyzer.sources.tables import Layout, read_tables
from analyzer.sources.text import MAX_TEXT_BYTES

_TOTAL = re.compile(r"(?:grand |sub ?)?totals?(?: units)?\W*\d*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class RosterEntry:
    unit: str
    aliases: tuple[str, ...] = ()
    radio_ids: tuple[str, ...] = ()
    department: str | None = None


@dataclass(frozen=True, slots=True)
class Talkgroup:
    id: str
    name: str


def _guess_roster(cells: list[str]) -> Sequence[str]:
    """A bare list of units, or trunk-recorder's unit tags: an ID and a name on each line."""
    if len(cells) == 2 and cells[0].isdecimal() != cells[1].isdecimal():
        return ("radio_ids", "unit") if cells[0].isdecimal() else ("unit", "radio_ids")
    return ("unit",) if len(cells) == 1 else ()


def _guess_talkgroups(cells: list[str]) -> Sequence[str]:
    """trunk-recorder's older list has no header: decimal, hex, mode, alpha tag, description."""
    if not cells[0].isdecimal() or len(cells) < 2:
        return ()
    if len(cells) < 4:
        return ("id", "name", "description")[: len(cells)]
    mode_first = len(cells[2]) <= 2  # RadioReference puts the alpha tag before the mode
    named = ("", "name") if mode_first else ("name", "")
    return ("id", "", *named, "description", *[""] * len(cells))[: len(cells)]


_ROSTER = Layout(
    {
        "unit": "unit unitname callsign apparatus designator unitid unitnumber radioname name "
        "alphatag tag units",
        "aliases": "aliases alias alsocalled othernames nickname nicknames aka",
        "radio_ids": "radioids radioid radios radio rid uid mdcid mdc decimal dec src",
        "department": "department dept agency community",
        # Not read, but they help to tell the header from a title.
        "station": "station stationnumber house quarters",
        "unit_type": "unittype type apparatustype kind",
    },
    lambda fields: "unit" in fields,
    _guess_roster,
)
_TALKGROUPS = Layout(
    {
        "id": "decimal dec talkgroup talkgroupid tgid tgnumber tg id",
        "name": "alphatag name channel channelname talkgroupname label alias",
        "description": "description",
    },
    lambda fields: "id" in fields and len(fields) > 1,
    _guess_talkgroups,
)


def read_roster(path: Path | str) -> tuple[RosterEntry, ...]:
    """A unit may have a row for each of its radios."""
    source, rows = _read(path, _ROSTER, "no column is headed Unit")
    units: dict[str, RosterEntry] = {}
    owners: dict[str, str] = {}
    for number, row in rows:
        if not row["unit"] or _TOTAL.fullmatch(row["unit"]):
            continue
        first_seen = RosterEntry(row["unit"], department=row.get("department") or None)
        known = units.get(row["unit"].lower(), first_seen)
        radio_ids = _radio_ids(row.get("radio_ids", ""), source, number)
        for radio_id in radio_ids:
            if (owner := owners.setdefault(radio_id, known.unit)) != known.unit:
                cause = f"line {number}: radio {radio_id} is given to both {owner} and {known.unit}"
                raise InputError(source, cause)
        aliases = filter(None, re.split(r" ?[;,|] ?", row.get("aliases", "")))
        units[known.unit.lower()] = replace(
            known,
            aliases=tuple(dict.fromkeys([*known.aliases, *aliases])),
            radio_ids=tuple(dict.fromkeys([*known.radio_ids, *radio_ids])),
        )
    if not units:
        raise InputError(source, "lists no units")
    return tuple(units.values())


def read_talkgroups(path: Path | str) -> tuple[Talkgroup, ...]:
    source, rows = _read(path, _TALKGROUPS, "the columns Decimal and Alpha Tag were not found")
    talkgroups = []
    for number, row in rows:
        name = row.get("name") or row.get("description")
        if not (name and row["id"]):
            continue  # a category's heading, or a talkgroup that nobody has named
        digits = _whole_number(row["id"])
        if not digits.isdecimal():
            raise InputError(source, f"line {number}: {row['id']!r} is not a decimal talkgroup ID")
        talkgroups.append(Talkgroup(digits.lstrip("0") or "0", name))
    if not talkgroups:
        raise InputError(source, "lists no talkgroups")
    return tuple(talkgroups)


def _read(
    path: Path | str, layout: Layout, otherwise: str
) -> tuple[str, list[tuple[int, dict[str, str]]]]:
    file = InputFile(Path(path))
    tables = read_tables(file.read(MAX_TEXT_BYTES), file.name, layout)
    if not tables:
        raise InputError(file.name, otherwise)
    return file.name, [row for table in tables for row in table.rows]


def _radio_ids(cell: str, source: str, line_number: int) -> list[str]:
    ids = [part.upper() for part in re.split(r"[;,|/ ]+", _whole_number(cell)) if part.strip("-")]
    ids = [_whole_number(radio_id).removeprefix("0X") for radio_id in ids]
    if not all(re.fullmatch(r"[0-9A-F]+", radio_id) for radio_id in ids):
        cause = f"line {line_number}: {cell!r} is not a radio ID, or a list of them"
        raise InputError(source, cause)
    return ids


def _whole_number(cell: str) -> str:
    """Undo a spreadsheet's 1,234,567 or 1234567.0 or 1.234567E+06."""
    if re.fullmatch(r"\d{1,3}(?:([,. '])\d{3})(?:\1\d{3})?", cell) and cell.find(cell[-4]) < 3:
        return re.sub(r"\D", "", cell)
    scientific = re.fullmatch(r"(\d)[.,](\d+)E\+(\d\d?)", cell, re.IGNORECASE)
    if scientific and len(scientific[2]) == int(scientific[3]):  # with fewer, digits were lost
        return scientific[1] + scientific[2]
    return re.sub(r"^(\d+)[.,]00?$", r"\1", cell)
