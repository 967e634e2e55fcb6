"""`radio-analyzer report` and `export`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from analyzer.cli.output import choose_format, writing
from analyzer.cli.terminal import complain, counted
from analyzer.errors import ConfigError

if TYPE_CHECKING:
    import sqlalchemy as sa

    from analyzer.reports.subjects import Subject

_REPORT_FORMATS = ("html", "pdf")
_EXPORT_FORMATS = ("csv", "xlsx", "json", "srt")

_Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="A file or folder, or - for standard output. Default: a new file in this folder.",
    ),
]
_Shift = Annotated[
    str | None,
    typer.Option(metavar="WHEN", help="The shift that begins on this day, or holds this time."),
]
_From = Annotated[
    str | None, typer.Option("--from", metavar="DAY", help="The first day, such as 2026-03-02.")
]
_To = Annotated[str | None, typer.Option("--to", metavar="DAY", help="The last day.")]
_Recording = Annotated[
    str | None, typer.Option(metavar="NAME", help="One analysed file, by its name.")
]
_Incident = Annotated[
    int | None,
    typer.Option(metavar="N", min=0, max=2**31 - 1, help="One incident, by its number."),
]
_All = Annotated[bool, typer.Option("--all", help="Everything that is stored.")]
_Channel = Annotated[str | None, typer.Option(metavar="NAME", help="Only this channel.")]
_Unit = Annotated[str | None, typer.Option(metavar="NAME", help="Only this unit.")]


def report(
    kind: Annotated[
        Literal["shift", "incident", "incident-record", "non-compliance"] | None,
        typer.Argument(help="Default: shift, or with --incident, incident."),
    ] = None,
    output: _Output = None,
    file_format: Annotated[
        str | None,
        typer.Option("--format", metavar="html|pdf", help="Default: by the file's name, or html."),
    ] = None,
    shift: _Shift = None,
    first_day: _From = None,
    last_day: _To = None,
    recording: _Recording = None,
    incident: _Incident = None,
    everything: _All = False,
    channel: _Channel = None,
    unit: _Unit = None,
) -> None:
    """Write a printable report. With no options: the latest shift, as HTML with its audio."""
    from analyzer.reports.documents.kinds import REPORTS
    from analyzer.reports.printing.formats import render

    file_format = choose_format(file_format, output, _REPORT_FORMATS)
    if kind == "shift" and incident is not None:
        raise ConfigError("a shift report is not about one incident; use: report incident")
    build = REPORTS[kind or ("shift" if incident is None else "incident")]
    when = shift, first_day, last_day
    with _chosen(when, recording, incident, everything, channel, unit) as (db, subject):
        document = build(db, subject)
    complain(f"{document.title}: {document.subtitle}")
    with writing(output, f"{document.file_stem}.{file_format}") as stream:
        stream.write(render(document, file_format))


def export(
    table: Annotated[
        Literal["transmissions", "findings", "alerts", "incidents"] | None,
        typer.Argument(help="Default: transmissions; in XLSX and JSON, all four."),
    ] = None,
    output: _Output = None,
    file_format: Annotated[
        str | None,
        typer.Option(
            "--format", metavar="csv|xlsx|json|srt", help="Default: by the file's name, or csv."
        ),
    ] = None,
    shift: _Shift = None,
    first_day: _From = None,
    last_day: _To = None,
    recording: _Recording = None,
    incident: _Incident = None,
    everything: _All = False,
    channel: _Channel = None,
    unit: _Unit = None,
) -> None:
    """Write traffic for a spreadsheet or another program. With no options: the latest, as CSV."""
    from analyzer.reports.exports.files import write_export

    file_format = choose_format(file_format, output, _EXPORT_FORMATS)
    when = shift, first_day, last_day
    with _chosen(when, recording, incident, everything, channel, unit) as (db, subject):
        complain(f"Export: {subject.title}")
        with writing(output, f"{subject.file_stem(table or 'traffic')}.{file_format}") as stream:
            write_export(stream, db, subject, file_format, table)


@contextmanager
def _chosen(
    when: tuple[str | None, str | None, str | None],
    recording: str | None,
    incident: int | None,
    everything: bool,
    channel: str | None,
    unit: str | None,
) -> Iterator[tuple[sa.Connection, Subject]]:
    from analyzer.reports.subjects import Choice, choose_subject, count_transmissions
    from analyzer.store.database import Store

    shift, first, last = when
    ways = sum(map(bool, (shift, first or last, recording, incident is not None, everything)))
    if ways > 1:
        raise ConfigError(
            "give only one of --shift, --from and --to, --recording, --incident, --all"
        )
    first_day, last_day = (_day(text) if text else None for text in (first, last))
    if first_day and last_day and last_day < first_day:
        raise ConfigError(f"--to {last_day} is before --from {first_day}")
    shift_at = _day_or_moment(shift) if shift else None
    choice = Choice(first_day, last_day, shift_at, recording, incident, everything, channel, unit)
    with closing(Store()) as store, store.read() as db:
        subject = choose_subject(db, choice)
        yield db, subject
        if not (ways or channel or unit) and (
            others := count_transmissions(db) - count_transmissions(db, *subject.transmissions())
        ):
            complain(f"This leaves out {counted(others, 'other transmission')}; --all takes all.")


def _day(text: str) -> date:
    from analyzer.sources.times import parse_date

    days = parse_date(text)
    if len(days) > 1:
        raise ConfigError(f"the day {text!r} is ambiguous; write {days[0]} or {days[1]}")
    if not days:
        raise ConfigError(f"cannot read the day {text!r}; write it as 2026-03-02")
    return days[0]


def _day_or_moment(text: str) -> date | datetime:
    """A moment keeps a zone only where the text gave one; else it is in the department's."""
    from analyzer.sources.times import parse_stamp

    stamp = parse_stamp(text)
    if not stamp or len(stamp.days) != 1:
        return _day(text)
    return stamp.on(stamp.days[0], UTC).replace(tzinfo=stamp.zone)
