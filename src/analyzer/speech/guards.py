"""Tests for text that Whisper wrote but nobody said."""

import re

import numpy as np
from faster_whisper.vad import get_vad_model

from analyzer.records import SAMPLE_RATE_HZ, Samples

_VAD_STEP = 512
_FIRST_LOOK = 36 * _VAD_STEP
_PLAIN = 0.7
_ECHO_WORDS = 4
_MOST_REPEATS = 3
_LOOP_REPEATS = 5
_LONGEST_LOOP_WORDS = 16
_MOST_WORDS_PER_S = 5
_ALARM_WORDS = frozenset({"mayday", "may", "day", "urgent", "emergency", "evacuate", "help"})
# Whisper learned from subtitled videos, and ends silence as they end.
_SIGN_OFF = re.compile(
    r"thank(s| you)( all| guys| so much| very much)* for (watching|listening)"
    r"|(please|like and|forget to) subscribe|subscribe to (my|our|the) channel"
    r"|(subtitles|captions|captioning) (by|provided)|see you in the next (video|one|episode)"
    r"|^\W*(you|the end|music|applause)\W*$|www\.|\.(com|org)\b",
    re.IGNORECASE,
)


def voice_prob(voice: Samples) -> float:
    """How surely someone speaks, by the best tenth of a second that Silero's detector finds.

    Most voices are plain from the start, and it then looks no further.
    """
    levelled = _levelled(voice)
    if len(voice) > 2 * _FIRST_LOOK and (prob := _best_tenth(levelled[:_FIRST_LOOK])) > _PLAIN:
        return prob
    return _best_tenth(levelled)


def spoken_s(voice: Samples) -> float:
    """For how long Silero's detector hears a voice."""
    steps = np.count_nonzero(get_vad_model()(_levelled(voice)) > 0.5)
    return int(steps) * _VAD_STEP / SAMPLE_RATE_HZ


def _levelled(voice: Samples) -> Samples:
    gain = 0.5 / max(float(np.abs(voice).max()), 1e-3)
    return np.pad(voice * np.float32(gain), (0, -len(voice) % _VAD_STEP + 3 * _VAD_STEP))


def _best_tenth(samples: Samples) -> float:
    return float(np.sort(get_vad_model()(samples).ravel())[-3:].mean())


def is_invented(text: str) -> bool:
    return not _plain(text) or bool(_SIGN_OFF.search(text))


def echoes(text: str, prompt: str) -> bool:
    """Whether the text repeats a stretch of the prompt longer than any one name or unit."""
    words, prompted = _plain(text), f" {' '.join(_plain(prompt))} "
    starts = range(len(words) - _ECHO_WORDS + 1)
    return any(f" {' '.join(words[at : at + _ECHO_WORDS])} " in prompted for at in starts)


def without_loops(text: str, duration_s: float) -> str:
    """Cuts anything said five times running down to three. A call for help may repeat at will.

    A page may well be read out twice, but not in less time than anyone could say it.
    """
    text = re.sub(r"(\S{1,6}?)\1{7,}", r"\1\1\1", text)
    words = text.split()
    too_many = len(words) > _MOST_WORDS_PER_S * duration_s
    keys = ["".join(_plain(word)) for word in words]
    at = 0
    while at < len(words):
        for size in range(1, _LONGEST_LOOP_WORDS + 1):
            unit, count = keys[at : at + size], 1
            while unit and keys[at + count * size : at + (count + 1) * size] == unit:
                count += 1
            doubled = too_many and count > 1 and size > 2
            if (doubled or count >= _LOOP_REPEATS) and not _ALARM_WORDS.issuperset(unit):
                surplus = slice(at + (1 if doubled else _MOST_REPEATS) * size, at + count * size)
                del words[surplus], keys[surplus]
        at += 1
    return " ".join(words)


def _plain(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", text.lower())
