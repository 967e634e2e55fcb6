"""Uploading recordings and transcripts."""

from datetime import date

import streamlit as st

from analyzer.errors import ConfigError
from analyzer.pipeline.jobs import order_upload
from analyzer.reports.shifts import load_plan
from analyzer.sources.times import find_zone, parse_start
from dashboards.widgets.procedures import make_usual, pick_procedure
from dashboards.widgets.progress import show_jobs
from dashboards.widgets.session import store
from dashboards.widgets.text import safe


def page() -> None:
    st.title("Add recordings")
    show_jobs("upload")
    with store().read() as db:
        zone_name = load_plan(db).zone_name
    # A new key empties the form, and lets go of the files that it held in memory.
    batch = st.session_state.get("uploads_sent", 0)
    with st.container(border=True, key="card-upload"):
        files = st.file_uploader(
            "Recordings, transcripts or ZIP files", accept_multiple_files=True, key=f"files {batch}"
        )
        st.caption(
            f"Any common audio or video format, up to {st.get_option('server.maxUploadSize'):,} MB "
            "a file. Once the work has started you may close this tab."
        )
        procedure = pick_procedure("Check against")
        with st.container(horizontal=True):
            day = st.date_input(
                "Day it began",
                None,
                min_value=date(1980, 1, 1),
                format="MM/DD/YYYY",
                key=f"day {batch}",
            )
            hour = st.text_input("Time it began", placeholder="14:05", key=f"hour {batch}").strip()
            channel = st.text_input(
                "Channel", placeholder="Fireground", max_chars=80, key=f"channel {batch}"
            )
        st.caption(
            "All three are optional: without them, what the file or its name says is used. "
            "Several files with no time of their own are taken to follow one another. "
            + safe(f"Times are in {zone_name or find_zone(None)}; Settings > Shifts changes that.")
        )
        pressed = st.button("Transcribe and check", type="primary", disabled=not files)
    if not (pressed and files):
        return
    start = f"{day} {hour}" if day else None
    if problem := _start_problem(bool(day), hour, start, zone_name):
        st.error(safe(problem))
        return
    named = [(file.name, file) for file in files]
    order_upload(named, procedure, start=start, timezone=zone_name, channel=channel.strip() or None)
    make_usual(procedure)
    st.session_state["uploads_sent"] = batch + 1
    st.rerun()


def _start_problem(has_day: bool, hour: str, start: str | None, zone: str | None) -> str | None:
    if has_day != bool(hour):
        return "Give both the day and the time that it began, or neither."
    try:
        if start:
            parse_start(start, find_zone(zone))
    except ConfigError:
        return f"“{hour}” is not a time on that day. Write it like 14:05 or 2:05 pm."
    return None
