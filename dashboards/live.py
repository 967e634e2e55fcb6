"""The live page, and the banner that stands over every page. The listener does the detecting."""

import hashlib
import time
from collections.abc import Sequence
from datetime import tzinfo
from pathlib import Path
from typing import get_args

import sqlalchemy as sa
import streamlit as st

from analyzer.alerts.messages import headline
from analyzer.errors import StoreError
from analyzer.records import AlertKind, Timer
from analyzer.reports.shifts import load_plan
from analyzer.reports.transcript import load_by_id
from analyzer.store.live_alarms import UNACKNOWLEDGED, Alarm, acknowledge, load_alarms
from analyzer.store.live_backlog import backlog, load_entries
from analyzer.store.live_board import latest_traffic, unit_board
from analyzer.store.live_status import ListenerStatus, forget_stopped_listener, load_status
from dashboards.widgets.access import user_name
from dashboards.widgets.player import clip_urls
from dashboards.widgets.session import store
from dashboards.widgets.text import show, show_empty
from dashboards.widgets.traffic import marked_pieces

_SCRIPT = (Path(__file__).parent / "assets" / "alarm.js").read_text(encoding="utf-8")
_BANNER_ALARMS = 3
_TRANSCRIPT_LINES = 25
_PAST_ALARMS = 6
_DOUBLE_CLICK_S = 0.8
_REMIND_S = 30.0
_REMINDER_AT_LEAST_S = 300.0  # shorter timers belong to a conversation, and nobody needs reminding


def banner() -> None:
    with st.container(key="banner"):
        _banner()


@st.fragment(run_every=1)
def _banner() -> None:
    now_at_s = time.time()
    try:
        with store().read() as db:
            status = load_status(db)
            alarms = sorted(load_alarms(db, UNACKNOWLEDGED), key=_urgency)
            troubles = _troubles(status, alarms, now_at_s)
            _sound(status, alarms, now_at_s)
            _show_alarms(db, alarms)
    except StoreError as error:
        # With no beat from `_sound`, the page's own alarm for lost contact goes off as well.
        show("live.html", "troubles", [f"Live alerts cannot be read. {error}"])
        return
    if troubles and status:
        with st.container(key="trouble", horizontal=True, vertical_alignment="center"):
            show("live.html", "troubles", troubles)
            if not status.is_running(now_at_s):
                st.button("Dismiss", on_click=_dismiss)
    if status and status.is_running(now_at_s) and (due := _reminders(status.timers, now_at_s)):
        show("live.html", "reminders", due, now_at_s)


def _urgency(alarm: Alarm) -> tuple[bool, int, float]:
    kind = get_args(AlertKind).index(alarm.alert.kind)
    return not alarm.needs_attention, kind, -alarm.raised_at_s


def _troubles(status: ListenerStatus | None, alarms: Sequence[Alarm], now_at_s: float) -> list[str]:
    if status is None or (status.replay and not status.is_running(now_at_s)):
        return []
    shown = tuple(f"{a.channel} is down" for a in alarms[:_BANNER_ALARMS] if a.needs_attention)
    return [problem for problem in status.problems(now_at_s) if not problem.startswith(shown)]


def _sound(status: ListenerStatus | None, alarms: Sequence[Alarm], now_at_s: float) -> None:
    kinds = {alarm.alert.kind for alarm in alarms if alarm.needs_attention}
    running = bool(status and status.is_running(now_at_s))
    died = bool(status and not (running or status.stopped or status.replay))
    tone = "alarm" if kinds - {"feed_down"} else "trouble" if kinds or died else None
    component = st.components.v2.component("alarm", js=_SCRIPT)
    state = {"tone": tone, "listening": running, "beat": now_at_s}
    component(key="alarm_sound", data=state, on_poke_change=lambda: None)


def _show_alarms(db: sa.Connection, alarms: Sequence[Alarm]) -> None:
    if not alarms:
        return
    shown = alarms[:_BANNER_ALARMS]
    ids = [alarm.alert.transmission for alarm in shown if alarm.alert.transmission]
    urls, zone = clip_urls(db, ids), load_plan(db).zone
    words = {each.heard.id: each.heard.speech.text for each in load_by_id(db, ids)}
    for alarm in shown:
        key, call = alarm.alert.key, alarm.alert.transmission or 0
        is_feed = alarm.alert.kind == "feed_down"
        look = "calm" if not alarm.needs_attention else "feed" if is_feed else "grave"
        name = hashlib.sha256(key.encode()).hexdigest()[:12]  # it becomes a CSS class
        with st.container(key=f"alarm-{look}-{name}", horizontal=True, vertical_alignment="center"):
            show(
                "live.html", "alarm", alarm, headline(alarm), words.get(call), urls.get(call), zone
            )
            with st.container(horizontal=True, width="content", gap="small"):
                st.button("Acknowledge", f"ack-{name}", on_click=_acknowledge, args=(key, False))
                if not is_feed and not alarm.alert.drill:
                    st.button("False alarm", f"no-{name}", on_click=_acknowledge, args=(key, True))
    show("live.html", "more_alarms", [headline(alarm) for alarm in alarms[_BANNER_ALARMS:]])


def _acknowledge(key: str, false_alarm: bool) -> None:
    # The next alarm moves up under the pointer, and a double click must not take it unread.
    if time.time() - st.session_state.get("acknowledged_at_s", 0.0) < _DOUBLE_CLICK_S:
        return
    st.session_state["acknowledged_at_s"] = time.time()
    with store().write() as db:
        acknowledge(db, key, user_name(), false_alarm=false_alarm)


def _dismiss() -> None:
    with store().write() as db:
        forget_stopped_listener(db, time.time())


def _reminders(timers: Sequence[Timer], now_at_s: float) -> list[Timer]:
    return [
        timer
        for timer in timers
        if timer.due_at_s - timer.from_at_s >= _REMINDER_AT_LEAST_S
        and timer.due_at_s - now_at_s < _REMIND_S
    ]


def page() -> None:
    st.title("Live")
    _board()


@st.fragment(run_every=1)
def _board() -> None:
    now_at_s = time.time()
    with store().read() as db:
        status = load_status(db)
        if status is None:
            show_empty(
                "No channel is being listened to",
                "Start the listener with “radio-analyzer listen”, and its traffic and alerts "
                "appear here. To see a mayday arrive first, run “radio-analyzer demo --live”.",
            )
            return
        zone = load_plan(db).zone
        running = status.is_running(now_at_s)
        show("live.html", "feeds", status, running, now_at_s, zone)
        with st.container(key="live_columns"):
            traffic, side = st.columns([3, 2], gap="medium")
        with traffic:
            st.header("Traffic", anchor=False)
            _show_traffic(db, status, zone)
        with side:
            st.header("Timers", anchor=False)
            timers = sorted(status.timers, key=lambda timer: timer.due_at_s) if running else []
            show("live.html", "timers", timers, now_at_s)
            st.header("Units", anchor=False)
            show("live.html", "units", unit_board(db, status.timeline, now_at_s), zone)
            if past := load_alarms(db, ~UNACKNOWLEDGED, limit=_PAST_ALARMS):
                st.header("Acknowledged alerts", anchor=False)
                urls = clip_urls(db, (alarm.alert.transmission or 0 for alarm in past))
                show("live.html", "past", [(alarm, headline(alarm)) for alarm in past], urls, zone)


def _show_traffic(db: sa.Connection, status: ListenerStatus, zone: tzinfo) -> None:
    traffic = latest_traffic(db, status.timeline, _TRANSCRIPT_LINES)
    ids = [each.heard.id for each in traffic]
    entries = load_entries(db, backlog.c.transmission_id.in_(ids))
    unfinished = {entry.transmission for entry in entries if not entry.ready}
    lines = [(each, marked_pieces(each), each.heard.id in unfinished) for each in traffic]
    show("live.html", "traffic", lines, clip_urls(db, ids), zone)
