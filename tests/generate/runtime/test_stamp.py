import os
import shutil
import subprocess
import sys
from pathlib import Path

import grimp
import pytest

import crossword_studio
from crossword_studio.generate.runtime import stamp

KERNEL = """
from crossword_studio.generate.runtime.kernel import kernel
{importing}

@kernel
def scaled(number):
    return {factor} * number
"""
PROGRAM = """
from crossword_studio.generate.monitor import Monitor
from crossword_studio.workflow.precompile import compile_here, is_compiled
was_marked = is_compiled("crossword_studio.probe")
compile_here(["crossword_studio.probe"], Monitor())
from crossword_studio.probe import scaled
print(scaled(10), was_marked, bool(scaled.stats.cache_hits))
"""


def test_the_stamp_follows_every_import_that_a_parser_finds():
    graph = grimp.build_graph("crossword_studio", cache_dir=None)
    for module in graph.find_descendants("crossword_studio.generate"):
        assert set(stamp.reached_modules(module)) == {module, *graph.find_upstream_modules(module)}


@pytest.mark.parametrize(
    ("importing", "factor"),
    [
        ("from crossword_studio.model import sample", "sample.FACTOR"),
        ("from crossword_studio.model.sample import FACTOR", "FACTOR"),
        ("import crossword_studio.model.sample as sample", "sample.FACTOR"),
    ],
)
def test_editing_an_imported_module_compiles_the_kernel_again(tmp_path, importing, factor):
    package, unneeded = tmp_path / "crossword_studio", shutil.ignore_patterns("data", "ui")
    shutil.copytree(Path(crossword_studio.__file__).parent, package, ignore=unneeded)
    (package / "probe.py").write_text(KERNEL.format(importing=importing, factor=factor))
    environment = {**os.environ, "CROSSWORD_STUDIO_CACHE": str(tmp_path / "cache")}

    def run_with(value):
        (package / "model" / "sample.py").write_text(f"FACTOR = {value}\n")
        command = [sys.executable, "-B", "-c", PROGRAM]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).strip()

    assert [run_with(2), run_with(2), run_with(3)] == [
        "20 False False",
        "20 True True",
        "30 False False",
    ]


@pytest.mark.parametrize("upgraded", ["numba", "llvmlite", "numpy"])
def test_another_version_of_the_compiler_changes_the_stamp(tmp_path, upgraded):
    record = tmp_path / f"{upgraded}-99.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: {upgraded}\nVersion: 99\n")
    program = f"from {stamp.__name__} import source_stamp; print(source_stamp('{stamp.__name__}'))"

    def stamp_with(path):
        command, environment = [sys.executable, "-c", program], {**os.environ, "PYTHONPATH": path}
        return subprocess.check_output(command, env=environment, text=True).strip()

    assert stamp_with("") == stamp.source_stamp(stamp.__name__) != stamp_with(str(tmp_path))
