"""The lines of a word file, text or spreadsheet, read a piece at a time."""

import codecs
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO

from crossword_studio.errors import InputError
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import cause_of
from crossword_studio.storage.text import (
    STRAY_BYTES,
    is_a_guess,
    marked_encoding,
    refuse_binary,
    unmarked_encoding,
)

# Receives the share done, from 0 to 1. It may raise an exception to cancel the reading.
Progress = Callable[[float], None]

# Stands between a spreadsheet's cells. Text files that hold it are refused as binary.
CELL_BREAK = "\x1f"
MAX_LINE = 1 << 20
MAX_SHEET_BYTES = 200 * 10**6
_MAX_SHEET_COLUMNS = 30
_MAX_SHEET_ROWS = 1 << 20
_CHUNK = 1 << 18
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NOT_WORD_FILES = {
    b"%PDF": "a PDF",
    b"{\\rt": "a rich-text file",
    _OLD_OFFICE: "an old Office file",
}


def read_lines(path: Path, progress: Progress | None = None) -> Iterator[str]:
    """Every line without its ending, blank ones too, so that they can be numbered."""
    try:
        with path.open("rb") as opened:
            file = opened if opened.seekable() else io.BytesIO(opened.read())
            signature = file.read(4)
            if signature in _NOT_WORD_FILES:
                what = _NOT_WORD_FILES[signature]
                raise InputError(f"{path}: this is {what}; save it as text, .csv or .xlsx")
            read = _sheet_lines if signature == _ZIP else _text_lines
            yield from read(file, str(path), progress or (lambda share: None))
    except OSError as error:
        raise InputError(f"{path}: {cause_of(error)}") from None


def _text_lines(file: BinaryIO, name: str, progress: Progress) -> Iterator[str]:
    size = file.seek(0, io.SEEK_END)
    encoding = _encoding_of(file, name)
    file.seek(0)
    decoder = io.IncrementalNewlineDecoder(
        codecs.getincrementaldecoder(encoding)(STRAY_BYTES), True
    )
    rest, count, finished = "", 0, False
    while not finished:
        chunk = file.read(_CHUNK)
        finished = not chunk
        try:
            text = rest + decoder.decode(chunk, finished)
        except UnicodeError as error:
            line = count + 1 + chunk.count(b"\n", 0, getattr(error, "start", 0))
            raise InputError(f"{name}, line {line}: not valid {encoding} text") from None
        refuse_binary(text, name)
        *lines, rest = (
            text.replace("\ufeff", "").replace("\x1a", "").replace("\xa0", " ").split("\n")
        )
        if len(rest) > MAX_LINE:
            raise InputError(f"{name}, line {count + 1}: longer than {MAX_LINE:,} characters")
        count += len(lines)
        yield from lines
        progress(min(1.0, file.tell() / max(size, 1)))
    if rest:
        yield rest


def _encoding_of(file: BinaryIO, name: str) -> str:
    """Judged by the first stretch that is not plain ASCII, however far in that lies."""
    file.seek(0)
    if marked := marked_encoding(file.read(4096)):
        return marked
    file.seek(0)
    while (chunk := file.read(_CHUNK)) and chunk.isascii():
        refuse_binary(chunk[:1024].decode(), name)
    sample = chunk + file.read(_CHUNK)
    encoding = unmarked_encoding(sample)
    if is_a_guess(sample, encoding):
        notices.post(f"{name} is not in Unicode, and was read as {encoding}: check its letters.")
    return encoding


def _sheet_lines(file: BinaryIO, name: str, progress: Progress) -> Iterator[str]:
    """The rows of the first sheet that has any."""
    for share, row in _sheet_rows(file, name):
        progress(share)
        cells = ("" if cell is None else " ".join(str(cell).split()) for cell in row)
        yield CELL_BREAK.join(cells).rstrip(CELL_BREAK) + CELL_BREAK


def _sheet_rows(file: BinaryIO, name: str) -> Iterator[tuple[float, tuple[object, ...]]]:
    import openpyxl

    try:
        if sum(part.file_size for part in zipfile.ZipFile(file).infolist()) > MAX_SHEET_BYTES:
            raise InputError(f"{name}: larger than {MAX_SHEET_BYTES // 10**6} MB once unzipped")
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        for sheet in book.worksheets:
            height, is_empty = sheet.max_row or _MAX_SHEET_ROWS, True
            sheet.reset_dimensions()  # some programs state them wrongly
            rows = sheet.iter_rows(max_col=_MAX_SHEET_COLUMNS, values_only=True)
            for number, row in zip(range(_MAX_SHEET_ROWS), rows, strict=False):
                is_empty = is_empty and all(cell is None for cell in row)
                yield min(1.0, number / height), row
            if not is_empty:
                return
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML layers raise
        raise InputError(f"{name}: not a readable .xlsx spreadsheet") from error
