"""The shift report: what needs attention first, then the figures behind the score."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import tzinfo
from typing import Any

import sqlalchemy as sa

from analyzer.records import Incident
from analyzer.reports.documents import findings
from analyzer.reports.documents.evidence import Evidence, footnote
from analyzer.reports.maydays import load_episodes
from analyzer.reports.printing.blocks import Badge, Block, Document, Facts, Heading, Table
from analyzer.reports.scores import Score, score, tally
from analyzer.reports.selection import Selection
from analyzer.reports.subjects import Subject, incident_title
from analyzer.reports.timings import TimingSummary, load_timings, summarize_timings
from analyzer.reports.wording import counted, duration_text, plain, when_text
from analyzer.store import tables
from analyzer.store.judgements import load_incidents
from analyzer.store.packs import stored_pack

_MOST_INCIDENTS = 300


def shift_report(db: sa.Connection, subject: Subject) -> Document:
    selection = subject.selection
    evidence = Evidence(db, selection.zone)
    episodes = load_episodes(db, *selection.alerts())
    incidents = load_incidents(db, *selection.incidents())
    blocks = (
        findings.headline(episodes, score(db, selection)),
        _scope(db, selection, len(incidents)),
        *findings.clock_cautions(db, selection.transmissions()),
        *evidence.alerts(episodes),
        *findings.violations(evidence, selection.findings()),
        *_incidents(incidents, selection.zone),
        *_timings(summarize_timings(load_timings(db, selection))),
        *_rules(db, selection),
        *findings.awaiting_review(evidence, selection.findings()),
    )
    stem = subject.file_stem("shift report")
    return Document("Shift report", subject.title, blocks, footnote(selection.zone), stem)


def _scope(db: sa.Connection, selection: Selection, incidents: int) -> Facts:
    heard = tables.transmissions.c
    where = selection.transmissions()
    span = sa.select(sa.func.count(), sa.func.min(heard.at_s), sa.func.max(heard.at_s))
    count, first_at_s, last_at_s = db.execute(span.where(*where)).one()
    channels = db.scalars(sa.select(heard.channel).where(*where).distinct())
    facts = {
        "Procedure": findings.procedures(db, where),
        "Traffic": f"{counted(count, 'transmission')}, {counted(incidents, 'incident')}",
        "First and last heard": " to ".join(
            when_text(at_s, selection.zone) for at_s in (first_at_s, last_at_s) if count
        ),
        "Channels": ", ".join(sorted(filter(None, channels))),
    }
    return Facts(tuple((name, value) for name, value in facts.items() if value))


def _incidents(incidents: Sequence[Incident], zone: tzinfo) -> list[Block]:
    rows = tuple(
        (str(each.id), when_text(each.at_s, zone), incident_title(each), ", ".join(each.units))
        for each in incidents[-_MOST_INCIDENTS:]
    )
    title = "Incidents" if len(rows) == len(incidents) else f"The last {len(rows)} incidents"
    columns = {"No.": 2, "Began": 7, "Incident": 9, "Units": 9}
    return [Heading(title), Table(columns, rows)] if rows else []


def _timings(summaries: Sequence[TimingSummary]) -> list[Block]:
    rows = tuple(
        (
            each.title,
            f"{each.count:,}",
            duration_text(each.median_s),
            duration_text(each.p90_s),
            "None set" if each.limit_s is None else duration_text(each.limit_s),
            ""
            if each.limit_s is None
            else Badge(
                f"{each.within_limit} of {each.count}", "good" if each.meets_limit else "bad"
            ),
        )
        for each in summaries
    )
    columns = {"Measure": 7, "Timed": 2, "Median": 3, "9 in 10 within": 3, "Limit": 3, "In time": 3}
    return [Heading("Response times"), Table(columns, rows)] if rows else []


def _rules(db: sa.Connection, selection: Selection) -> list[Block]:
    query = tally(tables.findings.c.pack_id, tables.findings.c.rule).where(*selection.findings())
    tallies: Sequence[Any] = db.execute(query).all()
    packs = {pack_id: stored_pack(db, pack_id) for pack_id in {row.pack_id for row in tallies}}
    counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for pack_id, name, standing, count in tallies:
        rule = packs[pack_id].rules.get(name)
        counts[(rule.title, rule.section or "") if rule else (plain(name), "")][standing] += count
    scores = {rule: Score.of(standings) for rule, standings in counts.items()}
    rows = tuple(
        (*rule, *(f"{n:,}" for n in (each.passed, each.violations, each.in_review, each.dismissed)))
        for rule, each in sorted(scores.items(), key=lambda item: (-item[1].violations, item[0]))
    )
    columns = {
        "Rule": 9,
        "Section": 3,
        "Passed": 2,
        "Violations": 2,
        "To review": 2,
        "Dismissed": 2,
    }
    return [Heading("Checks by rule"), Table(columns, rows)] if rows else []
