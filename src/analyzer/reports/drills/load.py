"""Finds a drill's file, and refuses one with a mistake, naming the line."""

import os
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ValidationError

from analyzer.errors import ConfigError
from analyzer.folders import data_folder
from analyzer.protocols.load import find_pack, load_pack
from analyzer.protocols.mistakes import Problem, if_unknown, meaning_problems, schema_problems
from analyzer.protocols.schema import Pack
from analyzer.protocols.terms import THINGS, read_trigger
from analyzer.protocols.yamlfile import Document, MistakesError, Place, read_yaml
from analyzer.reports.drills.definition import (
    WHOLE_CREW,
    WORDING_FACTS,
    Drill,
    DrillFile,
    Part,
    Step,
)

_SHIPPED = Path(__file__).parent / "shipped"
_SUFFIXES = (".yaml", ".yml")
_SECTIONS: dict[str, type[BaseModel]] = {"parts": Part, "steps": Step}


def drill_files() -> dict[str, Path]:
    """By name: the shipped drills, maydays first, then those in the user's data folder."""
    shipped = sorted(_SHIPPED.glob("*.yaml"), key=lambda path: ("mayday" not in path.stem, path))
    own = sorted(path for path in data_folder("drills").iterdir() if path.suffix in _SUFFIXES)
    files: dict[str, Path] = {}
    for path in (*shipped, *own):
        files.setdefault(path.stem, path)
    return files


def load_drill(name_or_path: str | Path) -> Drill:
    """Raises ConfigError; a MistakesError lists everything that is wrong with the file."""
    document = read_yaml(path := _find(str(name_or_path)))
    try:
        file = DrillFile.model_validate(document.data)
    except ValidationError as error:
        raise _refusal(document, list(schema_problems(error, (), DrillFile, _SECTIONS))) from error
    try:
        pack = _with_phrases(load_pack(find_pack(file.pack, beside=path.parent)), file)
    except MistakesError:
        raise  # they are in the pack's own file, and name it
    except ConfigError as error:
        raise _refusal(document, [(("pack",), f"`pack`: {error}")]) from error
    problems = [*_phrase_problems(pack, file), *_part_problems(file, pack)]
    problems += [problem for name in file.steps for problem in _step_problems(name, file, pack)]
    if problems or document.mistakes:
        raise _refusal(document, problems)
    return Drill(path.stem, file, pack)


def _find(written: str) -> Path:
    known = drill_files()
    for name, path in known.items():
        if _plain(name) == _plain(written):
            return path
    for suffix in ("", *_SUFFIXES):
        if os.path.isfile(file := f"{written}{suffix}"):  # noqa: PTH113 (never raises)
            return Path(file)
    raise ConfigError(f"{written}: no such drill or file; the drills are {', '.join(known)}")


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.lower())


def _refusal(document: Document, problems: list[Problem]) -> MistakesError:
    mistakes = {*document.mistakes, *(document.mistake(*problem) for problem in problems)}
    return MistakesError(sorted(mistakes, key=lambda each: (each.line, each.problem)))


@cache
def _common_phrases() -> dict[str, list[str]]:
    phrases: dict[str, list[str]] = read_yaml(_SHIPPED.with_name("phrases.yaml")).data["phrases"]
    return phrases


def _with_phrases(pack: Pack, file: DrillFile) -> Pack:
    phrases = dict(pack.phrases)
    for name, own in (*_common_phrases().items(), *file.phrases.items()):
        phrases[name] = (*phrases.get(name, ()), *own)
    return pack.model_copy(update={"phrases": phrases})


def _phrase_problems(pack: Pack, file: DrillFile) -> Iterator[Problem]:
    for place, problem in meaning_problems(pack) if file.phrases else ():
        own = file.phrases.get(str(place[1]), ())
        yield (*place[:2], *(own.index(text) for text in place[2:] if text in own)), problem


def _part_problems(file: DrillFile, pack: Pack) -> Iterator[Problem]:
    for name, part in file.parts.items():
        place = ("parts", name)
        yield from _condition_problems((*place, "known_by"), part.known_by, pack)
        if name == WHOLE_CREW:
            yield place, f"`{WHOLE_CREW}` stands for all the parts together; choose another name"
        if not file.steps_of(name):
            yield place, f"no step has `part: {name}`; add one, or remove the part"


def _step_problems(name: str, file: DrillFile, pack: Pack) -> Iterator[Problem]:
    step, place = file.steps[name], ("steps", name)
    earlier = list(file.steps)[: list(file.steps).index(name)]
    if bool(step.says) == bool(step.rule):
        yield place, "a step needs either `says` or `rule`"
    if step.rule and (step.partly or step.after):
        yield place, "the rule alone decides this step; remove `partly` and `after`"
    if step.within_s and not step.after:
        yield (*place, "within"), "`within` needs `after`, the step from which the time runs"
    yield from if_unknown((*place, "part"), "part", step.part, file.parts)
    yield from if_unknown((*place, "after"), "earlier step", step.after, earlier)
    yield from if_unknown((*place, "rule"), f"rule in {pack.name}", step.rule, pack.rules)
    yield from _condition_problems((*place, "says"), step.says, pack)
    yield from _condition_problems((*place, "partly"), step.partly, pack)


def _condition_problems(place: Place, conditions: tuple[str, ...], pack: Pack) -> Iterator[Problem]:
    fields = (f"{report}.{field}" for report, fields in pack.reports.items() for field in fields)
    known = {*pack.phrases, *THINGS, *WORDING_FACTS, *fields}
    for index, text in enumerate(conditions):
        condition = read_trigger(text)
        if not condition.wanted:
            yield (*place, index), "name something that must be said, as well as what must not"
        for term in sorted(condition.wanted | condition.unwanted):
            yield from if_unknown((*place, index), "phrase or field", term, known)
