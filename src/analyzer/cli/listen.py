"""`radio-analyzer listen` and `devices`."""

import signal
from pathlib import Path
from threading import Event
from typing import Annotated

import typer

from analyzer.cli import options
from analyzer.cli.terminal import complain, printable

Notify = Annotated[
    list[str] | None,
    typer.Option(metavar="URL", help="Page this webhook or Apprise URL. May be repeated."),
]
Config = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Settings. Default: listen.yaml in the data folder."),
]


def listen(
    sources: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="SOURCE",
            help="- (standard input), device:NAME, a stream's URL, rdio://HOST:PORT, "
            "simplestream://HOST:PORT, a folder to watch, or a file to replay.",
        ),
    ] = None,
    protocol: Annotated[
        str | None,
        typer.Option(metavar="NAME_OR_FILE", help="What to check against. Default: general."),
    ] = None,
    notify: Notify = None,
    rate: Annotated[
        int | None,
        typer.Option(metavar="HZ", min=4000, max=384_000, help="Of raw audio. Default: 8000."),
    ] = None,
    api_key: Annotated[
        str | None, typer.Option(metavar="KEY", help="What recorders must send with uploads.")
    ] = None,
    channel: Annotated[str | None, typer.Option(metavar="NAME", help="The channel's name.")] = None,
    timezone: options.Timezone = None,
    model: options.Model = None,
    metrics: Annotated[
        str | None, typer.Option(metavar="[HOST:]PORT", help="Serve /health and /metrics there.")
    ] = None,
    config: Config = None,
    as_json: options.AsJson = False,
) -> None:
    """Listen live, and raise the alarm on a mayday."""
    from analyzer.cli.ticker import Ticker
    from analyzer.pipeline.live import start
    from analyzer.pipeline.live.settings import load_settings

    settings = load_settings(
        config,
        sources=sources,
        protocol=protocol,
        notify=notify,
        rate=rate,
        api_key=api_key,
        channel=channel,
        timezone=timezone,
        model=model,
        metrics=metrics,
    )
    inputs = start.choose_inputs(settings)
    stopping = _stop_on_signals()
    with Ticker(as_json, stopping) as ticker:
        start.listen(settings, inputs, ticker, stopping)


def devices() -> None:
    """List the sound inputs that `listen` can use."""
    from analyzer.sources.live.device import list_devices

    found = list_devices()
    for device in found:
        default = "  (default)" if device.is_default else ""
        print(printable(f"device:{device.number}  {device.name}{default}"))
    if not found:
        complain("This computer has no sound input.")


def _stop_on_signals() -> Event:
    stopping = Event()

    def stop(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        stopping.set()
        complain("Finishing what was heard. Ctrl-C again leaves the rest for the next start.")

    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), stop)
    return stopping
