import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ
from analyzer.speech.spotter import Spotter
from sample_audio.synthesis.noises import NOISES


@pytest.fixture(scope="module")
def spot():
    return Spotter().spot


@pytest.mark.parametrize(
    ("clip", "phrase", "repeated"),
    [
        ("triple", "mayday", True),
        ("once", "mayday", False),
        ("emergency", "emergency_traffic", False),
        ("evacuate", "evacuation", False),
    ],
)
def test_finds_each_phrase(spot, clips, clip, phrase, repeated):
    (found,) = spot(clips[clip])
    assert (found.phrase, found.certain, found.repeated) == (phrase, True, repeated)


@pytest.mark.parametrize("clip", ["made-it", "routine"])
def test_is_not_fooled_by_other_words(spot, clips, clip):
    assert spot(clips[clip]) == ()


@pytest.mark.parametrize("noise", NOISES)
def test_finds_nothing_in_fireground_noise(spot, noise):
    wave = NOISES[noise](2 * SAMPLE_RATE_HZ, np.random.default_rng(0))
    assert spot((0.5 * wave / np.abs(wave).max()).astype(np.float32)) == ()


def test_hears_a_call_still_in_progress_and_a_faint_one(spot, clips):
    (found,) = spot(clips["triple"][: round(1.6 * SAMPLE_RATE_HZ)] / 30)
    assert found.certain
    assert found.start_s < 0.6


@pytest.mark.parametrize("at_s", [7.0, 8.9, 15.0])
def test_places_a_mayday_anywhere_in_a_long_transmission(spot, clips, at_s):
    before = np.tile(clips["routine"], 8)[: round(at_s * SAMPLE_RATE_HZ)]
    (alone,) = spot(clips["once"])
    (found,) = spot(np.concatenate([before, clips["once"], clips["routine"]]))
    assert found.start_s == pytest.approx(at_s + alone.start_s, abs=0.3)
    assert not found.repeated


@pytest.mark.parametrize("count", [0, 1, 4000, 14400])
def test_survives_any_scrap_of_audio(spot, count):
    assert spot(np.full(count, np.nan, np.float32)) == ()
