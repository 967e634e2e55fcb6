"""Turns the voice of one transmission into words, their confidence, and any alarm phrases."""

import math
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from statistics import fmean
from typing import TypeVar

import numpy as np

from analyzer.records import DOUBTFUL_BELOW, SAMPLE_RATE_HZ, Hints, Samples, Speech, Spot
from analyzer.speech import guards, spotter, windows
from analyzer.speech.batches import hear_in_batches
from analyzer.speech.model import DEFAULT_MODEL, model_folder
from analyzer.speech.transcriber import Draft, Encoded, primed_rows, transcribe
from analyzer.speech.whisper import Frames, Whisper

T = TypeVar("T")

_UNINTELLIGIBLE_BELOW = 0.15
_PLAINLY_WORDS = 0.45
_NO_VOICE_BELOW = 0.15
_VOICE_ABOVE = 0.5
_SUSTAINED_S = 1.5
_NO_SPEECH_FROM = 0.35

_SHORTEST_S = 0.15
_MOST_WORKERS = 8  # each holds about 100 MB while it works
_MOST_WORKERS_OF_A_LARGER_MODEL = 2


@dataclass(frozen=True, slots=True)
class _Piece:
    """A part of a voice in which someone may have spoken."""

    offset_s: float
    encoded: Encoded
    voiced: Frames  # by the default model, for the spotter
    spots: tuple[Spot, ...]
    voice_prob: float


class Recognizer:
    """Thread-safe. The same samples give the same Speech, however they are handed in."""

    def __init__(self, model: str | None = None, workers: int | None = None) -> None:
        self.name = model or DEFAULT_MODEL
        cores = workers or _cores()
        self._is_default = self.name == DEFAULT_MODEL
        if self._is_default:
            # A second thread does nothing for the decoder, so each core gets its own worker.
            self._workers = min(cores, _MOST_WORKERS)
            self._whisper = self._default = Whisper(model_folder(), self._workers)
        else:
            self._workers = min(cores, _MOST_WORKERS_OF_A_LARGER_MODEL)
            self._whisper = Whisper(model_folder(model), self._workers, cores // self._workers)
            self._default = Whisper(model_folder(), self._workers)

    def hear(self, voice: Samples, hints: Hints) -> Speech:
        """Empty text that is not `unintelligible` means that nobody spoke."""
        return self._hear_together([voice], hints)[0]

    def hear_all(
        self, items: Iterable[tuple[T, Samples]], hints: Hints
    ) -> Iterator[tuple[T, Speech]]:
        """Hears on every worker and yields in order, reading only a little way ahead."""
        hear = partial(self._hear_together, hints=hints)
        return hear_in_batches(items, hear, partial(self._rows, hints=hints), self._workers)

    def _rows(self, voice: Samples, hints: Hints) -> float:
        """A user's model may be of any size, so it takes one voice at a time."""
        return primed_rows(self._whisper, voice, hints) if self._is_default else math.inf

    def _hear_together(self, voices: Sequence[Samples], hints: Hints) -> list[Speech]:
        pieces = [list(self._spoken_pieces(voice)) for voice in voices]
        batch = [piece.encoded for own in pieces for piece in own]
        drafts = iter(transcribe(self._whisper, batch, hints))
        return [_joined([self._speech(piece, next(drafts)) for piece in own]) for own in pieces]

    def _spoken_pieces(self, whole: Samples) -> Iterator[_Piece]:
        whole = np.nan_to_num(whole, posinf=0, neginf=0)
        if len(whole) < _SHORTEST_S * SAMPLE_RATE_HZ or not whole.any():
            return
        encode = windows.encode_short if self._is_default else windows.encode_tight
        for offset_s, voice in windows.pieces(whole):
            # The spotter comes before any gate: a voice detector can miss a shout under an alarm.
            frames = encode(self._default, voice)
            voiced = windows.voiced(frames, voice)
            spots = spotter.spot_frames(self._default, voiced)
            voice_prob = guards.voice_prob(voice)
            if voice_prob < _NO_VOICE_BELOW and not spots:
                continue
            if not self._is_default:
                frames = windows.encode_full(self._whisper, voice)
            called = any(spot.phrase == "mayday" and spot.certain for spot in spots)
            maydays_heard = max(1, spotter.count_maydays(voiced)) if called else 0
            yield _Piece(offset_s, Encoded(voice, frames, maydays_heard), voiced, spots, voice_prob)

    def _speech(self, piece: _Piece, draft: Draft) -> Speech:
        spots = piece.spots
        if not any(spot.phrase == "mayday" for spot in spots):
            spots += spotter.spot_chant(piece.voiced, draft.decoding.text)
        spots = tuple(spotter.shifted(spots, piece.offset_s))
        words = tuple(draft.weighed())
        confidence = fmean(word.confidence for word in words) if words else 0.0
        if not (spots or self._someone_spoke(piece, confidence)):
            return Speech("")
        text, raw_text = " ".join(word.text for word in words), draft.decoding.text
        # Whisper makes a word or two of any faint sound, and takes them from the prompt.
        guessed = len(words) <= 2 and piece.voice_prob < _VOICE_ABOVE and not spots
        if guessed or confidence < _UNINTELLIGIBLE_BELOW:
            return Speech("", 0.0, True, True, raw_text or None, spots=spots)
        return Speech(text, confidence, raw_text=raw_text, words=words, spots=spots)

    def _someone_spoke(self, piece: _Piece, confidence: float) -> bool:
        """A saw or a cry can fool the voice detector or Whisper, but seldom both, or for long.

        Speech that is taken for noise leaves a silence, which the rules would hold against a crew.
        """
        if confidence > _PLAINLY_WORDS and piece.voice_prob + confidence > 1:
            return True
        return piece.voice_prob > _VOICE_ABOVE and (
            guards.spoken_s(piece.encoded.voice) >= _SUSTAINED_S
            or self._whisper.no_speech_prob(piece.encoded.unprimed) < _NO_SPEECH_FROM
        )


def _joined(parts: list[Speech]) -> Speech:
    words = tuple(word for part in parts for word in part.words)
    text = " ".join(word.text for word in words)
    raw_text = " ".join(part.raw_text for part in parts if part.raw_text)
    lost = any(part.unintelligible for part in parts)
    confidence = fmean(word.confidence for word in words) if words else float(not lost)
    return Speech(
        text,
        round(confidence, 3),
        doubtful=lost or confidence < DOUBTFUL_BELOW,
        unintelligible=lost and not words,
        raw_text=None if raw_text == text else raw_text,
        words=words,
        spots=spotter.merged(spot for part in parts for spot in part.spots),
    )


def _cores() -> int:
    """Those that this process may use, which in a container is fewer than the machine's."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
