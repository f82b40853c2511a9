"""The command line's grammar."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from crossword_studio import __version__
from crossword_studio.errors import InputError
from crossword_studio.finder.modes import MODES
from crossword_studio.formats.locks import NO_KEY, WITHOUT_ANSWERS
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import USUAL_LIVELINESS
from crossword_studio.generate.registry import methods_for
from crossword_studio.model.clue import ClueLevel
from crossword_studio.model.grid import MIN_NEW_SIDE, check_size
from crossword_studio.model.languages import language_code
from crossword_studio.model.puzzle import Spelling
from crossword_studio.model.rules import USUAL_SIZE
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.render.book.options import KEYS_PER_PAGE, BookLayout, Trim
from crossword_studio.render.options import GridSide, PageStyle, Paper

COMMANDS = ("fill", "layout", "design", "vary", "convert", "book", "show", "words")
_WORDS_HELP = "a word or phrase a line, each with an optional clue"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="crossword-studio",
        usage="%(prog)s [FILE] | %(prog)s COMMAND ...",
        description="Construct crosswords. With no command it opens the window, on FILE if given.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(
        dest="command", metavar="COMMAND", required=True, prog=parser.prog
    )

    def command(name: str, summary: str, reads_puzzles: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        added.add_argument("--json", action="store_true", help="print one JSON object")
        added.add_argument("--language", type=language_code, metavar="CODE",
            help="such as de or es: it sets how answers are spelt, and the headings")  # fmt: skip
        if reads_puzzles:
            added.add_argument("--key", type=_key, metavar="NNNN",
                help=f"the key of a locked .puz, or {NO_KEY} to leave out its answers")  # fmt: skip
        added.add_argument(
            "--keep-letters", default="", metavar="LETTERS", help="accented letters not to fold"
        )
        return added

    _add_fill(command("fill", "fill a grid and draft its clues"))
    _add_layout(command("layout", "lay out words as a freeform crossword"))
    _add_design(command("design", "design and fill a grid around theme answers"))

    vary = command("vary", "find another fill of a finished grid; locked words stay")
    vary.add_argument("puzzle", type=Path, metavar="PUZZLE")
    _add_generator_flags(vary, Task.VARY)

    convert = command("convert", "write a puzzle in another format, or print it")
    convert.add_argument("puzzle", type=Path, metavar="IN")
    convert.add_argument("output", type=Path, metavar="OUT", help="its suffix picks the format")
    _add_output_flags(convert)

    _add_book(command("book", "bind puzzles into one print-ready PDF"))

    show = command("show", "print a puzzle's grid, clues, statistics and problems")
    show.add_argument("puzzle", type=Path, metavar="FILE")
    show.add_argument("--max-words", type=int, metavar="N", help="the publisher's word limit")
    _add_list_flag(show)

    _add_words(command("words", "find words by topic, pattern, letter play or wordplay", False))
    return parser


def _add_fill(fill: argparse.ArgumentParser) -> None:
    fill.add_argument(
        "puzzle", type=Path, metavar="GRID", help="a puzzle file, or rows of # . and letters"
    )
    fill.add_argument("--theme", type=Path, metavar="WORDS", help="answers to put in fitting slots")
    fill.add_argument(
        "--repair", action="store_true", help="if it cannot be filled, make the smallest repair"
    )
    _add_pangram_flag(fill)
    _add_generator_flags(fill, Task.FILL)


def _add_layout(layout: argparse.ArgumentParser) -> None:
    layout.add_argument("words", type=Path, nargs="?", metavar="WORDS", help=_WORDS_HELP)
    layout.add_argument("--topic", metavar="TEXT", help="add a topic's words, with their clues")
    _add_shape_flags(layout, "the smallest that holds the words")
    layout.add_argument("--pad", action="store_true", help="add familiar dictionary words")
    layout.add_argument(
        "--density", type=_percent, metavar="PERCENT", help="the share of white squares to reach"
    )
    layout.add_argument("--numeric", action="store_true", help="make a number crossword")
    _add_generator_flags(layout, Task.LAYOUT)


def _add_design(design: argparse.ArgumentParser) -> None:
    design.add_argument(
        "words", type=Path, nargs="?", metavar="WORDS", help=f"{_WORDS_HELP}; none for a themeless"
    )
    design.add_argument("--topic", metavar="TEXT", help="take theme answers from a topic")
    _add_shape_flags(design, "15x15, or 12x12 if barred")
    design.add_argument("--style", type=str.lower, choices=("american", "british", "barred"))
    design.add_argument("--nina", metavar="TEXT",
        help="a message round the edge of a British grid; ? is any letter")  # fmt: skip
    _add_pangram_flag(design)
    design.add_argument("--symmetry", type=Symmetry, choices=list(Symmetry))
    design.add_argument(
        "--themeless", action="store_true", help="the words are seeds, and need no partners"
    )
    design.add_argument("--max-words", metavar="N", help="the most entries; saved with the puzzle")
    _add_generator_flags(design, Task.DESIGN)


def _add_words(words: argparse.ArgumentParser) -> None:
    searches = words.add_argument_group("searches").add_mutually_exclusive_group(required=True)
    for mode in MODES.values():
        searches.add_argument(
            f"--{mode.name}", dest=mode.name, metavar=mode.metavar, help=mode.summary
        )
    _add_list_flag(words)
    add = words.add_argument
    add("--length", type=_lengths, metavar="A-B", help="only answers of these lengths")
    add("--min-score", type=int, default=0, metavar="N", help="only results that score this much")
    add("--kind", default="", metavar="KIND", help="only one kind of result; see below")
    add("--offensive", action="store_true", help="show offensive and distasteful words too")
    add("--limit", type=_count, metavar="N", help="default: 100 as text, and all as JSON")
    add("--sets", action="store_true", help="propose whole symmetric themes from the results")
    add("--size", type=_size, default=USUAL_SIZE, metavar="RxC", help="the grid for --sets")
    add("--clue-book", action=argparse.BooleanOptionalAction, default=True,
        help="whether a topic's clues may come from the model-written clue book")  # fmt: skip
    kinds = (f"  --{mode.name}: {', '.join(mode.kinds)}" for mode in MODES.values() if mode.kinds)
    words.epilog = "\n".join(("kinds of result:", *kinds))


def _add_book(book: argparse.ArgumentParser) -> None:
    add = book.add_argument
    add("puzzles", type=Path, nargs="+", metavar="PUZZLE", help="files, or folders of them")
    add("-o", dest="output", type=Path, required=True, metavar="OUT.pdf")
    add("--trim", type=_trim, choices=list(map(str, Trim)), default=Trim.TRADE,
        help="the size of a page (default: 6x9 inches)")  # fmt: skip
    for name in ("title", "subtitle"):
        add(f"--{name}", default="", metavar="TEXT")
    for name in ("author", "copyright"):
        add(f"--{name}", default="", metavar="TEXT", help="default: from the puzzles")
    add("--layout", choices=list(map(str, BookLayout)),
        help="what a puzzle takes (default: a page, if that is easy to read)")  # fmt: skip
    add("--large-print", action="store_true", help="all text at 16 points or more")
    add("--keys", type=int, choices=KEYS_PER_PAGE,
        help="solutions on a page (default: 6, or fewer in large print)")  # fmt: skip
    _add_look_flags(add)


def _add_shape_flags(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--size", type=_size, metavar="RxC", help=f"rows by columns (default: {default})"
    )
    parser.add_argument("--grid", type=Path, metavar="GRID", help="blocks and letters to keep")


def _add_pangram_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--pangram", action="store_true", help="use every letter of the alphabet")


def _add_list_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-w",
        dest="word_lists",
        type=Path,
        action="append",
        default=[],
        metavar="LIST",
        help="a word list to use instead of the built-in one; may be repeated",
    )


def _add_generator_flags(parser: argparse.ArgumentParser, task: Task) -> None:
    _add_list_flag(parser)
    add = parser.add_argument
    add("-o", dest="output", type=Path, metavar="OUT", help="write it; the suffix picks the format")
    add("--min-score", type=int, metavar="N", help="0 to 100 (default: 50, or 0 with -w)")
    add("--min-score-for", type=_length_scores, action="append", default=[], metavar="LENGTHS=N",
        help="the minimum for some lengths, as in 3-4=60; may be repeated")  # fmt: skip
    add("--max-shared", type=int, metavar="N",
        help="the most letters in a row that two answers may share (default: 6)")  # fmt: skip
    add("--liveliness", type=int, default=USUAL_LIVELINESS, metavar="N",
        help="from 0, the most familiar fill, to 100, the liveliest (default: 50)")  # fmt: skip
    add("--classroom", action="store_true", help="use only words that children know")
    add("--clue-level", type=str.lower, choices=list(map(str, ClueLevel)),
        help="default: easy for a freeform puzzle, otherwise medium")  # fmt: skip
    add("--spelling", type=str.lower, choices=list(map(str, Spelling)),
        help="of fill and drafts (default: uk if British or barred, else us)")  # fmt: skip
    add("--clue-book", action=argparse.BooleanOptionalAction,
        help="whether drafts may come from the model-written clue book")  # fmt: skip
    add("--count", type=int, metavar="N",
        help="make N different puzzles: numbered files, or one PDF")  # fmt: skip
    add("--first", action="store_true", help="stop at the first result")
    add("--cluable", action="store_true", help="use only words that have a draft clue")
    add("--method", metavar="NAME", help="see below")
    add("--set", type=_setting, action="append", default=[], metavar="OPTION=VALUE",
        help="an option of the method; may be repeated")  # fmt: skip
    add("--seed", type=int, default=0, metavar="N", help="another seed gives another result")
    add("--time", type=float, metavar="SECONDS", help="the time limit")
    add("--steps", type=int, metavar="N", help="a step limit, for results that repeat exactly")
    add("--threads", type=int, metavar="N", help="default: every core")
    _add_output_flags(parser)
    parser.epilog = _describe_methods(task)


def _add_output_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--plain-punctuation", action="store_true",
        help="write straight quotes and hyphens, which older programs need in a .puz")  # fmt: skip
    add = parser.add_argument_group("for worksheets; these are saved with the puzzle").add_argument
    add("--hints", type=int, metavar="N", help="show the solver this many letters")
    add("--solution-word", metavar="TEXT", help="hide its letters in numbered squares")
    add = parser.add_argument_group("for .html, a page to solve in a browser").add_argument
    add("--no-answers", dest="answers", action="store_false", help="for a competition")
    add = parser.add_argument_group("for .pdf, .docx, .svg and .png").add_argument
    add("--page", type=PageStyle, choices=list(PageStyle), help="default: solver, then key")
    add("--paper", type=str.lower, choices=list(map(str, Paper)), help="default: by locale")
    add("--grid-side", type=GridSide, choices=list(GridSide))
    add("--name-line", action="store_true", help="leave a line for a name and the date")
    add("--contact", default="", metavar="TEXT", help="details for the head of a manuscript")
    _add_look_flags(add)


def _add_look_flags(add: Callable[..., object]) -> None:
    add("--typeface", default="", metavar="NAME", help="sans, serif or an installed typeface")
    add("--ink-saver", action="store_true", help="print blocks in grey")
    add("--word-bank", action="store_true", help="list the answers for the solver")
    add("--black-squares", action="store_true", help="print a freeform grid's unused squares")


def _describe_methods(task: Task) -> str:
    lines = ["methods, and their options for --set:"]
    for method in methods_for(task):
        lines.append(f"  {method.name} ({method.seconds:g} s): {method.summary}")
        for option in method.options:
            values = f" ({', '.join(option.choices)})" if option.choices else ""
            lines.append(f"      {option.name}={option.default}: {option.label}{values}")
    return "\n".join(lines).replace("%", "%%")


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"\s*(\d{1,9})\s*(?:[xX×]\s*(\d{1,9})\s*)?", text)
    if match is None:
        raise argparse.ArgumentTypeError(f"'{text}' is not rows by columns, such as 15x15")
    height, width = int(match[1]), int(match[2] or match[1])
    check_size(height, width, MIN_NEW_SIDE)
    return height, width


def _lengths(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,3})(?:-(\d{1,3}))?", text.replace(" ", ""))
    if match is None or not 0 < int(match[1]) <= int(match[2] or match[1]):
        raise argparse.ArgumentTypeError(f"'{text}' is not a length or a range, such as 8-11")
    return int(match[1]), int(match[2] or match[1])


def _count(text: str) -> int:
    if not re.fullmatch(r"0*[1-9][0-9]{0,17}", text.strip()):
        raise argparse.ArgumentTypeError(f"'{text}' is not a count of 1 or more")
    return int(text)


def _trim(text: str) -> str:
    return text.lower().replace("×", "x")


def _length_scores(text: str) -> list[tuple[int, int]]:
    match = re.fullmatch(r"(\d{1,3})(?:-(\d{1,3}))?=(\d{1,9})", text.replace(" ", ""))
    if match is None or int(match[1]) > int(match[2] or match[1]):
        raise argparse.ArgumentTypeError(f"'{text}' is not lengths and a score, such as 3-4=60")
    return [
        (length, int(match[3])) for length in range(int(match[1]), int(match[2] or match[1]) + 1)
    ]


def _key(text: str) -> int:
    try:
        return WITHOUT_ANSWERS if text.lower() == NO_KEY else int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is neither four digits nor {NO_KEY}") from None


def _percent(text: str) -> str:
    """The method's option checks the number."""
    return text.removesuffix("%")


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"'{text}' is not OPTION=VALUE")
    return name.strip(), value
