"""The sounds of a fireground, made from oscillators and noise."""

from collections.abc import Callable

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import signal

from analyzer.records import SAMPLE_RATE_HZ

Wave = NDArray[np.float64]


def _times_s(count: int) -> Wave:
    return np.arange(count) / SAMPLE_RATE_HZ


def _phase(frequency_hz: Wave) -> Wave:
    return np.asarray(2 * np.pi * np.cumsum(frequency_hz) / SAMPLE_RATE_HZ)


def _wander(count: int, rng: Generator, changes_per_s: float) -> Wave:
    """A slow random curve between -1 and 1."""
    points = rng.uniform(-1, 1, 2 + int(changes_per_s * count / SAMPLE_RATE_HZ))
    return np.interp(np.linspace(0, len(points) - 1, count), np.arange(len(points)), points)


def hiss(count: int, rng: Generator) -> Wave:
    return np.asarray(signal.lfilter([1], [1, -rng.uniform(0, 0.8)], rng.standard_normal(count)))


def engine(count: int, rng: Generator) -> Wave:
    firing = signal.sawtooth(_phase(rng.uniform(35, 90) * (1 + 0.05 * _wander(count, rng, 1))))
    rumble = signal.lfilter([0.1], [1, -0.95], rng.standard_normal(count))
    return np.asarray(firing + rumble * (2 + firing))


def saw(count: int, rng: Generator) -> Wave:
    revs_hz = rng.uniform(120, 210) * (1 + 0.25 * _wander(count, rng, 2))
    return np.asarray(signal.square(_phase(revs_hz), 0.15) + 0.5 * rng.standard_normal(count))


def siren(count: int, rng: Generator) -> Wave:
    sweep = np.sin(2 * np.pi * rng.choice([0.2, 3.0]) * _times_s(count) + rng.uniform(0, 6))
    return np.asarray(np.tanh(2 * np.sin(_phase(1050 + 400 * sweep))))


def pass_alarm(count: int, rng: Generator) -> Wave:
    """The rising sweeps of a motionless firefighter's alarm."""
    cycle = (_times_s(count) * rng.uniform(2, 5)) % 1
    return np.asarray(np.sin(_phase(rng.uniform(1000, 2000) + 2000 * cycle)) * (cycle < 0.8))


def low_air(count: int, rng: Generator) -> Wave:
    """The rattle of a low-air warning in the mask."""
    since_strike_s = _times_s(count) % rng.uniform(0.04, 0.09)
    ring = np.sin(2 * np.pi * rng.uniform(700, 2400) * since_strike_s)
    return np.asarray((ring + rng.standard_normal(count)) * np.exp(-since_strike_s / 0.008))


NOISES: dict[str, Callable[[int, Generator], Wave]] = {
    noise.__name__: noise for noise in (hiss, engine, saw, siren, pass_alarm, low_air)
}
