"""One loaded Whisper model, and the three things we ask of it: encode, decode and score.

faster-whisper's `transcribe` pads every clip to 30 s and hides the encoder's output. Calling its
parts directly lets a short clip use a short window, and lets one encoder pass serve several uses.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import ctranslate2
import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from numpy.typing import NDArray

from analyzer.errors import ConfigError
from analyzer.records import SAMPLE_RATE_HZ, Samples

FRAMES_PER_S = 50
FULL_WINDOW_S = 30.0

_MELS_PER_S = 2 * FRAMES_PER_S
_MAX_TOKENS = 448

Frames = NDArray[np.float32]
"""The encoder's output: a row for each 20 ms."""


@dataclass(frozen=True, slots=True)
class Decoding:
    tokens: tuple[int, ...]
    mean_log_prob: float
    no_speech_prob: float


class Whisper:
    """Thread-safe; `workers` calls run at once, on one copy of the weights."""

    def __init__(self, folder: Path, workers: int = 1) -> None:
        self._model = _load(folder, workers)
        self._network = self._model.model
        self._tokenizer = Tokenizer(
            self._model.hf_tokenizer, self._network.is_multilingual, "transcribe", "en"
        )

    def tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(text))

    def text(self, tokens: Sequence[int]) -> str:
        return str(self._tokenizer.decode(list(tokens)))

    def encode(self, samples: Samples, window_s: float) -> Frames:
        """Encodes the samples followed by silence, up to the window's length."""
        window_s = min(window_s, FULL_WINDOW_S)
        count = round(window_s * FRAMES_PER_S) * 2
        padded = np.pad(samples[: round(window_s * SAMPLE_RATE_HZ)], (0, 400))
        mels = self._model.feature_extractor(padded)[:, :count]
        silence = max(float(mels.max()) - 2.0, -1.5)  # Whisper's floor: 80 dB under the peak
        mels = np.pad(mels, ((0, 0), (0, count - mels.shape[1])), constant_values=silence)
        encoded = self._network.encode(_batch_of_one(mels), to_cpu=True)
        return np.array(encoded.to(ctranslate2.DataType.float32))[0]  # type: ignore[no-any-return]

    def decode(self, frames: Frames, prompt: Sequence[int], max_tokens: int) -> Decoding:
        start = [*self._start(prompt), self._tokenizer.no_timestamps]
        (result,) = self._network.generate(
            _batch_of_one(frames),
            [start],
            beam_size=1,
            # CTranslate2 allows half of max_length for new tokens.
            max_length=min(_MAX_TOKENS, max(2 * max_tokens, len(start) + max_tokens)),
            return_scores=True,
            return_no_speech_prob=True,
        )
        return Decoding(tuple(result.sequences_ids[0]), result.scores[0], result.no_speech_prob)

    def score(self, frames: Frames, tokens: Sequence[int]) -> list[float]:
        """The log-probability of each token, given the audio and the tokens before it."""
        (result,) = self._network.align(
            _batch_of_one(frames), self._start(()), [list(tokens)], 2 * len(frames)
        )
        return [float(x) for x in np.log(np.maximum(result.text_token_probs, 1e-12))]

    def _start(self, prompt: Sequence[int]) -> list[int]:
        context = [self._tokenizer.sot_prev, *prompt] if prompt else []
        return [*context, *self._tokenizer.sot_sequence]


def _batch_of_one(array: Frames) -> ctranslate2.StorageView:
    return ctranslate2.StorageView.from_array(np.ascontiguousarray(array[None], np.float32))


def _load(folder: Path, workers: int) -> WhisperModel:
    try:
        return WhisperModel(
            str(folder), device="auto", compute_type="int8", cpu_threads=1, num_workers=workers
        )
    except (RuntimeError, ValueError) as error:
        raise ConfigError(f"{folder}: cannot load the model: {error}") from error
