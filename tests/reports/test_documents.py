import base64
import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from analyzer.reports.documents.kinds import REPORTS
from analyzer.reports.printing import blocks, html
from analyzer.reports.printing.formats import render
from analyzer.reports.subjects import Choice, choose_subject
from analyzer.store import tables
from analyzer.store.reviews import decide
from tests.reports.traffic import add_shift, mark_false_alarm


@pytest.fixture
def late_page(store, tmp_path):
    """Stores the shift, and returns its finding on the late acknowledgement."""
    outcome = add_shift(store, tmp_path)
    return next(each for each in outcome.findings if each.rule == "page-ack-time")


def build(store, kind):
    with store.read() as db:
        return REPORTS[kind](db, choose_subject(db, Choice()))


def pdf_text(document):
    pages = PdfReader(io.BytesIO(render(document, "pdf"))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def cards(document):
    return [block for block in document.blocks if isinstance(block, blocks.Card)]


def document_of(*content):
    return blocks.Document("Title", "Subtitle", content, "Footnote", "stem")


def test_the_shift_report_opens_with_the_mayday_and_plays_its_evidence(store, late_page):
    with store.write() as db:
        clip = {"transmission_id": late_page.transmissions[0], "audio": b"the page"}
        db.execute(tables.clips.insert(), clip)
    document = build(store, "shift")
    assert cards(document)[0].badge.text == "Mayday"
    assert late_page.message in pdf_text(document)
    page = render(document, "html").decode()
    sources = re.findall(r'(?:src|href)="([^"]*)"', page)
    assert set(sources) == {f"data:audio/mpeg;base64,{base64.b64encode(b'the page').decode()}"}


@pytest.mark.parametrize("kind", ["shift", "incident"])
def test_a_false_alarm_is_shown_as_one_and_is_not_counted_as_a_mayday(store, tmp_path, kind):
    outcome = add_shift(store, tmp_path)
    assert build(store, kind).blocks[0].figures[0] == blocks.Figure("1", "Mayday", "bad")
    mark_false_alarm(store, outcome)
    document = build(store, kind)
    assert document.blocks[0].figures[0] == blocks.Figure("0", "Maydays")
    (card,) = (card for card in cards(document) if card.badge.text == "Mayday (false alarm)")
    assert card.paragraphs[-1].text == "Marked a false alarm by Dispatcher."


def test_radio_text_stays_text(store, late_page):
    document = build(store, "incident")
    page = render(document, "html").decode()
    assert "<script" not in page
    assert "&lt;script&gt;alert(&#34;x&#34;)&lt;/script&gt; **bold**" in page
    assert "火事" in page
    printed = pdf_text(document)
    assert '<script>alert("x")</script> **bold**' in printed
    assert "Иванов [U+706B][U+4E8B]" in printed


def test_the_incident_record_gives_each_units_times(store, late_page):
    document = build(store, "incident-record")
    table = next(block for block in document.blocks if isinstance(block, blocks.Table))
    times = ("14:00:00", "14:03:40", "14:04:00", "14:08:00", "14:30:00")
    assert table.rows == (("Verona Engine 1", *times, ""),)
    assert "Last unit back in service Mon Mar 2, 2026, 14:30:00" in pdf_text(document)


def test_the_non_compliance_report_follows_the_supervisors_decision(store, late_page):
    assert late_page.message in pdf_text(build(store, "non-compliance"))
    with store.write() as db:
        decide(db, late_page.key, "confirmed", "Crew was at lunch", "Chief Lee")
    printed = pdf_text(build(store, "non-compliance"))
    assert re.search(r"Confirmed by Chief Lee on .*: Crew was at lunch", printed)
    assert "shift.txt (Baker), 0:00 from its start" in printed
    with store.write() as db:
        decide(db, late_page.key, "dismissed", "", "Chief Lee")
    for kind in ("non-compliance", "shift"):
        assert late_page.message not in pdf_text(build(store, kind))


def test_a_doubt_is_never_reported_as_non_compliance(store, late_page):
    with store.write() as db:
        db.execute(tables.findings.update().values(verdict="review"))
    assert "There is no violation to report" in pdf_text(build(store, "non-compliance"))


def test_an_assumed_date_is_said_to_be_assumed(store, tmp_path):
    add_shift(store, tmp_path, day=None)
    for kind in REPORTS:
        assert "The date shown is assumed" in render(build(store, kind), "html").decode()


def test_audio_beyond_the_limit_is_left_out_and_the_page_says_so():
    quote = blocks.Quote("14:00:00", "Engine 1", "On scene", clip=bytes(html.MOST_AUDIO_BYTES // 2))
    page = render(document_of(blocks.Transcript((quote,) * 3)), "html").decode()
    assert page.count("<audio") == 2
    assert "the audio of 1 of its lines is left out" in page


def test_a_row_longer_than_a_page_loses_no_word():
    words = [f"word{number}" for number in range(900)]
    printed = pdf_text(document_of(blocks.Table({"A": 1, "B": 1}, (("", " ".join(words)),))))
    assert re.findall(r"word\d+", printed) == words


@settings(max_examples=10)
@given(st.text(st.characters(), min_size=20, max_size=200))
def test_any_text_can_be_printed(text):
    quote = blocks.Quote(text, text, text, text)
    card = blocks.Card(text, blocks.Badge("Major"), text, (blocks.Paragraph(text),), (quote,))
    document = blocks.Document(text, text, (blocks.Heading(text), card), text, "stem")
    assert render(document, "pdf").startswith(b"%PDF")
    assert render(document, "html").count(b"<section") == 1
