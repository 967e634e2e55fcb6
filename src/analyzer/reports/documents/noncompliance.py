"""The non-compliance report: a page for each alleged violation, to forward to the unit's chief."""

from collections.abc import Sequence

import sqlalchemy as sa

from analyzer.reports.documents.evidence import Evidence, footnote, rule_source
from analyzer.reports.documents.findings import clock_cautions
from analyzer.reports.printing.blocks import (
    Blanks,
    Block,
    Document,
    Facts,
    Heading,
    Paragraph,
    Transcript,
)
from analyzer.reports.scores import Case, load_cases, standing_is
from analyzer.reports.subjects import Subject
from analyzer.reports.wording import clock_text, plain, when_text
from analyzer.store import tables
from analyzer.store.traffic import Transmission


def allegations(db: sa.Connection, subject: Subject, limit: int | None = None) -> list[Case]:
    """Nobody is reported for a drill, for a doubt, or for advice that no supervisor took up."""
    grave = (tables.findings.c.severity != "advisory") | (tables.reviews.c.decision == "confirmed")
    where = [*subject.findings(), standing_is("violation"), grave]
    return load_cases(db, *where, worst_first=True, limit=limit)


def non_compliance_report(
    db: sa.Connection, subject: Subject, cases: Sequence[Case] | None = None
) -> Document:
    """On these cases, or else every allegation in the subject."""
    evidence = Evidence(db, subject.selection.zone)
    blocks: list[Block] = []
    for case in allegations(db, subject) if cases is None else cases:
        blocks += _page(evidence, case, first=not blocks)
    return Document(
        "Non-compliance report",
        subject.title,
        tuple(blocks) or (Paragraph("There is no violation to report in this traffic."),),
        footnote(evidence.zone),
        subject.file_stem("non-compliance report"),
    )


def _page(evidence: Evidence, case: Case, *, first: bool) -> list[Block]:
    finding = case.finding
    traffic = evidence.cited(finding.transmissions)
    rule = case.pack.rules.get(finding.rule)
    facts = {
        "Date and time": when_text(finding.at_s, evidence.zone),
        "Alleged violation": finding.message,
        "The rule": f"{rule.title}. {rule.description}" if rule else case.title,
        "Source": rule_source(case),
        "Set by the analyzer": (rule and rule.our_default) or "",
        "Severity": plain(finding.severity),
        "Status": evidence.decision(case),
        "Recording": "; ".join(_recordings(traffic, evidence)),
    }
    return [
        Heading(f"Report on {finding.unit or 'an unidentified unit'}", new_page=not first),
        Facts(tuple((name, value) for name, value in facts.items() if value)),
        *clock_cautions(evidence.db, [tables.transmissions.c.id.in_(finding.transmissions)]),
        Transcript(evidence.quotes(traffic)),
        Blanks(("Reported by", "Date")),
        Blanks(("Communications supervisor's findings",), lines=3),
        Blanks(("Forwarded to the chief of", "Written answer due by", "Copies to")),
        Blanks(("Chief's answer and corrective measures",), lines=3),
    ]


def _recordings(traffic: Sequence[Transmission], evidence: Evidence) -> list[str]:
    """Where to find the traffic in each original file."""
    places: dict[int, str] = {}
    for each in traffic:
        heard = each.heard
        offset = clock_text(heard.start_s, evidence.zone).removeprefix("+")
        channel = f" ({heard.channel})" if heard.channel else ""
        places.setdefault(each.recording_id, f"{heard.source}{channel}, {offset} from its start")
    return list(places.values())
