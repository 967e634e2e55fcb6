"""Audio as it arrives: given its clock time, cut into transmissions and stored as a recording."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime, tzinfo
from typing import Protocol
from uuid import uuid4

from analyzer.audio.cutter import Cutter
from analyzer.audio.decode import Resampler
from analyzer.pipeline.live.desk import Desk
from analyzer.pipeline.live.sounds import Sound
from analyzer.records import SAMPLE_RATE_HZ, Burst, Recording, Samples
from analyzer.store.live_backlog import count_unheard
from analyzer.store.recordings import StoredRecording, mark_heard

_LOOK_EVERY_S = 0.48  # of audio; it sets the spotter's pace and its cost
_LOOK_BACK_S = 1.5  # the cutter may date a new burst's start this far back
_MARK_EVERY_S = 1.0
_REEL_S = 3600.0
_LAG_S = 60.0  # audio that falls this far behind the clock has lost a piece
_DRIFT_S = 1.0  # more than a sound card gains in an hour
_HURRIED_S = 5.0
_MOST_UNHEARD = 200


class Owner(Protocol):
    """The feed, as its lines see it."""

    desk: Desk
    zone: tzinfo

    def place(self, recording: Recording) -> StoredRecording: ...

    def offer(self, sound: Sound) -> None: ...

    def finish(self, sound: Sound, burst: Burst) -> None: ...


class Line:
    """Time on a line is counted in samples, so the rules see the same gaps however it is fed."""

    def __init__(
        self,
        owner: Owner,
        like: Recording,
        rate_hz: int,
        not_before_at_s: float,
        on_close: Callable[["Line"], None],
    ) -> None:
        self._owner = owner
        self._like = like
        self._not_before_at_s = not_before_at_s
        self._on_close = on_close
        self._resampler = Resampler(rate_hz)
        self._bytes_per_s = 2 * rate_hz
        self._reel: _Reel | None = None
        self._pushed_s = time.monotonic()
        self._haste_s = 0.0

    @property
    def end_at_s(self) -> float | None:
        reel = self._reel
        return reel.started_at_s + reel.length_s if reel else None

    @property
    def settled_at_s(self) -> float | None:
        """Every transmission that starts before this is stored, and the coverage with it."""
        reel = self._reel
        return reel.started_at_s + reel.settled_s if reel else None

    def push(self, pcm: bytes) -> None:
        if not pcm:
            return
        length_s = len(pcm) / self._bytes_per_s
        if self._reel is None:
            self._reel = self._begin(max(time.time() - length_s, self._not_before_at_s))
        else:
            self._pace(self._reel, length_s)
        self._reel.push(self._resampler.push(pcm))
        self._turn_over(self._reel)

    def close(self) -> None:
        if self._reel:
            self._reel.push(self._resampler.flush())
            self._reel.close()
        self._on_close(self)

    def _begin(self, at_s: float) -> "_Reel":
        started_at = datetime.fromtimestamp(at_s, UTC).astimezone(self._owner.zone)
        fingerprint = f"live-{uuid4().hex}"
        recording = replace(self._like, fingerprint=fingerprint, started_at=started_at)
        return _Reel(self._owner, recording, at_s)

    def _pace(self, reel: "_Reel", length_s: float) -> None:
        """Hold back audio that outruns the transcriber, but never below twice real time."""
        desk, now_s = self._owner.desk, time.monotonic()
        haste_s = self._haste_s + length_s - 2 * (now_s - self._pushed_s)
        self._haste_s, self._pushed_s = min(max(haste_s, 0), 2 * _HURRIED_S), now_s
        end_at_s = reel.started_at_s + reel.length_s + length_s
        if self._haste_s > _HURRIED_S and end_at_s > time.time() + _HURRIED_S:
            desk.hurried_until_at_s = max(desk.hurried_until_at_s, end_at_s)
            if reel.is_busy:
                with desk.store.read() as db:
                    full = count_unheard(db) > _MOST_UNHEARD
                desk.stopping.wait(length_s / 2 if full else 0)

    def _turn_over(self, reel: "_Reel") -> None:
        """Start a new recording each hour, in a quiet moment, and set it by the clock."""
        end_at_s = reel.started_at_s + reel.length_s
        lag_s = time.time() - end_at_s
        if reel.is_busy or lag_s < -_LAG_S or not self._like.continuous:
            return
        if reel.length_s >= _REEL_S or lag_s > _LAG_S:
            reel.close()
            self._reel = self._begin(end_at_s + max(lag_s, -_DRIFT_S))


class _Reel:
    """One recording of a line."""

    def __init__(self, owner: Owner, recording: Recording, started_at_s: float) -> None:
        self.started_at_s = started_at_s
        self.settled_s = 0.0
        self._owner = owner
        self._recording = recording
        self._stored = owner.place(recording)
        self._cutter = Cutter(recording.keyups)
        self._samples = 0
        self._growing: Sound | None = None
        self._cut_s = 0.0  # the end of the last finished burst
        self._looked_s = 0.0
        self._marked_s = time.monotonic()

    @property
    def length_s(self) -> float:
        return self._samples / SAMPLE_RATE_HZ

    @property
    def is_busy(self) -> bool:
        return self._growing is not None or self.length_s - self._cut_s < 2 * _LOOK_BACK_S

    def push(self, samples: Samples) -> None:
        self._samples += len(samples)
        bursts = self._cutter.push(samples)
        for burst in bursts:
            self._finish(burst)
        if not bursts and self.length_s - self._looked_s < _LOOK_EVERY_S:
            return
        self._looked_s = self.length_s
        self._follow(self._cutter.in_progress())
        if bursts or time.monotonic() - self._marked_s >= _MARK_EVERY_S:
            open_s = self._growing.burst.start_s if self._growing else self.length_s
            self._mark(max(self.settled_s, self._cut_s, open_s - _LOOK_BACK_S), complete=False)

    def close(self) -> None:
        for burst in self._cutter.flush():
            self._finish(burst)
        self._follow(None)
        self._mark(self.length_s, complete=True)

    def _finish(self, burst: Burst) -> None:
        self._owner.finish(self._claim(burst) or self._new_sound(burst), burst)
        self._cut_s = burst.end_s

    def _follow(self, burst: Burst | None) -> None:
        sound = self._claim(burst) if burst else None
        if self._growing:
            self._growing.abandon()
        if burst:
            sound = sound or self._new_sound(burst)
            sound.grow(burst)
            self._owner.offer(sound)
        self._growing = sound

    def _claim(self, burst: Burst) -> Sound | None:
        """The sound in progress, if this burst is it.

        The cutter may split what it had shown as one. An alarm goes with the part it came from.
        """
        sound = self._growing
        if sound is None:
            return None
        from_s, to_s = sound.burst.start_s, sound.burst.end_s
        if sound.flagged_at_s is not None:
            from_s, to_s = sound.flagged_at_s + 0.2, sound.flagged_at_s + 1.0
        if burst.end_s <= from_s or burst.start_s >= to_s:
            return None
        self._growing = None
        return sound

    def _new_sound(self, burst: Burst) -> Sound:
        return Sound(self._owner.desk, self._stored, self._recording, burst)

    def _mark(self, heard_s: float, complete: bool) -> None:
        desk = self._owner.desk
        with desk.store.write() as db:
            mark_heard(
                db, self._stored.id, self._recording, heard_s, model=desk.model, complete=complete
            )
        self.settled_s, self._marked_s = heard_s, time.monotonic()
        desk.to_judge.set()
