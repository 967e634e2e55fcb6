"""`radio-analyzer demo`."""

from typing import Annotated

import typer

from analyzer.cli import options
from analyzer.cli.terminal import complain
from analyzer.folders import bundle_folder

PROTOCOL = "dane-county"
_START = "2026-03-02 14:00:00"
_ZONE = "America/Chicago"
_LIVE_FROM_S = 1080.0  # shortly before the mayday


def demo(
    live: Annotated[
        bool, typer.Option("--live", help="Replay the mayday at real speed, as if on the air.")
    ] = False,
    port: options.Port = None,
    no_browser: options.NoBrowser = False,
) -> None:
    """Analyse the sample shift, then open the dashboard."""
    from analyzer.cli.serving.server import serve
    from analyzer.cli.summary import TerminalWatcher, print_summary
    from analyzer.pipeline.files import analyze_paths
    from analyzer.sources.inputs import InputOptions

    shift = bundle_folder() / "sample_audio" / "shift.opus"
    if live:
        from analyzer.cli.replay import replaying

        complain("Replaying the sample shift from just before its mayday. Nobody is paged.")
        with replaying(shift, _LIVE_FROM_S, PROTOCOL):
            serve(port, open_browser=not no_browser, page="live")
        return
    complain("Transcribing the sample shift: half an hour of made-up traffic in synthetic voices.")
    given = InputOptions(start=_START, timezone=_ZONE)
    with TerminalWatcher() as watcher:
        outcome = analyze_paths([shift], given, PROTOCOL, watcher=watcher, apart=True)
    if outcome.errors:
        raise typer.Exit(1)
    print_summary(outcome, PROTOCOL)
    serve(port, open_browser=not no_browser)
