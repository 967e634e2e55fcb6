"""The store, and the way from one page to another."""

import os
from collections.abc import Iterable
from typing import NoReturn

import streamlit as st
from streamlit.navigation.page import Page

from analyzer.store.database import DATABASE_VARIABLE, Store, default_url
from dashboards.widgets.text import safe

_LARGEST_ID = 2**31 - 1


def store() -> Store:
    return _open_store(os.environ.get(DATABASE_VARIABLE) or str(default_url()))


@st.cache_resource(show_spinner=False)
def _open_store(place: str) -> Store:
    """One for each place, shared by every browser."""
    return Store()


def remember_pages(pages: Iterable[Page]) -> None:
    st.session_state["pages"] = {page.url_path: page for page in pages}


def go(url_path: str, **query: object) -> NoReturn:
    """Open the page at that path, such as "review"; "" is the overview."""
    page = st.session_state["pages"][url_path]
    st.switch_page(page, query_params={name: str(value) for name, value in query.items()})


def leave_word(text: str) -> None:
    """Say this once the page has been drawn again."""
    st.session_state["word"] = text


def pass_word_on() -> None:
    if text := st.session_state.pop("word", None):
        st.toast(safe(text), icon=":material/check:", duration="long")


def asked_id(name: str) -> int | None:
    """The number that the page's address gives for this name, if it is one."""
    written = st.query_params.get(name, "")
    is_number = written.isascii() and written.isdigit() and len(written) <= 10
    return int(written) if is_number and int(written) <= _LARGEST_ID else None
