"""Each kind of report, by the name that the command takes."""

from collections.abc import Callable

import sqlalchemy as sa

from analyzer.reports.documents.incident import incident_record, incident_report
from analyzer.reports.documents.noncompliance import non_compliance_report
from analyzer.reports.documents.shift import shift_report
from analyzer.reports.printing.blocks import Document
from analyzer.reports.subjects import Subject

REPORTS: dict[str, Callable[[sa.Connection, Subject], Document]] = {
    "shift": shift_report,
    "incident": incident_report,
    "incident-record": incident_record,
    "non-compliance": non_compliance_report,
}
