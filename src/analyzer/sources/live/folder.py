"""A folder into which a recorder writes its calls."""

import os
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import watchfiles

from analyzer.errors import InputError
from analyzer.sources.inputs import InputOptions, MediaInput, find_inputs
from analyzer.sources.live.sink import CALL_DELAY_S, FeedError, Sink
from analyzer.sources.media import MEDIA_SUFFIXES
from analyzer.sources.recorders import is_working_file

RECENT_S = 3600.0
"""Files that were there before we looked are live traffic if they are no older than this."""

_SETTLE_S = 1.0
_PATIENCE_S = 10.0  # for a sidecar that is expected, or a file that is not yet whole
_RESCAN_S = 15.0  # a network share reports no changes

_Stamp = tuple[int, int]  # size and time of change


@dataclass(frozen=True)
class FolderSource:
    folder: Path
    options: InputOptions
    delay_s: float = CALL_DELAY_S

    @property
    def name(self) -> str:
        return f"folder {self.folder.name}"

    def run(self, sink: Sink) -> None:
        calls = _Calls(sink, self.options)
        rescan_at_s = 0.0
        try:
            for changes in watchfiles.watch(
                self.folder,
                watch_filter=None,
                debounce=200,
                rust_timeout=250,
                yield_on_timeout=True,
                stop_event=sink.stopping,
                ignore_permission_denied=True,
            ):
                changed = [Path(name) for _, name in changes]
                # A recorder may fill a new day's folder before the watch on it is set.
                if time.monotonic() > rescan_at_s or any(path.is_dir() for path in changed):
                    changed += _recent_files(self.folder)
                    rescan_at_s = time.monotonic() + _RESCAN_S
                    sink.up()
                for path in changed:
                    calls.notice(path)
                calls.take_settled()
        except (OSError, RuntimeError) as error:
            raise FeedError("the folder is gone or cannot be read") from error


def _recent_files(root: Path) -> Iterator[Path]:
    since_s = time.time() - RECENT_S
    os.scandir(root).close()  # `walk` would pass over a missing folder in silence
    for folder, _, names in os.walk(root):
        if _changed_since(Path(folder), since_s):
            yield from (
                path for name in names if _changed_since(path := Path(folder, name), since_s)
            )


def _changed_since(path: Path, since_s: float) -> bool:
    stamp = _stamp(path)
    return stamp is not None and stamp[1] / 1e9 >= since_s


def _stamp(path: Path) -> _Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


@dataclass
class _Call:
    """The files with one stem: the audio, perhaps in two formats, and its sidecar."""

    audio: Path
    stamps: tuple[_Stamp | None, _Stamp | None] = (None, None)
    changed_s: float = 0.0
    taken: bool = False

    def look(self) -> bool:
        """Whether the files have changed since the last look."""
        stamps = _stamp(self.audio), _stamp(self.audio.with_suffix(".json"))
        if stamps == self.stamps:
            return False
        self.stamps, self.changed_s = stamps, time.monotonic()
        return True

    @property
    def still_s(self) -> float:
        return time.monotonic() - self.changed_s

    @property
    def awaits_sidecar(self) -> bool:
        return self.stamps[1] is None and "-call_" in self.audio.name


@dataclass
class _Calls:
    sink: Sink
    options: InputOptions
    known: dict[Path, _Call] = field(default_factory=dict)  # by path without suffix, oldest first
    settling: dict[Path, _Call] = field(default_factory=dict)

    def notice(self, path: Path) -> None:
        stem = path.with_suffix("")
        call = self.known.get(stem)
        if path.suffix.lower() in MEDIA_SUFFIXES and not is_working_file(path.name):
            if call is None:
                call = self.known[stem] = _Call(path)
            elif not call.taken and (path.suffix.lower() == ".wav" or not call.audio.exists()):
                call.audio = path
        if call and call.look():
            self.settling[stem] = call

    def take_settled(self) -> None:
        for stem, call in list(self.settling.items()):
            if self.sink.stopping.is_set():
                return
            wait_s = _PATIENCE_S / 3 if call.awaits_sidecar else _SETTLE_S
            if not call.look() and call.still_s >= wait_s and self._take(call):
                del self.settling[stem]
        while self.known and next(iter(self.known.values())).still_s > 2 * RECENT_S:
            del self.known[next(iter(self.known))]

    def _take(self, call: _Call) -> bool:
        """False to try again shortly. A file that changes later is taken again."""
        if call.stamps[0] is None:
            return True
        found = list(find_inputs([call.audio], self.options))
        unfinished = any(isinstance(each, InputError) for each in found)
        if unfinished and call.still_s < _PATIENCE_S:
            return False
        for each in found:
            if isinstance(each, InputError):
                self.sink.lose_call(str(each))
            elif isinstance(each, MediaInput):
                try:
                    self.sink.take_call(each, changed=call.taken)
                except InputError as error:
                    self.sink.lose_call(str(error))
        call.taken = not unfinished
        return True
