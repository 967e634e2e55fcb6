"""python -m benchmarks.dashboard: from a click in Chromium until the page has been drawn.

Each step is timed once, the first time that it meets its data, in a store of 500,000
transmissions and in one of 1,000. The ratio is what the size of the store costs.
"""

import argparse
import os
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from playwright.sync_api import Browser

from analyzer.store.database import DATABASE_VARIABLE, Store
from benchmarks.dashboard.archive import fill
from benchmarks.dashboard.browser import find_chromium, launched, served
from benchmarks.dashboard.tour import tour

_SMALL = 1000
# Times from the last click or key until the script has run and the next frame is painted.
_STOPWATCH = """() => {
  const app = document.querySelector('[data-test-script-state]');
  let from = 0, to = 0;
  const idle = () => app.dataset.testScriptState === 'notRunning';
  for (const kind of ['click', 'keydown']) {
    addEventListener(kind, () => { from = performance.now(); to = 0; }, true);
  }
  new MutationObserver(() => {
    to = 0;
    if (idle()) requestAnimationFrame(() => { to = performance.now(); });
  }).observe(app, {attributeFilter: ['data-test-script-state']});
  window.lap = () => idle() && to > from && performance.now() - to > 100 && (to - from) / 1000;
}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--transmissions", type=int, default=500_000)
    parser.add_argument("--keep", type=Path, help="keep the stores in this folder, and reuse them")
    given = parser.parse_args()
    if not (chromium := find_chromium()):
        sys.exit("This benchmark needs chromium on PATH.")
    os.environ.pop(DATABASE_VARIABLE, None)
    with tempfile.TemporaryDirectory() as scratch, launched(chromium) as browser:
        folder = (given.keep or Path(scratch)).resolve()
        small, large = (_measure(browser, folder, size) for size in (_SMALL, given.transmissions))
    print(f"| Step | {_SMALL:,} stored, s | {given.transmissions:,} stored, s | Ratio |")
    print("|---|--:|--:|--:|")
    for step, large_s in large.items():
        print(f"| {step} | {small[step]:.2f} | {large_s:.2f} | {large_s / small[step]:.1f} |")


def _measure(browser: Browser, folder: Path, size: int) -> dict[str, float]:
    home = folder / str(size)
    os.environ["RADIO_ANALYZER_HOME"] = str(home)
    if not home.exists():
        with closing(Store()) as store:
            fill(store, size)
    with served(home) as url, browser.new_page(viewport={"width": 1366, "height": 850}) as tab:
        tab.goto(f"{url}/settings")
        tab.get_by_role("button", name="Save").wait_for()
        tab.evaluate(_STOPWATCH)
        laps = {}
        for step in tour(tab):
            laps[step] = tab.wait_for_function("lap()", polling=50).json_value()
            if tab.get_by_text("Something went wrong").count():
                sys.exit(f"{step}: the page failed")
        return laps


main()
