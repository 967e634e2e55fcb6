"""The plain words in which pages and reports give times, verdicts and alerts."""

from datetime import date, datetime, tzinfo

from analyzer.alerts.messages import ALERT_TITLES as ALERT_TITLES
from analyzer.protocols.durations import say_duration
from analyzer.records import Incident, Measure, Timing

# No clock in the store is earlier than 1980, and no recording lasts three years.
_FIRST_CLOCK_AT_S = 1e8

MEASURE_TITLES: dict[Measure, str] = {
    "page_to_ack": "Page to acknowledgement",
    "turnout": "Turnout",
    "travel": "Travel",
    "first_arrival": "First arrival",
    "benchmark": "Time to benchmark",
    "mayday_to_answer": "Mayday to answer",
}


def moment_at(at_s: float, zone: tzinfo) -> datetime | None:
    """None for a position in a recording that has no clock."""
    return datetime.fromtimestamp(at_s, zone) if at_s >= _FIRST_CLOCK_AT_S else None


def clock_text(at_s: float, zone: tzinfo) -> str:
    """14:03:01, or +3:01 into a recording that has no clock."""
    if moment := moment_at(at_s, zone):
        return f"{moment:%H:%M:%S}"
    minutes, seconds = divmod(max(0, int(at_s)), 60)
    hours, minutes = divmod(minutes, 60)
    return f"+{hours}:{minutes:02}:{seconds:02}" if hours else f"+{minutes}:{seconds:02}"


def when_text(at_s: float, zone: tzinfo) -> str:
    moment = moment_at(at_s, zone)
    clock = clock_text(at_s, zone)
    return f"{day_text(moment)}, {clock}" if moment else clock


def day_text(day: date) -> str:
    return f"{day:%a %b} {day.day}, {day.year}"


def dates_text(first: date, last: date) -> str:
    return day_text(first) if first == last else f"{day_text(first)} to {day_text(last)}"


def duration_text(seconds: float) -> str:
    """As findings say it, but without the seconds from an hour up."""
    whole_s = round(seconds)
    return say_duration(whole_s if whole_s < 3600 else whole_s - whole_s % 60)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def plain(name: str) -> str:
    """A status, field or rule id as words: `on_scene` is "On scene"."""
    words = name.replace("_", " ").replace("-", " ")
    return words[:1].upper() + words[1:]


def section_text(section: str) -> str:
    """As "section 7.1"; a heading, or "Appendix A", stands by itself."""
    return section if section[:2].isalpha() else f"section {section}"


def timing_title(timing: Timing) -> str:
    return measure_title(timing.measure, timing.name)


def measure_title(measure: Measure, name: str | None = None) -> str:
    return f"Time to {name.replace('_', ' ')}" if name else MEASURE_TITLES[measure]


def incident_title(incident: Incident) -> str:
    if incident.location:
        return f"{plain(incident.nature or 'incident')} at {incident.location}"
    if incident.nature:
        return plain(incident.nature)
    return f"Incident with {incident.units[0]}" if incident.units else "Incident"
