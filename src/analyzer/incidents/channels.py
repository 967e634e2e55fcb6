"""What each recorded channel is for, and what has been announced on it."""

import re
from dataclasses import dataclass

from analyzer.incidents.conversation import Conversation
from analyzer.incidents.turns import Turn
from analyzer.protocols.schema import Pack

_DRILL_LASTS_S = 30 * 60.0  # since it was last called one; when in doubt, traffic is real


def _words(name: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[a-z]+|\d+", name.lower()))


def pack_channel(pack: Pack, recorded_as: str | None) -> str | None:
    """The pack's name for a recorded channel: "County FG Red" is its "Red"."""
    heard = f" {' '.join(_words(recorded_as or ''))} "
    matches = [
        (len(alias), name)
        for name, channel in pack.channels.items()
        for alias in (name, *channel.also)
        if _words(alias) and f" {' '.join(_words(alias))} " in heard
    ]
    return max(matches)[1] if matches else None


@dataclass(slots=True)
class Channel:
    conversation: Conversation
    name: str | None  # the pack's
    use: str | None
    tones_until_at_s: float = -float("inf")  # words before this belong to the tones
    has_paged: bool = False
    has_field_traffic: bool = False
    drill_until_at_s: float | None = None

    def follow_drill(self, turn: Turn) -> None:
        """Mark the turn as a drill if it says so, or if one was announced and nothing denies it."""
        if turn.says("not_a_drill"):
            self.end_drill()
        elif turn.says("drill_over"):
            turn.drill, self.drill_until_at_s = self._in_drill(turn), None
        elif turn.message.states("drill") and not turn.doubtful:
            turn.drill, self.drill_until_at_s = True, turn.at_s + _DRILL_LASTS_S
        else:
            turn.drill = self._in_drill(turn)

    def end_drill(self) -> None:
        self.drill_until_at_s = None

    def _in_drill(self, turn: Turn) -> bool:
        return self.drill_until_at_s is not None and turn.at_s <= self.drill_until_at_s
