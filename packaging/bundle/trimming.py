"""Takes out of the standalone folder what the program never uses."""

import re
import shutil
import subprocess
from pathlib import Path

# Qt's own translations, since the window is in English; screens without a desktop; and the GTK
# theme, which brings a whole copy of GTK. The desktop portal still gives native file dialogs.
_UNUSED = (
    "PySide6/Qt/translations",
    "PySide6/Qt/plugins/egldeviceintegrations",
    "PySide6/Qt/plugins/generic",
    "PySide6/Qt/plugins/platformthemes/libqgtk3.so",
    *(
        f"PySide6/Qt/plugins/platforms/libq{name}.so"
        for name in ("eglfs", "linuxfb", "minimalegl", "vkkhrdisplay", "vnc")
    ),
)
_LIBRARY_FOLDERS = (".", "PySide6/Qt/lib")  # what is here is loaded only because others link to it
# Qt's notice says that it is unmodified, and strip breaks libraries that auditwheel has patched.
_STRIPPED = ("libpython*.so*", "llvmlite/**/*.so", "python3*/lib-dynload/*.so", "regex/*.so")


def trim(internal: Path) -> None:
    """For Linux. `internal` is PyInstaller's folder of that name."""
    for path in (internal / name for name in _UNUSED):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    _remove_unlinked_libraries(internal)
    bulky = [path for pattern in _STRIPPED for path in internal.glob(pattern)]
    subprocess.run(["strip", "--strip-unneeded", *bulky], check=True)


def _remove_unlinked_libraries(internal: Path) -> None:
    files = [path for path in internal.rglob("*.so*") if not path.is_symlink()]
    folders = [internal / name for name in _LIBRARY_FOLDERS]
    unlinked = {
        path.name: path
        for path in files
        if path.parent in folders and not path.name.startswith("libpython")
    }
    reached = [path for path in files if path not in unlinked.values()]
    while reached:
        reached = [unlinked.pop(name) for name in _linked_by(reached) if name in unlinked]
    for name, path in unlinked.items():
        path.unlink()
        (internal / name).unlink(missing_ok=True)  # a symbolic link to it


def _linked_by(libraries: list[Path]) -> set[str]:
    listing = subprocess.run(["objdump", "-p", *libraries], capture_output=True, check=True)
    return set(re.findall(r"NEEDED +(\S+)", listing.stdout.decode()))
