"""Decides whether alarming words begin a new emergency, or belong to one that is known."""

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.emergency import Kind, OpenEmergency
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import Party
from analyzer.records import AlertKind

_SAME_CALLER_S = 3 * 60.0  # a nameless call later than this is taken for another crew's
_STRENGTH: tuple[AlertKind, ...] = ("distress", "possible_mayday", "mayday")


def declare(
    board: Board, turn: Turn, incident: OpenIncident, known: list[OpenEmergency]
) -> list[OpenEmergency]:
    """The emergencies that this transmission begins. It may also confirm one of the known."""
    begun = []
    if level := _mayday_level(turn):
        crew = _crew_in_trouble(board, turn, known)
        maydays = (each for each in reversed(known) if each.kind == "mayday")
        mayday = next((each for each in maydays if _is_same(each, turn, crew)), None)
        if mayday is None:
            mayday = _begin("mayday", level, turn, incident, crew)
            begun.append(mayday)
        if mayday.is_running:
            _strengthen(mayday, level, turn, crew)
    if _begins_emergency_traffic(turn, known):
        overheard = turn.says("emergency_talk")
        caller = turn.recipient if overheard else turn.sender
        begun.append(_begin("emergency", "emergency_traffic", turn, incident, caller))
        _mark_declared(begun[-1], turn, *["overheard"] * overheard)
    return begun


def _mayday_level(turn: Turn) -> AlertKind | None:
    alarms = turn.message.alarms
    if alarms.mayday == "call" or (alarms.mayday == "talk" and not alarms.stand_down):
        return "mayday"
    if alarms.mayday == "possible":
        return "possible_mayday"
    return "distress" if alarms.distress and not turn.message.states("crew_safe") else None


def _crew_in_trouble(board: Board, turn: Turn, known: list[OpenEmergency]) -> Party | None:
    """The speaker, unless it speaks as Command or Dispatch, or of someone else's mayday."""
    sender, alarms = None if turn.sender_unsure else turn.sender, turn.message.alarms
    rescuers = [party for each in known for party in each.rescuers]
    others = [c for c in turn.message.crews if not any(map(c.same_as, (*rescuers, sender)))]
    if sender is not None and not turn.from_dispatch and alarms.mayday != "talk":
        speaks_for_itself = alarms.own_distress or not sender.is_control
        if speaks_for_itself and not (turn.by_control and others):
            return sender
    return board.in_full(others[0]) if others else None


def _is_same(known: OpenEmergency, turn: Turn, crew: Party | None) -> bool:
    """When in doubt, a call in a new voice is a new mayday, and mere talk is the old one."""
    alarms, since_s = turn.message.alarms, turn.at_s - known.opened.at_s
    calling = alarms.mayday == "call" and (alarms.times_said > 1 or not turn.by_control)
    new_voice = calling or (alarms.own_distress and not turn.by_control)
    if turn.says("another") and not turn.gave("reply") and known.caller is not None:
        return (
            crew.same_as(known.caller)
            if crew
            else "another" in known.said and since_s < _SAME_CALLER_S
        )
    if (known.opened.drill and not turn.drill) or "safe" in known.steps_at_s:
        return not new_voice and (alarms.mayday != "possible" or alarms.by_sound)
    if crew is None:
        return not (
            calling and not turn.by_control and turn.at_s - known.last_at_s > _SAME_CALLER_S
        )
    if known.caller is None or crew.same_as(known.caller):
        return True
    if crew.is_crew != known.caller.is_crew and crew.kind != "command":
        return True  # "Interior" may be Engine 2
    if (
        turn.recognised
        and (crew.guessed or known.caller.guessed)
        and crew.number == known.caller.number
    ):
        return True
    answers_it = alarms.mayday == "talk" and turn.says("mayday_answer") and not turn.recognised
    return not (new_voice or answers_it or (alarms.mayday == "possible" and not turn.by_control))


def _begin(
    kind: Kind, level: AlertKind, turn: Turn, incident: OpenIncident, caller: Party | None
) -> OpenEmergency:
    caller = None if caller is None or caller.kind == "everyone" else caller
    emergency = OpenEmergency(kind, turn, incident, level, _reason(level, turn), caller, turn.at_s)
    emergency.said.update(["another"] * turn.says("another"))
    if level == "distress" and not turn.by_control:
        turn.cue("distress", unit=caller.name if caller else None)
    return emergency


def _strengthen(mayday: OpenEmergency, level: AlertKind, turn: Turn, crew: Party | None) -> None:
    alarms = turn.message.alarms
    mayday.last_at_s = turn.heard.end_at_s
    if mayday.caller is None and (alarms.mayday != "talk" or turn.says("mayday_answer")):
        mayday.caller = crew
    if _STRENGTH.index(level) > _STRENGTH.index(mayday.level):
        mayday.level, mayday.reason = level, _reason(level, turn)
    if level == "mayday" and mayday.declared is None:
        facts = {
            "double_call": alarms.times_said == 2,
            "triple_call": alarms.times_said > 2,
            "overheard": alarms.mayday == "talk" or turn.from_dispatch,
            "words_unsure": turn.recognised or alarms.by_sound,  # recognisers drop repeats
        }
        _mark_declared(mayday, turn, *(fact for fact, holds in facts.items() if holds))


def _mark_declared(emergency: OpenEmergency, turn: Turn, *facts: str) -> None:
    emergency.declared = turn
    emergency.steps_at_s.clear()  # what was done for a crew in distress is owed again
    emergency.step(turn, "declared", *facts, *emergency.said)
    # Command needs no answer when it declares for a crew, but does when it is that crew.
    own_mayday = (
        emergency.kind == "mayday" and turn.sender and turn.sender.same_as(emergency.caller)
    )
    if (turn.by_control and not own_mayday) or "overheard" in facts:
        emergency.step(turn, "answered")


def _begins_emergency_traffic(turn: Turn, known: list[OpenEmergency]) -> bool:
    alarms = turn.message.alarms
    if not alarms.emergency_traffic or alarms.mayday == "call" or turn.says("emergency_only"):
        return False
    if known and turn.says("emergency_talk"):
        return False
    running = [each for each in known if each.is_running and each.declared]
    if turn.by_control or turn.sender_unsure or turn.sender is None or turn.gave("reply"):
        return not running
    return not any(each.caller is None or turn.sender.same_as(each.caller) for each in running)


def _reason(level: AlertKind, turn: Turn) -> str:
    message, alarms = turn.message, turn.message.alarms
    if level == "distress" and alarms.distress:
        return f'A crew seems to be in trouble: "{message.words(alarms.distress)}".'
    if level == "emergency_traffic":
        return "Emergency traffic was declared."
    if level == "possible_mayday":
        return 'This sounded like "mayday", but the words do not confirm it.'
    if alarms.mayday == "talk":
        return "Radio traffic speaks of a mayday in progress."
    if alarms.by_sound:
        return '"Mayday" was heard in the sound, though the transcript has other words.'
    return f'A mayday was called: "{message.words_for("mayday")}".'
