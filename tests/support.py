"""Small builders that several test folders share."""

import json
import subprocess
import sys
import wave
from functools import cache
from pathlib import Path

import numpy as np
import sqlalchemy as sa

from analyzer.audio.decode import decode_bytes
from analyzer.pipeline.batch import analyze_inputs
from analyzer.pipeline.files import open_transcriber
from analyzer.protocols.load import load_pack
from analyzer.records import SAMPLE_RATE_HZ, Recording, Speech
from analyzer.sources.inputs import InputOptions, find_inputs
from analyzer.store.packs import keep_pack
from analyzer.store.recordings import mark_heard, place_recording, timeline_of
from analyzer.store.traffic import Take, add_take

SHIFT = Path(__file__).parents[1] / "sample_audio" / "shift.opus"
COMMAND = [sys.executable, "-m", "analyzer"]

recognizer = cache(lambda: open_transcriber(None))


def run(*arguments):
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, text=True)


def run_json(*arguments):
    result = run(*arguments, "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


@cache
def shift_samples():
    return decode_bytes(SHIFT.read_bytes(), SHIFT.name)


def shift_excerpt(path, from_s, to_s, gain=1.0):
    """Write part of the demo shift as a WAV file."""
    samples = shift_samples()[round(from_s * SAMPLE_RATE_HZ) : round(to_s * SAMPLE_RATE_HZ)]
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, SAMPLE_RATE_HZ, 0, "NONE", ""))
        file.writeframes((np.clip(samples * gain, -1, 1) * 32767).astype("<i2").tobytes())
    return path


def analyze(store, *paths, protocol="dane-county", watcher=None, transcriber=None, **options):
    inputs = find_inputs(paths, InputOptions(timezone="UTC", **options))
    return analyze_inputs(
        store, inputs, load_pack(protocol), lambda: transcriber or recognizer(), watcher
    )


def add_call(store, started_at, text, *, length_s=3.0, protocol="dane-county", **facts):
    """Store a per-call recording of one transmission, with a clip. Returns its id."""
    facts = {"continuous": False, "clock": "exact"} | facts
    recording = Recording(f"{started_at} {text}", "call.wav", started_at=started_at, **facts)
    pack = load_pack(protocol)
    with store.write() as db:
        stored = place_recording(
            db, recording, timeline_of(recording, pack.name), keep_pack(db, pack)
        )
        take = Take(0.0, length_s, Speech(text), clip=text.encode())
        mark_heard(db, stored.id, recording, length_s, complete=True)
        return add_take(db, stored, recording, take)


def count(store, table):
    with store.read() as db:
        return db.scalar(sa.select(sa.func.count()).select_from(table))
