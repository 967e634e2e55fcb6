"""Threads a channel's transmissions into exchanges: call-up, go-ahead, message and read-back."""

from analyzer.incidents.board import Board
from analyzer.incidents.senders import TURN_S, Seat, Seating
from analyzer.incidents.turns import Exchange, Turn
from analyzer.parsing.parties import COMMAND, Party
from analyzer.parsing.readback import compare, shares_meaning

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
        seat = Seating(self._board, self._recent, turn, known or self._same_radio(turn)).choose()
        exchange = seat.exchange
        self._seat(turn, seat, known)
        if exchange.last is None:
            self._open(turn, exchange)
        elif turn.by_caller and turn.message.call and not exchange.answered:
            turn.facts.add("repeat")
        self._answer(turn, exchange)
        if not self._reply(turn, exchange) and turn.message.has_body:
            self._send(turn, exchange)
        self.record(turn, exchange)

    def awaits_reply_to(self, turn: Turn) -> bool:
        """Whether this only reads a unit's message back, though it may sound like a page."""
        sent = self._recent[-1].unanswered if self._recent else None
        if sent is None or sent.from_dispatch or turn.at_s - sent.heard.end_at_s > TURN_S:
            return False
        if turn.says("attention", "all_locals", "repage", "page_word"):
            return False
        named = turn.message.lead
        return shares_meaning(sent.message, turn.message) and (
            named is None or named.is_control or self._board.could_be(sent.sender, named)
        )

    def record(self, turn: Turn, exchange: Exchange) -> None:
        turn.exchange, exchange.last, self.last = exchange, turn, turn
        self._recent = [*(e for e in self._recent[-_MAX_RECENT:] if e is not exchange), exchange]

    def _same_radio(self, turn: Turn) -> Party | None:
        """Whoever last spoke on this radio, or under this label, where we know no name for it."""
        mark = turn.heard.speaker or turn.heard.radio_id
        for exchange in reversed(self._recent if mark else ()):
            last = exchange.last
            if (
                last
                and mark == (last.heard.speaker or last.heard.radio_id)
                and not turn.message.call
            ):
                return (
                    last.sender
                    if last.basis != "guess" and last.sender and last.sender.kind != "other"
                    else None
                )
        return None

    def _seat(self, turn: Turn, seat: Seat, known: Party | None) -> None:
        exchange, turn.by_caller = seat.exchange, seat.caller
        seated = exchange.party(seat.caller)
        speaker = known or turn.message.speaker
        guessed = exchange.guessed and seat.basis == "turn"
        if seated is None or (seated.kind == "other" and speaker):
            seated = speaker or (None if seat.caller else self._implied(exchange))
            guessed = speaker is None and not (exchange.last and exchange.last.message.statuses)
            if seat.caller:
                exchange.caller = seated
            else:
                exchange.called, exchange.guessed = seated, guessed
        if seated is not None and seated.kind == "command":
            turn.facts.add("from_command")
        if known is None and seated is not None and seated.kind != "everyone":
            turn.sender = self._board.in_full(speaker or seated)
            sure = speaker is not None or not (
                guessed and not seat.caller or guessed and exchange.called_up
            )
            turn.basis = ("words" if speaker else seat.basis) if sure else "guess"
            if seat.basis == "guess" and exchange.last is None:
                exchange.guessed = True
        other = exchange.party(not seat.caller)
        lead = turn.message.lead
        turn.recipient = (
            lead if lead and lead.kind == "everyone" else other and self._board.in_full(other)
        )

    def _implied(self, exchange: Exchange) -> Party:
        """Who answers a transmission that called nobody."""
        last, dispatch = exchange.last, Party("dispatch", self._board.pack.dispatch)
        if last is None or self._board.has_command(exchange.caller):
            return dispatch
        commanded = exchange.incident is not None and "under_command" in exchange.incident.facts
        alarmed = last.message.alarms.urgent
        return COMMAND if alarmed or (commanded and not last.message.statuses) else dispatch

    def _open(self, turn: Turn, exchange: Exchange) -> None:
        call, lead = turn.message.call, turn.message.lead
        if not turn.by_caller:
            exchange.answered = True
            exchange.messages = int(not turn.says("proceed"))
            return
        own_name = None
        if call:
            caller_first = exchange.caller is call.first
            own_name = call.first if caller_first else call.second
            turn.facts.add("caller_first" if caller_first else "called_first")
        elif lead and self._board.could_be(turn.sender, lead):
            own_name = lead
        elif exchange.called_up:
            named = (
                turn.message.has_body
                or turn.message.speaker
                or (turn.sender and turn.sender.is_control)
            )
            turn.facts.add("called_first" if named else "anonymous")
        exchange.caller_named = own_name is not None
        if exchange.called_up:
            turn.cue("call_up")
        if own_name and (call or turn.message.statuses) and own_name.kind in _CALL_SIGNS:
            turn.cue("identified").note = own_name.name
            turn.facts.update(self._name_facts(own_name, turn))

    def _name_facts(self, spoken: Party, turn: Turn) -> list[str]:
        facts = {
            "id_community": spoken.community is not None or self._is_home_unit(spoken, turn),
            "id_type": spoken.type is not None or spoken.service != "other",
            "id_number": spoken.number is not None,
            "id_department": spoken.kind == "department",
            f"id_{len(spoken.number or '')}_digits": spoken.kind == "unit",
        }
        return [fact for fact, holds in facts.items() if holds]

    def _is_home_unit(self, spoken: Party, turn: Turn) -> bool:
        """Nothing shows that it is from outside the home community, or working with outsiders."""
        home = self._board.pack.home_community
        crew = self._board.crew(spoken)
        company = [turn.sender, *(other.party for other in (crew.incident.crews if crew else ()))]
        return bool(home) and all(party.community in (None, home) for party in company if party)

    def _answer(self, turn: Turn, exchange: Exchange) -> None:
        last = exchange.last
        if last is None or last.by_caller == turn.by_caller:
            return
        asked = last.message.question or (not turn.by_caller and exchange.caller is not None)
        if (
            asked
            and last.sender is not None
            and (last.sender.is_control or "from_command" in last.facts)
        ):
            turn.facts.add("was_asked")
        if not turn.garbled:
            turn.cue("answer")
            if exchange.called_up and not exchange.answered and not exchange.messages:
                waited = turn.cue("go_ahead", unit=exchange.caller and exchange.caller.name)
                waited.evidence = (exchange.id,)
        exchange.answered = True

    def _reply(self, turn: Turn, exchange: Exchange) -> bool:
        """Whether the transmission is a read-back of the message before it, and no more."""
        talking = [party for party in (exchange.caller, exchange.called, turn.sender) if party]
        if (wrong := exchange.misread) is not None:
            restated = compare(wrong.message, turn.message, talking).kind == "repeats"
            if restated or (wrong.by_caller == turn.by_caller and turn.says("denial")):
                turn.cue("correction")
                exchange.misread = None
                exchange.unanswered = turn if wrong.by_caller == turn.by_caller else None
                return True
        sent = exchange.unanswered
        if sent is None or sent.by_caller == turn.by_caller:
            return False
        exchange.unanswered = None
        result = compare(sent.message, turn.message, talking)
        optional = (
            sent.message.question or "answers_question" in sent.facts or not sent.message.has_body
        )
        if (
            result.kind == "other"
            or turn.says("say_again")
            or (sent.message.question and result.kind != "repeats")
        ):
            return False
        if optional and result.kind == "bare":
            return True
        turn.facts.add(result.kind)
        cue = turn.cue("reply", *(["to_an_order"] if sent.says("instruction", "you_to_do") else []))
        cue.evidence, cue.note = (sent.id,), result.difference
        if result.kind == "mismatch":
            exchange.misread = sent
            cue.unit = sent.sender.name if sent.sender else None
            if sent.doubtful or result.confidence < _SURE_NUMBER:
                cue.doubt = "the words that differ may have been misheard"
        elif sent.doubtful and not sent.message.statuses:
            cue.doubt = "the message itself was not clearly heard"
        return True

    def _send(self, turn: Turn, exchange: Exchange) -> None:
        last = exchange.last
        turn.facts.update(
            ["addressed"] * exchange.called_up + ["opening"] * (not exchange.messages)
        )
        if last and last.message.question and last.by_caller != turn.by_caller:
            turn.facts.add("answers_question")
        if (
            exchange.called_up
            and exchange.caller_named
            and not (exchange.answered or exchange.messages)
        ):
            if turn.at_s - exchange.at_s >= _GAVE_UP_WAITING_S:
                turn.facts.add("repeat")
            early = turn.cue("early_message")
            if last is not None:
                early.evidence = (last.id,)
                early.doubt = "the answer may not have been recorded" if turn.recognised else None
            elif (
                turn.recognised
                and (len(turn.message.gist) < 3 or turn.says("proceed"))
                and not turn.message.statuses
            ):
                turn.cues.pop()  # a stray word or two after a call-up is a misheard name
                return
        turn.cue("message")
        exchange.messages += 1
        to_all = turn.recipient is not None and turn.recipient.kind == "everyone"
        exchange.unanswered = None if to_all else turn


_CALL_SIGNS = ("unit", "department", "other")
