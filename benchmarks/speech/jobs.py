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

from analyzer.audio.decode import decode_bytes
from analyzer.pipeline.batch import analyze_inputs
from analyzer.protocols.load import load_pack
from analyzer.records import SAMPLE_RATE_HZ, Heard, Samples
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.speech.recognizer import Recognizer
from analyzer.store.database import Store, sqlite_url
from benchmarks.speech.scoring import comparable, word_errors, words_right
from benchmarks.speech.stock import Stock
from benchmarks.speech.tables import print_calibration, print_table

T = TypeVar("T")

_SPEECH_S_AN_HOUR = 120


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
    heard, our_s = _timed(lambda: _analyze([path]))
    segments, stock_s = _timed(lambda: Stock().transcribe_batched(_read(path)))
    print_table(
        ("long feed", "pieces", "seconds", "speed"),
        (
            ("radio-analyzer", len(heard), f"{our_s:.1f}", f"{stock_s / our_s:.1f}"),
            ("BatchedInferencePipeline, greedy", len(segments), f"{stock_s:.1f}", "1.0"),
        ),
    )


def report_memory(path: Path) -> None:
    """Peak memory of `analyze` on a quiet channel: the feed's busiest two minutes, each hour."""
    samples = _read(path)
    size = _SPEECH_S_AN_HOUR * SAMPLE_RATE_HZ
    busiest = max((samples[at : at + size] for at in range(0, len(samples), size)), key=np.std)
    hour = np.pad(busiest, (0, 3600 * SAMPLE_RATE_HZ - len(busiest)))
    pcm = (hour[::2] * 32767).astype(np.int16).tobytes()  # radio holds nothing above 4 kHz
    print_table(("hours of audio", "peak MB"), ((n, _peak_mb(pcm, n)) for n in (1, 10)))


def _peak_mb(hour_of_pcm: bytes, hours: int) -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "feed.wav"))
        with wave.open(path, "wb") as file:
            file.setparams((1, 2, SAMPLE_RATE_HZ // 2, 0, "NONE", ""))
            for _ in range(hours):
                file.writeframes(hour_of_pcm)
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
