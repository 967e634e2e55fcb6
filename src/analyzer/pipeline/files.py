"""A batch with the usual parts: the user's store, and the local model or the workers."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from analyzer.pipeline.batch import Watcher, analyze_inputs
from analyzer.pipeline.hearing import Transcriber
from analyzer.pipeline.outcome import Outcome
from analyzer.protocols.load import load_pack
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.store.database import Store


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
    with closing(Store()) as store:
        inputs = find_inputs(paths, options)
        return analyze_inputs(
            store, inputs, pack, lambda: open_transcriber(model), watcher, apart=apart
        )


def open_transcriber(model: str | None) -> Transcriber:
    from analyzer.speech.recognizer import Recognizer  # slow to import, and text never needs it

    return Recognizer(model)
