"""From the paths that a user names to the recordings and transcripts in them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import TypeAlias

from analyzer.errors import InputError
from analyzer.records import Clock, Recording
from analyzer.sources.files import InputFile, NoAudioError, NotTrafficError
from analyzer.sources.listing import Candidate, list_candidates
from analyzer.sources.media import MEDIA_SUFFIXES, MediaInput
from analyzer.sources.recorders.names import NamePattern
from analyzer.sources.recordings import read_recordings
from analyzer.sources.times import find_zone, parse_start, shift
from analyzer.sources.transcripts import TRANSCRIPT_SUFFIXES, TranscriptInput, read_transcripts

__all__ = ["InputOptions", "MediaInput", "TranscriptInput", "find_inputs"]

Input: TypeAlias = MediaInput | TranscriptInput


@dataclass(frozen=True, slots=True)
class InputOptions:
    start: str | None = None
    timezone: str | None = None
    channel: str | None = None
    name_pattern: str | None = None


def find_inputs(
    paths: Iterable[Path | str],
    options: InputOptions,
    on_skip: Callable[[InputError], None] = lambda _: None,
) -> Iterator[Input | InputError]:
    """Every input under these paths, or why it cannot be read.

    `on_skip` hears of text files in folders that turn out to be no transcript, which is no fault.
    """
    reader = _Reader(options)
    listed = [(Path(path), list(list_candidates(Path(path)))) for path in paths]
    alone = [c.named for _, found in listed for c in found if isinstance(c, Candidate)] == [True]
    seen: set[InputFile] = set()
    for path, candidates in listed:
        empty = True
        for candidate in candidates:
            if isinstance(candidate, InputError):
                empty = False
                yield candidate
            elif candidate.named or _may_be_traffic(candidate.copies[0]):
                first = replace(candidate.copies[0], path=candidate.copies[0].path.absolute())
                try:
                    yield from [] if first in seen else reader.read(candidate, alone)
                    seen.add(first)
                except InputError as error:
                    if isinstance(error, NotTrafficError) and not candidate.named:
                        on_skip(error)
                        continue
                    yield error
                empty = False
        if empty:
            yield InputError(InputFile(path.absolute()).name, "holds no recordings or transcripts")


def _may_be_traffic(file: InputFile) -> bool:
    return file.suffix in MEDIA_SUFFIXES or file.suffix in TRANSCRIPT_SUFFIXES


class _Reader:
    """Reads one file after another, and applies the user's options to what it finds."""

    def __init__(self, options: InputOptions) -> None:
        self._zone = find_zone(options.timezone)
        self._start = parse_start(options.start, self._zone) if options.start else None
        self._pattern = NamePattern(options.name_pattern) if options.name_pattern else None
        self._channel = (options.channel or "").strip()
        self._placed: Recording | None = None  # the last one that took its time from the start
        self._since_loss: set[str | None] | None = None  # the channels with a call since one failed

    def read(self, candidate: Candidate, alone: bool) -> list[Input]:
        try:
            inputs = [self._noting_gap(found) for found in self._read_copies(candidate)]
        except InputError as error:
            if candidate.copies[0].suffix in MEDIA_SUFFIXES or isinstance(error, NoAudioError):
                self._since_loss = set()
            raise
        if self._start:
            inputs = self._place(inputs, self._start, alone)
        return self._name_channels(inputs) if self._channel else inputs

    def _read_copies(self, candidate: Candidate) -> list[Input]:
        file = candidate.copies[0]
        if file.suffix in TRANSCRIPT_SUFFIXES:
            return [*read_transcripts(file, self._zone, self._start, sure=candidate.named)]
        errors = []
        for copy in candidate.copies:
            try:
                return [*read_recordings(copy, candidate.sidecar, self._zone, self._pattern)]
            except InputError as error:
                errors.append(error)
        if file.suffix in MEDIA_SUFFIXES:
            raise errors[0]
        try:
            return [*read_transcripts(file, self._zone, self._start, sure=False)]
        except NotTrafficError:
            if errors[0].cause.startswith("is not audio"):
                raise InputError(file.name, "is not a recording or a transcript") from None
            raise errors[0] from None

    def _noting_gap(self, found: Input) -> Input:
        """Recorders' names sort by time, so a lost call lies before the next one on its channel."""
        recording = found.recording
        if self._since_loss is None or recording.channel in self._since_loss:
            return found
        self._since_loss.add(recording.channel)
        return replace(found, recording=replace(recording, after_gap=True))

    def _place(self, inputs: list[Input], start: datetime, alone: bool) -> list[Input]:
        """The start corrects a lone recording's clock; among several it fills in for a missing one.

        Several with no clock are taken as the parts of one recording, each after the last.
        """
        first, before = inputs[0].recording, self._placed
        if first.started_at and not (alone and first.kind == "audio"):
            return inputs
        warnings = inputs[0].warnings
        if before and before.started_at:
            start = shift(before.started_at, before.duration_s)
            warnings += (
                f"has no time of its own, so it was placed after {before.source}; "
                "if they were recorded together, analyse each with its own --start",
            )
        placed = [
            replace(found, recording=_starting(found.recording, start, guessed=before is not None))
            for found in inputs
        ]
        self._placed = placed[0].recording
        return [replace(placed[0], warnings=warnings), *placed[1:]]

    def _name_channels(self, inputs: list[Input]) -> list[Input]:
        """A file's tracks or channels stay apart: "Dispatch,Tac 2" names them in turn."""
        names = [name.strip() for name in self._channel.split(",")]
        if len({found.recording.channel for found in inputs}) == 1:
            names = [self._channel] * len(inputs)
        elif len(names) != len(inputs):
            names = [f"{self._channel} {found.recording.channel or ''}".strip() for found in inputs]
        return [
            replace(found, recording=replace(found.recording, channel=name))
            for found, name in zip(inputs, names, strict=True)
        ]


def _starting(recording: Recording, start: datetime, guessed: bool) -> Recording:
    moved_s = start.timestamp() - (recording.started_at or start).timestamp()
    keyups = tuple(replace(k, time=k.time and shift(k.time, moved_s)) for k in recording.keyups)
    clock: Clock = "approximate" if guessed else "exact"
    return replace(recording, started_at=start, clock=clock, keyups=keyups)
