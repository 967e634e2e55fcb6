"""Every recording by name; checking one again, or removing it."""

import sqlalchemy as sa
import streamlit as st

from analyzer.pipeline.jobs import order_recheck
from analyzer.reports.recording_list import count_recordings, list_recordings, named_like
from analyzer.reports.shifts import load_plan
from analyzer.store.packs import stored_pack
from analyzer.store.recordings import StoredRecording, find_recordings
from analyzer.store.tables import recordings
from dashboards.widgets.picker import show_welcome
from dashboards.widgets.procedures import pick_procedure
from dashboards.widgets.progress import show_jobs
from dashboards.widgets.session import asked_id, go, leave_word, store
from dashboards.widgets.text import link, safe, show, show_empty
from dashboards.widgets.traffic import pick_page

_LISTED = 30


def page() -> None:
    with store().read() as db:
        asked = asked_id("change")
        if asked and (found := find_recordings(db, recordings.c.id == asked)):
            _show_changes(db, found[0])
        else:
            _show_list(db)


def _show_list(db: sa.Connection) -> None:
    st.title("Recordings")
    show_jobs("recheck")
    if not db.scalar(sa.select(recordings.c.id).limit(1)):
        show_welcome()
        return
    words = st.text_input(
        "Find a recording",
        max_chars=200,
        placeholder="Find by file name or channel",
        icon=":material/search:",
        label_visibility="collapsed",
    )
    where = named_like(words)
    if not (total := count_recordings(db, *where)):
        show_empty("No recording has such a name")
        return
    listed = list_recordings(db, *where, limit=_LISTED, offset=pick_page(total, _LISTED, words))
    show("recordings.html", "listing", listed, load_plan(db).zone)


def _show_changes(db: sa.Connection, recording: StoredRecording) -> None:
    show("parts.html", "way_back", "All recordings", link("recordings"))
    st.title(safe(recording.source))
    st.header("Check it again")
    st.caption("Nothing is transcribed again. Corrections and decisions are kept.")
    procedure = pick_procedure("Against", stored_pack(db, recording.pack_id).name)
    if st.button("Check again", type="primary"):
        order_recheck(f"Checking {recording.source} again", procedure, recording=recording.id)
        go("recordings")
    st.header("Remove it")
    st.caption("Its audio, transcript, findings and corrections are deleted for good.")
    sure = st.checkbox("I want to remove this recording", key=f"remove {recording.id}")
    if st.button("Remove", icon=":material/delete:", disabled=not sure):
        from analyzer.pipeline.judging import forget  # loads the parser, which no page needs

        forget(store(), recordings.c.id == recording.id)
        leave_word(f"Removed {recording.source}.")
        go("recordings")
