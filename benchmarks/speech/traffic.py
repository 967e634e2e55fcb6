"""Seeded synthetic fire traffic, in two parts that share no voice and no sentence."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples
from benchmarks.speech.numbers import spoken
from benchmarks.speech.recordings import Take
from sample_audio.synthesis import CHANNELS, VOICES, Voice, through_radio

Part = Literal["tune", "report"]
Kind = Literal[
    "routine", "stranger", "near_miss", "mayday", "mayday_once", "emergency_traffic", "evacuation"
]

# The tuning part takes the even lines of each list, and the report part the odd ones.
_SENTENCES: dict[Kind, list[str]] = {
    "routine": [
        "Dispatch from {unit}.",
        "{unit} to Dispatch.",
        "{unit} is responding.",
        "{unit}, en route.",
        "{unit} on scene, nothing showing.",
        "{unit} has arrived, we will be investigating.",
        "{unit}, go ahead.",
        "Go ahead, {unit}.",
        "Command from {unit}, we have water on the fire.",
        "{unit} to Command, primary search is complete.",
        "{unit} is back in quarters.",
        "Show {unit} available.",
        "Copy, {unit}, stage at the corner.",
        "{unit}, you can cancel and return.",
        "{unit} transporting one patient.",
        "{unit} acknowledges the page.",
    ],
    "near_miss": [
        "{unit} made it to the roof.",
        "We made it, we made it out the back.",
        "Maybe, maybe, give us a minute.",
        "Maybe send {unit} around the side.",
        "The hydrant test is on Monday.",
        "Monday, Monday morning at the station.",
        "It was last inspected on May eighth.",
        "May eight, May eight is the date on the tag.",
        "The lady made a call around midday.",
        "They may need a medic on Main Street.",
        "Taking one to the emergency room, light traffic.",
        "Evaluate the building for an emergency exit.",
    ],
    "mayday": [
        "Mayday, mayday, mayday! {unit}, we are trapped.",
        "Mayday, mayday, mayday! {unit}, ceiling came down.",
        "Mayday mayday mayday, firefighter down.",
        "Mayday mayday mayday, I am out of air.",
        "Mayday, mayday! Lost in the basement.",
        "Mayday, mayday! My partner fell through.",
        "Command, {unit}, mayday, mayday, mayday!",
        "{unit} to Command, mayday mayday mayday!",
    ],
    "mayday_once": [
        "Command, we have a mayday on the second floor.",
        "{unit} is calling a mayday in the attic.",
        "This is {unit}, mayday, we are cut off.",
        "We lost the stairs, mayday, send help.",
        "I need to declare a mayday for my crew.",
        "Chief, I've got a mayday here on side Charlie.",
    ],
    "emergency_traffic": [
        "Emergency traffic, wires down in the yard.",
        "Emergency traffic, the wall is leaning.",
        "Command from {unit} with emergency traffic.",
        "{unit} has emergency traffic for Command.",
    ],
    "evacuation": [
        "All units, evacuate the building now.",
        "Command to all crews, evacuate the structure.",
        "Abandon the building, the roof is going.",
        "Evacuate, evacuate, evacuate! Everybody out.",
    ],
}
_SENTENCES["stranger"] = _SENTENCES["routine"]  # said by a unit that is not on the roster
_ROUND: list[Kind] = [
    *("routine", "mayday", "near_miss", "routine", "mayday_once", "stranger", "routine"),
    *("emergency_traffic", "mayday", "routine", "near_miss", "mayday_once", "evacuation"),
]
_VOICES: dict[Part, list[Voice]] = {
    "tune": [
        *(VOICES[name] for name in ("joe", "joe-high", "rms", "slt", "kal", "slt-low")),
        *(Voice("kokoro", name) for name in ("hm_psi", "af_nicole+am_liam")),
    ],
    "report": [
        *(Voice("kokoro", "hm_omega"), VOICES["ked"]),
        *(Voice("kokoro", name) for name in ("am_michael", "am_eric", "am_puck", "bm_george")),
        *(Voice("kokoro", name) for name in ("af_sarah", "af_nova")),
    ],
}
_TOWNS: dict[Part, tuple[str, ...]] = {
    "tune": ("Marlow", "Kenosha", "Pine Bluff", "Ashby"),
    "report": ("Delavan", "Oakfield", "Tomah", "Cedar Falls"),
}
_TYPES = ("Engine", "Ladder", "Rescue", "Medic", "Tender", "Squad", "Battalion", "Truck", "Brush")
_ROSTER_SIZE = 24


@dataclass(frozen=True, slots=True)
class Clip:
    kind: Kind
    text: str
    unit: str | None
    channel: str
    samples: Samples


def hints(part: Part) -> Hints:
    roster = tuple(_units(part)[:_ROSTER_SIZE])
    return Hints(("Dispatch", *_TOWNS[part]), _TYPES, roster)


def clips(part: Part, rounds: int) -> Iterator[Clip]:
    """Each voice says 13 sentences a round; each is heard clean and through two harder channels."""
    rng = random.Random(part)
    noise_rng = np.random.default_rng(rng.getrandbits(32))
    units = _units(part)
    hard = [name for name in CHANNELS if name != "clean"]
    for kind, voice in ((k, v) for k in _ROUND * rounds for v in _VOICES[part]):
        sentence = rng.choice(_SENTENCES[kind][part == "report" :: 2])
        unit = rng.choice(units[_ROSTER_SIZE:] if kind == "stranger" else units[:_ROSTER_SIZE])
        name, _, number = unit.rpartition(" ")
        said = sentence.format(unit=f"{name} {spoken(int(number))}")
        take = Take(said, voice, round(rng.uniform(0.9, 1.3), 2), round(rng.uniform(0.9, 1.4), 2))
        dry = take.samples()
        for channel in ("clean", *rng.sample(hard, 2)):
            lead_s = 0 if CHANNELS[channel].late_key_s else 0.15
            padded = np.pad(dry, (round(lead_s * SAMPLE_RATE_HZ), SAMPLE_RATE_HZ // 8))
            samples = through_radio(padded, channel, noise_rng)
            named = unit if "{unit}" in sentence else None
            yield Clip(kind, sentence.format(unit=unit), named, channel, samples)


def _units(part: Part) -> list[str]:
    rng = random.Random(f"{part} units")
    units: dict[str, None] = {}
    while len(units) < 2 * _ROSTER_SIZE:
        town = f"{rng.choice(_TOWNS[part])} " if rng.random() < 0.4 else ""
        number = rng.randint(*rng.choice(((1, 9), (1, 9), (10, 99), (10, 99), (111, 499))))
        units[f"{town}{rng.choice(_TYPES)} {number}"] = None
    return list(units)
