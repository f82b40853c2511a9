"""Solves exported pages in real Chromium. It is one test, so that the browser starts once."""

import json
import shutil
from dataclasses import replace

import pytest
from playwright.sync_api import sync_playwright

from crossword_studio import api
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.text import Lettering, letters_of, to_answer
from crossword_studio.publish.web.board import PageBoard
from crossword_studio.publish.web.data import page_data
from tests.publish import samples

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
DESKTOP = {"viewport": {"width": 1200, "height": 700}}
PHONE = {"viewport": {"width": 375, "height": 640}, "has_touch": True, "is_mobile": True}
PATIENCE_MS = 60_000


class Solver:
    """A person at one browser tab."""

    def __init__(self, browser, device, folder):
        self.page = browser.new_context(reduced_motion="reduce", **device).new_page()
        self.page.set_default_timeout(PATIENCE_MS)
        self.page.clock.install(time=0)
        self.page.clock.pause_at(86_400)  # time passes only when a test says so
        self.folder, self.is_touching = folder, "has_touch" in device
        self.errors, self.requests = [], []
        self.page.on("pageerror", lambda error: self.errors.append(error))
        self.page.on("request", lambda request: self.requests.append(request.url))

    def open(self, puzzle, **options):
        api.save(puzzle, path := self.folder / "puzzle.html", **options)
        self.page.goto(path.as_uri())

    def each(self, selector, value="element.innerText"):
        script = f"query => [...document.querySelectorAll(query)].map(element => {value})"
        return self.page.evaluate(script, selector)

    def text(self, selector):
        return " ".join(" ".join(self.each(selector)).split())

    def squares(self, selector):
        """Their places, counted row by row."""
        cells = self.each("[role=gridcell]", f"element.matches('{selector}')")
        return [index for index, matches in enumerate(cells) if matches]

    @property
    def letters(self):
        return " ".join(text or "_" for text in self.each("#grid span", "element.textContent"))

    @property
    def cursor(self):
        return self.squares("[aria-selected=true]")[0]

    def box(self, selector, index=0):
        return self.each(selector, "element.getBoundingClientRect().toJSON()")[index]

    def hit(self, selector, index=0):
        """A real click or tap in the middle of it, on whatever is uppermost there."""
        box = self.box(selector, index)
        assert box["width"], f"{selector} is not shown"
        point = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        (self.page.touchscreen.tap if self.is_touching else self.page.mouse.click)(*point)

    def choose(self, menu, command, scope=""):
        self.hit(f"#{menu}")
        self.hit(f"[data-command={command}]" + (scope and f"[data-scope={scope}]"))

    def press(self, keys):
        for key in keys.split():
            self.page.keyboard.press(key)

    def type(self, text):
        self.page.keyboard.type(text)

    def tap_keys(self, keys):
        for key in keys.split():
            self.hit(f'#keyboard [value="{key}"]')

    def answer_message(self):
        self.hit("dialog [value=yes]")
        self.page.wait_for_function("document.activeElement.id === 'input'")


def solve_with_keys(solver):
    solver.open(samples.mini())
    assert solver.text("#current") == "1 ACROSS Pet in Alien"
    assert solver.text("#current i") == "Alien"
    solver.type("cáx")
    assert solver.letters.startswith("C A X _")
    solver.press("Backspace t Tab")
    assert (solver.cursor, solver.squares("[data-light=entry]")) == (4, [5, 6, 7])
    assert solver.text("#speech") == "4 ACROSS. Region. 4 squares. 1/4: blank"
    solver.type("aria")
    solver.press("Space")
    assert solver.text("#clues [data-light=entry]") == "5 Where a 1-Across sailed"
    assert solver.squares("[data-light=referenced]") == [0, 1, 2]
    solver.press("ArrowDown ArrowLeft ArrowLeft Home .")
    solver.type("bear")
    assert solver.squares("[data-state=pencilled]") == [8, 9, 10, 11]

    solver.page.reload()
    assert solver.letters == "C A T A R I A B E A R _ _ _"
    solver.press("Enter")
    solver.type("ask")
    assert solver.text("#toast").startswith("Almost!") and not solver.each("dialog[open]")
    solver.press("Escape Tab Tab Tab Enter ArrowDown ArrowDown ArrowDown Enter")  # Check, Puzzle
    assert solver.squares("[data-state=wrong]") == [6]
    solver.hit("[role=gridcell]", 6)
    solver.type("e")
    assert solver.text("dialog[open]") == "Congratulations! 0:00 Close"
    solver.answer_message()
    solver.press("x Backspace")
    assert solver.letters == "C A T A R E A B E A R A S K"

    solver.choose("more", "restart")
    solver.answer_message()
    assert set(solver.letters) == {"_", " "} and solver.text("#time") == "0:00"


def solve_with_taps(solver):
    solver.open(samples.mini())
    parts = [solver.box(part) for part in ("#tools", "#grid", "#bar", "#keyboard")]
    edges = [edge for box in parts for edge in (box["top"], box["bottom"])]
    assert edges == sorted(edges) and edges[-1] <= PHONE["viewport"]["height"]
    solver.tap_keys("C A R Backspace T A R E A")  # each word leads on to the next
    solver.hit("[role=gridcell]", 9)
    solver.hit("[role=gridcell]", 9)
    assert solver.text("#current") == "2 DOWN Length times width"
    solver.tap_keys("E A")
    solver.hit("#list")
    solver.hit("#clues li", 2)
    solver.tap_keys("B E A R")
    solver.choose("reveal", "reveal", "word")
    assert solver.text("dialog[open]").endswith("Squares revealed: 2 Close")

    solver.open(samples.rebus())
    solver.tap_keys("Insert S T A R Insert K T Insert O")
    assert solver.box("#input")["top"] == solver.box("[role=gridcell]", 3)["top"]
    solver.tap_keys("Insert")
    assert solver.letters == "STAR K T O" and "without any help" in solver.text("dialog[open]")


def pause_the_clock(solver):
    solver.open(samples.rebus())
    solver.press("s")
    solver.page.clock.fast_forward(120_000)
    solver.hit("#pause")
    solver.page.clock.fast_forward(3_600_000)
    solver.answer_message()
    solver.type("k\nto")  # a rebus's first letter is enough
    assert solver.text("dialog[open] strong") == "2:00"
    assert solver.letters == "STAR K T O"


def scroll_a_wide_grid(solver):
    solver.open(Puzzle(Grid.blank(2, 100), language="nl"))
    solver.press("End")
    square, stage = solver.box("[aria-selected=true]"), solver.box("#stage")
    assert (
        square["width"] > 30 and stage["left"] < square["left"] < square["right"] < stage["right"]
    )
    assert solver.box("#more")["right"] < DESKTOP["viewport"]["width"]


def follow_a_link(solver):
    solver.open(samples.cryptic())
    assert solver.text("#clues li:last-child") == "3 Silent parent (3) 2 See 1 across"
    assert solver.squares("[data-light=entry]") == [1, 2, 5, 8]
    solver.type("seaarm\n")
    assert "anagram" not in solver.text("body")
    solver.type("mum\nsum")
    assert solver.text("#clues u") == "Inlet"
    assert solver.text("#clues small") == "An anagram of AS MARE"


def gather_a_solution_word(solver):
    solver.open(samples.worksheet())
    assert solver.letters == "N" + " _" * 11 and len(solver.squares(".void")) == 16
    solver.type("xewyork\nnet\nward")
    assert solver.each("#solution span") == ["T", "R", "Y", "Z"]
    assert "Solution word: TRY Z" in solver.text("dialog[open]")


def enter_a_competition(solver):
    solver.open(samples.cryptic(), answers=False)
    assert solver.each("#check, #reveal", "element.offsetWidth") == [0, 0]
    solver.type("seaarm\nmum\nsum")
    assert solver.text("dialog[open] h2") == "The grid is full"


def write_other_scripts(solver):
    solver.open(samples.hindi())
    solver.type("क्षत्रिय\nक्षमा")
    assert solver.letters == "क्ष त्रि य मा" and solver.each("dialog[open]")

    solver.open(samples.arabic())
    assert solver.box("[role=gridcell]", 0)["x"] > solver.box("[role=gridcell]", 1)["x"]
    solver.press("ArrowLeft")
    assert solver.cursor == 1

    solver.open(Puzzle(Grid.from_strings(["한글"]), Style.FREEFORM, language="ko"))
    method = solver.page.context.new_cdp_session(solver.page)
    for text in ("ㅎ", "하", "한", "한ㄱ", "한그"):
        method.send(
            "Input.imeSetComposition", {"text": text, "selectionStart": 0, "selectionEnd": 0}
        )
    assert solver.letters == "한 그"
    method.send("Input.insertText", {"text": "한글"})
    assert solver.letters == "한 글" and solver.each("dialog[open]")


def spell_as_the_constructor_did(solver):
    """The script cuts typed text into the same squares as the model."""
    words = {
        "de": "Größe", "es": "añoranza él", "tr": "dişçi ılık", "nl": "ijsvrij", "el": "λέξης",
        "he": "שָׁלוֹם", "th": "น้ำแข็ง", "ta": "தமிழ்நாடு", "my": "မြန်မာစာ", "ja": "がっこう",
    }  # fmt: skip
    for language, word in words.items():
        lettering = Lettering(language)
        letters = list(letters_of(to_answer(word, lettering), lettering))
        puzzle = Puzzle(samples.grid_of(" ".join(letters)), language=language)
        alphabet = json.loads(page_data(puzzle, PageBoard(puzzle, False), True, {}))["alphabet"]
        script = "([alphabet, word]) => new Alphabet(alphabet).letters(word)"
        assert solver.page.evaluate(script, [alphabet, word]) == letters


def solve_in_a_locked_frame(solver):
    """A class site may deny the page its storage, its forms and the clipboard."""
    api.save(samples.rebus(), solver.folder / "puzzle.html", answers=False)
    site = solver.folder / "site.html"
    site.write_text('<iframe sandbox="allow-scripts" src="puzzle.html" width=800 height=600>')
    solver.page.goto(site.as_uri())
    frame = solver.page.frame_locator("iframe")
    frame.locator("[role=gridcell]").first.click()
    frame.locator("#input").press_sequentially("+star+k\nto")
    frame.get_by_role("button", name="Copy my answers").click()
    assert "1 ACROSS: STARK\n3 ACROSS: TO" in frame.locator("textarea").input_value()


def read_hostile_text(solver):
    solver.open(replace(samples.hostile(), language='"><img src=x>'))
    solver.choose("reveal", "reveal", "word")
    assert solver.page.title() == samples.HOSTILE and not solver.each("img")
    assert solver.each("#intro p, footer, #clues small, #current small") == [samples.HOSTILE] * 4


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_people_can_solve_the_page(tmp_path):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        desktop, phone = (Solver(browser, device, tmp_path) for device in (DESKTOP, PHONE))
        solve_with_taps(phone)
        solve_with_keys(desktop)
        scroll_a_wide_grid(desktop)
        follow_a_link(desktop)
        gather_a_solution_word(desktop)
        enter_a_competition(desktop)
        write_other_scripts(desktop)
        spell_as_the_constructor_did(desktop)
        read_hostile_text(desktop)
        solve_in_a_locked_frame(desktop)
        pause_the_clock(desktop)
        browser.close()
    assert desktop.errors + phone.errors == []
    assert set(desktop.requests + phone.requests) == {path.as_uri() for path in tmp_path.iterdir()}
