"""The listener's parts on a real store and the real rules, stepped by hand."""

import time
from dataclasses import dataclass, field
from datetime import UTC, datetime
from types import SimpleNamespace
from uuid import uuid4

import numpy as np
import pytest

from analyzer.alerts.outbox import Courier
from analyzer.alerts.receivers import Receiver
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.judging import Judging
from analyzer.pipeline.live.siren import Siren
from analyzer.pipeline.live.sounds import Sound
from analyzer.protocols.load import load_pack
from analyzer.records import Burst, Recording, Speech
from analyzer.store.judgements import load_findings
from analyzer.store.live_alarms import deliveries, load_alarms
from analyzer.store.live_backlog import store_words
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import mark_heard, place_recording, shared_timeline


@dataclass
class Notebook:
    transmissions: list = field(default_factory=list)
    alarms: list = field(default_factory=list)
    findings: list = field(default_factory=list)
    warnings: list = field(default_factory=list)

    def transmission(self, heard, reading):
        self.transmissions.append(heard)

    def alarm(self, alarm):
        self.alarms.append(alarm)

    def finding(self, finding):
        self.findings.append(finding)

    def warn(self, message):
        self.warnings.append(message)


class Rig:
    """Times are seconds since its channel began, a quarter of an hour ago."""

    def __init__(self, store):
        self.store, self.seen = store, Notebook()
        self.origin_s = int(time.time()) - 900
        pack = load_pack("dane-county")
        with store.write() as db:
            self.desk = Desk(
                store, pack, keep_pack(db, pack), shared_timeline(pack.name), self.seen
            )
        self.desk.ready.set()
        self.feed = SimpleNamespace(settled_at_s=self.origin_s, end_at_s=0.0)
        self.line = self.recording(0)
        self.restart()

    def restart(self):
        self.siren = Siren(self.desk, [Courier(self.store, Receiver("pager", "pager"), 60)])
        self.judging = Judging(self.desk, self.siren, [self.feed])
        self.judging._is_rested = lambda: True

    def recording(self, at_s, channel="Fireground", **more):
        began = datetime.fromtimestamp(self.origin_s + at_s, UTC)
        recording = Recording(uuid4().hex, "radio", "audio", channel, began, "exact", **more)
        with self.store.write() as db:
            return place_recording(db, recording, self.desk.timeline, self.desk.pack_id), recording

    def burst(self, start_s, length_s=2.0, seed=None):
        """Noise whose loudness rises and falls in a way of its own."""
        rng = np.random.default_rng(round(abs(start_s)) if seed is None else seed)
        loudness = np.repeat(rng.uniform(0.01, 0.3, round(length_s * 10)), 1600)
        samples = (loudness * rng.normal(size=len(loudness))).astype(np.float32)
        return Burst(start_s, start_s + length_s, samples, samples)

    def say(self, at_s, text=None, length_s=2.0):
        """A transmission on the channel; without text it stays in the backlog."""
        return self._finish(self.line, self.burst(at_s, length_s), text)

    def call(self, at_s, text=None, seed=None, **more):
        """The same, as a recorder's file of one call."""
        place = self.recording(at_s, continuous=False, **more)
        with self.store.write() as db:
            mark_heard(db, place[0].id, place[1], 2.0, complete=True)
        return self._finish(place, self.burst(0, seed=abs(at_s) if seed is None else seed), text)

    def _finish(self, place, burst, text):
        sound = Sound(self.desk, *place, burst)
        sound.finish(burst)
        if text:
            self.transcribe(sound, text)
        return sound

    def transcribe(self, sound, text):
        with self.store.write() as db:
            store_words(db, sound.transmission, Speech(text))

    def until(self, at_s, covered=True):
        if covered:
            with self.store.write() as db:
                mark_heard(db, self.line[0].id, self.line[1], at_s)
        self.feed.settled_at_s = self.origin_s + at_s
        self.judging.step()

    @property
    def alarms(self):
        with self.store.read() as db:
            return load_alarms(db)[::-1]

    @property
    def kinds(self):
        return [alarm.alert.kind for alarm in self.alarms]

    @property
    def pages_due(self):
        with self.store.read() as db:
            due = deliveries.select().where(deliveries.c.due_at_s <= time.time())
            return [row.alarm for row in db.execute(due)]

    def verdicts(self, rule):
        with self.store.read() as db:
            return [finding.verdict for finding in load_findings(db) if finding.rule == rule]


@pytest.fixture
def rig(store):
    return Rig(store)
