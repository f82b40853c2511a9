import os
import subprocess
import sys

import pytest

PROGRAM = """
from crossword_studio.generate.runtime.kernel import kernel

@kernel
def double(number):
    return 2 * number

print(double(21), "loaded" if double.stats.cache_hits else "compiled")
"""


def run(folder, prelude=""):
    if not (folder / "program.py").exists():  # numba's own cache goes by the time of writing
        (folder / "program.py").write_text(prelude + PROGRAM)
    environment = {**os.environ, "CROSSWORD_STUDIO_CACHE": str(folder / "cache")}
    command = [sys.executable, str(folder / "program.py")]
    return subprocess.run(command, env=environment, capture_output=True, text=True).stdout.strip()


def test_damaged_machine_code_is_compiled_again(tmp_path):
    assert run(tmp_path) == "42 compiled"
    (file,) = tmp_path.rglob("*.nbc")
    data = file.read_bytes()
    file.write_bytes(data[:512] + bytes(512) + data[1024:])
    assert (run(tmp_path), run(tmp_path)) == ("42 compiled", "42 loaded")


def test_kernels_work_when_they_cannot_be_saved(tmp_path):
    (tmp_path / "cache" / "kernels").mkdir(parents=True)
    (tmp_path / "cache" / "kernels" / "__main__").touch()  # a file where their folder would be
    assert run(tmp_path) == "42 compiled"


@pytest.mark.parametrize(
    "change",
    [
        "del caching._CacheLocator",
        "caching.FunctionCache = type('FunctionCache', (), {})",
    ],
)
def test_kernels_are_still_cached_if_numbas_private_classes_change(tmp_path, change):
    prelude = f"from numba.core import caching; {change}"
    assert (run(tmp_path, prelude), run(tmp_path, prelude)) == ("42 compiled", "42 loaded")
    assert list((tmp_path / "cache" / "kernels").rglob("*.nbc"))
