"""The facts of one recording, whichever recorder gave them."""

from dataclasses import dataclass, replace
from datetime import datetime

from analyzer.records import Clock, KeyUp, Recording
from analyzer.sources.text import clean_text

_LONGEST_NAME_CHARS = 100


@dataclass(frozen=True, slots=True)
class CallFacts:
    started_at: datetime | None = None
    clock: Clock = "exact"
    channel: str | None = None
    talkgroup: str | None = None
    continuous: bool = True
    keyups: tuple[KeyUp, ...] = ()
    emergency: bool = False
    # The time and talkgroup as written. It tells apart two calls that sound the same, such as
    # two pages, and no option changes it.
    identity: str = ""

    def apply(self, recording: Recording) -> Recording:
        timed = self.started_at is not None
        return replace(
            recording,
            channel=self.channel or self.talkgroup or recording.channel,
            started_at=self.started_at or recording.started_at,
            clock=self.clock if timed else recording.clock,
            continuous=self.continuous and recording.continuous,
            keyups=self.keyups,
            emergency=self.emergency,
        )


def label(value: object) -> str | None:
    """A name from a tag or sidecar as one short line, or None where it names nothing."""
    if not isinstance(value, str):
        return None
    name = " ".join(clean_text(value).split())[:_LONGEST_NAME_CHARS]
    return name if name.strip("-") else None


def sole_keyup(radio_id: str | None, alias: str | None = None) -> tuple[KeyUp, ...]:
    return (KeyUp(0.0, radio_id=radio_id, alias=alias),) if radio_id and radio_id != "0" else ()
