"""Turns the voice of one transmission into words, their confidence, and any alarm phrases."""

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from statistics import fmean
from typing import TypeVar

import numpy as np

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples, Speech
from analyzer.speech import guards, spotter, windows
from analyzer.speech.model import DEFAULT_MODEL, default_model_folder, model_folder
from analyzer.speech.transcriber import transcribe
from analyzer.speech.whisper import Frames, Whisper

T = TypeVar("T")

DOUBTFUL_BELOW = 0.8
_UNINTELLIGIBLE_BELOW = 0.15
_PLAINLY_WORDS = 0.45
_NO_VOICE_BELOW = 0.15
_NO_SPEECH_FROM = 0.35

_SHORTEST_S = 0.15
_MOST_WORKERS = 8  # each holds about 100 MB while it works
_MOST_WORKERS_OF_A_LARGER_MODEL = 2
_LOOK_AHEAD_PER_WORKER = 8


class Recognizer:
    """Thread-safe. The same samples give the same Speech, however they are handed in."""

    def __init__(self, model: str | None = None, workers: int | None = None) -> None:
        self.name = model or DEFAULT_MODEL
        cores = workers or _cores()
        if self.name == DEFAULT_MODEL:
            # A second thread does nothing for the decoder, so each core gets its own worker.
            self._workers = min(cores, _MOST_WORKERS)
            self._whisper = self._default = Whisper(default_model_folder(), self._workers)
        else:
            self._workers = min(cores, _MOST_WORKERS_OF_A_LARGER_MODEL)
            self._whisper = Whisper(model_folder(model), self._workers, cores // self._workers)
            self._default = Whisper(default_model_folder(), self._workers)

    def hear(self, voice: Samples, hints: Hints) -> Speech:
        """Empty text that is not `unintelligible` means that nobody spoke."""
        voice = np.nan_to_num(voice, posinf=0, neginf=0)
        if len(voice) < _SHORTEST_S * SAMPLE_RATE_HZ or not voice.any():
            return Speech("")
        parts = []
        for offset_s, piece in windows.pieces(voice):
            part = self._hear_piece(piece, hints)
            parts.append(replace(part, spots=tuple(spotter.shifted(part.spots, offset_s))))
        return _joined(parts)

    def hear_all(
        self, items: Iterable[tuple[T, Samples]], hints: Hints
    ) -> Iterator[tuple[T, Speech]]:
        """Hears on every worker and yields in order, reading only a little way ahead."""
        pending: deque[tuple[T, Future[Speech]]] = deque()
        most_pending = _LOOK_AHEAD_PER_WORKER * self._workers
        pool = ThreadPoolExecutor(self._workers, "recognizer")
        try:
            for label, voice in items:
                pending.append((label, pool.submit(self.hear, voice, hints)))
                while pending and (len(pending) > most_pending or pending[0][1].done()):
                    label, speech = pending.popleft()
                    yield label, speech.result()
            for label, speech in pending:
                yield label, speech.result()
        finally:
            pool.shutdown(cancel_futures=True)

    def _hear_piece(self, voice: Samples, hints: Hints) -> Speech:
        # The spotter comes before any gate: a voice detector can miss a shout under an alarm.
        is_default = self._whisper is self._default
        frames = (windows.encode_short if is_default else windows.encode_tight)(
            self._default, voice
        )
        voiced = windows.voiced(frames, voice)
        spots = spotter.spot_frames(self._default, voiced)
        voice_prob = guards.voice_prob(voice)
        if voice_prob < _NO_VOICE_BELOW and not spots:
            return Speech("")
        if not is_default:
            frames = windows.encode_full(self._whisper, voice)
        called = any(spot.phrase == "mayday" and spot.certain for spot in spots)
        maydays_heard = max(1, spotter.count_maydays(voiced)) if called else 0
        draft = transcribe(self._whisper, frames, voice, hints, maydays_heard)
        if not any(spot.phrase == "mayday" for spot in spots):
            spots += spotter.spot_chant(voiced, draft.decoding.text)
        words = tuple(draft.weighed())
        confidence = fmean(word.confidence for word in words) if words else 0.0
        if not (spots or self._someone_spoke(frames, voice_prob, confidence)):
            return Speech("")
        text, raw_text = " ".join(word.text for word in words), draft.decoding.text
        if confidence < _UNINTELLIGIBLE_BELOW:
            return Speech("", 0.0, True, True, raw_text or None, spots=spots)
        return Speech(text, confidence, raw_text=raw_text, words=words, spots=spots)

    def _someone_spoke(self, frames: Frames, voice_prob: float, confidence: float) -> bool:
        """A saw or a cry can fool the voice detector or Whisper, but seldom both."""
        if confidence > _PLAINLY_WORDS:
            return voice_prob + confidence > 1
        plain = voice_prob > guards.PLAIN_VOICE
        return plain and self._whisper.no_speech_prob(frames) < _NO_SPEECH_FROM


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
