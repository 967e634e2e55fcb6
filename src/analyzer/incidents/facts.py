"""Gives each cue all that is true of its transmission, once every tracker has had its say."""

from analyzer.incidents.board import LEFT, Board, OpenIncident
from analyzer.incidents.channels import Channel
from analyzer.incidents.turns import Turn

# Within one transmission, what closes a duty must come after what opens it.
_LAST = {"par": 1, "alarm": 1, "time_check": 1, "progress": 1, "transmission": 2}


def complete_cues(turn: Turn, board: Board, channel: Channel) -> None:
    turn.facts |= turn.message.facts
    turn.facts.update(fact for fact, holds in _about_speaker(turn, board).items() if holds)
    if channel.use:
        turn.facts.update(("channel_known", f"on_{channel.use}"))
    channel.has_field_traffic |= "from_unit" in turn.facts or "from_command" in turn.facts
    if turn.exchange is not None:
        turn.keys["exchange"] = (turn.exchange.id,)
    if crew := board.crew(turn.sender):
        turn.keys |= {"unit": (crew,), "assignment": (crew.assignment or crew,)}
    if turn.incident is not None:
        _add_incident(turn, turn.incident)
    turn.cues.sort(key=lambda cue: _LAST.get(cue.kind, 0))
    for cue in turn.cues:
        cue.facts |= turn.facts
        cue.facts.add(cue.kind)
        cue.keys = turn.keys | cue.keys


def _about_speaker(turn: Turn, board: Board) -> dict[str, bool]:
    sender, recipient, exchange = turn.sender, turn.recipient, turn.exchange
    crew = board.crew(sender)
    by_command = "from_command" in turn.facts or board.has_command(sender)
    named = any(board.could_be(sender, party) for party in turn.message.crews)
    own = sender is not None and sender.is_crew
    home = board.pack.home_community
    spoken = next((party for party in turn.message.crews if party.same_as(sender)), None)
    number = (
        (spoken or sender).number
        if sender
        and (spoken or not turn.gave("identified"))
        and (spoken or exchange and exchange.caller_named)
        else None
    )  # type: ignore[union-attr]
    return {
        "from_dispatch": turn.from_dispatch,
        "from_command": by_command,
        "from_unit": sender is not None and not sender.is_control and not by_command,
        "from_scene": (crew is not None and "on_scene" in crew.times and crew.status == "on_scene")
        or by_command
        or (sender is not None and sender.kind == "sector"),
        "to_dispatch": recipient is not None and recipient.kind == "dispatch",
        "to_command": board.has_command(recipient),
        "urgent": turn.message.alarms.urgent,
        "status_given": bool(turn.message.statuses),
        "self_named": named or (exchange is not None and exchange.caller_named and turn.by_caller),
        "home_unit": own
        and home is not None
        and sender is not None
        and sender.community in (None, home),
        f"id_{len(number or '')}_digits": number is not None,
    }


def _add_incident(turn: Turn, incident: OpenIncident) -> None:
    turn.keys["incident"] = (incident.id,)
    turn.facts |= incident.facts
    ems_only = bool(incident.crews) and all(c.party.service == "ems" for c in incident.crews[:9])
    if nature := incident.nature or ("medical" if ems_only else None):
        turn.facts.add(f"{nature}_incident")
    if incident.drill:
        turn.facts.add("drill_incident")
    # Set last, so that the request for a box alarm is not itself part of one.
    if turn.says("box_alarm") and (turn.gave("alarm") or "is_page" in turn.facts):
        incident.facts.update(("box_incident", "aid_incident"))
    towns = {crew.party.community for crew in incident.crews[:20] if crew.status not in LEFT}
    if turn.says("mutual_aid") or len(towns - {None}) > 1:
        incident.facts.add("aid_incident")
    if "is_page" in turn.facts or turn.says("acknowledge_on"):
        incident.sent_to.update(name[8:] for name in turn.message.facts if name[:8] == "channel:")
