"""The Reports page: printable reports and exports of the chosen traffic."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import sqlalchemy as sa
import streamlit as st

from analyzer.reports.documents.incident import incident_record, incident_report
from analyzer.reports.documents.noncompliance import allegations, non_compliance_report
from analyzer.reports.documents.shift import shift_report
from analyzer.reports.exports.files import write_export
from analyzer.reports.exports.sheets import SHEETS
from analyzer.reports.printing.text import file_stem
from analyzer.reports.subjects import Subject, incident_title, recent_incidents
from analyzer.reports.wording import when_text
from dashboards.trainer.downloads import offer_document, offer_file
from dashboards.widgets.picker import pick_traffic
from dashboards.widgets.session import asked_id, store

_MOST_CHOICES = 200


def page() -> None:
    st.title("Reports")
    with store().read() as db:
        if not (selection := pick_traffic(db)):
            return
        subject = Subject(selection)
        with _card("Shift report", "Maydays, violations, incidents and response times."):
            offer_document(
                subject.file_stem("shift report"), partial(shift_report, subject=subject)
            )
        _incidents(db, subject)
        _non_compliance(db, subject)
        _exports(subject)


@contextmanager
def _card(title: str, about: str) -> Iterator[None]:
    with st.container(border=True, key=f"card-{file_stem(title)}"):
        st.markdown(f"**{title}**  \n:gray[{about}]")
        with st.container(horizontal=True, vertical_alignment="bottom"):
            yield


def _incidents(db: sa.Connection, subject: Subject) -> None:
    listed = {each.id: each for each in recent_incidents(db, subject, _MOST_CHOICES)}
    zone = subject.selection.zone
    with _card("Incident report", "One incident from start to end, with its transcript."):
        asked = asked_id("incident")
        chosen = st.selectbox(
            "Incident",
            listed,
            index=list(listed).index(asked) if asked in listed else 0,
            format_func=lambda n: f"{incident_title(listed[n])}, {when_text(listed[n].at_s, zone)}",
            placeholder="No incident was found in this traffic",
            label_visibility="collapsed",
            disabled=not listed,
        )
        one = replace(subject, incident=listed[chosen]) if listed else subject
        build = partial(incident_report, subject=one)
        offer_document(one.file_stem("incident report"), build, disabled=not listed)
    about = "A page for each incident: when every unit was dispatched, arrived and came back."
    with _card("Incident record", about):
        stem, build = (
            subject.file_stem("incident record"),
            partial(incident_record, subject=subject),
        )
        offer_document(stem, build, disabled=not listed, audio=False)


def _non_compliance(db: sa.Connection, subject: Subject) -> None:
    listed = {case.finding.key: case for case in allegations(db, subject, _MOST_CHOICES)}

    def title(key: str) -> str:
        case = listed[key]
        when = when_text(case.finding.at_s, subject.selection.zone)
        return f"{case.finding.unit or 'Unit not identified'}: {case.finding.message} {when}"

    about = "One violation with its recording, as a form to forward to the unit's chief."
    with _card("Non-compliance report", about):
        chosen = st.selectbox(
            "Violation",
            listed,
            format_func=title,
            placeholder="There is no violation to report in this traffic",
            label_visibility="collapsed",
            disabled=not listed,
        )
        cases = [listed[chosen]] if listed else []
        build = partial(non_compliance_report, subject=subject, cases=cases)
        offer_document(subject.file_stem("non-compliance report"), build, disabled=not listed)


def _exports(subject: Subject) -> None:
    def offer(label: str, file_format: str, table: str | None = None) -> None:
        def make(db: sa.Connection) -> bytes:
            stream = io.BytesIO()
            write_export(stream, db, subject, file_format, table)
            return stream.getvalue()

        offer_file(label, f"{subject.file_stem(table or 'traffic')}.{file_format}", make)

    with _card("Data export", "Transmissions, findings, alerts and incidents for other programs."):
        offer("Excel", "xlsx")
        with st.popover("CSV", icon=":material/download:"):
            for table in SHEETS:
                offer(table.capitalize(), "csv", table)
        offer("JSON", "json")
        offer("Subtitles (SRT)", "srt")
