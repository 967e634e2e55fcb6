"""Analysing recordings and transcripts: hear what is new, store it, and judge it."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from analyzer.errors import InputError
from analyzer.parsing.parser import parser_for
from analyzer.pipeline.hearing import Ending, Transcriber, hear_files, take_of_line
from analyzer.pipeline.judging import forget, rejudge, rejudge_around
from analyzer.pipeline.outcome import Outcome, load_outcome
from analyzer.protocols.schema import Pack
from analyzer.records import Recording
from analyzer.sources.inputs import MediaInput, TranscriptInput
from analyzer.store import tables
from analyzer.store.database import Store
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import (
    StoredRecording,
    find_recording,
    mark_heard,
    place_recording,
    timeline_of,
    with_stored_place,
)
from analyzer.store.traffic import Take, add_take, replace_take, take_at

_JUDGE_EVERY_S = 120.0  # so that the dashboard shows a long batch's maydays before its end


class Watcher:
    """Told how a batch is going. This one ignores it all."""

    def progress(self, source: str, done_s: float, total_s: float) -> None: ...

    def warn(self, message: str) -> None: ...

    def fail(self, error: InputError) -> None: ...


def analyze_inputs(
    store: Store,
    inputs: Iterable[MediaInput | TranscriptInput | InputError],
    pack: Pack,
    open_transcriber: Callable[[], Transcriber],
    watcher: Watcher | None = None,
    *,
    apart: bool = False,
) -> Outcome:
    """Analyse the inputs and return what concerns them. One that fails does not stop the rest.

    What is stored already is not heard again, unless by another model, so a batch that was
    interrupted resumes. `apart` keeps each input off the shared timeline, as the demo must be.
    """
    batch = _Batch(store, pack, watcher or Watcher(), apart)
    media = []
    for item in inputs:
        if isinstance(item, InputError):
            batch.fail(item)
        elif batch.admit(item):
            with store.read() as db:
                item = replace(item, recording=with_stored_place(db, item.recording))
            if isinstance(item, TranscriptInput):
                batch.store_transcript(item)
            else:
                media.append(item)
    if media:
        batch.hear(media, open_transcriber())
    return batch.finish()


@dataclass
class _Batch:
    store: Store
    pack: Pack
    watcher: Watcher
    apart: bool
    sources: dict[str, str] = field(default_factory=dict)  # by fingerprint, in the order given
    errors: list[InputError] = field(default_factory=list)
    vacated: list[StoredRecording] = field(default_factory=list)

    def fail(self, error: InputError) -> None:
        self.errors.append(error)
        self.watcher.fail(error)

    def admit(self, item: MediaInput | TranscriptInput) -> bool:
        recording = item.recording
        if twin := self.sources.get(recording.fingerprint):
            self.watcher.warn(f"{recording.source}: the same recording as {twin}; analysed once")
            return False
        self.sources[recording.fingerprint] = recording.source
        for warning in item.warnings:
            self.watcher.warn(f"{recording.source}: {warning}")
        return True

    def store_transcript(self, transcript: TranscriptInput) -> None:
        recording = transcript.recording
        stored = self._place(recording)
        if stored.complete:
            return
        with self.store.write() as db:
            # Another process may have stored it since we looked.
            if (now := find_recording(db, recording.fingerprint)) and now.complete:
                return
            for line in transcript.lines:
                add_take(db, stored, recording, take_of_line(line))
            mark_heard(db, stored.id, recording, recording.duration_s, complete=True)

    def hear(self, files: Sequence[MediaInput], transcriber: Transcriber) -> None:
        model = transcriber.name
        placed = {media.recording.fingerprint: self._place(media.recording) for media in files}
        todo = []
        for media in files:
            stored = placed[media.recording.fingerprint]
            if stored.model != model or not stored.complete:
                todo.append((media, stored.heard_s if stored.model == model else 0.0))
        total_s = sum(media.recording.duration_s for media, _ in todo)
        done_s = 0.0
        unjudged: list[str] = []
        judged_s = time.monotonic()
        for media, piece in hear_files(todo, transcriber, self.pack.hints(), self.watcher.warn):
            recording = media.recording
            stored = placed[recording.fingerprint]
            if isinstance(piece, Take):
                self._store_take(stored, recording, piece, model)
                self.watcher.progress(recording.source, done_s + piece.end_s, total_s)
                if piece.speech.text:
                    # The parser remembers it, so this is not left until the workers are idle.
                    parser_for(self.pack).parse(piece.speech)
            else:
                self._end(stored, recording, piece, model)
                unjudged.append(recording.fingerprint)
                if time.monotonic() - judged_s > _JUDGE_EVERY_S:
                    self._judge(unjudged)
                    unjudged, judged_s = [], time.monotonic()
                done_s += recording.duration_s
                self.watcher.progress(recording.source, done_s, total_s)

    def finish(self) -> Outcome:
        rejudge_around(self.store, self.vacated)
        stored = self._judge(self.sources)
        with self.store.read() as db:
            return load_outcome(db, stored, self.errors)

    def _judge(self, fingerprints: Iterable[str]) -> list[StoredRecording]:
        with self.store.read() as db:
            stored = [found for each in fingerprints if (found := find_recording(db, each))]
        rejudge(self.store, [each.stretch for each in stored], self.pack)
        return stored

    @cached_property
    def _pack_id(self) -> int:
        with self.store.write() as db:
            return keep_pack(db, self.pack)

    def _place(self, recording: Recording) -> StoredRecording:
        timeline = timeline_of(recording, self.pack.name, apart=self.apart)
        pack_id = self._pack_id  # it may write, and transactions do not nest
        with self.store.write() as db:
            was = find_recording(db, recording.fingerprint)
            stored = place_recording(db, recording, timeline, pack_id)
        if was and was.stretch != stored.stretch:
            self.vacated.append(was)
        return stored

    def _store_take(
        self, stored: StoredRecording, recording: Recording, take: Take, model: str
    ) -> None:
        with self.store.write() as db:
            if known := take_at(db, stored.id, take.start_s):
                replace_take(db, known, stored, recording, take)
            else:
                add_take(db, stored, recording, take)
            mark_heard(db, stored.id, recording, take.end_s, model=model)

    def _end(
        self, stored: StoredRecording, recording: Recording, ending: Ending, model: str
    ) -> None:
        if ending.error:
            self.fail(ending.error)
            forget(
                self.store, tables.recordings.c.id == stored.id, tables.recordings.c.heard_s == 0
            )
            return
        with self.store.write() as db:
            mark_heard(db, stored.id, recording, ending.heard_s, model=model, complete=True)
