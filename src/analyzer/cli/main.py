"""The `radio-analyzer` command."""

import io
import sys
from typing import Annotated

import typer

from analyzer.cli import (
    alerts,
    analyze,
    care,
    dashboard,
    demo,
    grade,
    listen,
    models,
    protocols,
    reports,
    worker,
)
from analyzer.cli.terminal import complain
from analyzer.errors import AnalyzerError, ConfigError

app = typer.Typer(
    help="Transcribe fire and EMS radio traffic, catch maydays and check procedure, offline.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(demo.demo)
app.command()(analyze.analyze)
app.command()(listen.listen)
app.command()(dashboard.dashboard)
app.command()(grade.grade)
app.command()(reports.report)
app.command()(reports.export)
app.add_typer(protocols.app, name="protocols")
app.add_typer(dashboard.accounts_app, name="accounts")
app.add_typer(alerts.app, name="alerts")
app.command()(listen.devices)
app.add_typer(models.app, name="models")
app.command()(care.doctor)
app.command()(care.backup)
app.command()(care.restore)
app.command()(care.retention)
app.command()(care.copy_to_postgres)
app.command()(worker.worker)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"radio-analyzer {version('radio-analyzer')}")
        raise typer.Exit


@app.callback()
def _common_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console cannot show every name
    try:
        app()
    except AnalyzerError as error:
        complain(error)
        sys.exit(2 if isinstance(error, ConfigError) else 1)
