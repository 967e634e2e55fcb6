"""Follows each unit's status, and ties each transmission to an incident."""

from collections.abc import Iterator

from analyzer.incidents.board import LEFT, Board, Crew, OpenIncident
from analyzer.incidents.dispatching import Dispatching
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import Party
from analyzer.parsing.statuses import StatusReport
from analyzer.records import Event, Status

_JOINING: frozenset[Status] = frozenset({"en_route", "staged", "on_scene"})
_WITH_A_PATIENT: frozenset[Status] = frozenset({"transporting", "at_hospital"})
_STILL_RUNNING_S = 45 * 60.0


def crew_cue(turn: Turn, kind: str, crew: Crew, *facts: str) -> Cue:
    cue = turn.cue(kind, *facts, unit=crew.party.name)
    cue.keys = {
        "unit": (crew,),
        "assignment": (crew.assignment or crew,),
        "incident": (crew.incident.id,),
    }
    if crew.guessed:
        cue.doubt = "the unit may have been on another incident"
    return cue


class Movements:
    def __init__(self, board: Board, dispatching: Dispatching) -> None:
        self._board = board
        self._dispatching = dispatching

    def follow(self, turn: Turn) -> list[Status]:
        """Apply the statuses that the transmission reports, and return them as understood."""
        understood: list[Status] = []
        for report in turn.message.statuses:
            status = report.status
            subjects = list(self._subjects(turn, report))
            for party in subjects:
                status = self._in_context(turn, report.status, self._board.crew(party))
                self._move(turn, party, status)
            if not subjects and not turn.from_dispatch and not turn.gave("reply"):
                self._move_unnamed(turn, status)
            understood.append(status)
        if not understood and (status := self._implied(turn)) and turn.sender:
            self._move(turn, turn.sender, status)
            understood.append(status)
        if turn.message.states("call_off"):
            self._call_off(turn)
        return understood

    def incident_of(self, turn: Turn) -> OpenIncident | None:
        """For a transmission that no page or status has placed."""
        board, message = self._board, turn.message
        parties = [p for p in (turn.sender, turn.recipient, *message.parties) if p is not None]
        for party in parties:
            if party.kind == "command" and party.name != "Command":
                for incident in board.running(turn.at_s):
                    if incident.command_name == party.name or incident.is_at(
                        board.parser.places(party.name)
                    ):
                        return incident
        if turn.exchange is not None and turn.exchange.incident is not None:
            return turn.exchange.incident
        for party in parties:
            if (crew := board.crew(party)) and (
                crew.status not in LEFT or message.statuses or turn.says("commander")
            ):
                return crew.incident
        running = list(board.running(turn.at_s, _STILL_RUNNING_S))
        if placed := next((each for each in running if each.is_at(message.addresses)), None):
            return placed
        if not _is_incident_talk(turn):
            return None
        named = any(party.kind == "command" and party.name != "Command" for party in parties)
        running = [
            each for each in running if not (named and each.command_name not in (None, "Command"))
        ]
        return max(
            running,
            key=lambda each: (
                "under_command" in each.facts,
                turn.heard.channel in each.channels,
                each.first_arrival is not None,
            ),
            default=None,
        ) or (board.open(turn) if _opens_an_incident(turn) else None)

    def _subjects(self, turn: Turn, report: StatusReport) -> Iterator[Party]:
        sender = turn.sender if turn.sender and turn.sender.is_crew else None
        if turn.from_dispatch and report.status == "acknowledged":
            return
        if not report.subjects:
            if "from_command" in turn.facts and sender is None:
                incident = self.incident_of(turn)
                sender = incident.commander if incident else None
            yield from filter(None, [sender])
        for party in report.subjects:
            group = party.kind == "everyone" or party.name == party.community
            if group and report.status not in LEFT and sender is not None:
                yield sender
            elif (
                party.kind != "unit"
                and report.status in LEFT
                and (members := self._members(turn, party))
            ):
                yield from members
            elif party.is_crew:
                yield (
                    sender
                    if sender and self._board.could_be(sender, party)
                    else self._board.in_full(party)
                )

    def _members(self, turn: Turn, group: Party) -> list[Party]:
        """Those for whom "all units" or a department's name speaks."""
        crew = self._board.crew(group)
        incident = crew.incident if crew else self.incident_of(turn)
        incident = incident or next(iter(self._board.incidents[-1:]), None)
        return [
            each.party
            for each in (incident.crews if incident else ())
            if each.status not in (None, "acknowledged", "in_quarters", *_WITH_A_PATIENT)
            or each is crew
            and each.status
            if group.kind == "everyone" or (crew and each.assignment is crew.assignment)
            if self._board.crew(each.party) is each
        ]

    def _in_context(self, turn: Turn, status: Status, crew: Crew | None) -> Status:
        """An ambulance that leaves a scene "en route" is going to a hospital, by whatever name."""
        if (
            crew is None
            or crew.party.service == "fire"
            or turn.message.addresses
            or turn.says("known_nature")
        ):
            return status
        carries = crew.party.service == "ems" or turn.says("civilian")
        if status == "en_route" and crew.status in ("on_scene", "transporting") and carries:
            return "transporting"
        return "at_hospital" if status == "on_scene" and crew.status in _WITH_A_PATIENT else status

    def _implied(self, turn: Turn) -> Status | None:
        crew = self._board.crew(turn.sender)
        if crew is None or turn.gave("reply"):
            return None
        if crew.status == "transporting" and turn.message.states("at_a_place"):
            return "at_hospital"
        arriving = (
            crew.status == "en_route" and not turn.says("hearsay") and not turn.message.question
        )
        return "on_scene" if arriving and turn.message.states("takes_command") else None

    def _move(self, turn: Turn, party: Party, status: Status) -> None:
        crew = self._crew_for(turn, party, status)
        if crew is None:
            if not turn.from_dispatch and not turn.gave("reply"):
                turn.cue(status, unit=party.name)
                turn.cue("status", unit=party.name)
            return
        incident = crew.incident
        turn.incident = turn.incident or incident
        if (
            status == crew.status
            or (status in crew.times and status != "available")
            or (status == "acknowledged" and crew.status)
        ):
            return
        if crew.assignment is not None and status in _JOINING | _WITH_A_PATIENT:
            self._dispatching.respond(turn, crew.assignment)
        cue = crew_cue(turn, status, crew)
        crew_cue(turn, "status", crew)
        self._time(turn, crew, status)
        crew.status, crew.times[status] = status, turn.at_s
        incident.note(Event("status", status, turn.at_s, turn.id, crew.party.name))
        if status == "on_scene":
            self._arrive(turn, incident, cue, crew)
        out = [each for each in incident.crews if each.status not in (None, "acknowledged")]
        if (
            out
            and not incident.ended
            and all(each.status in LEFT for each in out)
            and status != "cancelled"
        ):
            incident.ended = True
            turn.cue("incident_ended")

    def _move_unnamed(self, turn: Turn, status: Status) -> None:
        """Somebody reported it. That settles a deadline, though no unit's record."""
        incident = turn.incident or next(self._board.running(turn.at_s, _STILL_RUNNING_S), None)
        if incident is None or status not in _JOINING:
            return
        turn.incident = incident
        if assignment := next((a for a in incident.assignments if not a.responding), None):
            self._dispatching.respond(turn, assignment)
        if status == "on_scene":
            self._arrive(turn, incident, turn.cue(status, doubt="the unit is not known"), None)

    def _crew_for(self, turn: Turn, party: Party, status: Status) -> Crew | None:
        board, addresses = self._board, turn.message.addresses
        crew = board.crew(party)
        if status not in _JOINING:
            return crew or (
                self._by_department(turn, party) if status != "out_of_service" else None
            )
        diverted = status == "en_route" and crew is not None and crew.status is not None
        if (
            crew
            and crew.status not in LEFT
            and not (diverted and crew.incident.is_elsewhere(addresses) and not turn.recognised)
        ):
            return crew
        if turn.says("errand") and not turn.says("known_nature"):
            return None
        assignment = self._dispatching.assignment_of(party, turn)
        if assignment and not (crew and crew.incident is assignment.incident):
            crew = board.enlist(party, assignment.incident)
            crew.assignment = assignment
            return crew
        running = [
            i
            for i in board.running(turn.at_s, _STILL_RUNNING_S)
            if not (crew and crew.incident is i)
        ]
        placed = next((each for each in running if each.is_at(addresses)), None)
        likely = placed or next(
            (each for each in running if not each.is_elsewhere(addresses) and _suits(each, party)),
            None,
        )
        crew = board.enlist(party, likely or board.open(turn))
        crew.guessed = likely is not None and placed is None
        return crew

    def _by_department(self, turn: Turn, party: Party) -> Crew | None:
        """A unit first heard of late in a call, to which its department was paged."""
        assignment = self._dispatching.assignment_of(party, turn)
        if assignment is None or not self._board.could_be(party, assignment.members[0]):
            return None
        crew = self._board.enlist(party, assignment.incident)
        crew.assignment = assignment
        return crew

    def _time(self, turn: Turn, crew: Crew, status: Status) -> None:
        if status == "en_route" and crew.assignment is not None:
            self._board.time(
                crew.incident, "turnout", crew.assignment.page.at_s, turn, crew.party.name
            )
        elif status == "on_scene" and "en_route" in crew.times:
            self._board.time(crew.incident, "travel", crew.times["en_route"], turn, crew.party.name)

    def _arrive(self, turn: Turn, incident: OpenIncident, cue: Cue, crew: Crew | None) -> None:
        to_command = turn.recipient is not None and turn.recipient.kind == "command"
        late = "under_command" in incident.facts or to_command or turn.says("staged")
        described = turn.says("conditions", "takes_command")
        if incident.page is None and not (described or (crew and "en_route" in crew.times)):
            cue.doubt = "another unit may have arrived before the recording began"
        elif turn.from_dispatch:
            cue.doubt = "the unit's own report was not heard"
        if (
            crew
            and crew.party.service != "ems"
            and "fire_unit" not in incident.reached
            and not late
        ):
            incident.reached.add("fire_unit")
            cue.facts.add("first_fire_unit")
        if incident.first_arrival is not None:
            return
        incident.first_arrival = turn
        if not late:
            cue.facts.add("first")
        if incident.page is not None:
            self._board.time(incident, "first_arrival", incident.page.at_s, turn, cue.unit)

    def _call_off(self, turn: Turn) -> None:
        named = [
            self._board.crew(p)
            for p in (*turn.message.crews, turn.recipient)
            if p and not p.same_as(turn.sender)
        ]
        crews = [crew for crew in named if crew is not None]
        incident = (
            turn.incident or self.incident_of(turn) or next(self._board.running(turn.at_s), None)
        )
        if (
            not crews
            and incident
            and (turn.says("everyone", "resource", "cancel_call") or turn.gave("on_scene"))
        ):
            crews = incident.crews
        for crew in crews:
            if crew.status in (None, "acknowledged", "en_route", "staged"):
                self._move(turn, crew.party, "cancelled")
                if crew.assignment is not None:
                    self._dispatching.cancel(turn, crew.assignment)


def _suits(incident: OpenIncident, party: Party) -> bool:
    """An ambulance that nobody paged is more likely on a call of its own than at another's."""
    return not (
        party.service == "ems"
        and incident.nature == "medical"
        and any(c.party.service == "ems" for c in incident.crews)
    )


def _is_incident_talk(turn: Turn) -> bool:
    parties = (turn.sender, turn.recipient, *turn.message.parties)
    alarms = turn.message.alarms
    if (
        alarms.urgent
        or alarms.mayday
        or alarms.stand_down
        or turn.says(
            "tactical",
            "progress_word",
            "elapsed",
            "box_alarm",
            "higher_alarm",
            "mutual_aid",
            "helicopter",
            "intercept",
        )
    ):
        return True
    return any(party is not None and party.kind in ("command", "sector") for party in parties)


def _opens_an_incident(turn: Turn) -> bool:
    """Whether this shows an incident to be running, though the recording missed its start."""
    parties = (turn.sender, turn.recipient, *turn.message.parties)
    alarms = turn.message.alarms
    if (
        alarms.urgent
        or alarms.mayday
        or turn.says(
            "primary_search",
            "secondary_search",
            "all_clear",
            "under_control",
            "loss_stopped",
            "box_alarm",
        )
    ):
        return True
    return any(party is not None and party.kind == "command" for party in parties)
