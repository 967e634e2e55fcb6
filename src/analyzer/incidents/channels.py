"""What each recorded channel is for, and what has been announced on it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from analyzer.incidents.conversation import Conversation
from analyzer.incidents.turns import Turn
from analyzer.protocols import schema
from analyzer.protocols.schema import Pack

_DRILL_LASTS_S = 30 * 60.0  # since it was last called one; when in doubt, traffic is real


def _words(name: str) -> str:
    return " ".join(re.findall(r"[a-z]+|\d+", name.lower()))


def pack_channel(pack: Pack, recorded_as: str | None) -> str | None:
    """The pack's name for a recorded channel: "County FG Red" is its "Red"."""
    name = _best_match(pack.channels, recorded_as or "")
    if name is not None and pack.channels[name].use is None:  # a talkgroup, known only by name
        return _best_match({n: c for n, c in pack.channels.items() if c.use}, name) or name
    return name


def _best_match(channels: Mapping[str, schema.Channel], recorded_as: str) -> str | None:
    heard = f" {_words(recorded_as)} "
    matches = [
        (len(alias), name)
        for name, channel in channels.items()
        for alias in map(_words, (name, *channel.also))
        if alias and f" {alias} " in heard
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
