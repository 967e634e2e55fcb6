"""A document as PDF, drawn in pure Python with a font that is installed with the product."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatchmethod
from importlib import resources
from typing import cast

from fpdf import FPDF
from fpdf.fonts import TTFFont

from analyzer.reports.printing import blocks
from analyzer.reports.printing.text import without_controls

Colour = tuple[int, int, int]

_INK, _QUIET, _RULE, _BOX = (27, 36, 48), (90, 102, 117), (213, 218, 224), (154, 164, 176)
_TONES: dict[blocks.Tone, tuple[Colour, Colour]] = {  # ink and wash, as in page.css
    "plain": ((68, 80, 94), (238, 241, 244)),
    "good": ((23, 102, 58), (228, 243, 234)),
    "warn": ((133, 82, 0), (252, 241, 216)),
    "bad": ((168, 29, 29), (251, 231, 229)),
}
_MARGIN_MM = 16
_GUTTER_MM = 2.5
_INDENT_MM = 4
_LEADING_MM_PER_PT = 0.46
_KEEP_WITH_HEADING_MM = 32
_LONGEST_UNBROKEN_MM = 90
_GLYPH_NOTE = (
    "Characters that this PDF's font lacks appear as their Unicode numbers, such as [U+706B]. "
    "The HTML report shows them as written."
)


@dataclass(frozen=True, slots=True)
class _Style:
    size_pt: float = 10
    bold: bool = False
    colour: Colour = _INK

    @property
    def leading_mm(self) -> float:
        return self.size_pt * _LEADING_MM_PER_PT


_BODY, _BOLD, _SMALL = _Style(), _Style(bold=True), _Style(9, colour=_QUIET)


@dataclass(frozen=True, slots=True)
class _Cell:
    width_mm: float
    text: str
    style: _Style = _BODY


def as_pdf(document: blocks.Document) -> bytes:
    pages = _Pages(document)
    for block in document.blocks:
        pages.draw(block)
    pages.close_with(document.footnote)
    return bytes(pages.output())


class _Pages(FPDF):
    """Everything is set a line at a time, so a row of any length can run over a page's end."""

    def __init__(self, document: blocks.Document) -> None:
        super().__init__(format="letter")
        fonts = resources.files("font_source_sans_pro") / "files"
        self.add_font("sans", "", str(fonts / "SourceSansPro-Regular.ttf"))
        self.add_font("sans", "B", str(fonts / "SourceSansPro-Semibold.ttf"))
        self._glyphs = set(cast(TTFFont, self.fonts["sans"]).cmap)
        self._lacked_glyphs = False
        self._bar: Colour | None = None  # drawn down the left of a card
        self._running_title = f"{document.title}: {document.subtitle}"
        self.set_title(without_controls(self._running_title))
        self.set_creator("radio-analyzer")
        self.set_lang("en")
        self.c_margin = 0
        self.set_margins(_MARGIN_MM, _MARGIN_MM)
        self.set_auto_page_break(False, _MARGIN_MM + 2)
        self.add_page()
        self._line(document.title, _Style(21, bold=True))
        self._line(document.subtitle, _Style(11.5, colour=_QUIET))
        self._skip(1.5)
        self._rule(_INK, 0.7)
        self._skip(3)

    def footer(self) -> None:
        baseline_mm = self.h - 10
        title = self._wrap(_Cell(self.epw - 25, self._running_title, _Style(8, colour=_QUIET)))
        self.text(self.l_margin, baseline_mm, title[0])
        number = f"Page {self.page_no()}"
        self.text(self.w - self.r_margin - self.get_string_width(number), baseline_mm, number)

    def close_with(self, footnote: str) -> None:
        self._need(18)
        self._skip(5)
        self._rule(_RULE)
        self._skip(1.5)
        self._line(footnote, _Style(8, colour=_QUIET))
        if self._lacked_glyphs:
            self._line(_GLYPH_NOTE, _Style(8, colour=_QUIET))

    @singledispatchmethod
    def draw(self, block: blocks.Block) -> None:
        raise TypeError(block)

    @draw.register
    def _heading(self, heading: blocks.Heading) -> None:
        if heading.new_page:
            self.add_page()
        else:
            self._skip(4)
            self._need(_KEEP_WITH_HEADING_MM)
        self._line(heading.text, _Style(13.5, bold=True))
        self._skip(1)

    @draw.register
    def _paragraph(self, paragraph: blocks.Paragraph) -> None:
        self._line(paragraph.text, _SMALL if paragraph.quiet else _BODY)
        self._skip(0.8)

    @draw.register
    def _figures(self, row: blocks.Figures) -> None:
        height_mm = 20
        self._need(height_mm)
        for left_mm, width_mm, figure in zip(
            *self._columns(len(row.figures)), row.figures, strict=True
        ):
            ink, wash = _TONES[figure.tone]
            self.set_fill_color(wash)
            self.rect(left_mm, self.y, width_mm, height_mm, "F", True, 1.5)
            self._put(left_mm + 3, self.y + 1.5, figure.value, _Style(18, True, ink))
            for number, line in enumerate(self._wrap(_Cell(width_mm - 3, figure.label, _Style(9)))):
                self._put(left_mm + 3, self.y + 10 + 3.8 * number, line, _Style(9))
        self._skip(height_mm + 3)

    @draw.register
    def _facts(self, facts: blocks.Facts) -> None:
        for name, value in facts.pairs:
            self._row([_Cell(42, name, _Style(colour=_QUIET)), _Cell(self.epw - 42, value)], 0.4)
        self._skip(2)

    @draw.register
    def _table(self, table: blocks.Table) -> None:
        widths_mm = [self.epw * s / sum(table.columns.values()) for s in table.columns.values()]
        for number, row in enumerate(table.rows):
            cells = [
                _Cell(width_mm, value)
                if isinstance(value, str)
                else _Cell(width_mm, value.text, _Style(bold=True, colour=_TONES[value.tone][0]))
                for width_mm, value in zip(widths_mm, row, strict=True)
            ]
            if self._need(self._height_mm(cells) + (2 if number else 12)) or not number:
                names = zip(widths_mm, table.columns, strict=True)
                self._row([_Cell(width_mm, name, _Style(9, True)) for width_mm, name in names], 1)
                self._rule(_INK, 0.35)
            self._row(cells, 1)
            self._rule(_RULE)
        self._skip(3)

    @draw.register
    def _transcript(self, transcript: blocks.Transcript) -> None:
        for quote in transcript.quotes:
            self._quote(quote)
        self._skip(5)

    @draw.register
    def _card(self, card: blocks.Card) -> None:
        ink, wash = _TONES[card.badge.tone]
        self._need(12 + 5 * len(card.paragraphs) + 8 * min(len(card.quotes), 2))
        self._bar = ink
        self._use(label := _Style(9, True, ink))
        badge_mm = self.get_string_width(card.badge.text) + 4
        self.set_fill_color(wash)
        self.rect(self._left_mm, self.y, badge_mm, 5, "F", True, 1)
        self._put(self._left_mm + 2, self.y + 0.4, card.badge.text, label)
        title = _Cell(self._width_mm - badge_mm - 2, card.title, _Style(11, bold=True))
        self._row([_Cell(badge_mm + 2, ""), title])
        self._skip(0.8)
        if card.detail:
            self._paragraph(blocks.Paragraph(card.detail, quiet=True))
        for paragraph in card.paragraphs:
            self._paragraph(paragraph)
        for quote in card.quotes:
            self._quote(quote)
        self._bar = None
        self._skip(4)

    @draw.register
    def _blanks(self, blanks: blocks.Blanks) -> None:
        height_mm = 5 + 6.5 * blanks.lines
        self._need(height_mm)
        self.set_draw_color(_BOX)
        self.set_line_width(0.2)
        for left_mm, width_mm, label in zip(
            *self._columns(len(blanks.labels)), blanks.labels, strict=True
        ):
            self.rect(left_mm, self.y, width_mm, height_mm)
            self._put(left_mm + 1.5, self.y + 0.6, label, _Style(8, colour=_QUIET))
        self._skip(height_mm + _GUTTER_MM)

    def _quote(self, quote: blocks.Quote) -> None:
        style = _Style(bold=True, colour=_TONES["bad"][0]) if quote.alarm else _BODY
        words_mm = self._width_mm - 56
        cells = [
            _Cell(17, quote.when, _Style(colour=_QUIET)),
            _Cell(39, quote.sender, _BOLD),
            _Cell(words_mm, quote.words, style),
        ]
        self._need(self._height_mm(cells) + (6 if quote.remark else 2))
        self._rule(_RULE)
        self._row(cells, 0.7)
        if quote.remark:
            self._row([_Cell(56, "", _SMALL), _Cell(words_mm, quote.remark, _SMALL)])

    @property
    def _left_mm(self) -> float:
        return self.l_margin + (_INDENT_MM if self._bar else 0)

    @property
    def _width_mm(self) -> float:
        return self.w - self.r_margin - self._left_mm

    def _columns(self, count: int) -> tuple[list[float], list[float]]:
        """The left edges and widths of equal columns."""
        pitch_mm = (self.epw + _GUTTER_MM) / count
        return [self.l_margin + pitch_mm * n for n in range(count)], [pitch_mm - _GUTTER_MM] * count

    def _line(self, text: str, style: _Style) -> None:
        self._row([_Cell(self._width_mm, text, style)])

    def _row(self, cells: Sequence[_Cell], padding_mm: float = 0) -> None:
        wrapped = [self._wrap(cell) for cell in cells]
        leading_mm = max(cell.style.leading_mm for cell in cells)
        self._skip(padding_mm)
        for number in range(max(map(len, wrapped))):
            self._need(leading_mm)
            left_mm = self._left_mm
            for cell, lines in zip(cells, wrapped, strict=True):
                if number < len(lines):
                    self._put(left_mm, self.y, lines[number], cell.style)
                left_mm += cell.width_mm
            self._skip(leading_mm)
        self._skip(padding_mm)

    def _height_mm(self, cells: Sequence[_Cell]) -> float:
        return max(len(self._wrap(cell)) * cell.style.leading_mm for cell in cells)

    def _wrap(self, cell: _Cell) -> list[str]:
        self._use(cell.style)
        text, width_mm = self._drawable(cell.text), cell.width_mm - _GUTTER_MM
        if not text or ("\n" not in text and self.get_string_width(text) <= width_mm):
            return [text]
        return cast(list[str], self.multi_cell(width_mm, text=text, dry_run=True, output="LINES"))

    def _drawable(self, text: str) -> str:
        plain = without_controls(text).replace("\t", " ").replace("\r", "")
        drawn = "".join(
            char if ord(char) in self._glyphs or char == "\n" else f"[U+{ord(char):04X}]"
            for char in plain
        )
        self._lacked_glyphs |= drawn != plain
        return drawn

    def _put(self, left_mm: float, top_mm: float, text: str, style: _Style) -> None:
        if text:
            self._use(style)
            self.text(left_mm, top_mm + 0.75 * style.leading_mm, text)

    def _use(self, style: _Style) -> None:
        self.set_font("sans", "B" if style.bold else "", style.size_pt)
        self.set_text_color(style.colour)

    def _rule(self, colour: Colour, thickness_mm: float = 0.15) -> None:
        self.set_draw_color(colour)
        self.set_line_width(thickness_mm)
        self.line(self._left_mm, self.y, self.w - self.r_margin, self.y)

    def _skip(self, height_mm: float) -> None:
        if self._bar and height_mm:
            self.set_fill_color(self._bar)
            self.rect(self.l_margin, self.y, 1, height_mm + 0.1, "F")
        self.set_y(self.y + height_mm)

    def _need(self, height_mm: float) -> bool:
        """Turn the page unless this much fits on it, and say whether it was turned."""
        turn = self.y + min(height_mm, _LONGEST_UNBROKEN_MM) > self.page_break_trigger
        if turn:
            self.add_page()
        return turn
