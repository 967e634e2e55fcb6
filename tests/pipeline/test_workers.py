import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import closing

import numpy as np
import pytest
import redis

from analyzer.pipeline.batch import Watcher
from analyzer.pipeline.workers import RemoteTranscriber, WorkersError
from analyzer.records import Hints
from analyzer.store.database import Store, sqlite_url
from tests.support import COMMAND, analyze, shift_excerpt

pytestmark = pytest.mark.skipif(not shutil.which("redis-server"), reason="needs redis-server")


def until(condition, timeout_s=120):
    deadline = time.monotonic() + timeout_s
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


@pytest.fixture
def start():
    """Starts a process in a group of its own, and ends the group after the test."""
    started = []

    def start(*command, **environment):
        options = {"env": os.environ | environment, "stdout": subprocess.DEVNULL}
        started.append(subprocess.Popen(command, start_new_session=True, **options))
        return started[-1]

    yield start
    for process in started:
        kill(process)


def kill(process):
    if process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture
def broker(start, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    options = f"--bind 127.0.0.1 --port {port} --requirepass hunter2 --dir {tmp_path}"
    process = start("redis-server", *options.split(), "--save", "")

    def listening():
        with socket.socket() as client:
            return client.connect_ex(("127.0.0.1", port)) == 0

    until(listening)
    return f"redis://:hunter2@127.0.0.1:{port}/0", process


def test_with_a_worker_killed_in_mid_job_the_result_equals_the_local_one(broker, start, tmp_path):
    url, _ = broker
    path = shift_excerpt(tmp_path / "shift.wav", 205, 300)
    workers = [
        start(*COMMAND, "worker", "--processes", "1", RADIO_ANALYZER_BROKER=url) for _ in range(2)
    ]
    remote = RemoteTranscriber(url)
    until(lambda: len(remote.workers()) == 2)
    client = redis.Redis.from_url(url)

    class KillOne(Watcher):
        def progress(self, source, done_s, total_s):
            if workers[0].poll() is None:
                until(lambda: jobs_in_hand(client) == 2)
                kill(workers[0])

    with closing(Store()) as store:
        shared = analyze(store, path, transcriber=remote, watcher=KillOne())
    with closing(Store(sqlite_url(tmp_path / "local.db"))) as store:
        local = analyze(store, path)
    assert workers[0].returncode == -signal.SIGKILL
    assert len(local.transmissions) == 12
    assert shared.as_json() == local.as_json()


def jobs_in_hand(client):
    states = [client.get(key) or b"" for key in client.keys("celery-task-meta-*")]
    return sum(b'"STARTED"' in state for state in states)


def test_a_live_call_goes_ahead_of_a_waiting_archive(broker, start):
    url, _ = broker
    voice = np.zeros(8000, np.float32)
    archive = [RemoteTranscriber(url)._start(voice, Hints()) for _ in range(3)]
    live = RemoteTranscriber(url, live=True)._start(voice, Hints())
    start(*COMMAND, "worker", "--processes", "1", RADIO_ANALYZER_BROKER=url)
    for job in (*archive, live):
        job.result.get(timeout=120)
    assert live.result.date_done < min(job.result.date_done for job in archive)


def test_a_dead_broker_is_named_without_its_password(broker):
    url, process = broker
    kill(process)
    with pytest.raises(WorkersError, match=r"^127\.0\.0\.1:\d+: the broker cannot be reached$"):
        list(RemoteTranscriber(url).hear_all([(1, np.zeros(8000, np.float32))], Hints()))
