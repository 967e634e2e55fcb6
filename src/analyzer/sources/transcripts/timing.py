"""Settling what a transcript's times mean: which day, which clock, or none at all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta, tzinfo
from itertools import pairwise

from analyzer.records import Clock
from analyzer.sources.times import Stamp

_HOUR_S = 3600
_DAY_S = 24 * _HOUR_S
_MAX_DISORDER_S = 6 * _HOUR_S  # a longer step back is the next day


@dataclass(frozen=True, slots=True)
class Calendar:
    """What is known of a transcript's date apart from its lines."""

    zone: tzinfo
    day: date
    start: datetime | None = None  # as the user gave it


@dataclass(frozen=True, slots=True)
class Timing:
    offsets_s: list[float]
    started_at: datetime | None = None
    clock: Clock = "unknown"


def settle(stamps: Sequence[Stamp], calendar: Calendar, warnings: list[str]) -> Timing:
    if any(stamp.elapsed for stamp in stamps) or _counts_minutes(stamps, warnings):
        return Timing([s.seconds / 60 if s.short else s.seconds for s in stamps])
    dated = calendar.start or any(stamp.days for stamp in stamps)
    clock: Clock = "exact" if dated else "time_of_day"
    if all(stamp.short for stamp in stamps):
        clock = "approximate"
        warnings.append("times were read as hours and minutes, so they are only approximate")
    moments = _moments(_past_noon(stamps), _choose_days(stamps, calendar, warnings), calendar)
    first = min(moments, key=datetime.timestamp)
    return Timing([round(m.timestamp() - first.timestamp(), 3) for m in moments], first, clock)


def newest_first(stamps: Sequence[Stamp]) -> bool:
    """Whether a log runs backwards, as dispatch systems often print it."""
    steps = [(b.seconds - a.seconds) % _DAY_S for a, b in pairwise(stamps)]
    back = sum(step > _DAY_S - _MAX_DISORDER_S for step in steps)
    return back > 0 and back > 3 * sum(0 < step < _MAX_DISORDER_S for step in steps)


def _counts_minutes(stamps: Sequence[Stamp], warnings: list[str]) -> bool:
    """00:05 at the head of a transcript is far likelier five seconds in than just past midnight."""
    if any(stamp.days or stamp.meridiem for stamp in stamps):
        return False
    if stamps[0].short and stamps[0].seconds < _HOUR_S:
        warnings.append("times were read as minutes and seconds; write 00:05:00 for a time of day")
        return True
    return False


def _past_noon(stamps: Sequence[Stamp]) -> list[Stamp]:
    """Let 12:59 run on to 1:00 where a 12-hour clock was written without AM and PM."""
    if any(s.meridiem or s.days or not _HOUR_S <= s.seconds < 13 * _HOUR_S for s in stamps):
        return list(stamps)
    result, added_s = [stamps[0]], 0
    for before, stamp in pairwise(stamps):
        if before.seconds - stamp.seconds > 10 * _HOUR_S:
            added_s += 12 * _HOUR_S
        result.append(replace(stamp, seconds=stamp.seconds + added_s))
    return result


def _choose_days(
    stamps: Sequence[Stamp], calendar: Calendar, warnings: list[str]
) -> list[date | None]:
    """Read 03/02 the way that keeps the lines together, or that agrees with the known date."""
    usual, other = ([s.days[i] if s.days else None for s in stamps] for i in (0, -1))
    if usual == other:
        return usual

    def misfit(days: list[date | None]) -> tuple[timedelta, bool]:
        known = [day for day in days if day]
        return max(known) - min(known), calendar.day not in known

    if misfit(usual) == misfit(other):
        chosen, rejected = next(stamp.days for stamp in stamps if len(stamp.days) > 1)
        warnings.append(
            f"the date could be {chosen} or {rejected} and was read as {chosen}; "
            f"give --start {rejected} for the other"
        )
    return min(usual, other, key=misfit)


def _moments(stamps: list[Stamp], days: list[date | None], calendar: Calendar) -> list[datetime]:
    day = next(filter(None, days), None) or _first_day(stamps[0], calendar)
    moments: list[datetime] = []
    for index, (stamp, written) in enumerate(zip(stamps, days, strict=True)):
        step_s = stamp.seconds - stamps[index - 1].seconds if index else 0
        if written:
            day = written
        elif step_s < -_MAX_DISORDER_S:
            day += timedelta(days=1)
        elif step_s > _DAY_S - _HOUR_S / 6:  # a line from just before midnight, out of order
            day -= timedelta(days=1)
        moment = stamp.on(day, calendar.zone)
        if moments and moments[-1].timestamp() - moment.timestamp() > 300:
            moment = moment.replace(fold=1)  # the hour that repeats when the clocks go back
        moments.append(moment)
    return moments


def _first_day(stamp: Stamp, calendar: Calendar) -> date:
    start = calendar.start
    if start and start - stamp.on(calendar.day, calendar.zone) > timedelta(hours=12):
        return calendar.day + timedelta(days=1)
    return calendar.day
