"""Running the rules over stored traffic, and keeping the store's conclusions in step with it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

import sqlalchemy as sa

from analyzer.pipeline.duplicates import find_duplicates
from analyzer.protocols.schema import Pack
from analyzer.records import Coverage, Judgement, Reading
from analyzer.rules.engine import judge
from analyzer.store import judgements, tables
from analyzer.store.coverage import load_coverage
from analyzer.store.database import Store
from analyzer.store.packs import keep_pack, stored_pack
from analyzer.store.recordings import (
    StoredRecording,
    Stretch,
    assign_pack,
    find_recordings,
    is_shared,
)
from analyzer.store.reviews import record_correction
from analyzer.store.traffic import Transmission, load_transmissions, mark_copies

# How far a transmission can change findings outside its own incident.
REACH_S = 3600.0
# A long stretch is judged a day at a time, which bounds memory.
_DAY_S = 86_400.0


def rejudge(store: Store, stretches: Iterable[Stretch], pack: Pack) -> None:
    """Judge this traffic again, together with whatever is stored around it."""
    for stretch in join_stretches(stretches):
        for day in _days(stretch):
            _rejudge(store, day, pack)


def recheck(store: Store, pack: Pack, *where: sa.ColumnElement[bool]) -> int:
    """Judge the chosen recordings under this pack, with no new transcription. Returns how many."""
    with store.write() as db:
        pack_id = keep_pack(db, pack)
        chosen = find_recordings(db, *where)
        moved = [assign_pack(db, stored, pack.name, pack_id) for stored in chosen]
    left = [was for was, now in zip(chosen, moved, strict=True) if was.stretch != now]
    rejudge_around(store, left)
    rejudge(store, moved, pack)
    return len(chosen)


def rejudge_around(store: Store, recordings: Iterable[StoredRecording]) -> None:
    """Judge again where these recordings lie or lay, each under the pack stored with it."""
    by_pack = defaultdict(list)
    for stored in recordings:
        by_pack[stored.pack_id].append(stored.stretch)
    for pack_id, stretches in by_pack.items():
        with store.read() as db:
            pack = stored_pack(db, pack_id)
        rejudge(store, stretches, pack)


def forget(store: Store, *where: sa.ColumnElement[bool]) -> int:
    """Remove the chosen recordings with their audio, findings and reviews. Returns how many."""
    with store.write() as db:
        chosen = find_recordings(db, *where)
        own = sa.select(tables.transmissions.c.id).join(tables.recordings).where(*where)
        keys = sa.select(tables.findings.c.key).where(tables.findings.c.opening.in_(own))
        db.execute(tables.reviews.delete().where(tables.reviews.c.finding_key.in_(keys)))
        db.execute(tables.alerts.delete().where(tables.alerts.c.transmission.in_(own)))
        db.execute(tables.recordings.delete().where(*where))
    rejudge_around(store, chosen)
    return len(chosen)


def correct(
    store: Store,
    transmission_id: int,
    reviewer: str,
    *,
    text: str | None = None,
    sender: str | None = None,
) -> None:
    """Correct a transmission's words or sender, and update the findings around it."""
    with store.write() as db:
        (was,) = load_transmissions(db, tables.transmissions.c.id == transmission_id)
        (recording,) = find_recordings(db, tables.recordings.c.id == was.recording_id)
        if text is not None:
            record_correction(db, transmission_id, "text", text, reviewer)
        if sender is not None:
            record_correction(db, transmission_id, "sender", sender, reviewer)
    stretch = Stretch(was.timeline, was.heard.at_s, was.heard.end_at_s)
    rejudge_around(store, [replace(recording, stretch=stretch)])


def join_stretches(stretches: Iterable[Stretch]) -> list[Stretch]:
    """The fewest stretches that hold these, joining those within reach of each other."""
    joined: list[Stretch] = []
    for stretch in sorted(stretches, key=lambda each: (each.timeline, each.from_at_s)):
        last = joined[-1] if joined else None
        if last and last.timeline == stretch.timeline and _near(last, stretch):
            joined[-1] = replace(last, to_at_s=max(last.to_at_s, stretch.to_at_s))
        else:
            joined.append(stretch)
    return joined


def _near(earlier: Stretch, later: Stretch) -> bool:
    return later.from_at_s - earlier.to_at_s <= 2 * REACH_S


def _days(stretch: Stretch) -> Iterator[Stretch]:
    if not is_shared(stretch.timeline):
        yield Stretch(stretch.timeline, -math.inf, math.inf)
        return
    for day in range(max(1, math.ceil((stretch.to_at_s - stretch.from_at_s) / _DAY_S))):
        from_at_s = stretch.from_at_s + day * _DAY_S
        yield Stretch(stretch.timeline, from_at_s, min(from_at_s + _DAY_S, stretch.to_at_s))


def _rejudge(store: Store, changed: Stretch, pack: Pack) -> None:
    # The engine starts cold and stops short, so it reads more than we keep of its conclusions.
    with store.read() as db:
        kept = widened(db, changed)
        context = widened(db, kept)
        traffic = load_transmissions(db, context.holds(tables.transmissions))
        coverage = coverage_within(db, context)
        before = stored_judgement(db, kept, traffic)
    copies = find_duplicates(traffic)
    heard = [each.heard for each in traffic if each.heard.id not in copies]
    inside = [each for each in traffic if _within(kept, each.heard.at_s)]
    after = restricted(judge(pack, heard, coverage), kept, inside)
    with store.write() as db:
        judgements.withdraw(db, kept.timeline, missing_from(after, before))
        judgements.save_judgement(db, kept.timeline, keep_pack(db, pack), fresh(after, before))
        mark_copies(db, inside, copies)


def coverage_within(db: sa.Connection, context: Stretch) -> list[Coverage]:
    """Silence outside the context is not looked at, so it must not count as silence."""
    return [
        Coverage(
            span.channel, max(span.from_at_s, context.from_at_s), min(span.to_at_s, context.to_at_s)
        )
        for span in load_coverage(db, context)
        if span.to_at_s >= context.from_at_s and span.from_at_s <= context.to_at_s
    ]


def widened(db: sa.Connection, stretch: Stretch) -> Stretch:
    """The stretch with its reach, and the whole of every incident that it touches."""
    incidents = tables.incidents.c
    first_at_s, last_at_s = db.execute(
        sa.select(sa.func.min(incidents.at_s), sa.func.max(incidents.last_at_s)).where(
            incidents.timeline == stretch.timeline,
            incidents.last_at_s >= stretch.from_at_s - REACH_S,
            incidents.at_s <= stretch.to_at_s + REACH_S,
        )
    ).one()
    return Stretch(
        stretch.timeline,
        min(stretch.from_at_s - REACH_S, math.inf if first_at_s is None else first_at_s),
        max(stretch.to_at_s + REACH_S, -math.inf if last_at_s is None else last_at_s),
    )


def _within(stretch: Stretch, at_s: float) -> bool:
    return stretch.from_at_s <= at_s <= stretch.to_at_s


def stored_judgement(db: sa.Connection, stretch: Stretch, traffic: list[Transmission]) -> Judgement:
    return Judgement(
        tuple(each.reading for each in traffic),
        tuple(judgements.load_findings(db, stretch.holds(tables.findings))),
        tuple(judgements.load_alerts(db, stretch.holds(tables.alerts))),
        tuple(judgements.load_incidents(db, stretch.holds(tables.incidents))),
    )


def restricted(judgement: Judgement, stretch: Stretch, inside: list[Transmission]) -> Judgement:
    readings = {reading.transmission: reading for reading in judgement.readings}
    return Judgement(
        tuple(readings.get(each.heard.id) or Reading(each.heard.id) for each in inside),
        tuple(finding for finding in judgement.findings if _within(stretch, finding.at_s)),
        tuple(alert for alert in judgement.alerts if _within(stretch, alert.at_s)),
        tuple(incident for incident in judgement.incidents if _within(stretch, incident.at_s)),
    )


def fresh(after: Judgement, before: Judgement) -> Judgement:
    """Leave out unchanged readings: they are most of the rows, and other writers are waiting."""
    # A row that was never judged loads with a blank reading, so blank ones are always written.
    known = {each for each in before.readings if each != Reading(each.transmission)}
    return replace(after, readings=tuple(each for each in after.readings if each not in known))


def missing_from(after: Judgement, before: Judgement) -> Judgement:
    findings = {finding.key for finding in after.findings}
    alerts = {alert.key for alert in after.alerts}
    incidents = {incident.id for incident in after.incidents}
    return Judgement(
        findings=tuple(finding for finding in before.findings if finding.key not in findings),
        alerts=tuple(alert for alert in before.alerts if alert.key not in alerts),
        incidents=tuple(each for each in before.incidents if each.id not in incidents),
    )
