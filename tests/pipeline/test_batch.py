import json
from contextlib import closing

import pytest

from analyzer.audio.decode import decode_bytes
from analyzer.pipeline.batch import Watcher
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.store import tables
from analyzer.store.database import Store
from analyzer.store.traffic import load_clip
from tests.support import analyze, count, recognizer, shift_excerpt

EXCHANGE_S = (338, 360)  # four transmissions of the demo shift


@pytest.fixture
def local():
    with closing(Store()) as store:
        yield store


class Counting:
    """The real recogniser, counting the transmissions that reach it."""

    def __init__(self, name="base"):
        self.name, self.heard = name, 0

    def hear_all(self, items, hints):
        items = list(items)
        self.heard += sum(len(voice) > 0 for _, voice in items)
        return recognizer().hear_all(items, hints)


def test_analysing_twice_adds_nothing_and_the_audio_outlives_the_file(store, tmp_path):
    path = shift_excerpt(tmp_path / "ems.wav", *EXCHANGE_S)
    first = analyze(store, path)
    again = Counting()
    assert analyze(store, path, transcriber=again).as_json() == first.as_json()
    assert (len(first.transmissions), count(store, tables.transmissions), again.heard) == (4, 4, 0)
    path.unlink()
    heard = first.transmissions[0].heard
    with store.read() as db:
        clip = decode_bytes(load_clip(db, heard.id), "clip")
    assert len(clip) / SAMPLE_RATE_HZ == pytest.approx(heard.end_s - heard.start_s, abs=0.3)


def test_an_interrupted_batch_resumes_where_it_stopped(local, tmp_path):
    class Interrupt(Watcher):
        def progress(self, source, done_s, total_s):
            if count(local, tables.transmissions) == 3:
                raise KeyboardInterrupt

    path = shift_excerpt(tmp_path / "ems.wav", *EXCHANGE_S)
    with pytest.raises(KeyboardInterrupt):
        analyze(local, path, watcher=Interrupt())
    rest = Counting()
    assert len(analyze(local, path, transcriber=rest).transmissions) == 4
    assert rest.heard == 1


def test_a_new_start_moves_the_recording_and_a_new_model_hears_it_again(local, tmp_path):
    path = shift_excerpt(tmp_path / "ems.wav", *EXCHANGE_S)
    ids = [each.heard.id for each in analyze(local, path).transmissions]
    findings = count(local, tables.findings)
    same, other = Counting(), Counting("another")
    moved = analyze(local, path, transcriber=same, start="2026-03-02 09:00", channel="EMS")
    first = moved.transmissions[0].heard
    assert (f"{first.time:%F %H:%M}", first.channel, same.heard) == ("2026-03-02 09:00", "EMS", 0)
    assert count(local, tables.findings) == findings
    reheard = analyze(local, path, transcriber=other)
    assert ([each.heard.id for each in reheard.transmissions], other.heard) == (ids, 4)
    assert reheard.transmissions[0].heard.time == first.time  # not asked to change, so it stays


def test_overlapping_files_merge_but_another_exchange_at_that_time_does_not(local, tmp_path):
    def at(name, second, *span_s, gain=1.0):
        path = shift_excerpt(tmp_path / name, *span_s, gain)
        return analyze(local, path, start=f"2026-03-02 09:00:{second:02}")

    early = at("a.wav", 0, 338, 352)
    late = at("b.wav", 5, 343.013, 360, gain=0.5)
    ids = {each.heard.id for outcome in (early, late) for each in outcome.transmissions}
    assert (count(local, tables.transmissions), len(ids)) == (6, 4)
    other = at("c.wav", 0, 458, 480)
    assert [each.heard.source for each in other.transmissions].count("c.wav") == 4


def test_transcripts_without_a_date_are_judged_apart(store, tmp_path):
    page = "09:00:00 Comm Center: Attention Oregon Engine 4, 12 Mill Road for a grass fire\n"
    (tmp_path / "a.txt").write_text(page)
    (tmp_path / "b.txt").write_text(
        "09:00:01 Verona Engine 1 is in quarters\n09:20:00 Radio check\n"
    )
    outcome = analyze(store, tmp_path / "a.txt", tmp_path / "b.txt")
    assert [each.heard.source for each in outcome.transmissions] == ["a.txt", "b.txt", "b.txt"]
    assert not outcome.alerts
    assert "violation" not in {f.verdict for f in outcome.findings if f.rule == "page-ack-time"}


def test_our_own_export_read_back_doubles_nothing(local, tmp_path):
    (tmp_path / "log.txt").write_text(
        "09:00:00 Engine 1 responding\n09:00:03 Engine 1 responding\n"
    )
    first = analyze(local, tmp_path / "log.txt", start="2026-03-02").as_json()
    (tmp_path / "export.json").write_text(json.dumps(first))
    assert len(first["transmissions"]) == 2
    assert analyze(local, tmp_path / "export.json").as_json() == first


def test_a_silent_call_with_the_emergency_flag_raises_the_alarm(local, tmp_path):
    path = shift_excerpt(tmp_path / "101-1772460000_851000000-call_1.wav", 0, 4)
    sidecar = {"talkgroup": 101, "start_time": 1772460000, "emergency": 1}
    path.with_suffix(".json").write_text(json.dumps(sidecar))
    assert [alert.kind for alert in analyze(local, path).alerts] == ["emergency_button"]
