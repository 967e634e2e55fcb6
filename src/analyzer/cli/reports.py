"""`radio-analyzer report` and `export`."""

import inspect
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from analyzer.cli.output import choose_format, writing
from analyzer.cli.terminal import complain
from analyzer.errors import ConfigError

if TYPE_CHECKING:
    import sqlalchemy as sa

    from analyzer.reports.subjects import Choice, Subject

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


@dataclass(frozen=True, slots=True)
class _Traffic:
    """The options by which both commands choose their traffic."""

    shift: Annotated[
        str | None,
        typer.Option(metavar="WHEN", help="The shift that begins on this day, or holds this time."),
    ] = None
    first_day: Annotated[
        str | None, typer.Option("--from", metavar="DAY", help="The first day, such as 2026-03-02.")
    ] = None
    last_day: Annotated[str | None, typer.Option("--to", metavar="DAY", help="The last day.")] = (
        None
    )
    recording: Annotated[
        str | None, typer.Option(metavar="NAME", help="One analysed file, by its name.")
    ] = None
    incident: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, max=2**31 - 1, help="One incident, by its number."),
    ] = None
    everything: Annotated[bool, typer.Option("--all", help="Everything that is stored.")] = False
    channel: Annotated[str | None, typer.Option(metavar="NAME", help="Only this channel.")] = None
    unit: Annotated[str | None, typer.Option(metavar="NAME", help="Only this unit.")] = None


def _with_traffic_options(command: Callable[..., None]) -> Callable[..., None]:
    """Typer cannot share a group of options, so `_Traffic`'s fields replace the first parameter."""
    _, *own = inspect.signature(command).parameters.values()
    shared = inspect.signature(_Traffic).parameters

    @wraps(command)
    def run(**given: Any) -> None:
        command(_Traffic(**{name: given.pop(name) for name in shared}), **given)

    run.__signature__ = inspect.Signature([*own, *shared.values()])  # type: ignore[attr-defined]
    return run


@_with_traffic_options
def report(
    traffic: _Traffic,
    kind: Annotated[
        Literal["shift", "incident", "incident-record", "non-compliance"] | None,
        typer.Argument(help="Default: shift, or with --incident, incident."),
    ] = None,
    output: _Output = None,
    file_format: Annotated[
        str | None,
        typer.Option("--format", metavar="html|pdf", help="Default: by the file's name, or html."),
    ] = None,
) -> None:
    """Write a printable report. With no options: the latest shift, as HTML with its audio."""
    from analyzer.reports.documents.kinds import REPORTS
    from analyzer.reports.printing.formats import render

    file_format = choose_format(file_format, output, _REPORT_FORMATS)
    if kind == "shift" and traffic.incident is not None:
        raise ConfigError("a shift report is not about one incident; use: report incident")
    build = REPORTS[kind or ("shift" if traffic.incident is None else "incident")]
    with _chosen(traffic) as (db, subject):
        document = build(db, subject)
    complain(f"{document.title}: {document.subtitle}")
    with writing(output, f"{document.file_stem}.{file_format}") as stream:
        stream.write(render(document, file_format))


@_with_traffic_options
def export(
    traffic: _Traffic,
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
) -> None:
    """Write a spreadsheet, JSON or subtitles. With no options: the latest shift, as CSV."""
    from analyzer.reports.exports.files import write_export

    file_format = choose_format(file_format, output, _EXPORT_FORMATS)
    with _chosen(traffic) as (db, subject):
        complain(f"Export: {subject.title}")
        with writing(output, f"{subject.file_stem(table or 'traffic')}.{file_format}") as stream:
            write_export(stream, db, subject, file_format, table)


@contextmanager
def _chosen(traffic: _Traffic) -> Iterator[tuple["sa.Connection", "Subject"]]:
    from analyzer.reports.subjects import choose_subject, count_transmissions
    from analyzer.reports.wording import counted
    from analyzer.store.database import Store

    choice = _choice(traffic)
    with closing(Store()) as store, store.read() as db:
        subject = choose_subject(db, choice)
        yield db, subject
        if traffic == _Traffic() and (
            others := count_transmissions(db) - count_transmissions(db, *subject.transmissions())
        ):
            complain(f"This leaves out {counted(others, 'other transmission')}; --all takes all.")


def _choice(traffic: _Traffic) -> "Choice":
    from analyzer.reports.subjects import Choice

    days = traffic.first_day or traffic.last_day
    ways = traffic.shift, days, traffic.recording, traffic.incident is not None, traffic.everything
    if sum(map(bool, ways)) > 1:
        raise ConfigError(
            "give only one of --shift, --from and --to, --recording, --incident, --all"
        )
    first, last = (_day(text) if text else None for text in (traffic.first_day, traffic.last_day))
    if first and last and last < first:
        raise ConfigError(f"--to {last} is before --from {first}")
    return Choice(
        first,
        last,
        _day_or_moment(traffic.shift) if traffic.shift else None,
        traffic.recording,
        traffic.incident,
        traffic.everything,
        traffic.channel,
        traffic.unit,
    )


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
