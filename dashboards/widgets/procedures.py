"""Choosing a procedure by its title."""

import streamlit as st

from analyzer.errors import ConfigError
from analyzer.protocols.load import DEFAULT_PACK, load_pack, pack_names
from analyzer.store.settings import load_setting, save_setting
from dashboards.widgets.session import store
from dashboards.widgets.text import safe


def pick_procedure(label: str, first: str | None = None) -> str:
    """The name of a pack. The department's usual one is offered unless `first` names another."""
    titles: dict[str, str] = {}
    for name in pack_names():
        try:
            title = load_pack(name).title
            titles[name] = f"{title} ({name})" if title in titles.values() else title
        except ConfigError as error:
            st.warning(safe(f"The procedure {name} cannot be used. {error}"))
    with store().read() as db:
        usual = load_setting(db, "procedure")
    offered = next(name for name in (first, usual, DEFAULT_PACK) if name in titles)
    return st.selectbox(
        label, titles, list(titles).index(offered), format_func=titles.__getitem__, width=460
    )


def make_usual(name: str) -> None:
    with store().write() as db:
        save_setting(db, "procedure", name)
