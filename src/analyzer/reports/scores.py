"""Findings as they stand after review, and the scores that follow from them.

A confirmed finding is a violation. A dismissed one counts neither for nor against. A check that
passes, as it may once its words are corrected, passes whatever was decided before.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

import sqlalchemy as sa

from analyzer.protocols.schema import Pack
from analyzer.records import Finding, Severity
from analyzer.reports.selection import Selection
from analyzer.reports.wording import plain
from analyzer.store.packs import stored_pack
from analyzer.store.reviews import Decision
from analyzer.store.serial import from_json
from analyzer.store.tables import findings, reviews

Standing = Literal["pass", "violation", "review", "dismissed"]

STANDING_TITLES: dict[Standing, str] = {
    "pass": "Passed",
    "violation": "Violation",
    "review": "Needs review",
    "dismissed": "Dismissed",
}

REVIEWED = findings.outerjoin(reviews, reviews.c.finding_key == findings.c.key)
STANDING = sa.case(
    (findings.c.verdict == "pass", "pass"),
    (reviews.c.decision == "confirmed", "violation"),
    (reviews.c.decision == "dismissed", "dismissed"),
    else_=findings.c.verdict,
).label("standing")

# Written out, not bound, so that the database sees that its index of these rows applies.
NOT_PASSED = findings.c.verdict != sa.literal_column("'pass'")

_TO_DECIDE: tuple[Standing, ...] = ("review", "violation")
_SEVERITY_RANK = sa.case(
    {severity: rank for rank, severity in enumerate(get_args(Severity))}, value=findings.c.severity
)


@dataclass(frozen=True, slots=True)
class Score:
    passed: int = 0
    violations: int = 0
    in_review: int = 0
    dismissed: int = 0

    @classmethod
    def of(cls, counts: Mapping[str, int]) -> "Score":
        return cls(*(int(counts.get(standing, 0)) for standing in get_args(Standing)))

    @property
    def checks(self) -> int:
        return self.passed + self.violations

    @property
    def percent(self) -> int | None:
        """Rounded down, so that 100 means no violation at all."""
        return 100 * self.passed // self.checks if self.checks else None


@dataclass(frozen=True, slots=True)
class Review:
    decision: Decision
    note: str
    reviewer: str
    decided_at_s: float


@dataclass(frozen=True, slots=True)
class Case:
    """A finding with the pack that judged it and what a person made of it."""

    finding: Finding
    standing: Standing
    pack: Pack
    review: Review | None

    @property
    def title(self) -> str:
        rule = self.pack.rules.get(self.finding.rule)
        return rule.title if rule else plain(self.finding.rule)


def score(db: sa.Connection, selection: Selection) -> Score:
    """Drills never count."""
    return score_where(db, *selection.findings())


def score_where(db: sa.Connection, *where: sa.ColumnElement[bool]) -> Score:
    counts: Counter[str] = Counter()
    for standing, count in count_standings(db, where):
        counts[standing] += count
    return Score.of(counts)


def count_standings(
    db: sa.Connection, where: Sequence[sa.ColumnElement[bool]], *by: sa.ColumnElement[Any]
) -> list[sa.Row[*tuple[Any, ...]]]:
    """The rows of `tally`, sooner: most findings are passes, and no review bears on those."""
    passes = sa.select(*by, sa.literal("pass"), sa.func.count()).select_from(findings)
    passes = passes.where(standing_is("pass"), *where).group_by(*by)
    return [*db.execute(passes), *db.execute(tally(*by).where(NOT_PASSED, *where))]


def tally(*by: sa.ColumnElement[Any]) -> sa.Select[*tuple[Any, ...]]:
    """A query for the columns, the standing and its count, which leaves drills out."""
    query = sa.select(*by, STANDING, sa.func.count()).select_from(REVIEWED)
    return query.where(~findings.c.drill).group_by(reviews.c.decision, findings.c.verdict, *by)


def load_cases(
    db: sa.Connection,
    *where: sa.ColumnElement[bool],
    worst_first: bool = False,
    limit: int | None = None,
    offset: int = 0,
) -> list[Case]:
    """In time order. `where` may use STANDING and the columns of findings and reviews."""
    order = [*([_SEVERITY_RANK] if worst_first else []), findings.c.at_s, findings.c.key]
    query = sa.select(findings, reviews, STANDING).select_from(REVIEWED).where(*where)
    rows = db.execute(query.order_by(*order).limit(limit).offset(offset or None)).mappings().all()
    packs = {pack_id: stored_pack(db, pack_id) for pack_id in {row["pack_id"] for row in rows}}
    return [
        Case(
            from_json(Finding, dict(row)),
            row["standing"],
            packs[row["pack_id"]],
            from_json(Review, dict(row)) if row["decision"] else None,
        )
        for row in rows
    ]


def count_cases(db: sa.Connection, *where: sa.ColumnElement[bool]) -> int:
    return db.execute(sa.select(sa.func.count()).select_from(REVIEWED).where(*where)).scalar_one()


def next_to_decide(db: sa.Connection, selection: Selection, passed_over: set[str]) -> Case | None:
    """The worst finding that nobody has decided: those in doubt first, then violations."""
    undecided = (reviews.c.decision.is_(None), findings.c.key.not_in(passed_over))
    for verdict in _TO_DECIDE:
        where = (*selection.findings(), *undecided, standing_is(verdict))
        if cases := load_cases(db, *where, worst_first=True, limit=1):
            return cases[0]
    return None


def standing_is(standing: Standing) -> sa.ColumnElement[bool]:
    """Of real traffic."""
    if standing == "pass":
        return (findings.c.verdict == "pass") & ~findings.c.drill
    return NOT_PASSED & (standing == STANDING) & ~findings.c.drill
