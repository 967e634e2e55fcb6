"""Finds what is wrong with a pack, and says it with a suggestion."""

import graphlib
import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from rapidfuzz import fuzz, process

from analyzer.protocols import checks, schema
from analyzer.protocols.patterns import read_pattern
from analyzer.protocols.schema import Pack, Rule
from analyzer.protocols.terms import THINGS, events_of, facts_of, read_trigger
from analyzer.protocols.yamlfile import Place

Problem = tuple[Place, str]

_KINDS: dict[str, type[BaseModel]] = {
    kind.__name__.lower(): kind for kind in get_args(get_args(checks.Check)[0])
}
_SECTIONS: dict[str, type[BaseModel]] = {
    "rules": schema.Rule,
    "unit_types": schema.UnitType,
    "channels": schema.Channel,
    "tones": schema.PagingTone,
    "conditions": schema.Condition,
    "unanswered": schema.Unanswered,
    "examples": schema.Example,
}
FILE_SETTINGS = ("examples", "roster_file", "channels_file")
"""Written in a pack's file, but not kept in the pack."""

_EVENT_SETTINGS = (
    *("on", "after", "expect", "until", "unless", "ends_on"),
    *("also", "needs", "since", "only_once", "doubt_on"),
)
_FACT_SETTINGS = ("require", "forbid", "credit", "allow", "limit_when")
_PLAIN_WORDS = {
    "dict_type": "expected `name: value` lines under this",
    "model_type": "expected `name: value` lines under this",
    "model_attributes_type": "expected `name: value` lines under this",
    "tuple_type": "expected a list, one `- item` a line",
    "string_type": "expected text; put it in quotes if it has a colon or a bracket",
    "string_pattern_mismatch": "write a code like 10-4",
    "union_tag_not_found": f"needs `check:`, one of {', '.join(_KINDS)}",
    "time_parsing": "write a time of day like 18:00",
}


def suggest(word: str, known: Collection[str]) -> str:
    """The end of a sentence: the nearest known word, or all of them where they are few."""
    if nearest := process.extractOne(
        word.lower(), sorted(known), scorer=fuzz.ratio, score_cutoff=62
    ):
        return f"; did you mean `{nearest[0]}`?"
    return f"; choose from {', '.join(sorted(known))}" if 0 < len(known) <= 30 else ""


def schema_problems(
    error: ValidationError,
    within: Place = (),
    top: type[BaseModel] = Pack,
    sections: Mapping[str, type[BaseModel]] = _SECTIONS,
) -> Iterator[Problem]:
    """`top` is the file's model, and `sections` those of the entries under its settings."""
    for detail in error.errors():
        path = (*within, *detail["loc"])
        tagged = len(path) > 4 and path[2] == "checks" and path[4] in _KINDS
        place = tuple(p for i, p in enumerate(path) if p != "[key]" and not (tagged and i == 4))
        if detail["type"] == "too_short" and detail["input"]:
            continue  # only because its items were wrong, and those are reported
        name = next(str(part) for part in reversed(place) if isinstance(part, str))
        model = _KINDS[str(path[4])] if tagged else sections.get(str(path[0]), top)
        yield place, _explain(dict(detail), name, model if len(path) > 1 else top)


def _explain(detail: dict[str, Any], name: str, model: type[BaseModel]) -> str:
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "extra_forbidden":
        known = [field.removesuffix("_s") for field in model.model_fields]
        known += FILE_SETTINGS if model is Pack else ()
        return f"`{name}` is not a setting here{suggest(name, known)}"
    if kind == "missing":
        return f"`{name}` is missing; add it"
    if detail["input"] is None:
        return f"`{name}` has nothing after its colon; give it a value"
    if kind in ("literal_error", "union_tag_invalid"):
        choices = re.findall(r"'(\w+)'", context.get("expected") or context["expected_tags"])
        written = str(context.get("tag", detail["input"]))
        return f"`{name}` cannot be `{written[:60]}`{suggest(written, choices)}"
    if name == "format":
        return "this release reads `format: 1` only; correct it, or upgrade"
    said = _PLAIN_WORDS.get(kind) or detail["msg"].removeprefix("Value error, ")
    return f"`{name}`: {said.replace('Input should', 'should')}"


def meaning_problems(pack: Pack) -> Iterator[Problem]:
    """Names that lead nowhere, in a pack whose shape is right."""
    yield from _phrase_problems(pack)
    events, facts = events_of(pack), facts_of(pack)
    for setting in ("natures", "benchmarks", "distress_signs"):
        for index, name in enumerate(getattr(pack, setting)):
            yield from if_unknown((setting, index), "phrase", name, pack.phrases)
    for name, condition in pack.conditions.items():
        yield from if_unknown(("conditions", name), "phrase", condition.starts, pack.phrases)
        yield from if_unknown(("conditions", name), "phrase", condition.ends, pack.phrases)
    yield from if_unknown(("mayday_report",), "report", pack.mayday_report, pack.reports)
    for report, fields in pack.reports.items():
        for field, givers in fields.items():
            for giver in givers:
                yield from if_unknown(("reports", report, field), "phrase or fact", giver, facts)
    for sign in pack.call_signs:
        if not re.fullmatch(r"[\dx]+", sign):
            yield ("call_signs", sign), "write digits, with x for any digit, like 31xx"
    for rule_id, rule in pack.rules.items():
        for index, check in enumerate(rule.checks):
            place = ("rules", rule_id, "checks", index)
            yield from _trigger_problems(place, check, events, facts)
            yield from _check_problems(place, check, rule, pack)


def if_unknown(
    place: Place, what: str, name: str | None, known: Collection[str]
) -> Iterator[Problem]:
    if name is not None and name not in known:
        yield place, f"there is no {what} called `{name}`{suggest(name, known)}"


def _phrase_problems(pack: Pack) -> Iterator[Problem]:
    known = {*pack.phrases, *THINGS}
    uses: dict[str, set[str]] = {}
    for phrase, texts in pack.phrases.items():
        if phrase in THINGS:
            yield ("phrases", phrase), f"the parser finds `{phrase}` itself; choose another name"
        for text in texts:
            place = ("phrases", phrase, text)
            try:
                names = read_pattern(text).names
            except ValueError as error:
                yield place, str(error)
                continue
            uses.setdefault(phrase, set()).update(names)
            for name in sorted(names):
                if not re.fullmatch(r"10-\d+", name):
                    yield from if_unknown(place, "phrase", name, known)
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        circle = error.args[1]
        yield ("phrases", circle[0]), f"phrases use each other in a circle: {', '.join(circle)}"


def _trigger_problems(
    place: Place, check: checks.Check, events: set[str], facts: set[str]
) -> Iterator[Problem]:
    for setting in (*_EVENT_SETTINGS, *_FACT_SETTINGS):
        for index, text in enumerate(getattr(check, setting, ())):
            trigger = read_trigger(text)
            terms = trigger.wanted | trigger.unwanted
            if setting in _EVENT_SETTINGS:
                yield from if_unknown((*place, setting, index), "event", trigger.first, events)
                terms -= {trigger.first}
            for term in sorted(terms):
                yield from if_unknown((*place, setting, index), "fact", term, facts)


def _check_problems(place: Place, check: checks.Check, rule: Rule, pack: Pack) -> Iterator[Problem]:
    timed = isinstance(check, checks.Deadline | checks.Recurring | checks.Schedule)
    if timed and not (getattr(check, "limit_s", None) or rule.limit_s):
        yield place, "needs a limit; add one such as `limit: 3 min`"
    if isinstance(check, checks.Contents):
        yield from if_unknown((*place, "report"), "report", check.report, pack.reports)
    if isinstance(check, checks.Wording):
        if not (check.require or check.forbid or check.too_long):
            yield place, "checks nothing; add `require` or `forbid`"
        if check.too_long and not rule.limit_s:
            yield place, "`too_long` needs the rule to have a limit, such as `limit: 30 s`"
