"""Sorting what one key-up holds into tones, voice and nothing."""

from dataclasses import replace

import numpy as np
from scipy import ndimage

from analyzer.audio.frames import (
    DIN_DB,
    FRAME_SAMPLES,
    NOISE_FLATNESS,
    Frames,
    Mask,
    broad,
    decibels,
    frames_in,
    widen,
)
from analyzer.audio.mdc import find_mdc
from analyzer.audio.tones import find_tones
from analyzer.records import SAMPLE_RATE_HZ, Burst, Samples

_SHORTEST_WORD = frames_in(0.08)
_SHORTEST_MAYDAY = frames_in(0.7)
_LONGEST_CRASH = frames_in(1.4)  # of a brief carrier and its squelch tail
_EDGE_S = 0.02  # a tone's own start and stop, which would be heard as clicks


def make_burst(samples: Samples, start_s: float, sound: Mask) -> Burst | None:
    """None for a key-up with nothing in it but hiss, clicks and a squelch tail."""
    tones, tone_spans_s = find_tones(samples)
    packets, packet_spans_s = find_mdc(samples)
    removed = np.zeros(len(samples), bool)
    for from_s, to_s in (*tone_spans_s, *packet_spans_s):
        first = max(0, round((from_s - _EDGE_S) * SAMPLE_RATE_HZ))
        removed[first : round((to_s + _EDGE_S) * SAMPLE_RATE_HZ)] = True
    near_tone = widen(removed[FRAME_SAMPLES // 2 :: FRAME_SAMPLES], 2)
    spoken = _holds_voice(Frames.measure(samples), sound & ~near_tone, near_tone)
    if not (spoken or tones or packets):
        return None
    placed = (
        replace(t, start_s=round(start_s + t.start_s, 2), end_s=round(start_s + t.end_s, 2))
        for t in sorted((*tones, *packets), key=lambda tone: tone.start_s)
    )
    voice = np.where(removed, np.float32(0), samples) if spoken else samples[:0]
    end_s = round(start_s + len(samples) / SAMPLE_RATE_HZ, 2)
    return Burst(start_s, end_s, samples.copy(), voice, tuple(placed))


def _holds_voice(frames: Frames, sound: Mask, near_tone: Mask) -> bool:
    """Generous on purpose: the recogniser can reject a saw, but nothing brings back a mayday."""
    if near_tone.any():  # a tone rings on faintly through filters and codecs
        sound = sound & (frames.level_db > frames.level_db[near_tone].max() - 40)
    if not sound.any():
        return False
    noise = frames.flatness > NOISE_FLATNESS
    tail = noise & (frames.level_db > np.median(frames.level_db[sound]) + 8)
    if (sound & ~tail & (frames.level_db > DIN_DB)).sum() >= _SHORTEST_MAYDAY:
        return True
    if sound.sum() < _LONGEST_CRASH:
        sound = sound & (frames.flatness < NOISE_FLATNESS + 0.05)
    sound = sound & ~widen(tail, 1)
    if sound.sum() < _SHORTEST_WORD:
        return False
    # An open carrier never changes. Under a loud tail it is quiet, so a voice would stand out.
    return _variation_db(frames, sound) > (7 if tail.sum() >= 3 else 3)


def _variation_db(frames: Frames, part: Mask) -> float:
    inner = ~widen(~part, 2)
    if inner.sum() < max(frames_in(0.25), part.sum() / 2):
        return float("inf")
    bands_db = decibels(ndimage.convolve1d(broad(frames.bands), np.ones(5), axis=0)[inner])
    low_db, high_db = np.percentile(bands_db, [10, 90], axis=0)
    return float((high_db - low_db).max())
