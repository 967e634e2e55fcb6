"""Maydays and other alerts, and how each was handled."""

from datetime import tzinfo

import sqlalchemy as sa
import streamlit as st

from analyzer.records import Emergency
from analyzer.reports.maydays import Episode, count_alerts, load_episodes
from analyzer.reports.transcript import load_between, load_by_id
from analyzer.reports.wording import clock_text, duration_text, incident_title
from analyzer.store.tables import alerts
from analyzer.store.traffic import Transmission
from dashboards.widgets.picker import pick_traffic, zone_of
from dashboards.widgets.session import store
from dashboards.widgets.text import link, safe, show, show_empty
from dashboards.widgets.traffic import pick_page, show_episodes, show_transcript, warn_if_unfinished

_LISTED = 20
_MOST_LINES = 150
_LEAD_IN_S = 30.0
_WITHOUT_AN_END_S = 600.0


def page() -> None:
    with store().read() as db:
        asked = st.query_params.get("alert")
        found = load_episodes(db, alerts.c.key == asked, limit=1) if asked else []
        if found and found[0].call:
            _show_episode(db, found[0], found[0].call)
            return
        st.title("Maydays and alerts")
        if asked and not found:
            st.info("That alert no longer stands: its traffic was corrected or removed.")
        _show_list(db)


def _show_list(db: sa.Connection) -> None:
    if not (selection := pick_traffic(db, narrow=False)):
        return
    unfinished = warn_if_unfinished(db, selection)
    if not (total := count_alerts(db, *selection.alerts())):
        show_empty(f"No mayday or other alert {'so far' if unfinished else 'was found here'}")
        return
    offset = pick_page(total, _LISTED, selection)
    episodes = load_episodes(db, *selection.alerts(), limit=_LISTED, offset=offset)
    show_episodes(db, episodes, selection.zone)


def _show_episode(db: sa.Connection, episode: Episode, call: Transmission) -> None:
    alert, emergency, zone = episode.alert, episode.emergency, zone_of(db, call)
    show("parts.html", "way_back", "All maydays and alerts", link("maydays"))
    st.title(safe(f"{episode.title}: {alert.unit}" if alert.unit else episode.title))
    show("incidents.html", "alert_summary", episode, zone)
    if emergency:
        _show_handling(db, episode, emergency, zone)
    st.header("What was said")
    ended_at_s = emergency.ended_at_s if emergency else None
    to_at_s = ended_at_s or call.heard.at_s + _WITHOUT_AN_END_S
    traffic = load_between(
        db, call.timeline, call.heard.at_s - _LEAD_IN_S, to_at_s + _LEAD_IN_S, _MOST_LINES
    )
    show_transcript(db, traffic, zone, cited=[] if emergency else [call.heard.id])
    if episode.incident:
        address = link("incidents", incident=episode.incident.id)
        show(
            "parts.html", "more", f"Open the incident: {incident_title(episode.incident)}", address
        )


def _show_handling(db: sa.Connection, episode: Episode, emergency: Emergency, zone: tzinfo) -> None:
    talked_over = load_by_id(db, emergency.talked_over)
    given, asked = (
        len(emergency.fields_given),
        len(emergency.fields_given + emergency.fields_missing),
    )
    tiles = [_answer_tile(episode)]
    if asked:
        tiles.append(("Report", f"{given} of {asked}", "parts were given", None, None))
    senders = dict.fromkeys(each.reading.sender or "sender not known" for each in talked_over)
    tiles.append(("Talked over", f"{len(talked_over)}", ", ".join(senders) or "nobody", None, None))
    if emergency.ended_at_s is None:
        tiles.append(("Lasted", "Not known", "no all-clear was heard", None, None))
    else:
        lasted = duration_text(emergency.ended_at_s - emergency.at_s)
        ended = f"over at {clock_text(emergency.ended_at_s, zone)}"
        tiles.append(("Lasted", lasted, ended, None, None))
    show("parts.html", "tiles", tiles)
    if asked:
        st.header("The mayday report")
        show("incidents.html", "report_fields", emergency)
    if talked_over:
        st.header("Who talked over it")
        show_transcript(db, talked_over, zone)


def _answer_tile(episode: Episode) -> tuple[str, str, str, str | None, None]:
    if episode.answer_s is None:
        return "Answered in", "No answer", "none was heard", "alarm", None
    timings = episode.incident.timings if episode.incident and episode.is_mayday else ()
    limit_s = next((each.limit_s for each in timings if each.measure == "mayday_to_answer"), None)
    if not limit_s:
        return "Answered in", duration_text(episode.answer_s), "no limit is set", None, None
    late = episode.answer_s > limit_s
    note = f"{'over' if late else 'within'} the {duration_text(limit_s)} limit"
    return "Answered in", duration_text(episode.answer_s), note, "alarm" if late else None, None
