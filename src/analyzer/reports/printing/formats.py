"""The file formats of a document."""

from analyzer.reports.printing.blocks import Document


def render(document: Document, file_format: str) -> bytes:
    """As "html" or "pdf". Each library is slow to import, so only the one needed is."""
    if file_format == "pdf":
        from analyzer.reports.printing.pdf import as_pdf

        return as_pdf(document)
    from analyzer.reports.printing.html import as_html

    return as_html(document)
