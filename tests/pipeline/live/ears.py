"""Transcribers that fail on cue. The worker process imports them, so they have a module."""

import os

from analyzer.errors import AnalyzerError
from analyzer.records import SAMPLE_RATE_HZ, Speech

POISON_S = 3
NOISE_S = 4


class ByLength:
    name = "by-length"

    def hear_all(self, items, hints):
        for tag, voice in items:
            length_s = len(voice) // SAMPLE_RATE_HZ
            if length_s == POISON_S:
                os._exit(139)
            yield tag, Speech("" if length_s == NOISE_S else f"{length_s} seconds")


class DeadBroker:
    name = "remote"

    def hear_all(self, items, hints):
        raise AnalyzerError("the broker cannot be reached")
