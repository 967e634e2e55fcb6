from contextlib import closing

import openpyxl
from playwright.sync_api import expect
from pypdf import PdfReader

from analyzer.folders import bundle_folder, data_folder
from analyzer.store import tables
from analyzer.store.database import Store
from tests.reports.traffic import add_shift

POOR_MAYDAY = bundle_folder() / "sample_audio" / "drills" / "mayday-lunar-poor.opus"
TRAINEE = "<b>Sam</b> *Lee*"


def shown(app):
    return " ".join(each.proto.body for each in app.get("html"))


def download(tab, button, folder):
    with tab.expect_download() as started:
        button.click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_empty_pages_say_how_to_begin_and_a_broken_drill_names_its_line(open_page):
    assert "No drill has been graded yet" in shown(open_page("trainees"))
    assert "no longer stored" in shown(open_page("drills", attempt=7))
    (data_folder("drills") / "mine.yaml").write_text("title: Mine\nstep: none\n")
    assert "line 1" in open_page("drills").warning[0].value


def test_a_typed_attempt_can_be_graded_before_its_box_is_left(open_page):
    app = open_page("drills")
    app.segmented_control[0].set_value("Type").run()
    grade = next(each for each in app.button if each.label == "Grade it")
    assert not grade.disabled
    assert "nothing to grade" in grade.click().run().error[0].value


def test_grading_a_drill_and_downloading_reports_in_a_browser(serve, tab, tmp_path):
    with closing(Store()) as store:
        page = add_shift(store, tmp_path).transmissions[0].heard.id
        with store.write() as db:
            clip = {"transmission_id": page, "audio": POOR_MAYDAY.read_bytes()}
            db.execute(tables.clips.insert(), clip)

    tab.goto(f"{serve().rstrip('/')}/drills")
    tab.get_by_role("combobox", name="Trainee").fill(TRAINEE)
    tab.keyboard.press("Enter")
    tab.locator("input[type=file]").set_input_files(POOR_MAYDAY)
    tab.get_by_role("button", name="Grade it").click()
    verdict = tab.locator(".verdict")
    expect(verdict).to_contain_text("Fail")
    expect(verdict).to_contain_text(TRAINEE)
    tab.get_by_role("button", name="Play").first.click()
    tab.wait_for_function("document.querySelector('.ra-player audio').currentTime > 0")

    tab.get_by_role("button", name="Change").nth(1).click()
    dialog = tab.get_by_role("dialog")
    dialog.get_by_text("Met", exact=True).click()
    dialog.get_by_role("button", name="Save").click()
    expect(tab.get_by_text("the analyzer found it")).to_be_visible()
    scorecard = download(tab, tab.get_by_role("button", name="PDF"), tmp_path)
    assert "Marked by" in PdfReader(scorecard).pages[0].extract_text()

    tab.get_by_role("link", name=TRAINEE).click()
    expect(tab.get_by_text("Latest result in each drill")).to_be_visible()
    attempts = download(tab, tab.get_by_role("button", name="Excel"), tmp_path)
    assert openpyxl.load_workbook(attempts).active["B2"].value == TRAINEE

    tab.get_by_role("link", name="Reports").click()
    card = tab.locator(".st-key-card-incident-report")
    report = download(tab, card.get_by_role("button", name="Web page"), tmp_path)
    tab.set_content(report.read_text("utf-8"))
    expect(tab.get_by_text('<script>alert("x")</script>').first).to_be_visible()
    tab.evaluate("document.querySelector('audio').play()")
    tab.wait_for_function("() => document.querySelector('audio').currentTime > 0")
