"""What to listen to and whom to page: the listener's file, with the command line laid over it."""

import os
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationError

from analyzer.folders import data_folder
from analyzer.protocols.checks import Many, Strict
from analyzer.protocols.durations import Limit
from analyzer.protocols.mistakes import suggest
from analyzer.protocols.yamlfile import MistakesError, Place, read_yaml
from analyzer.sources.live.sink import KEY_VARIABLE

NOTIFY_VARIABLE = "RADIO_ANALYZER_NOTIFY"

Rate = Annotated[int, Field(ge=4000, le=384_000)]


class SourceSettings(Strict):
    """Whatever a source leaves out, it takes from the settings for all."""

    source: str
    channel: str | None = None
    rate: Rate | None = None
    timezone: str | None = None
    name_pattern: str | None = None
    quiet_limit_s: Limit | None = None


def _spelled_out(written: object) -> object:
    return {"source": written} if isinstance(written, str) else written


class Settings(Strict):
    format: Literal["1"] = "1"
    sources: Many[Annotated[SourceSettings, BeforeValidator(_spelled_out)]] = ()
    protocol: str = "general"
    model: str | None = None
    channel: str | None = None
    rate: Rate = 8000
    timezone: str | None = None
    api_key: str | None = Field(default=None, repr=False)
    notify: Many[str] = Field(default=(), repr=False)
    repeat_s: Limit = 60
    metrics: str | None = None


def default_file() -> Path:
    return data_folder() / "listen.yaml"


def load_settings(file: Path | None = None, **given: Any) -> Settings:
    """Each of `given` that is set overrules the environment, and that overrules the file."""
    if file is None and default_file().exists():
        file = default_file()
    secrets = {
        "api_key": os.environ.get(KEY_VARIABLE),
        "notify": os.environ.get(NOTIFY_VARIABLE, "").split(),
    }
    chosen = {name: value for each in (secrets, given) for name, value in each.items() if value}
    overruling = Settings.model_validate(chosen)
    written = _read(file) if file else Settings()
    return written.model_copy(update={name: getattr(overruling, name) for name in chosen})


def _read(file: Path) -> Settings:
    document = read_yaml(file)
    try:
        settings = Settings.model_validate({k: v for k, v in document.data.items() if v})
    except ValidationError as error:
        for detail in error.errors():
            if detail["type"] != "too_short":
                place = detail["loc"]
                problem = _explain(place, detail["type"], detail["msg"])
                document.mistakes.append(document.mistake(place, problem))
    if document.mistakes:
        raise MistakesError(document.mistakes)
    return settings


def _explain(place: Place, kind: str, message: str) -> str:
    """Without quoting the value, which may be a password."""
    name = next(part for part in reversed(place) if isinstance(part, str))
    if kind == "extra_forbidden":
        fields = (Settings if len(place) == 1 else SourceSettings).model_fields
        known = [field.removesuffix("_s") for field in fields]
        return f"`{name}` is not a setting here{suggest(name, known)}"
    if kind == "missing":
        return f"`{name}` is missing; add it"
    if name == "format":
        return "this release reads `format: 1` only; correct it, or upgrade"
    return f"`{name}`: {message.removeprefix('Value error, ').removeprefix('Input ')}"
