"""A scorecard as a printable document."""

from datetime import datetime, tzinfo

import sqlalchemy as sa

from analyzer.reports.documents.evidence import footnote
from analyzer.reports.drills.history import Attempt, list_attempts, load_clips, load_scorecard
from analyzer.reports.drills.scorecard import RESULT_TITLES, STATUS_TITLES, GradedStep
from analyzer.reports.printing import blocks
from analyzer.reports.printing.text import file_stem
from analyzer.reports.shifts import load_plan
from analyzer.reports.wording import clock_text, day_text
from analyzer.store.drills import attempts

_TONES: dict[str, blocks.Tone] = {
    "met": "good",
    "partly_met": "warn",
    "missed": "bad",
    "unclear": "plain",
    "pass": "good",
    "review": "warn",
    "fail": "bad",
}


def scorecard_document(db: sa.Connection, attempt_id: int) -> blocks.Document:
    (attempt,) = list_attempts(db, attempts.c.id == attempt_id)
    scorecard, clips = load_scorecard(db, attempt_id), load_clips(db, attempt_id)
    zone = load_plan(db).zone
    graded = datetime.fromtimestamp(attempt.graded_at_s, zone)
    met = sum(step.status == "met" for step in scorecard.steps)
    figures = (
        blocks.Figure(RESULT_TITLES[scorecard.result], "Result", _TONES[scorecard.result]),
        blocks.Figure(str(scorecard.score), f"Score out of 100; {scorecard.pass_mark} passes"),
        blocks.Figure(f"{met} of {len(scorecard.steps)}", "Steps met"),
    )
    facts = {
        "Class": attempt.class_name,
        "Graded": f"{day_text(graded)}, {graded:%H:%M}",
        "Part": "; ".join(scorecard.parts.values()),
        "Procedure": scorecard.pack,
        "Result": scorecard.summary if scorecard.result != "pass" else "",
    }
    quotes = tuple(
        blocks.Quote(
            clock_text(turn.start_s, zone), turn.speaker, turn.text, clip=clips.get(number)
        )
        for number, turn in enumerate(scorecard.turns)
    )
    content = (
        blocks.Figures(figures),
        blocks.Facts(tuple((name, value) for name, value in facts.items() if value)),
        blocks.Table(
            {"Step": 8, "Mark": 3, "Evidence and advice": 15}, tuple(map(_row, scorecard.steps))
        ),
        blocks.Heading("What was said"),
        blocks.Transcript(quotes),
        blocks.Blanks(("Trainer's signature", "Trainee's signature", "Date")),
    )
    return blocks.Document(
        "Drill scorecard",
        f"{attempt.trainee}, {scorecard.title}",
        content,
        footnote(zone),
        scorecard_stem(attempt, zone),
    )


def scorecard_stem(attempt: Attempt, zone: tzinfo) -> str:
    graded = datetime.fromtimestamp(attempt.graded_at_s, zone)
    return file_stem("scorecard", attempt.trainee, f"{graded:%Y-%m-%d %H%M}")


def ruling_text(step: GradedStep) -> str:
    if not step.rulings:
        return ""
    ruling = step.rulings[-1]
    marked = (
        f"Marked by {ruling.trainer}; the analyzer found it {STATUS_TITLES[step.found].lower()}."
    )
    return f"{marked} {ruling.note}".strip()


def remarks(step: GradedStep) -> list[str]:
    """The words, why the step has its mark, and how to say it better."""
    lines = (
        f'"{step.words}"' if step.words else "",
        ruling_text(step) or step.reason,
        f"Next time: {step.tip}" if step.status in ("missed", "partly_met") else "",
    )
    return list(filter(None, lines))


def _row(step: GradedStep) -> tuple[str | blocks.Badge, ...]:
    return (
        f"{step.title} (critical)" if step.critical else step.title,
        blocks.Badge(STATUS_TITLES[step.status], _TONES[step.status]),
        "\n".join(remarks(step)),
    )
