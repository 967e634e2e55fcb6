"""Finds a pack's file, lays it over the packs that it extends, and validates the result."""

import os
from collections.abc import Iterable
from functools import cache, reduce
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from analyzer.errors import ConfigError
from analyzer.folders import data_folder
from analyzer.protocols.mistakes import Problem, meaning_problems, schema_problems, suggest
from analyzer.protocols.schema import Example, Pack
from analyzer.protocols.tables import read_layers
from analyzer.protocols.yamlfile import Document, Mistake, MistakesError, Place, read_yaml

DEFAULT_PACK = "general"
MAX_PACKS_DEEP = 8

_SHIPPED = Path(__file__).parent / "packs"
_SUFFIXES = (".yaml", ".yml")
_NOT_INHERITED = ("name", "title", "description", "extends")
_ADDED_TO = (
    "communities",
    "roster",
    "tones",
    "natures",
    "benchmarks",
    "distress_signs",
    "not_checked",
)
_SWITCH = {"on": True, "yes": True, "true": True, "off": False, "no": False, "false": False}


def shipped_names() -> list[str]:
    return sorted((p.stem for p in _SHIPPED.glob("*.yaml")), key=lambda n: (n != DEFAULT_PACK, n))


def pack_names() -> list[str]:
    """The shipped packs, the default first, then those in the user's data folder."""
    local = sorted(p.stem for p in data_folder("protocols").iterdir() if p.suffix in _SUFFIXES)
    return list(dict.fromkeys([*shipped_names(), *local]))


def find_pack(name_or_path: str | Path, beside: Path | None = None) -> Path:
    """A shipped pack, else one in the data folder, else a file."""
    written = str(name_or_path).strip()
    if (plain := written.lower().replace("_", "-").replace(" ", "-")) in shipped_names():
        return _SHIPPED / f"{plain}.yaml"
    path = Path(written).expanduser() if written.startswith(("~/", "~\\")) else Path(written)
    folders = [beside or Path()]
    if len(path.parts) == 1 and path.suffix not in _SUFFIXES:
        folders.insert(0 if beside is None else 1, data_folder("protocols"))
    for folder in folders:
        for suffix in ("", *_SUFFIXES):
            if os.path.isfile(candidate := folder / f"{path}{suffix}"):  # noqa: PTH113 (never raises)
                return candidate
    raise ConfigError(f"{written}: no such pack or file{suggest(written, pack_names())}")


def load_pack(name_or_path: str | Path = DEFAULT_PACK) -> Pack:
    """Raises ConfigError; a MistakesError lists everything that is wrong with the file."""
    path = find_pack(name_or_path)
    return _load_shipped(path) if path.parent == _SHIPPED else _load(path)


def load_examples(name_or_path: str | Path) -> list[Example]:
    """A pack's own scenarios. They are not inherited: a changed limit changes their verdicts."""
    document = examples_file(name_or_path)
    if problems := _example_problems(document):
        raise MistakesError([document.mistake(*problem) for problem in problems])
    return [Example.model_validate(example) for example in document.data.get("examples") or ()]


def examples_file(name_or_path: str | Path) -> Document:
    """A shipped pack keeps its examples apart, so that it loads quickly."""
    path = find_pack(name_or_path)
    return read_yaml(_SHIPPED / "examples" / path.name if path.parent == _SHIPPED else path)


@cache
def _base() -> list[Document]:
    return [read_yaml(path) for path in sorted((_SHIPPED / "base").glob("*.yaml"))]


@cache
def _load_shipped(path: Path) -> Pack:
    return _load(path)


def _load(path: Path) -> Pack:
    own = _lineage(path)
    documents = [*_base(), *own]
    mistakes = [mistake for document in documents for mistake in document.mistakes]
    settings: dict[str, Any] = {}
    switched_on: dict[str, bool] = {}
    for document in documents:
        layers, problems = read_layers(document)
        if document in own:
            problems += _example_problems(document)
            problems += _read_switches(layers[-1], settings.get("rules", {}), switched_on)
        mistakes += [document.mistake(*problem) for problem in problems]
        settings = {key: value for key, value in settings.items() if key not in _NOT_INHERITED}
        settings = reduce(_overlay, layers, settings)
    settings["rules"] = {
        id_: rule for id_, rule in settings["rules"].items() if switched_on.get(id_)
    }
    settings.setdefault("name", path.stem)
    settings.setdefault("title", settings["name"])
    pack, problems = _validate(settings)
    mistakes += [_locate(problem, documents) for problem in problems]
    if mistakes or pack is None:
        raise MistakesError(sorted(set(mistakes), key=lambda m: (m.source, m.line, m.problem)))
    return pack


def _lineage(path: Path) -> list[Document]:
    """The file and those that it extends, oldest first."""
    lineage = [read_yaml(path)]
    if not lineage[0].data:
        raise ConfigError(f"{path}: is empty; `protocols new` writes a start")
    while (parent := (child := lineage[0]).data.get("extends")) is not None:
        try:
            if not isinstance(parent, str):
                raise ConfigError("name one pack")
            found = find_pack(parent, beside=child.path.parent)
            if any(found.samefile(document.path) for document in lineage):
                raise ConfigError(f"{parent} leads back to this file; extend another pack")
            if len(lineage) == MAX_PACKS_DEEP:
                raise ConfigError(f"packs may be stacked {MAX_PACKS_DEEP} deep at most")
        except ConfigError as error:
            child.mistakes.append(child.mistake(("extends",), f"`extends`: {error}"))
            break
        lineage.insert(0, read_yaml(found))
    return lineage


def _example_problems(document: Document) -> list[Problem]:
    try:
        TypeAdapter(list[Example]).validate_python(document.data.get("examples") or [])
    except ValidationError as error:
        return list(schema_problems(error, within=("examples",)))
    return []


def _read_switches(
    layer: dict[str, Any], known: dict[str, Any], switched_on: dict[str, bool]
) -> list[Problem]:
    """Naming a rule turns it on, unless it says `off`. Leaves only settings in the layer."""
    rules = layer.pop("rules", {})
    if not isinstance(rules, dict):
        return [(("rules",), "`rules`: expected lines such as `read-back: off` under this")]
    problems: list[Problem] = []
    layer["rules"] = {}
    for rule_id, setting in rules.items():
        place = ("rules", rule_id)
        if rule_id not in known and not (isinstance(setting, dict) and "checks" in setting):
            problems.append((place, _no_such_rule(rule_id, known)))
            continue
        if isinstance(setting, dict):
            own_limit = {"our_default": None} if "limit" in setting else {}
            layer["rules"][rule_id] = own_limit | setting
            setting = layer["rules"][rule_id].pop("active", "on")
        if str(setting).lower() in _SWITCH:
            switched_on[rule_id] = _SWITCH[str(setting).lower()]
        else:
            problems.append((place, f"`{rule_id}`: write on, off, or settings like `limit: 2 min`"))
    return problems


def _no_such_rule(rule_id: str, known: dict[str, Any]) -> str:
    packs = ((name, read_yaml(_SHIPPED / f"{name}.yaml").data) for name in shipped_names())
    if owners := ", ".join(name for name, data in packs if rule_id in data["rules"]):
        return f"`{rule_id}` differs by agency; write its `checks`, or extend one of {owners}"
    return f"there is no rule `{rule_id}`{suggest(rule_id, known)}"


def _overlay(old: dict[str, Any], new: dict[str, Any], place: Place = ()) -> dict[str, Any]:
    """Settings merge by name. Names and phrases are added to; a report's fields are replaced."""
    merged = dict(old)
    for key, value in new.items():
        before = old.get(key)
        adds = (
            place == ("phrases",) or (not place and key in _ADDED_TO) or key in ("also", "misheard")
        )
        if isinstance(before, dict) and isinstance(value, dict) and place != ("reports",):
            value = _overlay(before, value, (*place, key))
        elif adds and before is not None and isinstance(value, list | str):
            value = [*_listed(before), *(v for v in _listed(value) if v not in _listed(before))]
        merged[key] = value
    return merged


def _listed(value: Any) -> Iterable[Any]:
    return value if isinstance(value, list) else [value]


def _validate(settings: dict[str, Any]) -> tuple[Pack | None, list[Problem]]:
    """Sets a wrong part aside and tries again, so that one run reports all that it can."""
    problems: list[Problem] = []
    for _ in range(2):
        try:
            pack = Pack.model_validate(settings)
        except ValidationError as error:
            found = list(schema_problems(error))
            problems = problems or found
            for place, _problem in found:
                settings = _without(settings, place)
        else:
            return pack, [*problems, *meaning_problems(pack)]
    return None, problems


def _without(settings: dict[str, Any], place: Place) -> dict[str, Any]:
    top, part = str(place[0]), settings.get(str(place[0]))
    if isinstance(part, dict) and len(place) > 1:
        return settings | {top: {key: value for key, value in part.items() if key != place[1]}}
    return {key: value for key, value in settings.items() if key != top}


def _locate(problem: Problem, documents: list[Document]) -> Mistake:
    """Blame the newest file that wrote most of the place."""
    place, text = problem

    def written(document: Document) -> Place:
        exact = place
        if place[0] == "phrases" and len(place) == 3:  # named by its text, as lists are merged
            phrases = document.data.get("phrases")
            texts = list(_listed(phrases.get(place[1]) if isinstance(phrases, dict) else None))
            exact = (*place[:2], texts.index(place[2])) if place[2] in texts else place[:2]
        while exact and exact not in document.lines:
            exact = exact[:-1]
        return exact

    users = [document for document in documents if _SHIPPED not in document.path.parents]
    document = max(reversed(users or documents), key=lambda d: len(written(d)))
    return document.mistake(written(document), text)
