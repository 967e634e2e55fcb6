"""Whether this installation is fit for work: the model, the store, the packs and the workers."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import closing

import sqlalchemy as sa

from analyzer.audio.cutter import cut
from analyzer.audio.decode import read_blocks
from analyzer.errors import AnalyzerError, InputError, StoreError
from analyzer.folders import bundle_folder, data_folder
from analyzer.pipeline.files import broker_url
from analyzer.pipeline.live.checks import Check, check_live
from analyzer.protocols.load import load_pack, pack_names
from analyzer.records import Hints
from analyzer.sources.inputs import InputOptions, MediaInput, find_inputs
from analyzer.speech.recognizer import Recognizer
from analyzer.store.database import Store
from analyzer.store.tables import transmissions

_LEAST_FREE_BYTES = 500_000_000


def check_installation(model: str | None) -> Iterator[Check]:
    yield _attempt("Speech model", lambda: _hear_a_sample(model))
    yield _attempt("Procedures", _load_every_pack)
    yield _attempt("Disk", _free_space)
    yield _workers()
    try:
        with closing(Store()) as store:
            yield _attempt("Store", lambda: _verify(store))
            yield from check_live(store)
    except StoreError as error:
        yield "Store", "failed", str(error)


def _attempt(subject: str, check: Callable[[], str]) -> Check:
    try:
        return subject, "ok", check()
    except AnalyzerError as error:
        return subject, "failed", str(error)


def _hear_a_sample(model: str | None) -> str:
    """Loading is not enough: a wrong CUDA library or processor fails only when the model runs."""
    recognizer = Recognizer(model)
    (media,) = find_inputs([bundle_folder() / "sample_audio" / "shift.opus"], InputOptions())
    if not isinstance(media, MediaInput):
        raise InputError("The sample shift", "is damaged; reinstall radio-analyzer")
    spoken = next(burst for burst in cut(read_blocks(media, print)) if len(burst.voice))
    words = recognizer.hear(spoken.voice, Hints()).words
    if not words:
        raise AnalyzerError(f"{recognizer.name} made out no words in a clear sample")
    return f"{recognizer.name} heard {len(words)} words in a sample"


def _load_every_pack() -> str:
    return ", ".join(load_pack(name).name for name in pack_names())


def _free_space() -> str:
    free_bytes = shutil.disk_usage(data_folder()).free
    standing = f"{free_bytes / 1e9:.1f} GB free in {data_folder()}"
    if free_bytes < _LEAST_FREE_BYTES:
        raise StoreError(f"only {standing}")
    return standing


def _workers() -> Check:
    try:
        url = broker_url()
        if not url:
            return "Workers", "unused", "transcription runs on this computer"
        from analyzer.pipeline.workers import RemoteTranscriber

        names = RemoteTranscriber(url).workers()
    except AnalyzerError as error:
        return "Workers", "failed", str(error)
    return "Workers", "ok" if names else "failed", ", ".join(sorted(names)) or "none answers"


def _verify(store: Store) -> str:
    with store.read() as db:
        if store.is_sqlite and (fault := db.scalar(sa.text("PRAGMA quick_check(1)"))) != "ok":
            raise StoreError(f"{store.name} is damaged; restore a backup ({fault})")
        count = db.scalar(sa.select(sa.func.count()).select_from(transmissions))
    with store.write() as db:
        db.execute(transmissions.delete().where(sa.false()))  # fails where we may only read
    return f"{store.name}; transmissions: {count:,}"
