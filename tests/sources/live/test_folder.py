import json
import os
import shutil
import time

import pytest

from analyzer.sources.inputs import InputOptions
from analyzer.sources.live import folder as watching
from analyzer.sources.live.folder import FolderSource
from benchmarks.live.harness import wait_for

STEM = "101-1772481600.250_851000000.0-call_7"
SIDECAR = json.dumps({"talkgroup": 101, "talkgroup_tag": "Fireground", "start_time": 1772481600})


@pytest.fixture
def calls(tmp_path, monkeypatch):
    monkeypatch.setattr(watching, "_SETTLE_S", 0.3)
    monkeypatch.setattr(watching, "_RESCAN_S", 0.5)
    (tmp_path / "calls").mkdir()
    return tmp_path / "calls"


@pytest.mark.parametrize("order", [(".json", ".wav", ".m4a"), (".wav", ".m4a", ".json")])
def test_a_call_s_files_make_one_call_in_either_order(run, calls, tone_wav, order, monkeypatch):
    monkeypatch.setattr(watching, "_PATIENCE_S", 90)
    sink = run(FolderSource(calls, InputOptions()))
    day = calls / "county" / "2026" / "3" / "2"
    day.mkdir(parents=True)
    (day / f"{STEM}.raw.wav").write_bytes(tone_wav(3))
    for suffix in order:
        (day / (STEM + suffix)).write_bytes(SIDECAR.encode() if suffix == ".json" else tone_wav(1))
        time.sleep(0.2)
    (call,) = wait_for(lambda: sink.calls, 30)
    assert (call.recording.source, call.recording.channel) == (STEM + ".wav", "Fireground")


def test_a_half_written_file_is_taken_when_whole_and_again_if_it_grows(run, calls, tone_wav):
    sink = run(FolderSource(calls, InputOptions()))
    path = calls / "call.wav"
    path.write_bytes(tone_wav(2)[:20])
    time.sleep(0.8)
    path.write_bytes(tone_wav(2))
    wait_for(lambda: sink.calls, 30)
    path.write_bytes(tone_wav(3))
    wait_for(lambda: sink.calls[1:], 30)
    assert [(call.length_s, call.changed) for call in sink.calls] == [(2, False), (3, True)]
    assert not sink.warnings


def test_it_catches_up_on_the_last_hour_only_and_goes_on_past_junk(
    run, calls, tone_wav, monkeypatch
):
    monkeypatch.setattr(watching, "_PATIENCE_S", 0.3)
    for name, age_s in (("old.wav", 7200), ("recent.wav", 600)):
        (calls / name).write_bytes(tone_wav(1))
        os.utime(calls / name, (time.time() - age_s,) * 2)
    (calls / "junk.mp3").write_text("not audio")
    sink = run(FolderSource(calls, InputOptions()))
    wait_for(lambda: sink.calls and sink.warnings, 30)
    assert [call.recording.source for call in sink.calls] == ["recent.wav"]
    assert sink.warnings[0].startswith("junk.mp3: ")


def test_a_folder_that_vanishes_is_down(run, calls):
    sink = run(FolderSource(calls, InputOptions()))
    shutil.rmtree(calls)
    assert wait_for(lambda: sink.ending, 30) == "the folder is gone or cannot be read"
