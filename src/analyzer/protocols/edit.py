"""Writes a department's own pack: a commented start, or the settings of the dashboard's form."""

import json
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from string import Template
from typing import Any

import yaml

from analyzer.errors import ConfigError
from analyzer.folders import data_folder
from analyzer.protocols.durations import say_duration
from analyzer.protocols.load import find_pack, load_pack, shipped_names
from analyzer.protocols.schema import Pack
from analyzer.protocols.yamlfile import MistakesError, read_yaml

_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def local_pack_path(name: str) -> Path:
    """Where the user's pack of this name is kept. "Oak Hill FD" is `oak-hill-fd`."""
    plain = "-".join(name.lower().split())
    if not _NAME.fullmatch(plain) or _WINDOWS_DEVICE.fullmatch(plain):
        raise ConfigError(f"{name!r} cannot name a pack; use up to 60 letters, digits and dashes")
    if plain.replace("_", "-") in shipped_names():
        raise ConfigError(f"{plain} is a shipped pack; choose another name, and extend it")
    return data_folder("protocols") / f"{plain}.yaml"


def write_starter(path: Path, extends: str) -> None:
    parent = load_pack(extends)
    template = Template((Path(__file__).parent / "starter.yaml.in").read_text(encoding="utf-8"))
    text = template.substitute(
        title=json.dumps(path.stem),
        extends=json.dumps(_lasting_name(extends)),
        dispatch=json.dumps(parent.dispatch),
        rules="\n".join(
            f"  # {id_}: " + (f"{{limit: {say_duration(rule.limit_s)}}}" if rule.limit_s else "off")
            for id_, rule in parent.rules.items()
        ),
    )
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError as error:
        raise ConfigError(f"{path}: already exists; choose another name") from error
    except OSError as error:
        raise ConfigError(f"{path}: cannot be written: {error.strerror}") from error


def save_local_pack(
    name: str,
    extends: str,
    roster: Iterable[str],
    limits_s: Mapping[str, float],
    rules_off: Iterable[str],
    title: str | None = None,
) -> Pack:
    """Set what the form sets and keep the file's other settings. A bad pack replaces nothing."""
    path = local_pack_path(name)
    if path.exists() and find_pack(extends).samefile(path):
        raise ConfigError(f"{path.stem} cannot extend itself")
    parent = load_pack(extends)
    old = read_yaml(path).data if path.exists() else {}
    settings = {"format": 1, "title": (title or name).strip()} | old
    settings["extends"] = _lasting_name(extends)
    settings["roster"] = [unit for unit in map(str.strip, roster) if unit]
    settings["rules"] = _rules(old.get("rules"), parent, limits_s, set(rules_off))
    with tempfile.NamedTemporaryFile(
        "w", encoding="utf-8", dir=path.parent, suffix=".draft", delete=False
    ) as file:
        yaml.safe_dump(settings, file, sort_keys=False, allow_unicode=True)
    draft = Path(file.name)
    try:
        load_pack(draft)
        if path.exists():  # YAML comments do not survive the rewrite
            path.with_suffix(".bak").write_bytes(path.read_bytes())
        draft.replace(path)
    except MistakesError as error:
        raise ConfigError(f"{path.stem}: {error.mistakes[0].problem}") from error
    finally:
        draft.unlink(missing_ok=True)
    return load_pack(path)


def _lasting_name(extends: str) -> str:
    """A name for the parent that still finds it from another folder."""
    path = find_pack(extends)
    by_name = path.stem in shipped_names() or path.parent == data_folder("protocols")
    return path.stem if by_name and find_pack(path.stem) == path else str(path.absolute())


def _rules(
    written: object, parent: Pack, limits_s: Mapping[str, float], off: set[str]
) -> dict[str, Any]:
    old = written if isinstance(written, dict) else {}
    rules: dict[str, Any] = {}
    for rule_id in dict.fromkeys([*old, *limits_s, *sorted(off)]):
        own = old[rule_id].copy() if isinstance(old.get(rule_id), dict) else {}
        inherited = parent.rules.get(rule_id)
        if inherited or rule_id in limits_s:
            own.pop("limit", None)
        if rule_id in limits_s and not (inherited and inherited.limit_s == limits_s[rule_id]):
            own["limit"] = say_duration(limits_s[rule_id])
        if rule_id in off:
            rules[rule_id] = own | {"active": "no"} if own else "off"
        elif own or not inherited:
            own.pop("active", None)
            rules[rule_id] = own or "on"
    return rules
