"""A batch with the usual parts: the user's store, and the local model or the workers."""

import os
import time
from collections.abc import Sequence
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path

from analyzer.errors import ConfigError
from analyzer.pipeline.batch import Watcher, analyze_inputs
from analyzer.pipeline.hearing import Transcriber
from analyzer.pipeline.outcome import Outcome
from analyzer.protocols.load import load_pack
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.store.database import Store
from analyzer.store.retention import remove_old_audio


def analyze_paths(
    paths: Sequence[Path],
    options: InputOptions,
    protocol: str = "general",
    model: str | None = None,
    watcher: Watcher | None = None,
    *,
    apart: bool = False,
) -> Outcome:
    pack = load_pack(protocol)
    told = watcher or Watcher()
    with closing(Store()) as store:
        inputs = find_inputs(paths, options, lambda passed: told.warn(f"Skipped {passed}"))
        remove_old_audio(store, time.time())
        return analyze_inputs(
            store, inputs, pack, lambda: open_transcriber(model), told, apart=apart
        )


def open_transcriber(model: str | None, *, live: bool = False) -> Transcriber:
    """This machine, or the workers if a broker is set. They take `live` calls first."""
    # Both are slow to import, and a text transcript needs neither.
    if url := broker_url():
        from analyzer.pipeline.workers import RemoteTranscriber

        return RemoteTranscriber(url, model, live=live)
    from analyzer.speech.recognizer import Recognizer

    return Recognizer(model)


def broker_url() -> str | None:
    url = os.environ.get("RADIO_ANALYZER_BROKER")
    if url and not (find_spec("celery") and find_spec("redis")):
        raise ConfigError('RADIO_ANALYZER_BROKER needs an extra: pip install ".[workers]"')
    return url or None
