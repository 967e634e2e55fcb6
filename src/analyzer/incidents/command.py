"""Follows who has command of an incident, and under what name."""

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import COMMAND, Party
from analyzer.records import Event

_NEAR_WORDS = 4  # "Engine 1 officer will be Oak Street Command"


def follow_command(board: Board, turn: Turn, incident: OpenIncident) -> None:
    message = turn.message
    if message.states("ends_command"):
        _terminate(turn, incident)
        return
    if turn.says("function_command") and "under_command" in incident.facts:
        return  # "Water Command" is a misnamed job, not a change of command
    talking = [p for p in (turn.sender, turn.recipient) if p and p.kind == "command"]
    named = [*talking, *(party for party in message.parties if party.kind == "command")]
    vacant = "under_command" not in incident.facts and "command ended" not in incident.reached
    if vacant and not talking and turn.gave("on_scene") and turn.says("named_command"):
        turn.facts.add("takes_command")  # a size-up that ends "..., Oak Street Command"
        _give(board, turn, incident, _crew(turn.sender))
    elif message.states("passes_command"):
        _give(board, turn, incident, _receiver(turn))
    elif message.states("takes_command"):
        _give(board, turn, incident, _taker(turn))
    elif "from_command" in turn.facts and (vacant or "under_command" in incident.facts):
        _give(board, turn, incident, _crew(turn.sender))
    elif vacant and talking:
        _give(board, turn, incident, None)
    if "under_command" in incident.facts and incident.command_name in (None, COMMAND.name):
        names = [] if turn.says("function_command") else [party.name for party in named]
        incident.command_name = max(names, key=len, default=COMMAND.name)
    if turn.sender is not None and turn.sender.same_as(incident.commander):
        turn.facts.add("from_command")


def _crew(party: Party | None) -> Party | None:
    return party if party and party.is_crew else None


def _terminate(turn: Turn, incident: OpenIncident) -> None:
    incident.facts.discard("under_command")
    if incident.reach("command ended"):
        turn.cue("command_ended")
        incident.note(Event("command", "terminated", turn.at_s, turn.id))


def _receiver(turn: Turn) -> Party | None:
    scan, start = turn.message.scan, turn.message.spans("passes_command")[0][0]
    later = (crew for crew in turn.message.crews if crew.span[0] >= start)
    return next((crew for crew in later if scan.word(crew.span[0] - 1) == "to"), None)


def _taker(turn: Turn) -> Party | None:
    message, (start, end) = turn.message, turn.message.spans("takes_command")[0]
    said = {message.scan.word(index) for index in range(start - 2, end)}
    if "you" in said:
        return _crew(turn.recipient)
    before = [c for c in message.crews if c.span[0] <= start <= c.span[1] + _NEAR_WORDS]
    own = turn.sender is not None and turn.sender.is_crew and not said.isdisjoint({"i", "we"})
    return before[-1] if before and not own else _crew(turn.sender)


def _give(board: Board, turn: Turn, incident: OpenIncident, unit: Party | None) -> None:
    unit = unit and board.in_full(unit)
    first = "under_command" not in incident.facts
    if not first and (unit is None or unit.same_as(incident.commander)):
        return
    incident.facts.add("under_command")
    name = None
    if unit is not None:
        incident.commander, name = board.enlist(unit, incident).party, unit.name
    turn.cue("command_taken" if first else "command_passed", unit=name)
    incident.note(Event("command", name or COMMAND.name, turn.at_s, turn.id, name))
