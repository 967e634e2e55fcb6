"""Medians and 90th percentiles of the incidents' timing figures, against their limits."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import get_args

import numpy as np
import sqlalchemy as sa

from analyzer.records import Measure, Timing
from analyzer.reports.selection import Selection
from analyzer.reports.wording import measure_title
from analyzer.store.tables import incidents


@dataclass(frozen=True, slots=True)
class TimingSummary:
    measure: Measure
    name: str | None  # which benchmark
    limit_s: float | None
    count: int
    median_s: float
    p90_s: float
    within_limit: int | None

    @property
    def title(self) -> str:
        return measure_title(self.measure, self.name)

    @property
    def meets_limit(self) -> bool | None:
        """Whether nine in ten were within the limit, which is how response targets are set."""
        return None if self.limit_s is None else self.p90_s <= self.limit_s


def load_timings(db: sa.Connection, selection: Selection) -> Iterator[Timing]:
    """The figures of the selection's incidents, drills apart; of its unit alone if it has one."""
    query = sa.select(incidents.c.record["timings"]).where(
        *selection.incidents(), ~incidents.c.drill
    )
    return (
        Timing(**fields)
        for figures in db.scalars(query)
        for fields in figures or ()
        if selection.unit in (None, fields["unit"])
    )


def summarize_timings(timings: Iterable[Timing]) -> list[TimingSummary]:
    """One summary for each measure and limit, so that no figure is held to another's limit."""
    groups: dict[tuple[Measure, str | None, float | None], list[float]] = defaultdict(list)
    for timing in timings:
        groups[timing.measure, timing.name, timing.limit_s].append(timing.seconds)
    summaries = [_summary(*group, np.array(seconds)) for group, seconds in groups.items()]
    order = get_args(Measure)
    return sorted(summaries, key=lambda each: (order.index(each.measure), each.median_s))


def _summary(
    measure: Measure, name: str | None, limit_s: float | None, seconds: np.ndarray
) -> TimingSummary:
    return TimingSummary(
        measure,
        name,
        limit_s,
        count=len(seconds),
        median_s=float(np.median(seconds)),
        # By nearest rank: a time that nine in ten really met, never one between two responses.
        p90_s=float(np.percentile(seconds, 90, method="inverted_cdf")),
        within_limit=None if limit_s is None else int((seconds <= limit_s).sum()),
    )
