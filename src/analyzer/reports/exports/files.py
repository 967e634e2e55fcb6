"""Writing an export in each of its formats."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import IO

import sqlalchemy as sa

from analyzer.alerts.messages import alert_json
from analyzer.errors import ConfigError
from analyzer.pipeline import outcome
from analyzer.reports.documents.evidence import words_of
from analyzer.reports.exports.sheets import SHEETS, each_transmission, known_sender
from analyzer.reports.exports.spreadsheets import Grid, write_csv, write_xlsx
from analyzer.reports.maydays import false_alarms
from analyzer.reports.printing.text import without_controls
from analyzer.reports.scores import Case, load_cases
from analyzer.reports.subjects import Subject
from analyzer.store import tables
from analyzer.store.judgements import load_alerts, load_incidents
from analyzer.store.recordings import is_shared

_SHORTEST_CUE_S = 0.5
# SubRip has no escapes, but an invisible joiner keeps players from seeing a tag or a time line.
_SUBTITLE_MARKUP = re.compile(r"[<{]|-(?=->)")


def write_export(
    stream: IO[bytes], db: sa.Connection, subject: Subject, file_format: str, table: str | None
) -> None:
    """One table; or with none named, as much as the format can hold."""

    def grid(name: str) -> Grid:
        return SHEETS[name].columns, SHEETS[name].rows(db, subject)

    names = [table] if table else list(SHEETS)
    if file_format == "csv":
        write_csv(stream, grid(names[0]))
    elif file_format == "xlsx":
        write_xlsx(stream, {name.capitalize(): grid(name) for name in names})
    elif file_format == "json":
        lists = _json_lists(db, subject)
        stream.writelines(text.encode() for text in _json({name: lists[name] for name in names}))
    elif names[0] == "transmissions":
        stream.writelines(cue.encode() for cue in _subtitles(db, subject))
    else:
        raise ConfigError(f"subtitles hold only transmissions; export {table} as CSV, XLSX or JSON")


def _json_lists(db: sa.Connection, subject: Subject) -> dict[str, Iterable[outcome.Json]]:
    """As `analyze --json` prints them, with what reviewers decided since."""
    traffic = each_transmission(db, subject)
    alerts, marked = load_alerts(db, *subject.alerts()), false_alarms(db)
    return {
        "transmissions": (outcome.transmission_json(each.heard, each.reading) for each in traffic),
        "findings": map(_case_json, load_cases(db, *subject.findings())),
        "alerts": (alert_json(each) | {"false_alarm": each.key in marked} for each in alerts),
        "incidents": map(outcome.incident_json, load_incidents(db, *subject.incidents())),
    }


def _case_json(case: Case) -> outcome.Json:
    review = case.review
    return outcome.finding_json(case.finding) | {
        "standing": case.standing,
        "review": review
        and {"decision": review.decision, "note": review.note, "reviewer": review.reviewer},
    }


def _json(lists: dict[str, Iterable[outcome.Json]]) -> Iterator[str]:
    """One object of lists, an item a line, without holding them all."""
    for number, (name, items) in enumerate(lists.items()):
        yield f'{"," if number else "{"}\n"{name}": ['
        yield from (f"{',' if n else ''}\n  {json.dumps(item)}" for n, item in enumerate(items))
        yield "\n]"
    yield "\n}\n"


def _subtitles(db: sa.Connection, subject: Subject) -> Iterator[str]:
    """Timed to play beside the recording; traffic from several runs from its first word."""
    heard = tables.transmissions.c
    sources = sa.select(sa.func.count(heard.recording_id.distinct()))
    alone = db.scalar(sources.where(*subject.transmissions())) == 1
    line_of_time, origin_at_s, end_s = None, 0.0, 0.0
    for number, each in enumerate(each_transmission(db, subject), 1):
        if (own := "dated" if is_shared(each.timeline) else each.timeline) != line_of_time:
            line_of_time, origin_at_s = own, each.heard.at_s - end_s
        start_s = each.heard.start_s if alone else each.heard.at_s - origin_at_s
        end_s = start_s + max(each.heard.end_s - each.heard.start_s, _SHORTEST_CUE_S)
        line = ": ".join(filter(None, (known_sender(each), words_of(each.heard))))
        text = _SUBTITLE_MARKUP.sub(
            "\\g<0>\N{WORD JOINER}", " ".join(without_controls(line).split())
        )
        yield f"{number}\n{_cue_time(start_s)} --> {_cue_time(end_s)}\n{text}\n\n"


def _cue_time(offset_s: float) -> str:
    seconds, milliseconds = divmod(round(1000 * offset_s), 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02},{milliseconds:03}"
