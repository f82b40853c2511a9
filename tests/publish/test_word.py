"""Word documents, read back from their XML."""

import io
import zipfile
from dataclasses import replace

import pytest
from lxml import etree
from PySide6.QtGui import QImage

from crossword_studio.publish.word.document import word_document
from crossword_studio.render.export import grid_image
from crossword_studio.render.options import PageStyle, Paper, PrintOptions
from tests.publish import samples
from tests.render.samples import blocked

pytestmark = pytest.mark.usefixtures("qapp")
SPACES = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}


class Written:
    def __init__(self, puzzle, page=None, paper=Paper.LETTER, **options):
        data = word_document(puzzle, PrintOptions(page, paper, **options))
        self.files = zipfile.ZipFile(io.BytesIO(data))

    def find(self, path, part="document"):
        tree = etree.fromstring(self.files.read(f"word/{part}.xml"))
        return tree.xpath(path, namespaces=SPACES)

    def texts(self, condition="true()", part="document"):
        paragraphs = self.find(f"//w:p[{condition}]", part)
        pieces = (p.xpath("w:r/w:t | w:r/w:tab", namespaces=SPACES) for p in paragraphs)
        return [text for each in pieces if (text := "".join(x.text or "\t" for x in each))]

    def styled(self, style):
        return self.texts(f"w:pPr/w:pStyle/@w:val='{style}'")

    @property
    def pictures(self):
        names = sorted(name for name in self.files.namelist() if "/media/" in name)
        return [QImage.fromData(self.files.read(name)) for name in names]


def test_the_clues_are_text_and_the_key_has_a_page_of_its_own():
    written = Written(replace(samples.mini(), copyright="© Ann"))
    assert written.texts()[:5] == ["Mini", "by Ann", "ACROSS", "1\tPet in Alien", "4\tRegion"]
    assert written.find("//w:r[w:rPr/w:i]/w:t/text()") == ["Alien"]
    after_break = "preceding::w:pageBreakBefore"
    assert written.texts(after_break)[:3] == ["Answer key  ·  by Ann", "ACROSS", "1\tCAT"]
    assert "CAT" not in "".join(written.texts(f"not({after_break})"))
    assert written.texts(part="footer1") == ["© Ann"]
    for picture, page in zip(written.pictures, (PageStyle.SOLVER, PageStyle.KEY), strict=True):
        printed = grid_image(samples.mini(), PrintOptions(page))
        assert picture.convertToFormat(printed.format()) == printed


def test_explanations_are_only_where_the_answers_are():
    solver, key = (Written(samples.cryptic(), page) for page in (PageStyle.SOLVER, PageStyle.KEY))
    assert solver.styled("Clue")[0] == "1,2 Inlet, as mare is broken (3,3)"
    assert not solver.styled("Explanation") and not solver.find("//w:u")
    assert key.styled("Explanation") == ["Inlet, as mare is broken (3,3)", "An anagram of AS MARE"]
    manuscript = Written(samples.cryptic(), PageStyle.MANUSCRIPT, contact="Ann\n1 High St")
    assert manuscript.styled("Clue")[1] == "3\tSilent parent (3)\tMUM"
    assert manuscript.find("//w:r[w:rPr/w:u]/w:t/text()") == ["Inlet"]
    assert manuscript.styled("BodyText") == ["Ann", "1 High St"]


def test_a_worksheet_has_its_name_line_bank_and_solution_word():
    written = Written(samples.worksheet(), word_bank=True, name_line=True)
    assert written.texts()[0].split() == ["Name", "Date"]
    assert written.styled("BodyText")[0].split() == ["NET", "·", "NEW", "YORK", "·", "WARD"]
    assert written.texts("ancestor::w:tbl") == [*"123Z", *"TRYZ"]


def test_arabic_reads_from_the_right():
    written = Written(samples.arabic(), PageStyle.SOLVER)
    assert written.styled("Heading2") == ["أفقي", "عمودي"]
    assert len(written.find("//w:sectPr/w:bidi")) == len(written.find("//w:sectPr")) == 3
    assert written.find("//w:style[@w:styleId='Clue']/w:pPr/w:bidi", "styles")
    assert "نكتب به" in written.find("//w:r[w:rPr/w:rtl]/w:t/text()")


def test_users_text_stays_text():
    written = Written(replace(samples.hostile(), title=samples.HOSTILE * 9))
    assert written.styled("Clue")[0] == f"1\t{samples.HOSTILE}  \ufffd"
    assert b"python-docx" not in written.files.read("docProps/core.xml")


@pytest.mark.parametrize(("paper", "twips"), [(Paper.LETTER, 12240), (Paper.A4, 11900)])
def test_more_clues_get_more_columns_on_the_chosen_paper(paper, twips):
    def columns(puzzle):
        written = Written(puzzle, PageStyle.SOLVER, paper)
        assert set(written.find("//w:pgSz/@w:w")) == {str(twips)}
        return int(max(written.find("//w:cols/@w:num")))

    assert columns(samples.mini()) == 2 < columns(blocked(15))


def test_large_print_has_no_small_clues():
    written = Written(samples.mini(), PageStyle.LARGE)
    assert written.find("//w:style[@w:styleId='Clue']//w:sz/@w:val", "styles") == ["36"]
