import sys
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from threading import Thread

import huggingface_hub
import pytest
from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.errors import ConfigError
from analyzer.speech import published


class Hub(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        return str(self.server.folder / path.rpartition("/")[2])

    def end_headers(self):
        self.send_header("X-Repo-Commit", published._REVISION)
        self.send_header("ETag", '"0"')
        super().end_headers()

    def do_GET(self):
        self.server.sent.append(self.path.rpartition("/")[2])
        super().do_GET()


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """A hub on loopback with the real files, and an installation that has none of them yet."""
    with HTTPServer(("127.0.0.1", 0), Hub) as server:
        server.folder, server.sent = published.download_published(), []
        Thread(target=server.serve_forever, daemon=True).start()
        endpoint = f"http://127.0.0.1:{server.server_port}"
        download = partial(huggingface_hub.hf_hub_download, endpoint=endpoint)
        monkeypatch.setattr(huggingface_hub, "hf_hub_download", download)
        (tmp_path / "venv").mkdir()
        monkeypatch.setattr(sys, "prefix", str(tmp_path / "venv"))
        monkeypatch.setenv("RADIO_ANALYZER_CACHE", str(tmp_path / "cache"))
        yield server
        server.shutdown()


def test_one_download_serves_every_account_and_only_damage_is_fetched_again(
    hub, tmp_path, monkeypatch
):
    assert "ready" in CliRunner().invoke(app, ["models", "download"]).stdout
    assert len(hub.sent) == 4
    hub.sent.clear()

    monkeypatch.setenv("RADIO_ANALYZER_CACHE", str(tmp_path / "cache of a service"))
    folder = published.download_published()
    assert folder.is_relative_to(tmp_path / "venv")
    assert hub.sent == []

    (folder / "config.json").write_text("{}")
    assert published.download_published() == folder
    assert hub.sent == ["config.json"]


def test_a_file_that_fails_its_hash_is_refused(hub, tmp_path):
    hub.folder = tmp_path
    (tmp_path / "config.json").write_text("{}")
    with pytest.raises(ConfigError, match=r"config\.json fails its checksum"):
        published.download_published()
    assert published.find_published() is None


def test_a_failed_download_says_where_to_copy_the_files(hub, tmp_path, monkeypatch):
    hub.folder = tmp_path
    monkeypatch.setattr(sys, "base_prefix", sys.prefix)  # the system's Python is left alone
    with pytest.raises(ConfigError, match=r"models download.*model\.safetensors") as refusal:
        published.download_published()
    assert str(refusal.value).startswith(str(tmp_path / "cache" / "openai-whisper-base"))
