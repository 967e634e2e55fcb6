"""Turns transmissions, in time order, into readings, incidents, alerts and cues for the rules."""

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.channels import Channel, pack_channel
from analyzer.incidents.conversation import Conversation
from analyzer.incidents.dispatching import SAME_PAGE_S, Dispatching
from analyzer.incidents.emergencies import Emergencies
from analyzer.incidents.facts import complete_cues
from analyzer.incidents.fireground import follow_incident, follow_requests
from analyzer.incidents.movements import Movements
from analyzer.incidents.pages import (
    is_page,
    is_paging_tone,
    paged_parties,
    toned_departments,
    with_shared_community,
)
from analyzer.incidents.radios import Radios
from analyzer.incidents.signals import Signals
from analyzer.incidents.turns import Exchange, Turn
from analyzer.parsing.parser import parser_for
from analyzer.parsing.parties import Party
from analyzer.parsing.statuses import most_telling
from analyzer.protocols.schema import Pack
from analyzer.records import Alert, Heard, Priority, Reading, Status

_SAME_BREATH_S = 4.0  # a dispatcher who lets go of the key in mid-page
_MAX_CHANNELS = 2000


class Tracker:
    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._parser = parser_for(pack)
        self._board = Board(self._parser)
        self._radios = Radios(self._parser)
        self._dispatching = Dispatching(self._board)
        self._movements = Movements(self._board, self._dispatching)
        self._signals = Signals()
        self._conditions_until: dict[str, float] = {}
        self.emergencies = Emergencies(self._board)
        self.channels: dict[str | None, Channel] = {}

    def follow(self, heard: Heard) -> tuple[Turn, Reading]:
        self._board.forget_old(heard.at_s)
        channel = self._channel(heard.channel)
        turn = Turn(heard, self._parser.parse(heard.speech))
        self._radios.identify(turn)
        channel.follow_drill(turn)
        statuses: list[Status] = []
        spoke = bool(turn.message.scan.tokens or heard.speech.unintelligible or heard.speech.spots)
        if not self._follow_page(turn, channel) and spoke:
            channel.conversation.follow(turn)
            self._dispatching.follow(turn)
            statuses = self._movements.follow(turn)
            turn.incident = turn.incident or self._movements.incident_of(turn)
        self._follow_incident(turn, channel)
        self.emergencies.follow(turn)
        self._signals.follow(turn)
        self._radios.learn(turn)
        if spoke:
            follow_requests(turn)
            if turn.says("test") and (
                turn.from_dispatch
                or turn.basis in (None, "guess")
                or turn.sender
                and turn.sender.kind in ("other", "department")
            ):
                turn.cue("test")
            turn.cue("transmission")
        turn.facts.update(self._conditions(turn))
        complete_cues(turn, self._board, channel)
        return turn, self._reading(turn, statuses)

    def take_alerts(self) -> list[Alert]:
        alerts = [*self.emergencies.alerts, *self._signals.alerts]
        self.emergencies.alerts.clear()
        self._signals.alerts.clear()
        return alerts

    def take_changed(self) -> list[OpenIncident]:
        changed = sorted(self._board.changed, key=lambda incident: (incident.at_s, incident.id))
        self._board.changed.clear()
        return changed

    def _channel(self, name: str | None) -> Channel:
        if name not in self.channels:
            if len(self.channels) >= _MAX_CHANNELS:
                del self.channels[next(iter(self.channels))]
            known = pack_channel(self._pack, name)
            use = self._pack.channels[known].use if known else None
            self.channels[name] = Channel(Conversation(self._board), known, use)
        return self.channels[name]

    def _follow_page(self, turn: Turn, channel: Channel) -> bool:
        heard, last = turn.heard, channel.conversation.last
        if any(map(is_paging_tone, heard.tones)):
            channel.tones_end_at_s = heard.end_at_s
        after_tones = (
            channel.tones_end_at_s is not None
            and heard.at_s - channel.tones_end_at_s <= SAME_PAGE_S
        )
        toned = [self._department(name) for name in toned_departments(heard.tones, self._pack)]
        if after_tones and turn.says("test", "information", "severe_weather"):
            self._dispatching.withdraw_tones(turn)
            channel.tones_end_at_s = None
            return False
        goes_on = last is not None and self._continues_page(turn, last)
        spoken = not channel.conversation.awaits_reply_to(turn) and is_page(turn, after_tones)
        if spoken and not toned and self._dispatching.is_update(turn):
            return False
        if not (spoken or toned or goes_on):
            return False
        turn.facts.add("is_page")
        if turn.basis != "label" or turn.sender is None or turn.sender.kind == "other":
            turn.basis = turn.basis if turn.from_dispatch else "words"
        turn.sender = Party("dispatch", self._pack.dispatch)
        exchange = Exchange(turn.id, turn.at_s, turn.sender, Party("everyone", "All units"))
        if spoken or toned:
            named = paged_parties(turn.message)
            extra = [t for t in toned if not any(self._board.could_be(t, party) for party in named)]
            turn.recipient = named[0] if len(named) == 1 else None
            announced, turn.drill = turn.drill, turn.drill and turn.says("drill")
            self._dispatching.page(turn, [*named, *extra])
            if announced and turn.incident is not None and not turn.incident.drill:
                channel.drill_until_at_s = None  # a real call breaks up a drill
        elif last is not None:
            turn.incident = last.incident
            self._dispatching.continue_page(turn, last)
        if "continued" in turn.facts and last is not None and last.exchange is not None:
            exchange = last.exchange
            if turn.incident is not None and turn.incident.is_at(turn.message.addresses):
                turn.facts.add("said_twice")
        channel.has_paged = True
        if turn.message.scan.tokens:
            channel.tones_end_at_s = None
        channel.conversation.record(turn, exchange)
        return True

    def _continues_page(self, turn: Turn, last: Turn) -> bool:
        message = turn.message
        if "is_page" not in last.facts or not message.scan.tokens or message.alarms.urgent:
            return False
        gap_s = turn.at_s - last.heard.end_at_s
        if turn.from_dispatch or not last.message.scan.tokens:
            return (
                gap_s <= SAME_PAGE_S
                and not (message.statuses or message.call or message.question)
                and (not message.crews or not last.message.scan.tokens)
            )
        unnamed = turn.sender is None and message.lead is None and message.call is None
        return unnamed and gap_s <= _SAME_BREATH_S and not (message.statuses or turn.says("copy"))

    def _department(self, name: str) -> Party:
        party = self._parser.party(name)
        return party if party.is_crew else Party("department", name, community=name)

    def _follow_incident(self, turn: Turn, channel: Channel) -> None:
        incident = turn.incident
        if incident is None:
            return
        if turn.says("not_a_drill"):
            incident.drill = False
        elif turn.drill and incident.page is None and turn.says("drill"):
            incident.drill = True
        turn.drill = (turn.drill and (incident.drill or turn.says("drill"))) or (
            incident.drill
            and channel.drill_until_at_s is not None
            and turn.at_s <= channel.drill_until_at_s
        )
        self._board.touch(incident, turn)
        if turn.exchange is not None:
            turn.exchange.incident = incident
        follow_incident(self._board, turn, incident)

    def _conditions(self, turn: Turn) -> list[str]:
        for name, condition in self._pack.conditions.items():
            if turn.says(condition.ends):
                self._conditions_until.pop(name, None)
            elif turn.message.states(condition.starts):
                self._conditions_until[name] = turn.at_s + condition.lasts_s
        return [
            f"during_{name}" for name, until in self._conditions_until.items() if turn.at_s <= until
        ]

    def _reading(self, turn: Turn, statuses: list[Status]) -> Reading:
        message, heard = turn.message, turn.heard
        crews = with_shared_community(message.crews) if "is_page" in turn.facts else message.crews
        lead = message.lead
        named = (
            crew.name
            for crew in crews
            if crew.name != crew.community
            or crew is lead
            or message.scan.word(crew.span[0] - 1) not in ("of", "in")
        )
        sender, basis = (turn.sender.name, turn.basis) if turn.sender else (None, None)
        if heard.speaker:
            sender, basis = self._radios.name_of_label(heard.speaker), "label"
        elif sender is None and heard.radio_id:
            sender, basis = f"Radio {heard.radio_id}", "radio_id"
        return Reading(
            transmission=heard.id,
            sender=sender,
            sender_basis=basis,
            recipient=turn.recipient.name if turn.recipient else None,
            units=tuple(dict.fromkeys(named)),
            codes=message.codes,
            status=most_telling(statuses),
            priority=_priority(turn),
            marks=message.marks(),
            incident=turn.incident.id if turn.incident else None,
            drill=turn.drill,
        )


def _priority(turn: Turn) -> Priority:
    alarms = turn.message.alarms
    control = turn.from_dispatch or "from_command" in turn.facts
    declares = turn.gave("mayday_declared")
    if alarms.mayday == "call" and (declares or alarms.times_said > 1 or not control):
        return "mayday"
    if alarms.mayday == "talk" and declares and not turn.says("mayday_answer"):
        return "mayday"
    if alarms.mayday == "possible":
        return "possible_mayday"
    if (
        alarms.emergency_traffic
        and not turn.says("emergency_talk", "emergency_only")
        or alarms.evacuation
        and "is_page" not in turn.facts
    ):
        return "emergency"
    return "priority" if turn.says("priority_traffic") and not turn.says("proceed") else "routine"
