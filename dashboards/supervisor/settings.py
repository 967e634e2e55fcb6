"""The department's shifts and procedure, and the record of corrections."""

from datetime import time
from zoneinfo import available_timezones

import streamlit as st

from analyzer.reports.corrections import count_pairs, load_corrections, pairs_zip
from analyzer.reports.shifts import load_plan, save_plan
from analyzer.reports.wording import counted
from analyzer.store.database import Store
from dashboards.supervisor.procedure_form import show_procedure_form
from dashboards.widgets.picker import pick_view
from dashboards.widgets.session import leave_word, store
from dashboards.widgets.text import show, show_empty

_LISTED = 50
_PATTERNS = {1: "One, of 24 hours", 2: "Two", 3: "Three", 4: "Four"}


def page() -> None:
    st.title("Settings")
    views = {
        "Roster and time limits": show_procedure_form,
        "Shifts": _show_shifts,
        "Corrections": _show_corrections,
    }
    views[pick_view(views)]()


def _show_shifts() -> None:
    with store().read() as db:
        plan = load_plan(db)
    count = st.selectbox(
        "Shifts in a day",
        _PATTERNS,
        len(plan.changes) - 1,
        format_func=_PATTERNS.__getitem__,
        width=260,
    )
    first = plan.changes[0]
    even = [time((first.hour + 24 // count * turn) % 24, first.minute) for turn in range(count)]
    offered = plan.changes if count == len(plan.changes) else even
    zones = sorted(name for name in available_timezones() if "/" in name or name == "UTC")
    with st.form(f"shifts {count}"):
        with st.container(horizontal=True):
            changes = [
                st.time_input(
                    f"Shift {turn} begins" if count > 1 else "Shift change", at, width=160
                )
                for turn, at in enumerate(offered, 1)
            ]
        zone_name = st.selectbox(
            "Time zone",
            zones,
            zones.index(plan.zone_name) if plan.zone_name in zones else None,
            placeholder="This computer's",
            width=340,
        )
        st.caption("Shifts change at these hours on the wall clock, in summer and winter alike.")
        if st.form_submit_button("Save", type="primary"):
            with store().write() as db:
                save_plan(db, changes, zone_name)
            leave_word("Shifts saved.")
            st.rerun()


def _show_corrections() -> None:
    opened = store()
    with opened.read() as db:
        latest, pairs = load_corrections(db, limit=_LISTED), count_pairs(db)
        zone = load_plan(db).zone
    if not latest:
        show_empty("No corrections yet", "Press Correct beside any line of a transcript.")
        return
    st.download_button(
        f"Download {counted(pairs, 'corrected clip')} with the words",
        lambda: _packed(opened),
        "corrections.zip",
        "application/zip",
        icon=":material/download:",
        disabled=not pairs,
    )
    st.caption("For teaching a speech model your department's voices. It may hold patient details.")
    st.header("Latest changes")
    show("review.html", "corrections", latest, zone, linked=True)


def _packed(opened: Store) -> bytes:
    with opened.read() as db:
        return pairs_zip(db)
