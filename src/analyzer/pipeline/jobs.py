"""Long work that a page orders: analysing uploads, and checking stored traffic again.

Each job is a folder with a process of its own, so it goes on when the tab or the dashboard is
closed. Jobs take turns. One that was cut short can be started again, and resumes.
"""

import re
import shutil
import subprocess
import sys
import threading
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, Literal

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from analyzer.errors import StoreError
from analyzer.folders import data_folder
from analyzer.records import AlertKind

_STARTING_S = 30.0  # a new process may take this long to claim its job
_KEPT_FINISHED = 5
_UNFIT_FOR_NAMES = re.compile(r'[\x00-\x1f<>:"|?*\ud800-\udfff]')
_LONGEST_NAME_BYTES = 200


class Job(BaseModel):
    id: str
    kind: Literal["upload", "recheck"]
    title: str
    protocol: str
    start: str | None = None
    timezone: str | None = None
    channel: str | None = None
    # What to check again: all that these packs judged, or one recording.
    judged_by: list[str] = []
    recording: int | None = None  # of an upload, once done: the one to look at first

    state: Literal["waiting", "running", "done", "failed", "stopped"] = "waiting"
    step: str = ""
    progress: float = 0.0
    problems: list[str] = []
    alerts: list[AlertKind] = []

    @property
    def folder(self) -> Path:
        return data_folder("jobs") / self.id

    @property
    def active(self) -> bool:
        return self.state in ("waiting", "running")

    def save(self) -> None:
        draft = self.folder / "job.draft"
        draft.write_text(self.model_dump_json(), encoding="utf-8")
        for _ in range(50):
            with suppress(PermissionError):  # Windows, while a page is reading the old one
                draft.replace(self.folder / "job.json")
                return
            time.sleep(0.02)

    def claim(self) -> FileLock:
        """Held by the job's process for as long as that lives."""
        return FileLock(self.folder / "alive.lock")


def order_upload(
    files: Iterable[tuple[str, IO[bytes]]],
    protocol: str,
    *,
    start: str | None = None,
    timezone: str | None = None,
    channel: str | None = None,
) -> Job:
    named = [(_file_name(name), content) for name, content in files]
    more = f" and {len(named) - 1} more" if len(named) > 1 else ""
    job = Job(id=_new_id(), kind="upload", title=named[0][0] + more, protocol=protocol)
    job.start, job.timezone, job.channel = start, timezone, channel
    try:
        for number, (name, content) in enumerate(named):
            # Side by side, so that a recording finds its sidecar; apart only where names clash.
            path = job.folder / "files" / name
            path = job.folder / "files" / f"copy-{number}" / name if path.exists() else path
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as copy:
                shutil.copyfileobj(content, copy)
        start_job(job)
    except OSError as error:
        dismiss_job(job)
        raise StoreError(f"{job.title}: could not be saved: {error.strerror}") from error
    return job


def order_recheck(
    title: str, protocol: str, *, judged_by: Iterable[str] = (), recording: int | None = None
) -> Job:
    job = Job(id=_new_id(), kind="recheck", title=title, protocol=protocol)
    job.judged_by, job.recording = list(judged_by), recording
    start_job(job)
    return job


def start_job(job: Job) -> None:
    job.state, job.problems = "waiting", []
    job.folder.mkdir(exist_ok=True)
    job.save()
    _spawn(job)
    for old in [each for each in list_jobs() if each.state == "done"][_KEPT_FINISHED:]:
        dismiss_job(old)


def _spawn(job: Job) -> None:
    # Out of reach of the dashboard's Ctrl-C, and behind a live listener for the processor.
    flags = ("CREATE_NEW_PROCESS_GROUP", "CREATE_NO_WINDOW", "BELOW_NORMAL_PRIORITY_CLASS")
    with (job.folder / "log.txt").open("ab") as log:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", "analyzer.pipeline.job_process", job.id],
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
            creationflags=sum(getattr(subprocess, flag, 0) for flag in flags),
        )
    threading.Thread(target=process.wait, daemon=True).start()


def list_jobs() -> list[Job]:
    """The latest first. A job whose process has died is `stopped`."""
    jobs = []
    for folder in sorted(data_folder("jobs").glob("*/"), reverse=True):
        with suppress(OSError, ValidationError):  # being made, or being dismissed
            abandoned = _is_abandoned(read_job(folder.name))
            job = read_job(folder.name)  # again, as it may have finished in between
            if abandoned and job.active:
                job.state = "stopped"
            jobs.append(job)
    return jobs


def read_job(job_id: str) -> Job:
    return Job.model_validate_json((data_folder("jobs") / job_id / "job.json").read_bytes())


def dismiss_job(job: Job) -> None:
    shutil.rmtree(job.folder, ignore_errors=True)


def _is_abandoned(job: Job) -> bool:
    age_s = time.time() - (job.folder / "job.json").stat().st_mtime
    if not job.active or (job.state == "waiting" and age_s < _STARTING_S):
        return False
    try:
        with job.claim().acquire(timeout=0):
            return True
    except Timeout:
        return False


def _new_id() -> str:
    return f"{time.time_ns():020}-{uuid.uuid4().hex[:8]}"


def _file_name(given: str) -> str:
    """The browser's name for a file, which may give its time and channel, made safe to write."""
    name = _UNFIT_FOR_NAMES.sub("_", re.split(r"[/\\]", given)[-1]).strip(". ")
    return name.encode()[-_LONGEST_NAME_BYTES:].decode(errors="ignore") or "recording"
