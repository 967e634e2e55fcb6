"""`radio-analyzer worker`."""

from typing import Annotated

import typer

from analyzer.cli import options
from analyzer.errors import ConfigError


def worker(
    model: options.Model = None,
    processes: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="How many at once. Default: one a core.")
    ] = None,
) -> None:
    """Transcribe for other machines. RADIO_ANALYZER_BROKER names the Redis that they share."""
    from analyzer.pipeline.files import broker_url

    url = broker_url()
    if not url:
        raise ConfigError(
            "Set RADIO_ANALYZER_BROKER to the broker's URL, such as redis://HOST:6379"
        )
    from analyzer.pipeline.workers import serve

    typer.echo("Waiting for audio to transcribe. Ctrl-C stops.", err=True)
    serve(url, model, processes)
