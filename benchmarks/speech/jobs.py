"""The whole job, from files to stored findings, beside stock transcription alone."""

import csv
import os
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import numpy as np
import soxr

from analyzer.audio.decode import decode_bytes
from analyzer.pipeline.batch import analyze_inputs
from analyzer.protocols.load import load_pack
from analyzer.records import SAMPLE_RATE_HZ, Heard, Samples
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.speech.recognizer import Recognizer
from analyzer.store.database import Store, sqlite_url
from benchmarks.speech.alarms import recordings_in
from benchmarks.speech.scoring import comparable, word_errors, words_right
from benchmarks.speech.stock import Stock
from benchmarks.speech.tables import print_calibration, print_table

T = TypeVar("T")

_SPEECH_S_AN_HOUR = 120
_FEED_S = 1800
_RADIO_RATE_HZ = 8000


def report_calls(folder: Path) -> None:
    """The folder holds per-call files, and a references.tsv with the columns file and text."""
    with (folder / "references.tsv").open(encoding="utf-8") as table:
        said = {row["file"]: row["text"] for row in csv.DictReader(table, delimiter="\t")}
    heard, our_s = _timed(lambda: _analyze([folder / name for name in said]))
    theirs, stock_s = _timed(lambda: _transcribe_each([folder / name for name in said]))
    words = {name: [w for h in heard if h.source == name for w in h.speech.words] for name in said}
    ours = {name: " ".join(word.text for word in words[name]) for name in said}

    def row(name: str, texts: dict[str, str], seconds: float) -> tuple[object, ...]:
        errors = sum(word_errors(said[file], texts[file]) for file in said)
        rate = errors / sum(len(comparable(text)) for text in said.values())
        invented = sum(bool(texts[file].strip()) for file in said if not said[file])
        return name, f"{rate:.1%}", invented, f"{seconds:.1f}", f"{stock_s / seconds:.1f}"

    print_table(
        ("per-call files", "word errors", "wordless calls given words", "seconds", "speed"),
        (row("radio-analyzer", ours, our_s), row("stock", theirs, stock_s)),
    )
    print_calibration(
        [
            marked
            for name in said
            for marked in zip(words[name], words_right(said[name], ours[name].split()), strict=True)
        ]
    )


def report_feed(path: Path) -> None:
    """A long recording, or a folder of calls to make one from."""
    with tempfile.TemporaryDirectory() as folder:
        feed = _write(Path(folder), [_feed_of(path)]) if path.is_dir() else path
        heard, our_s = _timed(lambda: _analyze([feed]))
        theirs, stock_s = _timed(lambda: Stock().transcribe_batched(_read(feed)))

    def row(name: str, texts: list[str], seconds: float) -> tuple[object, ...]:
        words = sum(len(text.split()) for text in texts)
        return name, len(texts), words, f"{seconds:.1f}", f"{stock_s / seconds:.1f}"

    print_table(
        (f"long feed: {path.name}", "pieces", "words", "seconds", "speed"),
        (
            row("radio-analyzer", [each.speech.text for each in heard], our_s),
            row("BatchedInferencePipeline, greedy", theirs, stock_s),
        ),
    )


def report_memory(path: Path) -> None:
    """Peak memory of `analyze` on a quiet channel: the feed's busiest two minutes, each hour."""
    samples = _read(path)
    size = _SPEECH_S_AN_HOUR * SAMPLE_RATE_HZ
    busiest = max((samples[at : at + size] for at in range(0, len(samples), size)), key=np.std)
    hour = np.pad(busiest, (0, 3600 * SAMPLE_RATE_HZ - len(busiest)))
    print_table(("hours of audio", "peak MB"), ((n, _peak_mb([hour] * n)) for n in (1, 10)))


def _feed_of(folder: Path) -> Samples:
    """Half an hour of the folder's recordings in order, with silence for three parts in four."""
    size = _FEED_S * SAMPLE_RATE_HZ
    feed: Samples = np.zeros(0, np.float32)
    for path in recordings_in(folder):
        call = _read(path)
        feed = np.concatenate([feed, np.pad(call, (0, 3 * len(call)))])
        if len(feed) >= size:
            break
    return feed[:size]


def _write(folder: Path, parts: list[Samples]) -> Path:
    path = folder / "feed.wav"
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, _RADIO_RATE_HZ, 0, "NONE", ""))
        for part in parts:
            narrow = soxr.resample(part, SAMPLE_RATE_HZ, _RADIO_RATE_HZ).clip(-1, 1)
            file.writeframes((narrow * 32767).astype(np.int16).tobytes())
    return path


def _peak_mb(hours: list[Samples]) -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = _write(Path(folder), hours)
        process = subprocess.Popen(
            [sys.executable, "-m", "analyzer", "analyze", path],
            env={**os.environ, "RADIO_ANALYZER_HOME": folder},
            stdout=subprocess.DEVNULL,
        )
        # A child's rusage starts from its parent's peak, so read Linux's own mark instead.
        peak_kb = 0
        while process.poll() is None:
            _, found, rest = Path(f"/proc/{process.pid}/status").read_text().partition("VmHWM:")
            peak_kb = int(rest.split()[0]) if found else peak_kb
            time.sleep(0.1)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return peak_kb // 1024


def _analyze(paths: list[Path]) -> list[Heard]:
    with tempfile.TemporaryDirectory() as folder:
        store = Store(sqlite_url(Path(folder, "benchmark.db")))
        inputs = find_inputs(paths, InputOptions())
        outcome = analyze_inputs(store, inputs, load_pack("general"), Recognizer)
        store.close()
    return [transmission.heard for transmission in outcome.transmissions]


def _transcribe_each(paths: list[Path]) -> dict[str, str]:
    stock = Stock()
    return {path.name: stock.transcribe(_read(path)) for path in paths}


def _read(path: Path) -> Samples:
    return decode_bytes(path.read_bytes(), path.name)


def _timed(work: Callable[[], T]) -> tuple[T, float]:
    started_s = time.perf_counter()
    return work(), time.perf_counter() - started_s
