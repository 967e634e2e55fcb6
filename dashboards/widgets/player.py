"""Play buttons, and the one script that makes them and the pages' links work."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import parse_qsl

import sqlalchemy as sa
import streamlit as st
from streamlit import runtime

from analyzer.audio.clips import CLIP_TYPE
from analyzer.store.tables import clips
from dashboards.widgets.session import go

_SCRIPT = (Path(__file__).parents[1] / "assets" / "controls.js").read_text(encoding="utf-8")


def audio_url(audio: bytes) -> str:
    """An address for the `play` macro. It lasts while a page shows it, and cannot be guessed."""
    place = hashlib.sha256(audio).hexdigest()
    return runtime.get_instance().media_file_mgr.add(audio, CLIP_TYPE, place)


def clip_urls(db: sa.Connection, transmission_ids: Iterable[int]) -> dict[int, str]:
    """For those of the transmissions that have audio."""
    query = clips.select().where(clips.c.transmission_id.in_(set(transmission_ids)))
    return {row.transmission_id: audio_url(row.audio) for row in db.execute(query)}


def mount_controls() -> int | None:
    """Follow a link that was clicked. Returns the transmission whose Correct button was."""
    controls = st.components.v2.component("controls", js=_SCRIPT)
    clicked = controls(key="controls", on_go_change=lambda: None, on_correct_change=lambda: None)
    if clicked.get("go"):
        url_path, _, query = clicked["go"].removeprefix("./").partition("?")
        go(url_path, **dict(parse_qsl(query)))
    return int(clicked["correct"]) if clicked.get("correct") else None
