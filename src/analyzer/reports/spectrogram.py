"""A picture of a clip, in which a reviewer can tell a voice from a tone or from static."""

import numpy as np
from librosa.filters import get_window, mel
from numpy.typing import NDArray

from analyzer.records import SAMPLE_RATE_HZ, Samples

_HIGHEST_HZ = 4000  # a radio carries nothing above this
_WINDOW = 512
_ROWS, _COLUMNS = 96, 900
_RANGE_DB = 55
_FAINTEST_PEAK = 1e-3  # so that near silence is not stretched to look loud
_SHADES = np.array([(255, 255, 255), (190, 212, 238), (31, 84, 144), (10, 20, 40)])


def spectrogram(samples: Samples) -> NDArray[np.uint8]:
    """RGB pixels of a mel spectrogram: time to the right, pitch upwards, and louder is darker."""
    # Not librosa.stft: its module takes half a minute to compile on first use.
    padded = np.pad(samples, _WINDOW // 2)
    starts = np.linspace(0, len(samples), _COLUMNS, dtype=int)
    frames = padded[starts[:, np.newaxis] + np.arange(_WINDOW)] * get_window("hann", _WINDOW)
    bands = mel(sr=SAMPLE_RATE_HZ, n_fft=_WINDOW, n_mels=_ROWS, fmax=_HIGHEST_HZ)
    power = bands[::-1] @ (np.abs(np.fft.rfft(frames)) ** 2).T
    level_db = 10 * np.log10(power / max(power.max(), _FAINTEST_PEAK) + 1e-12)
    steps_db = np.linspace(-_RANGE_DB, 0, len(_SHADES))
    channels = [np.interp(level_db, steps_db, shades) for shades in _SHADES.T]
    return np.stack(channels, axis=-1).astype(np.uint8)
