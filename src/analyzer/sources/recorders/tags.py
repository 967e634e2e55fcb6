"""Recorders that write their facts inside the file: SDRTrunk, Uniden, Broadcast WAV, cameras."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime, timedelta, tzinfo

from analyzer.sources.recorders.facts import CallFacts, label, sole_keyup
from analyzer.sources.recorders.names import time_in_name
from analyzer.sources.times import parse_stamp, shift

_SDRTRUNK_NAME = re.compile(
    r"(?P<time>\d{8}_\d{6})_?(?P<place>.*?)"
    r"(?:_*TO_(?P<to>[^_]+))?(?:_*FROM_(?P<sender>[^_]+))?(?:_TONES_.*?)?(?:_V\d+)?",
    re.ASCII,
)
_ID_AND_ALIAS = re.compile(r'\s*(?:P:)?(?P<id>\d[\w-]*)\s*"?(?P<alias>[^"]*)')


def from_sdrtrunk(
    stem: str, tags: Mapping[str, str], duration_s: float, zone: tzinfo
) -> CallFacts | None:
    """Its time is when the file was saved: after the call, and on a slow disk long after."""
    name = _SDRTRUNK_NAME.fullmatch(stem)
    named = {key: value for key, value in name.groupdict().items() if value} if name else {}
    comment = dict(re.findall(r"(\w+):([^;]*);", tags.get("comment", "")))
    tagged = "sdrtrunk" in tags.get("composer", "").lower() or {"Date", "System"} <= comment.keys()
    if not (tagged or "to" in named or "sender" in named):
        return None
    written = comment.get("Date") or tags.get("date", "")
    saved_at = _moment(written, zone) or time_in_name(named.get("time", ""), zone)
    to, sender = (_ID_AND_ALIAS.match(tags.get(key, "")) for key in ("title", "artist"))
    talkgroup = to["id"] if to else named.get("to")
    radio_id = sender["id"] if sender else named.get("sender")
    # On a trunked system the channel's name is the control channel's, shared by every talkgroup.
    conventional = None if talkgroup else tags.get("album") or named.get("place")
    return CallFacts(
        started_at=saved_at and shift(saved_at, -duration_s),
        clock="approximate",
        channel=label(to and to["alias"]) or label(conventional),
        talkgroup=talkgroup,
        continuous=False,
        keyups=sole_keyup(radio_id, label(sender and sender["alias"])),
        identity=f"{talkgroup} {written or named.get('time')}",
    )


def from_uniden(
    stem: str, info: Mapping[str, str], duration_s: float, zone: tzinfo
) -> CallFacts | None:
    """The name holds the start, and the tags the time at which the file was closed."""
    closed = info.get("ICRD", "")
    if not (re.fullmatch(r"\d{14}", closed) and info.keys() & {"IPRD", "IGNR", "ITCH"}):
        return None
    started_at, closed_at = time_in_name(stem, zone), time_in_name(closed, zone)
    radio = re.search(r"UID:\s*(\d+)", info.get("ITCH", ""))
    return CallFacts(
        started_at=started_at or (closed_at and shift(closed_at, -duration_s)),
        clock="exact" if started_at else "approximate",
        channel=label(info.get("INAM")),
        talkgroup=label(info.get("ICMT", "").removeprefix("TGID:")),
        continuous=False,
        keyups=sole_keyup(radio[1] if radio else None),
        identity=closed,
    )


def from_broadcast_wav(tags: Mapping[str, str], rate_hz: int, zone: tzinfo) -> CallFacts | None:
    """The standard allows any separator in the date and the time."""
    if "time_reference" not in tags:
        return None
    written = f"{tags.get('date', '')[:10]} {tags.get('creation_time', '')}"
    started_at = time_in_name(re.sub(r"\D", "", written), zone)
    if started_at is None:
        return None
    # Samples since midnight: finer than the time, unless an editor has put its own timeline there.
    samples = tags["time_reference"]
    midnight = started_at.replace(hour=0, minute=0, second=0)
    if samples.isdecimal() and len(samples) < 13 and int(samples) < 86_400 * rate_hz:
        counted = midnight + timedelta(seconds=int(samples) / rate_hz)
        if abs(counted - started_at) < timedelta(minutes=1) or started_at == midnight:
            started_at = counted
    return CallFacts(started_at, identity=written)


def from_camera(tags: Mapping[str, str], zone: tzinfo) -> CallFacts | None:
    """Cameras disagree on whether this is the start or the end, and many have the wrong zone."""
    written = tags.get("com.apple.quicktime.creationdate") or tags.get("creation_time", "")
    made_at = _moment(written, UTC)
    if made_at is None:
        return None
    return CallFacts(made_at.astimezone(zone), "approximate", identity=written)


def _moment(text: str, zone: tzinfo) -> datetime | None:
    stamp = parse_stamp(text)
    if stamp is None or not stamp.days:
        return None
    return stamp.on(stamp.days[0], zone)
