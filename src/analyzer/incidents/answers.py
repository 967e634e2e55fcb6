"""Matches what units say to the pages that are waiting for an answer."""

from collections.abc import Iterator
from enum import IntEnum

from analyzer.incidents.board import Assignment, Board
from analyzer.incidents.turns import Turn
from analyzer.parsing.parties import Party, same_community

_TAKING_THE_CALL = frozenset({"acknowledged", "en_route", "on_scene", "staged"})


class Fit(IntEnum):
    """How well a unit matches one that was paged."""

    NONE = 0
    POSSIBLE = 1  # nothing rules it out, as with a bare number after a page to a department
    DEPARTMENT = 2
    EXACT = 3


class Answers:
    def __init__(self, board: Board) -> None:
        self._board = board

    def follow(self, turn: Turn) -> None:
        """Anything but a page: it may answer one, or be Dispatch asking for an answer."""
        if turn.from_dispatch and not turn.gave("answer"):
            self._chase(turn)
        elif turn.message.statuses or not turn.from_dispatch:
            for assignment, party in self._answered_by(turn):
                self._hear_from(turn, assignment, party)

    def assignment_of(self, party: Party, turn: Turn) -> Assignment | None:
        """The page that this unit would be answering: the best fit, and then the latest."""
        crew, addresses = self._board.crew(party), turn.message.addresses
        candidates = [
            (self._fit(party, assignment), assignment.answered is None, assignment)
            for incident in self._board.paged_lately(turn.at_s)
            if (crew and crew.incident is incident) or not incident.is_elsewhere(addresses)
            for assignment in incident.assignments
        ]
        best = max(candidates, key=lambda candidate: candidate[:2], default=None)
        return best[2] if best and best[0] else None

    def respond(self, turn: Turn, assignment: Assignment) -> None:
        if assignment.answered is None:
            self._acknowledge(turn, assignment)
        if not assignment.responding:
            assignment.responding = True
            assignment.cue(turn, "response_begun")

    def _fit(self, party: Party, assignment: Assignment) -> Fit:
        if any(map(party.same_as, assignment.members)):
            return Fit.EXACT
        paged, town = assignment.members[0], self._board.parser.community_of(party)
        if same_community(town, paged.community):
            kin = party.serves_like(paged) or party.kind == paged.kind == "unit"
            return Fit.DEPARTMENT if kin else Fit.NONE
        unplaced = town is None or paged.community is None
        possible = unplaced and paged.kind == "department" and party.serves_like(paged)
        return Fit.POSSIBLE if possible else Fit.NONE

    def _chase(self, turn: Turn) -> None:
        crews = turn.message.crews
        for assignment in self._board.unanswered(turn.at_s) if crews else ():
            if any(self._fit(crew, assignment) >= Fit.DEPARTMENT for crew in crews):
                assignment.cue(turn, "called_again")

    def _answered_by(self, turn: Turn) -> Iterator[tuple[Assignment, Party | None]]:
        message = turn.message
        if not (message.has_body or turn.says("copy")):
            return
        taking_it = any(report.status in _TAKING_THE_CALL for report in message.statuses)
        speakers = [turn.sender] if turn.sender and turn.sender.is_crew else []
        subjects = [p for report in message.statuses for p in report.subjects if p.is_crew]
        matches = [
            (assignment, party)
            for party in (*speakers, *subjects)
            if (assignment := self.assignment_of(party, turn))
            and self._answers(turn, party, assignment, taking_it)
        ]
        yield from matches
        if not matches and self._is_nameless_answer(turn, [*speakers, *subjects], taking_it):
            waiting = self._board.unanswered(turn.at_s)
            fitting = (
                each for each in waiting if not each.incident.is_elsewhere(message.addresses)
            )
            if assignment := next(fitting, None):
                yield assignment, None

    def _answers(self, turn: Turn, party: Party, assignment: Assignment, taking_it: bool) -> bool:
        crew, fit = self._board.crew(party), self._fit(party, assignment)
        busy = crew is not None and crew.is_working and crew.incident is not assignment.incident
        if fit == Fit.EXACT or busy:
            return fit == Fit.EXACT or (
                taking_it and assignment.incident.is_at(turn.message.addresses)
            )
        return taking_it or (fit == Fit.DEPARTMENT and turn.says("copy") and not turn.gave("reply"))

    def _is_nameless_answer(self, turn: Turn, named: list[Party], taking_it: bool) -> bool:
        """Somebody takes the call, and we cannot tell who."""
        if turn.from_dispatch:
            return False
        if named:  # but the name may be misheard
            return taking_it and turn.shaky and not any(map(self._board.crew, named))
        return taking_it or (turn.says("copy") and turn.sender is None and not turn.gave("answer"))

    def _hear_from(self, turn: Turn, assignment: Assignment, party: Party | None) -> None:
        turn.incident = assignment.incident
        if party is not None and not party.is_town:
            crew = self._board.enlist(party, assignment.incident)
            crew.assignment, crew.guessed = crew.assignment or assignment, False
        if assignment.answered is None:
            self._acknowledge(turn, assignment)
        elif _is_second_member(turn, assignment.answered):
            assignment.cue(turn, "acknowledged_again").unit = party.name if party else None

    def _acknowledge(self, turn: Turn, assignment: Assignment) -> None:
        incident = assignment.incident
        assignment.answered = turn
        incident.facts.add("page_answered")
        assignment.cue(turn, "page_acknowledged")
        self._board.time(incident, "page_to_ack", assignment.page.at_s, turn, assignment.name)


def _is_second_member(turn: Turn, first: Turn) -> bool:
    if turn.sender is None or first.sender is None or turn.from_dispatch:
        return False
    acknowledges = [report.status for report in turn.message.statuses] == ["acknowledged"]
    to_a_member = turn.recipient is not None and turn.recipient.is_crew
    return acknowledges and not to_a_member and not turn.sender.same_as(first.sender)
