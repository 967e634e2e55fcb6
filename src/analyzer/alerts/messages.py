"""What an alarm says, to people and to programs."""

from __future__ import annotations

from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

from analyzer.records import Alert, AlertKind

if TYPE_CHECKING:  # the titles are wanted by commands that never open the store
    from analyzer.store.live_alarms import Alarm

ALERT_TITLES: dict[AlertKind, str] = {
    "mayday": "Mayday",
    "possible_mayday": "Possible mayday",
    "distress": "Crew in distress",
    "emergency_traffic": "Emergency traffic",
    "evacuation": "Evacuation",
    "emergency_button": "Emergency button",
    "unanswered": "No answer",
    "feed_down": "Radio feed lost",
}


def alert_json(alert: Alert) -> dict[str, Any]:
    return {
        "key": alert.key,
        "kind": alert.kind,
        "transmission": alert.transmission,
        "unit": alert.unit,
        "location": alert.location,
        "drill": alert.drill,
        "reason": alert.reason,
    }


def alarm_json(alarm: Alarm) -> dict[str, Any]:
    moment = datetime.fromtimestamp(alarm.alert.at_s, UTC).astimezone()
    return alert_json(alarm.alert) | {
        "channel": alarm.channel,
        "time": moment.isoformat(timespec="milliseconds"),
        "state": state_of(alarm),
        "acknowledged_by": alarm.acknowledged_by,
        "revision": alarm.revision,
    }


def state_of(alarm: Alarm) -> str:
    if alarm.acknowledged_at_s:
        return "false_alarm" if alarm.false_alarm else "acknowledged"
    return "recovered" if alarm.recovered_at_s else "open"


def headline(alarm: Alarm) -> str:
    """Such as "MAYDAY: Ladder 3"."""
    alert = alarm.alert
    title = "Radio feed back" if alarm.recovered_at_s else ALERT_TITLES[alert.kind]
    if alarm.needs_attention:
        title = title.upper()
    who = alarm.channel if alert.kind == "feed_down" else alert.unit
    return ("Drill: " if alert.drill else "") + title + (f": {who}" if who else "")


def page_text(alarm: Alarm, words: str | None, *, repeat: bool) -> tuple[str, str]:
    """A title and a body that make sense on a locked phone."""
    alert = alarm.alert
    title = headline(alarm)
    if alarm.acknowledged_at_s:
        how = "Marked a false alarm" if alarm.false_alarm else "Acknowledged"
        title = f"{how} by {alarm.acknowledged_by}. {title}"
    elif repeat:
        title = f"{title} (not yet acknowledged)"
    moment = datetime.fromtimestamp(alert.at_s, UTC).astimezone()
    channel = alarm.channel if alert.kind != "feed_down" else None
    lines = (
        f"{moment:%H:%M:%S on %b %d}" + (f", {channel}" if channel else ""),
        alert.location and f"Location: {alert.location}",
        alert.reason,
        words and words not in alert.reason and f'Heard: "{words}"',
    )
    return title, "\n".join(line for line in lines if line)
