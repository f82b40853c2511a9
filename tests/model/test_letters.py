import unicodedata
from dataclasses import replace

import pytest

from crossword_studio.errors import InputError
from crossword_studio.model import stand_ins
from crossword_studio.model.answer_marks import read_marks, write_marks
from crossword_studio.model.enumeration import enumeration_of
from crossword_studio.model.grid import Grid, Mark
from crossword_studio.model.labels import Labels, byline, labels_for
from crossword_studio.model.languages import LANGUAGES, language_code, likely_languages
from crossword_studio.model.marking import join_letters, mark_letters
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.model.text import Lettering, letters_of, to_answer

BLANK = Puzzle(Grid.blank(3, 3))


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize(
    ("language", "text", "squares"),
    [
        ("", "किताब", "कि ता ब"),
        ("", "विद्यालय", "वि द्या ल य"),
        ("", "चीज़", "ची ज़"),
        ("", "क्\u200dषमा", "क्ष मा"),
        ("", "বন্ধু", "ব ন্ধু"),
        ("", "ಕನ್ನಡ", "ಕ ನ್ನ ಡ"),
        ("", "அம்மா", "அ ம் மா"),
        ("", "ஔவை கொடி", "ஔ வை கொ டி"),
        ("", "അവന്\u200d", "അ വ ൻ"),
        ("", "ශ්\u200dරී ලංකා", "ශ්\u200dරී ලං කා"),
        ("", "วันนี้", "วั น นี้"),
        ("", "น้ำตก", "น้ำ ต ก"),
        ("", "น\u0e4d\u0e49\u0e32", "น้ำ"),
        ("", "เด็กๆ", "เ ด็ ก ๆ"),
        ("", "မြန်မာ", "မြ န် မာ"),
        ("", "ဗုဒ္ဓ", "ဗု ဒ္ဓ"),
        ("", "ខ្មែរ", "ខ្មែ រ"),
        ("", "학교", "학 교"),
        ("", "人々", "人 々"),
        ("", "שָׁלוֹם", "ש ל ו מ"),
        ("", "Bär año ijs", "B A R A N O I J S"),
        ("", "がっこう", "が っ こ う"),
        ("ja", "がっこう ｷｬﾍﾞﾂ", "が つ こ う キ ヤ ベ ツ"),
        ("de", "Bär Öl süß Café", "B A E R O E L S U E S S C A F E"),
        ("es", "año pingüino", "A Ñ O P I N G U I N O"),
        ("tr", "kedi ılık İzmir", "K E D İ I L I K İ Z M İ R"),
        ("tr", "dil", "D İ L"),
        ("tr", "KAPI çiğ millî", "K A P I Ç İ Ğ M İ L L İ"),
        ("nl", "ijs Ĳs ruïne", "IJ S IJ S R U I N E"),
        ("sv", "smörgås idé", "S M Ö R G Å S I D E"),
        ("da", "blåbær øl", "B L Å B Æ R Ø L"),
        ("is", "þjóð", "Þ J Ó Ð"),
        ("pl", "żółć", "Ż Ó Ł Ć"),
        ("cs", "chůze", "CH Ů Z E"),
        ("hr", "ljiljan džep", "LJ I LJ A N DŽ E P"),
        ("ru", "ёжик май", "Е Ж И К М А Й"),
        ("be", "лёд", "Л Ё Д"),
        ("fa", "كيف", "ک ی ف"),
    ],
)
def test_words_are_cut_into_squares(language, text, squares, form):
    lettering = Lettering(language)
    answer = to_answer(unicodedata.normalize(form, text), lettering)
    assert list(letters_of(answer, lettering)) == squares.split()
    assert to_answer(answer, lettering) == answer


def test_kept_letters_overrule_the_language_and_may_have_no_single_code_point():
    assert to_answer("Bär Öl", Lettering("de", "ä")) == "BÄROEL"
    assert list(letters_of(to_answer("ẹ́kọ́", Lettering(kept="ẹ́")))) == ["Ẹ́", "K", "O"]


def test_enumerations_count_squares():
    assert enumeration_of("ताज महल") == "2,3"
    assert enumeration_of("vrije tijd", Lettering("nl")) == "4,3"
    assert enumeration_of("ski-jas", Lettering("nl")) == "3-2"


def test_marks_and_rebuses_take_whole_letters():
    text, marks = read_marks("*कि*{ताबें}")
    puzzle = BLANK.with_theme((ThemeWord(text, marks=marks),))
    assert puzzle.squares_of("किताबें") == ("कि", "ताबें")
    assert write_marks(text, marks) == "*कि*{ताबें}"
    parted = join_letters(puzzle, "किताबें", range(2, 4))
    assert list(parted.squares_of("किताबें")) == ["कि", "ता", "बें"]
    with pytest.raises(InputError, match="two letters"):
        join_letters(parted, "किताबें", range(2, 4))
    (word,) = mark_letters(parted, "किताबें", range(3, 4), Mark.SHADED).theme
    assert write_marks(word.text, word.marks) == "*कि*~ता~बें"


def test_letters_whose_stand_ins_would_collide_get_their_own(monkeypatch):
    monkeypatch.setattr(stand_ins.zlib, "crc32", lambda _: 7)
    letters = ["ꦏꦶ", "ꦏꦸ", "ꦏꦺ"]
    code = stand_ins.coded(letters)
    assert len(set(code)) == 3
    assert stand_ins.spelled_out({"key": (code,)}) == {"key": ("".join(letters),)}


@pytest.mark.parametrize(
    ("words", "codes"),
    [
        ("otter heron hijack reed trout vole newt", ""),
        ("Bär Straße Café", "de"),
        ("año canción", "es"),
        ("kedi ılık İzmir", "tr az"),
        ("ijs vijver kat", "nl"),
        ("blåbær øl", "da no"),
        ("żółw", "pl"),
        ("їжак кіт", "uk"),
        ("学校 がっこう", "ja"),
        ("学校", "zh"),
        ("น้ำตก", "th"),
        ("ಕನ್ನಡ", ""),
    ],
)
def test_the_words_suggest_languages(words, codes):
    assert [language.code for language in likely_languages(words.split())] == codes.split()


def test_a_language_is_named_by_code_or_in_english():
    assert [*map(language_code, ["DE", "pt_BR", "Spanish", "nb", "other"])] == [
        *("de", "pt", "es", "no", "und")
    ]
    with pytest.raises(InputError, match="'xx' is not a known language; use one of ar, "):
        language_code("xx")


@pytest.mark.parametrize("code", sorted(LANGUAGES.keys() - {"en", "und"}))
def test_every_language_has_every_label(code):
    labels, english = labels_for(replace(BLANK, language=code)), Labels()
    assert [text.count("{}") for text in labels] == [text.count("{}") for text in english]
    assert labels.across != english.across and labels.see != english.see


def test_a_byline_is_not_doubled_and_a_later_versions_language_opens():
    german = replace(BLANK, language="de", author="Ute")
    assert byline(german) == byline(replace(german, author="von Ute")) == "von Ute"
    later = replace(german, language="tlh")
    assert (byline(later), later.is_english, later.answer_of(ThemeWord("é"))) == (
        "by Ute",
        False,
        "E",
    )
