"""Compiles the word data into crossword_studio/data.

Hatchling runs this for wheels and editable installs. `python packaging/build_hook.py` does the same
by hand, given the build requirements. A step whose inputs are unchanged is skipped.
"""

import gc
import hashlib
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "crossword_studio" / "data"

sys.path[:0] = [str(ROOT), str(ROOT / "packaging")]

_CLUES_ONLY = "--clues-only"
_SOURCE_PACKAGES = ("wn", "blacksquare", "wordfreq", "lemminflect")
_CLUE_CODE = (
    "packaging/clue_build/*.*",
    "crossword_studio/clues/*.*",
    "crossword_studio/clues/supplement/*.*",
    "crossword_studio/lexicon/offensive*.py",
    "crossword_studio/model/text.py",
)
_LEXICON_MODULES = "array_file blocks duplicates index lexicon phrases vocabulary"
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
    """A second process compiles the clue data, which only the lexicon's last step needs."""
    import clue_build
    from lexicon_build import compiling, licences

    DATA.mkdir(exist_ok=True)
    with subprocess.Popen([sys.executable, __file__, _CLUES_ONLY]) as clues:

        def wait_for_clues() -> None:
            if clues.wait():
                raise RuntimeError("the clue data could not be compiled")

        def cluable(answers: list[str]) -> set[str]:
            wait_for_clues()
            return clue_build.cluable(answers, DATA)

        outputs = (compiling.LEXICON_FILE, compiling.VOCABULARY_FILE)
        _run_step("lexicon", _LEXICON_CODE, outputs, partial(compiling.build, DATA, cluable))
        wait_for_clues()
    licences.copy_licences(DATA / "licenses")


def _build_clue_data() -> None:
    import clue_build

    outputs = (clue_build.WORDNET_FILE.name,)
    _run_step("clue", _CLUE_CODE, outputs, lambda stamp: clue_build.build(DATA))


def _run_step(
    name: str, code: tuple[str, ...], outputs: tuple[str, ...], build: Callable[[str], None]
) -> None:
    stamp, stamp_file = _digest(code), DATA / f"{name}.stamp"
    is_complete = stamp_file.exists() and all((DATA / output).exists() for output in outputs)
    if is_complete and stamp_file.read_text() == stamp:
        return
    print(f"Compiling the {name} data", file=sys.stderr)
    stamp_file.unlink(missing_ok=True)
    gc.disable()  # the steps keep millions of small objects, and collecting only slows them
    try:
        build(stamp)
    finally:
        gc.enable()
    stamp_file.write_text(stamp)


def _digest(code: tuple[str, ...]) -> str:
    digest = hashlib.sha256(repr([version(package) for package in _SOURCE_PACKAGES]).encode())
    for pattern in code:
        for path in sorted(ROOT.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


if __name__ == "__main__":
    if sys.argv[1:] == [_CLUES_ONLY]:
        _build_clue_data()
    else:
        build_word_data()
