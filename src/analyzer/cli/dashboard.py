"""`radio-analyzer dashboard` and `radio-analyzer accounts`."""

import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from analyzer.cli import options
from analyzer.cli.terminal import complain, printable

accounts_app = typer.Typer(
    help="Say who may sign in to a dashboard on the network.", no_args_is_help=True
)

Name = Annotated[str, typer.Argument(metavar="NAME", help="As it should stand on reviews.")]


def dashboard(
    port: options.Port = None,
    no_browser: options.NoBrowser = False,
    host: Annotated[
        str,
        typer.Option(metavar="ADDRESS", help="Any but this computer's own needs a login."),
    ] = "127.0.0.1",
    login: Annotated[
        bool, typer.Option("--login", help="Ask for a login even here, as behind a proxy.")
    ] = False,
    certificate: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A PEM file with a certificate and its key, for HTTPS."),
    ] = None,
) -> None:
    """Open the dashboard: shifts, live channels and drills."""
    from analyzer.cli.serving.server import serve

    serve(port, open_browser=not no_browser, host=host, login=login, certificate=certificate)


@accounts_app.command()
def add(name: Name) -> None:
    """Add an account, or set a new password. A script may pipe the password in."""
    from analyzer.store.accounts import save_account
    from analyzer.store.database import Store

    if sys.stdin.isatty():
        password = typer.prompt("Password", hide_input=True, confirmation_prompt=True)
    else:
        password = sys.stdin.readline().rstrip("\r\n")
    with closing(Store()) as store:
        save_account(store, name, password)
    print(f"{printable(name)} can now sign in.")


@accounts_app.command()
def remove(name: Name) -> None:
    """Remove an account. Its reviews keep its name."""
    from analyzer.store.accounts import remove_account
    from analyzer.store.database import Store

    with closing(Store()) as store:
        remove_account(store, name)
    print(f"{printable(name)} can no longer sign in.")


@accounts_app.command("list")
def list_accounts() -> None:
    """List the accounts."""
    from analyzer.store.accounts import account_names
    from analyzer.store.database import Store

    with closing(Store()) as store:
        names = account_names(store)
    for name in names:
        print(printable(name))
    if not names:
        complain('There are no accounts. Add one with: radio-analyzer accounts add "NAME"')
