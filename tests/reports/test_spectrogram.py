import numpy as np

from analyzer.records import SAMPLE_RATE_HZ
from analyzer.reports.spectrogram import spectrogram


def test_tones_are_thin_dark_lines_at_their_pitch():
    time_s = np.arange(SAMPLE_RATE_HZ) / SAMPLE_RATE_HZ
    pitch_hz = np.where(time_s < 0.5, 500, 2000)
    darkness = 255 - spectrogram(np.sin(2 * np.pi * pitch_hz * time_s)).mean(axis=2)
    low, high = darkness[:, 200], darkness[:, -200]
    assert high.argmax() < len(darkness) / 2 < low.argmax()
    assert (low > 128).mean() < 0.1


def test_a_moment_of_silence_is_blank():
    assert (spectrogram(np.zeros(10, np.float32)) == 255).all()
