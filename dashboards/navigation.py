"""The pages, as the sidebar lists them."""

from collections.abc import Callable

import streamlit as st
from streamlit.navigation.page import Page

from dashboards.supervisor import overview


def sections() -> dict[str, list[Page]]:
    return {
        "": [
            st.Page(overview.page, title="Overview", icon=":material/dashboard:", default=True),
        ],
    }


def _page(show: Callable[[], None], title: str, icon: str, url_path: str) -> Page:
    return st.Page(show, title=title, icon=f":material/{icon}:", url_path=url_path)
