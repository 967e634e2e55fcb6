import json
import socket
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.sources.live import simplestream
from analyzer.sources.live.network import Address
from analyzer.sources.live.simplestream import SimplestreamSource, parse_packet
from benchmarks.live.harness import free_port, wait_for


def described(pcm=b"", **facts):
    head = json.dumps({"short_name": "county", "audio_sample_rate": 16000} | facts).encode()
    return len(head).to_bytes(4, "little") + head + pcm


@pytest.fixture
def hear(run, monkeypatch):
    monkeypatch.setattr(simplestream, "_IDLE_S", 0.5)

    def send(*datagrams, with_talkgroup=False):
        address = Address("127.0.0.1", free_port())
        sink = run(SimplestreamSource(address, 8000, with_talkgroup))
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            for datagram in datagrams:
                sender.sendto(datagram, (address.host, address.port))
        wait_for(lambda: sink.lines and all(line.closed for line in sink.lines), 30)
        return [(line.channel, line.keyup.radio_id, line.rate_hz, line.pcm) for line in sink.lines]

    return send


def test_talkgroups_and_radios_are_kept_apart(hear):
    assert hear(
        described(event="call_start", talkgroup=1, talkgroup_tag="Fireground"),
        described(b"aa", talkgroup=1, src=41),
        described(b"xx", talkgroup=2, src=-1),
        described(b"bb", talkgroup=1, src=41),
        described(b"cc", talkgroup=1, src=42),
    ) == [
        ("Fireground", "41", 16000, b"aabb"),
        ("2", None, 16000, b"xx"),
        ("Fireground", "42", 16000, b"cc"),
    ]


def test_a_patched_call_is_heard_once(hear):
    packets = [
        described(pcm, talkgroup=talkgroup, patched_talkgroups=[5, 6])
        for pcm in (b"aa", b"bb")
        for talkgroup in (5, 6)
    ]
    assert hear(*packets) == [("5", None, 16000, b"aabb")]


def test_the_layouts_without_json(hear):
    assert hear(b"\x01\x00\x00\x00{bare!") == [(None, None, 8000, b"\x01\x00\x00\x00{bare!")]
    assert hear(b"\x07\x00\x00\x00aa", with_talkgroup=True) == [("7", None, 8000, b"aa")]


FIELDS = ("talkgroup", "src", "audio_sample_rate", "patched_talkgroups", "talkgroup_tag")
JUNK = st.recursive(st.none() | st.integers() | st.floats() | st.text(), st.lists, max_leaves=3)


@given(st.binary() | st.dictionaries(st.sampled_from(FIELDS), JUNK).map(lambda d: described(**d)))
def test_any_datagram_gives_a_usable_packet(datagram):
    packet = parse_packet(datagram, 8000, with_talkgroup=True)
    assert 4000 <= packet.rate_hz <= 96_000
    # Not `isprintable`, which also refuses an emoji's joiners and letters newer than Python.
    kinds = set(map(unicodedata.category, packet.talkgroup_name or ""))
    assert not kinds & {"Cc", "Cs", "Zl", "Zp"}
