"""Brings a roster or a list of talkgroups from a spreadsheet into a pack."""

from pathlib import Path
from typing import Any

from analyzer.errors import InputError
from analyzer.protocols.mistakes import FILE_SETTINGS, Problem
from analyzer.protocols.yamlfile import Document

Settings = dict[str, Any]

_LISTS_OF_NAMES = ("communities", "roster", "call_sign_digits")


def read_layers(document: Document) -> tuple[list[Settings], list[Problem]]:
    """The settings of the files that a pack names, and then its own, which override them."""
    layers: list[Settings] = []
    problems: list[Problem] = []
    for setting, read in (("roster_file", _roster), ("channels_file", _channels)):
        written = document.data.get(setting)
        try:
            if isinstance(written, str):
                layers.append(read(document.path.parent / written))
            elif written is not None:
                problems.append(((setting,), f"`{setting}`: name one CSV or XLSX file"))
        except InputError as error:
            problems.append(((setting,), f"`{setting}`: {error}"))
    own = {k: v for k, v in document.data.items() if k not in FILE_SETTINGS and v is not None}
    for setting in own.keys() & _LISTS_OF_NAMES:
        if isinstance(own[setting], str):  # typed on one line, without the brackets
            own[setting] = list(filter(None, map(str.strip, own[setting].split(","))))
    return [*layers, own], problems


def _roster(path: Path) -> Settings:
    from analyzer.sources.rosters import read_roster

    entries = read_roster(path)
    return {
        "roster": [entry.unit for entry in entries],
        "communities": list(dict.fromkeys(e.department for e in entries if e.department)),
        "radio_ids": {radio: entry.unit for entry in entries for radio in entry.radio_ids},
        "corrections": {alias: entry.unit for entry in entries for alias in entry.aliases},
    }


def _channels(path: Path) -> Settings:
    from analyzer.sources.rosters import read_talkgroups

    channels: Settings = {}
    for talkgroup in read_talkgroups(path):
        channels.setdefault(talkgroup.name, {"also": []})["also"].append(talkgroup.id)
    return {"channels": channels}
