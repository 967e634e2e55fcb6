"""The form that corrects a transmission's words or sender."""

from collections import Counter

import sqlalchemy as sa
import streamlit as st

from analyzer.reports import catalog
from analyzer.reports.corrections import load_corrections
from analyzer.reports.scores import STANDING_TITLES, load_cases
from analyzer.reports.selection import Selection
from analyzer.reports.shifts import load_plan
from analyzer.reports.transcript import load_by_id
from analyzer.store.recordings import Stretch, find_recordings
from analyzer.store.tables import corrections, findings, recordings
from analyzer.store.traffic import Transmission
from dashboards.widgets.access import user_name
from dashboards.widgets.player import clip_urls
from dashboards.widgets.session import leave_word, store
from dashboards.widgets.text import show

_AROUND_S = 3600.0


@st.dialog("Correct this transmission", width="medium")
def correction_form(transmission_id: int) -> None:
    with store().read() as db:
        if not (found := load_by_id(db, [transmission_id])):
            st.info("This transmission has been removed.")
            return
        was = found[0]
        url = clip_urls(db, [transmission_id]).get(transmission_id)
        history = load_corrections(db, corrections.c.transmission_id == transmission_id)
        senders = _likely_senders(db, was)
        zone = load_plan(db).zone
    show("parts.html", "play", [url] if url else [], was.heard.speech.text, "Listen")
    with st.form(f"correct {transmission_id}", border=False):
        words = st.text_area("What was said", was.heard.speech.text, max_chars=5000)
        sender = st.selectbox(
            "Who said it",
            senders,
            index=senders.index(was.reading.sender) if was.reading.sender else None,
            placeholder="Choose a unit, or type one",
            accept_new_options=True,
        )
        in_doubt = was.heard.speech.doubtful or was.reading.sender_basis == "guess"
        vouched = in_doubt and st.checkbox("I listened, and both are right as they stand here")
        if st.form_submit_button("Save and check again", type="primary"):
            with st.spinner("Checking again"):
                _save(was, " ".join(words.split()), " ".join((sender or "").split()), vouched)
            st.rerun()
    if history:
        st.caption("Earlier changes")
        show("review.html", "corrections", history, zone, linked=False)


def _likely_senders(db: sa.Connection, transmission: Transmission) -> list[str]:
    (recording,) = find_recordings(db, recordings.c.id == transmission.recording_id)
    at_s = transmission.heard.at_s
    nearby = Selection(period=(at_s - _AROUND_S, at_s + _AROUND_S))
    names = {*catalog.units(db, nearby), *catalog.units(db, Selection(recording=recording))}
    return catalog.in_natural_order({transmission.reading.sender, *names})


def _save(was: Transmission, words: str, sender: str, vouched: bool) -> None:
    from analyzer.pipeline.judging import correct  # loads the parser, which no page needs

    new_words = words if vouched or words != was.heard.speech.text else None
    new_sender = sender if sender and (vouched or sender != was.reading.sender) else None
    if new_words is None and new_sender is None:
        return
    before = _verdicts(was)
    correct(store(), was.heard.id, user_name(), text=new_words, sender=new_sender)
    after = _verdicts(was)
    now = dict(list(after - before))
    gone = {title: "no longer applies" for title, _ in before - after}
    changes = [f"{title}: {standing.lower()}." for title, standing in (gone | now).items()]
    leave_word(" ".join(["Saved.", *changes[:4]]) if changes else "Saved. No finding changed.")


def _verdicts(transmission: Transmission) -> Counter[tuple[str, str]]:
    at_s = transmission.heard.at_s
    around = Stretch(transmission.timeline, at_s - _AROUND_S, at_s + _AROUND_S)
    with store().read() as db:
        cases = load_cases(db, around.holds(findings))
    return Counter((case.title, STANDING_TITLES[case.standing]) for case in cases)
