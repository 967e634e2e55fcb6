"""trunk-recorder's simplestream plugin: the audio of each call over UDP, while it is spoken."""

import json
import socket
import time
from contextlib import suppress
from dataclasses import dataclass, field
from select import select
from typing import Any

from analyzer.records import KeyUp
from analyzer.sources.live.network import Address, cannot_listen
from analyzer.sources.live.sink import Line, Sink
from analyzer.sources.recorders.facts import label

_IDLE_S = 1.0  # `call_end` comes late or never, so a key-up ends when its packets do
_MOST_TALKGROUPS = 5000
_MOST_CALLS = 200
_RATES_HZ = range(4000, 96_001)


@dataclass(frozen=True, slots=True)
class Packet:
    pcm: bytes
    rate_hz: int
    system: str = ""
    talkgroup: int | None = None
    talkgroup_name: str | None = None
    patched: frozenset[int] = frozenset()
    radio_id: int | None = None
    radio_alias: str | None = None


def parse_packet(datagram: bytes, rate_hz: int, with_talkgroup: bool) -> Packet:
    """JSON is told by its look. Bare audio cannot be told from audio after a talkgroup number."""
    number = int.from_bytes(datagram[:4], "little")
    if datagram[4:5] == b"{" and number <= len(datagram) - 4:
        with suppress(ValueError, RecursionError):
            facts = json.loads(datagram[4 : 4 + number].decode(errors="replace"))
            return _described(datagram[4 + number :], rate_hz, facts)
    if with_talkgroup:
        return Packet(datagram[4:], rate_hz, talkgroup=number)
    return Packet(datagram, rate_hz)


def _described(pcm: bytes, rate_hz: int, facts: dict[str, Any]) -> Packet:
    stated_hz = _positive(facts.get("audio_sample_rate"))
    patched = facts.get("patched_talkgroups")
    return Packet(
        pcm,
        stated_hz if stated_hz and stated_hz in _RATES_HZ else rate_hz,
        label(facts.get("short_name")) or "",
        _positive(facts.get("talkgroup")),
        label(facts.get("talkgroup_tag")),
        frozenset(filter(None, map(_positive, patched if isinstance(patched, list) else ()))),
        _positive(facts.get("src")),
        label(facts.get("src_tag")),
    )


def _positive(value: object) -> int | None:
    return value if isinstance(value, int) and 0 < value < 2**63 else None


@dataclass(frozen=True)
class SimplestreamSource:
    address: Address
    rate_hz: int
    with_talkgroup: bool = False
    delay_s: float = 2.0

    @property
    def name(self) -> str:
        return f"simplestream {self.address}"

    def run(self, sink: Sink) -> None:
        with socket.socket(self.address.family, socket.SOCK_DGRAM) as port:
            try:
                port.bind((self.address.host, self.address.port))
            except OSError as error:
                raise cannot_listen(self.address, error) from error
            with suppress(OSError):  # room for the packets that arrive while the store is busy
                port.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4 * 2**20)
            sink.up()
            calls = _Calls(sink)
            while not sink.stopping.is_set():
                if not select([port], [], [], 0)[0]:  # no call is idle while its packets may wait
                    calls.close_idle()
                if select([port], [], [], 0.1)[0]:
                    calls.take(parse_packet(port.recv(2**16), self.rate_hz, self.with_talkgroup))


@dataclass
class _Call:
    line: Line
    radio_id: int | None
    rate_hz: int
    last_s: float


@dataclass
class _Calls:
    sink: Sink
    open: dict[tuple[str, int | None], _Call] = field(default_factory=dict)
    names: dict[tuple[str, int | None], str] = field(default_factory=dict)

    def take(self, packet: Packet) -> None:
        key = packet.system, packet.talkgroup
        if packet.talkgroup_name and len(self.names) < _MOST_TALKGROUPS:
            self.names[key] = packet.talkgroup_name
        if packet.pcm and (call := self._call_for(key, packet)):
            call.line.push(packet.pcm)
            call.last_s = time.monotonic()

    def close_idle(self) -> None:
        now_s = time.monotonic()
        for key in [key for key, call in self.open.items() if now_s - call.last_s > _IDLE_S]:
            self.open.pop(key).line.close()

    def _call_for(self, key: tuple[str, int | None], packet: Packet) -> _Call | None:
        if call := self.open.get(key):
            # A digital radio's id is often decoded only some way into its key-up.
            call.radio_id = call.radio_id or packet.radio_id
            if packet.radio_id in (None, call.radio_id) and packet.rate_hz == call.rate_hz:
                return call
            self.open.pop(key).line.close()
        elif any((packet.system, other) in self.open for other in packet.patched):
            return None  # a patched call's audio comes once for each of its talkgroups
        if len(self.open) >= _MOST_CALLS:
            return None
        channel = self.names.get(key) or (str(packet.talkgroup) if packet.talkgroup else None)
        radio_id = str(packet.radio_id) if packet.radio_id else None
        keyup = KeyUp(0.0, radio_id=radio_id, alias=packet.radio_alias)
        line = self.sink.open_call(packet.rate_hz, channel, keyup)
        self.open[key] = _Call(line, packet.radio_id, packet.rate_hz, 0.0)
        return self.open[key]
