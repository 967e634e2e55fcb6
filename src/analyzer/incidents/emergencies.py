"""Follows each mayday and each stretch of emergency traffic, from its declaration to its end."""

from dataclasses import dataclass, field, replace
from typing import Literal

from analyzer.incidents.board import Board, OpenIncident
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import Party
from analyzer.parsing.readback import shares_meaning
from analyzer.records import Alert, AlertKind, Emergency, alert_key

Kind = Literal["mayday", "emergency"]

# With nothing heard of it for this long, it is over though nobody said so.
_LAPSES_AFTER_S: dict[Kind, float] = {"mayday": 20 * 60.0, "emergency": 5 * 60.0}
_LINGERS_S = 10 * 60.0  # after its end, for the repeat and the PAR
_SAME_CALLER_S = 3 * 60.0  # a nameless call later than this is taken for another crew's
_RECENT_PAR_S = 2 * 60.0
_STRENGTH: tuple[AlertKind, ...] = ("distress", "possible_mayday", "mayday")
_MAX_OPEN = 20


@dataclass(slots=True, eq=False)
class OpenEmergency:
    kind: Kind
    opened: Turn
    incident: OpenIncident
    alert: Alert
    caller: Party | None  # the crew in trouble, or whoever has the emergency traffic
    last_at_s: float
    declared: Turn | None = None  # None while it is only distress or a possible mayday
    answered_at_s: float | None = None
    report: Turn | None = None
    said: set[str] = field(default_factory=set)  # the facts of all that the caller has said
    rescuers: list[Party] = field(default_factory=list)
    steps: set[str] = field(default_factory=set)
    par_at_s: float | None = None
    ended_at_s: float | None = None
    talked_over: tuple[int, ...] = ()
    published: Alert | None = None

    def concerns(self, turn: Turn) -> bool:
        return turn.incident is self.incident or turn.heard.channel == self.opened.heard.channel

    def step(self, turn: Turn, name: str, *facts: str) -> Cue | None:
        """Give the cue for a step, the first time that it is taken."""
        if name in self.steps:
            return None
        self.steps.add(name)
        cue = turn.cue(name if "_sent" in name else f"{self.kind}_{name}", *facts, *self._facts())
        cue.keys = {"emergency": (self.opened.id,), "incident": (self.incident.id,)}
        if name in ("declared", "reported"):
            cue.unit = self.caller.name if self.caller else None
        return cue

    def _facts(self) -> list[str]:
        medical = self.incident.nature == "medical" and (
            not self.caller or self.caller.service != "fire"
        )
        ems = medical or (
            self.caller is not None
            and self.caller.service == "ems"
            and self.incident.nature != "structure_fire"
        )
        holds = {
            "ems_unit": ems,
            "crew_harmed": "rescue_needed" in self.said,
            "distress_only": self.declared is None,
        }
        return [fact for fact, true in holds.items() if true]


class Emergencies:
    def __init__(self, board: Board) -> None:
        self._board = board
        self._all: list[OpenEmergency] = []
        self.alerts: list[Alert] = []

    def follow(self, turn: Turn) -> None:
        self._all = [each for each in self._all[-_MAX_OPEN:] if not _is_past(each, turn.at_s)]
        known = [each for each in self._all if each.concerns(turn)]
        if "is_page" not in turn.facts and turn.incident is not None:
            known += self._open_new(turn, turn.incident, known)
        if not known:
            return
        running = [each for each in known if each.ended_at_s is None]
        own = [each for each in running if self._is_caller(each, turn, running)]
        for each in running:
            if each.declared is not None and turn.heard.channel == each.opened.heard.channel:
                turn.facts.add(f"during_{each.kind}")
        if own:
            turn.facts.add("from_caller")
        turn.keys["emergency"] = tuple(each.opened.id for each in own or known)
        for each in own:
            self._hear_caller(each, turn)
        for each in self._meant(turn, [e for e in running if e not in own or _by_control(turn)]):
            self._hear_others(each, turn)
        for each in self._meant(turn, running) if running else known:
            self._hear_ending(each, turn)
        for each in known:
            self._publish(each)

    def _open_new(
        self, turn: Turn, incident: OpenIncident, known: list[OpenEmergency]
    ) -> list[OpenEmergency]:
        alarms, opened = turn.message.alarms, []
        maydays = [each for each in known if each.kind == "mayday"]
        if level := _level(turn):
            subject = self._subject(turn)
            same = next((e for e in reversed(maydays) if self._is_same(e, turn, subject)), None)
            if same is None:
                same = self._start("mayday", level, turn, incident, subject)
                opened.append(same)
            if same.ended_at_s is None:
                self._strengthen(same, level, turn, subject)
        running = [each for each in known if each.ended_at_s is None and each.declared]
        if alarms.emergency_traffic and not turn.says("emergency_only"):
            crew = turn.sender if not _by_control(turn) and turn.basis != "guess" else None
            others = [
                e
                for e in running
                if crew is None
                or e.caller is None
                or crew.same_as(e.caller)
                or e.kind == "emergency"
                and turn.gave("reply")
            ]
            if (
                not others
                and not (known and turn.says("emergency_talk"))
                and alarms.mayday != "call"
            ):
                answering = turn.says("emergency_talk")
                emergency = self._start(
                    "emergency",
                    "emergency_traffic",
                    turn,
                    incident,
                    turn.recipient if answering else turn.sender,
                )
                self._declare(emergency, turn, *["overheard"] * answering)
                opened.append(emergency)
        return opened

    def _subject(self, turn: Turn) -> Party | None:
        """The crew in trouble: the speaker, unless Command or Dispatch speaks for it."""
        sender, alarms = turn.sender, turn.message.alarms
        speaks_for_itself = alarms.own_distress or (
            not _by_control(turn) and alarms.mayday != "talk"
        )
        if (
            sender is not None
            and speaks_for_itself
            and turn.basis != "guess"
            and sender.kind != "dispatch"
        ):
            return sender
        rescuers = [party for each in self._all for party in each.rescuers]
        named = [
            crew
            for crew in turn.message.crews
            if not any(map(crew.same_as, rescuers))
            and not (crew.same_as(sender) and not speaks_for_itself)
        ]
        return self._board.in_full(named[0]) if named else None

    def _is_same(self, known: OpenEmergency, turn: Turn, subject: Party | None) -> bool:
        alarms = turn.message.alarms
        calling = alarms.mayday == "call" and (alarms.times_said > 1 or not _by_control(turn))
        if turn.says("another") and not turn.gave("reply") and turn.at_s - known.opened.at_s > 0:
            return "another" in known.said and turn.at_s - known.opened.at_s < _SAME_CALLER_S
        if known.alert.drill and not turn.drill and (calling or alarms.own_distress):
            return False
        own_voice = calling or alarms.own_distress
        if known.ended_at_s is not None or "safe" in known.steps:
            return not own_voice and alarms.mayday != "possible"
        if subject is not None and known.caller is not None and not subject.same_as(known.caller):
            comparable = subject.is_crew == known.caller.is_crew or subject.kind == "command"
            misheard = turn.recognised and (
                subject.number == known.caller.number and subject.guessed
            )
            addressed = (
                alarms.mayday == "talk" and turn.says("mayday_answer") and not turn.recognised
            )
            return not (comparable and (own_voice or addressed)) or misheard
        nameless = subject is None and calling and not _by_control(turn)
        return not (nameless and turn.at_s - known.last_at_s > _SAME_CALLER_S)

    def _start(
        self, kind: Kind, level: AlertKind, turn: Turn, incident: OpenIncident, caller: Party | None
    ) -> OpenEmergency:
        alert = Alert(
            alert_key(level, turn.id),
            level,
            _reason(level, turn),
            turn.at_s,
            turn.id,
            drill=turn.drill,
            incident=incident.id,
        )
        emergency = OpenEmergency(kind, turn, incident, alert, caller, turn.heard.end_at_s)
        emergency.said.update(["another"] * turn.says("another"))
        self._all.append(emergency)
        if level == "distress" and not _by_control(turn):
            turn.cue("distress", unit=caller.name if caller else None)
        return emergency

    def _strengthen(
        self, emergency: OpenEmergency, level: AlertKind, turn: Turn, subject: Party | None
    ) -> None:
        emergency.last_at_s = turn.heard.end_at_s
        answer = turn.message.alarms.mayday != "talk" or turn.says("mayday_answer")
        if emergency.caller is None and answer:
            emergency.caller = subject
        if _STRENGTH.index(level) > _STRENGTH.index(emergency.alert.kind):
            emergency.alert = replace(emergency.alert, kind=level, reason=_reason(level, turn))
        if level == "mayday" and emergency.declared is None:
            alarms = turn.message.alarms
            times = {2: ["double_call"], 1: [], 0: []}.get(alarms.times_said, ["triple_call"])
            relayed = alarms.mayday == "talk" or turn.from_dispatch
            self._declare(emergency, turn, *times, *["overheard"] * relayed)

    def _declare(self, emergency: OpenEmergency, turn: Turn, *facts: str) -> None:
        emergency.declared = turn
        if cue := emergency.step(turn, "declared", *facts):
            cue.facts.update(emergency.said)
            if turn.recognised and emergency.kind == "mayday" and "triple_call" not in facts:
                cue.facts.add("words_unsure")  # recognisers drop repeats
        if _by_control(turn) or "overheard" in facts:
            emergency.answered_at_s = turn.at_s
            emergency.step(turn, "answered")

    def _is_caller(
        self, emergency: OpenEmergency, turn: Turn, running: list[OpenEmergency]
    ) -> bool:
        alarms, sender = turn.message.alarms, turn.sender
        if turn is emergency.opened or turn is emergency.declared:
            return alarms.mayday != "talk" and not turn.says("emergency_talk")
        if sender is not None and (
            sender.same_as(emergency.caller)
            or sender.same_as(emergency.opened.sender)
            and not sender.is_control
        ):
            return True
        if (
            emergency.kind == "emergency"
            and emergency.caller is not None
            and emergency.caller.kind == "command"
        ):
            return "from_command" in turn.facts
        if any(sender is not None and sender.same_as(other.caller) for other in running):
            return False
        if (
            sender is None
            or turn.basis == "guess"
            or sender.kind in ("other", "person")
            or emergency.caller is None
        ):
            in_its_exchange = (
                turn.exchange is emergency.opened.exchange
                and turn.by_caller == emergency.opened.by_caller
            )
            pleading = alarms.own_distress or (
                turn.says("own_condition", "air", "own_action") and not turn.says("you_to_do")
            )
            known_control = _by_control(turn) and turn.basis != "guess"
            return not known_control and (in_its_exchange or pleading) and emergency is running[-1]
        return False

    def _meant(self, turn: Turn, running: list[OpenEmergency]) -> list[OpenEmergency]:
        """With two maydays running, a transmission that names one crew is about that one."""
        parties = (*turn.message.crews, turn.recipient)
        named = [e for e in running if e.caller is not None and any(map(e.caller.same_as, parties))]
        return named if named and len({e.kind for e in running}) == 1 else running

    def _hear_caller(self, emergency: OpenEmergency, turn: Turn) -> None:
        emergency.last_at_s = turn.heard.end_at_s
        emergency.said |= turn.message.facts
        if emergency.caller is None and turn.message.crews:
            emergency.caller = self._board.in_full(turn.message.crews[0])
        told = turn.says("own_condition", "position", "own_need") or len(turn.message.gist) > 2
        if told and emergency.report is None and not turn.message.alarms.stand_down:
            emergency.report = turn
            emergency.step(turn, "reported")
        if emergency.kind == "mayday" and (position := _position(turn)):
            place = ", ".join(dict.fromkeys(filter(None, (position, emergency.incident.location))))
            emergency.alert = replace(emergency.alert, location=place)

    def _hear_others(self, emergency: OpenEmergency, turn: Turn) -> None:
        message = turn.message
        if turn is emergency.declared or turn is emergency.opened and not _by_control(turn):
            self._hear_rescue(emergency, turn)
            return
        to_caller = emergency.caller is not None and any(
            map(emergency.caller.same_as, (*message.crews, turn.recipient))
        )
        to_caller = to_caller or (
            turn.exchange is emergency.opened.exchange and turn.basis != "guess"
        )
        repeats = (
            emergency.report is not None
            and emergency.report is not turn
            and shares_meaning(emergency.report.message, message)
        )
        about = (
            to_caller
            or repeats
            or bool(message.alarms.mayday)
            or turn.says("clear_the_air", "emergency_traffic", "rescue_order")
        )
        if about or turn.says("about_rescue"):
            emergency.last_at_s = turn.heard.end_at_s
        unnamed = turn.sender is None or turn.basis == "guess"
        if about and (_by_control(turn) or unnamed) and not turn.garbled and emergency.declared:
            if emergency.step(turn, "answered"):
                emergency.answered_at_s = turn.at_s
                if emergency.kind == "mayday":
                    since = emergency.declared.heard.end_at_s
                    self._board.time(
                        emergency.incident, "mayday_to_answer", since, turn, emergency.alert.unit
                    )
            if repeats:
                emergency.step(turn, "repeated")
        self._hear_rescue(emergency, turn)

    def _hear_rescue(self, emergency: OpenEmergency, turn: Turn) -> None:
        if emergency.kind != "mayday":
            return
        if turn.says("rescue_order") or (turn.says("rescue_team") and _by_control(turn)):
            emergency.step(turn, "rescue_sent")
            crews = [
                p for p in (*turn.message.crews, turn.recipient, turn.sender) if p and p.is_crew
            ]
            emergency.rescuers += [c for c in crews if not c.same_as(emergency.caller)][
                : 50 - len(emergency.rescuers)
            ]
        sender = turn.sender
        if sender is not None and (
            sender.name == "RIT" or any(map(sender.same_as, emergency.rescuers))
        ):
            turn.facts.add("from_rescuer")

    def _hear_ending(self, emergency: OpenEmergency, turn: Turn) -> None:
        message = turn.message
        words = message.words_for("stand_down") or ""
        other_kind = (
            "emergency" in words.lower()
            and emergency.kind == "mayday"
            and any(e.kind == "emergency" and e.ended_at_s is None for e in self._all)
        )
        ending = message.alarms.stand_down and not other_kind and turn is not emergency.opened
        if emergency.ended_at_s is not None:
            if turn.from_dispatch and (
                ending or message.states("crew_safe") or "repeats" in turn.facts
            ):
                emergency.step(turn, "end_repeated")
            return
        if ending or (
            message.states("crew_safe")
            and not turn.says("someone_else_safe")
            and turn is not emergency.opened
        ):
            recent = (
                emergency.par_at_s is not None and turn.at_s - emergency.par_at_s <= _RECENT_PAR_S
            )
            if emergency.declared is not None:
                emergency.step(turn, "safe", *["recent_par"] * (recent and ending))
            emergency.steps.add("safe")
        if turn.says("par"):
            emergency.par_at_s = turn.at_s
        if ending:
            emergency.ended_at_s = turn.at_s
            if emergency.declared is not None:
                emergency.step(turn, "ended")

    def note_talked_over(self, emergency_id: object, transmission: int) -> None:
        for each in self._all:
            if each.opened.id == emergency_id and transmission not in each.talked_over:
                each.talked_over = (*each.talked_over, transmission)
                self._publish(each)

    def _publish(self, emergency: OpenEmergency) -> None:
        caller = (
            emergency.caller.name
            if emergency.caller and emergency.caller.kind != "everyone"
            else None
        )
        alert = replace(
            emergency.alert,
            unit=caller,
            location=emergency.alert.location or emergency.incident.location,
        )
        if alert != emergency.published:
            emergency.alert = emergency.published = alert
            self.alerts.append(alert)
        if emergency.declared is None:
            return
        pack = self._board.pack
        fields = pack.reports[pack.mayday_report] if emergency.kind == "mayday" else {}
        given = tuple(
            name for name, givers in fields.items() if not emergency.said.isdisjoint(givers)
        )
        emergency.incident.emergencies[emergency.opened.id] = Emergency(
            kind="mayday" if emergency.kind == "mayday" else "emergency_traffic",
            transmission=emergency.opened.id,
            at_s=emergency.opened.at_s,
            unit=caller,
            answered_at_s=emergency.answered_at_s,
            ended_at_s=emergency.ended_at_s,
            fields_given=given,
            fields_missing=tuple(name for name in fields if name not in given),
            talked_over=emergency.talked_over,
            drill=alert.drill,
        )
        self._board.changed.add(emergency.incident)


def _by_control(turn: Turn) -> bool:
    return turn.from_dispatch or "from_command" in turn.facts


def _is_past(emergency: OpenEmergency, at_s: float) -> bool:
    if emergency.ended_at_s is not None:
        return at_s - emergency.ended_at_s > _LINGERS_S
    return at_s - emergency.last_at_s > _LAPSES_AFTER_S[emergency.kind]


def _level(turn: Turn) -> AlertKind | None:
    alarms = turn.message.alarms
    if alarms.mayday == "call" or (alarms.mayday == "talk" and not alarms.stand_down):
        return "mayday"
    if alarms.mayday == "possible":
        return "possible_mayday"
    return "distress" if alarms.distress and not turn.message.states("crew_safe") else None


def _reason(level: AlertKind, turn: Turn) -> str:
    message, alarms = turn.message, turn.message.alarms
    if level == "distress" and alarms.distress:
        return f'A crew seems to be in trouble: "{message.words(alarms.distress)}".'
    if level == "emergency_traffic":
        return "Emergency traffic was declared."
    if level == "possible_mayday":
        return 'This sounded like "mayday", but the words do not confirm it.'
    if alarms.mayday == "talk":
        return "Radio traffic speaks of a mayday in progress."
    return '"Mayday" was heard in the sound.' if alarms.by_sound else '"Mayday" was called.'


def _position(turn: Turn) -> str | None:
    message = turn.message
    spans = [
        span for span in message.spans("position") if "location" not in message.words(span).lower()
    ]
    longest = [
        s for s in spans if not any(o != s and o[0] <= s[0] and s[1] <= o[1] for o in spans[:20])
    ]
    return ", ".join(dict.fromkeys(message.words(span) for span in longest[:2])) or None
