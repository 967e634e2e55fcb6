"""Whatever a release stored opens whole today, as a data folder and from its backup.

Each folder of `releases/` was written by the release that names it. To add one, check that release
out, install it, run `python -m tests.store.releases.make`, and commit the new folder. Where the
release stores something new, first make that script store it, and check it here. Never change or
write again a folder that is there: if this test fails, mend the code or add a migration.
"""

import io
import json
import shutil
from contextlib import closing
from datetime import time
from pathlib import Path

import pytest

from analyzer.audio.decode import decode_bytes
from analyzer.pipeline.judging import rejudge_around
from analyzer.pipeline.live.settings import load_settings
from analyzer.protocols.load import load_pack
from analyzer.records import SAMPLE_RATE_HZ
from analyzer.reports.corrections import load_corrections
from analyzer.reports.documents.kinds import REPORTS
from analyzer.reports.drills.history import list_attempts, load_scorecard
from analyzer.reports.drills.printout import scorecard_document
from analyzer.reports.exports.files import write_export
from analyzer.reports.printing.formats import render
from analyzer.reports.shifts import load_plan
from analyzer.reports.subjects import Choice, choose_subject
from analyzer.store.accounts import sign_in
from analyzer.store.backup import restore
from analyzer.store.database import Store
from analyzer.store.live_alarms import load_alarms
from analyzer.store.live_status import load_status
from analyzer.store.recordings import find_recordings
from analyzer.store.retention import retention_days
from analyzer.store.search import matching
from analyzer.store.traffic import load_clip, load_transmissions

RELEASES = sorted(Path(__file__).with_name("releases").glob("[0-9]*"))

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def test_its_data_folder_opens_whole(release, home):
    shutil.unpack_archive(release / "home.zip", home)
    with closing(Store()) as store:
        check_whole(store, release)


def test_its_backup_restores_whole(release, store):
    restore(store, release / "backup.zip")
    check_whole(store, release)


def check_whole(store, release):
    then, now = json.loads((release / "export.json").read_bytes()), exported(store)
    for name, items in then.items():
        for old, new in zip(items, now[name], strict=True):
            assert {key: new[key] for key in old} == old  # a later release may add keys
    with store.read() as db:
        check_traffic(db)
        check_drill(db)
        check_settings(db)
        recordings = find_recordings(db)
    assert sign_in(store, "Chief", "a sample password", 0)

    rejudge_around(store, recordings)  # under the pack as that release stored it
    reviews = [each["review"] for each in exported(store)["findings"] if each["review"]]
    assert [review["note"] for review in reviews] == ["Crew was at lunch"]


def exported(store):
    stream = io.BytesIO()
    with store.read() as db:
        write_export(stream, db, choose_subject(db, Choice(everything=True)), "json", None)
    return json.loads(stream.getvalue())


def check_traffic(db):
    assert [each.heard.id for each in load_transmissions(db, matching(db, "trapped"))] == [5]
    clip = load_clip(db, load_transmissions(db)[-1].heard.id)
    assert len(decode_bytes(clip, "clip.mp3")) > SAMPLE_RATE_HZ
    assert "Elk Street" in load_corrections(db)[0].before
    (alarm,) = load_alarms(db)
    assert (alarm.alert.kind, alarm.acknowledged_by) == ("mayday", "Dispatcher")
    report = REPORTS["shift"](db, choose_subject(db, Choice(everything=True)))
    assert b"Confirmed by Chief" in render(report, "html")


def check_drill(db):
    (attempt,) = list_attempts(db)
    assert (attempt.trainee, attempt.score) == ("Recruit 1", load_scorecard(db, attempt.id).score)
    assert b"Heard it" in render(scorecard_document(db, attempt.id), "html")


def check_settings(db):
    assert load_plan(db).changes == (time(6), time(18))
    assert retention_days(db) == 36_500
    assert load_status(db).feeds[0].name == "standard input"
    settings = load_settings()
    assert (settings.repeat_s, settings.sources[0].quiet_limit_s) == (120, 12 * 3600)
    assert load_pack(settings.protocol).title == "Oak Hill"
