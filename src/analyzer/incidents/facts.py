"""Gives each cue all that is true of its transmission, once every tracker has had its say."""

from analyzer.incidents.board import LEFT, Board, Crew, OpenIncident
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
        turn.keys |= crew.keys
    if turn.incident is not None:
        if turn.incident.sent_to and channel.name not in turn.incident.sent_to:
            turn.facts.add("sent_to_another_channel")
        _add_incident(turn, turn.incident)
    turn.cues.sort(key=lambda cue: _LAST.get(cue.kind, 0))
    for cue in turn.cues:
        cue.facts |= turn.facts
        cue.facts.add(cue.kind)
        cue.keys = turn.keys | cue.keys


def _about_speaker(turn: Turn, board: Board) -> dict[str, bool]:
    sender, recipient, exchange = turn.sender, turn.recipient, turn.exchange
    crew, home = board.crew(sender), board.pack.home_community
    by_command = "from_command" in turn.facts or board.has_command(sender)
    in_a_sector = sender is not None and sender.kind == "sector"
    called_up = exchange is not None and exchange.caller_named and turn.by_caller
    spoken = next((party for party in turn.message.crews if board.could_be(sender, party)), None)
    in_call_up = exchange.caller if exchange and called_up else None
    number = next((party.number for party in (spoken, in_call_up) if party and party.number), None)
    return {
        "from_dispatch": turn.from_dispatch,
        "from_command": by_command,
        "from_unit": sender is not None and not sender.is_control and not by_command,
        "from_scene": by_command or in_a_sector or (crew is not None and crew.is_at_scene),
        "perhaps_at_scene": bool(crew and crew.guessed and not (crew.status or crew.with_command)),
        "to_dispatch": recipient is not None and recipient.kind == "dispatch",
        "to_command": board.has_command(recipient),
        "urgent": turn.message.alarms.urgent,
        "status_given": bool(turn.message.statuses),
        "self_named": called_up or spoken is not None or "was_asked" in turn.facts,
        "home_unit": bool(home and sender and sender.is_crew and sender.community in (None, home)),
        f"id_{len(number or '')}_digits": number is not None,
    }


def _may_be_ems(crew: Crew) -> bool:
    party = crew.party
    return party.service == "ems" or (party.service == "other" and party.type is not None)


def _add_incident(turn: Turn, incident: OpenIncident) -> None:
    turn.keys["incident"] = (incident.id,)
    turn.facts |= incident.facts
    # An ambulance on a call that we cannot name is most likely with a patient.
    has_ems = any(map(_may_be_ems, incident.crews[:9]))
    if nature := incident.nature or ("medical" if has_ems else None):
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
        incident.sent_to.update(name for _, name in turn.message.scan.listed("channel"))
