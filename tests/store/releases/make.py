"""Write this release's sample store and backup: `python -m tests.store.releases.make`."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import closing
from datetime import time
from importlib.metadata import version
from pathlib import Path

from analyzer.alerts.raising import raise_alarm
from analyzer.folders import data_folder
from analyzer.pipeline.judging import correct
from analyzer.reports.drills.history import load_scorecard, overrule
from analyzer.reports.shifts import save_plan
from analyzer.store.accounts import save_account
from analyzer.store.database import Store
from analyzer.store.judgements import load_alerts, load_findings
from analyzer.store.live_alarms import acknowledge
from analyzer.store.live_status import FeedStatus, ListenerStatus, save_status
from analyzer.store.reviews import decide

ROOT = Path(__file__).parents[3]
PACK = "format: 1\ntitle: Oak Hill\nextends: dane-county\nroster: [Verona Engine 1]\n"
SETTINGS = "protocol: oak-hill\nrepeat: 2 min\nsources:\n  - {source: '-', quiet_limit: 12 h}\n"
TRAFFIC = """\
14:00:00 Comm Center: Attention Verona Engine 1, 12 Oak Street, car fire, channel Baker, time 14:00
14:03:40 Verona Engine 1: Verona Engine 1 acknowledges the page, 12 Oak Street for a car fire
14:04:00 Verona Engine 1: Verona Engine 1 is responding to 12 Elk Street
14:08:00 Verona Engine 1: Verona Engine 1 is on location, a sedan fully involved, pulling a line
14:09:00 Verona Engine 1: Mayday mayday mayday, Verona Engine 1, I am trapped
14:09:06 Command: All units clear the air, Verona Engine 1 go ahead
"""


def main() -> None:
    release = Path(__file__).with_name(version("radio-analyzer"))
    release.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["RADIO_ANALYZER_HOME"] = str(Path(scratch, "home"))
        (data_folder("protocols") / "oak-hill.yaml").write_text(PACK)
        (data_folder() / "listen.yaml").write_text(SETTINGS)
        (log := Path(scratch, "log.txt")).write_text(TRAFFIC)
        place = ("--protocol", "oak-hill", "--timezone", "America/Chicago", "--start")
        run("analyze", log, *place, "2026-03-02")
        run("analyze", ROOT / "tests/audio/clips/call.mp3", *place, "2026-03-02 16:00:00")
        attempt = ROOT / "sample_audio/drills/mayday-lunar-poor.txt"
        run("grade", attempt, "--drill", "mayday-lunar", "--trainee", "Recruit 1")
        run("retention", "--days", 36_500)
        with closing(Store()) as store:
            add_what_people_did(store)
        run("export", "--all", "-o", release / "export.json")
        run("backup", release / "backup.zip")
        shutil.make_archive(str(release / "home"), "zip", data_folder())


def run(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "analyzer", *map(str, arguments)], check=True)


def add_what_people_did(store: Store) -> None:
    correct(store, 3, "Chief", text="Verona Engine 1 is responding to 12 Oak Street")
    save_account(store, "Chief", "a sample password")
    with store.write() as db:
        late = next(each for each in load_findings(db) if each.rule == "page-ack-time")
        decide(db, late.key, "confirmed", "Crew was at lunch", "Chief")
        mayday = next(each for each in load_alerts(db) if each.kind == "mayday")
        raise_alarm(db, mayday, "Baker", ["a receiver"])
        acknowledge(db, mayday.key, "Dispatcher")
        overrule(db, 1, load_scorecard(db, 1).steps[0].id, "met", "Trainer", "Heard it")
        save_plan(db, [time(6), time(18)], "America/Chicago")
        feeds = (FeedStatus("standard input"),)
        save_status(db, ListenerStatus("station", "clock:oak-hill", "oak-hill", 1.0, feeds=feeds))


if __name__ == "__main__":
    main()
