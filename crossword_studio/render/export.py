"""Writing a puzzle as PDF pages, or its grid alone as SVG or PNG. Needs no display."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QGuiApplication,
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageSize,
    QPainter,
    QPdfWriter,
)
from PySide6.QtSvg import QSvgGenerator

from crossword_studio.errors import InputError
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.figure import Figure
from crossword_studio.render.fonts import find_typeface, missing_letters, silence_fallback_warnings
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.grid_painter import paint_grid
from crossword_studio.render.options import SUFFIXES, PrintOptions
from crossword_studio.render.page import Page
from crossword_studio.render.paper import POINT, UNITS_PER_INCH
from crossword_studio.render.pdf_text import mend_character_names
from crossword_studio.render.styles import lay_out, lay_out_several
from crossword_studio.render.typesetting import one_line
from crossword_studio.storage.atomic import write_atomically

_PICTURE_SIDE = 132  # pixels a square: 11 mm in print, with lines of three whole pixels
_PICTURE_DOTS_PER_INCH = 300
_LARGEST_PNG = 4500  # pixels a side
_INCHES_PER_METRE = 39.3701


def export(puzzle: Puzzle, path: Path, options: PrintOptions | None = None) -> None:
    """Write the format that the suffix names. On any failure an existing file is left as it was."""
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"{path}: cannot be printed to: the name must end in .pdf, .svg or .png")
    options = options or PrintOptions()
    options = replace(options, typeface=load_typeface(options.typeface))
    make = {".pdf": _pdf, ".svg": _svg, ".png": grid_png}[suffix]
    write_atomically(path, make(puzzle, options))


def export_several(puzzles: Sequence[Puzzle], path: Path, options: PrintOptions) -> None:
    options = replace(options, typeface=load_typeface(options.typeface))
    write_atomically(path, pdf_bytes(lay_out_several(puzzles, options), puzzles[0].title))


def load_typeface(name: str) -> str:
    """Make sure that pages can be set in it. Returns its name as installed."""
    start_qt()
    if missing_letters("A1"):
        raise InputError(
            "nothing can be printed: this computer has no fonts "
            "(on Debian, install fonts-liberation and fonts-dejavu-core)"
        )
    return find_typeface(name)


def font_warnings(puzzle: Puzzle) -> list[str]:
    """A sentence naming the letters that no font on this computer can draw, if there are any."""
    start_qt()
    texts = [puzzle.title, puzzle.author, puzzle.copyright, puzzle.notes, puzzle.solution_word]
    texts += (clue.text for clue in puzzle.clues.values())
    texts += (cell.text for _, cell in puzzle.grid.items())
    missing = missing_letters(one_line("".join(texts)))
    if not missing:
        return []
    named = joined([f"{letter} (U+{ord(letter):04X})" for letter in missing], most=3)
    return [f"No installed font has {named}: empty boxes will print instead."]


def print_pages(
    pages: Sequence[Page],
    device: QPagedPaintDevice,
    painted: Callable[[int], None] = lambda count: None,
) -> None:
    """Paint on a PDF writer or a printer whose coordinates cover the whole sheet."""
    painter = QPainter()
    if not painter.begin(device):
        raise InputError("printing could not start: check the printer, or the file to print to")
    try:
        for index, page in enumerate(pages):
            if index and not device.newPage():
                raise InputError(f"printing stopped after page {index}: check the printer")
            page.paint(painter, QRectF(0, 0, device.width(), device.height()))
            painted(index + 1)
    finally:
        painter.end()


def start_qt() -> None:
    """Fonts need an application object. The window has one; the command line gets one here."""
    if QGuiApplication.instance() is None:
        _windowless_application()


@cache
def _windowless_application() -> QGuiApplication:
    # On Windows the offscreen platform finds no fonts, and the native one needs no display.
    platform = "windows" if sys.platform == "win32" else "offscreen"
    silence_fallback_warnings()
    return QGuiApplication(["crossword-studio", "-platform", platform, "-platformtheme", "none"])


def _pdf(puzzle: Puzzle, options: PrintOptions) -> bytes:
    return pdf_bytes(lay_out(puzzle, options), puzzle.title)


def pdf_bytes(
    pages: Sequence[Page], title: str, painted: Callable[[int], None] = lambda count: None
) -> bytes:
    """Without coloured squares it is in greys, so that a press prints it in black ink alone."""
    buffer = _open_buffer()
    writer = QPdfWriter(buffer)
    writer.setTitle(one_line(title))
    writer.setCreator("Crossword Studio")
    writer.setResolution(UNITS_PER_INCH)
    writer.setPageSize(QPageSize((pages[0].size / POINT).toSize()))
    if not any(page.has_colour for page in pages):
        writer.setColorModel(QPdfWriter.ColorModel.Grayscale)
    writer.setPageMargins(QMarginsF())
    print_pages(pages, writer, painted)
    return mend_character_names(_contents(buffer))


def _svg(puzzle: Puzzle, options: PrintOptions) -> bytes:
    figure = Figure.of(puzzle, options, options.shows_answers)
    geometry = _picture_geometry(figure, _PICTURE_SIDE)
    buffer = _open_buffer()
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setTitle(one_line(puzzle.title) or "Crossword")
    generator.setDescription(f"A crossword grid, {figure.grid.height}×{figure.grid.width}")
    generator.setResolution(_PICTURE_DOTS_PER_INCH)
    generator.setSize(geometry.rect.size().toSize())
    generator.setViewBox(geometry.rect)
    with QPainter(generator) as painter:
        paint_grid(painter, figure.grid, geometry, figure.look)
    return _contents(buffer)


def grid_png(puzzle: Puzzle, options: PrintOptions) -> bytes:
    buffer = _open_buffer()
    QImageWriter(buffer, b"png").write(grid_image(puzzle, options))
    return _contents(buffer)


def grid_image(puzzle: Puzzle, options: PrintOptions) -> QImage:
    figure = Figure.of(puzzle, options, options.shows_answers)
    side = min(_PICTURE_SIDE, figure.side_within(_LARGEST_PNG, _LARGEST_PNG))
    geometry = _picture_geometry(figure, side)
    image = QImage(geometry.rect.size().toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        paint_grid(painter, figure.grid, geometry, figure.look)
    if not any(cell.colour for _, cell in figure.grid.items()):
        image = image.convertToFormat(QImage.Format.Format_Grayscale8)
    image.setDotsPerMeterX(round(_PICTURE_DOTS_PER_INCH * _INCHES_PER_METRE))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image


def _picture_geometry(figure: Figure, side: float) -> GridGeometry:
    """On whole pixels, with the frame's corner at the origin."""
    grid = figure.grid
    centred = GridGeometry.with_side(
        grid.height, grid.width, side, QPointF(), figure.right_to_left, 1
    )
    return replace(centred, left=centred.line, top=centred.line)


def _open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer


def _contents(buffer: QBuffer) -> bytes:
    return bytes(buffer.data().data())
