"""Follows each page: who was called on, who has answered, and what Dispatch did about silence."""

from collections.abc import Iterator

from analyzer.incidents.board import Assignment, Board, OpenIncident
from analyzer.incidents.pages import paged_parties
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import Party
from analyzer.records import Event

SAME_PAGE_S = 20.0
"""Said again within this time, it is the rest of one page and not a second."""

_ANSWERED_WITHIN_S = 30 * 60.0


def _cue(turn: Turn, kind: str, assignment: Assignment, *facts: str) -> Cue:
    cue = turn.cue(kind, *facts, *["backup"] * assignment.backup, unit=assignment.name)
    cue.keys = {"assignment": (assignment,), "incident": (assignment.incident.id,)}
    return cue


class Dispatching:
    def __init__(self, board: Board) -> None:
        self._board = board

    def waiting(self, at_s: float) -> Iterator[Assignment]:
        for incident in self._board.running(at_s, _ANSWERED_WITHIN_S):
            yield from (each for each in incident.assignments if each.answered is None)

    def assignment_of(self, party: Party, turn: Turn) -> Assignment | None:
        """The page that this unit would be answering."""
        crew = self._board.crew(party)
        best: tuple[int, bool, Assignment] | None = None
        for incident in self._board.running(turn.at_s, _ANSWERED_WITHIN_S):
            if incident.is_elsewhere(turn.message.addresses) and not (
                crew and crew.incident is incident
            ):
                continue
            for assignment in incident.assignments:
                fit = max(self._fit(party, member) for member in assignment.members)
                if fit and (best is None or (fit, assignment.answered is None) > best[:2]):
                    best = (fit, assignment.answered is None, assignment)
        return best[2] if best else None

    def _fit(self, party: Party, member: Party) -> int:
        """3 for the unit itself, 2 for its department, 1 where nothing rules it out, else 0."""
        if party.same_as(member):
            return 3
        towns = (self._board.parser.community_of(party), member.community)
        kin = party.serves_like(member)
        if towns[0] and towns[0] == towns[1]:
            return 2 if kin or party.kind == member.kind == "unit" else 0
        unplaced = towns[0] is None or (towns[1] is None and member.kind == "department")
        return int(kin and unplaced and member.kind == "department")

    def page(self, turn: Turn, parties: list[Party]) -> None:
        incident = turn.incident = self._incident_for(turn, parties)
        first = incident.page is None or not incident.page.message.scan.tokens
        silent = [each for each in incident.assignments if each.answered is None]
        fresh: list[Assignment] = []
        again: list[Assignment] = []
        for party in parties:
            old = next(
                (a for a in incident.assignments if self._shares(a, party, a in fresh)), None
            )
            if old is None:
                old = Assignment([party], incident, turn, turn.heard.end_at_s)
                incident.assignments.append(old)
                fresh.append(old)
            elif old not in fresh and old not in again:
                again.append(old)
            self._enlist(party, old, turn)
        continued = bool(again) and all(
            turn.at_s - a.last_page_end_at_s <= SAME_PAGE_S for a in again
        )
        if not fresh and not first:
            turn.facts.add("continued" if continued else "repeat")
        if first:
            incident.page = turn
        if turn.message.scan.tokens and "continued" not in turn.facts:
            turn.cue("page", *["first"] * first)
        self._announce(turn, fresh, again, silent, continued)

    def continue_page(self, turn: Turn, page: Turn) -> None:
        """The words that follow the tones, or the rest of a page after a breath."""
        incident = turn.incident
        if incident is None:
            return
        if incident.page is page and not page.message.scan.tokens:
            incident.page = turn
            turn.cue("page", "first")
        turn.facts.add("continued")
        for assignment in incident.assignments:
            if assignment.last_page_end_at_s == page.heard.end_at_s and assignment.answered is None:
                assignment.last_page_end_at_s = turn.heard.end_at_s
                if turn.at_s - assignment.page.heard.end_at_s <= SAME_PAGE_S:
                    _cue(turn, "paged", assignment, "continued")

    def withdraw_tones(self, turn: Turn) -> None:
        """The tones were for a test or a notice, so nobody owes an answer."""
        for assignment in list(self.waiting(turn.at_s)):
            page = assignment.page
            if not page.message.scan.tokens and turn.at_s - page.heard.end_at_s <= 3 * SAME_PAGE_S:
                self.cancel(turn, assignment)
                assignment.incident.ended = True

    def is_update(self, turn: Turn) -> bool:
        """More about a call, for units that are already on it."""
        crews = [self._board.crew(party) for party in paged_parties(turn.message)]
        return bool(crews) and all(
            crew is not None
            and (
                crew.status in ("acknowledged", "en_route", "staged", "on_scene")
                or crew.assignment
                and crew.assignment.answered
                and not crew.status
            )
            and not (
                crew.incident.is_elsewhere(turn.message.addresses)
                and turn.says("attention", "page_word", "known_nature")
            )
            for crew in crews
        )

    def _announce(
        self,
        turn: Turn,
        fresh: list[Assignment],
        again: list[Assignment],
        silent: list[Assignment],
        continued: bool,
    ) -> None:
        late = [each for each in silent if turn.at_s - each.page.heard.end_at_s > SAME_PAGE_S]
        for assignment in fresh:
            assignment.backup = bool(late)
            _cue(turn, "paged", assignment)
        for assignment in again:
            assignment.last_page_end_at_s = turn.heard.end_at_s
            if assignment.answered is None and continued and assignment not in late:
                _cue(turn, "paged", assignment, "continued")
            elif assignment.answered is None and not continued:
                _cue(turn, "paged_again", assignment)
                _cue(turn, "called_again", assignment)
        for assignment in late if fresh else ():
            _cue(turn, "backup_paged", assignment)

    def _shares(self, assignment: Assignment, party: Party, same_page: bool) -> bool:
        """A department answers once for all its units; fire and ambulance are two departments."""
        if any(party.same_as(member) for member in assignment.members):
            return True
        first = assignment.members[0]
        if party.community is None or party.community != first.community:
            return False
        if party.kind == first.kind == "unit":
            return same_page
        return party.serves_like(first) and not same_page and party.number == first.number

    def _enlist(self, party: Party, assignment: Assignment, turn: Turn) -> None:
        incident = assignment.incident
        if not any(party.same_as(member) for member in assignment.members):
            assignment.members.append(party)
        crew = self._board.enlist(party, incident)
        if crew.assignment is None:
            crew.assignment = assignment
            incident.note(Event("paged", "paged", turn.at_s, turn.id, party.name))
        unstated = party.name == party.community and turn.says("structure_fire", "other_fire")
        if party.service != "other" or unstated:
            incident.facts.add("ems_paged" if party.service == "ems" else "fire_paged")

    def _incident_for(self, turn: Turn, parties: list[Party]) -> OpenIncident:
        addresses = turn.message.addresses
        recent = list(self._board.running(turn.at_s, _ANSWERED_WITHIN_S))
        for incident in recent:
            waiting = [a for a in incident.assignments if a.answered is None]
            repeats = any(self._shares(a, party, False) for a in waiting for party in parties)
            misheard = turn.recognised or turn.says("repage")
            if incident.is_at(addresses) or (
                repeats and (misheard or not incident.is_elsewhere(addresses))
            ):
                return incident
        for incident in recent[:3]:
            toned = incident.page is not None and not incident.page.message.scan.tokens
            if toned and turn.at_s - incident.last_at_s <= SAME_PAGE_S:
                return incident
            helps = turn.says(
                "box_alarm", "special_call", "mutual_aid", "backing_up", "higher_alarm", "assist"
            )
            if not incident.is_elsewhere(addresses) and (
                helps or not turn.says("place", "known_nature")
            ):
                if turn.message.scan.tokens:
                    return incident
        return self._board.open(turn)

    def follow(self, turn: Turn) -> None:
        """Anything but a page: it may answer one, or be Dispatch asking for an answer."""
        if turn.from_dispatch and not (turn.message.statuses and turn.gave("answer")):
            for assignment in self.waiting(turn.at_s) if turn.message.crews else ():
                members = assignment.members
                if any(
                    self._fit(crew, member) > 1 for crew in turn.message.crews for member in members
                ):
                    if not turn.gave("answer"):
                        _cue(turn, "called_again", assignment)
            return
        for assignment, party in self._answered_by(turn):
            if party is not None:
                crew = self._board.enlist(party, assignment.incident)
                crew.assignment = crew.assignment or assignment
            turn.incident = assignment.incident
            if assignment.answered is None:
                self._acknowledge(turn, assignment)
            elif self._is_second_member(turn, assignment):
                _cue(turn, "acknowledged_again", assignment).unit = party.name if party else None

    def _answered_by(self, turn: Turn) -> Iterator[tuple[Assignment, Party | None]]:
        message = turn.message
        taking_it = any(
            r.status in ("acknowledged", "en_route", "on_scene", "staged") for r in message.statuses
        )
        if not (taking_it or turn.says("copy") or message.has_body):
            return
        subjects = [
            party for report in message.statuses for party in report.subjects if party.is_crew
        ]
        speakers = [turn.sender] if turn.sender and turn.sender.is_crew else []
        found = False
        for party in (*speakers, *subjects):
            crew = self._board.crew(party)
            assignment = self.assignment_of(party, turn)
            if assignment is None or (
                crew and crew.status and crew.incident is not assignment.incident and not taking_it
            ):
                continue
            named = max(self._fit(party, member) for member in assignment.members) > 1
            busy = (
                crew is not None
                and crew.incident is not assignment.incident
                and not crew.incident.ended
            )
            if (
                taking_it
                and (named or not busy)
                or named
                and (
                    party.same_as(assignment.members[0])
                    or turn.says("copy")
                    or crew is not None
                    and crew.assignment is assignment
                )
            ):
                found = True
                yield (
                    assignment,
                    party if party.kind == "unit" or not speakers or party in speakers else None,
                )
        nameless = not (speakers or subjects) or (
            turn.recognised and not any(map(self._board.crew, speakers))
        )
        just_paged = turn.says("copy") and turn.sender is None and not turn.gave("answer")
        if not found and nameless and (taking_it or just_paged) and not turn.from_dispatch:
            fitting = (
                a for a in self.waiting(turn.at_s) if not a.incident.is_elsewhere(message.addresses)
            )
            if assignment := next(fitting, None):
                yield assignment, None

    def _acknowledge(self, turn: Turn, assignment: Assignment) -> None:
        assignment.answered = turn
        assignment.incident.facts.add("page_answered")
        _cue(turn, "page_acknowledged", assignment)
        self._board.time(
            assignment.incident, "page_to_ack", assignment.page.at_s, turn, assignment.name
        )

    def _is_second_member(self, turn: Turn, assignment: Assignment) -> bool:
        first = assignment.answered
        if first is None or first is turn or first.exchange is turn.exchange or turn.from_dispatch:
            return False
        acknowledges = [report.status for report in turn.message.statuses] == ["acknowledged"]
        to_a_member = turn.recipient is not None and turn.recipient.is_crew
        others = (
            turn.sender is not None
            and first.sender is not None
            and not turn.sender.same_as(first.sender)
        )
        return acknowledges and others and not to_a_member

    def respond(self, turn: Turn, assignment: Assignment) -> None:
        if assignment.answered is None:
            self._acknowledge(turn, assignment)
        if not assignment.responding:
            assignment.responding = True
            _cue(turn, "response_begun", assignment)

    def cancel(self, turn: Turn, assignment: Assignment) -> None:
        assignment.answered = assignment.answered or turn
        _cue(turn, "cancelled", assignment)
