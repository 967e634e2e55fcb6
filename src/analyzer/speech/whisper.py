"""One loaded Whisper model, and the three things we ask of it: encode, decode and score.

faster-whisper's `transcribe` pads every clip to 30 s and hides the encoder's output. Calling its
parts directly lets a short clip use a short window, and lets one encoder pass serve several uses.
"""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import ctranslate2
import numpy as np
import tokenizers
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from numpy.typing import NDArray
from threadpoolctl import threadpool_limits

from analyzer.errors import ConfigError
from analyzer.records import SAMPLE_RATE_HZ, Samples

FRAMES_PER_S = 50
FULL_WINDOW_S = 30.0

_MAX_TOKENS = 448
_MAX_PROMPT_TOKENS = 200
_BEAMS = 3

_log = logging.getLogger(__name__)

Frames = NDArray[np.float32]
"""The encoder's output: a row for each 20 ms."""


@dataclass(frozen=True, slots=True)
class Decoding:
    text: str
    mean_log_prob: float
    overran: bool  # it was still writing when it reached the cap


class Whisper:
    """Thread-safe; `workers` calls run at once, on one copy of the weights."""

    def __init__(self, folder: Path, workers: int = 1, threads: int = 1) -> None:
        # Our matrices are small, and NumPy's idle threads would spin on the workers' cores.
        threadpool_limits(1, "blas")
        self._model = _load(folder, workers, threads)
        self._network = self._model.model
        self._tokenizer = Tokenizer(
            _mended(self._model.hf_tokenizer), self._network.is_multilingual, "transcribe", "en"
        )

    def tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(text))

    def start(self, prompt: str) -> list[int]:
        """The tokens that come before the text."""
        tokens = self.tokens(f" {prompt}")[-_MAX_PROMPT_TOKENS:]
        context = [self._tokenizer.sot_prev, *tokens] if prompt else []
        return [*context, *self._tokenizer.sot_sequence, self._tokenizer.no_timestamps]

    def encode(self, samples: Samples, window_s: float) -> Frames:
        """Encodes the samples followed by silence, up to the window's length."""
        window_s = min(window_s, FULL_WINDOW_S)
        count = round(window_s * FRAMES_PER_S) * 2
        padded = np.pad(samples[: round(window_s * SAMPLE_RATE_HZ)], (0, 400))
        mels = self._model.feature_extractor(padded)[:, :count]
        silence = max(float(mels.max()) - 2.0, -1.5)  # Whisper's floor: 80 dB under the peak
        mels = np.pad(mels, ((0, 0), (0, count - mels.shape[1])), constant_values=silence)
        encoded = self._network.encode(_stacked(mels), to_cpu=True)
        return np.array(encoded.to(ctranslate2.DataType.float32))[0]  # type: ignore[no-any-return]

    def decode(self, batch: Sequence[Frames], prompt: str, max_tokens: int) -> list[Decoding]:
        """One deterministic pass: no sampling, and no penalty that would eat a triple mayday.

        The windows must be of one length. Each decodes as it would alone.
        """
        start = self.start(prompt)
        max_tokens = min(max_tokens, _MAX_TOKENS // 2)
        results = self._network.generate(
            _stacked(*batch),
            [start] * len(batch),
            beam_size=_BEAMS,
            # Ranking by the mean would favour a text said twice, whose second half is so likely.
            length_penalty=0,
            # CTranslate2 allows half of max_length for new tokens.
            max_length=min(_MAX_TOKENS, max(2 * max_tokens, len(start) + max_tokens)),
            return_scores=True,
        )
        best = ((result.sequences_ids[0], result.scores[0]) for result in results)
        return [
            Decoding(self._text(ids), log_prob / max(1, len(ids)), len(ids) >= max_tokens)
            for ids, log_prob in best
        ]

    def token_rows(self, prompt: str, max_tokens: int) -> int:
        """In decoding, each beam has a row for each token, and all are copied at every step."""
        return 2 * _BEAMS * (len(self.start(prompt)) + max_tokens)

    def no_speech_prob(self, frames: Frames) -> float:
        start = self.start("")
        (result,) = self._network.generate(
            _stacked(frames),
            [start],
            beam_size=1,
            max_length=len(start) + 1,
            return_no_speech_prob=True,
        )
        return float(result.no_speech_prob)

    def score(self, frames: Frames, prompt: str, words: Sequence[str]) -> list[float]:
        """The log-probability of each word, given the audio and the words before it.

        Closing punctuation is left out: it is a matter of style, and cannot be heard.
        """
        stems = [word.rstrip(",.?!") or word for word in words]
        tokens: list[int] = []
        spans = []
        for word, stem in zip(words, stems, strict=True):
            heard = self.tokens(f" {stem}")
            spans.append(slice(len(tokens), len(tokens) + len(heard)))
            tokens += heard + self.tokens(word[len(stem) :])
        start = self.start(prompt)[:-1]  # `align` adds the last itself
        tokens = tokens[: _MAX_TOKENS - len(start) - 2]
        (result,) = self._network.align(
            _stacked(frames), start, [tokens], 2 * len(frames), median_filter_width=1
        )
        log_probs = np.log(np.maximum(result.text_token_probs, 1e-12))
        return [float(log_probs[span].sum()) for span in spans]

    def _text(self, tokens: list[int]) -> str:
        return " ".join(self._tokenizer.decode(tokens).replace("\ufffd", "").split())


def _mended(tokenizer: tokenizers.Tokenizer) -> tokenizers.Tokenizer:
    """Restores the first merge, space + "t", which Systran's tokenizer.json lacks.

    Without it "the" and "traffic" become tokens that Whisper never writes, and score as unheard.
    """
    if len(tokenizer.encode(" the", add_special_tokens=False).ids) == 1:
        return tokenizer
    mended = tokenizer.to_str().replace('"merges":[[', '"merges":[["Ġ","t"],[', 1)
    return tokenizers.Tokenizer.from_str(mended)


def _stacked(*arrays: Frames) -> ctranslate2.StorageView:
    return ctranslate2.StorageView.from_array(np.ascontiguousarray(arrays, np.float32))


def _load(folder: Path, workers: int, threads: int) -> WhisperModel:
    load = partial(
        WhisperModel, str(folder), compute_type="int8", cpu_threads=threads, num_workers=workers
    )
    if ctranslate2.get_cuda_device_count():
        try:
            model = load(device="cuda")
            # A card whose CUDA libraries are missing fails only when it is first used.
            model.encode(model.feature_extractor(np.zeros(SAMPLE_RATE_HZ, np.float32)))
            return model
        except (RuntimeError, ValueError) as error:
            _log.warning("The graphics card cannot be used, so the processor will be: %s", error)
    try:
        return load(device="cpu")
    except Exception as error:  # a damaged tokenizer.json raises a bare Exception
        raise ConfigError(f"{folder}: cannot load the model: {error}") from error
