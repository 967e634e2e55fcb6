"""Alarms caught, units heard and confidence, on synthetic fire traffic."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from analyzer.records import Speech
from analyzer.speech.recognizer import Recognizer
from benchmarks.speech import traffic
from benchmarks.speech.scoring import names_unit, word_errors, words_right
from benchmarks.speech.stock import Stock
from benchmarks.speech.tables import print_calibration, print_table, share
from benchmarks.speech.traffic import Clip, Part

_WRITTEN = {
    "mayday": r"\bmay[ -]?day",
    "emergency_traffic": r"emergency,? traffic",
    "evacuation": r"\bevacuate|\babandon the",
}
_STOCK_HEARS_ONE_IN = 4  # it is slow; 4 shares no factor with the 3 channels of each sentence


@dataclass(frozen=True, slots=True)
class Measure:
    name: str
    applies: Callable[[Clip], bool]
    holds: Callable[[Clip, Speech], bool]


def _finds(phrase: str, *, certain: bool = False) -> Callable[[Clip, Speech], bool]:
    return lambda _, speech: (
        bool(re.search(_WRITTEN[phrase], speech.text, re.IGNORECASE))
        or any(spot.phrase == phrase and spot.certain >= certain for spot in speech.spots)
    )


def _of(*kinds: str) -> Callable[[Clip], bool]:
    return lambda clip: clip.kind in kinds


def _clean(applies: Callable[[Clip], bool]) -> Callable[[Clip], bool]:
    return lambda clip: clip.channel == "clean" and applies(clip)


def _has_unit(clip: Clip, speech: Speech) -> bool:
    return names_unit(speech.text, clip.unit or "")


_MAYDAYS = _of("mayday", "mayday_once")
_CALM = _of("routine", "stranger", "near_miss")
_MEASURES = (
    Measure("maydays caught, clean channel", _clean(_MAYDAYS), _finds("mayday")),
    Measure("maydays caught, all channels", _MAYDAYS, _finds("mayday")),
    Measure("... said once in mid-message", _of("mayday_once"), _finds("mayday")),
    Measure("... in the top tier", _MAYDAYS, _finds("mayday", certain=True)),
    Measure(
        "emergency traffic caught",
        _of("emergency_traffic"),
        _finds("emergency_traffic", certain=True),
    ),
    Measure("evacuation orders caught", _of("evacuation"), _finds("evacuation", certain=True)),
    Measure("sound-alikes taken for a mayday", _of("near_miss"), _finds("mayday", certain=True)),
    Measure("... or for a possible one", _of("near_miss"), _finds("mayday")),
    Measure("routine traffic taken for either", _of("routine", "stranger"), _finds("mayday")),
    Measure("right unit ID, clean channel", _clean(_of("routine")), _has_unit),
    Measure("right unit ID, all channels", _of("routine"), _has_unit),
    Measure("right unit ID, not on the roster", _of("stranger"), _has_unit),
)


def report(part: Part, rounds: int) -> None:
    clips = ((clip, clip.samples) for clip in traffic.clips(part, rounds))
    ours = list(Recognizer().hear_all(clips, traffic.hints(part)))
    stock = Stock()
    theirs = [(c, Speech(stock.transcribe(c.samples))) for c, _ in ours[::_STOCK_HEARS_ONE_IN]]
    print_table(
        ("synthetic traffic", "radio-analyzer", "stock"),
        (
            (m.name, *(share(m.holds(c, s) for c, s in h if m.applies(c)) for h in (ours, theirs)))
            for m in _MEASURES
        ),
    )
    _print_confidence([(clip, speech) for clip, speech in ours if _CALM(clip)])


def _print_confidence(heard: list[tuple[Clip, Speech]]) -> None:
    print_calibration(
        [
            marked
            for clip, speech in heard
            for marked in zip(
                speech.words, words_right(clip.text, speech.text.split()), strict=True
            )
        ]
    )
    groups = {
        "clean channel": [s for c, s in heard if c.channel == "clean"],
        "no word wrong": [s for c, s in heard if not word_errors(c.text, s.text)],
        "three or more words wrong": [s for c, s in heard if word_errors(c.text, s.text) >= 3],
    }
    print_table(
        ("transmissions", "marked doubtful"),
        ((name, share(speech.doubtful for speech in group)) for name, group in groups.items()),
    )
