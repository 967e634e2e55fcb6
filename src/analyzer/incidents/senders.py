"""Works out who is speaking, and in which exchange, from the words and from whose turn it is."""

from dataclasses import dataclass

from analyzer.incidents import voice
from analyzer.incidents.board import Board
from analyzer.incidents.turns import Exchange, Turn
from analyzer.parsing.callups import CallUp
from analyzer.parsing.parties import COMMAND, Party
from analyzer.parsing.readback import shares_meaning
from analyzer.records import SenderBasis

TURN_S = 30.0
"""A transmission that comes later than this after the last is not taken for the next turn."""

LONGEST_WAIT_S = 120.0
_AFTERTHOUGHT_S = 10.0
_SURE_NAME = 0.7
_TOWN_WORDS = 2
_REPLIES = ("copy", "proceed", "wait", "say_again", "mayday_answer", "clear_the_air", "denial")


@dataclass(frozen=True, slots=True)
class Seat:
    """A place in an exchange, and how we know that the speaker has it."""

    exchange: Exchange
    caller: bool
    basis: SenderBasis


class Seating:
    """Finds one transmission its seat among a channel's recent exchanges, or in a new one."""

    def __init__(
        self, board: Board, recent: list[Exchange], turn: Turn, known: Party | None
    ) -> None:
        self.board, self.turn, self.message = board, turn, turn.message
        self.known = known  # from a label or a radio ID
        self.recent = list(filter(self._is_alive, reversed(recent)))

    def choose(self) -> Seat:
        if (call := self.message.call) and not self._only_quotes(call):
            return self._of_call(call)
        if (
            self.recent
            and not self.message.has_body
            and voice.is_the_time(self.turn, self.message.lead)
        ):
            return Seat(self.recent[0], self.recent[0].due, "turn")
        addressee = voice.addressee(self.turn)
        if speaker := self.known or self.message.speaker:
            return self._of_speaker(speaker, self._addressed_by(speaker, addressee))
        if voice.calls_for_help(self.turn):
            return self._of_call_for_help()
        return self._by_turn(addressee) or self._fresh(addressee)

    def _is_alive(self, exchange: Exchange) -> bool:
        """A call that is still waiting may be answered late, above all by someone we know."""
        waiting_s = LONGEST_WAIT_S if self.known else LONGEST_WAIT_S / 2
        return self.turn.at_s - exchange.end_at_s <= (
            waiting_s if exchange.awaits_answer else TURN_S
        )

    def _new(self, caller: Party | None, called: Party | None, basis: SenderBasis) -> Seat:
        exchange = Exchange(self.turn.id, self.turn.at_s, caller, called)
        exchange.guessed.update([True] * (basis == "guess"))
        return Seat(exchange, True, basis)

    def _answering(self, caller: Party | None, called: Party, basis: SenderBasis) -> Seat:
        """An answer to a call that we did not hear."""
        exchange = Exchange(self.turn.id, self.turn.at_s, caller, called)
        exchange.guessed.update([False] * (basis == "guess"))
        return Seat(exchange, False, basis)

    @property
    def _only_proceeds(self) -> bool:
        return self.turn.says("proceed") and not self.message.has_body

    def _echoes(self, exchange: Exchange) -> bool:
        sent = exchange.unanswered
        return sent is not None and shares_meaning(sent.message, self.message)

    def _side(self, exchange: Exchange, party: Party | None) -> bool | None:
        """True for the caller, False for the called, None for a third party."""
        sides = (True, False)
        fitting = (side for side in sides if self.board.could_be(party, exchange.party(side)))
        misheard = (side for side in sides if self._misheard(party, exchange, side))
        return next(fitting, next(misheard, None))

    def _misheard(self, heard: Party | None, exchange: Exchange, side: bool) -> bool:
        """A recogniser gets part of a name wrong more often than another unit cuts in."""
        meant = exchange.party(side)
        if not (heard and meant and heard.is_crew and meant.is_crew and exchange.is_unfinished):
            return False
        if not (self.turn.recognised or heard.guessed):
            return False
        if heard.type == meant.type and (heard.number == meant.number or meant.number is None):
            return True
        unsure = self.message.confidence(heard.span) < _SURE_NAME or exchange.latest.shaky
        same_kind = (heard.community, heard.type) == (meant.community, meant.type)
        return unsure and (same_kind or heard.number == meant.number)

    # The transmission names both parties

    def _only_quotes(self, call: CallUp) -> bool:
        """Command or Dispatch is known to be speaking, and is neither of the two."""
        by_control = self.known is not None and self.known.is_control
        return by_control and call.first.is_crew and call.second.is_crew and self.message.has_body

    def _of_call(self, call: CallUp) -> Seat:
        first_calls, sure = voice.first_is_caller(self.turn, call, self.known, self.board)
        caller, called = (call.first, call.second) if first_calls else (call.second, call.first)
        for exchange in self.recent:
            own, other = self._side(exchange, caller), self._side(exchange, called)
            if own is None and other and not exchange.called_up and _open_to(exchange, caller):
                own = False
            if own is None or other is None or own == other:
                continue
            if not sure and not exchange.answered:
                earlier = exchange.latest.message.call
                same_words = earlier is not None and earlier.first.same_as(call.first)
                return Seat(exchange, same_words, "guess" if same_words else "turn")
            if self._goes_on(exchange, own):
                return Seat(exchange, own, "words")
        if self._only_proceeds:
            return self._answering(called, caller, "words")
        seat = self._new(caller, called, "words" if sure else "guess")
        seat.exchange.called_up = called.kind != "everyone"
        seat.exchange.guessed.update([False] * (not sure))
        return seat

    def _goes_on(self, exchange: Exchange, side: bool) -> bool:
        """Whether naming both parties again is a turn of this exchange, not a new call."""
        if not exchange.answered:
            return exchange.called_up or not side
        says_something = self.message.has_body or self.turn.says("copy", "proceed")
        return exchange.due == side and says_something and exchange.is_unfinished

    # The speaker is known

    def _addressed_by(self, speaker: Party, addressee: Party | None) -> Party | None:
        lead = self.message.lead
        if self.board.could_be(speaker, lead):
            return None
        return addressee or (lead if speaker.is_control else None)

    def _of_speaker(self, speaker: Party, addressee: Party | None) -> Seat:
        for exchange in self.recent:
            side = self._side(exchange, speaker)
            if side is None and _open_to(exchange, speaker):
                side = False
            elif side is None and exchange.caller is None and not speaker.is_control:
                side = True
            if side is not None and self._belongs(exchange, side, addressee):
                return Seat(exchange, side, "words")
        if addressee and self._only_proceeds:
            return self._answering(addressee, speaker, "words")
        return self._calling(speaker, addressee)

    def _belongs(self, exchange: Exchange, side: bool, addressee: Party | None) -> bool:
        if self._starts_afresh(exchange, side):
            return False
        if addressee is None or exchange.party(not side) is None:
            return True
        if self._side(exchange, addressee) == (not side):
            return True
        # A read-back, or the message that was waited for, may begin with a third unit's name.
        if exchange.due == side and self._echoes(exchange):
            return True
        about_it = addressee.is_crew and not self.turn.says("proceed", "you_to_do")
        return exchange.awaits_message and about_it

    def _starts_afresh(self, exchange: Exchange, side: bool) -> bool:
        """A new status, from a unit whose last exchange is over."""
        if not self.message.statuses or self.turn.says("denial"):
            return False
        if exchange.unanswered is not None:
            return exchange.due != side and self.turn.at_s - exchange.end_at_s > _AFTERTHOUGHT_S
        return not exchange.is_unfinished

    def _calling(self, speaker: Party | None, addressee: Party | None) -> Seat:
        seat = self._new(speaker, addressee, "words")
        if addressee and addressee.kind != "everyone" and not self.turn.says("copy"):
            seat.exchange.called_up = addressee.kind == "dispatch" or not self.message.has_body
        return seat

    # The speaker has to be worked out

    def _of_call_for_help(self) -> Seat:
        named = next(iter(self.message.crews), None)
        if named and self.message.scan.word(named.span[0] - 1) in ("send", "need", "get"):
            named = None
        for exchange in self.recent[:1]:
            side = self._side(exchange, named) if named else exchange.field_side
            invited = exchange.latest.says("proceed", "mayday") or exchange.latest.message.question
            if side is not None and (named or invited):
                return Seat(exchange, side, "words" if named else "turn")
        lead = self.message.lead
        return self._new(named, lead if lead and lead.is_control else None, "words")

    def _by_turn(self, addressee: Party | None) -> Seat | None:
        lead = self.message.lead
        if lead is None or lead.kind == "everyone":
            return self._nameless(self.recent[0]) if self.recent else None
        for exchange in self.recent:
            if (side := self._side(exchange, lead)) is not None:
                return self._opening_with_party(exchange, side, aimed=addressee is not None)
            if exchange is self.recent[0] and self._is_next_despite(exchange, lead, addressee):
                return Seat(exchange, exchange.due, "turn")
        return None

    def _opening_with_party(self, exchange: Exchange, side: bool, aimed: bool) -> Seat | None:
        """It opens with the name of one of the two parties, which either of them might say."""
        message = self.message
        replies = aimed or self._echoes(exchange) or self.turn.says("copy", "proceed")
        says_more = message.has_body and not replies
        if exchange.awaits_answer and not exchange.messages:
            early = side and says_more
            return Seat(exchange, early, "words" if early else "turn")
        if exchange.unanswered is not None and exchange.due != side:
            if says_more and message.statuses and exchange.unanswered.message.statuses:
                return None
            if says_more and not (self.turn.shaky or exchange.latest.shaky):
                return Seat(exchange, side, "guess")
            return Seat(exchange, exchange.due, "turn")
        repeats_last = exchange.due != side and shares_meaning(exchange.latest.message, message)
        if repeats_last or (aimed and (message.has_body or exchange.due != side)):
            return Seat(exchange, not side, "turn")
        if self._starts_afresh(exchange, side):
            return None
        return Seat(exchange, side, "words" if message.has_body else "turn")

    def _is_next_despite(self, exchange: Exchange, lead: Party, addressee: Party | None) -> bool:
        """Whether it is this exchange's next turn, though it opens with a third party's name."""
        if exchange.caller is None and not exchange.answered and lead.is_crew and addressee:
            exchange.caller = lead  # the answer names a caller who did not name itself
            return True
        if exchange.awaits_answer and exchange.latest.recognised and self.turn.says("proceed"):
            return True  # one of the two names was misheard
        if (sent := exchange.unanswered) is not None:
            copies = self.turn.says("copy") and addressee is not None and not self.message.statuses
            return copies or any(map(lead.same_as, sent.message.parties))
        from_control = exchange.caller is not None and exchange.caller.is_control
        about_it = (
            lead.is_town or exchange.caller is None or (from_control and not self.message.statuses)
        )
        return exchange.awaits_message and about_it and addressee is None

    def _nameless(self, exchange: Exchange) -> Seat | None:
        message, last = self.message, exchange.latest
        own = voice.speaks_of_itself(self.turn) and message.has_body
        if message.lead is not None and not exchange.awaits_message:
            # "All units, ..." may be how Command or Dispatch answers.
            answers = self._echoes(exchange) or last.message.alarms.urgent or last.says("hazard")
            is_due = last.by_caller and not exchange.to_all
            return Seat(exchange, False, "turn") if answers and is_due else None
        if exchange.to_all:
            return Seat(exchange, True, "guess") if message.has_body and not own else None
        expected = (
            exchange.awaits_message
            or exchange.misread
            or last.message.question
            or last.says("proceed")
            or (exchange.awaits_answer and exchange.messages)
        )
        replies = expected or self.turn.says(*_REPLIES) or self.turn.garbled
        if not replies and self._cuts_in(exchange):
            return None
        if replies or self._echoes(exchange):
            return Seat(exchange, exchange.due, "turn")
        if own and exchange.caller is not None and (side := exchange.field_side) is not None:
            replying = side == exchange.due and exchange.unanswered is not None
            return Seat(exchange, side, "turn" if replying else "guess")
        between_two = exchange.caller is not None and (
            exchange.called_up or last.message.alarms.urgent
        )
        if not between_two or last.basis == "guess":  # one guess on another names nobody
            return None
        return Seat(exchange, exchange.due, "guess")

    def _cuts_in(self, exchange: Exchange) -> bool:
        """A third unit gives its status, after a word or two that may be its misheard town."""
        last = exchange.latest.message
        return not last.statuses and any(
            unit.is_crew
            and unit.span[0] <= _TOWN_WORDS
            and self._side(exchange, unit) is None
            and not any(map(unit.same_as, last.parties))
            for report in self.message.statuses
            for unit in report.subjects
        )

    def _fresh(self, addressee: Party | None) -> Seat:
        if addressee is None:
            return self._unaddressed()
        if addressee.is_control:
            time_check = addressee.kind == "command" and self.turn.says("elapsed")
            seat = self._calling(self.board.dispatch if time_check else None, addressee)
            if not (self.message.has_body or self.message.question or self.turn.says("hail")):
                seat.exchange.called_up = False  # a lone "Dispatch" is as likely its own answer
            return seat
        control = self._likely_control(addressee)
        if self.turn.says("proceed", "copy") or (self.message.statuses and addressee.is_crew):
            return self._answering(addressee, control, "guess")
        return self._new(control, addressee, "guess")

    def _unaddressed(self) -> Seat:
        subjects = (party for report in self.message.statuses for party in report.subjects)
        speaker = self.message.lead or next((party for party in subjects if party.is_crew), None)
        # "Ladder 5 is out, the mayday is over" is likelier said of the crew than by it.
        of_another = self.message.alarms.stand_down or self.turn.says("crew_safe")
        # A name and nothing else may be the unit signing, or someone calling it.
        only_a_name = not (self.message.has_body or self.turn.says("copy"))
        return self._new(speaker, None, "guess" if of_another or only_a_name else "words")

    def _likely_control(self, addressee: Party) -> Party:
        if self.turn.says("attention", "information", "test", "time") or self.message.statuses:
            return self.board.dispatch
        crew, alarms = self.board.crew(addressee), self.message.alarms
        incident = crew.incident if crew else next(self.board.running(self.turn.at_s), None)
        commanded = incident is not None and "under_command" in incident.facts
        alarmed = alarms.mayday or alarms.urgent or alarms.stand_down or self.turn.says("par")
        return (
            COMMAND if commanded or alarmed or addressee.kind == "sector" else self.board.dispatch
        )


def _open_to(exchange: Exchange, speaker: Party) -> bool:
    """Whether this speaker may answer a call that was not plainly made to it."""
    called = exchange.called
    if called is None or called.kind == "other":
        return speaker.is_control and not speaker.same_as(exchange.caller)
    if exchange.answered:
        return False
    if called.is_control:  # Dispatch takes a mayday that Command missed
        return speaker.is_control and exchange.latest.message.alarms.urgent
    return called.kind in ("sector", "person") and speaker.is_crew
