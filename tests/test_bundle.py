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


def test_trimming_keeps_just_the_libraries_that_something_links_to(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(BUNDLE)
    import trimming

    plugins = "PySide6/Qt/plugins"
    kept = {
        f"{plugins}/platforms/libqxcb.so": {"libQt6Gui.so.6"},
        "PySide6/Qt/lib/libQt6Gui.so.6": {"libz.so.1", "libc.so.6"},
        "libz.so.1": set(),
        "libpython3.11.so.1.0": set(),
    }
    links = kept | {
        f"{plugins}/platformthemes/libqgtk3.so": {"libgtk-3.so.0"},
        "libgtk-3.so.0": {"libz.so.1"},
    }
    for name in links:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()

    def names(paths):
        return {path.relative_to(tmp_path).as_posix() for path in paths}

    monkeypatch.setattr(
        trimming, "_linked_by", lambda paths: set().union(*map(links.get, names(paths)))
    )
    monkeypatch.setattr(trimming.subprocess, "run", Mock())
    trimming.trim(tmp_path)
    assert names(tmp_path.rglob("*.so*")) == set(kept)
