"""What each kind of page holds in a Word document. Lengths are in points."""

from collections.abc import Sequence
from dataclasses import replace

from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Pt
from docx.styles.style import ParagraphStyle
from docx.text.paragraph import Paragraph

from crossword_studio.model.labels import byline, labels_for, language_for
from crossword_studio.model.listing import ListedEntry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.spelt_answers import bank_words, spelt_answer
from crossword_studio.model.worksheet import solution_boxes
from crossword_studio.publish.clue_text import clue_lists
from crossword_studio.publish.rich_text import Phrase, clean, clue_phrases, paragraphs_of
from crossword_studio.publish.word import fitting
from crossword_studio.publish.word.fitting import Setting
from crossword_studio.publish.word.writer import WordWriter
from crossword_studio.render.export import grid_png, load_typeface
from crossword_studio.render.figure import Figure
from crossword_studio.render.fonts import SANS, SERIF
from crossword_studio.render.options import PageStyle, PrintOptions
from crossword_studio.render.paper import page_size

# Word's readers have these, and LibreOffice puts Liberation in their place.
_FONTS = {SANS: "Arial", SERIF: "Times New Roman"}
_TITLE_SIZE, _TEXT_SIZE, _SMALL_SIZE, _LARGE_SIZE = 22, 10.5, 7.5, 18
_BOX_SIDE = 28
_GRID_GAP = 8
_NAME_SHARE = 0.64  # of its line; the date has the rest
# In order of preference. The last of each is for lists that run on to another sheet.
_FOR_CLUES = (
    Setting(12, 2, 28), Setting(11, 2, 25), Setting(10, 2, 24), Setting(10, 3, 22),
    Setting(9.5, 3, 21), Setting(9, 3, 20), Setting(9, 4, 19), Setting(8.5, 4, 18), Setting(10, 3),
)  # fmt: skip
_FOR_ANSWERS = (
    Setting(12, 2, 30), Setting(11, 3, 24), Setting(10, 4, 20), Setting(8.5, 5, 15),
    Setting(8, 4, 12), Setting(10, 3),
)  # fmt: skip
_SETTINGS = {
    PageStyle.SOLVER: _FOR_CLUES,
    PageStyle.KEY: _FOR_ANSWERS,
    PageStyle.EDITOR: _FOR_CLUES,
    PageStyle.LARGE: (Setting(_LARGE_SIZE, 2, 24), Setting(_LARGE_SIZE, 2)),
    PageStyle.MANUSCRIPT: (Setting(11, 1),),
}


def word_document(puzzle: Puzzle, options: PrintOptions) -> bytes:
    options = replace(options, typeface=load_typeface(options.typeface))
    paper = page_size(options.paper).sizePoints()
    font = _FONTS.get(options.typeface or SANS, options.typeface)
    writer = WordWriter((paper.width(), paper.height()), font, puzzle.right_to_left)
    writer.describe(puzzle.title, puzzle.author, language_for(puzzle))
    for index, style in enumerate(options.styles):
        _WordPage(writer, puzzle, replace(options, page=style), style).compose(is_first=not index)
    writer.paragraph(writer.style("Normal", _TEXT_SIZE))
    if puzzle.copyright.strip():
        writer.footer(writer.style("Footer", _SMALL_SIZE), puzzle.copyright)
    return writer.contents()


class _WordPage:
    def __init__(
        self, writer: WordWriter, puzzle: Puzzle, options: PrintOptions, style: PageStyle
    ) -> None:
        self.writer, self.puzzle, self.options, self.style = writer, puzzle, options, style
        self.labels = labels_for(puzzle)
        self.lists = clue_lists(puzzle)
        self.typeface = options.typeface or SANS
        self.size = _LARGE_SIZE if style is PageStyle.LARGE else _TEXT_SIZE
        self.text = writer.style("Body Text", self.size, after=4)
        self.used = 0.0  # of the sheet's height

    def compose(self, is_first: bool) -> None:
        self._add_head(is_first)
        self._add_preamble()
        rows = self._solution_rows()
        grid = Figure.of(self.puzzle, self.options, letters=False).grid
        room = self.writer.height - self.used - 2 * _GRID_GAP
        if rows:
            room -= len(rows) * _BOX_SIDE + 3 * self.size
        if room < self.writer.height / 3:  # long notes have pushed the grid to another sheet
            room = self.writer.height - 3 * _GRID_GAP
        setting, side = fitting.fit(
            self._settings(),
            [text for lines in self.lists.values() for line in lines for text in self._texts(line)],
            (self.writer.width, room),
            (grid.width, grid.height),
            self.typeface,
        )
        name = self.labels.key if self.options.shows_answers else self.puzzle.title or "Crossword"
        self.writer.picture(
            self.writer.style("Grid", 1, before=_GRID_GAP, after=_GRID_GAP),
            grid_png(self.puzzle, self.options),
            side * grid.width,
            f"{name}, {grid.height}×{grid.width}",
        )
        if rows:
            self._add(
                self._heading(), self.labels.solution_word
            ).alignment = WD_ALIGN_PARAGRAPH.CENTER
            self.writer.boxes(rows, _BOX_SIDE)
        self._add_lists(setting)

    def _settings(self) -> Sequence[Setting]:
        """A key with explanations needs columns as wide as those of clues."""
        is_explained = any(self._notes(line) for lines in self.lists.values() for line in lines)
        return _FOR_CLUES if self.style is PageStyle.KEY and is_explained else _SETTINGS[self.style]

    def _add(self, style: ParagraphStyle, text: str) -> Paragraph:
        """A paragraph across the page."""
        size, form = style.font.size or Pt(self.size), style.paragraph_format
        self.used += fitting.text_height([text], size.pt, self.writer.width, self.typeface)
        self.used += sum(space.pt for space in (form.space_before, form.space_after) if space)
        return self.writer.paragraph(style, text)

    def _heading(self) -> ParagraphStyle:
        return self.writer.style("Heading 3", self.size, bold=True, before=4, after=3)

    def _add_head(self, is_first: bool) -> None:
        title, credit = self.puzzle.title.strip(), byline(self.puzzle)
        if self.style is PageStyle.KEY:
            credit = "  ·  ".join(filter(None, (title and self.labels.key, credit)))
            title = title or self.labels.key
        if self.options.name_line and not self.options.shows_answers:
            self._add_name_line()
        font = "" if self.options.typeface or self.style is PageStyle.LARGE else _FONTS[SERIF]
        if title:
            heading = self._add(
                self.writer.style("Title", _TITLE_SIZE, bold=True, font=font, after=2), title
            )
            heading.paragraph_format.page_break_before = not is_first or None
        if credit:
            self._add(self.writer.style("Subtitle", self.size, after=6), credit)

    def _add_name_line(self) -> None:
        style = self.writer.style("Name and Date", self.size, before=6, after=12)
        for share in (_NAME_SHARE, 1):
            style.paragraph_format.tab_stops.add_tab_stop(
                Pt(share * self.writer.width - 1), leader=WD_TAB_LEADER.LINES
            )
        line = self._add(style, f"{self.labels.name} ")
        self.writer.write(line, map(Phrase, ("\t", f"  {self.labels.date} ", "\t")))

    def _add_preamble(self) -> None:
        contact = self.options.contact if self.style is PageStyle.MANUSCRIPT else ""
        notes = "" if self.style is PageStyle.KEY else self.puzzle.notes
        for text in (*paragraphs_of(contact), *paragraphs_of(notes)):
            self._add(self.text, text)
        is_wanted = self.options.word_bank and not self.options.shows_answers
        if is_wanted and (words := bank_words(self.puzzle)):
            self._add(self._heading(), self.labels.word_bank)
            self._add(
                self.text, "\u00a0\u00a0·\u00a0 ".join(x.replace(" ", "\u00a0") for x in words)
            )

    def _solution_rows(self) -> list[list[tuple[ParagraphStyle, str] | None]]:
        """The solution word's boxes, numbered or lettered. Words wrap whole if they can."""
        if not (words := solution_boxes(self.puzzle)):
            return []
        number = self.writer.style("Box Number", _SMALL_SIZE)
        letter = self.writer.style("Box Letter", _BOX_SIDE / 2, before=_BOX_SIDE / 5)
        letter.paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
        most = int(self.writer.width // _BOX_SIDE)
        rows: list[list[tuple[ParagraphStyle, str] | None]] = []
        for word in words:
            boxes = [
                (number, str(box.number))
                if box.square and not self.options.shows_answers
                else (letter, box.text)
                for box in word
            ]
            if rows and len(rows[-1]) + len(boxes) < most:
                rows[-1] += [None, *boxes]
            else:
                rows += (list(boxes[start : start + most]) for start in range(0, len(boxes), most))
        return rows

    def _phrases(self, line: ListedEntry) -> list[Phrase]:
        if self.style is PageStyle.KEY:
            text = line.text if line.is_continuation else spelt_answer(self.puzzle, line.entry)
            return [Phrase(clean(text))]
        phrases = clue_phrases(line, shows_definitions=self.options.shows_answers)
        if self.style is PageStyle.MANUSCRIPT and not line.is_continuation:
            phrases += [Phrase("\t"), Phrase(clean(spelt_answer(self.puzzle, line.entry)))]
        return phrases

    def _notes(self, line: ListedEntry) -> list[list[Phrase]]:
        """The explanation, and in a key also the clue, if it has a definition to underline."""
        notes = []
        if self.style is PageStyle.KEY and line.definitions:
            notes.append(clue_phrases(line, shows_definitions=True))
        if self.options.shows_answers and line.explanation:
            notes.append([Phrase(clean(line.explanation), italic=True)])
        return notes

    def _texts(self, line: ListedEntry) -> list[str]:
        paragraphs = (self._phrases(line), *self._notes(line))
        return ["".join(phrase.text for phrase in phrases) for phrases in paragraphs]

    def _add_lists(self, setting: Setting) -> None:
        writer, size = self.writer, setting.size
        is_key = self.style is PageStyle.KEY
        heading = writer.style(
            "Heading 2", max(size, self.size), bold=True, before=9, after=3, ruled=True
        )
        entry = writer.style("Answer" if is_key else "Clue", size, after=size * fitting.CLUE_GAP)
        note = writer.style("Explanation", size, after=size * fitting.CLUE_GAP)
        form, indent = entry.paragraph_format, Pt(size * fitting.HANGING_INDENT)
        form.left_indent = note.paragraph_format.left_indent = indent
        form.first_line_indent, form.keep_together = -indent, True
        if self.style is PageStyle.MANUSCRIPT:
            form.space_before, heading.paragraph_format.space_before = Pt(size), Pt(2 * size)
            form.tab_stops.add_tab_stop(Pt(writer.width), WD_TAB_ALIGNMENT.RIGHT)
        writer.use_columns(setting.columns if self.lists else 1)
        for index, (name, lines) in enumerate(self.lists.items()):
            starts_page = self.style is PageStyle.MANUSCRIPT and not index
            writer.paragraph(heading, name).paragraph_format.page_break_before = starts_page or None
            for line in lines:
                paragraph = writer.paragraph(entry)
                # A linked entry's numbers pass the indent, and a tab would then leap far ahead.
                gap = "\t" if line.heading.isdecimal() else " "
                writer.write(paragraph, [Phrase(line.heading + gap)], bold=True)
                writer.write(paragraph, self._phrases(line))
                for phrases in self._notes(line):
                    paragraph.paragraph_format.keep_with_next = True
                    writer.write(paragraph := writer.paragraph(note), phrases)
        writer.use_columns(1)
