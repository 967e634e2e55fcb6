"""One attempt's scorecard, on which the trainer can hear each step and overrule it."""

from functools import partial

import streamlit as st

from analyzer.reports.drills import history
from analyzer.reports.drills.printout import ruling_text, scorecard_document, scorecard_stem
from analyzer.reports.drills.scorecard import STATUS_TITLES, GradedStep
from analyzer.reports.shifts import load_plan
from dashboards.trainer.downloads import offer_document
from dashboards.widgets.access import user_name
from dashboards.widgets.player import audio_url
from dashboards.widgets.session import go, store
from dashboards.widgets.text import safe, show, show_empty

_LONGEST_NOTE = 500


def show_scorecard(attempt_id: int) -> None:
    st.title("Scorecard")
    with store().read() as db:
        if not (attempt := history.find_attempt(db, attempt_id)):
            show_empty("This attempt is no longer stored", "It may have been deleted.")
            return
        scorecard = history.load_scorecard(db, attempt_id)
        urls = {turn: audio_url(clip) for turn, clip in history.load_clips(db, attempt_id).items()}
        zone = load_plan(db).zone
    show("drills.html", "result", attempt, scorecard, zone)
    with st.container(horizontal=True):
        if st.button("Grade another", type="primary"):
            go("drills")
        build = partial(scorecard_document, attempt_id=attempt_id)
        offer_document(scorecard_stem(attempt, zone), build, audio=bool(urls))
        _offer_deletion(attempt_id)
    for part, title in scorecard.parts.items():
        st.header(safe(title))
        with st.container(border=True, key=f"card-steps-{part}", gap="xsmall"):
            for step in (each for each in scorecard.steps if each.part == part):
                with st.container(horizontal=True, vertical_alignment="center", wrap=False):
                    heard = [urls[turn] for turn in step.turns if turn in urls]
                    show("drills.html", "step_row", step, heard, ruling_text(step))
                    if st.button("Change", key=f"change-{step.id}", type="tertiary"):
                        _overrule(attempt_id, step)
    st.header("What was said")
    show("drills.html", "turns", scorecard, urls, zone)


@st.dialog("Change the mark")
def _overrule(attempt_id: int, step: GradedStep) -> None:
    with st.form("overrule", border=False):
        status = st.radio(
            safe(step.title),
            STATUS_TITLES,
            index=list(STATUS_TITLES).index(step.status),
            format_func=STATUS_TITLES.__getitem__,
            horizontal=True,
        )
        note = st.text_input("Note (optional)", max_chars=_LONGEST_NOTE)
        if st.form_submit_button("Save", type="primary"):
            with store().write() as db:
                history.overrule(db, attempt_id, step.id, status, user_name(), note)
            st.rerun()


def _offer_deletion(attempt_id: int) -> None:
    with st.popover("Delete", icon=":material/delete:"):
        if st.button("Delete this attempt and its audio"):
            with store().write() as db:
                history.delete_attempt(db, attempt_id)
            go("trainees")
