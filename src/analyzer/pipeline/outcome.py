"""What a run found in its own inputs, and the public JSON for it."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

import sqlalchemy as sa

from analyzer.alerts.messages import alert_json
from analyzer.errors import InputError
from analyzer.pipeline.judging import REACH_S, join_stretches
from analyzer.records import Alert, Finding, Heard, Incident, Reading
from analyzer.store import tables
from analyzer.store.judgements import load_alerts, load_findings, load_incidents
from analyzer.store.recordings import StoredRecording, Stretch, is_shared
from analyzer.store.traffic import Transmission, load_transmissions

Json = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Outcome:
    transmissions: Sequence[Transmission]
    alerts: Sequence[Alert]
    findings: Sequence[Finding]
    incidents: Sequence[Incident]
    errors: Sequence[InputError] = ()

    def as_json(self) -> Json:
        return {
            "transmissions": [
                transmission_json(each.heard, each.reading) for each in self.transmissions
            ],
            "alerts": [alert_json(alert) for alert in self.alerts],
            "findings": [finding_json(finding) for finding in self.findings],
            "incidents": [incident_json(incident) for incident in self.incidents],
            "errors": [{"source": error.source, "cause": error.cause} for error in self.errors],
        }


def load_outcome(
    db: sa.Connection, recordings: Sequence[StoredRecording], errors: Sequence[InputError] = ()
) -> Outcome:
    """What concerns these recordings, with any other transmission that it cites as evidence."""
    order = {stored.stretch.timeline: rank for rank, stored in enumerate(recordings)}
    stretches = join_stretches(stored.stretch for stored in recordings)
    own = {stored.id for stored in recordings}
    parts = [
        _load_stretch(db, stretch, own)
        for stretch in sorted(stretches, key=lambda each: order[each.timeline])
    ]
    return Outcome(
        list({each.heard.id: each for part in parts for each in part.transmissions}.values()),
        [alert for part in parts for alert in part.alerts],
        [finding for part in parts for finding in part.findings],
        list({each.id: each for part in parts for each in part.incidents}.values()),
        errors,
    )


def _load_stretch(db: sa.Connection, stretch: Stretch, own: set[int]) -> Outcome:
    # A finding that cites these inputs may have begun before them, or come due after them.
    around = Stretch(stretch.timeline, stretch.from_at_s - REACH_S, stretch.to_at_s + REACH_S)
    nearby = load_transmissions(db, around.holds(tables.transmissions))
    heard = {each.duplicate_of or each.heard.id for each in nearby if each.recording_id in own}

    def concerns_us(cited: Sequence[int], at_s: float) -> bool:
        if not is_shared(stretch.timeline):
            return True
        return (
            not heard.isdisjoint(cited) if cited else stretch.from_at_s <= at_s <= stretch.to_at_s
        )

    findings = [
        finding
        for finding in load_findings(db, around.holds(tables.findings))
        if concerns_us(finding.transmissions, finding.at_s)
    ]
    alerts = [
        alert
        for alert in load_alerts(db, around.holds(tables.alerts))
        if alert.transmission in heard
    ]
    shown = heard.union(*(finding.transmissions for finding in findings))
    traffic = [each for each in nearby if each.heard.id in shown]
    if earlier := shown.difference(each.heard.id for each in traffic):
        traffic = load_transmissions(db, tables.transmissions.c.id.in_(earlier)) + traffic
    named = {each.reading.incident for each in traffic}
    touching = (
        tables.incidents.c.timeline == around.timeline,
        tables.incidents.c.last_at_s >= around.from_at_s,
        tables.incidents.c.at_s <= around.to_at_s,
    )
    incidents = [each for each in load_incidents(db, *touching) if each.id in named]
    return Outcome(traffic, alerts, findings, incidents)


def transmission_json(heard: Heard, reading: Reading) -> Json:
    speech = heard.speech
    return {
        "id": heard.id,
        "source": heard.source,
        "channel": heard.channel,
        "start_s": round(heard.start_s, 2),
        "end_s": round(heard.end_s, 2),
        "time": heard.time and heard.time.isoformat(),
        "clock": heard.clock,
        "text": speech.text,
        "raw_text": speech.raw_text,
        "confidence": round(speech.confidence, 2),
        "unintelligible": speech.unintelligible,
        "sender": reading.sender,
        "sender_basis": reading.sender_basis,
        "radio_id": heard.radio_id,
        "recipient": reading.recipient,
        "units": list(reading.units),
        "codes": [asdict(code) for code in reading.codes],
        "status": reading.status,
        "priority": reading.priority,
        "tones": [
            {"kind": tone.kind, "frequencies_hz": [round(hz, 1) for hz in tone.frequencies_hz]}
            for tone in heard.tones
        ],
        "incident": reading.incident,
    }


def finding_json(finding: Finding) -> Json:
    return {
        "key": finding.key,
        "rule": finding.rule,
        "verdict": finding.verdict,
        "severity": finding.severity,
        "unit": finding.unit,
        "transmissions": list(finding.transmissions),
        "message": finding.message,
        "section": finding.section,
        "incident": finding.incident,
        "drill": finding.drill,
    }


def incident_json(incident: Incident) -> Json:
    return {
        "id": incident.id,
        "location": incident.location,
        "nature": incident.nature,
        "units": list(incident.units),
        "command": incident.command,
        "drill": incident.drill,
        "timings": [
            {
                "measure": timing.measure,
                "name": timing.name,
                "unit": timing.unit,
                "seconds": round(timing.seconds, 1),
                "limit_s": timing.limit_s,
            }
            for timing in incident.timings
        ],
    }
