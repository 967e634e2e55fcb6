"""From one audio or video file to a recording for each of its tracks."""

import hashlib
from dataclasses import dataclass, replace
from datetime import tzinfo

import av

from analyzer.errors import InputError
from analyzer.records import Recording
from analyzer.sources.files import InputFile
from analyzer.sources.headers import wav_tags
from analyzer.sources.media import (
    MAX_DURATION_S,
    VIDEO_SUFFIXES,
    MediaInput,
    open_media,
    too_long,
)
from analyzer.sources.recorders import CallFacts, names, tags, trunk_recorder
from analyzer.sources.tracks import MAX_TRACKS, NamedTrack, find_tracks


@dataclass(frozen=True, slots=True)
class _Header:
    duration_s: float
    rate_hz: int
    tags: dict[str, str]
    wav_tags: dict[str, str]
    tracks: list[NamedTrack]


def read_recordings(
    file: InputFile, sidecar: InputFile | None, zone: tzinfo, pattern: names.NamePattern | None
) -> list[MediaInput]:
    header = _read_header(file)
    warnings: list[str] = []
    facts = _from_sidecar(sidecar, file, zone, warnings) or _from_file(file, header, zone)
    if pattern:
        facts = _with_pattern(facts, pattern.read(file.stem, file.name, zone), file, warnings)
    whole = facts.apply(Recording("", file.name, duration_s=header.duration_s))
    content = file.digest()
    inputs: list[MediaInput] = []
    for named in header.tracks:
        several = len(header.tracks) > 1
        identity = f"{content} {facts.identity} {named.number if several else ''}"
        fingerprint = hashlib.sha256(identity.encode(errors="replace")).hexdigest()
        channel = (named.name or f"Track {named.number}") if several else whole.channel
        recording = replace(whole, fingerprint=fingerprint, channel=channel)
        inputs.append(MediaInput(recording, file, named.track, () if inputs else tuple(warnings)))
    return inputs


def _read_header(file: InputFile) -> _Header:
    with file.open() as stream:
        with open_media(stream, file.name) as container:
            duration_s = max(0, container.duration or 0) / av.time_base
            if duration_s > MAX_DURATION_S:
                raise too_long(file.name)
            tracks = find_tracks(container)
            if not tracks:
                raise InputError(
                    file.name, f"is in an unknown coding, or has over {MAX_TRACKS} tracks"
                )
            audio = container.streams.audio[tracks[0].track.stream]
            written = {
                key.lower(): value for key, value in (audio.metadata | container.metadata).items()
            }
            rate_hz = audio.sample_rate
        return _Header(duration_s, rate_hz, written, wav_tags(stream), tracks)


def _from_sidecar(
    sidecar: InputFile | None, file: InputFile, zone: tzinfo, warnings: list[str]
) -> CallFacts | None:
    try:
        fields = trunk_recorder.read_sidecar(sidecar) if sidecar else None
    except InputError as error:
        warnings.append(f"its sidecar {error.cause}, so radio IDs and key-up times are unknown")
        return None
    if fields is None:
        return None
    facts = trunk_recorder.from_sidecar(fields, zone)
    named = trunk_recorder.from_name(file.stem, zone) or CallFacts()
    return replace(
        facts,
        started_at=facts.started_at or named.started_at,
        talkgroup=facts.talkgroup or named.talkgroup,
        identity=named.identity or facts.identity,  # the same call before its sidecar arrives
    )


def _from_file(file: InputFile, header: _Header, zone: tzinfo) -> CallFacts:
    """The most particular recorder that fits comes first."""
    stem, duration_s = file.stem, header.duration_s
    # Phones and loggers use Airband's kind of name too, but not its narrowband MP3.
    like_airband = file.suffix == ".mp3" and header.rate_hz <= 16_000
    return (
        trunk_recorder.from_name(stem, zone)
        or tags.from_sdrtrunk(stem, header.tags, duration_s, zone)
        or tags.from_uniden(stem, header.wav_tags, duration_s, zone)
        or tags.from_broadcast_wav(header.tags, header.rate_hz, zone)
        or names.from_broadcastify(stem, zone)
        or (like_airband and names.from_airband(stem, duration_s, file.modified_at(zone), zone))
        or names.from_any_name(stem, zone)
        or (file.suffix in VIDEO_SUFFIXES and tags.from_camera(header.tags, zone))
        or CallFacts()
    )


def _with_pattern(
    known: CallFacts, read: CallFacts | None, file: InputFile, warnings: list[str]
) -> CallFacts:
    if read is None:
        warnings.append("its name does not fit the name pattern")
        return known
    timed = read if read.started_at and not any(keyup.time for keyup in known.keyups) else known
    return replace(
        known,
        started_at=timed.started_at,
        clock=timed.clock,
        channel=read.channel or known.channel,
        continuous=read.continuous and known.continuous,
        keyups=known.keyups or read.keyups,
        identity=known.identity or (file.stem if read.started_at else ""),
    )
