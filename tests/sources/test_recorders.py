import json
import os
from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.errors import ConfigError, InputError
from analyzer.records import Recording
from analyzer.sources.recorders import from_sidecar
from tests.audio.signals import silence
from tests.sources.saving import found, only, save, started, with_info

START = 1772481781  # 2026-03-02 14:03:01 in Chicago
SIDECAR = {
    "talkgroup": 101,
    "talkgroup_tag": "FD Tac 2",
    "start_time": START,
    "stop_time": 140737488355328,
    "emergency": 1,
    "srcList": [
        {"src": 7001, "time": START, "pos": 0.0, "tag": "Engine 1"},
        {"src": -1, "time": START + 6, "pos": 1.5, "tag": ""},
        {"src": 7003, "time": START + 6, "pos": 2.4, "tag": "", "tag_ota": "L3"},
    ],
}


@pytest.mark.parametrize(
    "stem",
    [
        f"101-{START}_851962500",
        f"101-{START}_8.51962e+08",
        f"101-{START}_851962500.1-call_12",
        f"101-{START}.250_851962500-call_12",
    ],
)
def test_trunk_recorder_names(tmp_path, stem):
    call = only(save(tmp_path / f"{stem}.wav"))
    assert started(call) == "2026-03-02T14:03:01-06:00"
    assert (call.recording.channel, call.recording.continuous) == ("101", False)


def test_a_sidecar_restores_the_pauses_and_never_puts_a_reply_before_its_call():
    call = from_sidecar(SIDECAR, UTC).apply(Recording("", ""))
    assert (call.channel, call.emergency) == ("FD Tac 2", True)
    assert [(k.radio_id, k.alias) for k in call.keyups] == [
        ("7001", "Engine 1"),
        (None, None),
        ("7003", "L3"),
    ]
    after_s = [call.time_at(offset_s).timestamp() - START for offset_s in (1, 2, 2.4)]
    assert after_s == pytest.approx([1, 6.5, 6.9])


def test_an_upload_has_its_times_in_the_frequency_list():
    sidecar = {
        "start_time": START,
        "srcList": [{"src": 1, "pos": 0}, {"src": 2, "pos": 2}],
        "freqList": [{"pos": 0, "time": START}, {"pos": 2, "time": START + 9, "error_count": "0"}],
    }
    assert from_sidecar(sidecar, UTC).keyups[1].time.timestamp() == START + 9


JUNK = st.none() | st.floats() | st.integers() | st.text(max_size=4) | st.just([]) | st.just(START)
ENTRIES = st.lists(
    st.dictionaries(st.sampled_from(["src", "time", "pos", "tag"]), JUNK), max_size=3
)


@given(st.dictionaries(st.sampled_from([*SIDECAR, "freqList", "start_time_ms"]), JUNK | ENTRIES))
def test_no_sidecar_costs_a_call(sidecar):
    call = from_sidecar(sidecar, UTC).apply(Recording("", ""))
    assert (call.time_at(3) is None) == (call.clock == "unknown") or call.keyups


@pytest.fixture
def call(tmp_path):
    stem = tmp_path / "county" / "2026" / "3" / "2" / f"101-{START}.250_851962500-call_12"
    paths = [save(stem.with_name(stem.name + suffix)) for suffix in (".wav", ".m4a")]
    paths.append(stem.with_name(stem.name + ".json"))
    paths[2].write_text(json.dumps(SIDECAR, indent=1))
    return paths


def test_wav_m4a_and_sidecar_are_one_call_however_they_are_named(tmp_path, call):
    save(call[0].with_suffix(".raw.wav"))
    save(call[0].with_name(f"101-{START + 6}_851962500.wav"))
    for paths in ([tmp_path], call, call[::-1], call[2:], [tmp_path, call[0]]):
        recording = only(*paths).recording
        assert (recording.source, recording.channel) == (call[0].name, "FD Tac 2")


def test_the_m4a_stands_in_for_a_broken_wav(tmp_path, call):
    call[0].write_bytes(b"")
    assert only(tmp_path).recording.source == call[1].name


def test_a_broken_sidecar_leaves_what_the_name_gives(tmp_path, call):
    whole = only(tmp_path)
    call[2].write_text('{"talkgroup": 101, "start_')
    damaged = only(tmp_path)
    assert damaged.recording.channel == "101" and "sidecar" in damaged.warnings[0]
    assert damaged.recording.fingerprint == whole.recording.fingerprint


def test_a_quote_pasted_into_a_sidecar_is_forgiven(tmp_path, call):
    call[2].write_text(call[2].read_text().replace("FD Tac 2", 'FD "Red"'))
    assert only(tmp_path).recording.channel == 'FD "Red"'


def test_the_same_sound_is_one_recording_renamed_and_two_under_two_times(tmp_path):
    names = "a.wav", "b.wav", f"1-{START}_1.wav", f"1-{START + 60}_1.wav"
    prints = [only(save(tmp_path / name)).recording.fingerprint for name in names]
    assert prints[0] == prints[1] and len(set(prints)) == 3
    assert only(tmp_path / names[2], timezone="UTC").recording.fingerprint == prints[2]


@pytest.mark.parametrize("gap", ["_", ""])
def test_sdrtrunk_names_give_the_end_of_the_call(tmp_path, gap):
    name = f"20260302_140305{gap}County_North_Control__TO_101_FROM_7001.wav"
    call = only(save(tmp_path / name, silence(4)))
    assert (started(call), call.recording.clock) == ("2026-03-02T14:03:01-06:00", "approximate")
    assert (call.recording.channel, call.recording.keyups[0].radio_id) == ("101", "7001")


@pytest.mark.parametrize("suffix", [".mp3", ".wav"])
def test_sdrtrunk_tags_outlive_a_renaming(tmp_path, suffix):
    title, artist = '101"FD Tac 2"', "7001 Engine 1"
    comment = "Date:2026-03-02 14:03:05.600;System:County;Name:Control;Frequency:851962500;"
    path = tmp_path / f"kept{suffix}"
    if suffix == ".mp3":
        save(path, silence(4), tags={"title": title, "artist": artist, "comment": comment})
    else:
        info = {"INAM": title.encode(), "IART": artist.encode(), "ICMT": comment.encode()}
        with_info(save(path, silence(4)), info, first=False)
    call = only(path)
    assert (started(call), call.recording.channel) == ("2026-03-02T14:03:01-06:00", "FD Tac 2")
    assert (call.recording.keyups[0].radio_id, call.recording.keyups[0].alias) == (
        "7001",
        "Engine 1",
    )


def test_uniden_values_stop_at_their_first_nul(tmp_path):
    info = {"INAM": b"Fireground\0ispatch", "IPRD": b"BCD536HP", "ICRD": b"20260302140309"}
    path = with_info(
        save(tmp_path / "2026-03-02_14-03-01.wav"), info | {"ITCH": b"UID:7001\09"}, True
    )
    call = only(path)
    assert (started(call), call.recording.clock) == ("2026-03-02T14:03:01-06:00", "exact")
    assert (call.recording.channel, call.recording.keyups[0].radio_id) == ("Fireground", "7001")
    assert not call.recording.continuous


def test_broadcast_wav_gives_the_time_to_the_sample(tmp_path):
    tags = {"origination_date": "2026:03:02", "origination_time": "14-03-01"}
    tags["time_reference"] = str((14 * 3600 + 181) * 8000 + 4000)
    call = only(save(tmp_path / "take.wav", tags=tags, options={"write_bext": "1"}))
    assert call.recording.started_at.timestamp() == START + 0.5


@pytest.mark.parametrize(
    ("name", "time", "clock", "channel"),
    [
        ("tower_20260302_200301.mp3", "14:03:01", "exact", "tower"),
        ("scan_20260302_200301_154280000.mp3", "14:03:01", "exact", "scan 154.28"),
        ("tower_20260302_20.mp3", "14:00:00", "approximate", "tower"),
        ("202603021403-512345-9876.mp3", "14:03:00", "approximate", "Feed 9876"),
        ("2026_03_02_14-03-01.wav", "14:03:01", "exact", None),
        ("Tac_20260302_140301.wav", "14:03:01", "exact", None),
        ("log 2026-03-02 at 2.03.01 PM.wav", "14:03:01", "exact", None),
        ("20260302T200301Z.wav", "14:03:01", "exact", None),
        ("drill 2026-03-02 1403.wav", "14:03:00", "approximate", None),
    ],
)
def test_times_in_names(tmp_path, name, time, clock, channel):
    call = only(save(tmp_path / name))
    assert started(call) == f"2026-03-02T{time}-06:00"
    assert (call.recording.clock, call.recording.channel) == (clock, channel)


@pytest.mark.parametrize("name", ["2026-03-02.wav", "20261302_140301.wav", "608-555-0123 1403.wav"])
def test_other_numbers_are_no_clock(tmp_path, name):
    assert only(save(tmp_path / name)).recording.clock == "unknown"


def test_airband_set_to_local_time_shows_in_the_files_date(tmp_path):
    path = save(tmp_path / "tower_20260302_140301.mp3")
    os.utime(path, (START + 3, START + 3))
    assert only(path).recording.started_at == datetime.fromtimestamp(START, UTC)


def test_a_name_pattern_reads_anything_else(tmp_path):
    save(tmp_path / "Tac 2 (7001) 3-2-26 2.03.01 PM x.wav")
    save(tmp_path / "other.wav")
    other, call = found(tmp_path, name_pattern="{channel} ({radio}) %m-%d-%y %I.%M.%S %p*")
    assert (started(call), call.recording.channel) == ("2026-03-02T14:03:01-06:00", "Tac 2")
    assert call.recording.keyups[0].radio_id == "7001"
    assert "does not fit" in other.warnings[0]


@pytest.mark.parametrize("pattern", ["%Q", "{unit}", "%H%M%S", "%Y%m%d%H%H", "plain"])
def test_a_pattern_that_cannot_work_is_refused(tmp_path, pattern):
    with pytest.raises(ConfigError, match="name pattern"):
        found(tmp_path, name_pattern=pattern)


@pytest.mark.parametrize(("suffix", "content"), [(".wav", ""), (".json", '{"talkgroup": 101}')])
def test_the_call_after_one_whose_audio_is_lost_follows_a_gap(tmp_path, suffix, content):
    stems = [f"101-{1772481781 + 60 * number}_851962500-call_{number}" for number in range(4)]
    (tmp_path / (stems.pop(1) + suffix)).write_text(content)
    for stem in stems:
        save(tmp_path / f"{stem}.wav")
    calls = [each for each in found(tmp_path) if not isinstance(each, InputError)]
    assert [each.recording.after_gap for each in calls] == [False, True, False]
