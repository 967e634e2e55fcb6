"""The `protocols` commands."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from analyzer.cli.terminal import complain, printable
from analyzer.errors import ConfigError

app = typer.Typer(help="Rule packs: list, read, check and start one.", no_args_is_help=True)

PackName = Annotated[
    str, typer.Argument(metavar="NAME_OR_FILE", help="A pack's name, or its file.")
]


def _say(text: str = "", indent: int = 0) -> None:
    margin = " " * indent
    typer.echo(textwrap.fill(printable(text), 100, initial_indent=margin, subsequent_indent=margin))


@app.command("list")
def list_packs() -> None:
    """List the shipped packs, and your own."""
    from analyzer.protocols.load import load_pack, pack_names
    from analyzer.reports.wording import counted

    names = pack_names()
    for name in names:
        try:
            pack = load_pack(name)
            about = f"{pack.title}, {counted(len(pack.rules), 'rule')}"
        except ConfigError:
            about = f"has mistakes; run: radio-analyzer protocols check {name}"
        typer.echo(printable(f"{name:{max(map(len, names))}}  {about}"))


@app.command()
def show(
    name: PackName,
    as_json: Annotated[bool, typer.Option("--json", help="Print every setting, as JSON.")] = False,
) -> None:
    """Print a pack's rules, with their limits, severities and sections."""
    from analyzer.protocols.load import load_pack
    from analyzer.protocols.reference import limit_of
    from analyzer.reports.wording import section_text

    pack = load_pack(name)
    if as_json:
        typer.echo(pack.model_dump_json(indent=2))
        return
    _say(f"{pack.title} ({pack.name}, version {pack.version})")
    _say(pack.description)
    for rule_id, rule in pack.rules.items():
        limit, section = limit_of(rule), rule.section
        notes = (rule.severity, limit and f"limit {limit}", section and section_text(section))
        _say()
        _say(f"{rule_id} ({', '.join(filter(None, notes))})")
        _say(rule.description, indent=2)
        if rule.our_default:
            _say(f"Our default, not the agency's: {rule.our_default}.", indent=2)
    for heading, items in (
        ("Codes", [f"{code}  {meaning}" for code, meaning in pack.codes.items()]),
        ("Roster", pack.roster),
        ("What radio audio cannot show", pack.not_checked),
    ):
        if items:
            typer.echo(f"\n{heading}")
        for item in items:
            _say(item, indent=2)


@app.command()
def check(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="NAME_OR_FILE", help="Packs to check; all, if none is given."),
    ] = None,
) -> None:
    """Report every mistake in a pack, and run its examples."""
    from analyzer.protocols.load import pack_names
    from analyzer.reports.wording import counted
    from analyzer.rules.examples import check_pack

    wrong = False
    for name in names or pack_names():
        examples, problems = check_pack(name)
        for problem in problems:
            complain(problem)
        wrong = wrong or bool(problems)
        outcome = f"no mistakes, {counted(examples, 'example')} passed"
        typer.echo(
            printable(f"{name}: {counted(len(problems), 'mistake') if problems else outcome}")
        )
    if wrong:
        raise typer.Exit(2)


@app.command()
def new(
    name: Annotated[
        str,
        typer.Argument(
            metavar="NAME_OR_FILE",
            help="A name, kept in the data folder; or a .yaml file to write.",
        ),
    ],
    extends: Annotated[
        str, typer.Option(metavar="PACK", help="The pack to start from.")
    ] = "general",
) -> None:
    """Start your department's own pack, and print where it is."""
    from analyzer.protocols.edit import local_pack_path, write_starter

    path = Path(name)
    if path.suffix.lower() not in (".yaml", ".yml"):
        path = path.with_name(f"{path.name}.yaml") if len(path.parts) > 1 else local_pack_path(name)
    write_starter(path, extends)
    typer.echo(printable(str(path)))
    complain("Edit that file, check it with `protocols check`, and use it with `--protocol`.")
