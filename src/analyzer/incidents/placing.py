"""Ties a transmission to an incident, where no page or status has done so."""

from analyzer.incidents.board import LEFT, Board, OpenIncident
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import COMMAND, Party

_ONLY_AT_AN_INCIDENT = (
    *("primary_search", "secondary_search", "all_clear", "under_control", "loss_stopped"),
    *("box_alarm", "takes_command"),
)
_MOSTLY_AT_AN_INCIDENT = (
    *("tactical", "progress_word", "elapsed", "higher_alarm", "mutual_aid", "helicopter"),
    *("intercept", "stand_down", "scene_request"),
)


def incident_of(board: Board, turn: Turn) -> OpenIncident | None:
    parties = [p for p in (turn.sender, turn.recipient, *turn.message.parties) if p is not None]
    commands = [party.name for party in parties if party.kind == "command"]
    names = [name for name in commands if name != COMMAND.name]
    if known := _by_command(board, turn, names) or _by_unit(board, turn, parties):
        return known
    running = list(board.active(turn.at_s))
    if placed := next((each for each in running if each.is_at(turn.message.addresses)), None):
        return placed
    newcomer = turn.gave("identified") and board.crew(turn.sender) is None
    if newcomer and len(running) == 1 and "box_incident" in running[0].facts:
        return running[0]  # the companies due on a box alarm are many, and not all read out
    alarms = turn.message.alarms
    proves_one = commands or alarms.urgent or alarms.mayday or turn.says(*_ONLY_AT_AN_INCIDENT)
    sector = any(party.kind == "sector" for party in parties)
    if not (proves_one or sector or turn.says(*_MOSTLY_AT_AN_INCIDENT)):
        return None
    if names and not turn.recognised:  # a Command by another name is another incident
        running = [each for each in running if each.command_name in (None, COMMAND.name)]
    if likeliest := max(running, key=lambda each: _likeness(each, turn), default=None):
        return likeliest
    return board.open(turn) if proves_one else None  # the recording missed its start


def _by_command(board: Board, turn: Turn, names: list[str]) -> OpenIncident | None:
    for name in names:
        places = board.parser.places(name)
        for incident in board.running(turn.at_s):
            if incident.command_name == name or incident.is_at(places):
                return incident
    return None


def _by_unit(board: Board, turn: Turn, parties: list[Party]) -> OpenIncident | None:
    if turn.exchange is not None and turn.exchange.incident is not None:
        return turn.exchange.incident
    winding_up = bool(turn.message.statuses) or turn.says("commander")
    crews = filter(None, map(board.crew, parties))
    return next((crew.incident for crew in crews if winding_up or crew.status not in LEFT), None)


def _likeness(incident: OpenIncident, turn: Turn) -> tuple[bool, ...]:
    return (
        "under_command" in incident.facts,
        turn.heard.channel in incident.channels,
        incident.first_arrival is not None,
        incident.nature != "medical",
    )
