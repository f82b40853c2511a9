# The standalone folder. Build it with `python3 packaging/run.py bundle`.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, copy_metadata

sys.path.insert(0, SPECPATH)
import contents
import trimming

NAME = "crossword-studio"
ICON = str(contents.draw_icon(Path(workpath)))

analysis = Analysis(
    [str(contents.PACKAGE / "__main__.py")],
    pathex=[str(contents.ROOT)],
    # The kernel cache is stamped with the versions of numba and of what it requires.
    datas=[*contents.DATA, *copy_metadata("numba", recursive=True), *collect_data_files("docx")],
    hiddenimports=contents.modules(),
    excludes=contents.UNUSED_MODULES,
    # It is also stamped with the kernels' sources, so they must be there to read.
    # python-docx finds its templates by way of the folders of its sources.
    module_collection_mode={"crossword_studio": "pyz+py", "docx": "pyz+py"},
)
executable = EXE(
    PYZ(analysis.pure),
    analysis.scripts,
    name=NAME,
    exclude_binaries=True,
    icon=None if sys.platform == "linux" else ICON,
    # One executable serves the command line too; Windows hides a console that it opened for it.
    console=sys.platform != "darwin",
    hide_console="hide-early" if sys.platform == "win32" else None,
    upx=False,
)
folder = COLLECT(executable, analysis.binaries, analysis.datas, name=NAME, upx=False)
if sys.platform == "linux":
    trimming.trim(Path(DISTPATH) / NAME / "_internal")
contents.add_desktop_files(Path(DISTPATH) / NAME)
notices = contents.gather_notices(Path(DISTPATH) / NAME, analysis.pure, analysis.binaries)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        contents.as_data(notices),
        name="Crossword Studio.app",
        icon=ICON,
        info_plist=contents.MACOS_PROPERTIES,
    )
