"""Decides whether alarming words begin a new emergency, or belong to one that is known."""

from enum import IntEnum

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.emergency import Kind, OpenEmergency
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import Party
from analyzer.parsing.phrases import overlaps
from analyzer.parsing.posts import RESCUE_TEAM
from analyzer.records import AlertKind

_SAME_CALLER_S = 3 * 60.0  # a nameless call later than this may be another crew's
_AFTERMATH_S = 2 * 60.0  # for this long after a rescue, a hurt firefighter is the rescued one
_STRENGTH: tuple[AlertKind, ...] = ("distress", "possible_mayday", "mayday")


class Kinship(IntEnum):
    """Whether alarming words belong to a mayday that is known."""

    OTHER = 0
    UNSURE = 1  # they raise an alert of their own, but nobody is accused over it
    SAME = 2


def declare(
    board: Board, turn: Turn, incident: OpenIncident, known: list[OpenEmergency]
) -> list[OpenEmergency]:
    """The emergencies that this transmission begins. It may also confirm one of the known."""
    begun = []
    if level := _mayday_level(turn):
        crew = _crew_in_trouble(board, turn, known)
        maydays = (each for each in reversed(known) if each.kind == "mayday")
        kinship = {each: _kinship(board, each, turn, crew) for each in maydays}
        mayday = max(kinship, key=kinship.__getitem__, default=None)
        if mayday is None or kinship[mayday] != Kinship.SAME:
            may_repeat = mayday.opened.id if mayday and kinship[mayday] == Kinship.UNSURE else None
            mayday = _begin("mayday", level, turn, incident, crew, may_repeat)
            begun.append(mayday)
        if mayday.is_running:
            _strengthen(board, mayday, level, turn, crew)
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
    return "distress" if alarms.distress else None


def _said_to_be_in_trouble(turn: Turn) -> Party | None:
    """As in "Truck 4 is trapped" and "a mayday for Truck 4"."""
    message, alarms = turn.message, turn.message.alarms
    trouble = [alarms.distress] if alarms.distress else []
    if alarms.mayday == "call":
        ends = (end for _, end in message.spans("mayday") if message.scan.word(end) == "for")
        trouble += [(end + 1, end + 2) for end in ends]
    return next((crew for crew in message.crews if overlaps(crew.span, trouble)), None)


def _crew_in_trouble(board: Board, turn: Turn, known: list[OpenEmergency]) -> Party | None:
    """The speaker, unless it speaks as Command or Dispatch, or of someone else's mayday."""
    sender, alarms = None if turn.sender_unsure else turn.sender, turn.message.alarms
    if turn.by_control and (subject := _said_to_be_in_trouble(turn)):
        return board.in_full(subject)
    rescuers = [party for each in known for party in each.rescuers]
    others = [c for c in turn.message.crews if not any(map(c.same_as, (*rescuers, sender)))]
    if sender is not None and not turn.from_dispatch and alarms.mayday != "talk":
        speaks_for_itself = alarms.own_distress or not sender.is_control
        if speaks_for_itself and not (turn.by_control and others):
            return sender
    return board.in_full(others[0]) if others else None


def _calls(turn: Turn) -> bool:
    """Command says the word once to pass a mayday on, so that alone is no call."""
    alarms = turn.message.alarms
    return alarms.mayday == "call" and (alarms.times_said > 1 or not turn.by_control)


def _cries_out(turn: Turn) -> bool:
    return _calls(turn) or (turn.message.alarms.own_distress and not turn.by_control)


def _kinship(board: Board, known: OpenEmergency, turn: Turn, crew: Party | None) -> Kinship:
    """A call in a new voice is a new mayday, and mere talk is the old one."""
    caller = known.caller
    if turn.says("another") and not turn.gave("reply") and caller is not None:
        just_told = "another" in known.said and turn.at_s - known.opened.at_s < _SAME_CALLER_S
        return Kinship.SAME if (known.is_called_by(crew) if crew else just_told) else Kinship.OTHER
    if (known.opened.drill and not turn.drill) or "safe" in known.steps_at_s:
        return _kinship_afterwards(known, turn)
    if known.is_called_by(crew):
        return Kinship.SAME
    if crew is None or caller is None:
        return _kinship_by_time(known, turn)
    if crew.is_crew != caller.is_crew and crew.kind != "command":  # "Interior" may be Engine 2
        is_rescuer = crew.name == RESCUE_TEAM or any(map(crew.same_as, known.rescuers))
        if is_rescuer and _cries_out(turn):
            return Kinship.OTHER
        return Kinship.UNSURE if _calls(turn) else _kinship_by_time(known, turn)
    return _kinship_by_name(board, known, turn, crew)


def _kinship_afterwards(known: OpenEmergency, turn: Turn) -> Kinship:
    """Once the crew is safe, or the drill has given way to real traffic."""
    message, alarms = turn.message, turn.message.alarms
    if _cries_out(turn) or (alarms.mayday == "possible" and not alarms.by_sound):
        return Kinship.OTHER
    if subject := _said_to_be_in_trouble(turn):
        return Kinship.SAME if known.is_called_by(subject) else Kinship.OTHER
    if turn.at_s - known.steps_at_s.get("safe", -float("inf")) <= _AFTERMATH_S:
        return Kinship.SAME
    start = alarms.distress[0] if alarms.distress else None
    stranger = start is not None and message.scan.word(start - 1) not in ("the", "that", "our")
    return Kinship.UNSURE if stranger or alarms.mayday == "call" else Kinship.SAME


def _kinship_by_time(known: OpenEmergency, turn: Turn) -> Kinship:
    """No name tells the two apart. A caller who has been heard out has no need to call again."""
    if turn.by_control or not _cries_out(turn):
        return Kinship.SAME
    heard_out = "answered" in known.steps_at_s and known.report is not None
    since_at_s = known.opened.at_s if _calls(turn) else known.last_at_s
    may_be_new = turn.at_s - since_at_s > _SAME_CALLER_S or (heard_out and _calls(turn))
    return Kinship.UNSURE if may_be_new else Kinship.SAME


def _kinship_by_name(board: Board, known: OpenEmergency, turn: Turn, crew: Party) -> Kinship:
    """The names differ, but either may have been misheard, unless both units are known."""
    alarms, caller = turn.message.alarms, known.caller or crew
    answers_it = alarms.mayday == "talk" and turn.says("mayday_answer") and not turn.recognised
    told_of = _said_to_be_in_trouble(turn) is not None and not turn.gave("reply")
    possible = alarms.mayday == "possible" and not turn.by_control
    if not (_cries_out(turn) or answers_it or told_of or possible):
        return Kinship.SAME
    expected = sum(map(board.is_expected, (crew, caller)))
    if expected == 2 or {turn.basis, known.opened.basis} <= {"label", "radio_id"}:
        return Kinship.OTHER
    same_type, same_number = crew.type == caller.type, crew.number == caller.number
    if not turn.recognised:
        return Kinship.UNSURE if same_type and same_number else Kinship.OTHER
    # Two towns may each send an Engine 1, so more than the name has to point to one crew.
    follows_up = same_type and not _calls(turn) and (known.report is None or expected == 1)
    if same_number and (follows_up or crew.guessed or caller.guessed):
        return Kinship.SAME
    return Kinship.UNSURE if same_type or same_number else Kinship.OTHER


def _begin(
    kind: Kind,
    level: AlertKind,
    turn: Turn,
    incident: OpenIncident,
    caller: Party | None,
    may_repeat: int | None = None,
) -> OpenEmergency:
    caller = None if caller is None or caller.kind == "everyone" else caller
    emergency = OpenEmergency(kind, turn, incident, level, _reason(level, turn), caller, turn.at_s)
    emergency.may_repeat = may_repeat
    emergency.said.update(["another"] * turn.says("another"))
    if level == "distress" and not turn.by_control:
        cue = turn.cue("distress", unit=caller.name if caller else None, doubt=emergency.doubt)
        if not turn.message.alarms.plain_distress:
            cue.doubt = "it may not have been a call for help"
    return emergency


def _strengthen(
    board: Board, mayday: OpenEmergency, level: AlertKind, turn: Turn, crew: Party | None
) -> None:
    alarms = turn.message.alarms
    mayday.last_at_s = turn.heard.end_at_s
    if mayday.caller is None and (alarms.mayday != "talk" or turn.says("mayday_answer")):
        mayday.caller = crew
    elif crew and mayday.caller and _cries_out(turn) and not mayday.is_called_by(crew):
        mayday.also_called = crew
        if board.is_expected(crew) and not board.is_expected(mayday.caller):
            mayday.caller, mayday.also_called = crew, mayday.caller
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
    words = message.words_for("mayday") or ""
    return (
        "A mayday was called." if words.lower() == "mayday" else f'A mayday was called: "{words}".'
    )
