"""The state of one mayday, or one stretch of emergency traffic."""

from dataclasses import dataclass, field
from typing import Literal

from analyzer.incidents.board import OpenIncident
from analyzer.incidents.turns import Cue, Turn
from analyzer.parsing.parties import Party
from analyzer.protocols.schema import Pack
from analyzer.records import Alert, AlertKind, Emergency, alert_key

Kind = Literal["mayday", "emergency"]

MAY_BE_OVER = "Command may have ended it in words that the pack does not know"

# With nothing heard of it for this long, it is over though nobody said so.
_LAPSES_AFTER_S: dict[Kind, float] = {"mayday": 20 * 60.0, "emergency": 5 * 60.0}
_LINGERS_S = 10 * 60.0  # after its end, for the repeat and the PAR


@dataclass(slots=True, eq=False)
class OpenEmergency:
    kind: Kind
    opened: Turn
    incident: OpenIncident
    level: AlertKind  # a mayday may begin as `distress` or `possible_mayday`
    reason: str
    caller: Party | None  # the crew in trouble, or whoever has the emergency traffic
    last_at_s: float
    also_called: Party | None = None  # the caller by its post, or by a misheard name
    may_repeat: int | None = None  # the opening of an earlier mayday, which may be this one
    may_be_over: bool = False  # Command has spoken of it in words that may have ended it
    declared: Turn | None = None
    report: Turn | None = None
    position: str | None = None
    said: set[str] = field(default_factory=set)  # the facts of all that the caller has said
    rescuers: list[Party] = field(default_factory=list)
    steps_at_s: dict[str, float] = field(default_factory=dict)
    pars_at_s: list[float] = field(default_factory=list)  # when each round began
    talked_over: tuple[int, ...] = ()
    last_alert: Alert | None = None

    @property
    def is_running(self) -> bool:
        return "ended" not in self.steps_at_s

    @property
    def doubt(self) -> str | None:
        if self.may_repeat is not None:
            return "it may be the same mayday as an earlier one"
        return MAY_BE_OVER if self.may_be_over else None

    def is_called_by(self, party: Party | None) -> bool:
        return party is not None and any(map(party.same_as, (self.caller, self.also_called)))

    def is_past(self, at_s: float) -> bool:
        if self.is_running:
            return at_s - self.last_at_s > _LAPSES_AFTER_S[self.kind]
        return at_s - self.steps_at_s["ended"] > _LINGERS_S

    def concerns(self, turn: Turn) -> bool:
        return turn.incident is self.incident or turn.heard.channel == self.opened.heard.channel

    def is_about(self, turn: Turn) -> bool:
        """Whether the transmission names the caller, or is addressed to it."""
        return any(map(self.is_called_by, (*turn.message.crews, turn.recipient)))

    def step(self, turn: Turn, name: str, *facts: str) -> Cue | None:
        """Take a step once. The rules hear of it only where the emergency has been declared."""
        if name in self.steps_at_s:
            return None
        self.steps_at_s[name] = turn.at_s
        if self.declared is None:
            return None
        event = name if name == "rescue_sent" else f"{self.kind}_{name}"
        cue = turn.cue(event, *facts, doubt=self.doubt)
        cue.facts.update(
            ["ems_unit"] * self._is_ems() + ["crew_harmed"] * ("rescue_needed" in self.said)
        )
        cue.keys = {"emergency": (self.opened.id,), "incident": (self.incident.id,)}
        if name in ("declared", "reported") and self.caller is not None:
            cue.unit = self.caller.name
        return cue

    def _is_ems(self) -> bool:
        service, nature = self.caller.service if self.caller else "other", self.incident.nature
        return (
            nature != "structure_fire"
            if service == "ems"
            else (service, nature) == ("other", "medical")
        )

    def alert(self) -> Alert:
        places = dict.fromkeys(filter(None, (self.position, self.incident.location)))
        return Alert(
            key=alert_key(self.level, self.opened.id),
            kind=self.level,
            reason=self.reason,
            at_s=self.opened.at_s,
            transmission=self.opened.id,
            unit=self.caller.name if self.caller else None,
            location=", ".join(places) or None,
            drill=self.opened.drill,
            incident=self.incident.id,
        )

    def record(self, pack: Pack) -> Emergency:
        fields = pack.reports[pack.mayday_report] if self.kind == "mayday" else {}
        given = tuple(name for name, givers in fields.items() if not self.said.isdisjoint(givers))
        return Emergency(
            kind="mayday" if self.kind == "mayday" else "emergency_traffic",
            transmission=self.opened.id,
            at_s=self.opened.at_s,
            unit=self.caller.name if self.caller else None,
            answered_at_s=self.steps_at_s.get("answered"),
            ended_at_s=self.steps_at_s.get("ended"),
            fields_given=given,
            fields_missing=tuple(name for name in fields if name not in given),
            talked_over=self.talked_over,
            drill=self.opened.drill,
        )
