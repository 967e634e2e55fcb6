"""The real `listen` command, with recorders and receivers around it. The tests use it too."""

import io
import json
import math
import os
import socket
import subprocess
import sys
import time
import wave
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any, Self, TypeVar

import av
import httpx
import numpy as np

from analyzer.folders import bundle_folder
from analyzer.records import SAMPLE_RATE_HZ, Samples

Found = TypeVar("Found")
Json = dict[str, Any]

KEY = "a-key-for-tests"
PACK = ("--protocol", "dane-county")
MAYDAY_S = 1090  # in the sample shift

_LEFT_OUT = {f"RADIO_ANALYZER_{name}" for name in ("DATABASE", "BROKER", "NOTIFY")}


def wait_for(look: Callable[[], Found | None], patience_s: float = 120) -> Found:
    until_s = time.monotonic() + patience_s
    while not (found := look()):
        if time.monotonic() > until_s:
            raise TimeoutError(f"nothing came in {patience_s} s")
        time.sleep(0.02)
    return found


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def shift_audio(from_s: float = 0.0, to_s: float = math.inf) -> Samples:
    """A piece of the sample shift."""
    pieces = []
    with av.open(bundle_folder() / "sample_audio" / "shift.opus") as container:
        container.seek(round(max(0, from_s - 1) * av.time_base))
        resampler = av.AudioResampler("flt", "mono", SAMPLE_RATE_HZ)
        for frame in container.decode(audio=0):
            if (frame.time or 0) >= to_s:
                break
            if (frame.time or 0) >= from_s:
                pieces += [each.to_ndarray()[0] for each in resampler.resample(frame)]
    return np.concatenate(pieces, dtype=np.float32)


def conclusions(outcome: Json) -> Json:
    """What must be the same, live or recorded, with offsets in place of the stores' own ids."""
    at_s = {each["id"]: round(each["start_s"], 1) for each in outcome["transmissions"]}
    return {
        "transmissions": sorted((at_s[t["id"]], t["text"]) for t in outcome["transmissions"]),
        "alerts": sorted(
            (at_s[a["transmission"]], a["kind"], a["unit"]) for a in outcome["alerts"]
        ),
        "findings": sorted(
            ([at_s[each] for each in f["transmissions"]], f["rule"], f["verdict"], f["unit"] or "")
            for f in outcome["findings"]
        ),
    }


def as_pcm(samples: Samples) -> bytes:
    return (np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes()


def as_wav(samples: Samples) -> bytes:
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((1, 2, SAMPLE_RATE_HZ, 0, "NONE", ""))
        writer.writeframes(as_pcm(samples))
    return file.getvalue()


def upload(client: httpx.Client, port: int, wav: bytes, at_s: float, talkgroup: int = 1) -> int:
    """Send a call as trunk-recorder would, and return the reply's status."""
    fields = {"key": KEY, "system": 1, "talkgroup": talkgroup, "dateTime": int(at_s)}
    name = f"{talkgroup}-{int(at_s)}.wav"
    url = f"http://127.0.0.1:{port}/api/call-upload"
    return client.post(url, data=fields, files={"audio": (name, wav)}, timeout=120).status_code


@contextmanager
def scratch_home() -> Iterator[dict[str, str]]:
    """An environment with an empty data folder, and none of the user's database or receivers."""
    others = {k: v for k, v in os.environ.items() if k not in _LEFT_OUT}
    with TemporaryDirectory() as folder:
        yield others | {"RADIO_ANALYZER_HOME": folder}


class Listening:
    """`listen --json`, running. Each line that it prints gains `seen_s`, by time.monotonic."""

    def __init__(self, *arguments: object, environment: Mapping[str, str] | None = None) -> None:
        self.lines: list[Json] = []
        self.process = subprocess.Popen(
            [sys.executable, "-m", "analyzer", "listen", "--json", *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
        )
        self._reader = Thread(target=self._read, daemon=True)
        self._reader.start()

    def __enter__(self) -> Self:
        try:
            self.wait_for("ready")
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.finish()

    def of(self, type_: str, **fields: object) -> list[Json]:
        wanted = {"type": type_, **fields}.items()
        return [line for line in self.lines if wanted <= line.items()]

    def wait_for(self, type_: str, **fields: object) -> Json:
        wait_for(lambda: self.of(type_, **fields) or not self._reader.is_alive())
        if not self.of(type_, **fields):
            raise RuntimeError(f"the listener ended with no such {type_}: {fields}")
        return self.of(type_, **fields)[0]

    def as_outcome(self) -> Json:
        """In the shape that `analyze --json` prints: the last line about each thing stands."""
        keys = {"transmission": "id", "alert": "key", "finding": "key"}
        return {
            f"{type_}s": list({line[key]: line for line in self.of(type_)}.values())
            for type_, key in keys.items()
        }

    def write(self, samples: Samples) -> None:
        assert self.process.stdin
        self.process.stdin.write(as_pcm(samples))
        self.process.stdin.flush()

    def finish(self) -> int:
        """End its input, and wait for its exit status."""
        assert self.process.stdin
        self.process.stdin.close()
        self._reader.join()
        return self.process.wait()

    def _read(self) -> None:
        assert self.process.stdout
        with self.process.stdout as output:
            for line in output:
                self.lines.append(json.loads(line) | {"seen_s": time.monotonic()})


class Hook:
    """A webhook's receiving end. It keeps what it is sent while `status` is 200."""

    def __init__(self) -> None:
        self.pages: list[Json] = []
        self.status = 200
        self.refused = 0
        hook = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self) -> None:
                page = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                status = hook.status
                if status == 200:
                    hook.pages.append(page | {"seen_s": time.monotonic()})
                else:
                    hook.refused += 1
                self.send_response(status)
                self.end_headers()

            def log_message(self, *_: object) -> None: ...

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}/hook/secret-token"

    def __enter__(self) -> Self:
        Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._server.shutdown()
        self._server.server_close()
