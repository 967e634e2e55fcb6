"""The primer's training set: random sentences in the training voices, encoded."""

import pickle
import random
from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

from analyzer.folders import cache_folder
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.speech import windows
from analyzer.speech.whisper import Whisper
from benchmarks.speech.recordings import Take
from benchmarks.speech.training.fragments import voices
from benchmarks.speech.training.primer.sentences import Sentence, sentence
from benchmarks.speech.training.radio import through_any_radio

_LESSONS_A_PART = 100
_LONGEST_S = 24


@dataclass(frozen=True, slots=True)
class Lesson:
    sentence: Sentence
    frames: NDArray[np.float16]


def lessons(whisper: Whisper, part: int) -> list[Lesson]:
    """Cached, so that an interrupted run goes on where it stopped."""
    path = cache_folder() / "primer-lessons" / f"{part}.pickle"
    if not path.exists():
        made = [_lesson(whisper, part * _LESSONS_A_PART + n) for n in range(_LESSONS_A_PART)]
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(pickle.dumps([lesson for lesson in made if lesson]))
    return list(pickle.loads(path.read_bytes()))


def _lesson(whisper: Whisper, seed: int) -> Lesson | None:
    rng = random.Random(seed)
    (voice,) = rng.choices(*zip(*voices(rng), strict=True))
    said = sentence(rng)
    speed, pitch = round(rng.uniform(0.9, 1.4), 2), round(rng.uniform(0.85, 1.5), 2)
    wave = Take(said.said, voice, speed, pitch).samples()
    wave = soxr.resample(wave, SAMPLE_RATE_HZ * rng.uniform(0.9, 1.15), SAMPLE_RATE_HZ)
    wave = np.pad(wave, [round(rng.choice((0.05, 0.2, 0.4)) * SAMPLE_RATE_HZ) for _ in range(2)])
    if len(wave) > _LONGEST_S * SAMPLE_RATE_HZ:
        return None
    wave = through_any_radio(wave, np.random.default_rng(seed))
    return Lesson(said, windows.encode_short(whisper, wave).astype(np.float16))
