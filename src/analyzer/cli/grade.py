"""`radio-analyzer grade`."""

from __future__ import annotations

import json
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from analyzer.cli import options
from analyzer.cli.output import choose_format, writing
from analyzer.cli.terminal import complain, printable
from analyzer.errors import ConfigError

if TYPE_CHECKING:
    from analyzer.reports.drills.scorecard import Scorecard

_COLOURS = {"met": "green", "partly_met": "yellow", "missed": "red", "unclear": "cyan"}


def grade(
    path: Annotated[
        Path, typer.Argument(metavar="PATH", readable=False, help="A recording or a transcript.")
    ],
    drill: Annotated[
        str | None,
        typer.Option(metavar="NAME_OR_FILE", help="Such as mayday-lunar. Leave out to list them."),
    ] = None,
    part: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help='One part of the drill, or "crew". Default: those that are heard.'
        ),
    ] = None,
    trainee: Annotated[str, typer.Option(metavar="NAME", help="Whose history it joins.")] = "",
    class_name: Annotated[str, typer.Option("--class", metavar="NAME", help="Their class.")] = "",
    scorecard_file: Annotated[
        Path | None,
        typer.Option("--scorecard", metavar="FILE", help="Also write it as .pdf or .html."),
    ] = None,
    model: options.Model = None,
    as_json: options.AsJson = False,
) -> None:
    """Grade an attempt at a drill. It pages nobody and never counts in a shift's score."""
    from analyzer.pipeline.files import open_transcriber
    from analyzer.reports.drills.grading import grade_file
    from analyzer.reports.drills.history import save_attempt
    from analyzer.reports.drills.load import drill_files, load_drill
    from analyzer.reports.drills.printout import scorecard_document
    from analyzer.reports.printing.formats import render
    from analyzer.store.database import Store

    if not drill:
        raise ConfigError(f"name the drill with --drill: {', '.join(drill_files())}, or a file")
    file_format = choose_format(None, scorecard_file, ("html", "pdf"))
    chosen = load_drill(drill)
    scorecard, clips = grade_file(path, chosen, part, lambda: open_transcriber(model), complain)
    with closing(Store()) as store, store.write() as db:
        attempt_id = save_attempt(db, scorecard, clips, trainee, class_name)
        document = scorecard_document(db, attempt_id)
    if as_json:
        print(json.dumps(scorecard.as_json()))
    else:
        _print_scorecard(scorecard)
    if scorecard_file:
        with writing(scorecard_file, f"{document.file_stem}.{file_format}", complain) as stream:
            stream.write(render(document, file_format))


def _print_scorecard(scorecard: Scorecard) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from analyzer.reports.drills.printout import remarks
    from analyzer.reports.drills.scorecard import RESULT_TITLES, STATUS_TITLES

    console = Console(highlight=False)
    table = Table.grid(padding=(0, 2))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for step in scorecard.steps:
        details = [(f"\n{printable(remark)}", "dim") for remark in remarks(step)]
        table.add_row(
            Text(STATUS_TITLES[step.status], _COLOURS[step.status]),
            Text.assemble(printable(step.title), *details),
        )
    console.print(Text(printable(f"{scorecard.title}: {scorecard.source}\n"), "bold"))
    console.print(table)
    if scorecard.left_out:
        console.print(Text(printable(f"\nNot graded: {'; '.join(scorecard.left_out)}."), "dim"))
    verdict = f"\n{RESULT_TITLES[scorecard.result]}: {scorecard.score} out of 100. "
    console.print(Text.assemble((verdict, "bold"), printable(scorecard.summary)))
