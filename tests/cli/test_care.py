from analyzer.folders import data_folder
from tests.support import run


def test_doctor_runs_the_model_and_names_what_is_broken():
    (data_folder("protocols") / "ours.yaml").write_text("extends: nowhere\n")
    result = run("doctor")
    standing = {line[8:23].strip(): line[:8].strip() for line in result.stdout.splitlines()}
    assert standing["Speech model"] == standing["Store"] == "ok"
    assert standing["Notifications"] == "unused"
    assert (standing["Procedures"], result.returncode) == ("FAILED", 1)
    assert "ours.yaml" in result.stdout


def test_retention_is_off_until_it_is_set():
    assert run("retention").stdout == "All audio is kept.\n"
    assert run("retention", "--days", "90").stdout.startswith("Audio is kept for 90 days.")
    assert run("retention", "--off").stdout == "All audio is kept.\n"
