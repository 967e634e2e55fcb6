"""The text that Whisper is shown before a transmission, to set its spelling and its style.

Whisper copies its prompt when the audio is poor. So the prompt never lists the roster, holds
"mayday" only after the spotter has heard one, and is not the prompt that checks the result.
The default model has a primer (see `windows`), and needs little of a prompt.
"""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from analyzer.records import Hints

COMMON_TYPES = ("Engine", "Ladder", "Rescue", "Medic", "Tender", "Squad", "Battalion", "Truck")
_NUMBERS = (12, 3, 41, 7, 25, 6, 2, 114, 9, 30)
_OTHER_NUMBERS = (78, 56, 93, 240, 87, 69, 54, 98, 76, 85)
_PLACES_IN_UNITS = 4
_NAMES_CHARS = 400
_MOST_TERMS_CHECKED = 8


@lru_cache(maxsize=32)
def decoding_prompt(hints: Hints, mayday_heard: bool, renumbered: bool = False) -> str:
    centre, *places = _names(hints) or ["Dispatch"]
    *units, car = _examples(hints, renumbered)
    # The last few communities lead a unit, or Whisper learns to put a comma after each.
    leading = places[-_PLACES_IN_UNITS:][: len(units)]
    units[: len(leading)] = [f"{place} {unit}" for place, unit in zip(leading, units, strict=False)]
    alarm = ["Mayday"] if mayday_heard else []
    listed = ", ".join(
        [*(place for place in places if place not in leading), "Command", *alarm, *units]
    )
    return f"{listed}. {centre} from {car}. En route, on scene, in quarters. 10-4."


@lru_cache(maxsize=32)
def primed_prompt(hints: Hints, mayday_heard: bool) -> str:
    """Only what the primer cannot know: the department's own names and less usual unit types."""
    kinds = _types(hints)[: len(COMMON_TYPES)]
    own = [term for term in (*_names(hints), *kinds) if term not in ("Dispatch", *COMMON_TYPES)]
    listed = ", ".join([*own, "Mayday"] if mayday_heard else own)
    return listed and f"{listed}."


def example_numbers(words: Sequence[str], hints: Hints) -> list[int]:
    """Which words complete one of the prompt's own units, as "Engine 12" may for "Engine 2"."""
    example = "|".join(map(re.escape, _examples(hints, renumbered=False)))
    text = " ".join(words)
    found = re.finditer(rf"\b(?:{example})\b", text, re.IGNORECASE)
    return [text.count(" ", 0, unit.end()) for unit in found]


def checking_prompt(hints: Hints, text: str) -> str:
    """Knows the parts of the text's unit IDs, but not their numbers nor any other name in it.

    So what was only an echo of the decoding prompt gets no support.
    """
    used = [
        *(name for name in (*hints.names[:1], "Mayday") if _holds(text, re.escape(name))),
        *(name for name in hints.names[1:] if _holds(text, rf"{re.escape(name)},? \w+ \d+")),
        *(kind for kind in hints.unit_types if _holds(text, rf"{re.escape(kind)},? \d+")),
    ]
    return ", ".join(["Unit 58", *used[:_MOST_TERMS_CHECKED], "10-97."])


def without_list_commas(text: str, hints: Hints) -> str:
    """Drops the comma of "Verona, Engine 1", which Whisper copies from the prompt's list."""
    kinds = "|".join(map(re.escape, _types(hints) + hints.unit_types))
    for place in hints.names[1:]:
        text = re.sub(rf"(?<=\b{re.escape(place)}),(?= (?:{kinds}) \d)", "", text)
    return text


def _holds(text: str, pattern: str) -> bool:
    return bool(re.search(rf"\b{pattern}\b", text, re.IGNORECASE))


def _examples(hints: Hints, renumbered: bool) -> list[str]:
    *numbers, last = _OTHER_NUMBERS if renumbered else _NUMBERS
    units = [f"{kind} {number}" for kind, number in zip(_types(hints), numbers, strict=False)]
    return [*units, f"Car {last}"]


@lru_cache(maxsize=16)
def _types(hints: Hints) -> tuple[str, ...]:
    """The roster's commonest types, then the trade's."""
    uses = Counter(t for unit in hints.roster for t in hints.unit_types if f" {t} " in f" {unit} ")
    rarity = {kind: place for place, kind in enumerate(COMMON_TYPES)}
    ranked = sorted(hints.unit_types, key=lambda kind: (-uses[kind], rarity.get(kind, len(rarity))))
    return tuple(ranked[: len(_NUMBERS) - 1]) or COMMON_TYPES


def _names(hints: Hints) -> list[str]:
    """As many as fit: the dispatch centre, then those on the roster, then the rest."""
    roster = " ".join(hints.roster)
    ranked = [*hints.names[:1], *sorted(hints.names[1:], key=lambda name: name not in roster)]
    names: list[str] = []
    for name in ranked:
        if len(", ".join([*names, name])) <= _NAMES_CHARS and "mayday" not in name.casefold():
            names.append(name)
    return names
