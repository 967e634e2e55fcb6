"""`radio-analyzer analyze`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from analyzer.cli import options


def analyze(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH", readable=False, help="Recordings, transcripts, folders or ZIP files."
        ),
    ],
    protocol: options.Protocol = "general",
    model: options.Model = None,
    start: Annotated[
        str | None,
        typer.Option(metavar="TIME", help='When the recording began, such as "2026-03-02 14:00".'),
    ] = None,
    timezone: options.Timezone = None,
    channel: Annotated[str | None, typer.Option(metavar="NAME", help="The channel's name.")] = None,
    name_pattern: Annotated[
        str | None,
        typer.Option(metavar="PATTERN", help="How file names give the time; see docs/formats.md."),
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """Transcribe recordings, find maydays and check procedure."""
    from analyzer.cli.summary import TerminalWatcher, print_summary
    from analyzer.pipeline.files import analyze_paths
    from analyzer.sources.inputs import InputOptions

    given = InputOptions(start=start, timezone=timezone, channel=channel, name_pattern=name_pattern)
    with TerminalWatcher() as watcher:
        outcome = analyze_paths(paths, given, protocol, model, watcher)
    if as_json:
        print(json.dumps(outcome.as_json()))
    elif outcome.transmissions or not outcome.errors:
        print_summary(outcome, protocol)
        print("\nTo listen and review: radio-analyzer dashboard")
    if outcome.errors:
        raise typer.Exit(1)
