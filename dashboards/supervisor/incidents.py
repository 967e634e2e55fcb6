"""The list of incidents, and one incident from its page to its last unit."""

import sqlalchemy as sa
import streamlit as st

from analyzer.records import Incident
from analyzer.reports.incident_list import count_incidents, scored_incidents
from analyzer.reports.maydays import load_episodes
from analyzer.reports.scores import NOT_PASSED, load_cases
from analyzer.reports.transcript import load_by_id
from analyzer.reports.wording import incident_title
from analyzer.store import tables
from analyzer.store.judgements import load_incidents
from analyzer.store.traffic import load_transmissions
from dashboards.widgets.lanes import show_lanes, unit_lanes
from dashboards.widgets.picker import pick_traffic, zone_of
from dashboards.widgets.player import clip_urls
from dashboards.widgets.session import asked_id, store
from dashboards.widgets.text import link, safe, show, show_empty
from dashboards.widgets.traffic import pick_page, show_cases, show_episodes, show_transcript

_LISTED = 30
_LINES = 150
_MOST_ALERTS = 20


def page() -> None:
    with store().read() as db:
        asked = asked_id("incident")
        if asked and (found := load_incidents(db, tables.incidents.c.id == asked)):
            _show_incident(db, found[0])
            return
        st.title("Incidents")
        if asked:
            st.info("That incident was removed, or became part of another when checked again.")
        _show_list(db)


def _show_list(db: sa.Connection) -> None:
    if not (selection := pick_traffic(db)):
        return
    if not (total := count_incidents(db, selection)):
        show_empty("No incidents here", "An incident begins with a page or a unit responding.")
        return
    scored = scored_incidents(db, selection, _LISTED, pick_page(total, _LISTED, selection))
    ids = [incident.id for incident, _ in scored]
    openings = {each.heard.id: each for each in load_by_id(db, ids)}
    episodes = load_episodes(db, tables.alerts.c.incident.in_(ids))
    alerts = [each.alert for each in episodes if each.is_real]
    rows = [(incident, openings.get(incident.id), score) for incident, score in scored]
    show("incidents.html", "listing", rows, alerts, selection.zone)


def _show_incident(db: sa.Connection, incident: Incident) -> None:
    own = tables.transmissions.c
    traffic = load_transmissions(db, own.incident == incident.id, own.duplicate_of.is_(None))
    opening = next(iter(traffic), None)
    zone = zone_of(db, opening)
    urls = clip_urls(db, (each.heard.id for each in traffic))
    episodes = load_episodes(db, tables.alerts.c.incident == incident.id, limit=_MOST_ALERTS)
    found = tables.findings.c
    cases = load_cases(db, found.incident == incident.id, NOT_PASSED, worst_first=True)

    show("parts.html", "way_back", "All incidents", link("incidents"))
    st.title(safe(incident_title(incident)))
    show("incidents.html", "summary", incident, opening, zone)
    show_episodes(db, episodes, zone)
    st.header("Timeline")
    standing = [case for case in cases if case.standing != "dismissed"]
    show_lanes(unit_lanes(incident, traffic, urls, episodes, standing), zone)
    if timers := [each for each in incident.timings if each.limit_s or each.measure != "benchmark"]:
        st.header("Times against their limits")
        show("incidents.html", "timers", timers)
    if events := [each for each in incident.events if each.kind not in ("paged", "status")]:
        st.header("Benchmarks and command")
        show("incidents.html", "benchmarks", incident, events, urls, zone)
    if cases:
        st.header("Findings")
        show_cases(db, cases, zone)
    st.header("Transcript")
    first = pick_page(len(traffic), _LINES, incident.id)
    show_transcript(db, traffic[first : first + _LINES], zone)
