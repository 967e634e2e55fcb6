"""A supervisor's way through the dashboard."""

from collections.abc import Iterator

from playwright.sync_api import Page


def tour(tab: Page) -> Iterator[str]:
    """Takes each step, then yields its name."""
    yield from _one_shift(tab)
    yield from _everything(tab)
    yield from _trends(tab)


def _one_shift(tab: Page) -> Iterator[str]:
    details = {"Overview": "alert", "Review": "finding", "Incidents": "incident"}
    for title, detail in details.items():
        _open(tab, title)
        yield f"{title}, one shift"
        tab.locator(f'.ra a[href*="{detail}="]').first.click()
        yield f"One {detail}"
    for title in ("Maydays", "Recordings", "Add recordings", "Reports", "Live", "Transcript"):
        _open(tab, title)
        yield title


def _everything(tab: Page) -> Iterator[str]:
    _choose(tab, "Show", "Everything")
    yield "Transcript, everything"
    for words, kind in (("bedroom ceiling", "rare words"), ("center", "a common word")):
        box = tab.get_by_placeholder("Search for words")
        box.fill(words)
        box.press("Enter")
        yield f"Search everything for {kind}"
    for title in ("Overview", "Review", "Incidents", "Reports"):
        _open(tab, title)
        yield f"{title}, everything"


def _trends(tab: Page) -> Iterator[str]:
    _open(tab, "Trends")
    yield "Trends by rule, 12 weeks"
    first_year = tab.get_by_role("spinbutton").nth(2)
    first_year.click()
    tab.keyboard.press("ArrowDown")
    tab.get_by_role("heading", name="Trends").click()
    yield "Trends by rule, the year"
    for title in ("By unit", "By week", "Response times", "Channel load"):
        tab.get_by_text(title, exact=True).click()
        yield f"{title}, the year"
    _choose(tab, "Channel", "Fireground")
    yield "Channel load, the year, one channel"
    for title in ("Response times", "By week", "By rule"):
        tab.get_by_text(title, exact=True).click()
        yield f"{title}, the year, one channel"
    _choose(tab, "Unit", "Dane Engine 1")
    yield "By rule, the year, one channel and unit"


def _open(tab: Page, title: str) -> None:
    tab.get_by_test_id("stSidebarNavLink").filter(has=tab.get_by_text(title, exact=True)).click()


def _choose(tab: Page, label: str, option: str) -> None:
    tab.get_by_role("combobox", name=label).click()
    tab.get_by_role("option", name=option, exact=True).click()
