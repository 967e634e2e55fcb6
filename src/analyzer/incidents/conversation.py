"""Threads a channel's transmissions into exchanges: call-up, go-ahead, message and read-back."""

from analyzer.incidents.board import Board
from analyzer.incidents.senders import LONGEST_WAIT_S, TURN_S, Seat, Seating
from analyzer.incidents.turns import Exchange, Turn
from analyzer.incidents.voice import addressee
from analyzer.parsing.parties import COMMAND, Party
from analyzer.parsing.readback import ReadBack, compare, shares_meaning

_MAX_RECENT = 6
_GAVE_UP_WAITING_S = 15.0  # with no answer by now, a caller may send the message anyway
_SURE_NUMBER = 0.9  # recognisers mishear numbers far more often than people misread them


class Conversation:
    """One channel."""

    def __init__(self, board: Board) -> None:
        self._board = board
        self._recent: list[Exchange] = []  # the most recently active last
        self.last: Turn | None = None

    def follow(self, turn: Turn) -> None:
        """Fill in the sender, recipient and exchange, and give the cues of the conversation."""
        known = turn.sender if turn.sender and turn.sender.kind != "other" else None
        seat = Seating(self._board, self._recent, turn, known).choose()
        exchange = seat.exchange
        as_spoken = exchange.caller
        self._seat(turn, seat, known)
        if self._is_roll_call(turn):
            turn.facts.add("was_asked")
        if exchange.last is None:
            self._open(turn, exchange, as_spoken)
        elif turn.by_caller == exchange.due:
            _answer(turn, exchange)
        elif turn.message.call and not exchange.answered:
            turn.facts.add("repeat")
        only_replies = _corrects(turn, exchange) or _reads_back(turn, exchange)
        if not only_replies and _has_message(turn):
            _send(turn, exchange)
        self.record(turn, exchange)

    def record(self, turn: Turn, exchange: Exchange) -> None:
        turn.exchange, exchange.last, self.last = exchange, turn, turn
        since_at_s = turn.at_s - LONGEST_WAIT_S
        others = [e for e in self._recent if e is not exchange and e.end_at_s >= since_at_s]
        self._recent = [*others[-_MAX_RECENT:], exchange]

    def expects(self, turn: Turn) -> bool:
        """Whether this is a unit's message or its read-back, though it may sound like a page."""
        exchange = self._recent[-1] if self._recent else None
        if exchange is None or turn.at_s - exchange.end_at_s > TURN_S:
            return False
        if turn.says("attention", "all_locals", "repage"):
            return False
        if exchange.awaits_message and exchange.latest.from_dispatch:
            return not turn.from_dispatch
        sent, lead = exchange.unanswered, turn.message.lead
        if sent is None or sent.from_dispatch or turn.says("page_word"):
            return False
        to_sender = lead is None or lead.is_control or self._board.could_be(sent.sender, lead)
        return to_sender and shares_meaning(sent.message, turn.message)

    def _is_roll_call(self, turn: Turn) -> bool:
        """Whether Command or Dispatch has just asked every unit for something."""
        lasts = (e.latest for e in self._recent if turn.at_s - e.end_at_s <= TURN_S)
        return any(
            last.says("everyone")
            and (last.says("par") or (last.says("roll_call") and not last.says("clear_the_air")))
            for last in lasts
        )

    def _seat(self, turn: Turn, seat: Seat, known: Party | None) -> None:
        exchange, side = seat.exchange, seat.caller
        speaker = known or turn.message.speaker
        turn.by_caller = side
        self._name_sides(turn, seat, speaker)
        seated = exchange.party(side)
        if any(party and party.kind == "command" for party in (seated, known)):
            turn.facts.add("from_command")
        if known is None and seated is not None and seated.kind != "everyone":
            turn.sender = self._board.in_full(speaker or seated)
            guessed = side in exchange.guessed and seat.basis != "words"
            turn.basis = "words" if speaker else "guess" if guessed else seat.basis
        lead, other = turn.message.lead, exchange.party(not side)
        recipient = lead if lead and lead.kind == "everyone" else other
        turn.recipient = recipient and self._board.in_full(recipient)

    def _name_sides(self, turn: Turn, seat: Seat, speaker: Party | None) -> None:
        """Fill in what the exchange did not yet know of its two parties."""
        exchange, side, lead = seat.exchange, seat.caller, turn.message.lead
        seated = exchange.party(side)
        if speaker and (seated is None or seated.kind == "other"):
            exchange.name(side, speaker)
        elif seated is None and not side:
            exchange.called, is_guess = self._implied(exchange)
            exchange.guessed.update([side] * is_guess)
        elif seated is None and lead and lead.is_crew and not addressee(turn):
            exchange.caller = lead
        caller = exchange.caller
        if lead and caller and lead.number and caller.type == lead.type and not caller.number:
            exchange.caller = lead if turn.recognised and caller.type else caller

    def _implied(self, exchange: Exchange) -> tuple[Party, bool]:
        """Who answers a transmission that called nobody, and whether that is only a guess."""
        message = exchange.latest.message
        if message.alarms.urgent and not self._board.has_command(exchange.caller):
            return COMMAND, False
        if message.statuses or self._board.has_command(exchange.caller):
            return self._board.dispatch, not message.statuses
        commanded = exchange.incident is not None and "under_command" in exchange.incident.facts
        return COMMAND if commanded else self._board.dispatch, True

    def _open(self, turn: Turn, exchange: Exchange, own_name: Party | None) -> None:
        if not turn.by_caller:
            exchange.answered, exchange.messages = True, int(not turn.says("proceed"))
            return
        call, lead = turn.message.call, turn.message.lead
        if call and own_name in (call.first, call.second):
            turn.facts.add("caller_first" if own_name is call.first else "called_first")
        else:
            own_name = lead if self._board.could_be(turn.sender, lead) else None
            if exchange.called_up:
                turn.facts.add("anonymous" if _is_anonymous(turn) else "called_first")
        exchange.caller_named = own_name is not None
        if exchange.called_up:
            turn.cue("call_up")
        if own_name and (call or turn.message.statuses):
            self._identify(turn, own_name)
        elif (
            exchange.called_up
            and _is_unnamed_unit(turn)
            and not self._board.has_command(turn.sender)
        ):
            turn.cue("identified")

    def _identify(self, turn: Turn, spoken: Party) -> None:
        # In recognised speech, a name that we cannot read is far likelier misheard than wrong.
        if not (spoken.is_crew or (spoken.kind == "other" and not turn.recognised)):
            return
        cue = turn.cue("identified", unit=(turn.sender or spoken).name)
        cue.note = turn.message.words(spoken.span)
        facts = {
            "id_community": spoken.community is not None or self._may_be_home_unit(spoken, turn),
            "id_type": spoken.type is not None or spoken.service != "other",
            "id_number": spoken.number is not None,
            "id_department": spoken.kind == "department",
            f"id_{len(spoken.number or '')}_digits": spoken.kind == "unit",
            "words_unsure": turn.recognised,  # a clipped first word leaves no trace
        }
        cue.facts.update(fact for fact, holds in facts.items() if holds)

    def _may_be_home_unit(self, spoken: Party, turn: Turn) -> bool:
        """Nothing shows that it is from outside the home community, or working with outsiders."""
        home, crew = self._board.pack.home_community, self._board.crew(spoken)
        company = [turn.sender, *(other.party for other in (crew.incident.crews if crew else ()))]
        return bool(home) and all(party.community in (None, home) for party in company if party)


def _is_unnamed_unit(turn: Turn) -> bool:
    """A label says which unit is calling, and its words do not."""
    labelled = turn.basis == "label" and turn.sender is not None and turn.sender.is_crew
    return labelled and not (turn.message.call or turn.message.crews or turn.recognised)


def _is_anonymous(turn: Turn) -> bool:
    by_control = turn.sender is not None and turn.sender.is_control
    return not (turn.message.has_body or turn.message.speaker or by_control or turn.recognised)


def _answer(turn: Turn, exchange: Exchange) -> None:
    last = exchange.latest
    if last.by_control and (last.message.question or not turn.by_caller):
        turn.facts.add("was_asked")
    if last.message.question:
        turn.facts.add("answers_question")
    if last.gave("time_check") and len(turn.message.gist - last.message.gist) > 1:
        turn.facts.add("progress_word")  # whatever the words, they are what Dispatch asked for
    if not turn.garbled:
        turn.cue("answer")
        if exchange.awaits_answer and not exchange.messages:
            caller = last.sender.name if last.sender else None
            turn.cue("go_ahead", unit=caller).evidence = (exchange.id,)
    exchange.answered = True


def _compare(sent: Turn, turn: Turn, exchange: Exchange) -> ReadBack:
    talking = [party for party in (exchange.caller, exchange.called, turn.sender) if party]
    return compare(sent.message, turn.message, talking)


def _corrects(turn: Turn, exchange: Exchange) -> bool:
    """Whether it puts a wrong read-back right. Either party may."""
    sent = exchange.misread
    if sent is None:
        return False
    by_sender = sent.by_caller == turn.by_caller
    if not (
        _compare(sent, turn, exchange).kind == "repeats" or (by_sender and turn.says("denial"))
    ):
        return False
    turn.cue("correction")
    exchange.misread, exchange.unanswered = None, turn if by_sender else None
    return True


def _reads_back(turn: Turn, exchange: Exchange) -> bool:
    """Whether it is a read-back of the message before it, good or bad, and no more."""
    sent = exchange.unanswered
    if sent is None or sent.by_caller == turn.by_caller:
        return False
    exchange.unanswered = None
    result = _compare(sent, turn, exchange)
    if result.kind == "other" or turn.says("say_again", "proceed"):
        return False
    if sent.message.question and (result.kind != "repeats" or turn.message.statuses):
        return False
    if result.kind == "bare" and not _has_key_points(sent):
        return True
    turn.facts.add(result.kind)
    cue = turn.cue("reply", *["to_an_order"] * sent.says("instruction", "you_to_do"))
    cue.evidence, cue.note = (sent.id,), result.difference
    if result.kind == "mismatch":
        exchange.misread, cue.unit = sent, sent.sender.name if sent.sender else None
        if sent.doubtful or result.confidence < _SURE_NUMBER:
            cue.doubt = "the words that differ may have been misheard"
    elif sent.shaky and not (sent.message.statuses or sent.says("instruction", "address")):
        cue.doubt = "the message itself was not clearly heard"
    return True


def _has_key_points(sent: Turn) -> bool:
    """Whether a read-back is owed. Nobody repeats "loud and clear", or the answer to a question."""
    message = sent.message
    if message.statuses:
        return True
    detailed = sent.says(
        "instruction", "asks", "address", "position", "number", "tactical", "progress_word"
    )
    if "answers_question" in sent.facts or (sent.says("pleasantry") and not detailed):
        return False
    return len(message.gist) > (0 if detailed else 2)


def _has_message(turn: Turn) -> bool:
    """A word or two beside a go-ahead is courtesy, and beside a recognised name a mishearing."""
    message = turn.message
    opening = message.call is not None or turn.gave("go_ahead")
    padded = turn.says("proceed") or (turn.recognised and opening)
    return len(message.gist) > 2 if padded and not message.statuses else message.has_body


def _send(turn: Turn, exchange: Exchange) -> None:
    turn.facts.update(["addressed"] * exchange.called_up + ["opening"] * (not exchange.messages))
    if exchange.awaits_answer and exchange.caller_named and not exchange.messages:
        if turn.at_s - exchange.at_s >= _GAVE_UP_WAITING_S:
            turn.facts.add("repeat")
        early = turn.cue("early_message")
        if exchange.last is not None:
            early.evidence = (exchange.last.id,)
            early.doubt = "the answer may not have been recorded" if turn.recognised else None
    turn.cue("message")
    exchange.messages += 1
    to_all = turn.recipient is not None and turn.recipient.kind == "everyone"
    exchange.unanswered = None if to_all else turn
