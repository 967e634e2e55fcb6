"""Senders that are known without the words: a transcript's label, or a radio's ID."""

from analyzer.incidents.turns import Turn
from analyzer.parsing.parser import Parser
from analyzer.parsing.parties import Party

_MAX_LEARNT = 5000
_LEARNT_LASTS_S = 12 * 3600.0  # portables change hands with the shift


class Radios:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._learnt: dict[str, tuple[Party, float]] = {}

    def name_of_label(self, label: str) -> str:
        party = self._parser.party(label)
        return label.strip() if party.kind == "dispatch" else party.name

    def identify(self, turn: Turn) -> None:
        heard, mark = turn.heard, _mark(turn)
        if mark is None and not heard.radio_alias:
            return
        name = heard.speaker or self._parser.pack.radio_ids.get(mark or "") or heard.radio_alias
        party = self._parser.party(name) if name else None
        if (party is None or party.kind == "other") and mark in self._learnt:
            learnt, at_s = self._learnt[mark]
            fresh = turn.at_s - at_s <= _LEARNT_LASTS_S
            if fresh and not _names_another(turn, learnt):
                party = learnt
        if party is not None:
            turn.sender, turn.basis = party, "label" if heard.speaker else "radio_id"

    def learn(self, turn: Turn) -> None:
        """A radio that has plainly named itself is known the next time that it does not."""
        mark, sender = _mark(turn), turn.sender
        if mark is None or sender is None or sender.kind == "other" or turn.doubtful:
            return
        plainly = turn.message.call or turn.message.speaker or "is_page" in turn.facts
        if (turn.basis == "words" and plainly) or (turn.basis == "turn" and turn.gave("go_ahead")):
            self._learnt.pop(mark, None)
            self._learnt[mark] = (sender, turn.at_s)
            if len(self._learnt) > _MAX_LEARNT:
                del self._learnt[next(iter(self._learnt))]


def _mark(turn: Turn) -> str | None:
    heard = turn.heard
    in_tones = (tone.radio_id for tone in heard.tones if tone.radio_id)
    return heard.speaker or heard.radio_id or next(in_tones, None)


def _names_another(turn: Turn, learnt: Party) -> bool:
    """A console, or a label such as "Field unit", may serve several speakers."""
    call, lead = turn.message.call, turn.message.lead
    if call is None:
        return learnt.is_crew and lead is not None and lead.is_crew and not learnt.same_as(lead)
    is_first = call.link != "from" and learnt.same_as(call.first)
    return not (is_first or (call.link != "to" and learnt.same_as(call.second)))
