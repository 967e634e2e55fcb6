"""The text that Whisper is shown before a transmission, to set its spelling and its style.

Whisper copies its prompt when the audio is poor. So the prompt never lists the roster, holds
"mayday" only after the spotter has heard one, and is not the prompt that checks the result.
"""

import re
from collections import Counter
from functools import lru_cache

from analyzer.records import Hints

_COMMON_TYPES = ("Engine", "Ladder", "Rescue", "Medic", "Tender", "Squad", "Battalion", "Truck")
_NUMBERS = (12, 3, 41, 7, 25, 6, 2, 114, 9)
_NAMES_CHARS = 400
_MOST_TERMS_CHECKED = 8


@lru_cache(maxsize=16)
def decoding_prompt(hints: Hints, mayday_heard: bool) -> str:
    units = [f"{kind} {number}" for kind, number in zip(_types(hints), _NUMBERS, strict=False)]
    centre, *places = _names(hints) or ["Dispatch"]
    alarm = ["Mayday"] if mayday_heard else []
    listed = ", ".join([*places, "Command", *alarm, *units])
    return f"{listed}. {centre} from Car 30. En route, on scene, in quarters. 10-4."


def checking_prompt(hints: Hints, text: str) -> str:
    """Knows the names that the text uses, but other numbers, so that an echo gets no support."""
    terms = (*hints.names, *hints.unit_types, "Mayday")
    used = [term for term in terms if re.search(rf"\b{re.escape(term)}\b", text, re.IGNORECASE)]
    return ", ".join(["Unit 58", *used[:_MOST_TERMS_CHECKED], "10-97."])


@lru_cache(maxsize=16)
def _types(hints: Hints) -> tuple[str, ...]:
    """The roster's commonest types, then the trade's."""
    uses = Counter(t for unit in hints.roster for t in hints.unit_types if f" {t} " in f" {unit} ")
    ranked = sorted(hints.unit_types, key=lambda kind: (-uses[kind], kind not in _COMMON_TYPES))
    return tuple(ranked[: len(_NUMBERS)]) or _COMMON_TYPES


def _names(hints: Hints) -> list[str]:
    """As many as fit: the dispatch centre, then those on the roster, then the rest."""
    roster = " ".join(hints.roster)
    ranked = [*hints.names[:1], *sorted(hints.names[1:], key=lambda name: name not in roster)]
    names: list[str] = []
    for name in ranked:
        if len(", ".join([*names, name])) <= _NAMES_CHARS and "mayday" not in name.casefold():
            names.append(name)
    return names
