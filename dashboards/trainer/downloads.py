"""Buttons that build a file only when they are pressed, so that their page stays quick."""

from collections.abc import Callable
from functools import partial

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.printing.blocks import Document
from analyzer.reports.printing.formats import render
from dashboards.widgets.session import store

_MEDIA_TYPES = {
    "html": "text/html",
    "pdf": "application/pdf",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "srt": "application/x-subrip",
}


def offer_file(
    label: str, name: str, make: Callable[[sa.Connection], bytes], *, disabled: bool = False
) -> None:
    opened = store()  # here, because the file is made on a thread that has no session

    def content() -> bytes:
        with opened.read() as db:
            return make(db)

    st.download_button(
        label,
        content,
        name,
        _MEDIA_TYPES[name.rpartition(".")[2]],
        key=f"download {name}",
        on_click="ignore",
        icon=":material/download:",
        disabled=disabled,
    )


def offer_document(
    stem: str,
    build: Callable[[sa.Connection], Document],
    *,
    disabled: bool = False,
    audio: bool = True,
) -> None:
    def make(file_format: str, db: sa.Connection) -> bytes:
        return render(build(db), file_format)

    offer_file("PDF", f"{stem}.pdf", partial(make, "pdf"), disabled=disabled)
    label = "Web page with audio" if audio else "Web page"
    offer_file(label, f"{stem}.html", partial(make, "html"), disabled=disabled)
