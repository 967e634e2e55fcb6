"""How often one key-up becomes exactly one burst, on synthetic channels. Needs flite and espeak-ng.

Half of the replies come 0.5 s after the call, and every key-up but the shortest has a breath in it.
"""

import argparse
from collections import Counter
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.random import Generator

from analyzer.audio.cutter import cut
from analyzer.records import SAMPLE_RATE_HZ, Burst, Samples
from sample_audio.synthesis import Channel, speak, through_radio

VOICES = ("rms", "slt", "awb", "espeak-f", "kal", "slt-low", "espeak-m")
LINES = (
    ("Dispatch from Engine six", "show us on scene"),
    ("Go ahead",),
    ("Mayday mayday mayday", "Ladder three is trapped on the second floor"),
    ("Ten four",),
    ("Medic twelve", "transporting one patient to Mercy"),
    ("Command to all units", "switch to the fireground channel", "and stand by"),
    ("Copy",),
    ("Tender five is staged at the hydrant", "seven six south Main Street"),
    ("Primary search is all clear", "we are coming out"),
)


@dataclass(frozen=True)
class Scene:
    radio: Channel | str | None = "clean"  # None is the bare voice, with no carrier under it
    longest_breath_s: float = 0.35
    tail: bool = False
    hiss_db: float | None = None  # on the line all the time
    hum: bool = False
    gain_db: float = 0.0


SCENES = {
    "digital silence, no carrier": Scene(None),
    "squelched, pauses to 1.2 s": Scene(longest_breath_s=1.2),
    "squelch tails, pauses to 1.2 s": Scene(longest_breath_s=1.2, tail=True, hiss_db=-65),
    "constant hiss, 25 dB down": Scene(None, hiss_db=-43),
    "constant hiss, 10 dB down": Scene(None, hiss_db=-28),
    "repeater up, squelch tails": Scene(None, tail=True, hiss_db=-43),
    "mains hum": Scene(hum=True, hiss_db=-65),
    "quiet, 35 dB down": Scene(gain_db=-35),
    "noisy and clipped": Scene(Channel(snr_db=6, overdrive=8), 0.8),
    "fading": Scene("fringe"),
    "saw as loud as the voice": Scene(Channel("saw", 0, shouted=True, overdrive=3), 0.8),
    "PASS alarm as loud": Scene(Channel("pass_alarm", 0, shouted=True, overdrive=2), 0.8),
    "engine as loud": Scene(Channel("engine", 0), 0.8),
}

_speak = cache(speak)


def perform(scene: Scene, keyups: int, rng: Generator) -> tuple[Samples, list[tuple[float, float]]]:
    """The audio, and where each key-up's speech starts and ends."""
    parts, spans_s = [_silence(1)], []
    keyed_s = 0.15 if scene.radio else 0.0
    for turn in range(keyups):
        pieces = []
        for phrase in LINES[turn % len(LINES)]:
            pieces.append(_speak(phrase, VOICES[turn % len(VOICES)]))
            pieces.append(_silence(rng.uniform(0.15, scene.longest_breath_s)))
        words = np.concatenate([_silence(keyed_s), *pieces[:-1], _silence(keyed_s)])
        words = through_radio(words, scene.radio, rng) if scene.radio else words
        at_s = sum(map(len, parts)) / SAMPLE_RATE_HZ
        spans_s.append((at_s + keyed_s, at_s + len(words) / SAMPLE_RATE_HZ - keyed_s))
        parts.append(words * 10 ** (rng.uniform(-4, 0) / 20))
        if scene.tail:
            tail = rng.normal(0, 0.2, round(rng.uniform(0.06, 0.2) * SAMPLE_RATE_HZ))
            parts.append(tail.astype(np.float32))
        parts.append(_silence(0.5 if turn % 2 else rng.uniform(0.5, 4)))
    audio = np.concatenate(parts) * 10 ** (scene.gain_db / 20)
    if scene.hiss_db is not None:
        audio += rng.normal(0, 10 ** (scene.hiss_db / 20), len(audio))
    if scene.hum:
        phase = 2 * np.pi * 60 * np.arange(len(audio)) / SAMPLE_RATE_HZ
        audio += sum(0.1 / n**2 * np.sin(n * phase) for n in range(1, 12))
    return audio.astype(np.float32), spans_s


def score(bursts: list[Burst], spans_s: list[tuple[float, float]]) -> list[str]:
    spoken = [burst for burst in bursts if len(burst.voice)]
    overlap_s = np.array(
        [[max(0, min(b.end_s, end) - max(b.start_s, at)) for b in spoken] for at, end in spans_s]
    )
    outcomes = []
    for (start_s, end_s), row_s in zip(spans_s, overlap_s, strict=True):
        mine = row_s > 0.15
        if end_s - start_s - row_s.sum() > 0.1 and mine.sum() < 2:
            outcomes.append("speech lost")
        elif ((overlap_s[:, mine] > 0.15).sum(axis=0) > 1).any():
            outcomes.append("joined")
        else:
            outcomes.append("split" if mine.sum() > 1 else "right")
    return outcomes + ["false tones"] * sum(len(burst.tones) for burst in bursts)


def _silence(duration_s: float) -> Samples:
    return np.zeros(round(duration_s * SAMPLE_RATE_HZ), np.float32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    seed = parser.parse_args().seed
    columns = ("right", "split", "joined", "speech lost", "false tones")
    print(f"| channel | {' | '.join(columns)} |\n|---|{'---:|' * len(columns)}")
    for name, scene in SCENES.items():
        audio, spans_s = perform(scene, len(LINES) * len(VOICES), np.random.default_rng(seed))
        counts = Counter(score(list(cut([audio])), spans_s))
        print(f"| {name} | {' | '.join(str(counts[column]) for column in columns)} |")


if __name__ == "__main__":
    main()
