"""Fits the weights in analyzer.speech.confidence to the errors made on the tuning traffic."""

import numpy as np
from sklearn.linear_model import LogisticRegression

from analyzer.speech import windows
from analyzer.speech.confidence import evidence
from analyzer.speech.model import model_folder
from analyzer.speech.transcriber import Encoded, transcribe
from analyzer.speech.whisper import Whisper
from benchmarks.speech import traffic
from benchmarks.speech.scoring import words_right


def main() -> None:
    whisper = Whisper(model_folder())
    hints = traffic.hints("tune")
    rows, right = [], []
    for clip in traffic.clips("tune", rounds=1):
        frames = windows.encode_short(whisper, clip.samples)
        maydays = clip.text.lower().count("mayday")
        (draft,) = transcribe(whisper, [Encoded(clip.samples, frames, maydays)], hints)
        if words := [word for word, _ in draft.words]:
            rows.append(evidence(words, draft.log_probs, draft.decoding))
            right += words_right(clip.text, words)
    model = LogisticRegression(fit_intercept=False).fit(np.concatenate(rows), right)
    print(model.coef_[0].round(2).tolist())


if __name__ == "__main__":
    main()
