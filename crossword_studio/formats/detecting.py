"""Telling a file's format by its content, and handing it to that format's reader."""

import codecs
import contextlib
import re

from crossword_studio.errors import InputError
from crossword_studio.formats import across_text, plain
from crossword_studio.formats.exolve import reader as exolve_reader
from crossword_studio.formats.ipuz import native
from crossword_studio.formats.reading import Reading
from crossword_studio.formats.xd import reader as xd_reader
from crossword_studio.model.text import Lettering
from crossword_studio.storage.text import decode, encoding_of

_PUZ_MAGIC = b"ACROSS&DOWN\0"
_ZIP_MAGIC = b"PK\x03\x04"
_DECLARED_ENCODING = re.compile(
    rb"\s*<\?xml[^>]{0,100}encoding=[\"']((?i:iso|windows|cp|koi)[\w-]+)"
)
_IPUZ = re.compile(r"\s*(?:[{\[]|ipuz\s*\()")
_ACROSS_TEXT = re.compile(r"\s*<ACROSS PUZZLE", re.I)
_XML = re.compile(r"\s*<(?!!--)|\s*<!--[^>]*>\s*<\w")  # .xd may begin with a comment too
_XD = re.compile(
    r"^ *(?:## +(?:metadata|grid|clues)\b|(?:title|author|editor|date|rebus):|[AD]\d+\. .* ~)",
    re.I | re.M,
)
_XD_SAMPLE = 12_000  # reaches past the largest grid, to the first clue


def read_any(data: bytes, key: int | None, lettering: Lettering) -> Reading:
    """The readers that need other packages are imported late, to keep start-up short."""
    if data.startswith(_ZIP_MAGIC):
        from crossword_studio.formats.jpz.archive import unzip

        data = unzip(data)
    if _PUZ_MAGIC in data:
        from crossword_studio.formats import across_lite

        return across_lite.read(data, key)._replace(format="puz")
    data = _as_declared(data)
    try:
        text = decode(data, "")
    except InputError:
        raise InputError("this is not a puzzle in any format that Crossword Studio reads") from None
    reading = _read_text(text, lettering)
    if (encoding := encoding_of(data)).startswith("utf"):
        return reading
    guess = f"The file is not in Unicode, and was read as {encoding}: check its accented letters."
    return reading._replace(warnings=(*reading.warnings, guess))


def _read_text(text: str, lettering: Lettering) -> Reading:
    if _IPUZ.match(text):
        return native.read(text)._replace(format="ipuz")
    if _ACROSS_TEXT.match(text):
        return across_text.read(text)._replace(format="across-text")
    if exolve_reader.is_exolve(text):
        return exolve_reader.read(text)._replace(format="exolve")
    if _XML.match(text):
        return _read_xml(text)
    if _XD.search(text, 0, _XD_SAMPLE):
        return xd_reader.read(text)._replace(format="xd")
    return plain.read(text, lettering)._replace(format="grid")


def _read_xml(text: str) -> Reading:
    from crossword_studio.formats import cfp, uclick
    from crossword_studio.formats.jpz import reader as jpz_reader
    from crossword_studio.formats.xml_tree import parse_xml

    root = parse_xml(text)
    if root.tag == "CROSSFIRE":
        return cfp.read(root)._replace(format="cfp")
    if uclick.is_uclick(root):
        return uclick.read(root)._replace(format="uclick")
    return jpz_reader.read(root)._replace(format="jpz")


def _as_declared(data: bytes) -> bytes:
    """XML is believed about a legacy code page, unless an editor has since saved it as UTF-8."""
    if declared := _DECLARED_ENCODING.match(data):
        for encoding in ("utf-8", declared[1].decode()):
            with contextlib.suppress(LookupError, ValueError):
                is_latin = codecs.lookup(encoding).name == "iso8859-1"  # mostly meant as Windows
                return data.decode("cp1252" if is_latin else encoding).encode()
    return data
