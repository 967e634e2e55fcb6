"""Works out who is speaking, and in which exchange, from the words and from whose turn it is."""

from dataclasses import dataclass

from analyzer.incidents.board import Board
from analyzer.incidents.turns import Exchange, Turn
from analyzer.parsing.callups import CallUp
from analyzer.parsing.parties import COMMAND, Party
from analyzer.parsing.readback import shares_meaning
from analyzer.records import SenderBasis

TURN_S = 30.0
"""A transmission that comes later than this after the last is not taken for the next turn."""

_OWN_WORDS = frozenset({"we", "i", "our", "us", "my", "me"})


@dataclass(frozen=True, slots=True)
class Seat:
    """A place in an exchange, and how we know that the speaker has it."""

    exchange: Exchange
    caller: bool
    basis: SenderBasis


def speaks_of_itself(turn: Turn) -> bool:
    return any(token.text in _OWN_WORDS for token in turn.message.scan.tokens)


def _is_aimed_at_lead(turn: Turn) -> bool:
    """ "Engine 2, take a line" is said to Engine 2. "Engine 2 has a line" is said by it."""
    message, lead = turn.message, turn.message.lead
    if lead is None:
        return False
    if any(end <= lead.span[0] for name in ("copy", "proceed") for _, end in message.spans(name)):
        return not (
            message.scan.word(lead.span[0] - 1) == "is" or message.scan.word(0) in ("okay", "ok")
        )
    if message.alarms.mayday == "call" or (message.alarms.own_distress and lead.is_crew):
        return lead.is_control
    after = message.scan.word(lead.span[1])
    if lead.is_control:
        return not (
            after in _VERBS_OF_A_SUBJECT
            and not message.question
            or turn.says("ends_command", "passes_command")
        )
    if any(lead in report.subjects for report in message.statuses):
        return (
            turn.says("time")
            and not speaks_of_itself(turn)
            and message.scan.word(lead.span[1]) != "is"
        )
    if message.alarms.mayday == "talk" or turn.says(
        "proceed", "hail", "instruction", "call_off", "wait"
    ):
        return after not in _VERBS_OF_A_SUBJECT | _OWN_WORDS or turn.says("you_to_do")
    return (
        after in ("you", "your", "what", "are", "can", "do", "be")
        or message.question
        and not speaks_of_itself(turn)
    )


_VERBS_OF_A_SUBJECT = frozenset(
    {"is", "has", "will", "needs", "requests", "requesting", "reports", "wants"}
)


class Seating:
    """Chooses among a channel's recent exchanges, or starts one."""

    def __init__(
        self, board: Board, recent: list[Exchange], turn: Turn, known: Party | None
    ) -> None:
        self.board, self.turn, self.message = board, turn, turn.message
        self.known = known  # from a label or a radio ID
        self.dispatch = Party("dispatch", board.pack.dispatch)
        self.recent = [
            exchange
            for exchange in reversed(recent)
            if exchange.last
            and turn.at_s - exchange.last.heard.end_at_s <= _patience_s(exchange, known)
        ]

    def choose(self) -> Seat:
        message = self.message
        if message.call:
            return self._of_call(message.call)
        aimed = message.speaker is None and _is_aimed_at_lead(self.turn)
        addressee = (
            message.lead if aimed or (message.lead and message.lead.kind == "everyone") else None
        )
        if speaker := self.known or message.speaker:
            if message.lead and not self.board.could_be(speaker, message.lead):
                addressee = addressee or (message.lead if speaker.is_control else None)
            elif self.known:
                addressee = None
            return self._of_speaker(speaker, addressee)
        if message.alarms.mayday in ("call", "possible") or message.alarms.own_distress:
            return self._of_call_for_help()
        return self._by_turn(addressee) or self._fresh(addressee)

    def _new(self, caller: Party | None, called: Party | None, basis: SenderBasis) -> Seat:
        return Seat(Exchange(self.turn.id, self.turn.at_s, caller, called), True, basis)

    def _side(self, exchange: Exchange, party: Party | None) -> bool | None:
        """True for the caller, False for the called, None for a third party."""
        for caller in (True, False):
            if self.board.could_be(party, exchange.party(caller)):
                return caller
        for caller in (True, False):
            if party and self._misheard(party, exchange.party(caller), exchange):
                return caller
        return None

    def _misheard(self, one: Party, other: Party | None, exchange: Exchange) -> bool:
        """A recogniser gets a type or a number wrong more often than another unit cuts in."""
        recognised = self.turn.recognised or one.guessed
        if other is None or not (recognised and one.is_crew and other.is_crew):
            return False
        waiting = not exchange.answered or not exchange.messages or exchange.unanswered
        unsure = self.message.confidence(one.span) < 0.7 or bool(
            exchange.last and exchange.last.shaky
        )
        alike = one.number == other.number or (one.community, one.type) == (
            other.community,
            other.type,
        )
        return (
            bool(waiting)
            and alike
            and (unsure or (one.type, one.number) == (other.type, other.number))
        )

    def _of_call(self, call: CallUp) -> Seat:
        caller, called, sure = self._orient(call)
        for exchange in self.recent:
            sides = (self._side(exchange, caller), self._side(exchange, called))
            if not sure and None not in sides and not exchange.answered and exchange.last:
                if exchange.last.message.call and exchange.last.message.call.first.same_as(
                    call.first
                ):
                    return Seat(exchange, True, "guess")  # the same words again
                return Seat(exchange, False, "turn")
            if sides == (None, True) and _open_to(exchange, caller) and not exchange.called_up:
                sides = (False, True)
            if sides in ((True, False), (False, True)) and self._goes_on(exchange, bool(sides[0])):
                return Seat(exchange, bool(sides[0]), "words")
        if self.turn.says("proceed") and not self.message.has_body:  # its call-up was not heard
            return Seat(self._new(called, caller, "words").exchange, False, "words")
        seat = self._new(caller, called, "words" if sure else "guess")
        seat.exchange.called_up, seat.exchange.guessed = called.kind != "everyone", not sure
        return seat

    def _goes_on(self, exchange: Exchange, caller: bool) -> bool:
        """Whether naming both parties again is a turn of this exchange, not a new call."""
        if not exchange.answered:
            return exchange.called_up or not caller
        last = exchange.last
        owed = not exchange.messages or exchange.unanswered or exchange.misread
        says_something = self.message.has_body or self.turn.says("copy", "proceed")
        return bool(
            last and last.by_caller != caller and says_something and (owed or last.message.question)
        )

    def _orient(self, call: CallUp) -> tuple[Party, Party, bool]:
        """The caller, the called party, and whether that is certain."""
        first, second = call.first, call.second
        for speaker in (self.known, self.message.speaker):
            if self.board.could_be(speaker, first) != self.board.could_be(speaker, second):
                return (
                    (first, second, True)
                    if self.board.could_be(speaker, first)
                    else (second, first, True)
                )
        if call.link != "none":
            return (second, first, True) if call.link == "from" else (first, second, True)
        if first.is_control and not second.is_control:
            return second, first, not self.turn.says("you_to_do") or first.kind == "dispatch"
        if first.is_control == second.is_control:
            by_dispatch = self.turn.says("elapsed") and first.kind == "dispatch"
            return (first, second, False) if by_dispatch else (second, first, self.message.has_body)
        if self.turn.says("instruction", "proceed", "hail", "you_to_do") and not self.turn.says(
            "asks"
        ):
            return second, first, True
        if self.message.statuses or (speaks_of_itself(self.turn) and not self.message.question):
            return first, second, False
        caller_first = self.board.pack.call_order == "caller_first" and not self.message.question
        return (first, second, False) if caller_first else (second, first, False)

    def _of_speaker(self, speaker: Party, addressee: Party | None) -> Seat:
        for exchange in self.recent:
            side = self._side(exchange, speaker)
            if side is None and _open_to(exchange, speaker):
                side = False
            elif side is None and exchange.caller is None and not speaker.is_control:
                side = True
            if side is None or self._starts_afresh(exchange, side):
                continue
            other = exchange.party(not side)
            named = (
                addressee is None or other is None or self._side(exchange, addressee) == (not side)
            )
            echo = exchange.unanswered is not None and exchange.unanswered.by_caller != side
            if (
                named
                or (echo and self._echoes(exchange))
                or (addressee and self._is_about(exchange, addressee))
            ):
                return Seat(exchange, side, "words")
        if addressee and self.turn.says("proceed") and not self.message.has_body:
            return Seat(self._new(addressee, speaker, "words").exchange, False, "words")
        seat = self._new(speaker, addressee, "words")
        seat.exchange.called_up = self._hails(addressee)
        return seat

    def _is_about(self, exchange: Exchange, named: Party) -> bool:
        """The message that was waited for may well begin with a third unit's name."""
        waited_for = exchange.answered and not exchange.messages
        return waited_for and named.is_crew and not self.turn.says("proceed", "you_to_do")

    def _starts_afresh(self, exchange: Exchange, side: bool) -> bool:
        """A new status from a unit whose last exchange is over, or never was one."""
        last = exchange.last
        if last is None or not self.message.statuses or self.turn.says("denial"):
            return False
        if exchange.unanswered is not None:
            return last.by_caller == side and self.turn.at_s - last.heard.end_at_s > 10
        return bool(exchange.messages) and not exchange.misread and not last.message.question

    def _hails(self, addressee: Party | None) -> bool:
        if addressee is None or addressee.kind == "everyone" or self.turn.says("copy"):
            return False
        return addressee.kind == "dispatch" or not self.message.has_body

    def _echoes(self, exchange: Exchange) -> bool:
        sent = exchange.unanswered
        return sent is not None and shares_meaning(sent.message, self.message)

    def _of_call_for_help(self) -> Seat:
        named = next(iter(self.message.crews), None)
        for exchange in self.recent[:1]:
            side = self._side(exchange, named) if named else _field_side(exchange)
            waited_for = exchange.last is not None and (
                exchange.last.says("proceed", "mayday") or exchange.last.message.question
            )
            if side is not None and (named or waited_for):
                return Seat(exchange, side, "words" if named else "turn")
        early = named is not None and not any(
            start < named.span[0] and self.message.scan.word(start) in ("send", "need", "get")
            for start, _ in self.message.spans("asks")
        )
        lead = self.message.lead
        return self._new(
            named if early else None, lead if lead and lead.is_control else None, "words"
        )

    def _by_turn(self, addressee: Party | None) -> Seat | None:
        lead = self.message.lead
        for exchange in self.recent:
            if exchange.last is None or (
                lead and lead.kind == "everyone" and not _awaits_control(exchange)
            ):
                continue
            side = self._side(exchange, lead) if lead and lead.kind != "everyone" else None
            if side is not None:
                return self._named_in(exchange, side, aimed=addressee is not None)
            if exchange is self.recent[0] and (seat := self._unnamed_in(exchange, addressee)):
                return seat
        return None

    def _named_in(self, exchange: Exchange, side: bool, aimed: bool) -> Seat | None:
        """The transmission opens with the name of one of the exchange's parties."""
        last, message = exchange.last, self.message
        assert last is not None
        due = not last.by_caller
        if not exchange.answered and exchange.called_up and not exchange.messages:
            early = (
                side and message.has_body and not aimed and not self.turn.says("proceed", "copy")
            )
            return Seat(exchange, early, "words" if early else "turn")
        if exchange.unanswered is not None and last.by_caller == side:
            news = message.statuses and not (
                aimed or self._echoes(exchange) or self.turn.says("copy")
            )
            if news and exchange.unanswered.message.statuses:
                return None
            more = message.has_body and not (
                aimed or self._echoes(exchange) or self.turn.says("copy")
            )
            return (
                Seat(exchange, side, "guess")
                if more and not last.shaky
                else Seat(exchange, due, "turn")
            )
        if aimed and not (due == side and not message.has_body):
            return Seat(exchange, not side, "turn")
        if self._starts_afresh(exchange, side):
            return None
        return Seat(exchange, side, "words" if message.has_body else "turn")

    def _unnamed_in(self, exchange: Exchange, addressee: Party | None) -> Seat | None:
        last, message, lead = exchange.last, self.message, self.message.lead
        assert last is not None
        due = not last.by_caller
        waiting = exchange.answered and not exchange.messages and due
        if lead is not None and lead.kind != "everyone":
            if (
                exchange.caller is None
                and addressee
                and not addressee.is_control
                and not exchange.answered
            ):
                exchange.caller = addressee  # the answer names a caller who did not name itself
                return Seat(exchange, False, "turn")
            about = exchange.unanswered and any(
                map(lead.same_as, exchange.unanswered.message.parties)
            )
            wrong_unit = self._echoes(exchange) and not message.statuses and self.turn.says("copy")
            told = (
                waiting
                and not addressee
                and exchange.caller is not None
                and exchange.caller.is_control
            )
            return (
                Seat(exchange, due, "turn")
                if about or wrong_unit or (told and not message.statuses)
                else None
            )
        if exchange.called is not None and exchange.called.kind == "everyone":
            return (
                Seat(exchange, True, "guess")
                if message.has_body and not speaks_of_itself(self.turn)
                else None
            )
        field = _field_side(exchange)
        own = speaks_of_itself(self.turn) and message.has_body and field is not None
        replies = self._echoes(exchange) or self.turn.says("copy", "proceed", "wait", "say_again")
        if (
            waiting
            or replies
            or last.message.question
            or exchange.misread
            or self.turn.garbled
            or lead
        ):
            return Seat(exchange, due, "turn")
        if own and field is not None:
            return Seat(
                exchange, field, "turn" if field == due and exchange.unanswered else "guess"
            )
        return Seat(exchange, due, "turn" if self.turn.says("denial") else "guess")

    def _fresh(self, addressee: Party | None) -> Seat:
        message, lead = self.message, self.message.lead
        if addressee is None:
            own = [report.subjects[0] for report in message.statuses if report.subjects]
            speaker = lead or next((party for party in own if party.is_crew), None)
            seat = self._new(speaker, None, "words")
            if lead and lead.kind == "dispatch" and not message.has_body:
                seat = self._new(None, lead, "words")
                seat.exchange.called_up = self.turn.says("hail") or message.question
            return seat
        if addressee.is_control:
            by_dispatch = addressee.kind == "command" and self.turn.says("elapsed")
            seat = self._new(self.dispatch if by_dispatch else None, addressee, "words")
            seat.exchange.called_up = self._hails(addressee)
            return seat
        control = self._likely_control(addressee)
        if self.turn.says("proceed", "copy") or message.statuses:
            return Seat(self._new(addressee, control, "guess").exchange, False, "guess")
        return self._new(control, addressee, "guess")

    def _likely_control(self, addressee: Party) -> Party:
        if self.turn.says("attention", "information", "test", "time") or self.message.statuses:
            return self.dispatch
        crew = self.board.crew(addressee)
        incident = crew.incident if crew else next(self.board.running(self.turn.at_s), None)
        commanded = incident is not None and "under_command" in incident.facts
        alarms = self.message.alarms
        on_fireground = (
            alarms.mayday or alarms.urgent or alarms.stand_down or addressee.kind == "sector"
        )
        return COMMAND if commanded or on_fireground or self.turn.says("par") else self.dispatch


def _patience_s(exchange: Exchange, known: Party | None) -> float:
    """A call that is still waiting may be answered late, by someone whom we can recognise."""
    waiting = exchange.called_up and not exchange.answered
    return 4 * TURN_S if waiting and known else 2 * TURN_S if waiting else TURN_S


def _open_to(exchange: Exchange, speaker: Party) -> bool:
    """Whether this speaker may answer a call that was not plainly made to it."""
    called = exchange.called
    if called is None or called.kind == "other":
        return speaker.is_control and not speaker.same_as(exchange.caller)
    if exchange.answered or (called.is_control and not speaker.is_control):
        return False
    if called.is_control:  # Dispatch takes a mayday that Command missed
        return exchange.last is not None and exchange.last.message.alarms.urgent
    return called.kind in ("sector", "person") and speaker.is_crew


def _field_side(exchange: Exchange) -> bool | None:
    """The side that is out in the field, and says "we"."""
    ranks = [
        {"dispatch": 2, "command": 1, "everyone": 3}.get(party.kind, 0) if party else unnamed
        for party, unnamed in ((exchange.caller, 0), (exchange.called, 1))
    ]
    return None if ranks[0] == ranks[1] or 3 in ranks else ranks[0] < ranks[1]


def _awaits_control(exchange: Exchange) -> bool:
    """ "All units, ..." is Command's answer where a crew has just given it urgent news."""
    last = exchange.last
    return (
        last is not None
        and last.by_caller
        and (last.message.alarms.urgent or last.says("hazard", "own_condition"))
    )
