"""Time and memory of `analyze` on long feeds and large folders: `python -m benchmarks.scale`.

Each input is run at a tenth of its size too, so the ratio shows how the cost grows. The inputs are
mostly silence, which leaves the cost of our own reading, cutting, storing and judging in view.
Linux only: memory is read from the kernel, and a run that passes the cap is stopped.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import av
import numpy as np
import typer
from numpy.typing import NDArray

from analyzer.audio.decode import decode_bytes
from analyzer.folders import bundle_folder

_RATE_HZ = 8000
_CAP_MB = 2048
_EXCHANGE_S = (338, 360)  # four transmissions of the demo shift
_CALLS_PER_SPOKEN_CALL = 400
_FIRST_CALL_AT_S = 1_772_460_000

Pcm = NDArray[np.int16]


def main(
    hours: Annotated[float, typer.Option(help="Length of the long feed.")] = 24,
    calls: Annotated[int, typer.Option(help="Files in the large folder.")] = 20_000,
) -> None:
    shift = decode_bytes((bundle_folder() / "sample_audio" / "shift.opus").read_bytes(), "shift")
    first, last = (2 * _RATE_HZ * at_s for at_s in _EXCHANGE_S)
    exchange = (shift[first:last:2] * 32767).astype(np.int16)  # it holds nothing above 4 kHz
    print("| input | transmissions | seconds | peak memory, MB |\n|---|---|---|---|")
    for size in (hours / 10, hours) if hours else ():
        _measure(f"{size:g} h feed", _write_feed, exchange, size)
    for size in (calls // 10, calls) if calls else ():
        _measure(f"{size:,} calls", _write_calls, exchange, size)


def _write_feed(folder: Path, exchange: Pcm, hours: float) -> None:
    """An exchange every quarter of an hour."""
    quarter = np.zeros(900 * _RATE_HZ, np.int16)
    quarter[: len(exchange)] = exchange
    with av.open(folder / "feed.flac", "w") as container:
        stream = container.add_stream("flac", _RATE_HZ, layout="mono")
        assert isinstance(stream, av.AudioStream)
        for _ in range(round(hours * 4)):
            frame = av.AudioFrame.from_ndarray(quarter[np.newaxis], format="s16", layout="mono")
            frame.sample_rate = _RATE_HZ
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))


def _write_calls(folder: Path, exchange: Pcm, count: float) -> None:
    """Calls half a minute apart on four talkgroups, under trunk-recorder's names."""
    for number in range(int(count)):
        name = f"{100 + number % 4}-{_FIRST_CALL_AT_S + 30 * number}_851000000-call_{number}.wav"
        spoken = number % _CALLS_PER_SPOKEN_CALL == 0
        with wave.open(str(folder / name), "wb") as file:
            file.setparams((1, 2, _RATE_HZ, 0, "NONE", ""))
            file.writeframes(exchange.tobytes() if spoken else bytes(4 * _RATE_HZ))


def _measure(
    label: str, write: Callable[[Path, Pcm, float], None], exchange: Pcm, size: float
) -> None:
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryFile() as output:
        folder = Path(scratch, "input")
        folder.mkdir()
        write(folder, exchange, size)
        command = [sys.executable, "-m", "analyzer", "analyze", str(folder), "--json"]
        environment = os.environ | {"RADIO_ANALYZER_HOME": str(Path(scratch, "home"))}
        started_s = time.perf_counter()
        process = subprocess.Popen(command, env=environment, stdout=output)
        peak_mb = _watch(process)
        seconds = time.perf_counter() - started_s
        if process.returncode:
            sys.exit(f"{label}: ended with status {process.returncode} at {peak_mb} MB")
        output.seek(0)
        heard = len(json.load(output)["transmissions"])
    print(f"| {label} | {heard} | {seconds:.1f} | {peak_mb} |", flush=True)


def _watch(process: subprocess.Popen[bytes]) -> int:
    """Wait for the process, and return its peak resident memory in MB."""
    peak_mb = 0
    while process.poll() is None:
        for line in Path(f"/proc/{process.pid}/status").read_text().splitlines():
            if line.startswith("VmHWM:"):
                peak_mb = int(line.split()[1]) // 1024
        if peak_mb > _CAP_MB:
            process.kill()
        time.sleep(0.1)
    return peak_mb


if __name__ == "__main__":
    typer.run(main)
