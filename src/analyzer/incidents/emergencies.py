"""Follows each mayday and each stretch of emergency traffic, from its declaration to its end."""

from collections.abc import Hashable

from analyzer.incidents.board import Board
from analyzer.incidents.declaring import declare
from analyzer.incidents.emergency import OpenEmergency
from analyzer.incidents.turns import Turn
from analyzer.parsing.message import Message
from analyzer.parsing.phrases import overlaps
from analyzer.parsing.posts import RESCUE_TEAM
from analyzer.parsing.readback import shares_meaning
from analyzer.records import Alert

_PAR_ROUND_S = 60.0
_FIRST_ORDERS_S = 60.0  # until then, Command speaks of an emergency only to get help moving
_STILL_RUNNING = ("goes_on", "clear_the_air", "mayday_answer", "emergency_talk", "rescue_order")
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
        # A page may tell of people in trouble; but a mayday may come on the heels of its tones.
        only_a_page = "is_page" in turn.facts and turn.message.alarms.mayday is None
        if turn.incident is not None and not only_a_page:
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
        if here and all(each.may_be_over for each in here):
            turn.facts.add("perhaps_over")
        if here and turn.incident and all(each.incident is not turn.incident for each in here):
            turn.facts.add("other_incident")
        turn.keys["emergency"] = tuple(
            each.opened.id for each in _with_twins(own, running) or known
        )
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
        elif (caller := emergency.caller) and (caller.loose or not caller.community):
            fuller = (c for c in message.crews if c.community and not c.loose and c.same_as(caller))
            emergency.caller = next(fuller, caller)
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
        opened_it = sender.same_as(opened.sender) and not opened.by_control
        if opened_it or emergency.is_called_by(sender):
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
    return in_its_seat or pleads or emergency.is_called_by(sender)


def _meant(turn: Turn, running: list[OpenEmergency]) -> list[OpenEmergency]:
    """With two running, a transmission that names one crew, or one kind, is about that one."""
    if turn.message.alarms.stand_down and len({each.kind for each in running}) > 1:
        for kind, phrase in (("mayday", "mayday"), ("emergency", "emergency_traffic")):
            if turn.says(phrase):
                return [each for each in running if each.kind == kind]
        return running
    named = [each for each in running if each.is_about(turn)]
    return _with_twins(named, running) or running


def _with_twins(some: list[OpenEmergency], running: list[OpenEmergency]) -> list[OpenEmergency]:
    """What is said of a mayday counts too for one that may be the same."""
    ids = {id_ for each in some for id_ in (each.opened.id, each.may_repeat) if id_ is not None}
    return [each for each in running if each.opened.id in ids or each.may_repeat in ids]


def _hear_rescue(emergency: OpenEmergency, turn: Turn) -> None:
    sender = turn.sender
    if emergency.kind != "mayday":
        return
    if turn.says("rescue_order") or (turn.says("rescue_team") and turn.by_control):
        emergency.step(turn, "rescue_sent")
    if turn.says("rescue_order", "rescue_team") or (turn.by_control and turn.says("instruction")):
        sent = (*turn.message.crews, turn.recipient, sender)
        crews = [p for p in sent if p and not p.is_control and not emergency.is_called_by(p)]
        emergency.rescuers = [*emergency.rescuers, *crews][-_MAX_RESCUERS:]
    if sender and (sender.name == RESCUE_TEAM or any(map(sender.same_as, emergency.rescuers))):
        turn.facts.add("from_rescuer")


def _hear_ending(emergency: OpenEmergency, turn: Turn) -> None:
    stands_down, pars_at_s = turn.message.alarms.stand_down, emergency.pars_at_s
    only_asks = emergency.kind == "mayday" and turn.says("asks_to_end") and not turn.by_control
    ending = stands_down and not only_asks
    since_par_s = turn.at_s - pars_at_s[-1] if pars_at_s else float("inf")
    if stands_down or _says_it_is_safe(emergency, turn):
        # We may have missed the word that the crew was out, which the last PAR followed.
        just_counted = ending and since_par_s <= _PAR_ROUND_S * (2 if len(pars_at_s) > 1 else 1)
        emergency.step(turn, "safe", *["recent_par"] * just_counted)
    if turn.says("par") and since_par_s > _PAR_ROUND_S:
        emergency.pars_at_s = [*pars_at_s[-1:], turn.at_s]
    if ending:
        emergency.step(turn, "ended")
    elif "from_command" in turn.facts and turn.says("mayday", "emergency_traffic"):
        answered_s = turn.at_s - emergency.steps_at_s.get("answered", turn.at_s)
        goes_on = turn.message.alarms.mayday == "call" or turn.says(*_STILL_RUNNING)
        emergency.may_be_over = answered_s > _FIRST_ORDERS_S and not goes_on


def _says_it_is_safe(emergency: OpenEmergency, turn: Turn) -> bool:
    """Other crews come out during a mayday too, and say so."""
    message, caller = turn.message, emergency.caller
    if not message.states("crew_safe") or turn.says("someone_else_safe"):
        return False
    out = [crew for crew in message.crews if overlaps(crew.span, message.spans("crew_safe"))]
    if not out and turn.says("we_are_safe") and "from_rescuer" not in turn.facts:
        out = [turn.sender] if turn.sender and not turn.sender_unsure else []
    return not (out and caller and caller.is_crew) or any(map(emergency.is_called_by, out))


def _hear_afterwards(emergency: OpenEmergency, turn: Turn) -> None:
    says_so = turn.message.alarms.stand_down or turn.message.states("crew_safe")
    if (turn.from_dispatch or turn.sender_unsure) and (says_so or "repeats" in turn.facts):
        emergency.step(turn, "end_repeated")


def _position(message: Message) -> str | None:
    """Where the caller says it is: the first two places, each in its fullest words."""
    places: list[tuple[int, int]] = []
    for start, end in message.scan.in_order("position"):
        if places and start <= places[-1][1] and not message.scan.breaks_before(start):
            places[-1] = (places[-1][0], max(end, places[-1][1]))
        elif not (places and start < places[-1][1]):
            places.append((start, end))
    words = [text for text in map(message.words, places) if "location" not in text.lower()]
    return ", ".join(words[:2]) or None
