"""Times and channels in file names: those of known recorders, and the user's own pattern."""

import re
from datetime import UTC, datetime, tzinfo

from analyzer.errors import ConfigError
from analyzer.records import Clock
from analyzer.sources.recorders.facts import CallFacts, label, sole_keyup
from analyzer.sources.times import YEARS, from_epoch

_TIME = re.compile(
    r"(?<!\d)(?P<Y>\d{4})(?P<dash>[-_. ]?)(?P<m>\d\d)(?P=dash)(?P<d>\d\d)(?:[-_T ]{0,3}| at )"
    r"(?P<H>\d\d|\d(?=[-_.:h]))[-_.:h ]?(?P<M>\d\d)(?:[-_.:m ]?(?P<S>\d\d))?(?!\d)"
    r"(?:[ _]?(?P<p>[AP]M)(?![a-z]))?(?P<utc>[ _]?(?:Z|UTC)(?![a-z]))?",
    re.ASCII | re.IGNORECASE,
)
_AIRBAND = re.compile(
    r"(?P<name>.+)_(?P<time>\d{8}_\d\d(?P<seconds>\d{4})?)(?:_(?P<hz>\d{8,10}))?", re.ASCII
)
_BROADCASTIFY = re.compile(r"(?P<time>\d{12})-\d+-(?P<feed>\d+)", re.ASCII)
_FIELDS = {
    "%Y": r"(?P<Y>\d{4})",
    "%y": r"(?P<y>\d\d)",
    "%p": r"(?P<p>[AP]M)",
    "%s": r"(?P<s>\d{10}(?:\.\d+)?)",
    "%I": r"(?P<H>\d\d?)",
    **{f"%{code}": rf"(?P<{code}>\d\d?)" for code in "mdHMS"},
    "{channel}": r"(?P<channel>.+?)",
    "{radio}": r"(?P<radio>[0-9A-F]+)",
    "*": r".*?",
}


class NamePattern:
    """A user's description of their file names, such as `{channel}_%m-%d-%Y_%H%M%S`."""

    def __init__(self, pattern: str) -> None:
        parts = re.split(r"(%.|\{\w*\}|\*)", pattern)
        known = ", ".join(_FIELDS)
        if unknown := [field for field in parts[1::2] if field not in _FIELDS]:
            raise ConfigError(f"the name pattern has {unknown[0]}, which is not one of {known}")
        if parts.count("*") > 4:
            raise ConfigError("the name pattern may have * four times at most")
        try:
            expression = "".join(_FIELDS.get(part) or re.escape(part) for part in parts)
            self._expression = re.compile(expression, re.ASCII | re.IGNORECASE)
        except re.error as error:
            raise ConfigError("the name pattern gives the same field twice") from error
        fields = self._expression.groupindex.keys()
        whole_time = {"m", "d", "H"} <= fields and bool(fields & {"Y", "y"})
        if not fields or (fields - {"channel", "radio", "s"} and not whole_time):
            raise ConfigError(
                "the name pattern needs a whole date and an hour, as in %Y%m%d_%H%M%S"
            )

    def read(self, stem: str, name: str, zone: tzinfo) -> CallFacts | None:
        match = self._expression.fullmatch(stem) or self._expression.fullmatch(name)
        if match is None:
            return None
        fields = match.groupdict()
        started_at = from_epoch(float(fields["s"]), zone) if "s" in fields else None
        if "H" in fields and not (started_at := _moment(fields, zone)):
            return None
        return CallFacts(
            started_at=started_at,
            clock="exact" if fields.keys() & {"S", "s"} else "approximate",
            channel=label(fields.get("channel")),
            continuous="radio" not in fields,
            keyups=sole_keyup(fields.get("radio")),
        )


def time_in_name(stem: str, zone: tzinfo) -> datetime | None:
    facts = from_any_name(stem, zone)
    return facts.started_at if facts else None


def from_any_name(stem: str, zone: tzinfo) -> CallFacts | None:
    """A date and time with the year first, whatever is around them, is taken as the start."""
    for match in _TIME.finditer(stem):
        if started_at := _moment(match.groupdict(), UTC if match["utc"] else zone):
            clock: Clock = "exact" if match["S"] else "approximate"
            return CallFacts(started_at.astimezone(zone), clock, identity=match[0])
    return None


def from_broadcastify(stem: str, zone: tzinfo) -> CallFacts | None:
    match = _BROADCASTIFY.fullmatch(stem)
    if not match or not (started_at := time_in_name(match["time"], zone)):
        return None
    return CallFacts(started_at, "approximate", f"Feed {match['feed']}", identity=stem)


def from_airband(
    stem: str, duration_s: float, modified_at: datetime, zone: tzinfo
) -> CallFacts | None:
    """Names are in UTC unless the recorder is set otherwise, which the file's date can show."""
    match = _AIRBAND.fullmatch(stem)
    written = match["time"].ljust(15, "0") if match else ""
    in_utc, local = time_in_name(written, UTC), time_in_name(written, zone)
    if not (match and in_utc and local):
        return None

    def closed_then(opened_at: datetime) -> bool:
        open_s = duration_s if match["seconds"] else 3600
        return -5 < modified_at.timestamp() - opened_at.timestamp() < open_s + 120

    # A short hourly file began late, or leaves out the silences.
    whole_hour = not match["seconds"] and duration_s > 3590
    name = f"{match['name']} {int(match['hz']) / 1e6:.7g}" if match["hz"] else match["name"]
    return CallFacts(
        started_at=local
        if closed_then(local) and not closed_then(in_utc)
        else in_utc.astimezone(zone),
        clock="exact" if match["seconds"] or whole_hour else "approximate",
        channel=label(name),
        continuous=whole_hour,
        identity=stem,
    )


def _moment(fields: dict[str, str], zone: tzinfo) -> datetime | None:
    year = int(fields.get("Y") or f"20{fields['y']}")
    month, day, hour, minute, second = (int(fields.get(code) or 0) for code in "mdHMS")
    if fields.get("p") and hour <= 12:
        hour = hour % 12 + (12 if fields["p"].upper() == "PM" else 0)
    try:
        moment = datetime(year, month, day, hour, minute, second, tzinfo=zone)
    except ValueError:
        return None
    return moment if year in YEARS else None
