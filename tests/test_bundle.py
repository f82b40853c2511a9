"""The recipe of the standalone bundle, run with stand-ins for PyInstaller's classes."""

import runpy
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

BUNDLE = Path(__file__).parents[1] / "packaging" / "bundle"


def test_the_macos_application_holds_the_notices(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(BUNDLE)
    import contents

    for module in ("PyInstaller", "PyInstaller.utils", "PyInstaller.utils.hooks"):
        hooks = dict.fromkeys(("collect_data_files", "copy_metadata"), Mock(return_value=[]))
        monkeypatch.setitem(sys.modules, module, SimpleNamespace(**hooks))
    monkeypatch.setattr(contents, "draw_icon", lambda folder: folder / "icon.icns")
    monkeypatch.setattr(contents.shutil, "which", lambda _: None)
    monkeypatch.setattr(sys, "platform", "darwin")
    (tmp_path / "crossword-studio").mkdir()
    analysis, application = Mock(pure=[("numpy.linalg", "", "PYMODULE")], binaries=[]), Mock()
    names = {"SPECPATH": str(BUNDLE), "DISTPATH": tmp_path, "workpath": tmp_path}
    names |= {"Analysis": Mock(return_value=analysis), "BUNDLE": application}
    names |= {name: Mock() for name in ("EXE", "PYZ", "COLLECT")}
    runpy.run_path(str(BUNDLE / "crossword-studio.spec"), names)

    _, rows = application.call_args.args
    held = {Path(name).as_posix() for name, source, _ in rows if Path(source).is_file()}
    assert {"licenses/Python.txt", "licenses/Qt/LGPL-3.0.txt"} <= held
    assert {"numpy", "word-data"} <= {name.split("/")[1] for name in held}
