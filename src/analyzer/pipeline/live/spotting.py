"""Listening for alarm phrases in the sound, while it arrives and ahead of any backlog.

The spotter knows that "mayday" was said, not what was meant by it. A mayday that opens its
transmission, or is repeated, is a call for help and raises the alarm at once. Any other phrase
("cancel the mayday") only sends its transmission to the head of the backlog: the words decide.
"""

import itertools
import time
from collections.abc import Callable
from dataclasses import dataclass
from threading import Event, Lock

import sqlalchemy as sa

from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.siren import SAME_MAYDAY_S, Siren, maydays_on
from analyzer.pipeline.live.sounds import Sound
from analyzer.records import SAMPLE_RATE_HZ, Alert, AlertKind, Samples, Spot, alert_key
from analyzer.store.live_alarms import load_alarms
from analyzer.store.live_backlog import find_entry
from analyzer.store.tables import transmissions
from analyzer.store.traffic import UNHEARD, find_transmission

WORDS_WAIT_S = 20.0
"""If the words have not come by then, the phrase raises the alarm after all."""

SpotIn = Callable[[Samples], tuple[Spot, ...]]

_OVERLAP_S = 2.2  # holds a phrase said twice
_LONGEST_WINDOW_S = 10.0  # so that a long call does not hold up one that is being spoken
_SHORTEST_S = 0.7
_OPENING_S = 1.0
_MOST_WAITING = 400  # beyond it the oldest are left to the transcriber, which spots too
_SAME_CALL_S = 2.0  # itself, or its copy from a second receiver
_DRILL_LASTS_S = 1800.0
_SPOKEN = {"mayday": "mayday", "emergency_traffic": "emergency traffic", "evacuation": "evacuate"}


@dataclass
class _Scan:
    sound: Sound
    arrival: int
    to_s: float = 0.0  # how far it has been listened to, as an offset in the recording
    windows: int = 0
    sounded_again: bool = False

    @property
    def has_more(self) -> bool:
        burst = self.sound.burst
        enough = self.sound.finished or burst.end_s - burst.start_s >= _SHORTEST_S
        return enough and len(burst.voice) > 0 and burst.end_s > self.to_s + 0.05

    @property
    def turn(self) -> tuple[float, ...]:
        """Those still being spoken come first, then the newest: a flood must not bury the last."""
        if not self.sound.finished:
            return 0, self.to_s - self.sound.burst.end_s
        if self.sound.is_hurried:  # a recording, which makes sense only in its own order
            return 2, self.arrival
        return 1, self.windows, -self.arrival


@dataclass(frozen=True)
class _Mention:
    spot: Spot
    offset_s: float
    due_s: float


class Spotting:
    def __init__(self, desk: Desk, siren: Siren) -> None:
        self.wake = Event()
        self._desk = desk
        self._siren = siren
        self._scans: dict[Sound, _Scan] = {}
        self._mentions: dict[Sound, _Mention] = {}
        self._arrivals = itertools.count()
        self._lock = Lock()

    def offer(self, sound: Sound) -> None:
        """Called when a sound begins, grows or finishes."""
        with self._lock:
            if sound not in self._scans:
                self._scans[sound] = _Scan(sound, next(self._arrivals))
            if len(self._scans) > _MOST_WAITING:
                del self._scans[next(iter(self._scans))]
        self.wake.set()

    def run(self, spot: SpotIn, finished: Event) -> None:
        while not finished.is_set():
            self.wake.clear()
            if not self.step(spot):
                self.wake.wait(0.5)

    def step(self, spot: SpotIn) -> bool:
        """Listen to one window of sound. False if none is waiting."""
        self._raise_overdue()
        if scan := self._next_scan():
            self._listen(spot, scan)
        return scan is not None

    def _next_scan(self) -> _Scan | None:
        with self._lock:
            for sound, scan in list(self._scans.items()):
                if sound.finished and not scan.has_more:
                    del self._scans[sound]
            waiting = (scan for scan in self._scans.values() if scan.has_more)
            return min(waiting, key=lambda scan: scan.turn, default=None)

    def _listen(self, spot_in: SpotIn, scan: _Scan) -> None:
        sound, burst = scan.sound, scan.sound.burst
        if self._is_transcribed(sound):
            scan.to_s = float("inf")
            return
        from_s = max(burst.start_s, scan.to_s - _OVERLAP_S)
        to_s = min(burst.end_s, from_s + _LONGEST_WINDOW_S)
        first, last = (round((each - burst.start_s) * SAMPLE_RATE_HZ) for each in (from_s, to_s))
        spots = spot_in(burst.voice[first:last])
        scan.to_s, scan.windows = to_s, scan.windows + 1
        for spot in spots:
            self._act(scan, spot, from_s + spot.start_s)

    def _act(self, scan: _Scan, spot: Spot, offset_s: float) -> None:
        sound = scan.sound
        running = self._running_mayday(sound)
        # During a mayday, an answer may open with the word too.
        opens = offset_s - sound.burst.start_s < _OPENING_S and not running
        called = spot.phrase == "mayday" and spot.certain and (opens or spot.repeated)
        called = called and not self._in_drill(sound)
        if self._is_transcribed(sound) or not sound.flag(offset_s, store_now=called):
            return
        if called and running:  # if the words name another crew, the rules raise another alarm
            if not (scan.sounded_again or sound.is_hurried):
                self._siren.sound_again(running)
            scan.sounded_again = True
        elif called:
            kind: AlertKind = "mayday" if spot.repeated else "possible_mayday"
            # No drill can have been announced unknown to us, and the rest may take a long time.
            page_now = opens and not (sound.finished or sound.follows_unjudged())
            self._siren.suspect(_alert(sound, kind, spot), page_now=page_now)
        elif (spot.certain or spot.phrase == "mayday") and not (running or sound.is_hurried):
            mention = _Mention(spot, offset_s, time.monotonic() + WORDS_WAIT_S)
            self._mentions.setdefault(sound, mention)

    def _raise_overdue(self) -> None:
        for sound, mention in list(self._mentions.items()):
            if time.monotonic() < mention.due_s:
                return
            del self._mentions[sound]
            phrase = mention.spot.phrase
            if not self._has_words(sound) and sound.flag(mention.offset_s, store_now=True):
                kind: AlertKind = "possible_mayday" if phrase == "mayday" else phrase
                self._siren.suspect(_alert(sound, kind, mention.spot), page_now=True)

    def _is_transcribed(self, sound: Sound) -> bool:
        return sound.finished and self._has_words(sound) and not self._is_queued(sound)

    def _is_queued(self, sound: Sound) -> bool:
        with self._desk.store.read() as db:
            entry = find_entry(db, sound.transmission or 0)
        return entry is not None and not entry.ready

    def _has_words(self, sound: Sound) -> bool:
        if sound.transmission is None:
            return False
        with self._desk.store.read() as db:
            found = find_transmission(db, sound.transmission)
        return not found or found.heard.speech != UNHEARD  # gone: it was noise

    def _running_mayday(self, sound: Sound) -> str | None:
        """The key of an alarm that an earlier transmission on this channel has just raised."""
        with self._desk.store.read() as db:
            found = load_alarms(db, *maydays_on(sound.recording.channel), limit=1)
        for alarm in found:
            alert = alarm.alert
            earlier = _SAME_CALL_S < sound.at_s - alert.at_s < SAME_MAYDAY_S
            if earlier and not (alert.drill or alarm.false_alarm):
                return alert.key
        return None

    def _in_drill(self, sound: Sound) -> bool:
        stored = transmissions.c
        latest = (
            sa.select(stored.drill)
            .where(stored.timeline == self._desk.timeline, stored.reading.is_not(None))
            .where(stored.at_s.between(sound.at_s - _DRILL_LASTS_S, sound.at_s))
            .where(stored.channel.is_not_distinct_from(sound.recording.channel))
        )
        with self._desk.store.read() as db:
            return bool(db.scalar(latest.order_by(stored.at_s.desc()).limit(1)))


def _alert(sound: Sound, kind: AlertKind, spot: Spot) -> Alert:
    assert sound.transmission is not None
    how = "was called again and again" if spot.repeated else "may have been said"
    reason = f'By the sound, "{_SPOKEN[spot.phrase]}" {how}. Listen to the clip.'
    return Alert(alert_key(kind, sound.transmission), kind, reason, sound.at_s, sound.transmission)
