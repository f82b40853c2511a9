"""Styles, columns and right-to-left text, through python-docx. Lengths are in points."""

import io
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.section import WD_SECTION
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Pt
from docx.styles.style import ParagraphStyle
from docx.text.paragraph import Paragraph

from crossword_studio.model.text import is_right_to_left
from crossword_studio.publish.rich_text import Phrase, clean
from crossword_studio.publish.word.fitting import COLUMN_GAP

MARGIN = 43.2
_LONGEST_PROPERTY = 255
_WORD_2013 = "15"  # a document of any earlier version opens in "Compatibility Mode"
_TWIPS = 20  # in a point
_RULE = {"val": "single", "sz": "6", "color": "000000"}
# Word refuses properties that are out of the schema's order. These are the ones that we write.
_ORDER = """
    pStyle keepNext keepLines pageBreakBefore widowControl pBdr tabs pgSz pgMar cols titlePg bidi
    spacing ind jc outlineLvl docGrid rPr sectPr rFonts b bCs i iCs sz szCs u rtl lang tcW tcBorders
""".split()  # noqa: SIM905


class WordWriter:
    """Adds to the end of one document."""

    def __init__(self, paper: tuple[float, float], font: str, right_to_left: bool) -> None:
        self._document = docx.Document()
        self._font = font
        self._right_to_left = right_to_left
        self._columns = 1
        self.width, self.height = (length - 2 * MARGIN for length in paper)
        section = self._document.sections[0]
        section.page_width, section.page_height = map(Pt, paper)
        section.left_margin = section.right_margin = Pt(MARGIN)
        section.top_margin = section.bottom_margin = Pt(MARGIN)
        section.footer_distance = Pt(MARGIN / 2)
        if right_to_left:
            _set(section._sectPr, "bidi")
        for setting in self._document.settings.element.iter(qn("w:compatSetting")):
            if setting.get(qn("w:name")) == "compatibilityMode":
                setting.set(qn("w:val"), _WORD_2013)

    def describe(self, title: str, author: str, language: str) -> None:
        """In place of the properties of python-docx's template."""
        properties = self._document.core_properties
        properties.title = clean(title)[:_LONGEST_PROPERTY]
        properties.author = clean(author)[:_LONGEST_PROPERTY]
        properties.comments = properties.last_modified_by = ""
        properties.created = properties.modified = datetime.now(UTC)
        if language != "en":  # for the spelling checker
            for default in self._document.styles.element.iter(qn("w:lang")):
                for script in ("val", "eastAsia", "bidi"):
                    default.set(qn(f"w:{script}"), clean(language))

    def style(
        self,
        name: str,
        size: float,
        *,
        bold: bool = False,
        font: str = "",
        before: float = 0,
        after: float = 0,
        ruled: bool = False,
    ) -> ParagraphStyle:
        """Define a style, or redefine one of Word's own. A bold one is a heading."""
        styles = self._document.styles
        style: Any = (
            styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        )
        outline = list(style.element.iter(qn("w:outlineLvl")))
        style.element.remove_all("w:pPr", "w:rPr")
        paragraph, run = style.element.get_or_add_pPr(), style.element.get_or_add_rPr()
        paragraph.extend(outline)
        form = style.paragraph_format
        form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1
        form.keep_with_next = bold or None
        if ruled:
            _set(_set(paragraph, "pBdr"), "bottom", **_RULE, space="1")
        if self._right_to_left:
            _set(paragraph, "bidi")
        # Word keeps the font, size and weight of scripts such as Arabic and Hindi apart.
        _set(run, "rFonts", **dict.fromkeys(("ascii", "hAnsi", "cs"), font or self._font))
        for tag in ("sz", "szCs"):
            _set(run, tag, val=str(round(2 * size)))
        for tag in ("b", "bCs") if bold else ():
            _set(run, tag)
        made: ParagraphStyle = style
        return made

    def paragraph(self, style: ParagraphStyle, text: str = "") -> Paragraph:
        paragraph = self._document.add_paragraph(style=style)
        self.write(paragraph, [Phrase(clean(text))])
        return paragraph

    def write(self, paragraph: Paragraph, phrases: Iterable[Phrase], bold: bool = False) -> None:
        for phrase in (phrase for phrase in phrases if phrase.text):
            run = paragraph.add_run(phrase.text)
            font = run.font
            font.bold = font.cs_bold = bold or None
            font.italic = font.cs_italic = phrase.italic or None
            font.underline = phrase.underlined or None
            has_no_letters = not any(map(str.isalpha, phrase.text))
            font.rtl = (
                is_right_to_left(phrase.text) or (has_no_letters and self._right_to_left) or None
            )

    def picture(self, style: ParagraphStyle, png: bytes, width: float, description: str) -> None:
        paragraph = self.paragraph(style)
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        shape = paragraph.add_run().add_picture(io.BytesIO(png), width=Pt(width))
        shape._inline.docPr.set("descr", clean(description))

    def boxes(
        self, rows: Sequence[Sequence[tuple[ParagraphStyle, str] | None]], side: float
    ) -> None:
        """A table of squares to write in. None leaves a gap."""
        table = self._document.add_table(len(rows), max(map(len, rows)))
        table.alignment, table.autofit = WD_TABLE_ALIGNMENT.CENTER, False
        table.table_direction = self._right_to_left or None  # type: ignore[assignment]
        for column in table.columns:
            column.width = Pt(side)
        for row, boxes in zip(table.rows, rows, strict=True):
            row.height = Pt(side)
            for cell in row.cells:
                cell.width = Pt(side)
            for cell, box in zip(row.cells, boxes, strict=False):
                if box:
                    cell.paragraphs[0].style = box[0]
                    self.write(cell.paragraphs[0], [Phrase(clean(box[1]))])
                    borders = _set(cell._tc.get_or_add_tcPr(), "tcBorders")
                    for edge in ("top", "left", "bottom", "right"):
                        _set(borders, edge, **_RULE)

    def footer(self, style: ParagraphStyle, text: str) -> None:
        paragraph = self._document.sections[0].footer.paragraphs[0]
        paragraph.style = style
        self.write(paragraph, [Phrase(clean(text))])

    def use_columns(self, count: int) -> None:
        """From here on. Going back to one makes the columns before it equally long."""
        if count == self._columns:
            return
        self._columns = count
        section = self._document.add_section(WD_SECTION.CONTINUOUS)
        _set(section._sectPr, "cols", num=str(count), space=str(COLUMN_GAP * _TWIPS))
        # The break comes in an empty paragraph of its own, which would take up a line.
        empty = self._document.paragraphs[-1]._p
        if (last := empty.getprevious()) is not None and last.tag == qn("w:p"):
            last.set_sectPr(empty.get_or_add_pPr().sectPr)
            empty.getparent().remove(empty)

    def contents(self) -> bytes:
        stream = io.BytesIO()
        self._document.save(stream)
        return stream.getvalue()


def _set(parent: Any, tag: str, **attributes: str) -> Any:
    """Give an element a property for which python-docx has no setter."""
    child = parent.find(qn(f"w:{tag}"))
    if child is None:
        child = OxmlElement(f"w:{tag}")
        later = {qn(f"w:{name}") for name in _ORDER[_ORDER.index(tag) :]} if tag in _ORDER else ()
        parent.insert(next((i for i, x in enumerate(parent) if x.tag in later), len(parent)), child)
    for name, value in attributes.items():
        child.set(qn(f"w:{name}"), value)
    return child
