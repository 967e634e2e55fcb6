"""Brings a roster or a list of talkgroups from a spreadsheet into a pack."""

from typing import Any

from analyzer.protocols.mistakes import FILE_SETTINGS, Problem
from analyzer.protocols.yamlfile import Document


def read_tables(document: Document) -> tuple[dict[str, Any], list[Problem]]:
    settings = {k: v for k, v in document.data.items() if k not in FILE_SETTINGS and v is not None}
    return settings, []
