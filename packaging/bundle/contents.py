"""What goes into the standalone folder besides the code: data, icon, desktop files and notices."""

import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PACKAGE = ROOT / "crossword_studio"
ICON = ROOT / "resources" / "icon.svg"
ICON_PIXELS = 256
_COMPILED_RESOURCES = ("clue-book", "ratings")  # the program reads them only as word data

DATA = [
    *(
        (str(path), str("crossword_studio" / path.parent.relative_to(ROOT)))
        for path in (ROOT / "resources").rglob("*")
        if path.is_file() and path.relative_to(ROOT).parts[1] not in _COMPILED_RESOURCES
    ),
    (str(ROOT / "docs"), "crossword_studio/docs"),
    *(
        (str(path), str(path.parent.relative_to(ROOT)))
        for path in PACKAGE.rglob("*")
        if path.is_file() and path.suffix not in (".py", ".pyc")
    ),
]
# Optional imports of our dependencies, which a development environment may happen to satisfy.
UNUSED_MODULES = [
    *("tkinter", "matplotlib", "pandas", "scipy", "PIL", "yaml", "setuptools", "readline"),
    *("pytest", "hypothesis", "mypy", "pygments", "psutil", "PySide6.QtNetwork", "lxml.objectify"),
]
MACOS_PROPERTIES = {
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "Crossword",
            "CFBundleTypeRole": "Editor",
            "CFBundleTypeExtensions": ["ipuz", "puz", "jpz", "xd", "cfp", "exolve"],
        }
    ],
}
_DESKTOP_FILES = {
    "linux": ("add-to-menu.sh", "crossword-studio.desktop", "crossword-studio-types.xml"),
    "win32": ("add-file-types.cmd",),
}

# PyInstaller's rows of (name, source path, kind).
Collected = Iterable[tuple[str, str, str]]


def modules() -> list[str]:
    """All of them, since generators are imported by name."""
    paths = (path.relative_to(ROOT).with_suffix("") for path in PACKAGE.rglob("*.py"))
    return [".".join(path.parts) for path in paths if not path.name.startswith("__")]


def draw_icon(folder: Path) -> Path:
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    suffix = {"win32": ".ico", "darwin": ".icns"}.get(sys.platform, ".png")
    path = folder / f"icon{suffix}"
    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(ICON_PIXELS, ICON_PIXELS))
    if not reader.read().save(str(path)):
        raise SystemExit(f"Could not draw {path} from {ICON}: {reader.errorString()}")
    return path


def add_desktop_files(bundle: Path) -> None:
    for name in _DESKTOP_FILES.get(sys.platform, ()):
        shutil.copy(HERE / name, bundle)
    shutil.copy(ICON, bundle / "crossword-studio.svg")


def gather_notices(folder: Path, python_modules: Collected, binaries: Collected) -> Path:
    """Make `licenses` in the folder, afresh."""
    notices = folder / "licenses"
    shutil.rmtree(notices, ignore_errors=True)
    shutil.copytree(PACKAGE / "data" / "licenses", notices / "word-data")
    shutil.copytree(HERE / "notices", notices / "Qt")
    shutil.copy(_python_licence(), notices / "Python.txt")
    _copy_package_notices(python_modules, notices)
    _copy_debian_notices(binaries, notices / "system")
    return notices


def as_data(notices: Path) -> Collected:
    """Rows for the macOS application, which is signed as it is made and takes nothing later."""
    files = sorted(path for path in notices.rglob("*") if path.is_file())
    return [(str(path.relative_to(notices.parent)), str(path), "DATA") for path in files]


def _python_licence() -> Path:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return next(path for place in places if (path := place / "LICENSE.txt").exists())


def _copy_package_notices(python_modules: Collected, notices: Path) -> None:
    owners = metadata.packages_distributions()
    bundled = {name.partition(".")[0] for name, _, _ in python_modules}
    for owner in {owner for package in bundled for owner in owners.get(package, ())}:
        for file in metadata.files(owner) or ():
            is_notice = file.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
            if is_notice and file.parts[0].endswith(".dist-info"):
                target = notices.joinpath(owner, *file.parts[1:])
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(file.locate(), target)


def _copy_debian_notices(binaries: Collected, notices: Path) -> None:
    """PyInstaller also takes the system libraries that Qt links to."""
    if not shutil.which("dpkg-query"):
        return
    names = [
        f"*/{Path(source).name}"
        for _, source, _ in binaries
        if source.startswith(("/lib", "/usr/lib")) and "-packages" not in source
    ]
    found = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True)
    shutil.copytree("/usr/share/common-licenses", notices / "common-licenses")
    for package in {line.partition(":")[0] for line in found.stdout.splitlines()}:
        notice = Path("/usr/share/doc", package, "copyright")
        if notice.exists():
            shutil.copy(notice, notices / f"{package}.txt")
