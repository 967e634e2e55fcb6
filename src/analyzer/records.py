"""The records that the stages hand to each other.

Two kinds of time appear here. `start_s` and `end_s` are offsets into a recording. Names that end in
`at_s` are positions on a timeline: Unix seconds where the clock is known, else seconds from the
start of the one recording that makes up that timeline.

These records are also stored as JSON, so a new field needs a default and an old one keeps its name.
"""

from __future__ import annotations

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING, Literal, TypeAlias

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

SAMPLE_RATE_HZ = 16_000
DOUBTFUL_BELOW = 0.8  # the mean chance that a word is right

Samples: TypeAlias = "NDArray[np.float32]"
"""Mono audio at SAMPLE_RATE_HZ, between -1 and 1."""

Clock = Literal["exact", "approximate", "time_of_day", "unknown"]
ToneKind = Literal[
    "two_tone", "long", "warble", "pulsed", "dtmf", "beep", "mdc_id", "mdc_emergency"
]
Phrase = Literal["mayday", "emergency_traffic", "evacuation"]
Priority = Literal["mayday", "possible_mayday", "emergency", "priority", "routine"]
MarkKind = Literal["unit", "code", "address", "alarm"]
SenderBasis = Literal["label", "radio_id", "words", "turn", "guess"]
Verdict = Literal["pass", "violation", "review"]
Severity = Literal["critical", "major", "minor", "advisory"]
Status = Literal[
    "acknowledged",
    "en_route",
    "staged",
    "on_scene",
    "transporting",
    "at_hospital",
    "returning",
    "in_quarters",
    "available",
    "out_of_service",
    "cancelled",
]
AlertKind = Literal[
    "mayday",
    "possible_mayday",
    "distress",
    "emergency_traffic",
    "evacuation",
    "emergency_button",
    "unanswered",
    "feed_down",
]
Measure = Literal[
    "page_to_ack", "turnout", "travel", "first_arrival", "benchmark", "mayday_to_answer"
]


# What came in


@dataclass(frozen=True, slots=True)
class KeyUp:
    """A recorder's note that a radio keyed up at this offset."""

    start_s: float
    time: datetime | None = None
    radio_id: str | None = None
    alias: str | None = None
    emergency: bool = False


@dataclass(frozen=True, slots=True)
class Recording:
    """One channel of one input, and what is known of it before anyone listens."""

    fingerprint: str  # of the content and track, so that a renamed copy is the same recording
    source: str
    kind: Literal["audio", "transcript"] = "audio"
    channel: str | None = None
    started_at: datetime | None = None  # with a zone; None exactly when the clock is unknown
    clock: Clock = "unknown"  # "time_of_day": the hours are right and the date is assumed
    duration_s: float = 0.0
    continuous: bool = True  # False for a per-call file, which proves nothing about silence
    keyups: tuple[KeyUp, ...] = ()
    emergency: bool = False
    after_gap: bool = False  # a call before it may have been lost, so the silence proves nothing

    def keyup_at(self, offset_s: float) -> KeyUp | None:
        return next((k for k in reversed(self.keyups) if k.start_s <= offset_s), None)

    def time_at(self, offset_s: float) -> datetime | None:
        """Clock time of an offset, restoring the pauses that the recorder cut out."""
        keyup = self.keyup_at(offset_s)
        origin, origin_s = self.started_at, 0.0
        if keyup and keyup.time:
            origin, origin_s = keyup.time, keyup.start_s
        if origin is None:
            return None
        # Add in UTC: wall-clock arithmetic is an hour out across a clock change.
        moment = origin.astimezone(UTC) + timedelta(seconds=offset_s - origin_s)
        return moment.astimezone(origin.tzinfo)


@dataclass(frozen=True, slots=True)
class Line:
    """One transmission of a text transcript."""

    start_s: float
    end_s: float
    text: str
    speaker: str | None = None
    confidence: float = 1.0
    doubtful: bool = False


@dataclass(frozen=True, slots=True)
class Tone:
    kind: ToneKind
    start_s: float
    end_s: float
    frequencies_hz: tuple[float, ...] = ()
    radio_id: str | None = None  # carried by an MDC-1200 burst


@dataclass(frozen=True, slots=True)
class Burst:
    """The audio of one key-up."""

    start_s: float
    end_s: float
    samples: Samples  # as received: what a reviewer hears
    voice: Samples  # what the recogniser hears: tones removed; empty where nobody spoke
    tones: tuple[Tone, ...] = ()


# What was heard


@dataclass(frozen=True, slots=True)
class Hints:
    """Local names that help the recogniser, taken from a pack."""

    names: tuple[str, ...] = ()  # the dispatch centre, communities, departments
    unit_types: tuple[str, ...] = ()
    roster: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    confidence: float  # the measured chance that the word is right


@dataclass(frozen=True, slots=True)
class Spot:
    """An alarm phrase found in the sound, whatever the transcript says."""

    phrase: Phrase
    score: float
    certain: bool  # False is the "possible" tier
    start_s: float = 0.0  # within the transmission
    repeated: bool = False  # said twice running, as a call for help is


@dataclass(frozen=True, slots=True)
class Speech:
    """The words of one transmission. Typed text is `Speech(text)`: certain, with no `words`."""

    text: str
    confidence: float = 1.0
    doubtful: bool = False  # too unsure for a violation to rest on
    unintelligible: bool = False  # someone spoke, but no words could be made out
    raw_text: str | None = None  # the recogniser's own text, where `text` is a repair of it
    words: tuple[Word, ...] = ()  # one for each item of text.split()
    spots: tuple[Spot, ...] = ()


@dataclass(frozen=True, slots=True)
class Heard:
    """One transmission placed on its timeline: the input of the parser and the rules."""

    id: int
    at_s: float
    speech: Speech
    source: str = ""
    channel: str | None = None
    start_s: float = 0.0
    end_s: float = 0.0
    time: datetime | None = None
    clock: Clock = "unknown"
    speaker: str | None = None  # the true sender: a transcript's label or a reviewer's correction
    radio_id: str | None = None
    radio_alias: str | None = None  # the recorder's name for that radio
    tones: tuple[Tone, ...] = ()
    emergency_button: bool = False

    @property
    def end_at_s(self) -> float:
        return self.at_s + self.end_s - self.start_s


@dataclass(frozen=True, slots=True)
class Coverage:
    """A stretch in which all of a channel's traffic was recorded, so silence is real silence."""

    channel: str | None
    from_at_s: float
    to_at_s: float


# What it meant


@dataclass(frozen=True, slots=True)
class Code:
    code: str
    meaning: str | None


@dataclass(frozen=True, slots=True)
class Mark:
    """Characters of a transmission's text that a reader should see picked out."""

    kind: MarkKind
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Reading:
    """What the parser and the turns around it made of one transmission."""

    transmission: int
    sender: str | None = None
    sender_basis: SenderBasis | None = None
    recipient: str | None = None
    units: tuple[str, ...] = ()
    codes: tuple[Code, ...] = ()
    status: Status | None = None
    priority: Priority = "routine"
    marks: tuple[Mark, ...] = ()
    incident: int | None = None
    drill: bool = False


@dataclass(frozen=True, slots=True)
class Finding:
    key: str  # rule, unit and opening transmission: the same after any re-analysis
    rule: str
    verdict: Verdict
    severity: Severity
    message: str
    at_s: float
    transmissions: tuple[int, ...]  # empty only where the point is that nothing was said
    unit: str | None = None
    section: str | None = None
    incident: int | None = None
    drill: bool = False


@dataclass(frozen=True, slots=True)
class Alert:
    key: str  # see alert_key
    kind: AlertKind
    reason: str
    at_s: float
    transmission: int | None = None
    unit: str | None = None
    location: str | None = None
    drill: bool = False
    incident: int | None = None


def alert_key(kind: AlertKind, transmission: int) -> str:
    """One event keeps one key while it moves from distress or possible to a confirmed mayday."""
    family = "mayday" if kind in ("possible_mayday", "distress") else kind
    return f"{family}:{transmission}"


@dataclass(frozen=True, slots=True)
class Event:
    """A step of an incident. `name` is the status, benchmark, commander or alarm level."""

    kind: Literal["paged", "status", "command", "benchmark", "par", "alarm"]
    name: str
    at_s: float
    transmission: int
    unit: str | None = None


@dataclass(frozen=True, slots=True)
class Timing:
    measure: Measure
    from_at_s: float
    seconds: float
    unit: str | None = None
    name: str | None = None  # which benchmark
    limit_s: float | None = None


@dataclass(frozen=True, slots=True)
class Emergency:
    """A mayday or emergency traffic, from its declaration to its end."""

    kind: Literal["mayday", "emergency_traffic"]
    transmission: int
    at_s: float
    unit: str | None = None
    answered_at_s: float | None = None
    ended_at_s: float | None = None
    fields_given: tuple[str, ...] = ()  # of the pack's mayday report: LUNAR, UCAN-L
    fields_missing: tuple[str, ...] = ()
    talked_over: tuple[int, ...] = ()  # transmissions
    drill: bool = False


@dataclass(frozen=True, slots=True)
class Incident:
    id: int  # its first transmission's
    at_s: float
    last_at_s: float
    location: str | None = None
    nature: str | None = None
    units: tuple[str, ...] = ()
    command: str | None = None
    events: tuple[Event, ...] = ()
    timings: tuple[Timing, ...] = ()
    emergencies: tuple[Emergency, ...] = ()
    drill: bool = False


@dataclass(frozen=True, slots=True)
class Timer:
    """Something that is owed and not yet heard, for the live page."""

    rule: str
    label: str
    from_at_s: float
    due_at_s: float
    unit: str | None = None
    incident: int | None = None


@dataclass(frozen=True, slots=True)
class Judgement:
    """What the engine concluded. A later record replaces an earlier one with its key or id."""

    readings: tuple[Reading, ...] = ()
    findings: tuple[Finding, ...] = ()
    alerts: tuple[Alert, ...] = ()
    incidents: tuple[Incident, ...] = ()
