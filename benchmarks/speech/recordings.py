"""Synthetic speech, kept on disk because the best voices are slower than real time."""

import hashlib
from dataclasses import dataclass

import numpy as np

from analyzer.folders import cache_folder
from analyzer.records import Samples
from sample_audio.synthesis import Voice, speak


@dataclass(frozen=True, slots=True)
class Take:
    text: str
    voice: Voice
    speed: float = 1.0
    pitch: float = 1.0

    def samples(self) -> Samples:
        name = hashlib.sha256(repr(self).encode()).hexdigest()[:24]
        path = cache_folder() / "takes" / f"{name}.npy"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft = path.with_suffix(".draft.npy")
            np.save(draft, speak(self.text, self.voice, self.speed, self.pitch).astype(np.float16))
            draft.replace(path)
        return np.asarray(np.load(path), np.float32)
