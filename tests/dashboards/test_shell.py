from playwright.sync_api import expect


def test_an_empty_dashboard_says_how_to_begin(serve, tab):
    tab.goto(serve())
    expect(tab.get_by_text("No radio traffic yet")).to_be_visible()


def test_app(open_page):
    assert open_page().title[0].value == "Overview"
