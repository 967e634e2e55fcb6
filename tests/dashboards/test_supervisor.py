import html
import re
from contextlib import closing

import pytest

from analyzer.alerts.raising import raise_alarm
from analyzer.folders import bundle_folder, data_folder
from analyzer.pipeline import jobs
from analyzer.pipeline.files import analyze_paths
from analyzer.pipeline.job_process import run_job
from analyzer.protocols.load import load_pack
from analyzer.sources.inputs import InputOptions
from analyzer.store.database import Store
from analyzer.store.live_alarms import acknowledge

PAGES = ["", "maydays", "review", "incidents", "transcript", "trends", "recordings"]


@pytest.fixture
def shift(tmp_path):
    """The demo's script, analysed as a transcript: real findings, with no model to load."""
    undated = (bundle_folder() / "sample_audio" / "shift.txt").read_text()
    (tmp_path / "shift.txt").write_text(re.sub(r"(?m)^(?=\d)", "2026-03-02 ", undated))
    return analyze_shift(tmp_path)


def analyze_shift(folder):
    options = InputOptions(timezone="America/Chicago")
    return analyze_paths([folder / "shift.txt"], options, "dane-county")


@pytest.fixture
def finish_jobs(monkeypatch):
    """Jobs that the test orders wait for `finish_jobs()`, which runs them in this process."""
    monkeypatch.setattr(jobs, "_spawn", lambda job: None)
    return lambda: [run_job(job) for job in jobs.list_jobs() if job.active]


def words(app):
    assert not app.exception
    markup = " ".join(each.proto.body for each in app.main.get("html"))
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def labelled(widgets, label):
    return next(each for each in widgets if each.label == label)


def mayday(shift):
    return next(alert for alert in shift.alerts if alert.kind == "mayday")


def late_answer(shift):
    return next(f for f in shift.findings if f.rule == "page-ack-time" and f.verdict == "violation")


def test_every_page_of_an_empty_store_says_how_to_begin(open_page):
    for url_path in PAGES:
        assert "No radio traffic yet" in words(open_page(url_path))


def test_a_false_alarm_is_no_mayday_on_any_page(open_page, shift):
    def marks():
        lanes = open_page("incidents", incident=mayday(shift).incident)
        return [
            "No mayday was found" not in words(open_page()),
            *(
                'aria-label="Mayday"' in str([h.proto.body for h in app.get("html")])
                for app in (open_page(), lanes)
            ),
            "Mayday" in words(open_page("incidents")),
            "1 mayday" in words(open_page("recordings")),
        ]

    assert marks() == [True] * 5
    with closing(Store()) as store, store.write() as db:
        raise_alarm(db, mayday(shift), None, ())
        acknowledge(db, mayday(shift).key, "Lee", false_alarm=True)
    assert marks() == [False] * 5


def test_no_page_shows_a_raw_id_or_an_empty_value(open_page, shift):
    raw = "|".join([r"\bNone\b(?! set)", r"\bnan\b", "[a-z]_[a-z]", "page-ack-time", "dane-county"])
    details = [
        open_page("maydays", alert=mayday(shift).key),
        open_page("review", finding=late_answer(shift).key),
        open_page("transcript", around=5),
        *(open_page("incidents", incident=incident.id) for incident in shift.incidents),
    ]
    for app in [*map(open_page, PAGES), *details]:
        assert len(words(app)) > 50
        assert not re.findall(raw, words(app))


def test_the_overview_puts_the_mayday_before_the_score_and_findings(open_page, shift):
    app = open_page()
    assert labelled(app.selectbox, "Shift").options == ["Mon Mar 2, 2026, 07:00 to 07:00"]
    passed = sum(finding.verdict == "pass" for finding in shift.findings)
    order = ["Mayday Verona Ladder 3", f"{passed} of", late_answer(shift).message]
    places = [words(app).index(text) for text in order]
    assert places == sorted(places)


def test_a_unit_narrows_the_findings_and_keeps_the_mayday(open_page, shift):
    app = labelled(open_page().selectbox, "Unit").select("Oregon Medic 7").run()
    assert late_answer(shift).message not in words(app)
    assert "Mayday Verona Ladder 3" in words(app)


def test_a_mayday_shows_its_answer_its_report_and_who_talked_over_it(open_page, shift):
    shown = words(open_page("maydays", alert=mayday(shift).key))
    assert re.search(r"Answered in \d s", shown)
    assert "Location: given" in shown
    assert "Talked over 1 Marshall Engine 2" in shown


def test_a_decision_carries_its_name_and_note_and_survives_a_new_analysis(
    open_page, shift, tmp_path
):
    key = late_answer(shift).key
    app = open_page("review", finding=key)
    app.sidebar.text_input[0].set_value("Chief Lee").run()
    labelled(app.text_input, "Note").set_value("Their pager was dead")
    labelled(app.button, "Dismiss").click().run()
    analyze_shift(tmp_path)
    shown = words(open_page("review", queue="dismissed"))
    assert "Dismissed by Chief Lee: Their pager was dead" in shown


def test_search_finds_words_outside_the_selection(open_page, shift, tmp_path):
    (undated := tmp_path / "class.txt").write_text("00:00:01 Engine 4: Radio check\n")
    analyze_paths([undated], InputOptions())
    app = open_page("transcript")
    assert labelled(app.selectbox, "Recording").options[0] == "class.txt"
    assert "ceiling" in words(labelled(app.text_input, "Search").set_value("CEILING (").run())


def test_each_view_of_trends_has_its_figures(open_page, shift):
    app = open_page("trends")
    assert re.search(r"Page acknowledged in time 75% 4 1 0", words(app))
    assert "Brush 6 Too few checks" in words(app.segmented_control[0].set_value("By unit").run())
    assert "Mon Mar 2, 2026 9" in words(app.segmented_control[0].set_value("By week").run())
    assert "Turnout" in words(app.segmented_control[0].set_value("Response times").run())
    assert "Mon Mar 2, 2026, 14:00" in words(
        app.segmented_control[0].set_value("Channel load").run()
    )


def test_a_longer_limit_clears_a_violation_without_new_analysis(open_page, shift, finish_jobs):
    app = labelled(open_page("settings").selectbox, "Procedure").select("dane-county").run()
    limit = load_pack("dane-county").rules["page-ack-time"].title
    labelled(app.text_input, "Your department's name").set_value("St. Mary's Fire")
    labelled(app.text_area, "Roster: one unit a line").set_value("Engine 1\n\n Medic 7 ")
    labelled(app.text_input, limit).set_value("5")
    labelled(app.button, "Save").click().run()
    assert "is not a length of time" in app.error[0].value
    assert not list(data_folder("protocols").iterdir())

    labelled(app.text_input, limit).set_value("5 min")
    labelled(app.button, "Save").click().run()
    finish_jobs()
    saved = load_pack("st-marys-fire")
    assert (saved.title, saved.roster) == ("St. Mary's Fire", ("Engine 1", "Medic 7"))
    assert words(open_page("review", finding=late_answer(shift).key)).startswith(
        "All findings Passed"
    )


def test_a_recording_is_removed_only_after_saying_so(open_page, shift):
    app = open_page("recordings", change=1)
    assert labelled(app.button, "Remove").disabled
    app.checkbox[0].check().run()
    labelled(app.button, "Remove").click().run()
    assert "No radio traffic yet" in words(open_page())


def test_a_stale_or_mistyped_address_falls_back_to_the_list(open_page, shift):
    for asked in ("9" * 30, "²", "77777"):
        assert "Maple Street" in words(open_page("incidents", incident=asked, recording=asked))
