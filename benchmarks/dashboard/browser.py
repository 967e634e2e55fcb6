"""A served dashboard and a quiet Chromium, for this benchmark and the browser tests."""

import re
import shutil
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


def find_chromium() -> str | None:
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def launched(program: str) -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_QUIET)


@contextmanager
def served(folder: Path, *options: str) -> Iterator[str]:
    """Runs `radio-analyzer dashboard` from that folder, and yields its URL."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    command = [sys.executable, "-m", "analyzer", "dashboard", "--no-browser", "--port", port]
    with subprocess.Popen([*command, *options], cwd=folder, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            yield re.findall(r"https?://\S+", server.stdout.readline().decode())[0]
        finally:
            server.terminate()
