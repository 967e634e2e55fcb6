import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ
from analyzer.speech.windows import pieces


@pytest.mark.parametrize("length_s", [1, 24, 24.1, 60])
def test_pieces_fit_a_window_and_lose_nothing(length_s):
    voice = np.random.default_rng(0).random(round(length_s * SAMPLE_RATE_HZ), np.float32)
    parts = [part for _, part in pieces(voice)]
    assert np.array_equal(np.concatenate(parts), voice)
    assert max(map(len, parts)) <= 24 * SAMPLE_RATE_HZ


def test_a_long_voice_is_cut_in_a_pause():
    voice = np.ones(30 * SAMPLE_RATE_HZ, np.float32)
    voice[17 * SAMPLE_RATE_HZ :][: SAMPLE_RATE_HZ // 4] = 0
    assert [offset_s for offset_s, _ in pieces(voice)] == [0, pytest.approx(17.1, abs=0.1)]
