"""Alarms that are a moment and not a state: an order to evacuate, and an emergency button."""

from collections.abc import Hashable

from analyzer.incidents.board import OpenIncident
from analyzer.incidents.turns import Turn
from analyzer.records import Alert, AlertKind, alert_key

_SAME_EVACUATION_S = 3 * 60.0
_SAME_BUTTON_S = 2 * 60.0  # a radio in emergency mode flags every call until it is reset


class Signals:
    def __init__(self, alerts: list[Alert]) -> None:
        self._alerts = alerts
        self._until_at_s: dict[Hashable, float] = {}

    def follow(self, turn: Turn) -> None:
        self._follow_button(turn)
        if turn.incident is not None and "is_page" not in turn.facts:
            self._follow_evacuation(turn, turn.incident)

    def _follow_button(self, turn: Turn) -> None:
        heard = turn.heard
        bursts = [tone for tone in heard.tones if tone.kind == "mdc_emergency"]
        if not (heard.emergency_button or bursts):
            return
        radio = heard.radio_id or next((tone.radio_id for tone in bursts), None)
        if self._is_new(("emergency_button", radio or heard.channel), turn, _SAME_BUTTON_S):
            whose = f"radio {radio}" if radio else "a radio"
            self._raise("emergency_button", f"The emergency button was pressed on {whose}.", turn)

    def _follow_evacuation(self, turn: Turn, incident: OpenIncident) -> None:
        key = ("evacuation", incident.id, turn.drill)
        under_way = turn.at_s <= self._until_at_s.get(key, -float("inf"))
        tells_all = (
            under_way and turn.says("evacuation_word") and turn.says("everyone", "attention")
        )
        if not (turn.message.alarms.evacuation or tells_all):
            return
        if self._is_new(key, turn, _SAME_EVACUATION_S):
            self._raise("evacuation", "Crews were ordered to evacuate.", turn)
        may_be_dispatch = turn.sender_unsure and turn.says("everyone", "attention")
        to_dispatch = turn.recipient is not None and turn.recipient.kind == "dispatch"
        if under_way and (turn.from_dispatch or may_be_dispatch):
            turn.cue("evacuation_repeated")
        elif to_dispatch or not under_way:
            general = turn.says("everyone", "evacuation_word") or turn.message.alarms.by_sound
            doubt = None if general else "only one crew may have been called out"
            turn.cue("evacuation_ordered", doubt=doubt)

    def _is_new(self, key: Hashable, turn: Turn, lasts_s: float) -> bool:
        """Whether this begins something, and is not more of what has already been raised."""
        self._until_at_s = {k: end for k, end in self._until_at_s.items() if turn.at_s <= end}
        new = key not in self._until_at_s
        self._until_at_s[key] = turn.heard.end_at_s + lasts_s
        return new

    def _raise(self, kind: AlertKind, reason: str, turn: Turn) -> None:
        incident = turn.incident
        self._alerts.append(
            Alert(
                key=alert_key(kind, turn.id),
                kind=kind,
                reason=reason,
                at_s=turn.at_s,
                transmission=turn.id,
                unit=turn.sender.name if turn.sender and turn.basis != "guess" else None,
                location=incident.location if incident else None,
                drill=turn.drill,
                incident=incident.id if incident else None,
            )
        )
