"""A picture of a clip, in which a reviewer can tell a voice from a tone or from static."""

import librosa
import numpy as np
from numpy.typing import NDArray

from analyzer.records import SAMPLE_RATE_HZ, Samples

HIGHEST_HZ = 4000  # a radio carries nothing above this

_WINDOW = 512
_RANGE_DB = 60
_COLUMNS = 1200
_SHADES = np.array([(255, 255, 255), (190, 212, 238), (31, 84, 144), (10, 20, 40)])


def spectrogram(samples: Samples) -> NDArray[np.uint8]:
    """RGB pixels: time runs to the right, pitch upwards, and louder is darker."""
    padded = np.pad(samples, (0, max(0, _COLUMNS + _WINDOW - len(samples))))
    strength = np.abs(librosa.stft(padded, n_fft=_WINDOW, hop_length=len(padded) // _COLUMNS))
    heard = strength[: _WINDOW * HIGHEST_HZ // SAMPLE_RATE_HZ][::-1]
    level_db = librosa.amplitude_to_db(heard, ref=max(heard.max(), 0.1))
    steps_db = np.linspace(-_RANGE_DB, 0, len(_SHADES))
    channels = [np.interp(level_db, steps_db, shades) for shades in _SHADES.T]
    return np.stack(channels, axis=-1).astype(np.uint8)
