"""What the words alone suggest about who is speaking, and to whom."""

from datetime import timedelta

from analyzer.incidents.board import Board
from analyzer.incidents.turns import Turn
from analyzer.parsing.callups import CallUp
from analyzer.parsing.parties import Party

_OWN_WORDS = frozenset({"we", "i", "our", "us", "my", "me"})
_AFTER_A_SUBJECT = frozenset(
    {"is", "has", "will", "needs", "requests", "requesting", "reports", "wants"}
)
_AFTER_AN_ADDRESSEE = frozenset({"you", "your", "what", "are", "can", "do", "be", "where", "did"})
_SAID_TO_SOMEONE = ("proceed", "hail", "instruction", "call_off", "wait")


def speaks_of_itself(turn: Turn) -> bool:
    return any(token.text in _OWN_WORDS for token in turn.message.scan.tokens)


def is_the_time(turn: Turn, party: Party | None) -> bool:
    """Dispatch may answer with nothing but "1432", which reads like a call sign."""
    time = turn.heard.time
    if time is None or party is None or party.name != party.number:
        return False
    return any(party.name == f"{time + timedelta(minutes=off):%H%M}" for off in (-1, 0, 1))


def calls_for_help(turn: Turn) -> bool:
    alarms = turn.message.alarms
    answers = turn.says("clear_the_air", "proceed")
    return (
        alarms.mayday == "call"
        or alarms.own_distress
        or (alarms.mayday == "possible" and not answers)
    )


def addressee(turn: Turn) -> Party | None:
    """The name that opens a transmission, where it is the listener's and not the speaker's.

    "Engine 2, take a line" is said to Engine 2. "Engine 2 has a line" is said by it.
    """
    lead = turn.message.lead
    if lead is None or turn.message.speaker is not None:
        return None
    return lead if lead.kind == "everyone" or _is_aimed_at(turn, lead) else None


def _is_aimed_at(turn: Turn, lead: Party) -> bool:
    message, scan = turn.message, turn.message.scan
    after = scan.word(lead.span[1])
    if any(end <= lead.span[0] for _, end in (*message.spans("copy"), *message.spans("proceed"))):
        return scan.word(lead.span[0] - 1) != "is" and scan.word(0) not in ("okay", "ok")
    if calls_for_help(turn):
        return lead.is_control
    if scan.start_of("attention", lead.span[0]) is not None:
        return True
    if lead.is_control:
        about_itself = after in _AFTER_A_SUBJECT and not message.question
        return not (about_itself or turn.says("ends_command", "passes_command"))
    if any(lead in report.subjects for report in message.statuses):
        # Only Dispatch adds the time to a status.
        return turn.says("time") and after != "is" and not speaks_of_itself(turn)
    if turn.says("mayday_answer", "you_to_do"):
        return True
    if message.alarms.mayday == "talk" or turn.says(*_SAID_TO_SOMEONE):
        return after not in _AFTER_A_SUBJECT | _OWN_WORDS
    return after in _AFTER_AN_ADDRESSEE or (message.question and not speaks_of_itself(turn))


def first_is_caller(
    turn: Turn, call: CallUp, known: Party | None, board: Board
) -> tuple[bool, bool]:
    """Whether the party named first is the one calling, and whether that is certain."""
    for speaker in (known, turn.message.speaker):
        is_first, is_second = (board.could_be(speaker, p) for p in (call.first, call.second))
        if is_first != is_second:
            return is_first, True
    if call.link != "none":
        return call.link == "to", not call.supposed
    if call.first.is_control and not call.second.is_control:  # "Dispatch, Engine 1"
        return False, call.first.kind == "dispatch" or not turn.says("you_to_do")
    if call.first.is_control == call.second.is_control:
        time_check = turn.says("elapsed") and call.first.kind == "dispatch"
        return time_check, not time_check
    return _unit_first_is_caller(turn, board)


def _unit_first_is_caller(turn: Turn, board: Board) -> tuple[bool, bool]:
    """ "Engine 1, Dispatch" could be either of them."""
    message = turn.message
    if turn.says("instruction", "proceed", "hail", "you_to_do") and not turn.says("asks"):
        return False, True
    if message.question:
        return False, False
    reports = bool(message.statuses) or speaks_of_itself(turn)
    return reports or board.pack.call_order == "caller_first", False
