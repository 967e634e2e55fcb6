"""Whether two stretches of speech are plainly different people.

A repeater stays up between a call and its reply, so the channel shows no gap and only the voice
changes. This errs towards "the same", since one person's pitch and loudness wander.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from analyzer.audio.frames import FRAME_SAMPLES, Frames
from analyzer.records import SAMPLE_RATE_HZ, Samples

_PITCH_RATIO = 1.55
_LOUDNESS_DB = 12.0
_PERIODS = np.arange(SAMPLE_RATE_HZ // 350, SAMPLE_RATE_HZ // 70)
_WINDOW_SAMPLES = 2 * FRAME_SAMPLES
_FEWEST_VOICED_FRAMES = 10


def differ(first: Samples, second: Samples) -> bool:
    one, other = _describe(first), _describe(second)
    if one is None or other is None:
        return False
    pitches_hz, loudness_db = zip(one, other, strict=True)
    return bool(
        max(pitches_hz) / min(pitches_hz) >= _PITCH_RATIO or np.ptp(loudness_db) >= _LOUDNESS_DB
    )


def _describe(samples: Samples) -> tuple[float, float] | None:
    """Pitch in Hz and loudness in dB, where there is enough voice to tell."""
    if len(samples) < _FEWEST_VOICED_FRAMES * FRAME_SAMPLES:
        return None
    windows = sliding_window_view(samples, _WINDOW_SAMPLES)[::FRAME_SAMPLES]
    # Flattening the spectrum stops a strong formant from passing for the pitch.
    spectrum = np.abs(fft.rfft(windows * np.hanning(_WINDOW_SAMPLES), 2 * _WINDOW_SAMPLES))
    similarity = fft.irfft(spectrum)
    strength = similarity[:, _PERIODS] / (similarity[:, :1] + 1e-9)
    level_db = Frames.measure(samples).level_db[: len(windows)]
    voiced = (strength.max(axis=1) > 0.25) & (level_db > max(level_db.max() - 20, -70))
    if voiced.sum() < _FEWEST_VOICED_FRAMES:
        return None
    period = np.median(_PERIODS[strength[voiced].argmax(axis=1)])
    return float(SAMPLE_RATE_HZ / period), float(np.percentile(level_db[voiced], 75))
