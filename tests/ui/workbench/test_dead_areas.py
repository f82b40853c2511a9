"""One part of the grid that has no fill leaves the others to be worked on."""

from crossword_studio.generate.assist.lookahead.state import Fillability
from tests.ui.driving import command, press, rows_of, type_text


def verdicts(bench):
    view = bench.fill.list
    return {
        each.answer: each.proof.fillability for each in map(view.candidate, range(len(view.ids)))
    }


def findings(bench):
    return [bench.check.list.item(row).text() for row in range(bench.check.list.count())]


def test_candidates_are_proved_in_the_rest_of_the_grid(studio, bench, load):
    load(".A./O../.../###/Q..")
    assert bench.light.text() == "Impossible"
    assert verdicts(bench) == {"CAT": Fillability.FILLABLE, "BAT": Fillability.FILLABLE}
    assert "red area" in bench.fill.note.text()
    assert studio.grid_view.picture.letters[2, 2].text == "D"
    assert "No word in the list fits" in studio.overlays.note_at((4, 1))
    press("Ctrl+Shift+Space", "Shift+Return")
    assert rows_of(studio) == "CAT/ORE/WED/###/Q.."


def test_in_the_dead_area_candidates_are_struck_out(studio, bench, load, rest):
    load("Z../##./##E/###/C..")
    assert verdicts(bench) == {"ZAP": Fillability.IMPOSSIBLE}
    studio.cursor.move_to((4, 0))
    rest()
    assert verdicts(bench) == {"CAT": Fillability.FILLABLE, "COW": Fillability.FILLABLE}


def test_alternatives_to_a_word_ignore_a_dead_area_elsewhere(bench, load):
    load("CAT/O../.../###/Q..")
    assert verdicts(bench)["BAT"] is Fillability.FILLABLE


def test_check_names_every_dead_area_for_as_long_as_the_light_is_red(studio, bench, load, rest):
    load("Q../###/.../###/.X.")
    command(studio, "Check Panel")
    rest()
    assert bench.light.text() == "Impossible" and "No problems" not in bench.check.verdict.text()
    reasons = {
        "No word in the list fits 1-Across (Q??).",
        "No word in the list fits 3-Across (?X?).",
    }
    assert reasons <= set(findings(bench))
    studio.grid_view.setFocus()
    type_text("c")
    rest()
    assert len(reasons & set(findings(bench))) == 1


def test_check_and_the_light_agree_on_a_sound_pattern(studio, bench, load, rest):
    load("Q../.../...")
    command(studio, "Check Panel")
    rest()
    assert (bench.light.text(), bench.check.verdict.text()[0]) == ("Impossible", "⚠")
    studio.grid_view.setFocus()
    type_text("c")
    rest()
    assert (bench.light.text(), bench.check.verdict.text()) == ("Fillable", "✓ No problems found")
