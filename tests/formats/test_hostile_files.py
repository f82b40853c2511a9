"""Limits, and fuzzing: any bytes give a puzzle or our own one-line error."""

import io
import json
import random
import re
import tracemalloc
import zipfile

import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.files import FORMATS, parse_puzzle, puzzle_bytes
from crossword_studio.formats.limits import MAX_BYTES
from tests.formats.puzzles import through, work_in_progress
from tests.formats.test_native import someone_elses
from tests.formats.test_readers import CFP, UCLICK
from tests.formats.test_xd import VERSION_4

MEMORY_CAP = 150 * 2**20
ROUNDS = 400
JPZ = """<rectangular-puzzle><crossword>
<grid width="{0}" height="{0}"/>{1}
</crossword></rectangular-puzzle>"""


def zipped(data):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as z:
        z.writestr("a.xml", data)
    return stream.getvalue()


def understated_zip():
    data = bytearray(zipped(b" " * (MAX_BYTES + 1)))
    size_at = data.rindex(b"PK\x01\x02") + 24
    data[size_at : size_at + 4] = (100).to_bytes(4, "little")
    return bytes(data)


def laughs():
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    return f'<!DOCTYPE a [<!ENTITY e0 "ha">{levels}]><a>&e9;</a>'


def repeated_style():
    squares = [[{"style": "s"}] * 99] * 99
    size, styles = {"width": 99, "height": 99}, {"s": {"imagebg": "x" * 99_999}}
    return json.dumps({"dimensions": size, "styles": styles, "puzzle": squares})


def wide_puz():
    data = bytearray(puzzle_bytes(work_in_progress(), "a.puz"))
    data[0x2C] = 101
    return bytes(data)


PAST_A_LIMIT = {
    "large file": (lambda: b"." * (MAX_BYTES + 1), "20 MB"),
    "zip bomb": (lambda: zipped(b" " * (MAX_BYTES + 1)), "unzipped .* 20 MB"),
    "zip that understates": (understated_zip, "damaged"),
    "wide grid": (lambda: "." * 101, "100"),
    "tall grid": (lambda: ".\n" * 101, "100"),
    "one huge row": (lambda: "." * MAX_BYTES, "100"),
    "many lines": (lambda: "Title: T" + "\n" * 5_000_000, "100,000 lines"),
    "wide xd": (lambda: "Title: T\n\n\n" + "A" * 5_000_000, "100"),
    "wide puz": (wide_puz, "100"),
    "wide ipuz": (lambda: '{"dimensions": {"width": 1000000000, "height": 9}}', "100"),
    "wide jpz": (lambda: JPZ.format(999_999_999, ""), "100"),
    "vast words": (lambda: JPZ.format(3, '<word x="1-99" y="1-99"/>' * 9999), "parts"),
    "vast rebus": (lambda: f"Rebus: 1={'A' * 99_999}\n\n" + ("1" * 99 + "\n") * 99, "60 letters"),
    "vast style": (repeated_style, "named styles .* 20 MB"),
    "entities": (laughs, "entities"),
    "external entity": (lambda: '<!DOCTYPE a [<!ENTITY e SYSTEM "a.txt">]><a>&e;</a>', "entities"),
    "deep JSON": (lambda: '{"a":' + "[" * 100_000, "nested"),
    "fairly deep JSON": (lambda: '{"a":' + "[" * 70 + "]" * 70 + "}", "nested"),
    "deep XML": (lambda: "<a>" * 100_000, "nested"),
    "many JSON values": (lambda: '{"a":[' + "[]," * 6_000_000 + "0]}", "parts"),
    "many XML tags": (lambda: "<a>" + "<b/>" * 5_000_000 + "</a>", "parts"),
}


@pytest.mark.parametrize("case", PAST_A_LIMIT)
def test_past_a_limit_is_refused_in_little_memory(case):
    make, cause = PAST_A_LIMIT[case]
    data = made.encode() if isinstance(made := make(), str) else made
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=cause):
            parse_puzzle(data, "f")
        assert tracemalloc.get_traced_memory()[1] < MEMORY_CAP
    finally:
        tracemalloc.stop()


SPLINTERS = [
    *b'null true -1 0 1e999 99999999999 [] {} "" "\\ud800" [[]] {"cell":{}} "#"'.split(),
    *(b"\n", b"\n\n\n", b"\0", b"\xff", b"<", b"&#0;", b"<i>", b"## Grid\n", b"~", b":", b"."),
]
TOKEN = re.compile(rb'"[^"\n]*"|\[[^\[\]\n]*\]|\{[^{}\n]*\}|\w+|.*\n')


def mutated(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        token = TOKEN.search(data, start)
        start, end = token.span() if token and rng.random() < 0.7 else (start, start + 1)
        other = rng.randrange(len(data) + 1)
        choices = [b"", rng.randbytes(1), data[other : other + 9], *rng.sample(SPLINTERS, 4)]
        data = data[:start] + rng.choice(choices) + (data[end:] if rng.random() < 0.97 else b"")
    return data


SEEDS = {
    **{format.name: format.write(work_in_progress()) for format in FORMATS},
    "foreign ipuz": json.dumps(someone_elses()).encode(),
    "zipped jpz": zipped(puzzle_bytes(work_in_progress(), "a.jpz")),
    "cfp": CFP.encode(),
    "uclick": UCLICK.encode(),
    "xd version 4": VERSION_4.encode(),
}


@pytest.mark.parametrize("name", SEEDS)
def test_damaged_files_give_a_puzzle_that_can_be_saved_or_a_one_line_error(name):
    rng = random.Random(name)
    outcomes = set()
    for _ in range(ROUNDS):
        try:
            puzzle = parse_puzzle(mutated(SEEDS[name], rng), "f").puzzle
        except InputError as error:
            assert str(error).isprintable()
            outcomes.add("refused")
        else:
            assert through(puzzle, ".ipuz").grid == puzzle.grid
            assert all(cell.text.isprintable() for _, cell in puzzle.grid.items())
            rng.choice(FORMATS).write(puzzle)
            outcomes.add("opened")
    assert outcomes == {"refused", "opened"}
