"""A transmission in its conversation, and the cues that it gives the rules."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from analyzer.parsing.message import Message
from analyzer.parsing.parties import Party
from analyzer.parsing.scan import function_words
from analyzer.protocols.checks import Scope
from analyzer.records import Heard, SenderBasis

if TYPE_CHECKING:
    from analyzer.incidents.board import OpenIncident

SURE_WORD = 0.5
"""A word that is less likely than this to be right cannot carry a violation."""

Keys = dict[Scope, tuple[Hashable, ...]]


@dataclass(slots=True, eq=False)
class Cue:
    """One event, as the rules see it. The events and facts are listed in protocols/terms.py."""

    kind: str
    turn: Turn
    facts: set[str] = field(default_factory=set)  # its own at first; the turn's are then added
    unit: str | None = None  # whom it is about
    keys: Keys = field(default_factory=dict)  # which exchange, unit, incident... it belongs to
    doubt: str | None = None  # why it may not have happened as we think
    note: str = ""
    evidence: tuple[int, ...] = ()  # earlier transmissions that it answers


@dataclass(slots=True, eq=False)
class Exchange:
    """A call and what follows between two parties."""

    id: int
    at_s: float
    caller: Party | None
    called: Party | None
    called_up: bool = False  # False where the called party is only implied
    guessed: set[bool] = field(default_factory=set)  # the sides whose party is only a guess
    answered: bool = False
    messages: int = 0
    last: Turn | None = None
    unanswered: Turn | None = None  # a message that has had no reply
    misread: Turn | None = None  # a message that was read back wrongly
    caller_named: bool = False
    incident: OpenIncident | None = None

    def party(self, caller: bool) -> Party | None:
        return self.caller if caller else self.called

    def name(self, caller: bool, party: Party) -> None:
        self.caller, self.called = (party, self.called) if caller else (self.caller, party)

    @property
    def latest(self) -> Turn:
        assert self.last is not None, "an exchange is recorded with its first turn"
        return self.last

    @property
    def end_at_s(self) -> float:
        return self.latest.heard.end_at_s

    @property
    def due(self) -> bool:
        """Whether it is the caller's turn."""
        return not self.latest.by_caller

    @property
    def awaits_answer(self) -> bool:
        return self.called_up and not self.answered

    @property
    def awaits_message(self) -> bool:
        return self.answered and self.due and (not self.messages or self.latest.says("proceed"))

    @property
    def is_unfinished(self) -> bool:
        owed = self.unanswered or self.misread or self.latest.message.question
        return bool(owed) or not self.messages

    @property
    def to_all(self) -> bool:
        return self.called is not None and self.called.kind == "everyone"

    @property
    def field_side(self) -> bool | None:
        """The side that is nearer the fire, and says "we"; None where they are alike."""
        distance = {"command": 1, "dispatch": 2}
        caller = distance.get(self.caller.kind, 0) if self.caller else 0
        called = distance.get(self.called.kind, 0) if self.called else 1
        return None if caller == called or self.to_all else caller < called


@dataclass(slots=True, eq=False)
class Turn:
    heard: Heard
    message: Message
    sender: Party | None = None
    basis: SenderBasis | None = None
    recipient: Party | None = None
    exchange: Exchange | None = None
    by_caller: bool = True
    incident: OpenIncident | None = None
    drill: bool = False
    facts: set[str] = field(default_factory=set)
    keys: Keys = field(default_factory=dict)
    cues: list[Cue] = field(default_factory=list)

    def cue(self, kind: str, *facts: str, unit: str | None = None, doubt: str | None = None) -> Cue:
        cue = Cue(kind, self, set(facts), unit, doubt=doubt)
        self.cues.append(cue)
        return cue

    def says(self, *phrases: str) -> bool:
        return not self.message.facts.isdisjoint(phrases)

    def gave(self, kind: str) -> bool:
        return any(cue.kind == kind for cue in self.cues)

    @property
    def id(self) -> int:
        return self.heard.id

    @property
    def at_s(self) -> float:
        return self.heard.at_s

    @property
    def from_dispatch(self) -> bool:
        return self.sender is not None and self.sender.kind == "dispatch"

    @property
    def by_control(self) -> bool:
        return self.from_dispatch or "from_command" in self.facts

    @property
    def sender_unsure(self) -> bool:
        return self.sender is None or self.basis == "guess"

    @property
    def has_words(self) -> bool:
        return bool(self.message.scan.tokens)

    @property
    def recognised(self) -> bool:
        """Whether the words came from a recogniser, not from a person's typing."""
        return bool(self.heard.speech.words)

    @property
    def garbled(self) -> bool:
        """Someone spoke, and nothing can be made of it."""
        if self.heard.speech.unintelligible:
            return True
        return self.says("garbled") and not (self.message.has_body or self.message.parties)

    @property
    def doubtful(self) -> bool:
        return self.heard.speech.doubtful or self.garbled or self.says("garbled")

    @property
    def shaky(self) -> bool:
        """Whether something may have been said that is not in the text."""
        if self.doubtful or not self.recognised:
            return self.doubtful
        unsure = (token.text for token in self.message.scan.tokens if token.confidence < SURE_WORD)
        return self.says("word") or not function_words().issuperset(unsure)
