"""Telling a logger's file, with a radio channel on each track, from plain stereo."""

import re
from dataclasses import dataclass

import numpy as np
from av import AudioStream
from av.container import InputContainer
from numpy.typing import NDArray

from analyzer.sources.media import Track
from analyzer.sources.pcm import Damage, read_pcm
from analyzer.sources.recorders.facts import label

MAX_TRACKS = 64

_FRAME_S = 0.05
_ENOUGH_FRAMES = 2400  # two minutes of sound
_AUDIBLE = 3e-4
_SAME_SOUND = 0.7  # correlation of loudness; two microphones in one room are well above it


@dataclass(frozen=True, slots=True)
class NamedTrack:
    track: Track
    number: int  # from 1, as the logger counts them
    name: str | None


def find_tracks(container: InputContainer) -> list[NamedTrack]:
    """The separate sounds in a file. With several channels, it takes some listening to tell."""
    streams = [stream for stream in container.streams.audio if _decodable(stream)]
    if not streams:
        return []
    names = dict(re.findall(r"TRK(\d+)=([^\r\n]+)", container.metadata.get("comment", "")))
    # A camera's further streams are the same scene again.
    if len(streams) > 1 and not _is_video(container):
        return [
            NamedTrack(Track(index), index + 1, label(stream.metadata.get("title")))
            for index, stream in enumerate(container.streams.audio)
            if stream in streams
        ]
    index = container.streams.audio.index(streams[0])
    groups = _group_channels(container, index) if streams[0].channels > 1 else []
    return [
        NamedTrack(Track(index, group), group[0] + 1, label(names.get(str(group[0] + 1))))
        for group in groups
    ] or [NamedTrack(Track(index), 1, None)]


def _decodable(stream: AudioStream) -> bool:
    return stream.codec_context is not None and stream.channels <= MAX_TRACKS


def _is_video(container: InputContainer) -> bool:
    return any(stream.average_rate for stream in container.streams.video)  # cover art has no rate


def _group_channels(container: InputContainer, index: int) -> list[tuple[int, ...]]:
    loudness, products, whole = _survey(container, index)
    if not loudness.size:
        return []
    groups: list[list[int]] = []
    for channel in range(len(loudness)):
        if whole and loudness[channel].max() < _AUDIBLE:
            continue
        same = next((g for g in groups if _same_sound(loudness[g[0]], loudness[channel])), None)
        if same is None:
            groups.append([channel])
        elif products[same[0], channel] >= 0:  # one wired backwards would cancel the other
            same.append(channel)
    return [tuple(group) for group in groups]


def _survey(
    container: InputContainer, index: int
) -> tuple[NDArray[np.floating], NDArray[np.floating], bool]:
    """Each channel's loudness over time, their cross products, and whether that is all of it."""
    count = container.streams.audio[index].channels
    parts, products, active = [np.zeros((count, 0))], np.zeros((count, count)), 0
    for rate_hz, channels in read_pcm(container, index, Damage()):
        size = round(_FRAME_S * rate_hz)
        if len(channels) != count or channels.shape[1] < size:
            continue
        frames = channels[:, : channels.shape[1] // size * size].reshape(count, -1, size)
        loudness = frames.std(axis=2)
        sounding = int(_sounding(loudness).any(axis=0).sum())
        if sounding or (len(parts) < 10 and loudness.max() > _AUDIBLE):
            parts.append(loudness)
            products += np.cov(channels)
            active += sounding
        if active > _ENOUGH_FRAMES:
            break
    return np.concatenate(parts, axis=1), products, active <= _ENOUGH_FRAMES


def _sounding(loudness: NDArray[np.floating]) -> NDArray[np.bool_]:
    floor = np.percentile(loudness, 5, axis=-1, keepdims=True)
    return np.asarray(loudness > np.maximum(2 * floor, _AUDIBLE))


def _same_sound(one: NDArray[np.floating], other: NDArray[np.floating]) -> bool:
    either = _sounding(one) | _sounding(other)
    if either.sum() < 3:  # steady throughout
        return True
    if not (one[either].std() and other[either].std()):
        return bool(np.array_equal(one, other))
    if np.abs(one - other).sum() < 0.1 * one.sum():
        return True
    return bool(np.corrcoef(one[either], other[either])[0, 1] > _SAME_SOUND)
