"""The `models` commands."""

import typer

app = typer.Typer(help="The speech model.", no_args_is_help=True)


@app.command()
def path() -> None:
    """Print the default model's folder, ready for faster-whisper."""
    from analyzer.speech.model import default_model_folder

    typer.echo(default_model_folder())
