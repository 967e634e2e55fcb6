"""The incidents that are running, and the units on each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from analyzer.incidents.turns import Cue, Exchange, Keys, Turn
from analyzer.parsing.parser import Parser
from analyzer.parsing.parties import Party, same_community
from analyzer.parsing.places import Address
from analyzer.records import Emergency, Event, Incident, Measure, Status, Timing

LEFT: frozenset[Status] = frozenset(
    {"returning", "in_quarters", "available", "out_of_service", "cancelled"}
)
_FORGET_AFTER_S = 2 * 3600
_ACTIVE_S = 45 * 60
_ANSWERED_WITHIN_S = 30 * 60
_MAX_OPEN = 60
_MAX_STEPS = 2000  # of one incident, so that a stuck one cannot grow for ever


@dataclass(slots=True, eq=False)
class Assignment:
    """One department's part in a page. Any of its units may answer for it."""

    members: list[Party]
    incident: OpenIncident
    page: Turn
    last_page_end_at_s: float
    backup: bool = False
    answered: Turn | None = None
    responding: bool = False

    @property
    def name(self) -> str:
        return self.members[0].name

    @property
    def key(self) -> tuple[int, str]:
        """Plain values, so that a check's memory does not keep an old incident alive."""
        return self.incident.id, self.name

    def cue(self, turn: Turn, kind: str, *facts: str) -> Cue:
        cue = turn.cue(kind, *facts, *["backup"] * self.backup, unit=self.name)
        cue.keys = {"assignment": (self.key,), "incident": (self.incident.id,)}
        return cue

    def cancel(self, turn: Turn) -> None:
        self.answered = self.answered or turn
        self.cue(turn, "cancelled")


@dataclass(slots=True, eq=False)
class Crew:
    """A unit's part in one incident."""

    party: Party
    incident: OpenIncident
    assignment: Assignment | None = None
    guessed: bool = False  # nothing tied it to this incident but the time
    status: Status | None = None
    times: dict[Status, float] = field(default_factory=dict)
    with_command: bool = False  # it has talked with the incident's Command
    standby: Exchange | None = None  # in which it was told to wait

    @property
    def is_working(self) -> bool:
        return self.status not in (None, "acknowledged", *LEFT)

    @property
    def is_at_scene(self) -> bool:
        """One that was first heard in the thick of an incident is taken to be there."""
        return self.status == "on_scene" or (self.guessed and self.status is None)

    @property
    def keys(self) -> Keys:
        own = (self.incident.id, self.party.name)
        return {"unit": (own,), "assignment": (self.assignment.key if self.assignment else own,)}

    def cue(self, turn: Turn, kind: str) -> Cue:
        doubt = (
            "the unit may have been on another incident"
            if self.guessed and not self.with_command
            else None
        )
        cue = turn.cue(kind, unit=self.party.name, doubt=doubt)
        cue.keys = self.keys | {"incident": (self.incident.id,)}
        return cue


@dataclass(slots=True, eq=False)
class OpenIncident:
    id: int
    at_s: float
    last_at_s: float
    drill: bool
    addresses: list[Address] = field(default_factory=list)
    location: str | None = None
    nature: str | None = None  # the name of one of the pack's natures
    nature_words: str | None = None
    page: Turn | None = None
    page_words: dict[str, set[str]] = field(default_factory=dict)  # of its place and its nature
    assignments: list[Assignment] = field(default_factory=list)
    crews: list[Crew] = field(default_factory=list)
    commander: Party | None = None  # the unit that has command
    command_name: str | None = None
    first_arrival: Turn | None = None
    size_up: Turn | None = None
    facts: set[str] = field(default_factory=set)  # under_command, box_incident...
    reached: set[str] = field(default_factory=set)  # what is reported once: benchmarks, requests
    channels: set[str | None] = field(default_factory=set)
    sent_to: set[str] = field(default_factory=set)  # the pack's channels that it was told to use
    ended: bool = False
    events: tuple[Event, ...] = ()
    timings: tuple[Timing, ...] = ()
    emergencies: dict[int, Emergency] = field(default_factory=dict)

    @property
    def command(self) -> str | None:
        return self.commander.name if self.commander else self.command_name

    def is_at(self, addresses: tuple[Address, ...]) -> bool:
        mine, theirs = self.addresses, addresses[:3]
        if mine and theirs and mine[0].number and theirs[0].number:
            return mine[0].matches(theirs[0])  # a shared cross street is not the same place
        return any(one.matches(other) for one in mine for other in theirs)

    def is_elsewhere(self, addresses: tuple[Address, ...]) -> bool:
        return bool(self.addresses and addresses) and not self.is_at(addresses)

    def reach(self, step: str) -> bool:
        """Whether this is the first time."""
        first = step not in self.reached
        self.reached.add(step)
        return first

    def note(self, event: Event) -> None:
        self.events = (*self.events, event)[:_MAX_STEPS]

    def record(self) -> Incident:
        return Incident(
            id=self.id,
            at_s=self.at_s,
            last_at_s=self.last_at_s,
            location=self.location,
            nature=self.nature_words,
            units=tuple(dict.fromkeys(crew.party.name for crew in self.crews)),
            command=self.command,
            events=self.events,
            timings=self.timings,
            emergencies=tuple(self.emergencies.values()),
            drill=self.drill,
        )


class Board:
    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self.pack = parser.pack
        self.dispatch = Party("dispatch", self.pack.dispatch)
        self.incidents: list[OpenIncident] = []  # the most recently active last
        self.changed: set[OpenIncident] = set()
        self._crews: dict[str | None, list[Crew]] = {}
        self._roster: dict[str | None, list[Party]] = {}
        for party in map(parser.party, self.pack.roster):
            self._roster.setdefault(party.number, []).append(party)

    def open(self, turn: Turn) -> OpenIncident:
        incident = OpenIncident(turn.id, turn.at_s, turn.at_s, turn.drill)
        self.incidents.append(incident)
        return incident

    def touch(self, incident: OpenIncident, turn: Turn) -> None:
        incident.last_at_s = max(incident.last_at_s, turn.heard.end_at_s)
        self.changed.add(incident)
        if turn.exchange is not None:
            turn.exchange.incident = incident
        incident.channels.add(turn.heard.channel)
        if self.incidents[-1:] != [incident] and incident in self.incidents:
            self.incidents.remove(incident)
            self.incidents.append(incident)

    def forget_old(self, now_at_s: float) -> None:
        while self.incidents:
            quietest = self.incidents[0]
            if (
                now_at_s - quietest.last_at_s <= _FORGET_AFTER_S
                and len(self.incidents) <= _MAX_OPEN
            ):
                return
            for crew in self.incidents.pop(0).crews:
                self._release(crew)

    def running(self, at_s: float, within_s: float = _FORGET_AFTER_S) -> Iterator[OpenIncident]:
        """The most recently active first."""
        for incident in reversed(self.incidents):
            if at_s - incident.last_at_s > within_s:
                return
            if not incident.ended:
                yield incident

    def active(self, at_s: float) -> Iterator[OpenIncident]:
        """Those to which a newcomer might belong."""
        return self.running(at_s, _ACTIVE_S)

    def paged_lately(self, at_s: float) -> Iterator[OpenIncident]:
        return self.running(at_s, _ANSWERED_WITHIN_S)

    def unanswered(self, at_s: float) -> Iterator[Assignment]:
        for incident in self.paged_lately(at_s):
            yield from (each for each in incident.assignments if each.answered is None)

    def crew(self, party: Party | None) -> Crew | None:
        if party is not None and party.is_crew:
            for crew in reversed(self._crews.get(party.number or party.community, ())):
                if crew.party is party or crew.party.same_as(party):
                    return crew
        return None

    def enlist(self, party: Party, incident: OpenIncident) -> Crew:
        """Put a unit on an incident, taking it off any other."""
        if old := self.crew(party):
            if old.incident is incident:
                return old
            self._release(old)
        crew = Crew(party, incident)
        self.changed.add(incident)
        if len(incident.crews) < _MAX_STEPS:
            incident.crews.append(crew)
            self._crews.setdefault(party.number or party.community, []).append(crew)
        return crew

    def _release(self, crew: Crew) -> None:
        key = crew.party.number or crew.party.community
        if crew in self._crews.get(key, ()):
            self._crews[key].remove(crew)
            if not self._crews[key]:
                del self._crews[key]

    def in_full(self, party: Party) -> Party:
        """ "Engine 2" as "Verona Engine 2", where that is the one on a call or on the roster."""
        if party.kind != "unit" or (party.community and party.type and not party.loose):
            return party
        crew = self.crew(party)
        known = [crew.party] if crew else self._roster.get(party.number, [])
        fuller = [
            p for p in known if p.same_as(party) and (party.loose or len(p.name) > len(party.name))
        ]
        return fuller[0] if len(fuller) == 1 else party

    def is_expected(self, party: Party) -> bool:
        """Whether it is on the roster, or known to be on a call."""
        crew = self.crew(party)
        on_a_call = crew is not None and (crew.assignment is not None or crew.status is not None)
        return on_a_call or any(map(party.same_as, self._roster.get(party.number, ())))

    def has_command(self, party: Party | None) -> bool:
        if party is None or party.kind == "command":
            return party is not None
        crew = self.crew(party)
        return crew is not None and crew.party.same_as(crew.incident.commander)

    def could_be(self, speaker: Party | None, named: Party | None) -> bool:
        """Whether one who goes by the first name would answer to the second."""
        if speaker is None or named is None:
            return False
        if speaker.same_as(named):
            return True
        kinds = {speaker.kind, named.kind}
        if kinds == {"unit", "department"}:
            towns = map(self.parser.community_of, (speaker, named))
            return same_community(*towns) and speaker.serves_like(named)
        if "command" in kinds and len(kinds) == 2:
            return self.has_command(speaker) and self.has_command(named)
        return False

    def time(
        self,
        incident: OpenIncident,
        measure: Measure,
        since: float,
        turn: Turn,
        unit: str | None,
        name: str | None = None,
    ) -> None:
        rule = self.pack.rule_for(measure)
        timing = Timing(
            measure, since, max(turn.at_s - since, 0), unit, name, rule.limit_s if rule else None
        )
        self.changed.add(incident)
        incident.timings = (*incident.timings, timing)[:_MAX_STEPS]
