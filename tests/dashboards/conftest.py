"""The dashboard under test: through Streamlit's AppTest, or served for real to Chromium."""

import re
import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright
from streamlit.testing.v1 import AppTest
from streamlit.util import calc_hash

from analyzer.folders import bundle_folder

_QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
_PATIENCE_MS = 60_000  # only a failing test waits this long


@pytest.fixture
def open_page():
    """`open_page("review", finding=key)` runs the app at that page and returns the AppTest."""

    def open_at(url_path="", **query):
        app = AppTest.from_file(bundle_folder() / "dashboards" / "app.py", default_timeout=60)
        if url_path:
            app._page_hash = calc_hash(url_path)  # switch_page knows only pages that are files
        app.query_params.update({name: str(value) for name, value in query.items()})
        app.run()
        assert not app.exception
        assert not [error.value for error in app.error if "went wrong" in error.value]
        return app

    return open_at


@pytest.fixture
def serve(tmp_path):
    """`serve(*options)` starts `radio-analyzer dashboard` on this test's data; returns its URL."""
    with ExitStack() as servers:
        yield lambda *options: servers.enter_context(_served(tmp_path, options))


@contextmanager
def _served(folder, options):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    command = [sys.executable, "-m", "analyzer", "dashboard", "--no-browser", "--port", port]
    with subprocess.Popen([*command, *options], cwd=folder, stdout=subprocess.PIPE) as server:
        try:
            yield re.search(r"https?://\S+", server.stdout.readline().decode())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if not program:
        pytest.skip("Chromium is not on PATH, so the browser tests were skipped")
    expect.set_options(timeout=_PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_QUIET_CHROMIUM)


@pytest.fixture
def tab(chromium):
    """A laptop-sized tab. The test fails if the page asks any other computer for anything."""
    outside = []

    def note(request):
        if not re.match(r"(blob:)?https?://(127\.0\.0\.1|localhost)[:/]|data:", request.url):
            outside.append(request.url)

    with chromium.new_context(viewport={"width": 1366, "height": 850}) as context:
        context.set_default_timeout(_PATIENCE_MS)
        context.on("request", note)
        yield context.new_page()
    assert not outside
