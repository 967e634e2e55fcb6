"""From inputs to transmissions with their words and audio."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol, TypeVar

import numpy as np

from analyzer.audio.clips import encode_clip
from analyzer.audio.cutter import cut
from analyzer.audio.decode import read_blocks
from analyzer.errors import InputError
from analyzer.pipeline.duplicates import envelope
from analyzer.records import SAMPLE_RATE_HZ, Burst, Hints, Line, Samples, Speech, Tone
from analyzer.sources.inputs import MediaInput
from analyzer.sources.transcripts.entries import UNINTELLIGIBLE
from analyzer.store.traffic import UNHEARD, Take

Tag = TypeVar("Tag")

_NO_VOICE: Samples = np.zeros(0, np.float32)


class Transcriber(Protocol):
    """The local recogniser, or workers on other machines."""

    @property
    def name(self) -> str: ...

    def hear_all(
        self, items: Iterable[tuple[Tag, Samples]], hints: Hints
    ) -> Iterator[tuple[Tag, Speech]]: ...


@dataclass(frozen=True, slots=True)
class Ending:
    """The end of one file's audio, or the error that cut it short."""

    heard_s: float
    resumed: bool  # its start was heard in an earlier run
    error: InputError | None = None


def hear_files(
    files: Iterable[tuple[MediaInput, float]],
    transcriber: Transcriber,
    hints: Hints,
    warn: Callable[[str], None],
) -> Iterator[tuple[MediaInput, Take | Ending]]:
    """Each file's transmissions from the given offset on, and then its ending.

    All files go through the transcriber as one stream, so that short calls keep every core busy.
    """
    pieces = (
        ((media, piece), piece.voice if isinstance(piece, Burst) else _NO_VOICE)
        for media, from_s in files
        for piece in _pieces(media, from_s, warn)
    )
    silent = True
    for (media, piece), speech in transcriber.hear_all(pieces, hints):
        if isinstance(piece, Ending):
            if silent and media.recording.emergency and not piece.resumed:
                # The button was pressed and nothing was said, which is no less an emergency.
                yield media, Take(0.0, piece.heard_s, Speech(""))
            yield media, piece
            silent = True
        elif worth_keeping(piece.tones, speech):
            silent = False
            yield media, take_of_burst(piece, speech)


def worth_keeping(tones: Iterable[Tone], speech: Speech) -> bool:
    """False for noise: nobody spoke, and no tone was sent."""
    signalled = any(tone.kind != "beep" for tone in tones)
    return bool(speech.text or speech.unintelligible or speech.spots or signalled)


def take_of_burst(burst: Burst, speech: Speech) -> Take:
    return Take(
        burst.start_s,
        burst.end_s,
        speech,
        tones=burst.tones,
        clip=encode_clip(burst.samples),
        envelope=envelope(burst.samples),
    )


def take_of_line(line: Line) -> Take:
    speech = Speech(line.text, line.confidence, line.doubtful)
    if line.text == UNINTELLIGIBLE:
        speech = UNHEARD
    return Take(line.start_s, line.end_s, speech, speaker=line.speaker)


def _pieces(
    media: MediaInput, from_s: float, warn: Callable[[str], None]
) -> Iterator[Burst | Ending]:
    heard_s = 0.0

    def counted_blocks() -> Iterator[Samples]:
        nonlocal heard_s
        for block in read_blocks(media, lambda cause: warn(f"{media.recording.source}: {cause}")):
            heard_s += len(block) / SAMPLE_RATE_HZ
            yield block

    try:
        for burst in cut(counted_blocks(), media.recording.keyups):
            if burst.end_s > from_s:
                yield burst
    except InputError as error:
        yield Ending(heard_s, from_s > 0, error)
    else:
        yield Ending(heard_s, from_s > 0)
