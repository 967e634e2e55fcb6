"""Everything that was said: to read through, or to search."""

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.selection import Selection
from analyzer.reports.transcript import count_traffic, load_by_id, load_context, load_page, search
from dashboards.widgets.picker import pick_traffic, zone_of
from dashboards.widgets.session import asked_id, store
from dashboards.widgets.text import link, show, show_empty
from dashboards.widgets.traffic import pick_page, show_transcript

_LINES = 100
_MOST_MATCHES = 1000
_EACH_SIDE = 6


def page() -> None:
    with store().read() as db:
        around = asked_id("around")
        if around and (context := load_context(db, [around], _EACH_SIDE)):
            show("parts.html", "way_back", "Back to the transcript", link("transcript"))
            st.title("In context")
            show_transcript(db, context, zone_of(db, context[0]), cited=[around])
            own = next(each for each in context if each.heard.id == around)
            whole = link("transcript", recording=own.recording_id)
            show("parts.html", "more", f"Read all of {own.heard.source}", whole)
            return
        st.title("Transcript")
        if not (selection := pick_traffic(db)):
            return
        words = st.text_input(
            "Search",
            key="sought",
            persist_state="session",
            max_chars=200,
            placeholder='Search for words, a unit or a street. "Quotes" keep words together.',
            icon=":material/search:",
            label_visibility="collapsed",
        )
        if words.strip():
            _show_matches(db, selection, words)
        elif total := count_traffic(db, selection):
            traffic = load_page(db, selection, _LINES, pick_page(total, _LINES, selection))
            show_transcript(db, traffic, selection.zone)
        else:
            show_empty("No traffic here", "Nothing was heard in what you chose above.")


def _show_matches(db: sa.Connection, selection: Selection, words: str) -> None:
    here = search(db, selection, words, _MOST_MATCHES)
    anywhere = search(db, Selection(), words, _MOST_MATCHES)
    if not anywhere:
        show_empty("No match in any traffic", "A word may have been misheard. Try fewer words.")
        return
    matches = here or anywhere
    if not here:
        st.caption(f"No match in what you chose above. In all traffic: {_size(anywhere)}.")
    elif here == anywhere:
        st.caption(f"{_size(here).capitalize()}.")
    else:
        scopes = [f"Here: {_size(here)}", f"In all traffic: {_size(anywhere)}"]
        scope = st.segmented_control(
            "Look in", scopes, default=scopes[0], required=True, label_visibility="collapsed"
        )
        matches = here if scope == scopes[0] else anywhere
    first = pick_page(len(matches), _LINES, (words, matches[0], len(matches)))
    traffic = load_by_id(db, matches[first : first + _LINES])
    show_transcript(db, traffic, selection.zone, sought=words)


def _size(matches: list[int]) -> str:
    if len(matches) == _MOST_MATCHES:
        return f"the latest {_MOST_MATCHES:,} matches"
    return "1 match" if len(matches) == 1 else f"{len(matches):,} matches"
