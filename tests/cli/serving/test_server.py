import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest
from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.cli.serving import server
from analyzer.errors import ConfigError


@pytest.fixture
def taken_port():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        yield holder.getsockname()[1]


def test_the_network_is_refused_without_a_login():
    with pytest.raises(ConfigError, match="needs a login"):
        server.serve(host="0.0.0.0")


def test_a_port_that_was_asked_for_and_is_taken_is_an_error(taken_port):
    with pytest.raises(ConfigError, match=f"Port {taken_port} is in use"):
        server.serve(taken_port)


def test_with_no_port_given_the_next_free_one_is_taken(taken_port, monkeypatch):
    monkeypatch.setattr(server, "_USUAL_PORTS", range(taken_port, taken_port + 20))
    with server._listen(socket.AF_INET, "127.0.0.1", None) as listener:
        assert listener.getsockname()[1] > taken_port


def test_a_certificate_that_is_not_one_is_named(tmp_path):
    (certificate := tmp_path / "station.pem").write_text("not a certificate")
    with pytest.raises(ConfigError, match=r"station\.pem: must hold a certificate"):
        server.serve(certificate=certificate)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these to one process")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_it_serves_from_any_folder_and_leaves_nothing_behind(tmp_path, ending):
    with subprocess.Popen(
        [sys.executable, "-m", "analyzer", "dashboard", "--no-browser"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            url, port = re.search(
                r"(http://127\.0\.0\.1:(\d+))", process.stdout.readline()
            ).groups()
            assert httpx.get(f"{url}/_stcore/health", trust_env=False).text == "ok"
        finally:
            process.send_signal(ending)
        assert process.communicate(timeout=60) == ("", "")
    socket.create_server(("127.0.0.1", int(port))).close()


def test_accounts_are_added_listed_and_removed():
    def accounts(*arguments, **more):
        return CliRunner().invoke(app, ["accounts", *arguments], catch_exceptions=False, **more)

    accounts("add", "Chief Lee", input="ladders and hoses\n")
    assert accounts("list").stdout == "Chief Lee\n"
    accounts("remove", "chief lee")
    assert accounts("list").stdout == ""
