"""Options that several commands share."""

from typing import Annotated

import typer

Protocol = Annotated[
    str, typer.Option(metavar="NAME_OR_FILE", help="What to check against; see `protocols list`.")
]
Model = Annotated[
    str | None,
    typer.Option(metavar="NAME_OR_DIR", help="A Whisper model other than the default."),
]
Timezone = Annotated[
    str | None,
    typer.Option(metavar="TZ", help="Such as America/Chicago. Default: this computer's."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, for programs.")]
Port = Annotated[
    int | None,
    typer.Option(metavar="N", min=1, max=65535, help="Default: 8501, or the next that is free."),
]
NoBrowser = Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")]
