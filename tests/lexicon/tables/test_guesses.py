"""Word files as people and programs write them: each is read rightly, questioned or remarked on."""

import pytest

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.table import AmbiguousTableError, Notes
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord

PETS = [("cat", "It purrs on laps"), ("dog", "It barks at night"), ("sea lion", "It has flippers")]


def read(text, **options):
    notes = Notes("f")
    words = parse_theme(text, notes=notes, **options)
    return [(word.text, word.clue) for word in words], " ".join(notes.messages())


def table(row, header=None):
    lines = [
        row.format(n=n, word=w, clue=c, size=len(w.replace(" ", "")))
        for n, (w, c) in enumerate(PETS, 1)
    ]
    return "\n".join([header, *lines] if header else lines)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Mot;Définition", "{word};{clue}"),
        ("PREGUNTA,RESPUESTA", "{clue},{word}"),
        ("Definizione\tSoluzione", "{clue}\t{word}"),
        ("Hasło;Opis", "{word};{clue}"),
        ("Вопрос;Ответ", "{clue};{word}"),
        ("İPUCU;KELİME", "{clue};{word}"),
        ("词语，提示", "{word}，{clue}"),
        ("الكلمة،التعريف", "{word}،{clue}"),
        ("शब्द,अर्थ", "{word},{clue}"),
        (None, "a) {word}: {clue}"),
        ("Nr.;Losung;Frage;Länge", "{n};{word};{clue};{size}"),
        ("clue_id,clue_text,answer_text", "x{n},{clue},{word}"),
        ("Unit,Word,Part of speech,English meaning,Example", "3,{word},noun,{clue},See it go"),
        ("Word,Example", "{word},{clue}"),
        ("Words", "{word},{clue}"),
        ("Word,Pet facts", "{word},{clue}"),
        ("Word,Notes,Clue", "{word},See to it later,{clue}"),
        (None, "{n};{clue};{word};{size};pets"),
        (None, "{word},{clue},pets"),
        (None, "pets,{word},{clue}"),
        (None, "{word},n.,{clue}"),
        (None, "{word}\t{clue}\tx{n}Gh"),
        (None, "{n}.{word}: {clue}"),
        *(
            (None, f"{{word}}{sign}{{clue}}")
            for sign in ("：", "，", "، ", "；", "＝", " → ", " -> ")
        ),
        *((None, f"{{word}}{sign}{{clue}}") for sign in (" => ", " -- ", "—", " :: ", " ~ ", "｜")),
    ],
)
def test_what_is_plain_is_read_without_a_word(header, row):
    assert read(table(row, header)) == (PETS, "")


@pytest.mark.parametrize(
    ("header", "row", "said"),
    [
        ("Animal,Clue", "{word},{clue}", '"Animal, Clue" was taken for a header'),
        ("Front\tBack", "{word}\t{clue}", "taken for a header"),
        ("Deutsch;Englisch", "{word};{clue}", "taken for a header"),
        (None, "{word} / {clue}", "the rest of its line for its clue"),
        (None, "{word}-{clue}", "the rest of its line for its clue"),
        (None, "{word} m\t{clue}", "without its note"),
        ("Hint;Beast", "{clue};{word}", "taken for a header"),
        ("Zenbakia;Hitza;Argibidea", "{n};{word};{clue}", "taken for a header"),
        (None, "{word} {clue}", "the rest of its line for its clue"),
        (None, "{n}. {word} {clue}", "the rest of its line for its clue"),
        (None, "{word:12}{clue}", "the rest of its line for its clue"),
        (None, "{word} (n.) {clue}", "without its note"),
        (None, "{word} ({clue})", "without its note"),
        (None, "{word} ({size}): {clue}", "without its note"),
        (None, "{word} [kæt] - {clue}", "without its note"),
        (None, "{word} /kæt/ - {clue}", "without its note"),
        (None, "{word} n.: {clue}", "without its note"),
        (None, "{word} (n., pl. -s), {clue}", "without its note"),
        (None, "(the) {word};{clue}", "without its note"),
        (None, "{word}（名）：{clue}", "without its note"),
        (None, "<b>{word}</b>,{clue}", "without its markup"),
        (None, "- **{word}**: {clue}", "without its markup"),
        (None, "[{word}](https://a.example/b): {clue}", "without its markup"),
        (None, "{word};{clue};Look at the {word} over there", "column 3 is not used"),
    ],
)
def test_what_is_guessed_or_changed_is_said(header, row, said):
    words, notes = read(table(row, header))
    assert (words, said in notes) == (PETS, True)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("What purrs at night?,cat\nWhat barks at the door?,dog", ("cat", "What purrs at night?")),
        ("Purring pet: CAT\nBarking pet: DOG", ("CAT", "Purring pet")),
        ("___ and mouse\tcat\nHot ___\tdog", ("cat", "___ and mouse")),
        ("CAT purrs, and naps\nDOG barks at the door", ("CAT", "purrs, and naps")),
        ("Otter A playful swimmer.\nHeron Tall bird that fishes.", ("Otter", "A playful swimmer.")),
        ("colour/color: Hue", ("colour", "Hue")),
        ("学校 school\n学生 student", ("学校", "school")),
        ("学校\u3000上课的地方\n学生\u3000上学的人", ("学校", "上课的地方")),
        ("кот cat\nпёс dog", ("кот", "cat")),
        ("sofa, couch: Seat\nbig, large: Huge", ("sofa, couch", "Seat")),
        ("1. Purring pet - CAT\n2. Barking pet - DOG", ("CAT", "Purring pet")),
        ("Haus/EPS: Home", ("Haus", "Home")),
        ("cat,Pet,small\ndog,Hound", ("cat", "")),
        ("amigo/a: Friend", ("amigo", "Friend")),
        ("sofa / couch: Seat", ("sofa", "Seat")),
        ("der Hund, -e;dog\ndie Katze, -n;cat", ("der Hund", "dog")),
        ("学校[がっこう]\tschool", ("学校", "school")),
    ],
)
def test_other_guesses(text, first):
    words, notes = read(text)
    assert (words[0], bool(notes)) == (first, True)


@pytest.mark.parametrize(
    ("text", "likeliest"),
    [
        ("Obst vom Baum;Apfel\nGelbe Frucht;Banane\nSteinobst;Pflaume", "Apfel"),
        ("学校,がっこう,school\n学生,がくせい,student\n先生,せんせい,teacher", "学校"),
        ("Hund,dog,chien\nKatze,cat,chat\nMaus,mouse,souris", "Hund"),
        ("Pets;cat\nPets;dog\nBirds;owl\nBirds;emu", "cat"),
        ("otter swims in the river all day\nheron stands in the water to fish", "otter"),
        ("word,clue\nIt purrs on your lap all day,cat\nIt barks at the door all night,dog", "cat"),
    ],
)
def test_what_is_not_clear_is_asked(text, likeliest):
    with pytest.raises(AmbiguousTableError, match=r"f, line \d: ") as caught:
        read(text)
    words, _ = read(text, layout=next(iter(caught.value.layouts.values())))
    assert words[0][0] == likeliest


@pytest.mark.parametrize(
    "text",
    [
        "Obst vom Baum;Apfel\nGelbe Frucht;Banane\nSteinobst;Pflaume",
        "学校,がっこう,school\n学生,がくせい,student\n先生,せんせい,teacher",
        "otter swims in the river all day\nheron stands in the water to fish",
    ],
)
def test_the_header_that_a_question_proposes_settles_it(text):
    with pytest.raises(AmbiguousTableError) as caught:
        read(text)
    header = str(caught.value).split('"')[-2]
    assert len(read(f"{header}\n{text}")[0]) == len(text.splitlines())


@pytest.mark.parametrize(
    ("line", "doubt"),
    [
        ("heron is a tall bird that fishes", "looks like a sentence"),
        ("reed grows on banks.", "looks like a sentence"),
        ("学校是孩子们每天上课的地方。", "looks like a sentence"),
        ("het 7081845", "a count"),
        ("het7081845", "a count"),
        ("rudder.mp3", "markup or an address"),
        ("<word>sail</word>", "markup or an address"),
        ("sail) away", "a bracket"),
        ("What floats? boat", "a clue or another word"),
        ("学校 school", "a clue or another word"),
        ("sail,boat", "a clue or another word"),
        ("sail → travel", "a clue or another word"),
        ("Face/Off", "has a slash"),
    ],
)
def test_an_answer_that_swallowed_something_is_named(line, doubt):
    words, notes = read(f"cat: Pet\ndog: Hound\nowl: Hooter\n{line}\nemu: Runner")
    assert words[3] == (line, "")
    assert notes.startswith(f'line 4: "{line}"')
    assert doubt in notes


@pytest.mark.parametrize(
    "text",
    [
        "AC/DC\n24/7\neither/or\nAT&T\nCatch-22\nR2-D2\nrock 'n' roll\nMr. Bean\nWho's there?",
        "Apollo 11\nArea 51\nRoute 66\n1984\n2001 Nights",
        "3:10 to Yuma\nJohn 3:16\ncat",
        "der Hund\ndie Katze\ndas Haus",
        "the Statue of Liberty\nthe Tower of London\nthe Bay of Biscay",
        "Time will tell\nSay no more\nA stitch in time\nGone With the Wind",
        "New York City\nSalt Lake City\nRio de Janeiro\nStratford upon Avon",
        "van Gogh\nda Vinci\nde Kooning",
        "vitamin C\nplan B\ngeneration X",
        "sum\ntotal\ndifference",
    ],
)
def test_plain_lists_are_left_alone(text):
    assert read(text) == ([(line, "") for line in text.split("\n")], "")


@pytest.mark.parametrize(
    "text",
    [
        "total;The sum of it all\ncount;Dracula, for one",
        "der Hund;dog\ndie Katze;cat\ndie Maus;mouse",
        "to run;laufen\nto go;gehen\nto see;sehen",
        "bold;<b>Strong</b> & <i>loud</i>\nbreak;<br>",
        "NEW YORK;City\nSAN DIEGO;Port\nLAS VEGAS;Resort",
        "cat;Pet\ndog;Pet\nowl;Bird\nemu;Bird",
        "water vole;Rodent\nsea horse;Fish\ntree frog;Amphibian",
        "tip;Hint\nhint;Clue\nend;Finish",
    ],
)
def test_plain_tables_are_left_alone(text):
    assert read(text) == ([tuple(line.split(";")) for line in text.split("\n")], "")


def test_a_frequency_list_may_be_a_theme():
    assert read("the 23135851\nof 13151942\nand 12997")[0] == [("the", ""), ("of", ""), ("and", "")]


def test_dashes_may_be_mixed():
    assert read(table("{word} - {clue}").replace("-", "–", 1)) == (PETS, "")


def test_a_themes_own_marks_pass_in_silence():
    text = "ta*ke a r*isk: Gamble\nshooting {star}s (nice): Meteors\n~all~ in (revealer) [must]"
    notes = Notes("f")
    risk, stars, revealer = parse_theme(text, notes=notes)
    assert (notes.messages(), bool(risk.marks), bool(stars.marks)) == ([], True, True)
    assert (stars.must, revealer.text, revealer.is_revealer) == (False, "all in", True)
    assert parse_theme("sail (nice) (v.)") == (ThemeWord("sail", must=False),)


@pytest.mark.parametrize(
    "text",
    [
        "#separator:Semicolon\n#html:true\n#guid column:1\n#deck column:2\n"
        "a;Sea;<div>cabin</div>;Room&nbsp;on <i>board</i>\nb;Sea;mast;Holds a {{c1::sail}}",
        "#separator:tab,,\n#tags column:3,,\ncabin,Room on board,sea\nmast,Holds a ___,rig",
        "#separator:Tab\n#columns:Meaning\tWord\nRoom on board\tcabin\nHolds a ___\tmast",
        'cabin[sound:a.mp3]\tRoom on<br>board\nmast\t"<img src=""m.png"">Holds a ___"',
    ],
)
def test_anki_exports(text):
    assert read(text) == ([("cabin", "Room on board"), ("mast", "Holds a ___")], "")


@pytest.mark.parametrize(
    "text",
    [
        "2\ncasa/12,34\nsol/7",
        "9000\n\tA comment\ncasa/S po:noun\n# another\nsol\tst:sol",
        "2\ncasa\nsol",
    ],
)
def test_hunspell_dictionaries(text):
    assert read(text) == ([("casa", ""), ("sol", "")], "")


@pytest.mark.parametrize(
    "text",
    [
        table("{word},{clue}") + "\nTotal,3",
        table("{word},{clue}") + "\nTotal,",
        table("{word}: {clue}") + "\nTotal: 3 words",
        table("{n};{word};{clue};{size}", "Nr;Wort;Frage;Länge") + "\nSumme;;;13",
        table("{word}\t{clue}").replace("\ndog", "\nSubtotal\t1\ndog"),
    ],
)
def test_a_row_of_totals_is_left_out_and_named(text):
    words, notes = read(text)
    assert (words, "was taken for a row of totals" in notes) == (PETS, True)


def test_a_header_in_an_unknown_language_is_at_least_suspected():
    _, notes = read(table("{word};{clue}", "Hitza;Argibidea"))
    assert notes == 'line 1: "Hitza" is entered as an answer, but its row may be a header.'


def test_words_that_fold_alike_are_both_named_unless_the_puzzle_tells_them_apart():
    text, puzzle = "Bär\nBar\nice cream\nIce-cream\n???", Puzzle(Grid.blank(3, 3))
    _, notes = read(text)
    assert 'line 2: "Bar", a match for "Bär", is left out' in notes
    assert 'line 4: "Ice-cream", a match for "ice cream", is left out' in notes
    assert 'line 5: "???" has no letters' in notes
    assert "Bär" not in read(text, puzzle=Puzzle(puzzle.grid, kept_letters="Ä"))[1]
    assert "Bär" in read("Bar", puzzle=puzzle.with_theme((ThemeWord("Bär"),)))[1]


@pytest.mark.parametrize(
    ("text", "what"),
    [('[\n {"word": "cat"}\n]', "JSON"), ('["cat", "dog"]', "JSON"), ("<html>\ncat", "a web page")],
)
def test_what_is_no_table_is_refused_by_name(text, what):
    with pytest.raises(InputError, match=f"this is {what}"):
        read(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("पानी- प्यास बुझाता है\nतारा- रात में चमकता है\nरानी- राजा की पत्नी", "पानी तारा रानी"),
        ("पानी water\nतारा star\nरानी queen", "पानी तारा रानी"),
        ("harbour /ˈhɑːbə/ n. place for ships\nsail /seɪl/ travel by boat", "harbour sail"),
    ],
)
def test_a_clue_is_found_after_a_vowel_sign_or_a_pronunciation(text, words):
    theme = parse_theme(text)
    assert [word.text for word in theme] == words.split()
    assert all(word.clue for word in theme)


def test_one_typed_answer_may_be_a_sentence():
    for is_typed in (False, True):
        parse_theme("there is no place like home", notes=(notes := Notes(is_typed=is_typed)))
        assert bool(notes.messages()) != is_typed
