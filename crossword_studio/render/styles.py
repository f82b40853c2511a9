"""The styles of page: solver, answer key, manuscript, large print and the editor's."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.labels import byline, labels_for
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render import heads, page_text
from crossword_studio.render.arranging import Arranger, Measures, type_sizes
from crossword_studio.render.blocks import Setter
from crossword_studio.render.figure import Figure
from crossword_studio.render.flow import Sheets, TextBlock
from crossword_studio.render.fonts import SANS, SERIF
from crossword_studio.render.options import GridSide, PageStyle, PrintOptions
from crossword_studio.render.page import Page, Text
from crossword_studio.render.paper import LARGE_PRINT, POINT, size_in_units
from crossword_studio.render.solution_strip import SolutionStrip
from crossword_studio.render.typesetting import Face, one_line, width_of

_MARGIN = 36 * POINT
_MANUSCRIPT_MARGIN = 60 * POINT
_MASTHEAD_RULE = 1.2 * POINT
_TITLE_SIZES = (26 * POINT, 22 * POINT, LARGE_PRINT)
_MOST_FOOTER_LINES = 2  # a longer copyright notice goes under the title
_FOOTER_GAP = 0.8  # in lines


_MEASURES = {
    PageStyle.SOLVER: Measures(type_sizes(12, 8), (2, 3, 4, 5), 11.5, 14.5 * POINT, 10 * POINT, 3),
    PageStyle.KEY: Measures(type_sizes(10, 8), (1,), 1, 11 * POINT, 9 * POINT, 1, tabulated=True),
    PageStyle.MANUSCRIPT: Measures((), (), 1, 11 * POINT, 11 * POINT, 1),
    PageStyle.LARGE: Measures((LARGE_PRINT,), (2,), 12, 24 * POINT, LARGE_PRINT, 2),
    PageStyle.EDITOR: Measures(
        type_sizes(11, 6), (2, 3, 4, 5, 6), 11.5, 11 * POINT, 9 * POINT, 3, roomy_side=17 * POINT
    ),
}


_EXPLAINED_KEY = Measures(
    type_sizes(10, 7.5), (2, 3, 4), 15, 11 * POINT, 9 * POINT, 3, roomy_side=17 * POINT
)


def lay_out(puzzle: Puzzle, options: PrintOptions) -> list[Page]:
    """Every page of the chosen style. Needs a QGuiApplication, for its fonts."""
    styles = options.styles
    pages = [page for style in styles for page in _Composer(puzzle, options, style).compose()]
    return [page.mirrored() for page in pages] if puzzle.right_to_left else pages


def lay_out_several(puzzles: Sequence[Puzzle], options: PrintOptions) -> list[Page]:
    """Numbered in their titles, so that each can be matched with its key. The keys come last."""

    def numbered(puzzle: Puzzle, number: int) -> Puzzle:
        name = labels_for(puzzle).puzzle.format(number)
        return replace(puzzle, title=" · ".join(filter(None, (one_line(puzzle.title), name))))

    return [
        page
        for style in options.styles
        for number, puzzle in enumerate(puzzles, 1)
        for page in lay_out(numbered(puzzle, number), replace(options, page=style))
    ]


class _Composer:
    def __init__(self, puzzle: Puzzle, options: PrintOptions, style: PageStyle) -> None:
        self.puzzle = puzzle
        self.options = options
        self.style = style
        self.labels = labels_for(puzzle)
        self.is_large = style is PageStyle.LARGE
        self.is_for_solving = style in (PageStyle.SOLVER, PageStyle.LARGE)
        size = size_in_units(options.paper)
        margin = _MANUSCRIPT_MARGIN if style is PageStyle.MANUSCRIPT else _MARGIN
        body = QRectF(QPointF(), size).adjusted(margin, margin, -margin, -margin)
        typeface = options.typeface or SANS
        self.setter = Setter(body.width(), puzzle.right_to_left, self.labels, typeface)

        self.small = self._face(7.5)
        folio_width = width_of(self.labels.page.format(888, 888) + "   ", self.small)
        self.footer_setter = replace(self.setter, width=body.width() - folio_width)
        self.footer = self.footer_setter.lines(puzzle.copyright, self.small)
        self.footer_is_long = len(self.footer) > _MOST_FOOTER_LINES
        if self.footer_is_long:
            self.footer = self.footer_setter.lines("", self.small)
        footer_height = (len(self.footer) + _FOOTER_GAP) * self.setter.leading(self.small)
        self.sheets = Sheets(size, body.adjusted(0, 0, 0, -footer_height))

    def compose(self) -> list[Page]:
        self._add_head()
        arranger = self._arranger()
        if self.style is PageStyle.MANUSCRIPT:
            arranger.place_grid()
            self._add_manuscript_clues(arranger.measures.running_size)
        elif self.style is PageStyle.KEY:
            listings = page_text.answer_listings(self.puzzle)
            if any(entry.notes for listing in listings for entry in listing.entries):
                arranger.measures = _EXPLAINED_KEY
            arranger.arrange(listings)
        else:
            arranger.arrange(
                page_text.clue_listings(self.puzzle, explained=not self.is_for_solving)
            )
        self._add_footers()
        return self.sheets.pages

    def _face(self, points: float) -> Face:
        return self.setter.face(LARGE_PRINT if self.is_large else points * POINT)

    def _arranger(self) -> Arranger:
        letters = not self.is_for_solving
        figure = replace(Figure.of(self.puzzle, self.options, letters), large_numbers=self.is_large)
        leading_side = GridSide.RIGHT if self.puzzle.right_to_left else GridSide.LEFT
        grid_leads = self.options.grid_side is leading_side
        strip = SolutionStrip.of(self.puzzle, self.setter, self._face(10).size, letters)
        return Arranger(self.sheets, self.setter, figure, _MEASURES[self.style], grid_leads, strip)

    def _add_head(self) -> None:
        if self.is_for_solving and self.options.name_line:
            heads.add_name_line(self.sheets, self.setter, self._face(11).size)
        heads.add_ruled(self.sheets, self._masthead(), _MASTHEAD_RULE)
        heads.add_ruled(self.sheets, self._preamble())

    def _masthead(self) -> list[TextBlock]:
        title, credit = one_line(self.puzzle.title), one_line(byline(self.puzzle))
        if self.style is PageStyle.KEY:
            credit = "  ·  ".join(filter(None, (self.labels.key if title else "", credit)))
            title = title or self.labels.key
        typeface = self.options.typeface or (SANS if self.is_large else SERIF)
        faces = [Face(size, True, typeface) for size in _TITLE_SIZES]
        face = next((f for f in faces if width_of(title, f) <= self.setter.width), faces[-1])
        blocks = self.setter.paragraphs(title, face)
        blocks += self.setter.paragraphs(credit, self._face(11), POINT)
        if self.style is PageStyle.MANUSCRIPT:
            blocks += self.setter.paragraphs(self.options.contact, self._face(11), 6 * POINT)
        return blocks

    def _preamble(self) -> list[TextBlock]:
        """What is read before solving: the notes and the word bank."""
        blocks, face = [], self._face(10)
        if self.footer_is_long:
            blocks += self.setter.paragraphs(self.puzzle.copyright, self.small)
        if self.style is not PageStyle.KEY:
            blocks += self.setter.paragraphs(self.puzzle.notes, face, 4 * POINT)
        if self.is_for_solving and self.options.word_bank:
            blocks += heads.word_bank(self.puzzle, self.setter, face.size)
        return blocks

    def _add_manuscript_clues(self, size: float) -> None:
        if listings := page_text.clue_listings(self.puzzle, with_answers=True, explained=True):
            self.sheets.turn_page()
            blocks = self.setter.listings(listings, size, double_spaced=True)
            self.sheets.flow(blocks, self.sheets.columns(1))

    def _add_footers(self) -> None:
        """The first page has the copyright; the others say which puzzle they belong to."""
        body, pages = self.sheets.body, self.sheets.pages
        leading = self.setter.leading(self.small)
        top = body.bottom() + leading * _FOOTER_GAP
        name = self.footer_setter.lines(self.puzzle.title, self.small)
        later = name if len(name) <= len(self.footer) else []
        for number, page in enumerate(pages, 1):
            lines = self.footer if number == 1 else later
            page.items += TextBlock(tuple(((0.0, line),) for line in lines), leading).items(
                body, top
            )
            if len(pages) > 1:
                text = self.labels.page.format(number, len(pages))
                folio = self.setter.lines(text, self.small)[0]
                rect = QRectF(body.right() - folio.width, top, folio.width, leading)
                page.items.append(Text(rect, folio))
