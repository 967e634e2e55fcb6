"""When each channel was being recorded, which decides whether its silence proves anything."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from analyzer.records import Coverage
from analyzer.sources.recorders.trunk_recorder import call_number
from analyzer.store.recordings import Stretch
from analyzer.store.tables import recordings

# A per-call recorder writes nothing while the channel is quiet. Between calls this close we take it
# to have been running, unless something shows otherwise; a longer silence may as well be an outage.
CALL_JOIN_S = 1800.0
_FILE_JOIN_S = 2.0  # a recorder loses a moment when it starts its next file
_LAST_CALLS = 4  # enough to hold one of each, where several recorders take the same channel


def load_coverage(db: sa.Connection, stretch: Stretch) -> list[Coverage]:
    """With consecutive files and calls joined."""
    query = recordings.select().where(
        recordings.c.timeline == stretch.timeline,
        recordings.c.to_at_s >= stretch.from_at_s - CALL_JOIN_S,
        recordings.c.from_at_s <= stretch.to_at_s + CALL_JOIN_S,
        recordings.c.continuous | (recordings.c.kind == "audio"),
    )
    by_channel = defaultdict(list)
    for row in db.execute(query.order_by(recordings.c.from_at_s, recordings.c.id)):
        by_channel[row.channel].append(row)
    return [span for rows in by_channel.values() for span in _joined(rows)]


def _joined(rows: Sequence[sa.Row[Any]]) -> list[Coverage]:
    spans: list[Coverage] = []
    for index, row in enumerate(rows):
        from_at_s, to_at_s = row.from_at_s, row.to_at_s
        before = rows[max(0, index - _LAST_CALLS) : index]
        join_s = CALL_JOIN_S if before and _no_call_lost(before, row) else _FILE_JOIN_S
        if spans and from_at_s - spans[-1].to_at_s <= join_s:
            last = spans.pop()
            from_at_s, to_at_s = last.from_at_s, max(last.to_at_s, to_at_s)
        spans.append(Coverage(row.channel, from_at_s, to_at_s))
    return spans


def _no_call_lost(before: Sequence[sa.Row[Any]], row: sa.Row[Any]) -> bool:
    last = before[-1]
    if row.continuous or last.continuous or row.after_gap or not last.complete:
        return False
    # Numbers are skipped all the time, but they fall only when the recorder has been restarted.
    number = call_number(row.source)
    earlier = [known for each in before if (known := call_number(each.source)) is not None]
    return number is None or number >= min(earlier, default=0)
