"""Transcripts, findings and alerts, each with its audio."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import tzinfo
from itertools import groupby

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.maydays import Episode
from analyzer.reports.scores import NOT_PASSED, Case, load_cases
from analyzer.reports.selection import Selection
from analyzer.reports.transcript import count_unchecked, load_by_id
from analyzer.reports.wording import counted, day_text, moment_at
from analyzer.store.recordings import is_shared
from analyzer.store.tables import corrections, findings
from analyzer.store.traffic import Transmission
from dashboards.widgets.player import clip_urls
from dashboards.widgets.text import show

_UNSURE_WORD = 0.5  # more likely wrong than right
_MOST_EVIDENCE = 6


@dataclass(frozen=True, slots=True)
class _Line:
    transmission: Transmission
    heading: str  # the day or the recording that it falls under
    pieces: list[tuple[str, str]]  # text, and the CSS classes that pick it out
    url: str | None
    cases: list[Case]
    corrected: bool


def show_transcript(
    db: sa.Connection,
    traffic: Sequence[Transmission],
    zone: tzinfo,
    *,
    cited: Collection[int] = (),
    sought: str = "",
    as_evidence: bool = False,
) -> None:
    """`cited` lines are picked out. With `sought` words, each line links to its context."""
    ids = [each.heard.id for each in traffic]
    urls = clip_urls(db, ids)
    changed = corrections.c.transmission_id
    corrected = set(db.scalars(sa.select(changed).where(changed.in_(ids))))
    cases = {} if as_evidence else _cases_by_line(db, traffic)
    lines = [
        _Line(
            each,
            _heading(each, zone),
            marked_pieces(each, sought),
            urls.get(each.heard.id),
            cases.get(each.heard.id, []),
            each.heard.id in corrected,
        )
        for each in traffic
    ]
    channels = len({each.heard.channel for each in traffic}) > 1
    show("traffic.html", "transcript", lines, zone, cited, as_evidence, bool(sought), channels)


def show_cases(db: sa.Connection, cases: Sequence[Case], zone: tzinfo) -> None:
    evidence = [case.finding.transmissions[:_MOST_EVIDENCE] for case in cases]
    urls = clip_urls(db, (each for ids in evidence for each in ids))
    openings = {each.heard.id: each for each in load_by_id(db, [ids[0] for ids in evidence if ids])}
    rows = [
        (case, [urls[each] for each in ids if each in urls], openings.get(ids[0]) if ids else None)
        for case, ids in zip(cases, evidence, strict=True)
    ]
    show("traffic.html", "cases", rows, zone)


def show_episodes(db: sa.Connection, episodes: Sequence[Episode], zone: tzinfo) -> None:
    if not episodes:
        return
    urls = clip_urls(db, (each.call.heard.id for each in episodes if each.call))
    show("traffic.html", "episodes", episodes, urls, zone)


def warn_if_unfinished(db: sa.Connection, selection: Selection) -> bool:
    """Say so where "no mayday was found" would be said too soon."""
    unchecked = count_unchecked(db, selection)
    if unchecked or (selection.recording and not selection.recording.complete):
        what = (
            f"{counted(unchecked, 'transmission')} here" if unchecked else "Part of this recording"
        )
        st.warning(
            f"{what} {'have' if unchecked > 1 else 'has'} not been checked yet, so a mayday "
            "may be missing. Unless it is still being heard or transcribed, add the recording "
            "again to finish it.",
            icon=":material/hourglass_top:",
        )
        return True
    return False


def pick_page(total: int, size: int, of: object) -> int:
    """The offset of the page to show. A new list, told by `of`, starts at its first page."""
    if total <= size:
        return 0
    pages = -(-total // size)
    return (st.pagination(pages, key=f"page {of!r}") - 1) * size


def marked_pieces(transmission: Transmission, sought: str = "") -> list[tuple[str, str]]:
    speech = transmission.heard.speech
    spans: list[tuple[str, int, int]] = [
        (mark.kind, mark.start, mark.end) for mark in transmission.reading.marks
    ]
    for word, found in zip(speech.words, re.finditer(r"\S+", speech.text), strict=False):
        if word.confidence < _UNSURE_WORD:
            spans.append(("unsure", *found.span()))
    terms = set(re.findall(r"[^\W_]+", sought.lower()))
    for found in re.finditer(r"[^\W_]+", speech.text):
        if found[0].lower() in terms:
            spans.append(("sought", *found.span()))

    def classes(index: int) -> str:
        return " ".join(name for name, start, end in spans if start <= index < end)

    runs = groupby(range(len(speech.text)), classes)
    return [("".join(speech.text[index] for index in run), names) for names, run in runs]


def _cases_by_line(db: sa.Connection, traffic: Sequence[Transmission]) -> dict[int, list[Case]]:
    """A finding stands by the line that it is timed at, and not by the rest of its evidence."""
    times = {each.heard.id: each.heard.at_s for each in traffic}
    cases = defaultdict(list)
    for case in load_cases(db, findings.c.at_s.in_(times.values()), NOT_PASSED):
        for cited in case.finding.transmissions:
            if times.get(cited) == case.finding.at_s:
                cases[cited].append(case)
    return cases


def _heading(transmission: Transmission, zone: tzinfo) -> str:
    moment = moment_at(transmission.heard.at_s, zone)
    dated = moment and is_shared(transmission.timeline)
    return day_text(moment) if moment and dated else transmission.heard.source
