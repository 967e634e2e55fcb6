"""The score and the findings, as the shift and incident reports both give them."""

from collections.abc import Iterable

import sqlalchemy as sa

from analyzer.reports.documents.evidence import Evidence
from analyzer.reports.maydays import Episode
from analyzer.reports.printing.blocks import Block, Figure, Figures, Heading, Paragraph, Table
from analyzer.reports.scores import (
    Case,
    Score,
    Standing,
    count_cases,
    load_cases,
    standing_is,
)
from analyzer.reports.selection import Where
from analyzer.reports.wording import clock_text, counted
from analyzer.store import tables
from analyzer.store.packs import stored_pack

MOST_FINDINGS = 100

_IN_DOUBT = (
    "The recording leaves these in doubt. They count against nobody until a supervisor has "
    "listened and confirmed them in the dashboard."
)
_CLOCK_CAUTIONS = {
    "approximate": "The recorder's clock is only approximate, and so are the times shown.",
    "time_of_day": "The recording gives the time of day but no date. The date shown is assumed.",
    "unknown": "The recording has no clock. A time such as +3:01 counts from its start.",
}


def headline(episodes: Iterable[Episode], score: Score) -> Figures:
    maydays = sum(each.alert.kind == "mayday" and each.is_real for each in episodes)
    checks = f"{score.passed:,} of {counted(score.checks, 'check')} passed"
    return Figures(
        (
            Figure(f"{maydays:,}", _plural(maydays, "Mayday"), "bad" if maydays else "plain"),
            Figure("No score", "No check could be decided")
            if score.percent is None
            else Figure(f"{score.percent}%", checks),
            Figure(
                f"{score.violations:,}",
                _plural(score.violations, "Violation"),
                "warn" if score.violations else "plain",
            ),
            Figure(f"{score.in_review:,}", "Awaiting review, not scored"),
        )
    )


def violations(evidence: Evidence, where: Where) -> list[Block]:
    cases, more = _worst(evidence.db, where, "violation")
    if not cases:
        return [Heading("Violations"), Paragraph("None was found.")]
    return [Heading("Violations"), *map(evidence.violation, cases), *more]


def awaiting_review(evidence: Evidence, where: Where) -> list[Block]:
    """A bare list, because a doubt is no accusation."""
    cases, more = _worst(evidence.db, where, "review")
    if not cases:
        return []
    rows = tuple(
        (clock_text(case.finding.at_s, evidence.zone), case.finding.unit or "", case.title)
        for case in cases
    )
    table = Table({"Time": 2, "Unit": 5, "Rule": 10}, rows)
    return [Heading("Awaiting review"), Paragraph(_IN_DOUBT, quiet=True), table, *more]


def procedures(db: sa.Connection, where: Where) -> str:
    """The titles of the packs that judged these transmissions."""
    used = sa.select(tables.recordings.c.pack_id).join(tables.transmissions).where(*where)
    titles = {stored_pack(db, pack_id).title for pack_id in db.scalars(used.distinct())}
    return "; ".join(sorted(titles))


def clock_cautions(db: sa.Connection, where: Where) -> list[Block]:
    """What a reader must know before quoting a date or time from these transmissions."""
    clocks = sa.select(tables.recordings.c.clock).join(tables.transmissions).where(*where)
    found = set(db.scalars(clocks.distinct()))
    return [
        Paragraph(text, quiet=True) for clock, text in _CLOCK_CAUTIONS.items() if clock in found
    ]


def _worst(db: sa.Connection, where: Where, standing: Standing) -> tuple[list[Case], list[Block]]:
    """As many as a report has room for, and a word on the rest."""
    where = [*where, standing_is(standing)]
    cases = load_cases(db, *where, worst_first=True, limit=MOST_FINDINGS)
    more = count_cases(db, *where) - len(cases)
    rest = Paragraph(f"{more:,} more are in the dashboard and in the findings export.")
    return cases, [rest] if more else []


def _plural(count: int, noun: str) -> str:
    return noun if count == 1 else f"{noun}s"
