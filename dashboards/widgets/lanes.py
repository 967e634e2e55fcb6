"""Timelines: a lane for each incident of a shift, or for each unit of an incident."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import tzinfo

from analyzer.records import Alert, Incident
from analyzer.reports.maydays import Episode
from analyzer.reports.scores import Case
from analyzer.reports.wording import ALERT_TITLES, clock_text, incident_title, moment_at, plain
from analyzer.store.traffic import Transmission
from dashboards.widgets.text import link, show

_STEPS_S = (5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 172800)
_MOST_TICKS = 7
_STATUS_STYLES = {
    "paged": "waiting",
    "acknowledged": "waiting",
    "en_route": "moving",
    "transporting": "moving",
    "staged": "working",
    "on_scene": "working",
    "at_hospital": "working",
}


@dataclass(frozen=True, slots=True)
class Piece:
    style: str  # a CSS class: a span's shade, "talk", or a sign's tone
    from_at_s: float
    to_at_s: float
    title: str
    address: str | None = None
    clip_url: str | None = None


@dataclass(slots=True)
class Lane:
    label: str
    address: str | None = None
    spans: list[Piece] = field(default_factory=list)
    talk: list[Piece] = field(default_factory=list)
    signs: list[Piece] = field(default_factory=list)


def incident_lanes(
    incidents: Sequence[Incident], episodes: Sequence[Episode], cases: Sequence[Case]
) -> list[Lane]:
    lanes: dict[int | None, Lane] = {}
    for incident in incidents:
        title, address = incident_title(incident), link("incidents", incident=incident.id)
        span = Piece("incident", incident.at_s, incident.last_at_s, title, address)
        lanes[incident.id] = Lane(title, address, [span])
    other = Lane("Other traffic")
    for case in cases:
        lanes.get(case.finding.incident, other).signs.append(_case_sign(case))
    for alert in (each.alert for each in episodes if each.is_real):
        lanes.get(alert.incident, other).signs.append(_alert_sign(alert))
    return [*lanes.values(), *([other] if other.signs else [])]


def unit_lanes(
    incident: Incident,
    traffic: Sequence[Transmission],
    urls: Mapping[int, str],
    episodes: Sequence[Episode],
    cases: Sequence[Case],
) -> list[Lane]:
    lanes: dict[str | None, Lane] = {}

    def lane(unit: str | None) -> Lane:
        return lanes.setdefault(unit, Lane(unit or "Sender not known"))

    for each in traffic:
        heard = each.heard
        said = Piece(
            "talk", heard.at_s, heard.end_at_s, heard.speech.text, None, urls.get(heard.id)
        )
        lane(each.reading.sender).talk.append(said)
    for unit in incident.units:
        steps = [e for e in incident.events if e.unit == unit and e.kind in ("paged", "status")]
        ends_at_s = [*(step.at_s for step in steps[1:]), incident.last_at_s]
        for step, end_at_s in zip(steps, ends_at_s, strict=False):
            name = "paged" if step.kind == "paged" else step.name
            style = _STATUS_STYLES.get(name, "free")
            lane(unit).spans.append(Piece(style, step.at_s, end_at_s, plain(name)))
    for case in cases:
        lane(case.finding.unit).signs.append(_case_sign(case))
    for alert in (each.alert for each in episodes if not each.is_false_alarm):
        lane(alert.unit).signs.append(_alert_sign(alert))
    return [lanes[unit] for unit in sorted(lanes, key=lambda unit: unit is None)]


def show_lanes(lanes: Sequence[Lane], zone: tzinfo) -> None:
    pieces = [piece for lane in lanes for piece in (*lane.spans, *lane.talk, *lane.signs)]
    if not pieces:
        return
    first_at_s = min(piece.from_at_s for piece in pieces)
    length_s = max(max(piece.to_at_s for piece in pieces) - first_at_s, 20.0)
    from_at_s, length_s = first_at_s - 0.02 * length_s, 1.05 * length_s

    def percent(at_s: float) -> float:
        return round(100 * (at_s - from_at_s) / length_s, 2)

    ticks = _ticks(from_at_s, length_s, zone)
    show("lanes.html", "lanes", lanes, ticks, percent, {piece.style for piece in pieces}, zone)


def _ticks(from_at_s: float, length_s: float, zone: tzinfo) -> list[tuple[float, str]]:
    step_s = next((s for s in _STEPS_S if length_s / s <= _MOST_TICKS), length_s / _MOST_TICKS)
    start = moment_at(from_at_s, zone)
    offset_s = offset.total_seconds() if start and (offset := start.utcoffset()) else 0.0
    at_s = math.ceil((max(from_at_s, 0) + offset_s) / step_s) * step_s - offset_s
    style = "%H:%M:%S" if step_s < 60 else "%H:%M" if step_s < 86400 else "%b %d"
    ticks = []
    while at_s < from_at_s + length_s:
        moment = moment_at(at_s, zone)
        ticks.append((at_s, moment.strftime(style) if moment else clock_text(at_s, zone)))
        at_s += step_s
    return ticks


def _case_sign(case: Case) -> Piece:
    style = "bad" if case.standing == "violation" else "unsure"
    at_s = case.finding.at_s
    return Piece(style, at_s, at_s, case.title, link("review", finding=case.finding.key))


def _alert_sign(alert: Alert) -> Piece:
    title = ALERT_TITLES[alert.kind]
    return Piece("alarm", alert.at_s, alert.at_s, title, link("maydays", alert=alert.key))
