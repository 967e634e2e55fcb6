"""What was recorded and how clearly, which decides whether silence proves anything."""

from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Iterable
from itertools import takewhile

from analyzer.incidents.turns import Turn
from analyzer.records import Coverage

_JOINS_WITHIN_S = 2.0  # back-to-back files, whose names give whole seconds
_REMEMBERED_S = 3 * 3600.0
_OTHER_NEWS = ("asks", "hail", "eta", "patient_update")


class Hearing:
    def __init__(self) -> None:
        self._stretches: dict[str | None, list[tuple[float, float]]] = {}
        self._unclear: deque[Turn] = deque(maxlen=500)
        self._unread: deque[Turn] = deque(maxlen=500)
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
        if _is_unclear(turn):
            self._unclear.append(turn)
        elif _is_unread(turn):
            self._unread.append(turn)
        for turns in (self._unclear, self._unread):
            while turns and turns[0].at_s < turn.at_s - _REMEMBERED_S:
                turns.popleft()
        stretches = self._stretches.get(turn.heard.channel, [])
        while len(stretches) > 1 and stretches[0][1] < turn.at_s - _REMEMBERED_S:
            del stretches[0]

    def covers(self, channel: str | None, from_at_s: float, to_at_s: float) -> bool:
        stretches = self._stretches.get(channel, [])
        at = bisect_right(stretches, from_at_s + _JOINS_WITHIN_S, key=lambda each: each[0])
        return at > 0 and stretches[at - 1][1] >= to_at_s - 0.001

    def unclear(self, channels: set[str | None], after_at_s: float, to_at_s: float) -> list[Turn]:
        turns = _between(self._unclear, after_at_s, to_at_s)
        return [turn for turn in turns if turn.heard.channel in channels]

    def unread(self, after_at_s: float, to_at_s: float) -> list[Turn]:
        return _between(self._unread, after_at_s, to_at_s)


def _between(turns: deque[Turn], after_at_s: float, to_at_s: float) -> list[Turn]:
    recent = takewhile(lambda turn: turn.at_s > after_at_s, reversed(turns))
    return [turn for turn in recent if turn.at_s <= to_at_s][::-1]


def _is_unread(turn: Turn) -> bool:
    """A unit tells Dispatch something in which the pack finds nothing. It may be a status."""
    if "from_unit" not in turn.facts or not turn.message.has_body or turn.message.question:
        return False
    to_dispatch = turn.recipient is None or turn.recipient.kind == "dispatch"
    understood = turn.message.statuses or turn.gave("page_acknowledged") or turn.says(*_OTHER_NEWS)
    return to_dispatch and not understood


def _is_unclear(turn: Turn) -> bool:
    """Doubtful words that may hide a message, not a call-up or go-ahead that we could follow."""
    murky = turn.shaky or (turn.recognised and turn.sender_unsure)
    if not murky or not turn.gave("transmission") or "is_page" in turn.facts:
        return False
    followed = any(map(turn.gave, ("call_up", "go_ahead"))) and not turn.gave("message")
    return not (followed or "repeats" in turn.facts or (turn.gave("status") and not turn.doubtful))
