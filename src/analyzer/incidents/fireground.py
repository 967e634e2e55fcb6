"""Follows the work of an incident: size-up, benchmarks, reports, requests and standby."""

from typing import Literal

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.turns import Turn
from analyzer.parsing.readback import shares_meaning
from analyzer.records import Event

_SIZE_UP_WITHIN_S = 2 * 60.0
_REQUESTS = ("box_alarm", "helicopter", "intercept", "mutual_aid", "some_help")
_NOT_A_REQUEST = ("strike_out", "call_off", "eta", "no_need")


def follow_work(board: Board, turn: Turn, incident: OpenIncident) -> None:
    _follow_size_up(turn, incident)
    _follow_benchmarks(board, turn, incident)
    _follow_reports(turn, incident)
    _follow_alarms(turn, incident)
    _follow_standby(board, turn, incident)


def _note(
    incident: OpenIncident, turn: Turn, kind: Literal["benchmark", "par", "alarm"], name: str
) -> None:
    incident.note(Event(kind, name, turn.at_s, turn.id, turn.sender.name if turn.sender else None))


def _follow_size_up(turn: Turn, incident: OpenIncident) -> None:
    arrival, size_up = incident.first_arrival, incident.size_up
    if arrival is None or not turn.says("conditions", "scene"):
        return
    if size_up is not None:
        by_dispatch = turn.from_dispatch or (turn.sender_unsure and not turn.gave("on_scene"))
        if (
            by_dispatch
            and shares_meaning(size_up.message, turn.message)
            and incident.reach("repeat")
        ):
            turn.cue("size_up_repeated")
        return
    same_unit = turn is arrival or (turn.sender is not None and turn.sender.same_as(arrival.sender))
    own = (same_unit or "from_command" in turn.facts) and not turn.from_dispatch
    if own and turn.says("conditions") and turn.at_s - arrival.at_s <= _SIZE_UP_WITHIN_S:
        incident.size_up = turn
        if incident.nature != "medical":
            turn.cue("size_up")


def _follow_benchmarks(board: Board, turn: Turn, incident: OpenIncident) -> None:
    message = turn.message
    for name in () if message.alarms.stand_down else board.pack.benchmarks:
        if message.states(name) and incident.reach(name):
            turn.cue(name)
            turn.cue("benchmark")
            words = name.replace("_", " ")
            _note(incident, turn, "benchmark", words)
            if incident.first_arrival is not None:
                board.time(incident, "benchmark", incident.first_arrival.at_s, turn, None, words)


def _follow_reports(turn: Turn, incident: OpenIncident) -> None:
    by_command = "from_command" in turn.facts
    if turn.says("par"):
        turn.cue("par")
        _note(incident, turn, "par", "PAR")
    tells_time = turn.says("elapsed") and not turn.says("eta") and not turn.gave("reply")
    if tells_time and (turn.from_dispatch or (turn.sender_unsure and not by_command)):
        turn.cue("time_check")
        return
    to_dispatch = turn.recipient is None or turn.recipient.kind in ("dispatch", "everyone")
    reports = turn.says("progress_word") or "progress_word" in turn.facts
    if (by_command or turn.sender_unsure) and to_dispatch and reports:
        turn.cue("progress")


def _follow_alarms(turn: Turn, incident: OpenIncident) -> None:
    message = turn.message
    level = message.words_for("higher_alarm") or message.words_for("box_alarm")
    wanted = (turn.says("asks") or message.states("higher_alarm")) and not turn.says(
        *_NOT_A_REQUEST
    )
    if level and wanted:
        turn.cue("alarm")
        if not turn.gave("reply"):
            _note(incident, turn, "alarm", level.lower())


def follow_requests(turn: Turn) -> None:
    """A request may be heard with no incident known."""
    topic = next((name for name in _REQUESTS if turn.says(name)), None)
    if topic is None or not turn.says("asks") or turn.says(*_NOT_A_REQUEST):
        return
    to_dispatch = turn.recipient is None or turn.recipient.kind == "dispatch"
    if turn.from_dispatch or turn.gave("reply") or "answers_question" in turn.facts:
        return
    if to_dispatch and (turn.incident is None or turn.incident.reach(f"{topic} request")):
        turn.cue("request")


def _follow_standby(board: Board, turn: Turn, incident: OpenIncident) -> None:
    parties = [party for party in (turn.sender, turn.recipient) if party and party.is_crew]
    for crew in filter(None, map(board.crew, parties)):
        moves_on = crew.party.same_as(turn.sender) or turn.says("instruction", "call_off")
        if moves_on and crew.standby not in (None, turn.exchange):
            crew.standby = None
            crew.cue(turn, "standby_over")
    # "Stand by" in answer to a call-up only means "wait a moment".
    if (
        not turn.message.states("on_standby")
        or turn.gave("go_ahead")
        or turn.says("report_deferred")
    ):
        return
    if waiting := next((party for party in parties if not board.has_command(party)), None):
        crew = board.enlist(waiting, incident)
        if crew.standby is not turn.exchange:
            crew.standby = turn.exchange
            crew.cue(turn, "put_on_standby").doubt = None
