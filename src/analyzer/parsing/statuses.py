"""Which unit reports which status."""

from dataclasses import dataclass
from typing import get_args

from analyzer.parsing.mood import is_stated
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import Span, overlaps
from analyzer.parsing.scan import Scan
from analyzer.records import Status

STATUSES: tuple[Status, ...] = get_args(Status)

# "En route to the hospital" is transporting and nothing else.
_GIVES_WAY_TO: dict[Status, tuple[Status, ...]] = {
    "en_route": ("transporting", "returning"),
    "on_scene": ("at_hospital", "in_quarters", "returning"),
    "available": ("out_of_service",),
}
_NOT_A_STATUS_WITH = {"staged": "box_alarm", "on_scene": "elapsed"}
_MOST_TELLING: tuple[Status, ...] = (
    *("at_hospital", "transporting", "in_quarters", "cancelled", "out_of_service", "returning"),
    *("staged", "available", "on_scene", "en_route", "acknowledged"),
)
_LINKING = frozenset({"is", "are", "am", "has", "have", "was", "were", "been", "be", "will"})
_PADDING = frozenset(
    {"now", "also", "currently", "just", "back", "both", "all", "as", "going", "uh"}
    | {"units", "apparatus"}
)
_ONESELF = frozenset({"we", "i", "us", "me"})


@dataclass(frozen=True, slots=True)
class StatusReport:
    status: Status
    span: Span
    subjects: tuple[Party, ...]  # none where it is the speaker's own, or "you"


def find_statuses(scan: Scan, parties: list[Party]) -> tuple[StatusReport, ...]:
    """In the order in which a call runs."""
    reports = []
    for status in STATUSES:
        if status not in scan.found or _NOT_A_STATUS_WITH.get(status) in scan.found:
            continue
        rivals = [s for other in _GIVES_WAY_TO.get(status, ()) for s in scan.found.get(other, ())]
        taken: list[Span] = []
        for span in scan.in_order(status)[:8]:
            if overlaps(span, rivals) or overlaps(span, taken):
                continue
            taken.append(span)
            subjects = _subjects(scan, span, parties)
            if subjects is None and span in scan.found.get("code", ()):
                subjects = ()  # only a unit has a status code, whatever it is called
            if subjects is not None and is_stated(scan, span):
                reports.append(StatusReport(status, span, subjects))
    return tuple(reports)


def most_telling(statuses: list[Status]) -> Status | None:
    return min(statuses, key=_MOST_TELLING.index, default=None)


def _subjects(scan: Scan, span: Span, parties: list[Party]) -> tuple[Party, ...] | None:
    """None where it is said of someone else, as in "the owner is on the way"."""
    ending = {party.span[1]: party for party in parties}
    at = next((party.span[1] for party in parties if party.span[0] == span[0]), span[0])
    linked = False
    while at not in ending and scan.word(at - 1) in _LINKING | _PADDING:
        at -= 1
        linked = linked or scan.word(at) in _LINKING
    if at not in ending:
        word = scan.word(at - 1)
        if word in _ONESELF or word == "you":
            return ()
        joined = word == "and" or scan.breaks_before(at) or scan.start_of("rank", at) is not None
        return () if joined or not linked or scan.taken[at - 1] else None
    subjects: list[Party] = []
    while (party := ending.get(at)) and (party.is_crew or party.kind == "everyone"):
        subjects.insert(0, party)
        at = party.span[0]
        if scan.word(at - 1) == "and":
            at -= 1
        elif len(subjects) == 1:
            break
    return tuple(subjects)
