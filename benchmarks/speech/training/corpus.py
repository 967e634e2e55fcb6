"""Training transmissions: one voice's fragments in a row, through a random radio, encoded."""

import pickle
from dataclasses import dataclass

import numpy as np
import soxr
from numpy.random import Generator
from numpy.typing import NDArray

from analyzer.folders import cache_folder
from analyzer.records import SAMPLE_RATE_HZ, Samples
from analyzer.speech.whisper import FRAMES_PER_S, Whisper
from benchmarks.speech.training.fragments import Fragment
from benchmarks.speech.training.radio import through_any_radio
from sample_audio.synthesis.neural import phonemes

_NATURAL_VOICE_USES = 6  # the most natural voices are the dearest, so each fragment is reused


@dataclass(frozen=True, slots=True)
class Span:
    """Where a fragment lies among a transmission's frames."""

    start: int
    end: int
    fragment: Fragment
    phonemes: str


@dataclass(frozen=True, slots=True)
class Example:
    frames: NDArray[np.float16]
    spans: list[Span]


def examples(whisper: Whisper, speaker: int, fragments: list[Fragment]) -> list[Example]:
    """One speaker's examples, cached so that an interrupted run goes on where it stopped."""
    path = cache_folder() / "spotter-corpus" / f"{speaker}.pickle"
    if not path.exists():
        rng = np.random.default_rng(speaker)
        uses = _NATURAL_VOICE_USES if fragments[0].take.voice.engine == "kokoro" else 1
        queue = [fragments[i] for _ in range(uses) for i in rng.permutation(len(fragments))]
        made = []
        while queue:
            count = rng.choice((1, 2, 2, 3, 3, 4, 5, 10))
            made.append(_example(whisper, queue[:count], rng))
            del queue[:count]
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(pickle.dumps(made))
    return list(pickle.loads(path.read_bytes()))


def _example(whisper: Whisper, fragments: list[Fragment], rng: Generator) -> Example:
    size = rng.uniform(0.86, 1.22)
    wave = _silence(rng.choice((0, 0.1, 0.3, 1.0)))
    spans = []
    for fragment in fragments:
        said = soxr.resample(fragment.take.samples(), SAMPLE_RATE_HZ * size, SAMPLE_RATE_HZ)
        if not len(wave):
            said = said[round(rng.uniform(0, 0.14) * SAMPLE_RATE_HZ) :]  # keyed up late
        start = _frame(len(wave))
        wave = np.concatenate([wave, said * rng.uniform(0.5, 1)], dtype=np.float32)
        spans.append(Span(start, _frame(len(wave)), fragment, phonemes(fragment.take.text)))
        wave = np.concatenate([wave, _silence(rng.choice((0, 0, 0.05, 0.2, 0.5)))])
    wave = through_any_radio(wave, rng)
    duration_s = len(wave) / SAMPLE_RATE_HZ
    window_s = duration_s + 0.5 if rng.random() < 0.5 else max(7, duration_s + 1.5)
    frames = whisper.encode(wave, window_s)[: _frame(len(wave)) + 10]
    return Example(frames.astype(np.float16), [span for span in spans if span.end <= len(frames)])


def _silence(duration_s: float) -> Samples:
    return np.zeros(round(duration_s * SAMPLE_RATE_HZ), np.float32)


def _frame(sample: int) -> int:
    return sample * FRAMES_PER_S // SAMPLE_RATE_HZ
