"""The stored form of a transmission's audio: small, and playable in every browser."""

import io

import av
import numpy as np

from analyzer.records import SAMPLE_RATE_HZ, Samples

CLIP_TYPE = "audio/mpeg"

_BITS_PER_S = 32_000
_QUICK = {"compression_level": "7"}  # half the work of the default
_SHORTEST_SAMPLES = SAMPLE_RATE_HZ // 5  # players refuse an MP3 of one or two frames


def encode_clip(samples: Samples) -> bytes:
    padded = np.pad(samples, (0, max(0, _SHORTEST_SAMPLES - len(samples))))
    pcm = (np.clip(padded, -1, 1) * 32767).astype(np.int16)
    frame = av.AudioFrame.from_ndarray(pcm[np.newaxis], format="s16p", layout="mono")
    frame.sample_rate = SAMPLE_RATE_HZ
    clip = io.BytesIO()
    with av.open(clip, "w", format="mp3") as container:
        stream = container.add_stream(
            "mp3", SAMPLE_RATE_HZ, _QUICK, layout="mono", bit_rate=_BITS_PER_S
        )
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return clip.getvalue()
