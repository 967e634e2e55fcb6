"""Follows each unit's status, from responding to back in quarters."""

from collections.abc import Iterator

from analyzer.incidents.answers import Answers
from analyzer.incidents.board import LEFT, Board, Crew, OpenIncident
from analyzer.incidents.placing import incident_of
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import Party
from analyzer.parsing.statuses import StatusReport
from analyzer.records import Event, Status

_JOINING: frozenset[Status] = frozenset({"en_route", "staged", "on_scene"})
_WITH_A_PATIENT: frozenset[Status] = frozenset({"transporting", "at_hospital"})
_NOT_YET_THERE = (None, "acknowledged", "en_route", "staged")


class Movements:
    def __init__(self, board: Board, answers: Answers) -> None:
        self._board = board
        self._answers = answers

    def follow(self, turn: Turn) -> list[Status]:
        """Apply the statuses that the transmission reports, and return them as understood."""
        understood = [self._apply(turn, report) for report in turn.message.statuses]
        if not understood and turn.sender and (status := self._implied(turn)):
            self._move(turn, turn.sender, status)
            understood.append(status)
        if turn.message.states("call_off"):
            self._call_off(turn)
            if (
                not understood
                and turn.says("cancel_word")
                and (turn.message.crews or turn.says("you_to_do"))
            ):
                understood.append("cancelled")
        return understood

    def _apply(self, turn: Turn, report: StatusReport) -> Status:
        status = report.status
        if (turn.from_dispatch and status == "acknowledged") or "mismatch" in turn.facts:
            return status
        subjects = list(self._subjects(turn, report))
        for party in subjects:
            crew = self._board.crew(party)
            status = _in_context(turn, report.status, crew)
            turned_back = (
                crew and crew.status in _NOT_YET_THERE and party not in turn.message.parties
            )
            if turned_back and status in LEFT and not party.same_as(turn.sender):
                self._move(turn, party, "cancelled")  # it is one of "all units", and never arrived
            self._move(turn, party, status)
        if not subjects and not turn.by_control and not turn.gave("reply"):
            self._move_unnamed(turn, status)
        return status

    def _subjects(self, turn: Turn, report: StatusReport) -> Iterator[Party]:
        sender = turn.sender if turn.sender and turn.sender.is_crew else None
        leaving = report.status in LEFT
        if not report.subjects and sender is None and "from_command" in turn.facts and leaving:
            incident = incident_of(self._board, turn)
            sender = incident.commander if incident else None
        if not report.subjects and sender is not None:
            yield sender
        elif not report.subjects and (reporter := _read_back_to(turn)):
            yield reporter
        for party in report.subjects:
            members = self._members(turn, party) if leaving and party.kind != "unit" else []
            for_itself = (
                party.kind == "everyone" or party.is_town or self._board.could_be(sender, party)
            )
            if members:
                yield from members
            elif sender is not None and for_itself:
                yield sender
            elif party.is_crew:
                yield self._board.in_full(party)

    def _members(self, turn: Turn, group: Party) -> list[Party]:
        """The units that are out, and for which "all units" or a department's name speaks."""
        board, own = self._board, self._board.crew(group)
        incident = own.incident if own else incident_of(board, turn)
        incident = incident or next(iter(board.incidents[-1:]), None)
        at_home = (None, "acknowledged", "in_quarters", *_WITH_A_PATIENT)
        return [
            crew.party
            for crew in (incident.crews if incident else ())
            if board.crew(crew.party) is crew
            and (crew.status not in at_home or (crew is own and crew.status in _WITH_A_PATIENT))
            and (group.kind == "everyone" or (own and crew.assignment is own.assignment))
        ]

    def _implied(self, turn: Turn) -> Status | None:
        crew, message = self._board.crew(turn.sender), turn.message
        if crew is None or turn.gave("reply"):
            return None
        if crew.status == "transporting" and message.states("at_a_place"):
            return "at_hospital"
        return "on_scene" if crew.status == "en_route" and message.states("takes_command") else None

    def _move(self, turn: Turn, party: Party, status: Status) -> None:
        crew = self._crew_for(turn, party, status)
        if crew is None:
            if not turn.from_dispatch and not turn.gave("reply"):
                turn.cue(status, unit=party.name)
                turn.cue("status", unit=party.name)
            return
        turn.incident = turn.incident or crew.incident
        if status in crew.times or (status == "acknowledged" and crew.status):
            return
        if crew.assignment is not None and status in _JOINING | _WITH_A_PATIENT:
            self._answers.respond(turn, crew.assignment)
        cue = crew.cue(turn, status)
        crew.cue(turn, "status")
        crew.status, crew.times[status] = status, turn.at_s
        crew.incident.note(Event("status", status, turn.at_s, turn.id, crew.party.name))
        self._time(turn, crew)
        if status == "on_scene":
            self._arrive(turn, crew.incident, cue, crew)
        elif status in LEFT and status != "cancelled":
            _end_if_empty(turn, crew.incident)

    def _move_unnamed(self, turn: Turn, status: Status) -> None:
        """Somebody reported it. That settles a deadline, though no unit's record."""
        incident = turn.incident or next(self._board.active(turn.at_s), None)
        if incident is None or status not in _JOINING:
            return
        turn.incident = incident
        if assignment := next((a for a in incident.assignments if not a.responding), None):
            self._answers.respond(turn, assignment)
        if status == "on_scene":
            self._arrive(turn, incident, turn.cue(status, doubt="the unit is not known"), None)

    def _crew_for(self, turn: Turn, party: Party, status: Status) -> Crew | None:
        crew = self._board.crew(party)
        if status not in _JOINING:
            return crew
        if crew and crew.status not in LEFT and not (crew.guessed and crew.status is None):
            diverted = status == "en_route" and crew.status is not None and not turn.recognised
            if not (diverted and crew.incident.is_elsewhere(turn.message.addresses)):
                return crew
        if turn.says("errand") and not turn.says("known_nature"):
            return None
        return self._join(turn, party, crew.incident if crew and crew.status else None)

    def _join(self, turn: Turn, party: Party, left: OpenIncident | None) -> Crew:
        """Find the incident of a unit that was not paged by name."""
        board, addresses = self._board, turn.message.addresses
        assignment = self._answers.assignment_of(party, turn)
        if assignment and assignment.incident is not left:
            crew = board.enlist(party, assignment.incident)
            crew.assignment, crew.guessed = assignment, False
            return crew
        running = [each for each in board.active(turn.at_s) if each is not left]
        placed = next((each for each in running if each.is_at(addresses)), None)
        possible = (i for i in running if not i.is_elsewhere(addresses) and _suits(i, party))
        likely = None if placed else next(possible, None)
        crew = board.enlist(party, placed or likely or board.open(turn))
        crew.guessed = likely is not None
        return crew

    def _time(self, turn: Turn, crew: Crew) -> None:
        name = crew.party.name
        if crew.status == "en_route" and crew.assignment is not None:
            self._board.time(crew.incident, "turnout", crew.assignment.page.at_s, turn, name)
        elif crew.status == "on_scene" and "en_route" in crew.times:
            self._board.time(crew.incident, "travel", crew.times["en_route"], turn, name)

    def _arrive(self, turn: Turn, incident: OpenIncident, cue: Cue, crew: Crew | None) -> None:
        to_command = turn.recipient is not None and turn.recipient.kind == "command"
        others_there = "under_command" in incident.facts or to_command or turn.says("staged")
        seen_coming = incident.page is not None or (crew is not None and "en_route" in crew.times)
        if not (seen_coming or turn.says("conditions", "takes_command")):
            cue.doubt = "another unit may have arrived before the recording began"
        elif turn.from_dispatch:
            cue.doubt = "the unit's own report was not heard"
        if (
            crew
            and crew.party.service != "ems"
            and incident.reach("fire unit")
            and not others_there
        ):
            cue.facts.add("first_fire_unit")
        if incident.first_arrival is None:
            incident.first_arrival = turn
            cue.facts.update(["first"] * (not others_there))
            if incident.page is not None:
                self._board.time(incident, "first_arrival", incident.page.at_s, turn, cue.unit)

    def _call_off(self, turn: Turn) -> None:
        board = self._board
        named = [
            p for p in (*turn.message.crews, turn.recipient) if p and not p.same_as(turn.sender)
        ]
        crews = [crew for party in named if (crew := board.crew(party))]
        if not crews and (
            turn.says("everyone", "resource", "cancel_call") or turn.gave("on_scene")
        ):
            incident = (
                turn.incident or incident_of(board, turn) or next(board.active(turn.at_s), None)
            )
            crews = incident.crews if incident else []
        for crew in crews:
            if crew.status in _NOT_YET_THERE:
                self._move(turn, crew.party, "cancelled")
                if crew.assignment is not None:
                    crew.assignment.cancel(turn)


def _read_back_to(turn: Turn) -> Party | None:
    """The unit that Dispatch answers with a bare status, having understood what we may not have."""
    recipient = turn.recipient
    answers = turn.from_dispatch and turn.gave("answer") and not turn.by_caller
    return recipient if answers and recipient and recipient.is_crew else None


def _in_context(turn: Turn, status: Status, crew: Crew | None) -> Status:
    """An ambulance that leaves a scene "en route" is going to a hospital, by whatever name."""
    new_call = any(address.number for address in turn.message.addresses)
    if crew is None or crew.party.service == "fire" or new_call:
        return status
    carries = crew.party.service == "ems" or turn.says("civilian")
    if status == "en_route" and crew.status in ("on_scene", "transporting") and carries:
        return "transporting"
    return "at_hospital" if status == "on_scene" and crew.status in _WITH_A_PATIENT else status


def _end_if_empty(turn: Turn, incident: OpenIncident) -> None:
    if not incident.ended and not any(crew.is_working for crew in incident.crews):
        incident.ended = True
        turn.cue("incident_ended").keys = {"incident": (incident.id,)}


def _suits(incident: OpenIncident, party: Party) -> bool:
    """A second ambulance that nobody paged is more likely on a call of its own."""
    has_one = any(crew.party.service == "ems" for crew in incident.crews)
    return not (party.service == "ems" and incident.nature == "medical" and has_one)
