import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.storage.text import decode

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("text", ["café\nNew York\n", "кошка\nсобака\n", "cat"])
def test_every_form_of_unicode_gives_the_same_text(text, encoding):
    assert decode(text.encode(encoding), "words") == text


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("cp1252", "café"),
        ("cp1252", "piñata\nÜBER\nfaçade\nsmörgåsbord\nnaïve\nStraße"),
        ("cp1252", "cat;It’s a “pet” – really…"),
        ("cp1252", "crème brûlée\nà la carte\nSão Paulo"),
        ("cp1250", "żółw\nłódź\ngęś\nksiążka"),
        ("cp1250", "kočka\nřeka\nměsto\nkůň"),
        ("cp1254", "kuş\nağaç\nkapı\nışık"),
        ("cp1251", "кошка\nсобака\nптица"),
        ("cp1251", "КОШКА;50\nСОБАКА;60"),
        ("cp1253", "γάτα\nσκύλος\nπουλί"),
        ("cp874", "น้ำตก\nวันนี้\nนักเรียน"),
        ("cp1255", "חתול\nכלב\nציפור\nשלום"),
        ("cp1256", "قطة\nكلب\nمدرسة\nكتاب"),
        ("mac_roman", "piñata\nüber\nfaçade\ncrème"),
        ("cp850", "Käse\nüber\nschön\nGrüße"),
        ("cp1252", "McDonald’s"),
        ("gbk", "太阳\n月亮\n星星"),
        ("gbk", "水\n鱼"),
        ("cp949", "학교,공부하는 곳"),
        ("cp950", "貓\n狗\n學校"),
        ("cp932", "さくら;春に咲く花です\nすし;日本の料理です"),
    ],
)
def test_code_pages_are_told_apart_from_a_few_words(page, text):
    assert decode(text.encode(page), "words") == text


def test_a_stray_byte_does_not_spoil_the_rest_of_utf8():
    data = "crème brûlée\n".encode() + "café".encode("cp1252")
    assert decode(data, "words") == "crème brûlée\ncafé"


def test_line_endings_become_newlines():
    assert decode(b"a\r\nb\rc\n", "words") == "a\nb\nc\n"


def test_binary_is_refused_by_name():
    with pytest.raises(InputError, match=r"photo\.png: this is not a text file"):
        decode(b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x90\xff\xfe\x88", "photo.png")


@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf"]), st.binary())
def test_any_bytes_give_text_or_our_own_error(mark, data):
    try:
        assert "\r" not in decode(mark + data, "words")
    except InputError as error:
        assert str(error).startswith("words")
