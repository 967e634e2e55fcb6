"""The review queue, and one finding with its evidence, its rule and a decision."""

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.scores import (
    Case,
    Standing,
    load_cases,
    next_to_decide,
    score,
    standing_is,
)
from analyzer.reports.transcript import load_context
from analyzer.store.reviews import Decision, decide
from analyzer.store.tables import findings
from analyzer.store.traffic import load_clip
from dashboards.widgets.access import user_name
from dashboards.widgets.picker import last_picked, pick_traffic, zone_of
from dashboards.widgets.player import clip_urls
from dashboards.widgets.session import go, leave_word, store
from dashboards.widgets.text import link, safe, show, show_empty
from dashboards.widgets.traffic import pick_page, show_cases, show_transcript

_LISTED = 25
_MOST_EVIDENCE = 12
_QUEUES: dict[Standing, tuple[str, str]] = {
    "review": ("Needs review", "Nothing is waiting for review"),
    "violation": ("Violations", "No violations here"),
    "dismissed": ("Dismissed", "Nothing here has been dismissed"),
    "pass": ("Passed", "No check passed here"),
}


def page() -> None:
    with store().read() as db:
        asked = st.query_params.get("finding")
        if asked and (case := _find_case(db, asked)):
            _show_case(db, case)
            return
        st.title("Review")
        if asked:
            st.success("That finding no longer applies.", icon=":material/check:")
        _show_queue(db)


def _find_case(db: sa.Connection, key: str) -> Case | None:
    """A corrected sender changes a finding's key, so the one shown is also known by its rule."""
    cases = load_cases(db, findings.c.key == key, limit=1)
    shown = st.session_state.get("finding_shown")
    if not cases and shown and shown.key == key and shown.transmissions:
        same = (findings.c.rule == shown.rule, findings.c.opening == shown.transmissions[0])
        cases = load_cases(db, *same, limit=1)
    if not cases:
        return None
    st.session_state["finding_shown"] = cases[0].finding
    if cases[0].finding.key != key:
        st.query_params["finding"] = cases[0].finding.key
    return cases[0]


def _show_queue(db: sa.Connection) -> None:
    if not (selection := pick_traffic(db)):
        return
    st.session_state["passed_over"] = set()
    result = score(db, selection)
    sizes = [result.in_review, result.violations, result.dismissed, result.passed]
    totals = dict(zip(_QUEUES, sizes, strict=True))
    usual: Standing = "violation" if result.violations and not result.in_review else "review"
    asked = next((each for each in _QUEUES if each == st.query_params.get("queue")), usual)
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        queue = st.segmented_control(
            "Findings",
            list(_QUEUES),
            default=asked,
            required=True,
            format_func=lambda queue: f"{_QUEUES[queue][0]} ({totals[queue]:,})",
            label_visibility="collapsed",
        )
        first = next_to_decide(db, selection, set())
        if first and st.button("Start reviewing", type="primary"):
            go("review", finding=first.finding.key)
    assert queue
    if not totals[queue]:
        show_empty(_QUEUES[queue][1])
        return
    offset = pick_page(totals[queue], _LISTED, (selection, queue))
    where = (*selection.findings(), standing_is(queue))
    cases = load_cases(db, *where, worst_first=queue != "pass", limit=_LISTED, offset=offset)
    show_cases(db, cases, selection.zone)


def _show_case(db: sa.Connection, case: Case) -> None:
    finding = case.finding
    cited = finding.transmissions[:_MOST_EVIDENCE]
    context = load_context(db, cited, each_side=2)
    opening = next((each for each in context if each.heard.id in cited), None)
    zone = zone_of(db, opening)
    urls = clip_urls(db, cited)
    evidence = [urls[each] for each in cited if each in urls]

    show("parts.html", "way_back", "All findings", link("review"))
    st.title(safe(case.title))
    show("review.html", "case", case, case.pack.rules.get(finding.rule), evidence, opening, zone)
    _ask_decision(db, case)
    if context:
        st.header("In context")
        show_transcript(db, context, zone, cited=cited, as_evidence=True)
    if urls and st.toggle("Show a picture of the sound"):
        st.caption(
            "Time runs to the right and pitch upwards. A voice shows as stacked ripples, a tone as "
            "a flat line, and static as an even haze."
        )
        for each in context:
            if each.heard.id in urls and (clip := load_clip(db, each.heard.id)):
                _show_sound(clip, each.heard.speech.text)


def _ask_decision(db: sa.Connection, case: Case) -> None:
    key = case.finding.key
    if case.standing == "pass":
        if st.button("Next finding", icon=":material/arrow_forward:", icon_position="right"):
            _move_on(db, key)
        return
    with st.form(f"decide {key}", enter_to_submit=False):
        note = st.text_input(
            "Note",
            case.review.note if case.review else "",
            max_chars=2000,
            placeholder="Why, for whoever reads this later (optional)",
        )
        with st.container(horizontal=True):
            pressed: dict[Decision, bool] = {
                "confirmed": st.form_submit_button("Confirm violation", icon=":material/flag:"),
                "dismissed": st.form_submit_button("Dismiss", icon=":material/block:"),
            }
            skipped = st.form_submit_button("Skip for now", type="tertiary")
    for decision in filter(pressed.__getitem__, pressed):
        with store().write() as writer:
            decide(writer, key, decision, note.strip(), user_name())
        leave_word(f"{case.title}: {decision}.")
    if skipped or any(pressed.values()):
        _move_on(db, key)


def _move_on(db: sa.Connection, key: str) -> None:
    passed_over = st.session_state.setdefault("passed_over", set())
    passed_over.add(key)
    if following := next_to_decide(db, last_picked(db), passed_over):
        go("review", finding=following.finding.key)
    go("review")


def _show_sound(clip: bytes, words: str) -> None:
    with st.spinner("Drawing the sound"):
        # Both are slow to import.
        from analyzer.audio.decode import decode_bytes
        from analyzer.reports.spectrogram import spectrogram

        picture = spectrogram(decode_bytes(clip, "The clip"))
    st.image(picture, safe(words or "No words"), width="stretch")
