"""Turns Whisper's probabilities into the chance that each word is right.

`python -m benchmarks.speech.training.calibration` fits the weights against real errors.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from analyzer.speech.whisper import Decoding

_WEIGHTS = np.array([4.16, 1.8, 3.25, 1.05, 0.18])


def word_confidences(
    words: Sequence[str], log_probs: Sequence[float], decoding: Decoding
) -> list[float]:
    log_odds = evidence(words, log_probs, decoding) @ _WEIGHTS
    return [float(chance) for chance in 1 / (1 + np.exp(-log_odds))]


def evidence(
    words: Sequence[str], log_probs: Sequence[float], decoding: Decoding
) -> NDArray[np.float64]:
    """A row for each word. Errors come in runs, so the score of its whole clip counts too."""
    own = -np.log1p(-np.array(log_probs))  # one very unlikely word must not swamp the rest
    columns = np.broadcast_arrays(
        1.0,
        own,
        max(decoding.mean_log_prob, -2.0),
        [any(character.isdigit() for character in word) for word in words],
        np.arange(len(words)) == 0,  # any first word is unlikely, having nothing before it
    )
    return np.column_stack(columns).astype(np.float64)
