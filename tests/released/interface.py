"""The public interface as a set of facts, such as `flag fill --seed takes a value`.

A release keeps its facts in a file, and every later one must still have them all. To record a
new release, run `python -m tests.released.interface > tests/released/VERSION/interface.txt`.
"""

import argparse
import contextlib
import inspect
import io
import json
import tempfile
from pathlib import Path

from crossword_studio import api
from crossword_studio.cli import main
from crossword_studio.cli.parser import build_parser
from crossword_studio.generate.registry import METHODS

PUZZLE = Path(__file__).parents[1] / "formats" / "samples" / "version-1.ipuz"


def flags():
    actions = build_parser()._actions
    yield from (f"flag {flag}" for action in actions for flag in action.option_strings)
    (commands,) = (each for each in actions if isinstance(each, argparse._SubParsersAction))
    for command, parser in commands.choices.items():
        positionals = [action for action in parser._actions if not action.option_strings]
        for place, action in enumerate(positionals, 1):
            yield f"argument {command} {place} {action.metavar}"
        for action in parser._actions:
            for flag in action.option_strings:
                yield f"flag {command} {flag} takes {'no' if action.nargs == 0 else 'a'} value"
                yield from (f"flag {command} {flag} {choice}" for choice in action.choices or ())
            if not action.required:
                yield f"optional {command} {(action.option_strings or [action.metavar])[0]}"


def methods():
    for method in METHODS:
        name = f"method {method.task} {method.name}"
        yield name
        for option in method.options:
            yield f"{name} {option.name} is {type(option.default).__name__}"
            yield from (f"{name} {option.name}={choice}" for choice in option.choices)


def python_api():
    for name in api.__all__:
        yield f"api {name}"
        if name not in ("InputError", "Puzzle"):  # callers never make these
            parameters = inspect.signature(getattr(api, name)).parameters.values()
            for place, each in enumerate(parameters, 1):
                where = "by keyword" if each.kind is each.KEYWORD_ONLY else f"in place {place}"
                yield f"api {name} takes {each.name} {where}"
                if each.default is not each.empty:
                    yield f"api {name} can omit {each.name}"


def json_fields():
    with tempfile.TemporaryDirectory() as folder:
        words, grid = Path(folder, "words.txt"), Path(folder, "grid.txt")
        words.write_text("otter\ntrout\nheron\nreed\nfizz\ncat\n")
        grid.write_text("OT\n..\n")
        limits = ["--steps", "9000", "--threads", "1", "--time", "600"]
        runs = {
            "show": ["show", PUZZLE, "-w", words],
            "convert": ["convert", PUZZLE, Path(folder, "out.xd")],
            "result": ["layout", words, *limits],
            "no result": ["fill", grid, "-w", words, *limits],
            "bad input": ["show", Path(folder, "absent")],
        }
        for name, arguments in runs.items():
            with contextlib.redirect_stdout(output := io.StringIO()):
                code = main([*map(str, arguments), "--json"])
            yield f"exit code for {name} is {code}"
            yield from _fields(f"json for {name}: ", json.loads(output.getvalue()))


def _fields(path, value):
    yield f"{path} is {type(value).__name__}"
    if isinstance(value, list):
        for item in value:
            yield from _fields(f"{path}[]", item)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _fields(f"{path}.{key if key.islower() else '*'}", item)


def facts():
    return {*flags(), *methods(), *python_api(), *json_fields()}


if __name__ == "__main__":
    print(*sorted(facts()), sep="\n")
