"""`listen` as users run it: a real process, with the real models."""

import os
import random
import signal
import time
from contextlib import closing, suppress
from threading import Timer

import httpx
import pytest
from typer.testing import CliRunner

from analyzer.cli.main import app
from analyzer.store.database import Store
from analyzer.store.live_alarms import load_alarms
from analyzer.store.live_status import load_status
from analyzer.store.traffic import load_transmissions
from benchmarks.live.harness import (
    KEY,
    MAYDAY_S,
    PACK,
    Hook,
    Listening,
    analyze,
    as_wav,
    conclusions,
    free_port,
    shift_audio,
    upload,
    wait_for,
)


def stored():
    with closing(Store()) as store, store.read() as db:
        return load_transmissions(db), load_alarms(db), load_status(db)


def test_audio_poured_down_a_pipe_gives_what_analyze_gives():
    audio = shift_audio(MAYDAY_S - 3, MAYDAY_S + 33)
    with Hook() as hook, Listening("-", "--rate", 16000, "--notify", hook.url, *PACK) as live:
        live.write(audio)
        assert live.finish() == 0
    recorded = analyze(audio, *PACK)
    assert live.lines[0]["type"] == "ready"
    assert conclusions(live.as_outcome()) == conclusions(recorded)
    assert recorded["findings"]
    assert [alert["kind"] for alert in recorded["alerts"]] == ["mayday"]
    assert (hook.pages[-1]["kind"], hook.pages[-1]["state"]) == ("mayday", "open")
    assert stored()[2].stopped


@pytest.mark.skipif(os.name == "nt", reason="sends POSIX signals")
def test_kills_lose_nothing_and_ctrl_c_finishes_what_was_heard():
    port, metrics, rng = free_port(), free_port(), random.Random(5)
    first_s = time.time() - 600
    starts_s = (55, 59, MAYDAY_S, 110, 114, 210)
    calls = [
        (as_wav(shift_audio(at_s - 0.5, at_s + 3.8)), first_s + 9 * n)
        for n, at_s in enumerate(starts_s)
    ]
    unsent = list(calls)
    with Hook() as hook, httpx.Client(verify=False) as client:
        options = (f"rdio://127.0.0.1:{port}", "--api-key", KEY, "--notify", hook.url, *PACK)
        hook.status = 503
        for count in (3, 2):
            with Listening(*options) as live, suppress(httpx.TransportError):
                killer = Timer(rng.uniform(0.1, 0.6), live.process.kill)
                killer.start()
                for call in unsent[:count]:
                    assert upload(client, port, *call) == 200
                    unsent.remove(call)
                killer.join()
        hook.status = 200
        with Listening(*options, "--metrics", metrics) as live:
            for call in (calls[0], *unsent):  # a recorder may not have seen the first reply
                assert upload(client, port, *call) == 200
            wait_for(lambda: client.get(f"http://127.0.0.1:{metrics}/health").is_success)
            page = client.get(f"http://127.0.0.1:{metrics}/metrics").text
            assert f'radio_analyzer_source_up{{source="uploads 127.0.0.1:{port}"}} 1.0' in page
            live.process.send_signal(signal.SIGINT)
            assert live.finish() == 0
    traffic, alarms, status = stored()
    assert [each.heard.source for each in traffic] == [f"1-{int(at_s)}.wav" for _, at_s in calls]
    assert all(each.heard.speech.text for each in traffic)
    (mayday,) = [alarm.alert for alarm in alarms if alarm.alert.kind == "mayday"]
    assert mayday.transmission == traffic[2].heard.id
    assert {page["key"] for page in hook.pages} == {alarm.alert.key for alarm in alarms}
    assert status.stopped

    runner = CliRunner()
    assert mayday.key in runner.invoke(app, ["alerts", "list"]).stdout
    assert runner.invoke(app, ["alerts", "acknowledge", mayday.key]).exit_code == 0
    assert runner.invoke(app, ["alerts", "acknowledge", mayday.key]).exit_code == 1


def test_the_test_page_says_which_receivers_took_it():
    with Hook() as hook:
        dead = f"http://127.0.0.1:{free_port()}/secret-token"
        result = CliRunner().invoke(app, ["alerts", "test", "--notify", dead, "--notify", hook.url])
    assert [page["type"] for page in hook.pages] == ["test"]
    assert result.exit_code == 1
    assert "receiver 1 (webhook at 127.0.0.1): it cannot be reached" in result.stderr
    assert "receiver 2 (webhook at 127.0.0.1): sent" in result.stdout
    assert "secret-token" not in result.output
