from itertools import count, islice

import numpy as np
import pytest

from analyzer.records import SAMPLE_RATE_HZ, Hints, Speech
from analyzer.speech.model import default_model_folder
from analyzer.speech.recognizer import Recognizer
from sample_audio.synthesis.noises import NOISES

HINTS = Hints(("Dispatch", "Tomah"), ("Engine", "Ladder", "Medic"))
NOTHING = np.zeros(0, np.float32)


@pytest.fixture(scope="module")
def recognizer():
    return Recognizer(workers=2)


def test_clean_speech_is_heard_and_not_doubted(recognizer, clips):
    speech = recognizer.hear(clips["routine"], HINTS)
    assert "dispatch from engine 14" in speech.text.lower()
    assert [word.text for word in speech.words] == speech.text.split()
    assert not speech.doubtful
    assert speech.spots == ()


def test_speech_drowned_in_noise_is_never_trusted(recognizer, clips):
    voice = clips["routine"]
    noise = np.random.default_rng(0).normal(0, 4 * voice.std(), len(voice)).astype(np.float32)
    speech = recognizer.hear((voice + noise) / 3, HINTS)
    assert speech.doubtful or not speech.text


def test_a_triple_mayday_is_spelled_whole(recognizer, clips):
    speech = recognizer.hear(clips["triple"], HINTS)
    assert speech.text.lower().count("mayday") == 3
    assert speech.spots[0].certain


def test_a_mayday_too_garbled_to_spell_is_still_spotted(recognizer, clips):
    assert [spot.phrase for spot in recognizer.hear(clips["garbled"], HINTS).spots] == ["mayday"]


def test_words_that_resemble_a_mayday_stay_as_said(recognizer, clips):
    text = recognizer.hear(clips["made-it"], HINTS).text.lower()
    assert "made it" in text
    assert "mayday" not in text


def test_a_unit_off_the_roster_keeps_its_number(recognizer, clips):
    hints = Hints(HINTS.names, HINTS.unit_types, roster=("Engine 40", "Engine 4", "Medic 14"))
    assert "Engine 14" in recognizer.hear(clips["routine"], hints).text


@pytest.mark.parametrize("noise", NOISES)
def test_noise_gives_no_words(recognizer, noise):
    wave = NOISES[noise](2 * SAMPLE_RATE_HZ, np.random.default_rng(1))
    voice = (0.5 * wave / np.abs(wave).max()).astype(np.float32)
    assert recognizer.hear(voice, HINTS) == Speech("")


def test_a_transmission_longer_than_whispers_window_keeps_its_end(recognizer, clips):
    pause = np.zeros(14 * SAMPLE_RATE_HZ, np.float32)
    before = np.concatenate([clips["routine"], pause, clips["made-it"], pause])
    speech = recognizer.hear(np.concatenate([before, clips["triple"]]), HINTS)
    assert "Engine 14" in speech.text
    assert "mayday" in speech.text.lower()
    assert speech.spots[0].start_s == pytest.approx(len(before) / SAMPLE_RATE_HZ, abs=0.7)


def test_hear_all_keeps_order_and_gives_what_hear_gives(recognizer, clips):
    voices = [clips["once"], NOTHING, clips["routine"]]
    expected = [(n, recognizer.hear(voice, HINTS)) for n, voice in enumerate(voices)]
    assert list(recognizer.hear_all(enumerate(voices), HINTS)) == expected


def test_hear_all_reads_only_a_little_way_ahead(recognizer):
    numbers = count()
    assert len(list(islice(recognizer.hear_all(((n, NOTHING) for n in numbers), HINTS), 5))) == 5
    assert next(numbers) < 30


def test_a_users_model_transcribes_while_the_default_spots(clips):
    folder = str(default_model_folder())
    recognizer = Recognizer(folder, workers=1)
    speech = recognizer.hear(clips["once"], HINTS)
    assert recognizer.name == folder
    assert "basement" in speech.text
    assert [spot.phrase for spot in speech.spots] == ["mayday"]


def test_a_voice_is_heard_alike_alone_and_in_a_batch(recognizer, clips):
    voices = [clips["routine"], clips["made-it"], clips["triple"]]
    alone = [recognizer.hear(voice, HINTS) for voice in voices]
    assert [speech for _, speech in recognizer.hear_all(enumerate(voices * 3), HINTS)] == alone * 3


def test_a_long_garble_is_never_taken_for_silence(recognizer, clips):
    backwards = np.concatenate([clips["routine"], clips["made-it"]])[::-1].copy()
    speech = recognizer.hear(backwards, HINTS)
    assert speech.doubtful
