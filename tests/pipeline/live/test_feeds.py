import json
import time
from dataclasses import dataclass, replace
from datetime import UTC

import numpy as np
import pytest

from analyzer.audio.cutter import cut
from analyzer.pipeline.live import feeds, lines
from analyzer.pipeline.live.feeds import Feed, Input
from analyzer.pipeline.live.spotting import Spotting
from analyzer.protocols.schema import PagingTone
from analyzer.records import Speech
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.sources.live.sink import FeedError
from analyzer.store.coverage import load_coverage
from analyzer.store.live_backlog import store_words
from analyzer.store.recordings import Stretch, find_recordings
from analyzer.store.traffic import load_transmissions
from benchmarks.live.harness import as_pcm, as_wav, shift_audio
from tests.audio.signals import join, silence, tone
from tests.audio.test_mdc import chirp, packet


@dataclass
class Flaky:
    failures: int = 0
    name: str = "scanner"
    delay_s: float = 2.0

    def run(self, sink):
        sink.up()
        if self.failures:
            self.failures -= 1
            raise FeedError("connection refused")


@pytest.fixture(scope="module")
def talk():
    return shift_audio(53, 78)


def feed_of(rig, source=None, **more):
    return Feed(
        rig.desk, rig.siren, Spotting(rig.desk, rig.siren), Input(source or Flaky(), UTC, **more)
    )


def stored(rig):
    with rig.store.read() as db:
        return [each.heard for each in load_transmissions(db)]


def call_file(folder, samples, name="call", **sidecar):
    (folder / f"{name}.wav").write_bytes(as_wav(samples))
    (folder / f"{name}.json").write_text(json.dumps({"talkgroup": 1, "freq": 1} | sidecar))
    (media,) = find_inputs([folder / f"{name}.wav"], InputOptions())
    return media


def test_a_line_is_cut_as_a_file_is_and_time_never_settles_past_a_burst(rig, talk):
    feed = feed_of(rig)
    line, promises = feed.open_line(16_000), []
    for block in np.array_split(talk, 173):
        line.push(as_pcm(block))
        promises.append((feed.settled_at_s, feed.status().transmissions))
    line.close()
    heard = stored(rig)
    expected = [(burst.start_s, burst.end_s) for burst in cut([talk])]
    assert np.allclose([(each.start_s, each.end_s) for each in heard], expected, atol=0.02)
    assert len(heard) >= 4
    for settled_at_s, count in promises:
        assert all(each.at_s >= settled_at_s - 0.001 for each in heard[count:])


def test_a_line_starts_a_new_recording_in_a_quiet_moment_without_a_gap(rig, talk, monkeypatch):
    monkeypatch.setattr(lines, "_REEL_S", 5)
    line = feed_of(rig).open_line(16_000)
    for block in np.array_split(np.concatenate([talk, np.zeros(64_000, np.float32)]), 100):
        line.push(as_pcm(block))
    line.close()
    with rig.store.read() as db:
        assert len(find_recordings(db)) > 2
        spans = load_coverage(db, Stretch(rig.desk.timeline, time.time(), time.time() + 60))
    assert len([span for span in spans if span.channel is None]) == 1
    assert len(stored(rig)) == len(list(cut([talk])))


def test_a_feed_that_keeps_dropping_has_one_alarm_which_stays_when_it_is_back(rig, monkeypatch):
    monkeypatch.setattr(feeds, "_FIRST_RETRY_S", 0.001)
    feed_of(rig, Flaky(failures=3)).run()
    (alarm,) = rig.alarms
    assert (alarm.alert.kind, alarm.channel) == ("feed_down", "scanner")
    assert [each.needs_attention for each in rig.seen.alarms] == [True, False] * 3
    assert not alarm.acknowledged_at_s


def test_a_source_that_is_quiet_for_too_long_is_down_until_traffic_comes(rig, talk, tmp_path):
    feed = feed_of(rig, quiet_limit_s=600)
    feed._started_at_s -= 601
    feed.check_quiet()
    assert feed.status().problem == "no traffic for 10 min"
    feed.take_call(call_file(tmp_path, talk[:96_000], start_time=int(time.time())))
    feed.check_quiet()
    assert [each.needs_attention for each in rig.seen.alarms] == [True, False]


def test_a_source_that_reconnects_and_is_still_quiet_stays_down(rig):
    feed = feed_of(rig, quiet_limit_s=600)
    feed._started_at_s -= 601
    feed.check_quiet()
    feed.down("connection refused")
    feed.up()
    assert [alarm.needs_attention for alarm in rig.alarms] == [True]


def test_a_call_is_stored_once_and_a_late_sidecar_updates_it(rig, talk, tmp_path):
    feed = feed_of(rig)
    media = call_file(tmp_path, talk[:96_000], start_time=int(time.time()))
    feed.take_call(media)
    first = stored(rig)
    feed.take_call(media)
    assert stored(rig) == first
    flagged = replace(media, recording=replace(media.recording, emergency=True))
    feed.take_call(flagged, changed=True)
    assert stored(rig) == [replace(each, emergency_button=True) for each in first]


def test_a_button_with_no_sound_raises_the_alarm(rig, tmp_path):
    silent = call_file(tmp_path, np.zeros(16_000), start_time=int(time.time()), emergency=1)
    feed_of(rig).take_call(silent)
    rig.until(1)
    assert rig.kinds == ["emergency_button"]


def test_a_call_from_the_future_is_dated_by_its_arrival(rig, talk, tmp_path):
    feed_of(rig).take_call(call_file(tmp_path, talk[:96_000], start_time=int(time.time()) + 7200))
    assert stored(rig)[0].at_s < time.time()
    assert stored(rig)[0].clock == "approximate"
    assert "recorder's clock" in rig.seen.warnings[0]


@pytest.mark.parametrize("restart", [True, False], ids=["restart", "lost call"])
def test_the_silence_between_calls_is_not_covered_across_a_break(rig, talk, tmp_path, restart):
    now_s = int(time.time())
    feed = feed_of(rig)
    for n in range(3):
        if n == 2 and restart:
            feed = feed_of(rig)
        elif n == 2:
            feed.lose_call("junk.mp3: is not audio")
        feed.take_call(
            call_file(tmp_path, talk[n:96_000], f"c{n}", start_time=now_s - 300 + 100 * n)
        )
    with rig.store.read() as db:
        spans = load_coverage(db, Stretch(rig.desk.timeline, now_s - 300, now_s))
    lengths_s = [round(span.to_at_s - span.from_at_s) for span in spans if span.channel == "1"]
    assert lengths_s == [106, 6]


def hear_on_a_line(rig, *parts):
    line = feed_of(rig).open_line(16_000)
    for block in np.array_split(join(silence(1), *parts, silence(2)), 50):
        line.push(as_pcm(block))
    line.close()


def test_an_mdc_emergency_burst_raises_one_alarm_however_often_it_is_sent(rig):
    burst = chirp(packet("0080BEEF"))
    hear_on_a_line(rig, burst, silence(3), burst)
    rig.until(1)
    assert rig.kinds == ["emergency_button"]
    assert "BEEF" in rig.alarms[0].alert.reason


def test_paging_tones_start_their_department_s_timer(rig):
    verona = PagingTone(department="Verona", a_hz=688.3, b_hz=953.7)
    rig.desk.pack = rig.desk.pack.model_copy(update={"tones": (verona,)})
    rig.restart()
    hear_on_a_line(rig, tone(688.3, 1), tone(953.7, 3))
    with rig.store.write() as db:
        store_words(db, stored(rig)[0].id, Speech(""))
    rig.until(1500, covered=False)
    assert [(each.alert.kind, each.alert.unit) for each in rig.alarms] == [("unanswered", "Verona")]
