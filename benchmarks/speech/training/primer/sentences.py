"""Random transmissions, written as we want them transcribed.

Call signs, numbers and terms of the trade are strewn among everyday phrases, so that there is a
style to learn but no sentence to remember. The phrases and towns come from WordNet 3.0 (Princeton
University), which Debian packages as wordnet-base.
"""

import random
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from analyzer.protocols.load import load_pack
from analyzer.speech.prompts import COMMON_TYPES
from benchmarks.speech import traffic
from benchmarks.speech.numbers import spoken

_WORDNET = Path("/usr/share/wordnet")
_CALL_UPS = [
    "{unit}", "{unit}", "{unit},", "{unit},", "{other} from {unit}.", "{other} from {unit},",
    "{unit} to {other},", "{other} to {unit}.", "{other}, {unit}", "{unit}, {other},",
    "{other}, this is {unit},", "{unit} and {other},", "Copy, {unit},", "10-4, {unit},",
]  # fmt: skip
_TERMS = [
    "en route", "en route", "on scene", "on scene", "in quarters", "in service", "out of service",
    "responding", "available", "returning", "clear", "copy", "copy that", "received", "go ahead",
    "stand by", "disregard", "affirmative", "negative", "staging", "transporting", "on location",
    "size-up", "hydrant", "supply line", "attack line", "ventilation", "overhaul", "knockdown",
    "all clear", "PAR", "rehab", "mutual aid", "second alarm", "structure fire", "smoke showing",
    "fully involved", "Alpha side", "Bravo side", "Charlie side", "Delta side", "exposure",
    "defensive", "offensive", "interior", "extrication", "patient", "chest pain", "unresponsive",
    "difficulty breathing", "lift assist", "fire alarm", "carbon monoxide", "cross street",
    "assuming command", "under control", "utilities", "apparatus", "personnel", "portable",
]  # fmt: skip
_STREETS = ("Street", "Road", "Avenue", "Drive", "Lane", "Court")


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    centre: str
    towns: tuple[str, ...]  # of the department; the text names few of them, if any

    @property
    def said(self) -> str:
        return re.sub(r"\d+", lambda number: spoken(int(number[0])), self.text.replace("-", " "))


def sentence(rng: random.Random) -> Sentence:
    towns = tuple(rng.sample(_towns(), rng.choice((0, 0, 0, 0, 0, 1, 3, 5, 9, 25))))
    centre = "Dispatch"
    if towns and rng.random() < 0.5:
        centre = rng.choice(("Control", "County", "Central", "Fire Alarm", rng.choice(_towns())))
    parts = [_part(towns, rng) for _ in range(rng.choice((0, 1, 1, 1, 1, 2, 2, 3, 4, 7)))]
    if not parts or rng.random() < 0.6:
        other = rng.choice((centre, centre, "Command", _unit(towns, rng)))
        parts.insert(0, rng.choice(_CALL_UPS).format(unit=_unit(towns, rng), other=other))
    if rng.random() < 0.06:
        call = ", ".join(["Mayday"] * rng.choice((1, 2, 3, 3)))
        parts.insert(rng.choice((0, rng.randint(0, len(parts)))), f"{call},")
    text = " ".join(parts).rstrip(",.") + "."
    return Sentence(re.sub(r"(^|\. )\w", lambda start: start[0].upper(), text), centre, towns)


def _part(towns: tuple[str, ...], rng: random.Random) -> str:
    choices = {
        rng.choice(_phrases()): 12,
        rng.choice(_TERMS): 5,
        f"{rng.choice(('at', 'to', 'for'))} {_address(rng)}": 1.5,
        f"{rng.choice(('with', 'send', 'for', 'and'))} {_unit(towns, rng)}": 1,
        f"10-{rng.choice((4, rng.randint(1, 99)))}": 1.5,
        f"{rng.choice(('time', 'at'))} {rng.randint(10, 23)}{rng.randint(0, 59):02}": 0.5,
    }
    return rng.choices(list(choices), list(choices.values()))[0] + rng.choice(",.")


def _unit(towns: tuple[str, ...], rng: random.Random) -> str:
    town = f"{rng.choice(towns)} " if towns and rng.random() < 0.6 else ""
    kind = rng.choice(rng.choice((COMMON_TYPES, COMMON_TYPES, all_types())))
    number = rng.randint(*rng.choice(((1, 9), (1, 9), (10, 99), (10, 99), (100, 999))))
    return f"{town}{kind} {number}"


def _address(rng: random.Random) -> str:
    number = rng.randint(10, rng.choice((999, 9999)))
    return f"{number} {rng.choice(_towns())} {rng.choice(_STREETS)}"


@cache
def all_types() -> tuple[str, ...]:
    return load_pack("general").hints().unit_types


@cache
def _phrases() -> list[str]:
    glosses = "".join((_WORDNET / f"data.{part}").read_text() for part in ("verb", "adv"))
    examples = re.findall(r'"([A-Za-z][a-z]*(?: [a-z\']+| I){2,10})"', glosses)
    return [text if text.split()[0] == "I" else text[0].lower() + text[1:] for text in examples]


@cache
def _towns() -> list[str]:
    """Without those of the benchmarks, which must stay unheard."""
    entry = r"^\d+ 15 n \w+ ([A-Za-z_]+) .*\| an? (?:\w+ )?(?:town|city) in "
    names = re.findall(entry, (_WORDNET / "data.noun").read_text(), re.MULTILINE)
    american = names[names.index("Decatur") :]  # the states follow the other countries
    towns = {name.replace("_", " ") for name in american}
    measured = (traffic.hints("tune"), traffic.hints("report"), load_pack("dane-county").hints())
    return sorted(towns.difference(*(hints.names for hints in measured)))
