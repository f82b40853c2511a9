from random import Random

import pytest

from crossword_studio.generate.design.theme.offers import offers_for
from crossword_studio.generate.design.theme.pairing import plan_theme
from crossword_studio.model.grid import BLOCK, Cell, Direction, Slot
from crossword_studio.model.puzzle import Style
from crossword_studio.model.symmetry import Symmetry
from tests.pattern_checker import is_symmetric


def of_lengths(*lengths):
    return " ".join(chr(ord("A") + i) * length for i, length in enumerate(lengths))


def arranged(puzzle, seed=0, **how):
    arranger = plan_theme(puzzle).arranger
    tries = (arranger.arrange(arranger.givens, Random(f"{seed} {n}"), **how) for n in range(8))
    return min(filter(None, tries), key=lambda arrangement: arrangement.cost).givens


def typed(answer, row, col):
    return {(row, col + i): Cell(text=letter) for i, letter in enumerate(answer)}


def labels(puzzle):
    offers = offers_for(puzzle)
    assert not any(plan_theme(offer.puzzle).obstacles for offer in offers)
    return [offer.label for offer in offers]


@pytest.mark.parametrize(
    ("symmetry", "size", "lengths"),
    [
        ("180", (15, 15), (11, 13, 11)),
        ("180", (15, 15), (7, 7, 8, 8, 5, 5, 6, 6)),
        ("180", (15, 16), (16, 12, 16)),
        ("180", (14, 15), (10, 10)),
        ("180", (21, 21), (21, 13, 13, 15, 15, 12, 12)),
        ("90", (15, 15), (10, 10, 11)),
        ("mirror", (15, 15), (9, 11, 13, 6, 6)),
        ("mirror", (15, 15), (10, 10)),
        ("diagonal", (15, 15), (10, 10, 9, 9)),
        ("none", (15, 15), (8, 10, 12)),
    ],
)
def test_every_answer_is_an_entry_and_the_givens_are_symmetric(themed, symmetry, size, lengths):
    givens = arranged(themed(of_lengths(*lengths), size, symmetry=Symmetry(symmetry)))
    grid = givens.to_grid(givens.black)
    assert set(of_lengths(*lengths).split()) <= {entry.answer for entry in grid.entries}
    assert is_symmetric(grid.to_strings(), symmetry)
    assert min(entry.slot.length for entry in grid.entries) >= 3
    if symmetry != "90":
        assert all(givens.orbit(at) <= givens.letters.keys() for at in givens.letters)


@pytest.mark.parametrize("seed", range(4))
def test_answers_are_well_apart_with_the_odd_one_in_the_centre(themed, seed):
    givens = arranged(themed(of_lengths(11, 11, 13)), seed)
    top, centre, bottom = sorted(givens.answers)
    assert centre == Slot(7, 1, Direction.ACROSS, 13)
    assert top.row in (2, 3, 4)
    assert bottom.row == 14 - top.row


def test_the_order_can_be_kept(themed):
    answers = of_lengths(11, 10, 10, 11)
    givens = arranged(themed(answers), keep_order=True)
    assert [givens.answers[slot] for slot in sorted(givens.answers)] == answers.split()


def test_an_answer_already_typed_draws_its_partner_opposite(themed):
    givens = arranged(themed("STRAWBERRY BLACKBERRY", cells=typed("STRAWBERRY", 3, 0)))
    assert givens.answers[Slot(11, 5, Direction.ACROSS, 10)] == "BLACKBERRY"
    assert (3, 10) in givens.black


def test_the_answer_without_a_partner_is_named(themed):
    puzzle = themed("STRAWBERRY BLACKBERRY PASSIONFRUIT")
    assert [problem.message for problem in plan_theme(puzzle).obstacles] == [
        "PASSIONFRUIT has no partner of 12 letters, and cannot go in the centre"
    ]
    assert labels(puzzle) == ["Use mirror symmetry", "Use a 16-wide grid", "Leave out PASSIONFRUIT"]


def test_two_answers_cannot_share_the_centre(themed):
    puzzle = themed(of_lengths(9, 11))
    assert len(plan_theme(puzzle).unplaced) == 2
    assert "only one" in plan_theme(puzzle).obstacles[0].message
    assert labels(puzzle) == [
        "Use mirror symmetry",
        "Make it a themeless",
        "Leave out " + "A" * 9,
        "Leave out " + "B" * 11,
    ]


def test_a_painted_grid_is_not_offered_another_column(themed):
    assert "Use a 16-wide grid" not in labels(themed(of_lengths(10, 10, 12), cells={(0, 0): BLOCK}))


def test_an_answer_left_out_stays_in_the_theme_list(themed):
    puzzle = themed("STRAWBERRY BLACKBERRY PASSIONFRUIT")
    after = offers_for(puzzle)[-1].puzzle
    assert [word.must for word in after.theme] == [True, True, False]
    assert list(plan_theme(after).unplaced) == ["PASSIONFRUIT"]


def test_too_many_answers_get_an_offer_to_keep_what_fits(themed):
    puzzle = themed(of_lengths(*[9, 8, 7, 6, 5] * 4))
    assert "at most 8" in plan_theme(puzzle).obstacles[0].message
    assert labels(puzzle) == ["Leave out 15 of the answers"]


def test_a_nice_to_have_answer_is_borrowed_as_a_partner(themed):
    plan = plan_theme(themed("STRAWBERRY PASSIONFRUIT BLACKBERRY? BLACKCURRANT? KIWI?"))
    assert len(plan.arranger.answers) == 4
    assert list(plan.unplaced) == ["KIWI"]


def test_british_answers_and_a_lone_seed_need_no_partner(themed):
    assert not plan_theme(themed(of_lengths(8, 10, 12), style=Style.BRITISH)).obstacles
    assert not plan_theme(themed("STRAWBERRY")).obstacles


def test_a_letter_opposite_a_painted_block_is_pointed_out(themed):
    [problem] = plan_theme(themed(cells={(0, 4): BLOCK, (14, 10): Cell(text="A")})).obstacles
    assert problem.cells in (((0, 4),), ((14, 10),))
