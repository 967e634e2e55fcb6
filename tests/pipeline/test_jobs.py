import io
import os

import pytest

from analyzer.pipeline import jobs
from analyzer.pipeline.job_process import run_job

MAYDAY = b"14:05:00 Ladder 3: Mayday, mayday, mayday, Ladder 3\n"


@pytest.fixture(autouse=True)
def no_process(monkeypatch):
    """The browser test starts a real one."""
    monkeypatch.setattr(jobs, "_spawn", lambda job: None)


def upload(*files, protocol="general"):
    return jobs.order_upload([(name, io.BytesIO(data)) for name, data in files], protocol)


def test_a_bad_file_is_named_and_the_rest_is_analysed():
    job = upload(("empty.wav", b""), ("tac.txt", MAYDAY))
    run_job(job)
    (done,) = jobs.list_jobs()
    assert (done.state, done.alerts[0], done.recording) == ("done", "mayday", 1)
    assert [problem.split(":")[0] for problem in done.problems] == ["empty.wav"]
    assert not (job.folder / "files").exists()


def test_an_upload_with_nothing_readable_has_failed():
    run_job(upload(("notes.pdf", b"%PDF-1.7\n\0\0\0")))
    assert jobs.list_jobs()[0].state == "failed"


def test_file_names_stay_inside_the_job_and_never_overwrite_each_other():
    names = ["../../a.txt", "C:\\tapes\\a.txt", "..", "é" * 300 + ".txt"]
    job = upload(*[(name, name.encode()) for name in names])
    written = [path for path in (job.folder / "files").rglob("*") if path.is_file()]
    assert {path.read_text("utf-8") for path in written} == set(names)


def test_a_job_whose_process_died_can_carry_on():
    job = upload(("tac.txt", MAYDAY))
    assert jobs.list_jobs()[0].state == "waiting"
    os.utime(job.folder / "job.json", (0, 0))
    with job.claim():
        assert jobs.list_jobs()[0].state == "waiting"
    (stopped,) = jobs.list_jobs()
    assert stopped.state == "stopped"
    jobs.start_job(stopped)
    run_job(stopped)
    assert jobs.list_jobs()[0].state == "done"


def test_a_job_that_cannot_start_keeps_its_files_and_says_why():
    run_job(job := upload(("tac.txt", MAYDAY), protocol="lost"))
    (stopped,) = jobs.list_jobs()
    assert stopped.state == "stopped"
    assert "no such pack" in stopped.problems[0]
    assert (job.folder / "files" / "tac.txt").exists()
