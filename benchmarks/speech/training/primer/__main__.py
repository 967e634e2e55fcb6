import numpy as np

from analyzer.speech import windows
from analyzer.speech.model import default_model_folder
from analyzer.speech.whisper import Whisper
from benchmarks.speech.training.primer.decoder import Decoder
from benchmarks.speech.training.primer.fit import fit
from benchmarks.speech.training.primer.lessons import lessons

_PARTS = 14


def main() -> None:
    folder = default_model_folder()
    whisper = Whisper(folder)
    course = [lesson for part in range(_PARTS) for lesson in lessons(whisper, part)]
    np.save(windows.PRIMER, fit(whisper, Decoder(folder), course))


if __name__ == "__main__":
    main()
