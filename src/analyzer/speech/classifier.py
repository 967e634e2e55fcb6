"""A small convolutional network that finds the alarm phrases in Whisper base's encoder frames.

benchmarks/speech/training makes its weights, and holds the same network in PyTorch.
"""

from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from analyzer.records import Phrase
from analyzer.speech.whisper import FRAMES_PER_S, Frames

WEIGHTS = Path(__file__).with_name("classifier.npz")
PHRASES: tuple[Phrase, ...] = ("mayday", "emergency_traffic", "evacuation")
DILATIONS = (1, 2, 4, 8)  # each step sees 0.6 s to either side
STEPS_PER_S = FRAMES_PER_S // 2


def log_odds(frames: Frames) -> NDArray[np.float32]:
    """A row for each 40 ms and a column for each of PHRASES, which peaks where it is said."""
    weights = _weights()
    pairs = frames[: len(frames) // 2 * 2].reshape(-1, 2, frames.shape[1]).mean(axis=1)
    hidden = pairs @ weights["narrow.weight"].T + weights["narrow.bias"]
    for layer, gap in enumerate(DILATIONS):
        kernel, bias = weights[f"layers.{layer}.weight"], weights[f"layers.{layer}.bias"]
        padded = np.pad(hidden, ((gap, gap), (0, 0)))
        taps = np.stack([padded[tap * gap :][: len(hidden)] for tap in range(3)], axis=2)
        mixed = taps.reshape(len(hidden), -1) @ kernel.reshape(len(kernel), -1).T
        hidden = hidden + np.maximum(mixed + bias, 0)
    return np.asarray(hidden @ weights["phrases.weight"].T + weights["phrases.bias"])


@cache
def _weights() -> dict[str, NDArray[np.float32]]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}
