"""The score and the findings, as the shift and incident reports both give them."""

import sqlalchemy as sa

from analyzer.reports.documents.evidence import Evidence
from analyzer.reports.printing.blocks import Block, Figure, Figures, Heading, Paragraph
from analyzer.reports.scores import STANDING, Score, count_cases, load_cases
from analyzer.reports.selection import Where
from analyzer.reports.wording import counted
from analyzer.store import tables
from analyzer.store.packs import stored_pack

MOST_VIOLATIONS = 100
MOST_TO_REVIEW = 25

_CLOCK_CAUTIONS = {
    "approximate": "The recorder's clock is only approximate, and so are the times shown.",
    "time_of_day": "The recording gives the time of day but no date. The date shown is assumed.",
    "unknown": "The recording has no clock. A time such as +3:01 counts from its start.",
}


def headline(maydays: int, score: Score) -> Figures:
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
    cards = _cards(evidence, [*where, STANDING == "violation"], MOST_VIOLATIONS)
    heading = Heading("Violations")
    return [heading, *cards] if cards else [heading, Paragraph("None was found.")]


def awaiting_review(evidence: Evidence, where: Where) -> list[Block]:
    cards = _cards(evidence, [*where, STANDING == "review"], MOST_TO_REVIEW)
    caution = "The recording leaves these in doubt. They count against nobody until a person has "
    intro = [Heading("Awaiting review"), Paragraph(f"{caution}listened and confirmed them.", True)]
    return [*intro, *cards] if cards else []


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


def _cards(evidence: Evidence, where: Where, most: int) -> list[Block]:
    where = [*where, ~tables.findings.c.drill]
    cases = load_cases(evidence.db, *where, worst_first=True, limit=most)
    cards: list[Block] = [evidence.finding(case) for case in cases]
    if more := count_cases(evidence.db, *where) - len(cases):
        cards.append(Paragraph(f"{more:,} more are in the dashboard and in the findings export."))
    return cards


def _plural(count: int, noun: str) -> str:
    return noun if count == 1 else f"{noun}s"
