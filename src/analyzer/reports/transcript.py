"""Finding transmissions to read: a page of them, a search, or the talk around a finding."""

from collections.abc import Collection, Sequence

import sqlalchemy as sa

from analyzer.reports.selection import Selection
from analyzer.store.search import matching
from analyzer.store.tables import transmissions
from analyzer.store.traffic import Transmission, load_transmissions

_ORIGINAL = transmissions.c.duplicate_of.is_(None)


def load_by_id(db: sa.Connection, ids: Sequence[int]) -> list[Transmission]:
    """In the order given."""
    found = {each.heard.id: each for each in load_transmissions(db, transmissions.c.id.in_(ids))}
    return [found[each] for each in ids if each in found]


def count_traffic(db: sa.Connection, selection: Selection) -> int:
    query = sa.select(sa.func.count()).select_from(transmissions)
    return db.execute(query.where(*selection.transmissions())).scalar_one()


def count_unchecked(db: sa.Connection, selection: Selection) -> int:
    """Transmissions that the rules have not seen, so that any mayday in them is still unknown."""
    query = sa.select(sa.func.count()).where(transmissions.c.priority.is_(None))
    return db.execute(query.where(*selection.narrowed().transmissions())).scalar_one()


def load_page(
    db: sa.Connection, selection: Selection, size: int, offset: int
) -> list[Transmission]:
    """In time order; undated recordings one after another, never shuffled together."""
    order = [transmissions.c.at_s, transmissions.c.id]
    if not selection.period:
        order.insert(0, transmissions.c.timeline)
    query = sa.select(transmissions.c.id).where(*selection.transmissions()).order_by(*order)
    return load_by_id(db, db.scalars(query.limit(size).offset(offset)).all())


def search(db: sa.Connection, selection: Selection, words: str, limit: int) -> list[int]:
    """Ids of the matches that were added last, the latest first."""
    query = sa.select(transmissions.c.at_s, transmissions.c.id)
    query = query.where(matching(db, words), *selection.transmissions())
    rows = db.execute(query.order_by(transmissions.c.id.desc()).limit(limit))
    return [row.id for row in sorted(rows, reverse=True)]


def load_context(db: sa.Connection, ids: Collection[int], each_side: int) -> list[Transmission]:
    """These transmissions, each with its neighbours on its channel, in time order."""
    own = transmissions.c
    wanted = set(ids)
    for cited in load_by_id(db, list(ids)):
        same = (own.timeline == cited.timeline, own.channel == cited.heard.channel, _ORIGINAL)
        at_s = cited.heard.at_s
        near = sa.select(own.id).where(*same, own.at_s.between(at_s - 3600, at_s + 3600))
        before = near.where(own.at_s <= at_s).order_by(own.at_s.desc(), own.id.desc())
        after = near.where(own.at_s > at_s).order_by(own.at_s, own.id)
        wanted.update(db.scalars(before.limit(each_side + 1)), db.scalars(after.limit(each_side)))
    return load_transmissions(db, own.id.in_(wanted))


def load_between(
    db: sa.Connection, timeline: str, from_at_s: float, to_at_s: float, limit: int
) -> list[Transmission]:
    within = transmissions.c.at_s.between(from_at_s, to_at_s)
    return load_transmissions(
        db, transmissions.c.timeline == timeline, within, _ORIGINAL, limit=limit
    )
