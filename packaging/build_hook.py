"""Compiles the word data into crossword_studio/data.

Hatchling runs this for wheels and editable installs. `python packaging/build_hook.py` does the same
by hand, given the build requirements. A step whose inputs are unchanged is skipped.
"""

import gc
import hashlib
import sys
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "crossword_studio" / "data"

_SOURCE_PACKAGES = ("wn", "blacksquare", "wordfreq", "lemminflect")
_CLUE_CODE = (
    "packaging/clue_build/*.*",
    "crossword_studio/clues/*.*",
    "crossword_studio/clues/supplement/*.*",
    "crossword_studio/model/text.py",
)
_LEXICON_MODULES = "array_file blocks duplicates index lexicon offensive* phrases vocabulary"
_LEXICON_CODE = (
    *_CLUE_CODE,
    "packaging/lexicon_build/*.py",
    *(f"crossword_studio/lexicon/{name}.py" for name in _LEXICON_MODULES.split()),
)


class WordDataHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        build_word_data()
        if version != "editable":  # a checkout has these beside the package
            for name in ("resources", "docs"):
                build_data["force_include"][str(ROOT / name)] = f"crossword_studio/{name}"


def build_word_data() -> None:
    sys.path[:0] = [str(ROOT), str(ROOT / "packaging")]
    import clue_build
    from lexicon_build import compiling, licences

    def build_lexicon(stamp: str) -> None:
        compiling.build(DATA, lambda answers: clue_build.cluable(answers, DATA), stamp)

    DATA.mkdir(exist_ok=True)
    _run_step("clues", _CLUE_CODE, lambda stamp: clue_build.build(DATA))
    _run_step("lexicon", _LEXICON_CODE, build_lexicon)
    licences.copy_licences(DATA / "licenses")


def _run_step(name: str, code: tuple[str, ...], build: Callable[[str], None]) -> None:
    """The stamp file holds the digest of the step's inputs, then the names of its outputs."""
    stamp, stamp_file = _digest(code), DATA / f"{name}.stamp"
    if stamp_file.exists():
        built_from, *outputs = stamp_file.read_text().split("\n")
        if built_from == stamp and all((DATA / output).exists() for output in outputs):
            return
    print(f"Compiling the {name} data", file=sys.stderr)
    before = _data_files()
    gc.disable()  # the steps keep millions of small objects, and collecting only slows them
    try:
        build(stamp)
    finally:
        gc.enable()
    outputs = sorted(name for name, _ in _data_files() - before)
    stamp_file.write_text("\n".join([stamp, *outputs]))


def _data_files() -> set[tuple[str, int]]:
    return {(path.name, path.stat().st_mtime_ns) for path in DATA.iterdir() if path.is_file()}


def _digest(code: tuple[str, ...]) -> str:
    digest = hashlib.sha256(repr([version(package) for package in _SOURCE_PACKAGES]).encode())
    for pattern in code:
        for path in sorted(ROOT.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


if __name__ == "__main__":
    build_word_data()
