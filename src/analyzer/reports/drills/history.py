"""Keeping attempts, and each trainee's and class's record of them."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import sqlalchemy as sa

from analyzer.reports.drills.scorecard import Result, Ruling, Scorecard, Status
from analyzer.reports.printing.text import without_controls
from analyzer.store.drills import attempt_clips, attempts
from analyzer.store.serial import from_json, to_json

UNNAMED = "Unnamed"
LONGEST_NAME = 80


@dataclass(frozen=True, slots=True)
class Attempt:
    id: int
    trainee: str
    class_name: str
    graded_at_s: float
    drill_title: str
    score: int
    result: Result


def save_attempt(
    db: sa.Connection,
    scorecard: Scorecard,
    clips: Mapping[int, bytes],
    trainee: str = "",
    class_name: str = "",
) -> int:
    trainee = _as_spelled_before(db, attempts.c.trainee, trainee) or UNNAMED
    row = _columns(scorecard) | {
        "trainee": trainee,
        "class_name": _as_spelled_before(db, attempts.c.class_name, class_name),
        "graded_at_s": time.time(),
    }
    attempt_id = int(db.execute(attempts.insert().returning(attempts.c.id), row).scalar_one())
    for turn, audio in clips.items():
        db.execute(attempt_clips.insert(), {"attempt_id": attempt_id, "turn": turn, "audio": audio})
    return attempt_id


def overrule(
    db: sa.Connection, attempt_id: int, step_id: str, status: Status, trainer: str, note: str = ""
) -> None:
    """Change a step's mark. The analyzer's own mark and earlier rulings are kept."""
    this = attempts.c.id == attempt_id
    if stored := db.scalar(sa.select(attempts.c.scorecard).where(this).with_for_update()):
        ruling = Ruling(status, trainer, without_controls(note).strip(), time.time())
        scorecard = from_json(Scorecard, stored).overruled(step_id, ruling)
        db.execute(attempts.update().where(this), _columns(scorecard))


def delete_attempt(db: sa.Connection, attempt_id: int) -> None:
    db.execute(attempts.delete().where(attempts.c.id == attempt_id))


def list_attempts(db: sa.Connection, *where: sa.ColumnElement[bool]) -> list[Attempt]:
    """The latest first."""
    query = sa.select(*(attempts.c[name] for name in Attempt.__slots__)).where(*where)
    return [Attempt(*row) for row in db.execute(query.order_by(attempts.c.id.desc()))]


def find_attempt(db: sa.Connection, attempt_id: int) -> Attempt | None:
    return next(iter(list_attempts(db, attempts.c.id == attempt_id)), None)


def load_scorecard(db: sa.Connection, attempt_id: int) -> Scorecard:
    query = sa.select(attempts.c.scorecard).where(attempts.c.id == attempt_id)
    return from_json(Scorecard, db.execute(query).scalar_one())


def load_clips(db: sa.Connection, attempt_id: int) -> dict[int, bytes]:
    query = attempt_clips.select().where(attempt_clips.c.attempt_id == attempt_id)
    return {row.turn: row.audio for row in db.execute(query)}


def class_table(listed: Iterable[Attempt]) -> dict[str, dict[str, list[Attempt]]]:
    """Attempts by trainee, in alphabetical order, and then by drill."""
    table: dict[str, dict[str, list[Attempt]]] = defaultdict(dict)
    for attempt in listed:
        table[attempt.trainee].setdefault(attempt.drill_title, []).append(attempt)
    return {trainee: table[trainee] for trainee in sorted(table, key=str.casefold)}


def weak_steps(db: sa.Connection, listed: Iterable[Attempt]) -> list[tuple[str, str, int, int]]:
    """Drill, step, attempts that fell short of it and attempts that decided it; the worst first."""
    short: Counter[tuple[str, str]] = Counter()
    decided: Counter[tuple[str, str]] = Counter()
    for scorecard in (load_scorecard(db, attempt.id) for attempt in listed):
        for step in scorecard.steps:
            decided[scorecard.title, step.title] += step.status != "unclear"
            short[scorecard.title, step.title] += step.status in ("missed", "partly_met")
    return [(*step, count, decided[step]) for step, count in short.most_common() if count]


def _columns(scorecard: Scorecard) -> dict[str, object]:
    return {
        "scorecard": to_json(scorecard),
        "drill_title": scorecard.title,
        "score": scorecard.score,
        "result": scorecard.result,
    }


def _as_spelled_before(db: sa.Connection, column: sa.Column[str], typed: str) -> str:
    """So that "dana  reyes" does not start a second history beside "Dana Reyes"."""
    name = " ".join(without_controls(typed).split())[:LONGEST_NAME]
    known = db.scalars(sa.select(column).distinct())
    return next((each for each in known if each.casefold() == name.casefold()), name)
