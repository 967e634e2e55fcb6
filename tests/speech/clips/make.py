"""Remakes these synthetic clips: `python -m tests.speech.clips.make`."""

from pathlib import Path

import numpy as np

from analyzer.audio.clips import encode_clip
from sample_audio.synthesis import speak, through_radio

CLIPS = {
    "garbled": ("Mayday, mayday, mayday! Ladder nine, we are cut off.", "noisy"),
    "triple": ("Mayday, mayday, mayday! Ladder nine, we are cut off.", "saw"),
    "once": ("Command, we have a mayday in the basement.", "clean"),
    "made-it": ("We made it, we made it. Maybe on Monday, May eighth.", "clean"),
    "emergency": ("Emergency traffic, the porch is coming down.", "clean"),
    "evacuate": ("All units, evacuate the building.", "clean"),
    "routine": ("Dispatch from Engine fourteen, we are on scene.", "clean"),
}

if __name__ == "__main__":
    for name, (text, channel) in CLIPS.items():
        voice = through_radio(np.pad(speak(text, "awb"), 2400), channel, np.random.default_rng(0))
        Path(__file__).with_name(f"{name}.mp3").write_bytes(encode_clip(voice))
