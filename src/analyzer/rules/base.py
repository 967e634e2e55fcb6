"""What every kind of check shares: matching cues, weighing doubt and writing findings."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Generic, TypeVar

from analyzer.incidents.channels import pack_channel
from analyzer.incidents.tracker import Tracker
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import COMMAND
from analyzer.protocols.checks import Check, Scope
from analyzer.protocols.schema import Pack, Rule
from analyzer.protocols.terms import Trigger, read_trigger
from analyzer.records import Finding, Timer, Verdict
from analyzer.rules.coverage import Hearing

C = TypeVar("C", bound=Check)
T = TypeVar("T")

GUESSED_SENDER = "who was speaking is a guess"
UNKNOWN_WORDS = "it may have been said in words that the pack does not know"
UNCLEAR_WORDS = "the words were not clearly heard"

_MAX_EVIDENCE = 12
_MAX_REMEMBERED = 500


@dataclass(slots=True)
class Bench:
    """What the checks of one engine work with, and where they leave their results."""

    pack: Pack
    tracker: Tracker
    hearing: Hearing = field(default_factory=Hearing)
    findings: list[Finding] = field(default_factory=list)


class Recent(dict[Hashable, T]):
    """A dict that forgets its oldest entries, for state that nothing else would ever clear."""

    def __setitem__(self, key: Hashable, value: T) -> None:
        super().__setitem__(key, value)
        if len(self) > _MAX_REMEMBERED:
            del self[next(iter(self))]


@lru_cache(maxsize=2048)
def _by_event(triggers: tuple[str, ...]) -> dict[str, list[Trigger]]:
    read = [read_trigger(trigger) for trigger in triggers]
    return {trigger.first: [t for t in read if t.first == trigger.first] for trigger in read}


def fires(triggers: tuple[str, ...], cue: Cue) -> bool:
    return any(trigger.holds(cue.facts) for trigger in _by_event(triggers).get(cue.kind, ()))


def holds(conditions: Iterable[str], facts: set[str]) -> bool:
    return any(read_trigger(condition).holds(facts) for condition in conditions)


def incident_id(cue: Cue) -> int | None:
    incident = next(iter(keys_of(cue, "incident")), None)
    return incident if isinstance(incident, int) else None


def keys_of(cue: Cue, scope: Scope) -> tuple[Hashable, ...]:
    return cue.keys.get(scope, ())


class Checker(Generic[C]):
    """One check of one rule, at work. It is handed cues and the time, and never reads a clock."""

    def __init__(self, bench: Bench, rule_id: str, rule: Rule, index: int, check: C) -> None:
        self.bench, self.rule_id, self.rule, self.check = bench, rule_id, rule, check
        self.limit_s: float = getattr(check, "limit_s", None) or rule.limit_s or 0.0
        self.next_at_s = float("inf")  # `advance` has nothing to do before this
        self.name = f"{rule_id}.{index + 1}" if index else rule_id
        self.prepare()

    def prepare(self) -> None:
        """Set up whatever it has to remember."""

    def triggers(self) -> Iterable[str]:
        """Every trigger that it waits for."""
        raise NotImplementedError

    def hear(self, cue: Cue) -> None:
        raise NotImplementedError

    def advance(self, now_at_s: float) -> None:
        """Settle whatever fell due before now."""

    def finish(self) -> None:
        """The recording is over."""

    def timers(self) -> Iterator[Timer]:
        return iter(())

    def answerable(self, cue: Cue) -> str | None:
        """Whose duty it is."""
        turn = cue.turn
        if self.check.duty_of == "dispatch":
            return self.bench.pack.dispatch
        if self.check.duty_of == "recipient":
            return turn.recipient.name if turn.recipient else None
        if self.check.duty_of == "command":
            return (turn.incident.command if turn.incident else None) or COMMAND.name
        return cue.unit or (turn.sender.name if turn.sender else None)

    def report(
        self,
        cue: Cue,
        verdict: Verdict,
        message: str,
        evidence: Sequence[int] = (),
        *,
        doubt: str | None = None,
        at_s: float | None = None,
        occasion: str = "",
    ) -> None:
        """Write a finding on the cue that opened the matter. Doubt makes a violation a review."""
        turn = cue.turn
        doubt = doubt or (GUESSED_SENDER if turn.basis == "guess" else None)
        if verdict == "violation" and doubt:
            verdict, message = "review", f"{message} Needs review: {doubt}."
        heard = tuple(dict.fromkeys((*cue.evidence, turn.id, *evidence)))
        self.bench.findings.append(
            Finding(
                key=f"{self.name}{occasion}:{cue.unit or ''}:{turn.id}",
                rule=self.rule_id,
                verdict=verdict,
                severity=self.check.severity or self.rule.severity,
                message=message,
                at_s=turn.at_s if at_s is None else at_s,
                transmissions=heard[:_MAX_EVIDENCE],
                unit=self.answerable(cue),
                section=self.rule.section,
                incident=incident_id(cue),
                drill=turn.drill,
            )
        )

    def doubt_of_silence(
        self, cue: Cue, scope: Scope, from_at_s: float, to_at_s: float
    ) -> tuple[str | None, list[int]]:
        """Why something not heard in this time may yet have been said, and where to listen."""
        turn, hearing = cue.turn, self.bench.hearing
        incident = None if scope in ("exchange", "emergency") else turn.incident
        channels = {turn.heard.channel, *(incident.channels if incident else ())}
        unclear = hearing.unclear(channels, from_at_s, to_at_s)
        if suspects := [other.id for other in unclear if self._might_be_it(other, cue)]:
            return "unclear traffic in that time may have been it", suspects[:3]
        if scope in ("unit", "assignment"):
            own = set(keys_of(cue, scope))
            unread = hearing.unread(from_at_s, to_at_s)
            if suspects := [other.id for other in unread if own & set(other.keys.get(scope, ()))]:
                return UNKNOWN_WORDS, suspects[:3]
        if not all(hearing.covers(channel, from_at_s, to_at_s) for channel in channels):
            return "the recording does not cover all of that time", []
        if incident and (missing := self._unrecorded_channel(cue)):
            return f"it may have been said on {missing}, which was not recorded", []
        return cue.doubt, []

    def _might_be_it(self, unclear: Turn, cue: Cue) -> bool:
        """Not if it plainly belongs to another incident, or came from the wrong end."""
        if unclear.garbled or unclear.sender is None or unclear.basis == "guess":
            return True
        if (
            None not in (unclear.incident, cue.turn.incident)
            and unclear.incident is not cue.turn.incident
        ):
            return False
        if self.check.duty_of == "dispatch":
            return unclear.from_dispatch
        return self.check.duty_of != "unit" or not unclear.from_dispatch

    def _unrecorded_channel(self, cue: Cue) -> str | None:
        """A channel to which the incident was sent, away from the one that we have."""
        turn, channels = cue.turn, self.bench.tracker.channels
        here = channels.get(turn.heard.channel)
        if turn.heard.channel is None or not (here and turn.incident and turn.incident.sent_to):
            return None
        if here.name is None and here.has_field_traffic:
            return None  # for all we know, this is that channel
        names = {*channels, *self.bench.hearing.channels}
        recorded = {pack_channel(self.bench.pack, name) for name in names}
        return (
            None if turn.incident.sent_to & recorded else min(turn.incident.sent_to, default=None)
        )
