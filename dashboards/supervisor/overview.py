"""The first screen: what needs attention."""

import streamlit as st

from analyzer.reports.scores import score
from dashboards.widgets.picker import pick_traffic
from dashboards.widgets.session import store
from dashboards.widgets.text import show


def page() -> None:
    st.title("Overview")
    with store().read() as db:
        if selection := pick_traffic(db):
            result = score(db, selection)
            show("parts.html", "tiles", [("Checks", result.checks, "", None, None)])
