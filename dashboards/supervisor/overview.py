"""The first screen: maydays, then the score, the worst findings and what awaits review."""

import time

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.incident_list import count_incidents
from analyzer.reports.maydays import (
    REAL_MAYDAY,
    count_alerts,
    load_episodes,
    maydays_elsewhere,
)
from analyzer.reports.scores import Score, Standing, load_cases, score, standing_is
from analyzer.reports.selection import Selection
from analyzer.reports.transcript import count_traffic, load_page
from analyzer.reports.wording import counted
from analyzer.store.judgements import load_incidents
from dashboards.widgets.lanes import incident_lanes, show_lanes
from dashboards.widgets.picker import pick_traffic
from dashboards.widgets.session import store
from dashboards.widgets.text import link, show, show_empty
from dashboards.widgets.traffic import (
    show_cases,
    show_episodes,
    show_transcript,
    warn_if_unfinished,
)

_MOST_ALERTS = 4
_MOST_CASES = 3
_MOST_LANES = 30
_MOST_SIGNS = 100
_SHORT_TRANSCRIPT = 12


def page() -> None:
    st.title("Overview")
    with store().read() as db:
        if not (selection := pick_traffic(db)):
            return
        heard = count_traffic(db, selection)
        _show_alerts(db, selection, heard)
        if not heard:
            show_empty("No traffic here", "Nothing was heard in what you chose above.")
            return
        result = score(db, selection)
        incidents = count_incidents(db, selection)
        _show_figures(result, incidents, heard)
        with st.container(horizontal=True, key="side-by-side"):
            _show_worst(db, selection, "violation", "Worst findings", result.violations)
            _show_worst(db, selection, "review", "Waiting for your review", result.in_review)
        if 0 < incidents <= _MOST_LANES and (selection.period or selection.recording):
            _show_timeline(db, selection)
        if heard <= _SHORT_TRANSCRIPT:
            st.header("What was said")
            show_transcript(db, load_page(db, selection, heard, 0), selection.zone)


def _show_alerts(db: sa.Connection, selection: Selection, heard: int) -> None:
    unfinished = warn_if_unfinished(db, selection)
    if heard and not unfinished and not count_alerts(db, *selection.alerts(), REAL_MAYDAY):
        show("parts.html", "all_clear", "No mayday was found in this traffic.")
    show_episodes(db, load_episodes(db, *selection.alerts(), limit=_MOST_ALERTS), selection.zone)
    if (total := count_alerts(db, *selection.alerts())) > _MOST_ALERTS:
        show("parts.html", "more", f"See all {total:,} maydays and alerts", link("maydays"))
    if elsewhere := maydays_elsewhere(db, selection, time.time()):
        show("parts.html", "note", "In other traffic added during the last day:")
        show_episodes(db, elsewhere, selection.zone)


def _show_figures(result: Score, incidents: int, heard: int) -> None:
    if result.percent is None:
        figure, basis = "No score", "no check could be decided"
    else:
        figure = f"{result.percent}%"
        basis = f"{result.passed:,} of {counted(result.checks, 'check')} passed"
    dismissed = f"and {result.dismissed:,} dismissed" if result.dismissed else "of the procedure"
    tiles = [
        ("Score", figure, basis, None, link("review", queue="pass")),
        (
            "Violations",
            f"{result.violations:,}",
            dismissed,
            None,
            link("review", queue="violation"),
        ),
        ("To review", f"{result.in_review:,}", "in doubt, so not scored", None, link("review")),
        ("Incidents", f"{incidents:,}", counted(heard, "transmission"), None, link("incidents")),
    ]
    show("parts.html", "tiles", tiles)


def _show_worst(
    db: sa.Connection, selection: Selection, standing: Standing, heading: str, total: int
) -> None:
    if not total:
        return
    where = (*selection.findings(), standing_is(standing))
    with st.container():
        st.header(heading)
        show_cases(db, load_cases(db, *where, worst_first=True, limit=_MOST_CASES), selection.zone)
        if total > _MOST_CASES:
            show("parts.html", "more", f"See all {total:,}", link("review", queue=standing))


def _show_timeline(db: sa.Connection, selection: Selection) -> None:
    st.header("Timeline")
    where = (*selection.findings(), standing_is("violation"))
    cases = load_cases(db, *where, worst_first=True, limit=_MOST_SIGNS)
    episodes = load_episodes(db, *selection.alerts(), limit=_MOST_SIGNS)
    incidents = load_incidents(db, *selection.incidents())
    show_lanes(incident_lanes(incidents, episodes, cases), selection.zone)
