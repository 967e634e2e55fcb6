"""Synthetic voices and a simulated radio channel, for samples, benchmarks and training."""

from sample_audio.synthesis.channel import CHANNELS, Channel, through_radio
from sample_audio.synthesis.voices import VOICES, Voice, speak

__all__ = ["CHANNELS", "VOICES", "Channel", "Voice", "speak", "through_radio"]
