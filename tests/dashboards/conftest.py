"""The dashboard under test: through Streamlit's AppTest, or served for real to Chromium."""

import re
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect
from streamlit.testing.v1 import AppTest
from streamlit.util import calc_hash

from analyzer.folders import bundle_folder
from benchmarks.dashboard.browser import find_chromium, launched, served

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
        yield lambda *options: servers.enter_context(served(tmp_path, *options))


@pytest.fixture(scope="module")
def chromium():
    if not (program := find_chromium()):
        pytest.skip("Chromium is not on PATH, so the browser tests were skipped")
    expect.set_options(timeout=_PATIENCE_MS)
    with launched(program) as browser:
        yield browser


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
