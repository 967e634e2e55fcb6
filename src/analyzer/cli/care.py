"""Looking after an installation: check-up, backup, moving to PostgreSQL and retention."""

import time
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from analyzer.cli import options
from analyzer.cli.terminal import printable
from analyzer.errors import ConfigError


def doctor(model: options.Model = None) -> None:
    """Check the model, store, sound inputs and paging."""
    from analyzer.pipeline.checkup import check_installation

    failed = False
    for subject, standing, detail in check_installation(model):
        failed |= standing == "failed"
        label = "FAILED" if standing == "failed" else standing
        print(printable(f"{label:<8}{subject:<15}{detail}"), flush=True)
    if failed:
        raise typer.Exit(1)


def backup(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The ZIP file to make.")],
) -> None:
    """Save everything in one file. That is traffic, audio, reviews, packs, drills and settings."""
    from analyzer.reports.wording import counted
    from analyzer.store.backup import back_up
    from analyzer.store.database import Store

    with closing(Store()) as store:
        count = back_up(store, file)
    print(printable(f"Saved {counted(count, 'transmission')} in {file}."))


def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A file that `backup` made.")],
    replace: Annotated[
        bool, typer.Option("--replace", help="Back up what is stored now, and replace it.")
    ] = False,
) -> None:
    """Bring back a backup."""
    from analyzer.reports.wording import counted
    from analyzer.store import backup
    from analyzer.store.database import Store

    with closing(Store()) as store:
        count, set_aside = backup.restore(store, file, replace=replace)
    print(f"Restored {counted(count, 'transmission')}.")
    if set_aside:
        print(printable(f"What was stored before is in {set_aside}."))


def copy_to_postgres() -> None:
    """Copy the store to PostgreSQL. RADIO_ANALYZER_DATABASE names an empty database."""
    from analyzer.reports.wording import counted
    from analyzer.store.copy import copy_store
    from analyzer.store.database import DATABASE_VARIABLE, Store, default_url

    with closing(Store(default_url())) as source, closing(Store()) as target:
        if target.is_sqlite:
            raise ConfigError(f"Set {DATABASE_VARIABLE} to postgresql://USER:PASSWORD@HOST/NAME")
        count = copy_store(source, target)
    print(f"Copied {counted(count, 'transmission')} to {target.name}.")


def retention(
    days: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=36_500, help="Remove audio older than this."),
    ] = None,
    off: Annotated[bool, typer.Option("--off", help="Keep all audio, as by default.")] = False,
) -> None:
    """Show or set how long audio is kept. Maydays, confirmed findings and drills keep theirs."""
    from analyzer.reports.wording import counted
    from analyzer.store.database import Store
    from analyzer.store.retention import remove_old_audio, retention_days, set_retention_days

    if days and off:
        raise ConfigError("Give --days or --off, not both")
    with closing(Store()) as store:
        with store.write() as db:
            if days or off:
                set_retention_days(db, days)
            kept_days = retention_days(db)
        print(
            f"Audio is kept for {counted(kept_days, 'day')}." if kept_days else "All audio is kept."
        )
        if days:
            print(f"Removed {counted(remove_old_audio(store, time.time()), 'clip')}.")
