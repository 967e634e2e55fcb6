"""Follows the running of an incident: its nature, size-up, command, benchmarks and requests."""

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.movements import crew_cue
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import Party
from analyzer.parsing.readback import shares_meaning
from analyzer.records import Event

_SIZE_UP_WITHIN_S = 120.0
_REQUESTS = ("box_alarm", "helicopter", "intercept", "mutual_aid", "some_help")
_MAY_TURN_OUT_WORSE = (None, "fire_alarm", "service_call")


def follow_incident(board: Board, turn: Turn, incident: OpenIncident) -> None:
    _describe(board, turn, incident)
    if "is_page" in turn.facts:
        return
    _follow_command(board, turn, incident)
    _follow_size_up(turn, incident)
    _follow_benchmarks(board, turn, incident)
    _follow_reports(turn, incident)
    _follow_standby(board, turn)


def _describe(board: Board, turn: Turn, incident: OpenIncident) -> None:
    message = turn.message
    opening = (
        "is_page" in turn.facts or bool(message.statuses) or turn.says("takes_command", "box_alarm")
    )
    if incident.page is not None and incident.page is not turn:
        told = incident.page.message
        place_words = {message.scan.word(i) for span in told.spans("place") for i in range(*span)}
        if (
            incident.is_at(message.addresses)
            or _echoes(turn, incident.page, "place")
            or not place_words
            and told.gist & message.gist
        ):
            turn.facts.add("same_place")
        if _echoes(turn, incident.page, "nature"):
            turn.facts.add("same_nature")
    if opening and incident.location is None and turn.says("place"):
        incident.addresses = list(message.addresses[:3])
        incident.location = _location(turn)
    nature = next((name for name in board.pack.natures if message.states(name)), None)
    worse = incident.nature in _MAY_TURN_OUT_WORSE or (
        nature == "structure_fire" and turn.says("building") and incident.nature != nature
    )
    if (
        nature
        and worse
        and (
            opening
            or "from_command" in turn.facts
            or incident.first_arrival
            and incident.size_up is None
        )
    ):
        if nature != "medical" or incident.nature is None:
            incident.nature = nature
            incident.nature_words = (
                incident.nature_words or (message.words_for(nature) or "").lower()
            )


def _echoes(turn: Turn, page: Turn, phrase: str) -> bool:
    """Whether it repeats a word of that part of the page, however the pack reads it here."""
    told = page.message
    indices = {index for span in told.spans(phrase) for index in range(*span)}
    words = {
        told.scan.word(i)
        for i in indices
        if told.scan.may_be_name(i) and not told.scan.end_of("street_type", i)
    }
    scan = turn.message.scan
    return any(token.text in words and not scan.taken[i] for i, token in enumerate(scan.tokens))


def _location(turn: Turn) -> str | None:
    message = turn.message
    if not message.addresses:
        return (message.words_for("place") or "").partition(" ")[2] or None
    first, *others = message.addresses
    numbered = next((address for address in message.addresses[:2] if address.number), None)
    crossing = others and not numbered and message.scan.word(first.span[1]) in ("and", "at")
    return f"{first.text} and {others[0].text}" if crossing else (numbered or first).text


def _follow_command(board: Board, turn: Turn, incident: OpenIncident) -> None:
    message, commanded = turn.message, "under_command" in incident.facts
    named = [
        p for p in (turn.sender, turn.recipient, *message.parties) if p and p.kind == "command"
    ]
    if message.states("ends_command"):
        if "command_ended" not in incident.reached:
            incident.reached.add("command_ended")
            turn.facts.update(() if turn.from_dispatch else ["from_command"])
            turn.cue("command_ended")
            incident.note(Event("command", "terminated", turn.at_s, turn.id))
        incident.facts.discard("under_command")
        return
    takes, passes = message.states("takes_command"), message.states("passes_command")
    speaking = any(party in named for party in (turn.sender, turn.recipient))
    if takes or passes or (speaking and not commanded and "command_ended" not in incident.reached):
        _give_command(board, turn, incident, _new_commander(turn, takes, passes))
    if "under_command" in incident.facts and not turn.says("function_command"):
        full = next((party.name for party in named if party.name != "Command"), "Command")
        if incident.command_name in (None, "Command"):
            incident.command_name = full
    if turn.sender is not None and turn.sender.same_as(incident.commander):
        turn.facts.add("from_command")


def _new_commander(turn: Turn, takes: bool, passes: bool) -> Party | None:
    message = turn.message
    sender = turn.sender if turn.sender and turn.sender.is_crew else None
    if not (takes or passes):
        return sender if "from_command" in turn.facts else None
    start, end = message.spans("passes_command" if passes else "takes_command")[0]
    if passes:
        to = [
            c
            for c in message.crews
            if c.span[0] >= start and message.scan.word(c.span[0] - 1) == "to"
        ]
        return to[0] if to else None
    before = [crew for crew in message.crews if crew.span[0] <= start and start - crew.span[1] <= 4]
    you = any(message.scan.word(index) == "you" for index in range(start - 2, end))
    if you and turn.recipient is not None and turn.recipient.is_crew:
        return turn.recipient
    return before[-1] if before else sender


def _give_command(board: Board, turn: Turn, incident: OpenIncident, unit: Party | None) -> None:
    unit = unit and board.in_full(unit)
    first = "under_command" not in incident.facts
    if not first and (unit is None or unit.same_as(incident.commander)):
        return
    incident.facts.add("under_command")
    if unit is not None:
        incident.commander = board.enlist(unit, incident).party
    name = unit.name if unit else "Command"
    turn.cue("command_taken" if first else "command_passed", unit=unit.name if unit else None)
    incident.note(Event("command", name, turn.at_s, turn.id, unit.name if unit else None))


def _follow_size_up(turn: Turn, incident: OpenIncident) -> None:
    arrival = incident.first_arrival
    if arrival is None or turn.at_s - arrival.at_s > 3 * _SIZE_UP_WITHIN_S:
        return
    if incident.size_up is None:
        own = (
            turn is arrival
            or "from_command" in turn.facts
            or (turn.sender and turn.sender.same_as(arrival.sender))
        )
        if (
            own
            and not turn.from_dispatch
            and turn.says("conditions")
            and turn.at_s - arrival.at_s <= _SIZE_UP_WITHIN_S
        ):
            incident.size_up = turn
            if incident.nature != "medical":
                turn.cue("size_up")
    elif turn.from_dispatch or (turn.basis in (None, "guess") and not turn.gave("on_scene")):
        if turn.says("conditions", "scene") and shares_meaning(
            incident.size_up.message, turn.message
        ):
            turn.cue("size_up_repeated")


def _follow_benchmarks(board: Board, turn: Turn, incident: OpenIncident) -> None:
    for name in board.pack.benchmarks:
        if (
            name in incident.reached
            or not turn.message.states(name)
            or turn.message.alarms.stand_down
        ):
            continue
        incident.reached.add(name)
        turn.cue(name)
        turn.cue("benchmark")
        words = name.replace("_", " ")
        incident.note(
            Event("benchmark", words, turn.at_s, turn.id, turn.sender and turn.sender.name)
        )
        if incident.first_arrival is not None:
            board.time(incident, "benchmark", incident.first_arrival.at_s, turn, None, words)


def _follow_reports(turn: Turn, incident: OpenIncident) -> None:
    message, sender = turn.message, turn.sender.name if turn.sender else None
    by_command = "from_command" in turn.facts
    if turn.says("par"):
        turn.cue("par")
        incident.note(Event("par", "PAR", turn.at_s, turn.id, sender))
    if turn.says("elapsed") and not turn.says("eta") and not turn.gave("reply"):
        if turn.from_dispatch or (turn.basis in (None, "guess") and not by_command):
            turn.cue("time_check")
    to_crew = turn.recipient is not None and turn.recipient.kind in ("unit", "sector", "command")
    unplaced = turn.basis in (None, "guess") and not turn.gave("time_check")
    if (
        (by_command or unplaced)
        and not to_crew
        and turn.says("progress_word")
        and not message.question
    ):
        turn.cue("progress")
    asks = turn.says("asks") and not turn.says("strike_out", "call_off", "eta", "no_need")
    level = message.words_for("higher_alarm") or message.words_for("box_alarm")
    if level and (asks or message.states("higher_alarm")) and not turn.says("no_need"):
        turn.cue("alarm")
        if not turn.gave("reply"):
            incident.note(Event("alarm", level.lower(), turn.at_s, turn.id, sender))


def follow_requests(turn: Turn) -> None:
    """A request may be heard with no incident known."""
    if (
        turn.from_dispatch
        or turn.gave("reply")
        or not turn.says("asks")
        or not turn.says(*_REQUESTS)
    ):
        return
    to_crew = turn.recipient is not None and turn.recipient.kind != "dispatch"
    if to_crew or turn.says("strike_out", "call_off", "eta", "no_need") or "is_page" in turn.facts:
        return
    topic = next(f"{name} request" for name in _REQUESTS if turn.says(name))
    reached = turn.incident.reached if turn.incident else set()
    if topic not in reached and "answers_question" not in turn.facts:
        reached.add(topic)
        turn.cue("request")


def _follow_standby(board: Board, turn: Turn) -> None:
    exchange = turn.exchange.id if turn.exchange else None
    crews = [crew for party in (turn.sender, turn.recipient) if (crew := board.crew(party))]
    for crew in crews:
        own = crew.party.same_as(turn.sender)
        if crew.standby_exchange not in (None, exchange) and (
            own or turn.says("instruction", "call_off")
        ):
            crew.standby_exchange = None
            crew_cue(turn, "standby_over", crew).doubt = None
    if (
        not turn.message.states("on_standby")
        or turn.gave("go_ahead")
        or turn.says("report_deferred")
    ):
        return
    waiting = [
        p for p in (turn.sender, turn.recipient) if p and p.is_crew and not board.has_command(p)
    ]
    if waiting and turn.incident is not None:
        crew = board.enlist(waiting[0], turn.incident)
        if crew.standby_exchange != exchange:
            crew.standby_exchange = exchange
            crew_cue(turn, "put_on_standby", crew).doubt = None
