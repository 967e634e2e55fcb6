"""The incident report, which tells the whole story, and the incident record of its times."""

from dataclasses import replace
from datetime import tzinfo

import sqlalchemy as sa

from analyzer.records import Event, Incident, Timing
from analyzer.reports.documents import findings
from analyzer.reports.documents.evidence import Evidence, footnote
from analyzer.reports.maydays import load_episodes
from analyzer.reports.printing.blocks import (
    Badge,
    Blanks,
    Block,
    Document,
    Facts,
    Heading,
    Paragraph,
    Table,
    Transcript,
)
from analyzer.reports.scores import score_where
from analyzer.reports.subjects import Subject, incident_title, latest_incident
from analyzer.reports.unit_times import STAGES, unit_times
from analyzer.reports.wording import clock_text, duration_text, plain, timing_title, when_text
from analyzer.store.judgements import load_incidents
from analyzer.store.traffic import load_transmissions

_NOT_HEARD = "Not heard"
_DASH = "\N{EN DASH}"


def incident_report(db: sa.Connection, subject: Subject) -> Document:
    """On the subject's incident, or else the latest in it."""
    subject = latest_incident(db, subject)
    incident, zone = subject.incident, subject.selection.zone
    assert incident
    evidence = Evidence(db, zone)
    episodes = load_episodes(db, *subject.alerts())
    procedure = ("Procedure", findings.procedures(db, subject.transmissions()))
    blocks = (
        findings.headline(episodes, score_where(db, *subject.findings())),
        Facts((*_facts(incident, zone), procedure)),
        *findings.clock_cautions(db, subject.transmissions()),
        *evidence.alerts(episodes),
        *_section("Units", _units(incident, zone)),
        *_section("Command and benchmarks", _milestones(incident, zone)),
        *_section("Times against their limits", _timings(incident)),
        *findings.violations(evidence, subject.findings()),
        *findings.awaiting_review(evidence, subject.findings()),
        Heading("Transcript"),
        Transcript(evidence.quotes(load_transmissions(db, *subject.transmissions()))),
    )
    stem = subject.file_stem("incident report")
    return Document("Incident report", subject.title, blocks, footnote(zone), stem)


def incident_record(db: sa.Connection, subject: Subject) -> Document:
    """A page for each incident, with room for what the radio does not tell."""
    zone = subject.selection.zone
    blocks: list[Block] = []
    for incident in load_incidents(db, *subject.incidents()):
        blocks += [
            Heading(incident_title(incident), new_page=bool(blocks)),
            Facts(
                (*_facts(incident, zone), ("Last unit back in service", _last_back(incident, zone)))
            ),
            _units(incident, zone),
            Paragraph("Times are those of the radio messages. A dash means none was heard.", True),
            *findings.clock_cautions(db, replace(subject, incident=incident).transmissions()),
            *_section("Command and benchmarks", _milestones(incident, zone)),
            Blanks(("Dispatch system's event number", "Report number", "Time of the request")),
            Blanks(("Caller's name and address", "Disposition"), lines=2),
            Blanks(("Safety information and other notes",), lines=3),
        ]
    return Document(
        "Incident record",
        subject.title,
        tuple(blocks) or (Paragraph("No incident was found in this traffic."),),
        footnote(zone),
        subject.file_stem("incident record"),
    )


def _section(title: str, table: Table) -> list[Block]:
    return [Heading(title), table] if table.rows else []


def _facts(incident: Incident, zone: tzinfo) -> list[tuple[str, str]]:
    return [
        ("Incident number", str(incident.id)),
        ("Type", plain(incident.nature or _NOT_HEARD)),
        ("Location", incident.location or _NOT_HEARD),
        ("First heard", when_text(incident.at_s, zone)),
        ("Last heard", when_text(incident.last_at_s, zone)),
        ("Command", incident.command or _NOT_HEARD),
    ]


def _last_back(incident: Incident, zone: tzinfo) -> str:
    units = unit_times(incident)
    back_at_s = [each.back_at_s for each in units if each.back_at_s is not None]
    if not back_at_s:
        return _NOT_HEARD
    if unheard := [each.unit for each in units if each.back_at_s is None]:
        return f"Not known: nothing was heard from {', '.join(unheard)}"
    return when_text(max(back_at_s), zone)


def _units(incident: Incident, zone: tzinfo) -> Table:
    rows = tuple(
        (
            each.unit,
            *(
                _DASH if at_s is None else clock_text(at_s, zone)
                for at_s in each.stages_at_s.values()
            ),
            ", ".join(
                f"{plain(event.name)} {clock_text(event.at_s, zone)}" for event in each.other
            ),
        )
        for each in unit_times(incident)
    )
    stages = {stage: 5 + len(stage) // 3 for stage in STAGES}
    return Table({"Unit": 13, **stages, "Other changes": 14}, rows)


def _milestones(incident: Incident, zone: tzinfo) -> Table:
    rows = tuple(
        (
            clock_text(event.at_s, zone),
            duration_text(event.at_s - incident.at_s),
            _milestone(event),
            event.unit or "",
        )
        for event in incident.events
        if event.kind not in ("paged", "status")
    )
    return Table({"Time": 2, "From the start": 3, "Event": 7, "Unit": 5}, rows)


def _milestone(event: Event) -> str:
    if event.kind == "command":
        return "Command established" if event.name == event.unit else f"Command: {event.name}"
    return "Accountability report (PAR)" if event.kind == "par" else plain(event.name)


def _timings(incident: Incident) -> Table:
    rows = tuple(
        (
            timing_title(timing),
            timing.unit or "",
            duration_text(timing.seconds),
            "None set" if timing.limit_s is None else duration_text(timing.limit_s),
            _against_limit(timing),
        )
        for timing in incident.timings
    )
    return Table({"Measure": 6, "Unit": 5, "Took": 3, "Limit": 3, "Result": 4}, rows)


def _against_limit(timing: Timing) -> str | Badge:
    if timing.limit_s is None:
        return ""
    over_s = round(timing.seconds - timing.limit_s)
    return Badge(f"{duration_text(over_s)} over", "bad") if over_s > 0 else Badge("In time", "good")
