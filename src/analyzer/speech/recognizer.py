"""Turns the voice of one transmission into words."""

import math
import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from analyzer.records import SAMPLE_RATE_HZ, Hints, Samples, Speech, Word
from analyzer.speech.model import DEFAULT_MODEL, model_folder
from analyzer.speech.spotter import spot_frames
from analyzer.speech.whisper import Whisper

T = TypeVar("T")


class Recognizer:
    def __init__(self, model: str | None = None, workers: int | None = None) -> None:
        self.name = model or DEFAULT_MODEL
        self._workers = workers or os.cpu_count() or 1
        self._whisper = Whisper(model_folder(model), self._workers)

    def hear(self, voice: Samples, hints: Hints) -> Speech:
        duration_s = len(voice) / SAMPLE_RATE_HZ
        if duration_s < 0.1:
            return Speech("")
        frames = self._whisper.encode(voice, max(15, duration_s + 2))
        decoding = self._whisper.decode(frames, (), round(12 + 7 * duration_s))
        text = self._whisper.text(decoding.tokens).strip()
        confidence = math.exp(decoding.mean_log_prob)
        words = tuple(Word(word, confidence) for word in text.split())
        spots = spot_frames(self._whisper, frames)
        return Speech(text, confidence, confidence < 0.4, words=words, spots=spots)

    def hear_all(
        self, items: Iterable[tuple[T, Samples]], hints: Hints
    ) -> Iterator[tuple[T, Speech]]:
        pending: deque[tuple[T, Future[Speech]]] = deque()
        with ThreadPoolExecutor(self._workers) as pool:
            for label, voice in items:
                pending.append((label, pool.submit(self.hear, voice, hints)))
                if len(pending) > 4 * self._workers:
                    label, speech = pending.popleft()
                    yield label, speech.result()
            for label, speech in pending:
                yield label, speech.result()
