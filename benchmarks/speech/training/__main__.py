import numpy as np
from numpy.random import default_rng

from analyzer.speech import windows
from analyzer.speech.classifier import WEIGHTS
from analyzer.speech.model import default_model_folder
from analyzer.speech.whisper import Whisper
from benchmarks.speech.training.corpus import examples
from benchmarks.speech.training.fit import fit
from benchmarks.speech.training.fragments import speakers
from sample_audio.synthesis import speak, through_radio

_EPOCHS = 14


def save_ending(whisper: Whisper) -> None:
    """Stores the last frames of a full window that begins with a short radio transmission."""
    voice = through_radio(speak("Go ahead with your message.", "rms"), "clean", default_rng(0))
    frames = windows.encode_full(whisper, voice)[-windows.ENDING_FRAMES :]
    np.save(windows.ENDING, frames.astype(np.float16))


def main() -> None:
    whisper = Whisper(default_model_folder())
    save_ending(whisper)
    corpus = [e for n, said in enumerate(speakers()) for e in examples(whisper, n, said)]
    np.savez(WEIGHTS, allow_pickle=False, **fit(corpus, _EPOCHS))


if __name__ == "__main__":
    main()
