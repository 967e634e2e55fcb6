import json
from datetime import UTC

import httpx
import pytest

from analyzer.errors import StoreError
from analyzer.sources.live import rdio
from analyzer.sources.live.network import Address
from analyzer.sources.live.rdio import RdioSource
from benchmarks.live.harness import free_port

START_S = 1_772_481_600
CALL = {"key": "sesame", "system": "1", "talkgroup": "101", "dateTime": str(START_S)}
SDRTRUNK_HEADERS = {
    "Content-Type": "multipart/form-data;boundary=--sdrtrunk-sdrtrunk-sdrtrunk",
    "Connection": "Upgrade, HTTP2-Settings",
    "Upgrade": "h2c",
    "HTTP2-Settings": "AAEAAEAAAAIAAAAB",
}


def sdrtrunk_body(fields, audio=None):
    """Its boundary starts with dashes, and its file part has the name last and no type."""
    parts = [f'name="{name}"\r\n\r\n{value}'.encode("cp1252") for name, value in fields.items()]
    if audio:
        parts.append(b'filename="20260302_140000.mp3"; name="audio"\r\n\r\n' + audio)
    fence = b"----sdrtrunk-sdrtrunk-sdrtrunk"
    head = fence + b"\r\nContent-Disposition: form-data; "
    return b"".join(head + part + b"\r\n" for part in parts) + fence + b"--\r\n"


@pytest.fixture
def server(run):
    address = Address("127.0.0.1", free_port())
    sink = run(RdioSource(address, "sesame", UTC))
    with httpx.Client(base_url=f"http://{address}/api", verify=False, timeout=60) as client:
        yield client, sink


def test_trunk_recorder_s_call_keeps_its_radios_and_pauses(server, tone_wav):
    client, sink = server
    fields = CALL | {
        "audioName": "101-1772481600_851000000-call_7.wav",
        "talkgroupLabel": "Fireground 1",
        "sources": json.dumps([{"pos": 0, "src": 41, "tag": "Engine 1"}, {"pos": 1, "src": -1}]),
        "frequencies": json.dumps([{"pos": 0, "time": START_S}, {"pos": 1, "time": START_S + 3}]),
    }
    reply = client.post("/call-upload", data=fields, files={"audio": ("a.wav", tone_wav(2))})
    assert (reply.status_code, reply.text) == (200, "Call imported successfully.\n")
    call = sink.calls[0].recording
    assert (call.source, call.channel) == (fields["audioName"], "Fireground 1")
    assert [(each.radio_id, each.alias) for each in call.keyups] == [
        ("41", "Engine 1"),
        (None, None),
    ]
    assert call.time_at(1.5).timestamp() == pytest.approx(START_S + 3.5, abs=0.6)


def test_sdrtrunk_passes_its_connection_test_and_uploads(server, tone_wav):
    client, sink = server

    def post(fields, audio=None):
        body = sdrtrunk_body(fields, audio)
        return client.post("/call-upload", content=body, headers=SDRTRUNK_HEADERS).text

    test = {"key": "sesame", "system": "1", "test": "1"}
    assert post(test).lower().startswith("incomplete call data: no talkgroup")
    assert post(test | {"key": "wrong"}).startswith("Invalid API key")
    fields = CALL | {"source": "4711", "talkgroupLabel": "Cañon Fire", "patches": "[]"}
    assert post(fields, tone_wav(1)) == "Call imported successfully.\n"
    call = sink.calls[0].recording
    assert (call.channel, call.keyups[0].radio_id) == ("Cañon Fire", "4711")
    assert not sink.warnings


def test_a_whole_sidecar_carries_the_emergency_flag(server, tone_wav):
    client, sink = server
    meta = json.dumps({"talkgroup": 101, "start_time": START_S, "emergency": 1})
    files = {"audio": ("a.wav", tone_wav(1)), "meta": ("a.json", meta)}
    assert client.post(
        "/trunk-recorder-call-upload", data={"key": "sesame"}, files=files
    ).is_success
    assert sink.calls[0].recording.emergency


def test_a_retry_is_the_same_call_but_the_same_sound_later_is_not(server, tone_wav):
    client, sink = server
    for written in (str(START_S), "2026-03-02T14:00:00-06:00", str(START_S + 60)):
        fields = CALL | {"dateTime": written, "sources": '[{"tag": "6" hose"}]'}
        client.post("/call-upload", data=fields, files={"audio": ("a.wav", tone_wav(1))})
    first, retry, later = (call.recording.fingerprint for call in sink.calls)
    assert first == retry != later


def test_refusals_say_why_and_store_nothing(server, tone_wav):
    client, sink = server
    for change, audio, status, words in [
        ({"key": "sésame"}, tone_wav(1), 401, "Invalid API key for system 1 talkgroup 101."),
        ({"key": ""}, tone_wav(1), 401, "Invalid API key"),
        ({"talkgroup": "0"}, tone_wav(1), 417, "no talkgroup"),
        ({"dateTime": "yesterday"}, tone_wav(1), 417, "no datetime"),
        ({"dateTime": "9" * 5000}, tone_wav(1), 417, "no datetime"),
        ({}, tone_wav(0), 417, "no audio"),
        ({}, b"not audio " * 20, 417, "is not audio"),
    ]:
        reply = client.post("/call-upload", data=CALL | change, files={"audio": ("a.wav", audio)})
        assert (reply.status_code, words in reply.text) == (status, True), reply.text
    assert client.post("/call-upload", json=CALL).status_code == 400
    assert client.post("/call-upload", content=b"junk", headers=SDRTRUNK_HEADERS).status_code == 400
    assert client.get("/call-upload").text == "Unsupported method\n"
    assert not sink.calls


def test_limits_hold_whether_or_not_the_size_is_declared(server, tone_wav, monkeypatch):
    client, sink = server
    monkeypatch.setattr(rdio, "MAX_UPLOAD_BYTES", 100_000)
    monkeypatch.setattr(rdio, "MAX_CALL_S", 1)

    def post(content):
        return client.post("/call-upload", content=content, headers=SDRTRUNK_HEADERS)

    large = sdrtrunk_body(CALL, tone_wav(4))
    assert [post(large).status_code, post(iter([large])).status_code] == [413, 413]
    assert "is longer than" in post(sdrtrunk_body(CALL, tone_wav(2))).text
    assert not sink.calls


def test_a_call_that_cannot_be_stored_is_not_accepted(server, tone_wav, monkeypatch):
    client, sink = server

    def full(_):
        raise StoreError("radio.db: the disk is full")

    monkeypatch.setattr(sink, "take_call", full)
    reply = client.post("/call-upload", data=CALL, files={"audio": ("a.wav", tone_wav(1))})
    assert reply.status_code == 503
    assert "disk is full" in sink.problem
