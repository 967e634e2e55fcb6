"""Finds alarm phrases in the sound of a transmission."""

from analyzer.records import SAMPLE_RATE_HZ, Samples, Spot
from analyzer.speech.model import default_model_folder
from analyzer.speech.whisper import Frames, Whisper


class Spotter:
    def __init__(self) -> None:
        self._whisper = Whisper(default_model_folder())

    def spot(self, samples: Samples) -> tuple[Spot, ...]:
        if len(samples) < SAMPLE_RATE_HZ // 4:
            return ()
        window_s = max(len(samples) / SAMPLE_RATE_HZ + 1, 6)
        return spot_frames(self._whisper, self._whisper.encode(samples, window_s))


def spot_frames(whisper: Whisper, frames: Frames) -> tuple[Spot, ...]:
    score = sum(whisper.score(frames, whisper.tokens(" Mayday, mayday"))[:2])
    return (Spot("mayday", score, score > -4),) if score > -7 else ()
