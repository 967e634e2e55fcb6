"""An attempt as a synthetic recording, with voices drawn from its name."""

import random
import re
from pathlib import Path

from benchmarks.drills.attempts import Attempt
from sample_audio.recorder import record, write_opus

_VOICES = ("joe", "joe-low", "joe-high", "rms", "rms-high", "slt", "slt-hts", "awb")


def record_attempt(attempt: Attempt, folder: Path, channel: str) -> Path:
    speakers = list(dict.fromkeys(who for who, _ in attempt.lines))
    voices = random.Random(f"{attempt.name} {channel}").sample(_VOICES, len(speakers))
    cast = [
        f"# voice {who}: {voice}, {channel}" for who, voice in zip(speakers, voices, strict=True)
    ]
    lines = [f"10:00:00 {who}: {_as_said(words)}" for who, words in attempt.lines]
    path = folder / f"{attempt.name}-{channel}.opus"
    write_opus(record("\n".join([*cast, *lines]), lead_in_s=1.0), path)
    return path


def _as_said(words: str) -> str:
    """Call signs, house numbers and times are said in pairs of digits."""
    words = re.sub(r"(?<=\d)[:-](?=\d)", " ", words)
    words = re.sub(r"\b(\d\d?)(\d\d)\b", r"\1 \2", words)
    return re.sub(r"\b0(\d)\b", r"oh \1", words.replace(" 00", " hundred"))
