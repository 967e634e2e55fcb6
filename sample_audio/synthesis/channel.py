"""What the scene, the microphone and the radio do to a voice."""

import subprocess
from dataclasses import dataclass
from typing import Literal

import av
import numpy as np
import soxr
from numpy.random import Generator
from scipy import signal

from analyzer.records import SAMPLE_RATE_HZ, Samples
from sample_audio.synthesis.noises import NOISES, Wave

_CODEC_RATE_HZ = 8000
_BAND = signal.butter(4, (300, 3000), "bandpass", fs=SAMPLE_RATE_HZ, output="sos")
_MASK = signal.butter(2, 1100, fs=SAMPLE_RATE_HZ, output="sos")


@dataclass(frozen=True, slots=True)
class Channel:
    noise: str = "hiss"  # a key of NOISES
    snr_db: float = 22.0  # within the radio's band
    shouted: bool = False
    masked: bool = False
    overdrive: float = 1.0  # the peak as a multiple of the clipping level
    dropouts_per_s: float = 0.0
    late_key_s: float = 0.0  # speech lost because it began before the radio keyed up
    codec: Literal["codec2", "g723"] | None = None  # codec2 needs Debian's codec2 programs


CHANNELS = {
    "clean": Channel(),
    "noisy": Channel(snr_db=6, overdrive=3),
    "digital": Channel(snr_db=25, codec="codec2"),
    "cellular": Channel("engine", 15, codec="g723"),
    "engine": Channel("engine", 8),
    "saw": Channel("saw", 8, shouted=True, overdrive=3),
    "mask": Channel(snr_db=18, masked=True),
    "pass-alarm": Channel("pass_alarm", 5, shouted=True, overdrive=2),
    "low-air": Channel("low_air", 10, masked=True),
    "fringe": Channel(snr_db=12, dropouts_per_s=0.7, late_key_s=0.12),
}


def through_radio(samples: Samples, channel: str | Channel, rng: Generator) -> Samples:
    """The speech as a receiver gives it: 300-3000 Hz, and shorter only by `late_key_s`."""
    channel = CHANNELS[channel] if isinstance(channel, str) else channel
    wave = samples[round(channel.late_key_s * SAMPLE_RATE_HZ) :].astype(np.float64)
    if channel.shouted:
        wave = _shout(wave)
    if channel.masked:
        wave = _muffle(wave, rng)
    noise = _in_band(NOISES[channel.noise](len(wave), rng))
    wave = _in_band(wave) + noise * 10 ** (-channel.snr_db / 20)
    wave = _in_band(np.clip(_to_peak(wave, channel.overdrive), -1, 1))
    if channel.codec:
        wave = _through_codec(_to_peak(wave, 0.7), channel.codec)
    for _ in range(rng.poisson(channel.dropouts_per_s * len(wave) / SAMPLE_RATE_HZ)):
        start = rng.integers(len(wave))
        wave[start : start + round(rng.uniform(0.03, 0.1) * SAMPLE_RATE_HZ)] = 0
    return _to_peak(wave, 0.6).astype(np.float32)


def _in_band(wave: Wave) -> Wave:
    """Band-limited, at unit power."""
    wave = signal.sosfilt(_BAND, wave)
    return np.asarray(wave / (wave.std() + 1e-9))


def _to_peak(wave: Wave, peak: float) -> Wave:
    return np.asarray(wave * peak / (np.abs(wave).max() + 1e-9))


def _shout(wave: Wave) -> Wave:
    """A shout has a flatter spectrum than speech, and overloads the microphone."""
    return np.tanh(_to_peak(signal.lfilter([1, -0.85], [1], wave), 3))


def _muffle(wave: Wave, rng: Generator) -> Wave:
    """A facepiece takes the highs and rings like the small cavity that it is."""
    echo = np.zeros(round(rng.uniform(0.001, 0.003) * SAMPLE_RATE_HZ))
    echo[0], echo[-1] = 1, -0.5
    return np.asarray(signal.sosfilt(_MASK, signal.lfilter([1], echo, wave)))


def _through_codec(wave: Wave, codec: str) -> Wave:
    narrow = soxr.resample(np.pad(wave, (0, 1280)), SAMPLE_RATE_HZ, _CODEC_RATE_HZ)
    pcm = (narrow * 32767).astype(np.int16)
    coded = _codec2(pcm.tobytes()) if codec == "codec2" else _g723(pcm.tobytes())
    return np.asarray(soxr.resample(coded, _CODEC_RATE_HZ, SAMPLE_RATE_HZ)[: len(wave)])


def _codec2(pcm: bytes) -> Wave:
    """At 3,200 bit/s, a stand-in for the vocoders of P25 and DMR."""
    for program in ("c2enc", "c2dec"):
        command = [program, "3200", "-", "-"]
        pcm = subprocess.run(command, input=pcm, check=True, capture_output=True).stdout
    return np.frombuffer(pcm, np.int16) / 32768


def _g723(pcm: bytes) -> Wave:
    encoder = av.CodecContext.create("g723_1", "w")
    decoder = av.CodecContext.create("g723_1", "r")
    assert isinstance(encoder, av.AudioCodecContext) and isinstance(decoder, av.AudioCodecContext)
    for codec in (encoder, decoder):
        codec.sample_rate, codec.layout, codec.format = _CODEC_RATE_HZ, "mono", "s16"
    encoder.bit_rate = 6300
    frame = av.AudioFrame.from_ndarray(np.frombuffer(pcm, np.int16)[None], "s16", "mono")
    frame.sample_rate = _CODEC_RATE_HZ
    packets = [*encoder.encode(frame), *encoder.encode(None)]
    frames = [frame.to_ndarray()[0] for packet in packets for frame in decoder.decode(packet)]
    return np.asarray(np.concatenate(frames) / 32768)
