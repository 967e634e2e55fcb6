"""Follows what Dispatch sends: tones, pages, second pages and pages to a backup."""

from analyzer.incidents.board import LEFT, Assignment, Board, OpenIncident
from analyzer.incidents.channels import Channel
from analyzer.incidents.pages import is_page, is_paging_tone, paged_parties, toned_departments
from analyzer.incidents.turns import Exchange, Turn
from analyzer.parsing.parties import EVERYONE, Party, same_community
from analyzer.records import Event

_SAME_PAGE_S = 20.0  # said again within this time, it is the rest of one page and not a second
_SAME_BREATH_S = 4.0  # a dispatcher who lets go of the key in mid-page
_FOR_A_RUNNING_CALL = (
    *("box_alarm", "special_call", "mutual_aid", "backing_up", "higher_alarm", "assist"),
)


class Paging:
    def __init__(self, board: Board) -> None:
        self._board = board

    def follow(self, turn: Turn, channel: Channel) -> bool:
        """Whether the transmission is a page, or part of one."""
        heard, last = turn.heard, channel.conversation.last
        if any(map(is_paging_tone, heard.tones)):
            channel.tones_until_at_s = heard.end_at_s + _SAME_PAGE_S
        after_tones = heard.at_s <= channel.tones_until_at_s
        if after_tones and turn.says("test", "information", "severe_weather"):
            self._withdraw_tones(turn)
            return False
        toned = [
            self._department(name) for name in toned_departments(heard.tones, self._board.pack)
        ]
        spoken = is_page(turn, after_tones) and not channel.conversation.expects(turn)
        if toned or (spoken and not self._is_update(turn)):
            self._page(turn, toned, channel)
        elif last is not None and _continues_page(turn, last):
            self._continue(turn, last)
        else:
            return False
        self._record(turn, channel)
        return True

    def _record(self, turn: Turn, channel: Channel) -> None:
        turn.facts.add("is_page")
        turn.sender, turn.basis = (
            self._board.dispatch,
            turn.basis if turn.from_dispatch else "words",
        )
        last, exchange = (
            channel.conversation.last,
            Exchange(turn.id, turn.at_s, turn.sender, EVERYONE),
        )
        if "continued" in turn.facts and last is not None and last.exchange is not None:
            exchange = last.exchange
            if turn.incident is not None and turn.incident.is_at(turn.message.addresses):
                turn.facts.add("said_twice")
        channel.has_paged = True
        if turn.has_words:
            channel.tones_until_at_s = -float("inf")
        channel.conversation.record(turn, exchange)

    def _department(self, name: str) -> Party:
        party = self._board.parser.party(name)
        return party if party.is_crew else Party("department", name, community=name)

    def _withdraw_tones(self, turn: Turn) -> None:
        """The tones were for a test or a notice, so nobody owes an answer."""
        for assignment in list(self._board.unanswered(turn.at_s)):
            page = assignment.incident.page
            if page and not page.has_words and turn.at_s - page.heard.end_at_s <= 3 * _SAME_PAGE_S:
                assignment.cancel(turn)
                assignment.incident.ended = True

    def _is_update(self, turn: Turn) -> bool:
        """More about a call, for units that are already on it."""
        crews = [self._board.crew(party) for party in paged_parties(turn.message)]
        new_call = turn.says("attention", "page_word", "known_nature")
        return bool(crews) and all(
            crew is not None
            and crew.status not in LEFT
            and (crew.status or (crew.assignment and crew.assignment.answered))
            and not (new_call and crew.incident.is_elsewhere(turn.message.addresses))
            for crew in crews
        )

    def _page(self, turn: Turn, toned: list[Party], channel: Channel) -> None:
        named = paged_parties(turn.message)
        unnamed = [each for each in toned if not any(self._board.could_be(each, p) for p in named)]
        turn.recipient = named[0] if len(named) == 1 else None
        turn.drill = turn.drill and turn.says("drill")
        incident = turn.incident = self._incident_for(turn, [*named, *unnamed])
        if not incident.drill:
            channel.end_drill()  # a real call breaks it up
        overdue = [
            each
            for each in incident.assignments
            if each.answered is None and turn.at_s - each.page.heard.end_at_s > _SAME_PAGE_S
        ]
        earlier = len(incident.assignments)
        called = dict.fromkeys(self._assign(turn, party, incident) for party in (*named, *unnamed))
        fresh = incident.assignments[earlier:]
        self._cue_page(turn, incident, repeated=[] if fresh else list(called))
        for assignment in called:
            if assignment in fresh:
                assignment.backup = bool(overdue)
                assignment.cue(turn, "paged")
            else:
                _page_again(turn, assignment)
        for assignment in overdue if fresh else ():
            assignment.cue(turn, "backup_paged")

    def _cue_page(self, turn: Turn, incident: OpenIncident, repeated: list[Assignment]) -> None:
        first = incident.page is None or not incident.page.has_words
        if first:
            incident.page = turn
        elif repeated and all(_is_same_page(turn, each) for each in repeated):
            turn.facts.add("continued")
            return
        elif repeated:
            turn.facts.add("repeat")
        if turn.has_words:
            turn.cue("page", *["first"] * first)

    def _assign(self, turn: Turn, party: Party, incident: OpenIncident) -> Assignment:
        shared = (each for each in incident.assignments if _shares(each, party, each.page is turn))
        if (assignment := next(shared, None)) is None:
            assignment = Assignment([party], incident, turn, turn.heard.end_at_s)
            incident.assignments.append(assignment)
        elif not any(map(party.same_as, assignment.members)):
            assignment.members.append(party)
        crew = self._board.enlist(party, incident)
        if crew.assignment is None:
            crew.assignment, crew.guessed = assignment, False
            incident.note(Event("paged", "paged", turn.at_s, turn.id, party.name))
        if party.service == "ems":
            incident.facts.add("ems_paged")
        elif party.service == "fire" or (
            party.is_town and turn.says("structure_fire", "other_fire")
        ):
            incident.facts.add("fire_paged")
        return assignment

    def _continue(self, turn: Turn, page: Turn) -> None:
        """The words that follow the tones, or the rest of a page after a breath."""
        incident = turn.incident = page.incident
        if incident is None:
            return
        turn.facts.add("continued")
        if incident.page is page and not page.has_words:
            incident.page = turn
            turn.cue("page", "first")
        for assignment in incident.assignments:
            if assignment.last_page_end_at_s == page.heard.end_at_s:
                _page_again(turn, assignment)

    def _incident_for(self, turn: Turn, parties: list[Party]) -> OpenIncident:
        addresses = turn.message.addresses
        recent = list(self._board.paged_lately(turn.at_s))
        for incident in recent:
            silent = [each for each in incident.assignments if each.answered is None]
            repeats = any(_shares(each, party, False) for each in silent for party in parties)
            same_call = (
                turn.recognised or turn.says("repage") or not incident.is_elsewhere(addresses)
            )
            if incident.is_at(addresses) or (repeats and same_call):
                return incident
        adds_units = turn.says(*_FOR_A_RUNNING_CALL) or not turn.says("place", "known_nature")
        for incident in recent[:3]:
            only_tones = incident.page is not None and not incident.page.has_words
            if only_tones and turn.at_s - incident.last_at_s <= _SAME_PAGE_S:
                return incident
            if turn.has_words and adds_units and not incident.is_elsewhere(addresses):
                return incident
        return self._board.open(turn)


def _is_same_page(turn: Turn, assignment: Assignment) -> bool:
    return turn.at_s - assignment.last_page_end_at_s <= _SAME_PAGE_S and not turn.says("repage")


def _page_again(turn: Turn, assignment: Assignment) -> None:
    same_page = _is_same_page(turn, assignment)
    assignment.last_page_end_at_s = turn.heard.end_at_s
    if assignment.answered is not None:
        return
    if not same_page:
        assignment.cue(turn, "paged_again")
        assignment.cue(turn, "called_again")
    elif turn.at_s - assignment.page.heard.end_at_s <= _SAME_PAGE_S:
        assignment.cue(turn, "paged", "continued")


def _shares(assignment: Assignment, party: Party, same_page: bool) -> bool:
    """A department answers once for all its units; fire and ambulance are two departments."""
    first = assignment.members[0]
    if any(map(party.same_as, assignment.members)):
        return True
    if same_page and party.kind != first.kind and party.number and party.number == first.number:
        return True  # "Station 14, Rescue 14"
    if not same_community(party.community, first.community):
        return False
    if party.kind == first.kind:
        return same_page and party.kind == "unit"
    toned = not assignment.page.has_words
    return party.serves_like(first) and (toned or party.kind == "department")


def _continues_page(turn: Turn, last: Turn) -> bool:
    message = turn.message
    if "is_page" not in last.facts or not turn.has_words:
        return False
    if message.alarms.urgent or message.statuses or message.call or message.question:
        return False
    gap_s = turn.at_s - last.heard.end_at_s
    if turn.sender is not None and not turn.from_dispatch:
        return False
    if not last.has_words:
        return gap_s <= _SAME_PAGE_S
    if turn.from_dispatch:
        return gap_s <= _SAME_PAGE_S and not message.crews
    return gap_s <= _SAME_BREATH_S and message.lead is None and not turn.says("copy")
