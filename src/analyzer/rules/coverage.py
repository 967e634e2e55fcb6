"""What was recorded and how clearly, which decides whether silence proves anything."""

from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Iterable

from analyzer.incidents.turns import Turn
from analyzer.records import Coverage

_JOINS_WITHIN_S = 2.0  # back-to-back files, whose names give whole seconds
_REMEMBERED_S = 3 * 3600.0


class Hearing:
    def __init__(self) -> None:
        self._stretches: dict[str | None, list[tuple[float, float]]] = {}
        self._unclear: deque[tuple[float, str | None, int]] = deque(maxlen=2000)
        self.end_at_s = -float("inf")  # the last moment of which we know anything

    @property
    def channels(self) -> Iterable[str | None]:
        return self._stretches.keys()

    def cover(self, coverage: Coverage) -> None:
        start, end = coverage.from_at_s, coverage.to_at_s
        stretches = self._stretches.setdefault(coverage.channel, [])
        first = bisect_left(stretches, start - _JOINS_WITHIN_S, key=lambda each: each[1])
        last = bisect_right(stretches, end + _JOINS_WITHIN_S, key=lambda each: each[0])
        if first < last:
            start, end = min(start, stretches[first][0]), max(end, stretches[last - 1][1])
        stretches[first:last] = [(start, end)]
        self.end_at_s = max(self.end_at_s, end)

    def hear(self, turn: Turn) -> None:
        self.end_at_s = max(self.end_at_s, turn.heard.end_at_s)
        if turn.gave("transmission") and _is_unclear(turn):
            self._unclear.append((turn.at_s, turn.heard.channel, turn.id))
        stretches = self._stretches.get(turn.heard.channel, [])
        while len(stretches) > 1 and stretches[0][1] < turn.at_s - _REMEMBERED_S:
            del stretches[0]

    def covers(self, channel: str | None, from_at_s: float, to_at_s: float) -> bool:
        stretches = self._stretches.get(channel, [])
        at = bisect_right(stretches, from_at_s + _JOINS_WITHIN_S, key=lambda each: each[0])
        return at > 0 and stretches[at - 1][1] >= to_at_s - 0.001

    def unclear(self, channels: set[str | None], after_at_s: float, to_at_s: float) -> list[int]:
        """Transmissions that might have been the missing one."""
        found = []
        for at_s, channel, transmission in reversed(self._unclear):
            if at_s <= after_at_s:
                break
            if at_s <= to_at_s and channel in channels:
                found.append(transmission)
        return found[::-1]


def _is_unclear(turn: Turn) -> bool:
    """Doubtful words, or some doubtful words with which we could do nothing."""
    understood = "is_page" in turn.facts or any(
        turn.gave(k) for k in ("call_up", "go_ahead", "status", "reply")
    )
    return turn.doubtful or (turn.shaky and not understood)
