from itertools import islice

import numpy as np
import pytest
from faster_whisper import WhisperModel

from analyzer.audio.cutter import cut
from analyzer.audio.decode import read_blocks
from analyzer.folders import bundle_folder
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.speech import windows
from analyzer.speech.convert import convert
from analyzer.speech.published import download_published
from analyzer.speech.whisper import Whisper


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    whole, latin = tmp_path_factory.mktemp("whole"), tmp_path_factory.mktemp("latin")
    convert(download_published(), whole)
    convert(download_published(), latin, latin_only=True)
    return whole, latin


@pytest.fixture(scope="module")
def voices():
    (media,) = find_inputs([bundle_folder() / "sample_audio" / "shift.opus"], InputOptions())
    bursts = cut(read_blocks(media, print))
    return list(islice((burst.voice for burst in bursts if len(burst.voice)), 3))


def test_stock_faster_whisper_finds_language_and_times_with_the_whole_model(folders, voices):
    stock = WhisperModel(str(folders[0]), "cpu", compute_type="int8")
    segments, info = stock.transcribe(voices[0], word_timestamps=True)
    words = [word for segment in segments for word in segment.words]
    assert info.language == "en"
    assert len(words) > 5
    assert words[0].start < words[-1].start < info.duration


def test_the_latin_model_hears_what_the_whole_one_does(folders, voices):
    whole, latin = map(Whisper, folders)
    assert len(latin.start("")) == len(whole.start(""))  # it still names the language and task
    for voice in voices:
        frames = windows.encode_short(whole, voice)
        np.testing.assert_allclose(windows.encode_short(latin, voice), frames, atol=0.5)
        (ours,), (theirs,) = (
            each.decode([windows.with_primer(frames)], "", 100) for each in (latin, whole)
        )
        assert ours.text == theirs.text != ""
        assert ours.mean_log_prob == pytest.approx(theirs.mean_log_prob, abs=0.05)


def test_the_latin_model_spells_accents_as_whisper_does_and_other_text_by_the_byte(folders):
    whole, latin = map(Whisper, folders)
    names = " Cañon City, Española, Trois-Rivières, Coeur d'Alène Engine 114"
    assert len(latin.tokens(names)) == len(whole.tokens(names))
    for text in (names, " Kāneʻohe 消防 Пожар"):  # noqa: RUF001
        assert latin._text(latin.tokens(text)) == text.strip()
