"""Alarms that are a moment and not a state: an order to evacuate, and an emergency button."""

from analyzer.incidents.turns import Turn
from analyzer.records import Alert, AlertKind, alert_key

_SAME_EVACUATION_S = 3 * 60.0
_SAME_BUTTON_S = 2 * 60.0  # a radio in emergency mode flags every call until it is reset


class Signals:
    def __init__(self, alerts: list[Alert]) -> None:
        self._alerts = alerts
        self._last_at_s: dict[tuple[AlertKind, object], float] = {}

    def follow(self, turn: Turn) -> None:
        heard = turn.heard
        bursts = [tone for tone in heard.tones if tone.kind == "mdc_emergency"]
        if heard.emergency_button or bursts:
            radio = heard.radio_id or next((tone.radio_id for tone in bursts), None)
            whose = f"radio {radio}" if radio else "a radio"
            if self._is_new(("emergency_button", radio or heard.channel), turn, _SAME_BUTTON_S):
                self._raise(
                    "emergency_button", f"The emergency button was pressed on {whose}.", turn
                )
        if turn.incident is not None and "is_page" not in turn.facts:
            self._follow_evacuation(turn, (turn.incident.id, turn.drill))

    def _follow_evacuation(self, turn: Turn, where: object) -> None:
        key: tuple[AlertKind, object] = ("evacuation", where)
        ordered = turn.at_s - self._last_at_s.get(key, -float("inf")) <= _SAME_EVACUATION_S
        if not (turn.message.alarms.evacuation or (ordered and turn.says("evacuation_word"))):
            return
        if self._is_new(key, turn, _SAME_EVACUATION_S):
            self._raise("evacuation", "Crews were ordered to evacuate.", turn)
        unnamed = turn.sender_unsure and turn.says("everyone")
        if ordered and (turn.from_dispatch or unnamed):
            turn.cue("evacuation_repeated")
        elif not ordered or (turn.recipient is not None and turn.recipient.kind == "dispatch"):
            unsure = turn.sender_unsure and turn.says("attention")
            turn.cue(
                "evacuation_ordered", doubt="Dispatch may have been the speaker" if unsure else None
            )

    def _is_new(self, key: tuple[AlertKind, object], turn: Turn, within_s: float) -> bool:
        longest_s = max(_SAME_EVACUATION_S, _SAME_BUTTON_S)
        self._last_at_s = {
            k: at for k, at in self._last_at_s.items() if turn.at_s - at <= longest_s
        }
        new = key not in self._last_at_s or turn.at_s - self._last_at_s[key] > within_s
        self._last_at_s[key] = turn.heard.end_at_s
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
