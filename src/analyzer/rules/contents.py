"""A message must give every field of a report, though it may take several transmissions."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.phrases import overlaps
from analyzer.parsing.scan import function_words
from analyzer.protocols.checks import Contents
from analyzer.rules.base import GUESSED_SENDER, UNKNOWN_WORDS, Checker, fires, keys_of

_NEXT_BREATH_S = 20.0
_NO_FIELD = ("on_scene", "takes_command", "address", "number", "copy", "courtesy", "filler")
_FIELD_ASKED_BY = {"where": "location", "happened": "reason", "wrong": "reason", "need": "needs"}
_ASKS_FOR_MORE = ("proceed", "say_again", "clear_the_air", "wait")


@dataclass(slots=True)
class _Draft:
    cue: Cue
    due_at_s: float
    facts: set[str] = field(default_factory=set)
    turns: list[Turn] = field(default_factory=list)
    asked: set[str] = field(default_factory=set)  # fields that the other party has just asked for
    unclaimed: list[int] = field(default_factory=list)  # give a field, but who spoke is unknown
    accepted: bool = False  # the other party has heard it and asked for no more


class ContentsChecker(Checker[Contents]):
    def prepare(self) -> None:
        self._fields = self.bench.pack.reports[self.check.report]
        self._drafts: dict[Hashable, _Draft] = {}

    def triggers(self) -> Iterable[str]:
        return (*self.check.on, *self.check.also, "transmission")

    def hear(self, cue: Cue) -> None:
        check, turn = self.check, cue.turn
        opens = fires(check.on, cue)
        for key in keys_of(cue, check.same) if opens or self._drafts else ():
            draft = self._drafts.get(key)
            if draft is None and opens:
                due_at_s = turn.heard.end_at_s + (self.limit_s if check.also else _NEXT_BREATH_S)
                self._drafts[key] = _Draft(cue, due_at_s)
                self.next_at_s = min(self.next_at_s, due_at_s)
                self._add(key, cue)
            elif draft is None or turn in draft.turns:
                continue
            elif fires(check.also, cue) or (
                cue.kind == "transmission" and _same_voice(draft, turn)
            ):
                self._add(key, cue)
            elif cue.kind == "transmission":
                self._hear_listener(draft, turn)

    def _hear_listener(self, draft: _Draft, turn: Turn) -> None:
        message = turn.message
        givers = (giver for name in self._missing(draft) for giver in self._fields[name])
        if turn.sender_unsure and not message.question and turn.says(*givers):
            draft.unclaimed.append(turn.id)
        draft.accepted = not (message.question or turn.says(*_ASKS_FOR_MORE))
        words = {token.text for token in message.scan.tokens} if message.question else set()
        words = {_FIELD_ASKED_BY.get(word, word) for word in words} - function_words()
        draft.asked = {name for name in self._fields if not words.isdisjoint(name.split())}

    def _add(self, key: Hashable, cue: Cue) -> None:
        draft = self._drafts[key]
        draft.facts |= cue.facts
        said = cue.turn.message
        if said.has_body or said.numbers:  # "What's your air?" "Fifteen hundred."
            draft.facts.update(giver for name in draft.asked for giver in self._fields[name][:1])
        draft.asked = set()
        draft.turns.append(cue.turn)
        draft.accepted = False
        if not self._missing(draft):
            del self._drafts[key]
            message = f"The {self.check.what} gave {', '.join(self._fields)}."
            self.report(draft.cue, "pass", message, [turn.id for turn in draft.turns])

    def _missing(self, draft: _Draft) -> list[str]:
        return [name for name, givers in self._fields.items() if draft.facts.isdisjoint(givers)]

    def advance(self, now_at_s: float) -> None:
        for key in [key for key, draft in self._drafts.items() if draft.due_at_s < now_at_s]:
            self._fail(self._drafts.pop(key), cut_short=False)
        self.next_at_s = min(
            (draft.due_at_s for draft in self._drafts.values()), default=float("inf")
        )

    def finish(self) -> None:
        for draft in self._drafts.values():
            self._fail(draft, cut_short=True)
        self._drafts.clear()

    def _fail(self, draft: _Draft, cut_short: bool) -> None:
        cue, unclear = draft.cue, list[int]()
        doubt = cue.doubt
        if self.check.also and not cut_short:
            doubt, unclear = self.doubt_of_silence(cue, "exchange", cue.turn.at_s, draft.due_at_s)
        elif self.check.also and not draft.accepted:
            doubt = "the recording ends before the report had to be complete"
        if self.check.free_wording and self._spare_words(draft) > len(self._missing(draft)) + 1:
            doubt = UNKNOWN_WORDS
        if draft.unclaimed and self.check.also:
            doubt, unclear = GUESSED_SENDER, [*unclear, *draft.unclaimed]
        if any(turn.shaky for turn in draft.turns):
            doubt = "some of its words were not clearly heard"
        message = f"The {self.check.what} left out: {', '.join(self._missing(draft))}."
        self.report(
            cue, "violation", message, [*(turn.id for turn in draft.turns), *unclear], doubt=doubt
        )

    def _spare_words(self, draft: _Draft) -> int:
        """Words of substance in the report that no field, name or status accounts for."""
        message = draft.turns[0].message
        givers = (giver for each in self._fields.values() for giver in each)
        spans = [span for name in (*givers, *_NO_FIELD) for span in message.spans(name)]
        scan, idle = message.scan, function_words()
        return sum(
            not (scan.taken[at] or token.text in idle or overlaps((at, at + 1), spans))
            for at, token in enumerate(scan.tokens)
        )


def _same_voice(draft: _Draft, turn: Turn) -> bool:
    first = draft.cue.turn
    if turn.exchange is first.exchange and turn.by_caller == first.by_caller:
        return True
    return turn.sender is not None and turn.sender.is_crew and turn.sender.same_as(first.sender)
