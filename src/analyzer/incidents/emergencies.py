"""Follows each mayday and each stretch of emergency traffic, from its declaration to its end."""

from collections.abc import Hashable

from analyzer.incidents.board import Board
from analyzer.incidents.declaring import declare
from analyzer.incidents.emergency import OpenEmergency
from analyzer.incidents.turns import Turn
from analyzer.parsing.message import Message
from analyzer.parsing.posts import RESCUE_TEAM
from analyzer.parsing.readback import shares_meaning
from analyzer.records import Alert

_PAR_ROUND_S = 60.0
_MAX_KNOWN = 20
_MAX_RESCUERS = 30
_MAX_TALKED_OVER = 200


class Emergencies:
    def __init__(self, board: Board, alerts: list[Alert]) -> None:
        self._board = board
        self._alerts = alerts
        self._all: list[OpenEmergency] = []

    def follow(self, turn: Turn) -> None:
        self._all = [each for each in self._all[-_MAX_KNOWN:] if not each.is_past(turn.at_s)]
        known = [each for each in self._all if each.concerns(turn)]
        if "is_page" not in turn.facts and turn.incident is not None:
            begun = declare(self._board, turn, turn.incident, known)
            known += begun
            self._all += begun
        if known:
            self._hear(turn, known)
        for each in known:
            self._publish(each)

    def note_talked_over(self, opening_id: Hashable, transmission: int) -> None:
        for each in self._all:
            if each.opened.id == opening_id and transmission not in each.talked_over:
                each.talked_over = (*each.talked_over, transmission)[:_MAX_TALKED_OVER]
                self._publish(each)

    def _hear(self, turn: Turn, known: list[OpenEmergency]) -> None:
        running = [each for each in known if each.is_running]
        own = [each for each in running if _is_caller(each, turn, running)]
        here = [e for e in running if e.declared and e.opened.heard.channel == turn.heard.channel]
        turn.facts.update([f"during_{each.kind}" for each in here] + ["from_caller"] * bool(own))
        if here and turn.incident and all(each.incident is not turn.incident for each in here):
            turn.facts.add("other_incident")
        turn.keys["emergency"] = tuple(each.opened.id for each in own or known)
        for each in own:
            self._hear_caller(each, turn)
        meant = _meant(turn, running)
        for each in meant:
            if each not in own or turn is each.declared:
                self._hear_answer(each, turn)
                _hear_rescue(each, turn)
            if turn is not each.opened:
                _hear_ending(each, turn)
        for each in known:
            if each not in running:
                _hear_afterwards(each, turn)

    def _hear_caller(self, emergency: OpenEmergency, turn: Turn) -> None:
        message = turn.message
        emergency.last_at_s = turn.heard.end_at_s
        emergency.said |= message.facts
        if emergency.caller is None and message.crews:
            emergency.caller = self._board.in_full(message.crews[0])
        tells = turn.says("own_condition", "position", "own_need") or len(message.gist) > 2
        if tells and not message.alarms.stand_down and "reported" not in emergency.steps_at_s:
            emergency.report = turn
            emergency.step(turn, "reported")
        if emergency.kind == "mayday":
            emergency.position = _position(message) or emergency.position

    def _hear_answer(self, emergency: OpenEmergency, turn: Turn) -> None:
        message, report, declared = turn.message, emergency.report, emergency.declared
        repeats = report not in (None, turn) and report and shares_meaning(report.message, message)
        in_its_exchange = turn.exchange is emergency.opened.exchange and turn.basis != "guess"
        on_topic = message.alarms.mayday or turn.says(
            "clear_the_air", "emergency_traffic", "rescue_order"
        )
        answers = repeats or in_its_exchange or on_topic or emergency.is_about(turn)
        if answers or turn.says("about_rescue"):
            emergency.last_at_s = turn.heard.end_at_s
        if declared is None or turn is declared or turn.garbled:
            return
        if answers and (turn.by_control or turn.sender_unsure):
            if emergency.step(turn, "answered") and emergency.kind == "mayday":
                unit = emergency.caller.name if emergency.caller else None
                since_at_s = declared.heard.end_at_s
                self._board.time(emergency.incident, "mayday_to_answer", since_at_s, turn, unit)
            if repeats:
                emergency.step(turn, "repeated")

    def _publish(self, emergency: OpenEmergency) -> None:
        if (alert := emergency.alert()) != emergency.last_alert:
            emergency.last_alert = alert
            self._alerts.append(alert)
        if emergency.declared is not None:
            incident, record = emergency.incident, emergency.record(self._board.pack)
            if incident.emergencies.get(record.transmission) != record:
                incident.emergencies[record.transmission] = record
                self._board.changed.add(incident)


def _is_caller(emergency: OpenEmergency, turn: Turn, running: list[OpenEmergency]) -> bool:
    sender, caller, opened = turn.sender, emergency.caller, emergency.opened
    if turn in (opened, emergency.declared):
        return turn.message.alarms.mayday != "talk" and not turn.says("emergency_talk")
    if sender is not None and not turn.sender_unsure:
        if sender.same_as(caller) or (sender.same_as(opened.sender) and not opened.by_control):
            return True
        if turn.by_control:
            return caller is not None and caller.kind == "command" and "from_command" in turn.facts
        if sender.is_crew and caller is not None and caller.is_crew:
            return False
    # Nobody is named, so go by whose turn it is and by how the words sound.
    if emergency is not running[-1] or turn.says("mayday_answer", "clear_the_air", "you_to_do"):
        return False
    in_its_seat = turn.exchange is opened.exchange and turn.by_caller == opened.by_caller
    pleads = turn.message.alarms.own_distress or turn.says("air", "own_name")
    return in_its_seat or pleads or (sender is not None and sender.same_as(caller))


def _meant(turn: Turn, running: list[OpenEmergency]) -> list[OpenEmergency]:
    """With two running, a transmission that names one crew, or one kind, is about that one."""
    named = [each for each in running if each.is_about(turn)]
    if turn.message.alarms.stand_down and len({each.kind for each in running}) > 1:
        kind = (
            "mayday"
            if turn.says("mayday")
            else "emergency"
            if turn.says("emergency_traffic")
            else None
        )
        return [each for each in running if kind in (None, each.kind)]
    return named or running


def _hear_rescue(emergency: OpenEmergency, turn: Turn) -> None:
    sender = turn.sender
    if emergency.kind != "mayday":
        return
    if turn.says("rescue_order") or (turn.says("rescue_team") and turn.by_control):
        emergency.step(turn, "rescue_sent")
    if turn.says("rescue_order", "rescue_team") or (turn.by_control and turn.says("instruction")):
        sent = (*turn.message.crews, turn.recipient, sender)
        crews = [p for p in sent if p and not p.is_control and not p.same_as(emergency.caller)]
        emergency.rescuers = [*emergency.rescuers, *crews][-_MAX_RESCUERS:]
    if sender and (sender.name == RESCUE_TEAM or any(map(sender.same_as, emergency.rescuers))):
        turn.facts.add("from_rescuer")


def _hear_ending(emergency: OpenEmergency, turn: Turn) -> None:
    ending, pars_at_s = turn.message.alarms.stand_down, emergency.pars_at_s
    since_par_s = turn.at_s - pars_at_s[-1] if pars_at_s else float("inf")
    if ending or (turn.message.states("crew_safe") and not turn.says("someone_else_safe")):
        # We may have missed the word that the crew was out, which the last PAR followed.
        just_counted = ending and since_par_s <= _PAR_ROUND_S * (2 if len(pars_at_s) > 1 else 1)
        emergency.step(turn, "safe", *["recent_par"] * just_counted)
    if turn.says("par") and since_par_s > _PAR_ROUND_S:
        emergency.pars_at_s = [*pars_at_s[-1:], turn.at_s]
    if ending:
        emergency.step(turn, "ended")


def _hear_afterwards(emergency: OpenEmergency, turn: Turn) -> None:
    says_so = turn.message.alarms.stand_down or turn.message.states("crew_safe")
    if (turn.from_dispatch or turn.sender_unsure) and (says_so or "repeats" in turn.facts):
        emergency.step(turn, "end_repeated")


def _position(message: Message) -> str | None:
    """Where the caller says it is: the first two places, each in its fullest words."""
    places: list[tuple[int, int]] = []
    for start, end in sorted(message.spans("position"), key=lambda span: (span[0], -span[1])):
        if places and start <= places[-1][1] and not message.scan.breaks_before(start):
            places[-1] = (places[-1][0], max(end, places[-1][1]))
        elif not (places and start < places[-1][1]):
            places.append((start, end))
    words = [text for text in map(message.words, places) if "location" not in text.lower()]
    return ", ".join(words[:2]) or None
