"""What every transcript format is read into."""

import re
from dataclasses import dataclass, replace

from analyzer.records import DOUBTFUL_BELOW, Line, Recording
from analyzer.sources.times import Stamp

UNINTELLIGIBLE = "[unintelligible]"

_MAX_LABEL_WORDS = 7
_LABEL = re.compile(r"(?P<label>[^\W_][\w .'\u2019/&#()-]{0,59}?) ?:(?!(?<=\d:)\d\d(?![\w-]))\s*")
_BRACKETED = re.compile(r"[\[<](?P<label>[^\]>]{1,60})[\]>] ?:\s*")
# Words before a colon that are part of the message: taking them for a name would lose them.
_SPOKEN = re.compile(
    r"\b(?:may ?day|urgent|evacuat\w+|abandon|emergency traffic|priority traffic|attention|"
    r"advised?|all (?:units|companies|crews)|from|to|is|are|we|i|at|on|for|have|copy|go ahead)\b"
    r"|^(?:emergency|priority|update|correction|repeat|time|address|location|size.up|warning)$",
    re.IGNORECASE,
)
_NOBODY = re.compile(r"speaker[ _]?\w{0,3}|unknown.*|unidentified.*|n/?a|none|null|\W*", re.I)


@dataclass(frozen=True, slots=True)
class TranscriptInput:
    recording: Recording
    lines: tuple[Line, ...]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """One transmission as the file gives it."""

    line_number: int
    text: str
    stamp: Stamp | None = None
    speaker: str | None = None
    duration_s: float | None = None
    confidence: float = 1.0
    channel: str | None = None
    source: str | None = None  # its sheet, or the recording that an exported line came from
    doubtful_below: float = DOUBTFUL_BELOW


def split_speaker(text: str) -> tuple[str | None, str]:
    """The speaker's label and the words of "Engine 1: on scene"."""
    match = _BRACKETED.match(text) or _LABEL.match(text)
    if not match or _SPOKEN.search(match["label"]):
        return None, text
    if len(match["label"].split()) > _MAX_LABEL_WORDS:
        return None, text
    return known_speaker(match["label"]), text[match.end() :]


def join_fragments(entries: list[Entry]) -> list[Entry]:
    """Subtitles break a sentence wherever a line is full; it is still one transmission."""
    joined: list[Entry] = []
    for entry in entries:
        last = joined[-1] if joined else None
        if last and (duration_s := _joined_s(last, entry)):
            joined[-1] = replace(
                last,
                text=f"{last.text} {entry.text}",
                duration_s=duration_s,
                confidence=min(last.confidence, entry.confidence),
            )
        else:
            joined.append(entry)
    return joined


def _joined_s(last: Entry, entry: Entry) -> float | None:
    """The length of both together, if the second only carries on the first."""
    if not (last.stamp and entry.stamp and last.duration_s and entry.duration_s):
        return None
    after_s = entry.stamp.seconds - last.stamp.seconds
    mid_sentence = (
        last.text[:1].isupper() and last.text[-1] not in ".?!" and entry.text[:1].islower()
    )
    same_voice = entry.speaker in (None, last.speaker)
    if mid_sentence and same_voice and abs(after_s - last.duration_s) < 0.3 and after_s < 60:
        return after_s + entry.duration_s
    return None


def known_speaker(label: str) -> str | None:
    """None for "Speaker 2" and the like, which name no unit."""
    label = " ".join(label.split())
    return None if _NOBODY.fullmatch(label) else label
