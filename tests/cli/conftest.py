import json
from typing import NamedTuple

import pytest

from crossword_studio.cli import main


class Finished(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs a command line in an empty folder, after writing the given files there."""
    monkeypatch.chdir(tmp_path)

    def run(line, *paths, **files):
        for name, text in files.items():
            (tmp_path / f"{name}.txt").write_text(text, encoding="utf-8")
        code = main([*line.split(), *map(str, paths)])
        return Finished(code, *capsys.readouterr())

    return run
