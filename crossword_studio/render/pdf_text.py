"""Making the text of Qt's PDFs copy and search as it was written.

Qt names each glyph by the first character that its font draws with it. So a space is copied as a
tab, and a joined Arabic letter as a presentation form that no search finds. The names are
mended in place, at the same length, which keeps the file's offsets true.
"""

import re
import unicodedata

_CHARACTER_MAP = re.compile(rb"beginbfrange\n.*?endbfrange\nendcmap", re.DOTALL)
# The glyphs first to last, then either a name for each or the first of consecutive names.
_RANGE = re.compile(rb"^<(\w{4})> <(\w{4})> (\[.*\]|<\w{4}>)$", re.MULTILINE)
_NAME = re.compile(rb"<(\w{4})>")
_ARABIC_FORMS = range(0xFB50, 0xFF00)


def mend_character_names(pdf: bytes) -> bytes:
    return _CHARACTER_MAP.sub(lambda table: _RANGE.sub(_mended_range, table[0]), pdf)


def _mended_range(match: re.Match[bytes]) -> bytes:
    first, last, names = match.groups()
    if first != last and not names.startswith(b"["):
        return match[0]
    return b"<%s> <%s> %s" % (first, last, _NAME.sub(_mended_name, names))


def _mended_name(match: re.Match[bytes]) -> bytes:
    letter = chr(int(match[1], 16))
    if letter.isspace():
        return b"<0020>"
    plain = unicodedata.normalize("NFKC", letter) if ord(letter) in _ARABIC_FORMS else letter
    return b"<%04X>" % ord(plain) if len(plain) == 1 else match[0]
