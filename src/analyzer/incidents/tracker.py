"""Turns transmissions, in time order, into readings, incidents, alerts and cues for the rules."""

from collections.abc import Iterator

from analyzer.incidents.answers import Answers
from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.channels import Channel, pack_channel
from analyzer.incidents.command import follow_command
from analyzer.incidents.conversation import Conversation
from analyzer.incidents.describing import describe
from analyzer.incidents.emergencies import Emergencies
from analyzer.incidents.facts import complete_cues
from analyzer.incidents.fireground import follow_requests, follow_work
from analyzer.incidents.homophones import with_known_caller
from analyzer.incidents.movements import Movements
from analyzer.incidents.pages import is_municipality, with_shared_community
from analyzer.incidents.paging import Paging
from analyzer.incidents.placing import incident_of
from analyzer.incidents.radios import Radios
from analyzer.incidents.signals import Signals
from analyzer.incidents.turns import Turn
from analyzer.incidents.voice import is_the_time
from analyzer.parsing.parser import parser_for
from analyzer.parsing.parties import Party
from analyzer.parsing.statuses import most_telling
from analyzer.protocols.schema import Pack
from analyzer.records import Alert, Heard, Incident, Priority, Reading, Status

_MAX_CHANNELS = 2000


class Tracker:
    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._parser = parser_for(pack)
        self._board = Board(self._parser)
        self._radios = Radios(self._parser)
        self._paging = Paging(self._board)
        self._answers = Answers(self._board)
        self._movements = Movements(self._board, self._answers)
        self._conditions_until_at_s: dict[str, float] = {}
        self.alerts: list[Alert] = []  # new or changed; whoever reads them clears them
        self._signals = Signals(self.alerts)
        self.emergencies = Emergencies(self._board, self.alerts)
        self.channels: dict[str | None, Channel] = {}

    def follow(self, heard: Heard) -> tuple[Turn, Reading]:
        self._board.forget_old(heard.at_s)
        channel = self._channel(heard.channel)
        turn = Turn(heard, with_known_caller(self._parser.parse(heard.speech), self._board))
        self._radios.identify(turn)
        channel.follow_drill(turn)
        spoke = turn.has_words or heard.speech.unintelligible or bool(heard.speech.spots)
        statuses: list[Status] = []
        if not self._paging.follow(turn, channel) and spoke:
            channel.conversation.follow(turn)
            self._answers.follow(turn)
            statuses = self._movements.follow(turn)
            turn.incident = turn.incident or incident_of(self._board, turn)
        if turn.incident is not None:
            self._follow_incident(turn, turn.incident)
        self.emergencies.follow(turn)
        self._signals.follow(turn)
        self._radios.learn(turn)
        self._follow_conditions(turn)
        follow_requests(turn)
        by_a_unit = turn.sender and turn.sender.kind == "unit" and not turn.sender_unsure
        if turn.says("test") and not by_a_unit:
            turn.cue("test")
        if spoke:
            turn.cue("transmission")
        complete_cues(turn, self._board, channel)
        return turn, self._reading(turn, statuses)

    def take_changed(self) -> tuple[Incident, ...]:
        changed = sorted(self._board.changed, key=lambda incident: (incident.at_s, incident.id))
        self._board.changed.clear()
        return tuple(incident.record() for incident in changed)

    def _channel(self, name: str | None) -> Channel:
        if name not in self.channels:
            if len(self.channels) >= _MAX_CHANNELS:
                del self.channels[next(iter(self.channels))]
            known = pack_channel(self._pack, name)
            use = self._pack.channels[known].use if known else None
            self.channels[name] = Channel(Conversation(self._board), known, use)
        return self.channels[name]

    def _follow_incident(self, turn: Turn, incident: OpenIncident) -> None:
        board, sender = self._board, turn.sender
        if turn.says("not_a_drill"):
            incident.drill = False
        elif turn.drill and turn.says("drill") and incident.page is None:
            incident.drill = True
        turn.drill = turn.drill and (incident.drill or turn.says("drill"))
        board.touch(incident, turn)
        describe(self._pack, turn, incident)
        if "is_page" in turn.facts:
            return
        follow_command(board, turn, incident)
        follow_work(board, turn, incident)
        plainly_named = sender and sender.kind == "unit" and not (turn.sender_unsure or turn.shaky)
        if sender and plainly_named and board.crew(sender) is None:
            board.enlist(sender, incident).guessed = True
        if crew := board.crew(sender):
            crew.with_command |= board.has_command(turn.recipient)

    def _follow_conditions(self, turn: Turn) -> None:
        until_at_s = self._conditions_until_at_s
        for name, condition in self._pack.conditions.items():
            if turn.says(condition.ends):
                until_at_s.pop(name, None)
            elif turn.message.states(condition.starts):
                until_at_s[name] = turn.at_s + condition.lasts_s
        turn.facts.update(f"during_{name}" for name, end in until_at_s.items() if turn.at_s <= end)

    def _reading(self, turn: Turn, statuses: list[Status]) -> Reading:
        message, heard, recipient = turn.message, turn.heard, turn.recipient
        sender, basis = (turn.sender.name, turn.basis) if turn.sender else (None, None)
        if heard.speaker:
            sender, basis = self._radios.name_of_label(heard.speaker), "label"
        elif sender is None and heard.radio_id:
            sender, basis = f"Radio {heard.radio_id}", "radio_id"
        return Reading(
            transmission=heard.id,
            sender=sender,
            sender_basis=basis,
            recipient=recipient.name if recipient and recipient.kind != "everyone" else None,
            units=tuple(dict.fromkeys(self._units(turn))),
            codes=message.codes,
            status=most_telling(statuses),
            priority=_priority(turn),
            marks=message.marks(),
            incident=turn.incident.id if turn.incident else None,
            drill=turn.drill,
        )

    def _units(self, turn: Turn) -> Iterator[str]:
        message = turn.message
        crews = with_shared_community(message.crews) if "is_page" in turn.facts else message.crews
        for crew in crews:
            if not (is_municipality(message, crew) or is_the_time(turn, crew)):
                yield (self._as_meant(turn, crew) if turn.recognised else crew).name

    def _as_meant(self, turn: Turn, heard: Party) -> Party:
        """A recogniser's "Engine 12" in the midst of an exchange with Engine 2 is Engine 2."""
        if heard is turn.message.lead and not turn.message.call and not self._board.crew(heard):
            talking = (party for party in (turn.sender, turn.recipient) if party)
            heard = next(
                (p for p in talking if p.type and p.type == heard.type and p.number), heard
            )
        return self._board.in_full(heard) if heard.loose else heard


def _priority(turn: Turn) -> Priority:
    """What the transmission itself declares. An answer to a mayday declares nothing."""
    alarms, first = turn.message.alarms, turn.gave("mayday_declared")
    if alarms.mayday == "call" and (first or alarms.times_said > 1 or not turn.by_control):
        return "mayday"
    if alarms.mayday == "talk" and first and not turn.says("mayday_answer"):
        return "mayday"
    if alarms.mayday == "possible":
        return "possible_mayday"
    declares = alarms.emergency_traffic and not turn.says("emergency_talk", "emergency_only")
    if declares or (alarms.evacuation and "is_page" not in turn.facts):
        return "emergency"
    return "priority" if turn.says("priority_traffic") and not turn.says("proceed") else "routine"
