"""Synthetic pieces from which the tests build a channel."""

from functools import cache
from pathlib import Path

import numpy as np

from analyzer.audio.cutter import cut
from analyzer.audio.decode import decode_bytes
from analyzer.records import SAMPLE_RATE_HZ as RATE


@cache
def said(name):
    return decode_bytes((Path(__file__).parent / "clips" / f"{name}.mp3").read_bytes(), name)


def seconds(*parts):
    return sum(map(len, parts)) / RATE


def silence(duration_s):
    return np.zeros(round(duration_s * RATE), np.float32)


def hiss(duration_s, level_db, seed=0):
    return np.random.default_rng(seed).normal(0, 10 ** (level_db / 20), round(duration_s * RATE))


def tone(frequency_hz, duration_s, amplitude=0.3):
    return amplitude * np.sin(2 * np.pi * frequency_hz * np.arange(round(duration_s * RATE)) / RATE)


def join(*parts):
    return np.concatenate(parts).astype(np.float32)


def over_hiss(audio, level_db):
    return join(audio + hiss(seconds(audio), level_db))


def keyed(*parts, carrier_db=-42):
    """One key-up: the parts, with the carrier's hiss under and around them."""
    return over_hiss(join(silence(0.15), *parts, silence(0.15)), carrier_db)


def tail():
    return hiss(0.12, -12, seed=1)


def bursts_of(*parts, keyups=()):
    return list(cut([join(*parts)], keyups))


def covers(burst, start_s, end_s):
    return len(burst.voice) > 0 and burst.start_s <= start_s + 0.05 and burst.end_s >= end_s - 0.05
