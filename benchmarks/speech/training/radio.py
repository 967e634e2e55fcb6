"""A random room, radio and level for a training voice."""

import numpy as np
from numpy.random import Generator
from scipy import signal

from analyzer.records import SAMPLE_RATE_HZ, Samples
from sample_audio.synthesis import Channel, through_radio
from sample_audio.synthesis.noises import NOISES


def through_any_radio(wave: Samples, rng: Generator) -> Samples:
    if rng.random() < 0.92:
        wave = through_radio(_room(wave, rng), _channel(rng), rng)
    return wave * np.float32(10 ** rng.uniform(-1.3, 0.2))


def _channel(rng: Generator) -> Channel:
    return Channel(
        noise=str(rng.choice(["hiss", "hiss", *NOISES])),
        snr_db=rng.uniform(2, 28),
        shouted=rng.random() < 0.25,
        masked=rng.random() < 0.2,
        overdrive=rng.choice((1, 1, 2, 4, 8)),
        dropouts_per_s=rng.choice((0, 0, 0, 0.7)),
        codec=(None, None, None, "codec2", "codec2", "g723")[rng.integers(6)],
    )


def _room(wave: Samples, rng: Generator) -> Samples:
    """Real microphones are in rooms and cabs; synthetic voices are in none."""
    if rng.random() < 0.5:
        return wave
    decay_s = rng.uniform(0.005, 0.06)
    times_s = np.arange(round(5 * decay_s * SAMPLE_RATE_HZ)) / SAMPLE_RATE_HZ
    response = rng.standard_normal(len(times_s)) * np.exp(-times_s / decay_s)
    response *= rng.uniform(0.1, 0.8) / np.linalg.norm(response)
    response[0] = 1
    return np.asarray(signal.fftconvolve(wave, response)[: len(wave)], np.float32)
