"""Incidents a page at a time, each with its score."""

from collections import Counter, defaultdict

import sqlalchemy as sa

from analyzer.records import Incident
from analyzer.reports.scores import Score, count_standings
from analyzer.reports.selection import Selection
from analyzer.store.judgements import load_incidents
from analyzer.store.tables import findings, incidents


def count_incidents(db: sa.Connection, selection: Selection) -> int:
    query = sa.select(sa.func.count()).select_from(incidents).where(*selection.incidents())
    return db.execute(query).scalar_one()


def scored_incidents(
    db: sa.Connection, selection: Selection, limit: int, offset: int = 0
) -> list[tuple[Incident, Score]]:
    """The latest first."""
    query = sa.select(incidents.c.id).where(*selection.incidents())
    ids = db.scalars(query.order_by(incidents.c.at_s.desc()).limit(limit).offset(offset)).all()
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    own = [findings.c.incident.in_(ids)]
    for incident, standing, count in count_standings(db, own, findings.c.incident):
        counts[incident][standing] += count
    found = load_incidents(db, incidents.c.id.in_(ids))
    return [(incident, Score.of(counts[incident.id])) for incident in reversed(found)]
