"""The docs and the packages' maps point at things that exist."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGE, MANUAL = ROOT / "crossword_studio", ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(MANUAL.rglob("*.md"))]
ENGINES = sorted(
    path.parent for name in ("generate", "finder") for path in (PACKAGE / name).rglob("__init__.py")
)


def named(path):
    return path.relative_to(ROOT).as_posix()


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=named)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors_of(target), f"{name}#{anchor}"
        assert page.parent != MANUAL or "internals" not in name, "Help cannot open internals"


@pytest.mark.parametrize("folder", ENGINES, ids=named)
def test_a_map_names_every_part_of_its_package_and_no_other_file(folder):
    text = ast.get_docstring(ast.parse((folder / "__init__.py").read_text(encoding="utf-8")))
    parts = {path.name for path in folder.glob("[!_]*.py")}
    parts |= {f"{path.parent.name}/" for path in folder.glob("*/__init__.py")}
    assert {part for part in parts if part not in text} == set()
    assert set(re.findall(r"\w+\.py", text)) <= {path.name for path in folder.rglob("*.py")}
