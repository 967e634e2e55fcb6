"""From the paths that a user names to the recordings and transcripts in them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.errors import InputError
from analyzer.records import Recording
from analyzer.sources.files import InputFile, NotTrafficError
from analyzer.sources.media import MEDIA_SUFFIXES, MediaInput, open_media
from analyzer.sources.times import find_zone, parse_start
from analyzer.sources.transcripts import TRANSCRIPT_SUFFIXES, TranscriptInput, read_transcripts

__all__ = ["InputOptions", "MediaInput", "TranscriptInput", "find_inputs"]


@dataclass(frozen=True, slots=True)
class InputOptions:
    start: str | None = None
    timezone: str | None = None
    channel: str | None = None
    name_pattern: str | None = None


def find_inputs(
    paths: Iterable[Path | str], options: InputOptions
) -> Iterator[MediaInput | TranscriptInput | InputError]:
    zone = find_zone(options.timezone)
    start = parse_start(options.start, zone) if options.start else None
    for path in map(Path, paths):
        known = MEDIA_SUFFIXES | TRANSCRIPT_SUFFIXES
        inside = sorted(p for p in path.rglob("*") if p.suffix.lower() in known)
        for file in map(InputFile, inside if path.is_dir() else [path]):
            try:
                if file.suffix in TRANSCRIPT_SUFFIXES:
                    for found in read_transcripts(file, zone, start):
                        recording = replace(found.recording, channel=options.channel)
                        yield replace(found, recording=recording)
                    continue
                with file.open() as stream, open_media(stream, file.name) as container:
                    duration_s = (container.duration or 0) / 1e6
                recording = Recording(
                    file.digest(),
                    file.name,
                    channel=options.channel,
                    started_at=start,
                    clock="exact" if start else "unknown",
                    duration_s=duration_s,
                )
                yield MediaInput(recording, file)
            except InputError as error:
                if not (path.is_dir() and isinstance(error, NotTrafficError)):
                    yield error
