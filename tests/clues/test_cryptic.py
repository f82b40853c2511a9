import pytest

from crossword_studio.clues.checks import clue_problems
from crossword_studio.clues.cryptic.devices import devices_of, entries_by_device
from crossword_studio.clues.cryptic.letters import check_letters
from crossword_studio.clues.drafting import draft_missing
from crossword_studio.clues.status import editable_clue, written_clue
from crossword_studio.model.clue import Clue
from tests.linked import linked, part


@pytest.mark.parametrize(
    ("text", "answer", "message"),
    [
        (
            "Cart horse, trained, makes music",
            "ORCHESTRA",
            "“Cart horse” is an anagram of ORCHESTRA",
        ),
        ("Adobe's ruined home", "ABODE", "“Adobe” is an anagram of ABODE"),
        ("Tea and rice ruined grain", "CERATIE", "“Tea” and “rice” are an anagram of CERATIE"),
        ("Home in cab, Odessa-bound", "ABODE", "“cab, Odessa” hides ABODE"),
        ("Solo back in the Nolans", "ALONE", "“the Nolans” hides ALONE backwards"),
        ("Beer fit for a king, returned", "REEB", "“Beer” is REEB backwards"),
        (
            "Starts to be really angry, she",
            "BRAS",
            "The first letters of “be really angry, she” spell BRAS",
        ),
        ("Barbarians regularly", "BRAIN", "Alternate letters of “Barbarians” spell BRAIN"),
    ],
)
def test_what_the_letters_make_is_said(text, answer, message):
    assert check_letters(Clue(text, ""), answer)[1:] == (message, True)


@pytest.mark.parametrize(
    ("text", "answer", "ending"),
    [
        ("Cart horses trained", "ORCHESTRA", "an anagram: one S too many"),
        ("Car horse trained", "ORCHESTRA", "an anagram: one T too few"),
        ("Cart house trained", "ORCHESTRA", "an anagram: U for R"),
        ("Home in cab, Odyssey", "ABODE", "nearly hides it: Y for E"),
        ("Home in crab, so dear", "ABODE", "nearly hides it: one S too many"),
    ],
)
def test_a_miss_by_one_letter_is_said(text, answer, ending):
    finding = check_letters(Clue(text, ""), answer)
    assert finding.message.endswith(ending)
    assert not finding.is_exact


@pytest.mark.parametrize(
    ("clue", "answer"),
    [
        (Clue("Players in the pit", ""), "ORCHESTRA"),
        (Clue("Cars horses trained", ""), "ORCHESTRA"),  # two letters out
        (Clue("A bode", ""), "ABODE"),
        (Clue("Cot", ""), "CAT"),
        (Clue("Adobe ruined", ""), "ABO.E"),
        (Clue("Adobe house", "", definitions=((0, 5),)), "ABODE"),
    ],
)
def test_nothing_is_said_of_other_clues(clue, answer):
    assert check_letters(clue, answer) is None


@pytest.mark.parametrize(
    ("clue", "devices"),
    [
        (Clue("Adobe ruined home", ""), ["anagram"]),
        (Clue("Adobe, ruined", "", definitions=((0, 13),)), ["anagram", "&lit"]),
        (Clue("Stayed home", "", definitions=((0, 6), (7, 11))), ["double definition"]),
        (Clue("A bowed home, we hear", ""), ["homophone"]),
        (Clue("Sailor's poem", "", explanation="AB + ODE"), ["charade"]),
        (Clue("x", "", explanation="BOD in A,E"), ["container"]),
        (Clue("x", "", explanation="A + (BOED)*"), ["anagram", "charade"]),
        (Clue("x", "", explanation="(A + BOED)*"), ["anagram"]),
        (Clue("x", "", explanation="Hidden inside CAB in ODESSA"), ["hidden word"]),
        (Clue("x", "", explanation="ABODE(s)"), ["deletion"]),
        (Clue("x", "", explanation="EDOBA, rev."), ["reversal"]),
        (Clue("Home", "", explanation="A place to live in"), ["not explained"]),
    ],
)
def test_devices_come_from_the_explanation_or_else_the_clue(clue, devices):
    assert devices_of(clue, "ABODE") == devices


def with_clues(puzzle, **texts):
    for name, text in texts.items():
        entry = puzzle.grid.entry_in(part(puzzle, name[::-1]).slot)
        puzzle = puzzle.with_clue(entry, written_clue(puzzle, entry, Clue(text, "")))
    return puzzle


def test_devices_are_counted_commonest_first():
    puzzle = with_clues(linked(), a1="Dark", a4="Adobe", a5="Hells", d2="The Nolans")
    counts = {name: len(entries) for name, entries in entries_by_device(puzzle).items()}
    assert list(counts.items()) == [("anagram", 2), ("hidden word", 1), ("not explained", 1)]


def test_warnings_for_plain_clues_do_not_nag_a_setter():
    puzzle = with_clues(linked(), a1="Shell alone, 90's", a4="A bode", d1="Top brass")
    assert [each.message for each in clue_problems(puzzle)] == [
        "1-Down: the clue contains its own answer"
    ]


@pytest.mark.parametrize("lengths", ["3,4", "4"])
def test_an_enumeration_is_checked_both_ways(lengths):
    puzzle = with_clues(linked(), a1=f"Dark ({lengths})")
    assert [each.message for each in clue_problems(puzzle)] == [
        f"1-Across: ({lengths}) does not add up to 5 letters"
    ]


def test_a_typed_enumeration_is_shown_and_goes_when_it_is_deleted():
    puzzle = with_clues(linked(), a1="Dark (3,2)")
    entry = puzzle.grid.entries[0]
    assert editable_clue(puzzle, entry)[1] == " (3,2)"
    assert with_clues(puzzle, a1="Darker").printed_clue(entry) == "Darker (5)"
    redirected = with_clues(puzzle, a1="See 5")
    assert redirected.printed_clue(entry) == "See 5"
    assert "not linked" in clue_problems(redirected)[0].message


@pytest.mark.parametrize(("rows", "lengths"), [("CAR#PET", "6"), ("ICE#CREAMVAN", "3,5,3")])
def test_a_linked_answers_lengths_are_those_of_its_words(rows, lengths):
    puzzle = with_clues(linked("1a", "2a", rows=[rows]), a1="Clue")
    assert puzzle.printed_clue(puzzle.grid.entries[0]) == f"Clue ({lengths})"


def test_a_draft_never_replaces_an_explanation_that_awaits_its_clue():
    puzzle = linked()
    entry = puzzle.grid.entries[0]
    puzzle = puzzle.with_clue(
        entry, written_clue(puzzle, entry, Clue("", "", explanation="B + LACK"))
    )
    assert draft_missing(puzzle).clues[entry.slot].explanation == "B + LACK"
