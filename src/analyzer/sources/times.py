"""Time zones, and dates and times as people and programs write them."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

import tzlocal

from analyzer.errors import ConfigError

YEARS = range(1980, 2200)

_US_ZONES = {
    "eastern": "America/New_York",
    "central": "America/Chicago",
    "mountain": "America/Denver",
    "pacific": "America/Los_Angeles",
}
_OFFSETS_H = {"z": 0, "utc": 0, "gmt": 0, "est": -5, "edt": -4, "cst": -6, "cdt": -5}
_OFFSETS_H |= {"mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_MONTH = rf"(?:{'|'.join(_MONTHS)})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\.?"
_DAY = r"\d{1,2}(?:st|nd|rd|th)?"
_DATE = rf"""
    (?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{{0,6}}\.?,?\ +)?
    (?P<date> \d{{4}}[-/.]\d{{1,2}}[-/.]\d{{1,2}}
            | \d{{1,2}}[-/.]\d{{1,2}}[-/.](?:\d{{4}}|\d\d)
            | {_MONTH}[- ]+{_DAY},?[- ]+\d{{4}}
            | {_DAY}\.?[- /]*{_MONTH},?[- /]*(?:\d{{4}}|\d\d)
            | (?:19|20)\d\d[01]\d[0-3]\d )(?![\d:])"""
_OFFSET = r"[-+](?:0\d|1[0-4])(?::?[0-5]\d)?(?![\d:])"
_TIME = rf"""
    (?P<hour>\d{{1,5}})
    (?: (?P<mark>[:.])(?P<minute>[0-5]\d)(?:(?P=mark)(?P<second>[0-5]\d))?
        (?P<fraction>\.\d{{1,9}}|,\d{{3}}\b)?(?!\d|:\d)
      | (?=\ ?[ap]\.?m\b) )
    (?:\ ?(?P<meridiem>[ap])\.?\ ?m\b\.?|\ ?(?:hrs|hours)\b)?
    (?:\ ?(?P<zone>(?:utc|gmt)?{_OFFSET}|(?:{"|".join(_OFFSETS_H)})\b))?"""
_FLAGS = re.IGNORECASE | re.VERBOSE | re.ASCII
_DATE_PATTERN = re.compile(_DATE, _FLAGS)
_TIME_PATTERN = re.compile(_TIME, _FLAGS)
_BETWEEN = re.compile(r"T|_|,?[ \t]+(?:at |- )?|[,;]", re.IGNORECASE)
_COMPACT_TIME = re.compile(r"([01]\d|2[0-3])([0-5]\d)([0-5]\d)?(?![\d:])", re.ASCII)
_DATE_IN_NAME = re.compile(r"(?<!\d)((?:19|20)\d\d)([-_. ]?)([01]\d)\2([0-3]\d)", re.ASCII)


@dataclass(frozen=True, slots=True)
class Stamp:
    """A time as written, before the lines around it settle what it means."""

    seconds: float  # since midnight, or since the recording began
    days: tuple[date, ...] = ()  # two where 03/02 can be read both ways, the likelier first
    zone: tzinfo | None = None
    short: bool = False  # 14:03, which is hours and minutes or minutes and seconds
    meridiem: bool = False
    elapsed: bool = False  # certainly an offset into a recording

    def on(self, day: date, zone: tzinfo) -> datetime:
        return datetime.combine(day, time(), self.zone or zone) + timedelta(seconds=self.seconds)


def find_zone(name: str | None) -> tzinfo:
    """The zone of that name, such as America/Chicago, Central, UTC or -06:00; else this PC's."""
    if not name:
        try:
            return tzlocal.get_localzone()
        except (LookupError, ValueError, OSError):
            return datetime.now().astimezone().tzinfo or UTC
    wanted = name.strip().lower().replace(" ", "_")
    wanted = _US_ZONES.get(wanted, wanted).lower()
    if zone := _fixed_zone(wanted):
        return zone
    if known := _zone_names().get(wanted):
        return ZoneInfo(known)
    raise ConfigError(f"unknown time zone {name!r}; give one such as America/Chicago or UTC")


def parse_start(text: str, zone: tzinfo) -> datetime:
    """The moment that a user gave as the start; a bare time is today's, a bare date midnight."""
    stamp = parse_stamp(text) or (Stamp(0, days) if (days := parse_date(text)) else None)
    if stamp is None or stamp.elapsed or stamp.seconds >= 86_400:
        raise ConfigError(f"cannot read the start time {text!r}; write it as 2026-03-02 14:03:00")
    if len(stamp.days) > 1:
        first, second = stamp.days
        raise ConfigError(f"the start time {text!r} is ambiguous; write {first} or {second}")
    return stamp.on(stamp.days[0] if stamp.days else datetime.now(zone).date(), zone)


def parse_stamp(text: str) -> Stamp | None:
    """The time that is the whole of this text."""
    text = text.strip("[]() \t")
    if compact := _COMPACT_TIME.fullmatch(text):
        text = _with_colons(compact)
    found = split_stamp(text)
    return found[0] if found and not found[1] else None


def split_stamp(text: str) -> tuple[Stamp, str] | None:
    """The time that this text begins with, and what follows it."""
    days: tuple[date, ...] = ()
    if (dated := _DATE_PATTERN.match(text)) and (gap := _BETWEEN.match(text, dated.end())):
        days, text = _read_date(dated["date"]), text[gap.end() :]
        if not days:
            return None
        if compact := _COMPACT_TIME.match(text):
            text = _with_colons(compact) + text[compact.end() :]
    match = _TIME_PATTERN.match(text)
    if match is None or (match["mark"] == "." and not (match["second"] or match["meridiem"])):
        return None
    stamp = _read_time(match, days)
    return (stamp, text[match.end() :]) if stamp else None


def parse_date(text: str) -> tuple[date, ...]:
    """Each day that this text can mean; none unless the whole of it is a date."""
    match = _DATE_PATTERN.fullmatch(text.strip())
    return _read_date(match["date"]) if match else ()


def date_in_name(name: str) -> date | None:
    match = _DATE_IN_NAME.search(name)
    days = _valid_days((int(match[1]), int(match[3]), int(match[4]))) if match else ()
    return days[0] if days else None


def from_epoch(seconds: float | None, zone: tzinfo) -> datetime | None:
    """The time of a Unix timestamp, or None for the garbage that recorders sometimes write."""
    if seconds is None or not 3.2e8 < seconds < 7.2e9:
        return None
    return datetime.fromtimestamp(seconds, zone)


def shift(moment: datetime, seconds: float) -> datetime:
    """Add real seconds, which plain addition does not do across a clock change."""
    return (moment.astimezone(UTC) + timedelta(seconds=seconds)).astimezone(moment.tzinfo)


@cache
def _zone_names() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones()}


def _with_colons(compact: re.Match[str]) -> str:
    return ":".join(filter(None, compact.groups()))


def _read_time(match: re.Match[str], days: tuple[date, ...]) -> Stamp | None:
    hour, minute = int(match["hour"]), int(match["minute"] or 0)
    fraction = float(match["fraction"].replace(",", ".")) if match["fraction"] else 0.0
    meridiem = (match["meridiem"] or "").lower()
    short = match["second"] is None
    if hour > 199 and not (short and match["fraction"]):  # a call sign, as in "3104:10-4"
        return None
    if short and not days and not meridiem and (match["fraction"] or hour > 23):
        return Stamp(hour * 60 + minute + fraction, elapsed=True)
    if hour > 24 and (days or meridiem):
        return None
    if meridiem and hour <= 12:
        hour = hour % 12 + (12 if meridiem == "p" else 0)
    seconds = hour * 3600 + minute * 60 + int(match["second"] or 0) + fraction
    zone = _fixed_zone(match["zone"].lower()) if match["zone"] else None
    return Stamp(seconds, days, zone, short, bool(meridiem))


def _read_date(text: str) -> tuple[date, ...]:
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    if len(numbers) == 1:
        return _valid_days((int(text[:4]), int(text[4:6]), int(text[6:])))
    if len(numbers) == 3 and numbers[0] > 31:
        return _valid_days((numbers[0], numbers[1], numbers[2]))
    year = numbers[-1] if numbers[-1] > 99 else 1980 + (numbers[-1] + 20) % 100
    if len(numbers) == 2:
        month = next(n for n, name in enumerate(_MONTHS, 1) if name in text.lower())
        return _valid_days((year, month, numbers[0]))
    month_first, day_first = (year, numbers[0], numbers[1]), (year, numbers[1], numbers[0])
    return _valid_days(*((day_first, month_first) if "." in text else (month_first, day_first)))


def _valid_days(*candidates: tuple[int, int, int]) -> tuple[date, ...]:
    days = []
    for year, month, day in dict.fromkeys(candidates):
        with suppress(ValueError):
            if year in YEARS:
                days.append(date(year, month, day))
    return tuple(days)


def _fixed_zone(name: str) -> tzinfo | None:
    if name in _OFFSETS_H:
        return timezone(timedelta(hours=_OFFSETS_H[name]))
    if match := re.fullmatch(r"(?:utc|gmt)?([-+])(0?\d|1[0-4])(?::?([0-5]\d))?", name):
        offset = timedelta(hours=int(match[2]), minutes=int(match[3] or 0))
        return timezone(-offset if match[1] == "-" else offset)
    return None
