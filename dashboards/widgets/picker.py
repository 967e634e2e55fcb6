"""The row of choices at the top of a page: shift, dates or recording; channel; unit.

The choices are kept in the session, so they follow the visitor from page to page.
"""

from collections.abc import Iterable
from datetime import date, datetime, timedelta, tzinfo
from typing import Any

import sqlalchemy as sa
import streamlit as st

from analyzer.reports import catalog
from analyzer.reports.selection import Selection, select_dates, select_recording
from analyzer.reports.shifts import ShiftPlan, latest_at_s, load_plan, shifts_with_traffic
from analyzer.store.recordings import StoredRecording, find_recordings, is_shared
from analyzer.store.tables import recordings
from analyzer.store.traffic import Transmission
from dashboards.widgets.session import asked_id
from dashboards.widgets.text import link, show_empty

_MOST_SHIFTS = 120
_MOST_RECORDINGS = 200
_WIDE_WEEKS = 12


def pick_traffic(db: sa.Connection, *, wide: bool = False, narrow: bool = True) -> Selection | None:
    """The visitor's selection, or None, with a word of welcome, while the store is empty.

    A `wide` page, which is about weeks, keeps choices of its own. Without `narrow`, channel and
    unit are not offered.
    """
    newest = catalog.newest_recording(db)
    if not newest:
        show_welcome()
        return None
    picker = _Picker(db, load_plan(db), "wide" if wide else "pick")
    picker.open_on(newest)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        selection = picker.pick_stretch()
        if narrow:
            selection = selection.narrowed(
                picker.narrow("Channel", catalog.channels(db, selection)),
                picker.narrow("Unit", catalog.units(db, selection)),
            )
    if not wide:
        st.session_state["selection"] = selection
    return selection


def pick_view(titles: Iterable[str]) -> str:
    """Like tabs, but only the chosen view is worked out."""
    first, *rest = titles
    chosen = st.segmented_control(
        "View", [first, *rest], default=first, required=True, label_visibility="collapsed"
    )
    return chosen or first


def show_welcome() -> None:
    advice = "Add a recording or a transcript. It is transcribed and checked without the internet."
    show_empty("No radio traffic yet", advice, ("Add recordings", link("add")))


def last_picked(db: sa.Connection) -> Selection:
    """For a page about one finding or incident, which has no row of choices."""
    selection: Selection | None = st.session_state.get("selection")
    return selection or Selection(zone=load_plan(db).zone)


def zone_of(db: sa.Connection, transmission: Transmission | None) -> tzinfo:
    """The zone in which to give the times around this transmission."""
    own = transmission and not is_shared(transmission.timeline) and transmission.heard.time
    return (own and own.tzinfo) or load_plan(db).zone


class _Picker:
    def __init__(self, db: sa.Connection, plan: ShiftPlan, name: str) -> None:
        self._db = db
        self._plan = plan
        self._name = name
        self._latest_at_s = latest_at_s(db)
        self._chosen: dict[str, Any] = st.session_state.setdefault(name, {})

    def open_on(self, newest: StoredRecording) -> None:
        """Until the visitor chooses, follow the latest traffic; an address may name a recording."""
        if asked := asked_id("recording"):
            del st.query_params["recording"]
            self._chosen.clear()
            self._chosen.update(Show="Recording", Recording=asked)
        self._usual: dict[str, Any] = {"Show": "Recording", "Recording": newest.id}
        at_s = self._latest_at_s
        if at_s is None:
            return
        last_day = datetime.fromtimestamp(at_s, self._plan.zone).date()
        self._usual["Dates"] = (last_day - timedelta(weeks=_WIDE_WEEKS, days=-1), last_day)
        if self._name == "wide":
            self._usual["Show"] = "Dates"
        elif (opening_at_s := catalog.opening_at_s(self._db, newest, at_s)) is not None:
            self._usual.update(Show="Shift", Shift=self._plan.shift_at(opening_at_s).period)

    def pick_stretch(self) -> Selection:
        ways = {"Recording": self._pick_recording, "Everything": self._everything}
        if self._latest_at_s is not None:
            ways = {"Shift": self._pick_shift, "Dates": self._pick_dates, **ways}
        return ways[self._choose("Show", {way: way for way in ways}, width=124)]()

    def narrow(self, label: str, names: list[str]) -> str | None:
        if len(names) < 2:
            return None
        everyone = f"All {label.lower()}s"  # which is also how a call to everyone is addressed
        chosen = self._choose(label, {name: name for name in (everyone, *names)}, width=150)
        return None if chosen == everyone else chosen

    def _everything(self) -> Selection:
        return Selection(zone=self._plan.zone)

    def _pick_shift(self) -> Selection:
        shifts = shifts_with_traffic(self._db, self._plan, _MOST_SHIFTS)
        if period := self._wanted("Shift"):
            shifts.append(self._plan.shift_at(period[0]))
        by_period = {shift.period: shift for shift in shifts}
        titles = {period: shift.title for period, shift in by_period.items()}
        return by_period[self._choose("Shift", titles, width=262)]

    def _pick_dates(self) -> Selection:
        key = self._seed("Dates", self._wanted("Dates"))
        days = st.date_input(
            "Dates",
            min_value=date(1980, 1, 1),
            max_value=date(2199, 12, 31),
            format="MM/DD/YYYY",
            key=key,
            on_change=self._keep,
            args=("Dates",),
            width=262,
        )
        chosen = (days if isinstance(days, tuple) else (days,)) or self._usual["Dates"]
        return select_dates(chosen[0], chosen[-1], self._plan.zone)

    def _pick_recording(self) -> Selection:
        listed = catalog.recent_recordings(self._db, _MOST_RECORDINGS)
        listed += find_recordings(self._db, recordings.c.id == self._wanted("Recording"))
        by_id = {each.id: each for each in listed}
        titles = catalog.recording_titles(by_id.values(), self._plan.zone)
        chosen = by_id[self._choose("Recording", titles, width=262)]
        return select_recording(self._db, chosen, self._plan.zone)

    def _choose(self, label: str, titles: dict[Any, str], width: int) -> Any:
        wanted = self._wanted(label)
        return st.selectbox(
            label,
            titles,
            format_func=titles.__getitem__,
            key=self._seed(label, wanted if wanted in titles else next(iter(titles))),
            on_change=self._keep,
            args=(label,),
            width=width,
        )

    def _wanted(self, label: str) -> Any:
        return self._chosen.get(label, self._usual.get(label))

    def _seed(self, label: str, value: object) -> str:
        key = f"{self._name}_{label}"
        st.session_state[key] = value
        return key

    def _keep(self, label: str) -> None:
        # Once the visitor has chosen anything, new traffic must not move the page under them.
        self._chosen.update(self._usual | self._chosen)
        self._chosen[label] = st.session_state[f"{self._name}_{label}"]
