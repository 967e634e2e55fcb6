import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ
from analyzer.speech import windows
from analyzer.speech.model import model_folder
from analyzer.speech.whisper import Whisper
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


def test_primed_windows_are_of_one_length_just_when_they_are_batched_together():
    whisper = Whisper(model_folder())
    voices = [np.zeros(round(s * SAMPLE_RATE_HZ), np.float32) for s in (0.3, 3.3, 3.5, 7.3, 7.5)]
    primed = [windows.with_primer(windows.encode_short(whisper, voice)) for voice in voices]
    assert [windows.filled_window_s(voice) for voice in voices] == [4, 4, 8, 8, 12]
    assert [len(frames) for frames in primed] == [300, 300, 500, 500, 700]
