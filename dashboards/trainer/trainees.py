"""The class table, and each trainee's history."""

import io
from collections.abc import Sequence
from datetime import datetime, tzinfo

import streamlit as st

from analyzer.reports.drills.history import Attempt, class_table, list_attempts, weak_steps
from analyzer.reports.drills.scorecard import RESULT_TITLES
from analyzer.reports.exports.spreadsheets import write_xlsx
from analyzer.reports.shifts import load_plan
from dashboards.trainer.downloads import offer_file
from dashboards.widgets.session import store
from dashboards.widgets.text import link, show, show_empty

_MOST_ATTEMPTS = 100
_MOST_WEAK_STEPS = 5
_COLUMNS = {"Graded": 20, "Trainee": 24, "Class": 20, "Drill": 32, "Score": 9, "Result": 14}


def page() -> None:
    st.title("Trainees")
    with store().read() as db:
        listed, zone = list_attempts(db), load_plan(db).zone
        if not listed:
            advice = "Each trainee's results appear here, with the steps that most need work."
            show_empty("No drill has been graded yet", advice, ("Grade a drill", link("drills")))
            return
        with st.container(horizontal=True, vertical_alignment="bottom"):
            if class_name := _pick("Class", "All classes", {each.class_name for each in listed}):
                listed = [each for each in listed if each.class_name == class_name]
            if trainee := _pick("Trainee", "Everyone", {each.trainee for each in listed}):
                listed = [each for each in listed if each.trainee == trainee]
            offer_file("Excel", "drill-attempts.xlsx", lambda _: _workbook(listed, zone))
        weak = weak_steps(db, listed[:_MOST_ATTEMPTS])[:_MOST_WEAK_STEPS]
    st.header("Latest result in each drill")
    show("drills.html", "class_table", class_table(listed), sorted({e.drill_title for e in listed}))
    if weak:
        st.header("What to work on")
        show("drills.html", "weak_steps", weak)
    st.header("History")
    show("drills.html", "history", listed[:_MOST_ATTEMPTS], len(listed), zone)


def _pick(label: str, everyone: str, names: set[str]) -> str:
    choices = ["", *sorted(names - {""}, key=str.casefold)]
    asked = st.query_params.get(label.lower(), "")
    return st.selectbox(
        label,
        choices,
        index=choices.index(asked) if asked in choices else 0,
        format_func=lambda name: name or everyone,
        width=260,
    )


def _workbook(listed: Sequence[Attempt], zone: tzinfo) -> bytes:
    rows = (
        (
            datetime.fromtimestamp(each.graded_at_s, zone),
            each.trainee,
            each.class_name,
            each.drill_title,
            each.score,
            RESULT_TITLES[each.result],
        )
        for each in listed
    )
    stream = io.BytesIO()
    write_xlsx(stream, {"Attempts": (_COLUMNS, rows)})
    return stream.getvalue()
