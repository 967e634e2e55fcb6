"""A supervisor's work from end to end, in Chromium against the real command."""

import io
import json
import zipfile
from contextlib import closing

import numpy as np
from playwright.sync_api import expect

from analyzer.audio.clips import encode_clip
from analyzer.pipeline.files import analyze_paths
from analyzer.sources.inputs import InputOptions
from analyzer.store.accounts import save_account
from analyzer.store.database import Store
from analyzer.store.tables import clips

MARKUP = (
    "**bold** <img src=//example.org/a> ![b](//example.org/b) :red[c] :smile: www.example.org $x$"
)
TRAFFIC = f"""\
14:00:00 Verona Engine 1: Verona Engine 1 to Comm Center
14:00:04 Comm Center: Verona Engine 1, go ahead
14:00:08 Verona Engine 1: {MARKUP} =SUM(A1)
14:05:00 Verona Ladder 3: Mayday, mayday, mayday, Verona Ladder 3
"""


def go_to(tab, title):
    tab.get_by_test_id("stSidebarNavLink").filter(has=tab.get_by_text(title, exact=True)).click()


def test_an_upload_goes_on_without_its_tab_and_its_text_stays_text(serve, tab):
    name = "[a](b) __tac__ `2` -- $1$ :fire:.txt"
    tab.goto(url := serve())
    tab.locator(".ra").get_by_role("link", name="Add recordings").click()
    files = [(name, TRAFFIC.encode()), ("broken.wav", b"RIFF but no more")]
    tab.locator("input[type=file]").set_input_files(
        [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files]
    )
    tab.get_by_role("button", name="Transcribe and check").click()
    expect(tab.get_by_text("and 1 more")).to_be_visible()
    tab.goto("about:blank")

    tab.goto(f"{url}/add")
    expect(tab.get_by_text("broken.wav: ")).to_be_visible()
    tab.get_by_role("link", name="See the results").click()
    expect(tab.locator(".episode").first).to_contain_text("Mayday, mayday, mayday")
    expect(tab.locator(".transcript")).to_contain_text(f"{MARKUP} =SUM(A1)")

    go_to(tab, "Recordings")
    tab.get_by_role("link", name="Change").click()
    expect(tab.locator("h1")).to_contain_text("tac")
    shown = tab.locator("h1").inner_text().replace("\N{WORD JOINER}", "")
    assert shown.strip() == name.replace(":", "_")


def test_sign_in_hear_a_finding_correct_it_and_export_the_pair(serve, tab, tmp_path):
    (transcript := tmp_path / "tac.txt").write_text(TRAFFIC)
    analyze_paths([transcript], InputOptions(), "dane-county")
    clip = encode_clip(np.sin(np.arange(48_000, dtype=np.float32) / 3) / 4)
    with closing(Store()) as store:
        save_account(store, "Chief Lee", "ladders and hoses")
        with store.write() as db:
            db.execute(clips.insert(), {"transmission_id": 1, "audio": clip})

    tab.goto(serve("--login"))
    tab.get_by_label("Name").fill("chief lee")
    tab.get_by_label("Password").fill("ladders and hoses")
    tab.get_by_role("button", name="Sign in").click()
    tab.locator('.transcript a[href*="call-order"]').first.click()
    expect(tab.locator(".case .badge")).to_have_text("Violation")

    tab.get_by_role("button", name="Hear the evidence").click()
    tab.wait_for_function("document.querySelector('.ra-player audio').currentTime > 0.2")
    tab.get_by_text("Show a picture of the sound").click()
    expect(tab.get_by_test_id("stImage")).to_be_visible()

    tab.get_by_role("button", name="Correct").first.click()
    tab.get_by_label("What was said").fill("Comm Center from Verona Engine 1")
    tab.get_by_role("button", name="Save and check again").click()
    expect(tab.locator(".case .badge")).to_have_text("Passed")

    go_to(tab, "Settings")
    tab.get_by_text("Corrections", exact=True).click()
    expect(tab.locator(".rows")).to_contain_text("Words were Verona Engine 1 to Comm Center")
    expect(tab.locator(".rows")).to_contain_text("Chief Lee")
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Download 1 corrected clip").click()
    pairs = zipfile.ZipFile(io.BytesIO(download.value.path().read_bytes()))
    assert json.loads(pairs.read("metadata.jsonl"))["text"] == "Comm Center from Verona Engine 1"

    tab.get_by_role("button", name="Sign out").click()
    expect(tab.get_by_label("Password")).to_be_visible()
