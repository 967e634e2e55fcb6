"""The process that carries out one job."""

import os
import shutil
import sys
import traceback
from contextlib import closing
from typing import get_args

import sqlalchemy as sa
from filelock import FileLock

from analyzer.errors import AnalyzerError, InputError
from analyzer.folders import data_folder
from analyzer.pipeline.batch import Watcher
from analyzer.pipeline.files import analyze_paths
from analyzer.pipeline.jobs import Job, read_job
from analyzer.pipeline.judging import recheck
from analyzer.protocols.load import load_pack
from analyzer.records import AlertKind
from analyzer.sources.inputs import InputOptions
from analyzer.store.database import Store
from analyzer.store.tables import packs, recordings

_MOST_PROBLEMS = 50
_RECHECKED_AT_ONCE = 200  # recordings; a live listener waits while they change packs


class _JobWatcher(Watcher):
    def __init__(self, job: Job) -> None:
        self._job = job

    def progress(self, source: str, done_s: float, total_s: float) -> None:
        self._job.step = f"Transcribing {source}"
        self._job.progress = min(done_s / total_s, 1.0) if total_s else 0.0
        self._job.save()

    def warn(self, message: str) -> None:
        if len(self._job.problems) < _MOST_PROBLEMS:
            self._job.problems.append(message.replace(f"{self._job.folder / 'files'}{os.sep}", ""))

    def fail(self, error: InputError) -> None:
        self.warn(str(error))


def run_job(job: Job) -> None:
    with job.claim(), FileLock(data_folder("jobs") / "turn.lock"):
        job.state, job.step = "running", "Starting"
        job.save()
        try:
            (_analyze if job.kind == "upload" else _recheck)(job)
        except AnalyzerError as error:
            job.state = "stopped"
            job.problems.append(str(error))
        except Exception:
            traceback.print_exc()
            job.state = "stopped"
            job.problems.append(f"Something went wrong. The details are in {job.folder}.")
        job.save()


def _analyze(job: Job) -> None:
    folder = job.folder / "files"
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    options = InputOptions(start=job.start, timezone=job.timezone, channel=job.channel)
    outcome = analyze_paths(paths, options, job.protocol, watcher=_JobWatcher(job))
    shutil.rmtree(folder)  # each transmission's audio is in the store now
    real = (alert for alert in outcome.alerts if not alert.drill)
    alerts = sorted(real, key=lambda alert: get_args(AlertKind).index(alert.kind))
    job.alerts = list(dict.fromkeys(alert.kind for alert in alerts))
    gravest = alerts[0].transmission if alerts else None
    heard = sorted(outcome.transmissions, key=lambda each: each.heard.id != gravest)
    job.recording = heard[0].recording_id if heard else None
    job.state = "failed" if outcome.errors and not heard else "done"


def _recheck(job: Job) -> None:
    pack = load_pack(job.protocol)
    wanted = packs.c.name.in_(job.judged_by) | (recordings.c.id == job.recording)
    query = sa.select(recordings.c.id).join(packs).where(wanted).order_by(recordings.c.from_at_s)
    with closing(Store()) as store:
        with store.read() as db:
            ids = list(db.scalars(query))
        for done in range(0, len(ids), _RECHECKED_AT_ONCE):
            job.step, job.progress = "Checking", done / len(ids)
            job.save()
            recheck(store, pack, recordings.c.id.in_(ids[done : done + _RECHECKED_AT_ONCE]))
    job.state = "done"


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(5)
    run_job(read_job(sys.argv[1]))
