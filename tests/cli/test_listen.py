"""`listen` as users run it: a real process, with the real models."""

import json
import os
import random
from contextlib import closing

import httpx
import pytest
from typer.testing import CliRunner

from analyzer.alerts.raising import raise_alarm
from analyzer.cli.main import app
from analyzer.records import Alert
from analyzer.store.database import Store
from benchmarks.live.harness import (
    MAYDAY_S,
    PACK,
    Hook,
    Listening,
    as_wav,
    conclusions,
    free_port,
    scratch_home,
    shift_audio,
    wait_for,
)
from benchmarks.live.kills import Tally, survive


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)])


def test_audio_poured_down_a_pipe_gives_what_analyze_gives(tmp_path):
    audio, port = shift_audio(MAYDAY_S - 12, MAYDAY_S + 13), free_port()
    with (
        scratch_home() as environment,
        Hook() as hook,
        Listening(
            *("-", "--rate", 16000, "--notify", hook.url, "--metrics", port, *PACK),
            environment=environment,
        ) as live,
        httpx.Client(base_url=f"http://127.0.0.1:{port}", verify=False) as monitor,
    ):
        live.write(audio)
        wait_for(lambda: monitor.get("/health").json()["healthy"])
        assert 'source_up{source="standard input"} 1.0' in monitor.get("/metrics").text
        assert live.finish() == 0
    (tmp_path / "same.wav").write_bytes(as_wav(audio))
    recorded = json.loads(run("analyze", tmp_path / "same.wav", "--json", *PACK).stdout)
    assert live.lines[0]["type"] == "ready"
    assert conclusions(live.as_outcome()) == conclusions(recorded)
    assert recorded["findings"]
    assert [alert["kind"] for alert in recorded["alerts"]] == ["mayday"]
    assert (hook.pages[-1]["kind"], hook.pages[-1]["state"]) == ("mayday", "open")


@pytest.mark.skipif(os.name == "nt", reason="sends POSIX signals")
def test_a_kill_loses_nothing_and_ctrl_c_finishes_what_was_heard():
    assert survive(1, random.Random(5)) == Tally(6, 6, 2, 2, 2, 0)


def test_alerts_are_listed_as_text_and_acknowledged_once():
    with closing(Store()) as store, store.write() as db:
        raise_alarm(db, Alert("mayday:1", "mayday", "Said.", 1.8e9, 1, "\x1b[2J[b]E1"), None, ())
    listed = run("alerts", "list").stdout
    assert "mayday:1  MAYDAY: \N{REPLACEMENT CHARACTER}[2J[b]E1" in listed
    assert [run("alerts", "acknowledge", "mayday:1").exit_code for _ in range(2)] == [0, 1]
    assert run("alerts", "list").stdout == "No alert is waiting.\n"


def test_the_test_page_says_which_receivers_took_it():
    with Hook() as hook:
        dead = f"http://127.0.0.1:{free_port()}/secret-token"
        result = run("alerts", "test", "--notify", dead, "--notify", hook.url)
    assert [page["type"] for page in hook.pages] == ["test"]
    assert result.exit_code == 1
    assert "receiver 1 (webhook at 127.0.0.1): it cannot be reached" in result.stderr
    assert "receiver 2 (webhook at 127.0.0.1): sent" in result.stdout
    assert "secret-token" not in result.output
