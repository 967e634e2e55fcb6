import re
import time
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest
from playwright.sync_api import expect

from analyzer.alerts.raising import raise_alarm
from analyzer.audio.clips import encode_clip
from analyzer.protocols.load import load_pack
from analyzer.records import (
    Alert,
    Emergency,
    Event,
    Incident,
    Judgement,
    Reading,
    Recording,
    Speech,
    Timer,
)
from analyzer.store.database import Store
from analyzer.store.judgements import save_judgement
from analyzer.store.live_alarms import load_alarms
from analyzer.store.live_board import unit_board
from analyzer.store.live_status import FeedStatus, ListenerStatus, save_status
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import place_recording
from analyzer.store.traffic import Take, add_take

TIMELINE = "clock:general"
# Playwright's own scripts count as a click, which would let the page play sound from the start.
NOT_YET_CLICKED = """
AudioContext = class extends AudioContext { constructor() { super(); this.suspend() } }
"""
WORDS = "Mayday <img src=http://example.org/x> **Ladder 3**"


def store_mayday(store):
    now_s = time.time()
    recording = Recording("f", "radio", "audio", "Fireground", datetime.now(UTC), "exact")
    with store.write() as db:
        pack_id = keep_pack(db, load_pack("general"))
        stored = place_recording(db, recording, TIMELINE, pack_id)
        clip = encode_clip(np.zeros(80_000, np.float32))
        call = add_take(db, stored, recording, Take(0, 5, Speech(WORDS), clip=clip))
        apart = add_take(db, stored, recording, Take(6, 8, Speech("Medic 7 out of service")))
        events = (
            Event("paged", "paged", now_s - 90, call, "Engine 1"),
            Event("status", "on_scene", now_s - 60, call, "Engine 1"),
            Event("status", "on_scene", now_s - 80, call, "Ladder 3"),
        )
        mayday = Emergency("mayday", call, now_s - 70, "Ladder 3")
        fire = Incident(
            call, now_s - 90, now_s, "12 Elm Street", events=events, emergencies=(mayday,)
        )
        readings = (Reading(apart, "Medic 7", status="out_of_service"),)
        save_judgement(db, TIMELINE, pack_id, Judgement(readings, incidents=(fire,)))
        alert = Alert(f"mayday:{call}", "mayday", "Said.", now_s, call, "Ladder 3")
        raise_alarm(db, alert, "Fireground", ())


def beat(store, **change):
    status = ListenerStatus("station", TIMELINE, "general", time.time() + 600)
    with store.write() as db:
        save_status(db, replace(status, **change))


def shown(app):
    return re.sub(r"\s+", " ", " ".join(each.proto.body for each in app.get("html")))


@pytest.fixture
def station():
    with closing(Store()) as store:
        yield store


def test_the_board_has_each_unit_s_last_status_and_a_mayday_first(store):
    store_mayday(store)
    with store.read() as db:
        board = unit_board(db, TIMELINE, time.time())
    assert [(each.unit, each.status, each.location) for each in board] == [
        ("Ladder 3", "mayday", "12 Elm Street"),
        ("Medic 7", "out_of_service", None),
        ("Engine 1", "on_scene", "12 Elm Street"),
    ]


def test_the_page_and_banner_say_how_the_listener_stands(station, open_page):
    assert "No channel is being listened to" in shown(open_page("live"))
    due = Timer("benchmark-timer", "10-minute mark", time.time() - 600, time.time())
    feeds = (FeedStatus("scanner", "connection refused"),)
    beat(station, behind_s=200, backlog=40, feeds=feeds, timers=(due,))
    page = shown(open_page("live"))
    for words in (
        "scanner is down: connection refused",
        "falling behind",
        "10-minute mark</b>: due now",
    ):
        assert words in page
    beat(station, stopped=True, replay=True)
    assert "No channel is being watched" not in shown(open_page())
    beat(station, at_s=time.time() - 60)
    app = open_page()
    assert "has stopped without warning" in shown(app)
    next(button for button in app.button if button.label == "Dismiss").click().run()
    assert "has stopped" not in shown(app)


def test_a_mayday_sounds_on_any_page_until_it_is_acknowledged(station, serve, tab):
    beat(station)
    tab.add_init_script(NOT_YET_CLICKED)
    tab.goto(f"{serve()}/trends")
    tab.get_by_role("button", name="Alarm sound is off").click()
    sound = tab.locator(".ra-sound")
    expect(sound).to_have_text(re.compile("Alarm sound is on"))
    expect(sound).to_have_attribute("data-tone", "")
    store_mayday(station)
    alert = tab.get_by_role("alert").filter(has_text="MAYDAY: Ladder 3")
    expect(alert).to_contain_text(WORDS)
    expect(sound).to_have_attribute("data-tone", "alarm")
    alert.get_by_role("button", name="Listen").click()
    tab.wait_for_function("document.querySelector('.ra-player audio').currentTime > 0")
    tab.get_by_role("link", name="Live").click()
    expect(tab.locator(".transcript")).to_contain_text(WORDS)
    tab.get_by_role("button", name="Acknowledge").click()
    expect(alert).to_have_count(0)
    expect(sound).to_have_attribute("data-tone", "")
    expect(tab.get_by_text("Acknowledged by")).to_be_visible()
    with station.read() as db:
        (alarm,) = load_alarms(db)
    assert alarm.acknowledged_by
    assert not alarm.false_alarm
