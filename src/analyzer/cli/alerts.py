"""`radio-analyzer alerts`: for a listener that runs without the dashboard."""

import getpass
from contextlib import closing
from typing import Annotated

import typer

from analyzer.cli.listen import Config, Notify
from analyzer.cli.terminal import complain, printable
from analyzer.errors import ConfigError

app = typer.Typer(help="List, acknowledge and test live alerts.", no_args_is_help=True)


@app.command("list")
def list_open() -> None:
    """List the unacknowledged alerts, each with its key."""
    from analyzer.alerts.messages import page_text
    from analyzer.store.database import Store
    from analyzer.store.live_alarms import UNACKNOWLEDGED, load_alarms

    with closing(Store()) as store, store.read() as db:
        alarms = load_alarms(db, UNACKNOWLEDGED)
    for alarm in alarms:
        title, body = page_text(alarm, None, repeat=False)
        print(printable(f"{alarm.alert.key}  {title}\n{body}".replace("\n", "\n    ")))
    if not alarms:
        print("No alert is waiting.")


@app.command()
def acknowledge(
    keys: Annotated[list[str], typer.Argument(metavar="KEY", help="Such as mayday:412.")],
    name: Annotated[
        str | None, typer.Option(metavar="WHO", help="Who acknowledges. Default: your login name.")
    ] = None,
    false_alarm: Annotated[
        bool, typer.Option("--false-alarm", help="There was no such emergency.")
    ] = False,
) -> None:
    """Stop alerts from sounding and paging."""
    from analyzer.reports.wording import counted
    from analyzer.store import live_alarms
    from analyzer.store.database import Store

    with closing(Store()) as store, store.write() as db:
        who = name or getpass.getuser()
        missed = [
            k for k in keys if not live_alarms.acknowledge(db, k, who, false_alarm=false_alarm)
        ]
    for key in missed:
        complain(f"{key}: no such alert is waiting; see `radio-analyzer alerts list`")
    print(f"Acknowledged {counted(len(keys) - len(missed), 'alert')}.")
    if missed:
        raise typer.Exit(1)


@app.command()
def test(notify: Notify = None, config: Config = None) -> None:
    """Send a test page to every receiver, and say which took it."""
    from analyzer.alerts.receivers import DeliveryError, open_receivers, trial_page
    from analyzer.pipeline.live.settings import load_settings

    receivers = open_receivers(load_settings(config, notify=notify).notify)
    if not receivers:
        raise ConfigError("Nobody to page. Give --notify URL, or list `notify` in listen.yaml")
    failed = False
    for receiver in receivers:
        try:
            receiver.send(trial_page())
        except DeliveryError as error:
            failed = True
            complain(f"{receiver.name}: {error}")
        else:
            print(printable(f"{receiver.name}: sent"))
    if failed:
        raise typer.Exit(1)
