"""Scores by rule, unit and week, and how busy each channel was."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta

import pandas as pd
import sqlalchemy as sa

from analyzer.reports.catalog import distinct_values, in_natural_order
from analyzer.reports.scores import Score, count_standings, score_where
from analyzer.reports.selection import Selection, is_dated, midnight_at_s
from analyzer.reports.wording import moment_at, plain
from analyzer.store.packs import stored_pack
from analyzer.store.tables import findings, packs, transmissions

# Below this, one slip moves a score by more than five points.
FEWEST_CHECKS_TO_RANK = 20

_HOUR_S = 3600
_LONG_S = 40 * 86_400


def count_findings(db: sa.Connection, selection: Selection) -> pd.DataFrame:
    """Columns rule, unit, standing and count."""
    where = selection.findings()
    if selection.period and selection.period[1] - selection.period[0] > _LONG_S:
        # Hide the period from the planner. Sorting months of findings takes three times as long as
        # reading the index that has them all in order of rule and unit.
        where = [sa.case((sa.and_(*where), 1)).is_not(None)]
    rows = count_standings(db, where, findings.c.rule, findings.c.unit)
    return pd.DataFrame(map(tuple, rows), columns=["rule", "unit", "standing", "count"])


def weekly_scores(
    db: sa.Connection, selection: Selection, rule: str | None = None
) -> dict[date, Score]:
    """By each week's Monday. Undated traffic is in no week."""
    own = [findings.c.rule == rule] if rule else []
    weeks = _weeks(db, selection)
    return {monday: score_where(db, *week.findings(), *own) for monday, week in weeks}


def scores_by(counts: pd.DataFrame, column: str) -> dict[str, Score]:
    totals = counts.groupby([column, "standing"])["count"].sum().unstack(fill_value=0)
    return {name: Score.of(row) for name, row in totals.to_dict("index").items()}


def rank_units(counts: pd.DataFrame) -> tuple[list[tuple[str, Score]], list[tuple[str, Score]]]:
    """Units with enough checks, lowest score first; and the rest, in order of name only."""
    scores = scores_by(counts, "unit")
    by_name = [(unit, scores[unit]) for unit in in_natural_order(scores)]
    ranked = [each for each in by_name if each[1].checks >= FEWEST_CHECKS_TO_RANK]
    too_few = [each for each in by_name if each[1].checks < FEWEST_CHECKS_TO_RANK]
    return sorted(ranked, key=lambda each: each[1].passed / each[1].checks), too_few


def rules_checked(db: sa.Connection) -> set[str]:
    return distinct_values(db, findings.c.rule)


def rule_titles(db: sa.Connection, rules: set[str]) -> dict[str, str]:
    """Each from the latest stored pack that has the rule."""
    titles: dict[str, str] = {}
    for pack_id in db.scalars(sa.select(packs.c.id).order_by(packs.c.id.desc())).all():
        if len(titles) == len(rules):
            break
        known = stored_pack(db, pack_id).rules
        titles = {rule: known[rule].title for rule in rules if rule in known} | titles
    return {rule: titles.get(rule) or plain(rule) for rule in rules}


def channel_load(db: sa.Connection, selection: Selection) -> pd.DataFrame:
    """For each hour with traffic: columns hour (local), channel, transmissions and airtime_s."""
    own = transmissions.c
    parts = []
    for part in [selection] if selection.recording else dict(_weeks(db, selection)).values():
        if not (origin := moment_at(part.from_at_s, part.zone)):
            continue
        # Counted from a local hour, as some zones lie half an hour off the others.
        origin_s = origin.replace(minute=0, second=0, microsecond=0).timestamp()
        hour = (sa.cast(own.at_s - origin_s, sa.Integer) // _HOUR_S).label("hour")
        query = sa.select(hour, own.channel, sa.func.count(), sa.func.sum(own.end_s - own.start_s))
        rows = db.execute(query.where(*part.transmissions()).group_by("hour", own.channel))
        parts += [(origin_s + row[0] * _HOUR_S, *row[1:]) for row in rows]
    load = pd.DataFrame(parts, columns=["hour", "channel", "transmissions", "airtime_s"])
    load["hour"] = pd.to_datetime(load["hour"], unit="s", utc=True).dt.tz_convert(selection.zone)
    return load.fillna({"channel": "Unnamed channel"})


def _weeks(db: sa.Connection, selection: Selection) -> Iterator[tuple[date, Selection]]:
    """The selection's dated traffic, cut at each Monday's midnight, passing over empty weeks."""
    from_at_s, to_at_s = selection.period or (0.0, math.inf)
    following = sa.select(transmissions.c.at_s).order_by(transmissions.c.at_s).limit(1)
    while True:
        ahead = following.where(is_dated(transmissions), transmissions.c.at_s >= from_at_s)
        if (at_s := db.scalar(ahead)) is None or at_s >= to_at_s:
            return
        day = datetime.fromtimestamp(at_s, selection.zone).date()
        monday = day - timedelta(days=day.weekday())
        end_at_s = min(midnight_at_s(monday + timedelta(weeks=1), selection.zone), to_at_s)
        begin_at_s = max(from_at_s, midnight_at_s(monday, selection.zone))
        yield monday, replace(selection, period=(begin_at_s, end_at_s))
        from_at_s = end_at_s
