"""Scraps of speech, a few words each, from which training transmissions are put together.

The words around an alarm phrase are drawn like the words around anything else, so that the
classifier can learn only the sound of the phrase, and not the kind of sentence that holds it.
"""

import json
import random
import re
from dataclasses import dataclass
from functools import cache

from analyzer.records import Phrase
from analyzer.speech.model import default_model_folder
from benchmarks.speech.recordings import Take
from sample_audio.synthesis import VOICES, Voice

_ALARMS: dict[Phrase, list[str]] = {
    "mayday": ["mayday", "mayday", "mayday", "may day"],
    "emergency_traffic": ["emergency traffic"],
    "evacuation": [
        *("evacuate the building", "evacuate the structure", "evacuate, evacuate"),
        *("abandon the building", "abandon the structure", "all units evacuate"),
        "all companies evacuate",
    ],
}
_NEAR_MISSES = [
    "made it", "made it", "maybe", "maybe", "Monday", "Monday", "May eighth", "May eight",
    "may they", "midday", "payday", "made a", "lady", "baby", "navy", "eighty", "eighty eight",
    "ninety", "Friday", "today", "Sunday", "my day", "one day", "same day", "mainly", "Main Street",
    "main gate", "main door", "medic", "medic eight", "media", "meaty", "melee", "matey", "mandate",
    "may be", "may need", "may do", "may take", "may say", "may stay", "made the", "made entry",
    "maiden", "Mabel", "Maple", "weekday", "all day", "any day", "eight A", "A J", "okay", "daily",
    "heyday", "birthday", "grade A", "many days", "mid way", "nine eight", "name a", "Amy", "Macy",
    "ready", "maintain", "make way", "made way", "May third", "May tenth", "Mandy", "maintenance",
    "delay", "relay", "May first", "bay eight", "the day", "stay there", "may I", "they may",
    "holiday",
]  # fmt: skip
_OTHER_TRAFFIC = [
    "emergency room", "emergency department", "non emergency", "emergency contact",
    "emergency lights", "emergency transport", "emergency brake", "routine traffic",
    "heavy traffic", "priority traffic", "radio traffic", "merging traffic", "agency traffic",
    "emergency tracking", "urgent traffic", "evaluate the building", "evaluate the structure",
    "ventilate the building", "ventilate the structure", "evacuate the neighbors", "evacuated",
    "evacuating residents", "evacuation route", "abandoned building", "abandoned vehicle",
    "around the building", "in the structure", "all units available", "all companies working",
    "activate", "evaluate, evaluate", "the building is evacuated",
]  # fmt: skip
_RADIO_WORDS = [
    "engine", "ladder", "truck", "rescue", "medic", "command", "dispatch", "battalion", "one",
    "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "twenty", "thirty",
    "this", "is", "we", "have", "a", "the", "for", "on", "I'm", "from", "to", "copy", "calling",
    "your", "and", "floor", "air", "lost", "trapped", "down", "over", "need", "help", "at", "that",
    "got", "it's", "go", "ahead",
]  # fmt: skip

# The voices of the benchmark's report part (traffic.py) must stay out of these lists.
_KOKORO = [
    "am_adam", "am_echo", "am_fenrir", "am_liam", "am_onyx", "am_santa", "bm_daniel", "bm_fable",
    "bm_lewis", "af_alloy", "af_aoede", "af_bella", "af_heart", "af_jessica", "af_kore", "af_river",
    "af_sky", "bf_alice", "bf_emma", "bf_isabella",
]  # fmt: skip
_ESPEAK_ACCENTS = ("en-us", "en-us", "en-us-nyc", "en-gb", "en-gb-scotland", "en-029")
_ESPEAK_SPEAKERS = [
    "m1", "m2", "m3", "m4", "m5", "m6", "m7", "f1", "f2", "f3", "f4", "klatt", "klatt2", "klatt3",
    "Andy", "Annie",
]  # fmt: skip


@dataclass(frozen=True, slots=True)
class Fragment:
    take: Take
    phrase: Phrase | None


def speakers() -> list[list[Fragment]]:
    """For each training voice, what it says."""
    rng = random.Random(1)
    return [[_fragment(voice, rng) for _ in range(count)] for voice, count in voices(rng)]


def voices(rng: random.Random) -> list[tuple[Voice, int]]:
    """The training voices, and how much each says. Cheap voices say more."""
    espeak = [f"{rng.choice(_ESPEAK_ACCENTS)}+{name}" for name in _ESPEAK_SPEAKERS]
    return [
        *((VOICES[name], 600) for name in ("joe", "rms", "slt", "kal", "awb")),
        (VOICES["slt-hts"], 60),
        *((Voice("espeak", name), 50) for name in espeak),
        *((Voice("kokoro", name), 20) for name in _KOKORO),
    ]


def _fragment(voice: Voice, rng: random.Random) -> Fragment:
    phrase: Phrase | None
    choices: list[tuple[Phrase | None, list[str]]] = [
        *_ALARMS.items(),
        (None, _NEAR_MISSES),
        (None, _OTHER_TRAFFIC),
        (None, _common_words()),
    ]
    ((phrase, cores),) = rng.choices(choices, (30, 6, 9, 30, 10, 15))
    core = rng.choice(cores)
    if cores is _common_words():
        core = " ".join(rng.sample(cores, 3))
    elif len(core) < 12 and rng.random() < 0.3:
        core = rng.choice((" ", ", ")).join([core] * rng.choice((2, 2, 3)))
    text = " ".join([*_filler(rng), core, *_filler(rng)]) + rng.choice("..!!,?")
    speed, pitch = round(rng.uniform(0.85, 1.45), 2), round(rng.uniform(0.85, 1.7), 2)
    return Fragment(Take(text, voice, speed, pitch), phrase)


def _filler(rng: random.Random) -> list[str]:
    count = rng.choice((0, 0, 1, 1, 2))
    return [rng.choice(rng.choice((_RADIO_WORDS, _common_words()))) for _ in range(count)]


@cache
def _common_words() -> list[str]:
    """Whisper's early tokens are a list of the commonest English words."""
    tokenizer = json.loads((default_model_folder() / "tokenizer.json").read_bytes())
    tokens = tokenizer["model"]["vocab"]
    return [t[1:] for t, rank in tokens.items() if rank < 7000 and re.fullmatch("Ġ[a-z]{4,}", t)]
