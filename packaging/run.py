#!/usr/bin/env python3
"""Sets Crossword Studio up in .venv, and runs it. Needs only Python 3.11 or later.

run.py [ARGUMENTS]       open the window, or pass the arguments to crossword-studio
run.py test [ARGUMENTS]  run the tests; the arguments go to pytest
run.py check             run ruff, mypy and import-linter
run.py bundle            build a standalone folder under dist/
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
TEST_CACHE = ROOT / "build" / "test-cache"  # as in tests/conftest.py
EXIT_INTERRUPTED = 130

# What Qt loads on X11, for printing and for text. It ships no fonts.
DEBIAN_PACKAGES = """
    libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libcups2 libx11-xcb1 libxkbcommon-x11-0
    libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0 libxcb-render-util0
    libxcb-shape0 libxcb-xinerama0 fonts-liberation fonts-dejavu-core
"""
# A change to any of these can change the dependencies or the compiled word data.
INSTALL_INPUTS = (
    "pyproject.toml",
    "packaging/build_hook.py",
    "packaging/word_data/**/*",
    "resources/clue-book/**/*.txt",
    "resources/ratings/*.txt",
    "resources/finder/*",
    "crossword_studio/finder/sounds.py",
    "crossword_studio/finder/topics/index.py",
    "crossword_studio/clues/**/*",
    "crossword_studio/lexicon/*.py",
    "crossword_studio/model/text.py",
)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Crossword Studio needs Python 3.11 or later.")
    command, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    if command == "test":
        set_up("dev")
        return run("python", "-m", "pytest", *(rest or ["--numprocesses=auto"]))
    if command == "check":
        set_up("dev")
        checks = [("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",)]
        return int(any([run(*check) for check in checks]))  # noqa: C419 (run every one)
    if command == "bundle":
        set_up("bundle", ("binutils",))
        return run("pyinstaller", "--noconfirm", "packaging/bundle/crossword-studio.spec")
    set_up()
    program = [str(PROGRAMS / "crossword-studio"), *arguments]
    if os.name == "posix":
        os.execv(program[0], program)
    return subprocess.call(program)


def run(program: str, *arguments: str) -> int:
    return subprocess.call([str(PROGRAMS / program), *arguments], cwd=ROOT)


def set_up(extra: str = "", system_tools: tuple[str, ...] = ()) -> None:
    digest = install_digest()
    stamp = ENVIRONMENT / f"installed-{extra or 'program'}"
    has_data = (ROOT / "crossword_studio" / "data").is_dir()
    if has_data and stamp.exists() and stamp.read_text() == digest:
        return
    lacks_venv = importlib.util.find_spec("ensurepip") is None  # Debian packages it apart
    venv_package = ["python{}.{}-venv".format(*sys.version_info)] if lacks_venv else []
    install_debian_packages([*DEBIAN_PACKAGES.split(), *system_tools, *venv_package])
    if shutil.which("pip", path=str(PROGRAMS)) is None:
        step("Making the environment", sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT))
    install(extra)
    stamp.write_text(digest)
    (ENVIRONMENT / "installed-program").write_text(digest)


def install(extra: str) -> None:
    """The word data is built in an environment of its own, so the rest is done beside it."""
    python = str(PROGRAMS / "python")
    pip = (python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    say("Compiling the word data (a few minutes the first time)...")
    with start(*pip, "--no-deps", "--editable", ".") as word_data:
        step("Installing the libraries", *pip, *requirements(extra))
        if extra != "bundle":
            say("Compiling the searches...")
            cache = {"CROSSWORD_STUDIO_CACHE": str(TEST_CACHE)} if extra == "dev" else {}
            warm_up = [python, "-m", "crossword_studio", "--warm-up"]
            # If this fails, each search is compiled when it is first used.
            subprocess.call(warm_up, cwd=ROOT, env=cache | os.environ, stdout=subprocess.DEVNULL)
        finish(word_data)


def requirements(extra: str) -> list[str]:
    import tomllib  # here, so that an older Python gets its message

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return project["dependencies"] + (project["optional-dependencies"][extra] if extra else [])


def install_digest() -> str:
    digest = hashlib.sha256(str(ROOT).encode())
    for pattern in INSTALL_INPUTS:
        for path in sorted(ROOT.glob(pattern)):
            if path.is_file() and path.suffix != ".pyc":
                digest.update(path.read_bytes())
    return digest.hexdigest()


def install_debian_packages(wanted: list[str]) -> None:
    if not (shutil.which("apt-get") and shutil.which("dpkg-query")):
        return
    installed = installed_debian_packages()
    missing = [name for name in wanted if name not in installed]
    if not missing:
        return
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    install = [*as_root, "apt-get", "install", "--yes", "--no-install-recommends", *missing]
    if as_root and not agrees(f"The window needs {', '.join(missing)}. Install with sudo?"):
        say(f"Going on without them. If the window does not open, run: {' '.join(install)}")
        return
    os.environ.setdefault("DEBIAN_FRONTEND", "noninteractive")
    # One broken repository fails the update, yet the packages may still install.
    subprocess.call([*as_root, "apt-get", "update", "-qq"], stdout=sys.stderr)
    step("Installing system libraries and fonts", *install)


def installed_debian_packages() -> set[str]:
    """With the names they provide: newer releases renamed some, as libcups2 to libcups2t64."""
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ${Package} ${Provides}\n"]
    listing = subprocess.run(query, capture_output=True, text=True, check=False).stdout
    lines = (line for line in listing.splitlines() if line.startswith("installed "))
    return {name for line in lines for name in line.replace(",", " ").split()}


def agrees(question: str) -> bool:
    say(f"{question} [y/N]")
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def step(title: str, *command: str) -> None:
    say(f"{title}...")
    finish(start(*command))


def start(*command: str) -> subprocess.Popen[bytes]:
    """Its output goes to stderr, leaving stdout to the program (which may be printing JSON)."""
    return subprocess.Popen(command, cwd=ROOT, stdout=sys.stderr)


def finish(process: subprocess.Popen[bytes]) -> None:
    if process.wait() != 0:
        sys.exit(f"This step failed: {subprocess.list2cmdline(process.args)}")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(EXIT_INTERRUPTED)
