"""What people call the columns of a word file, in the languages that they commonly use."""

import re
import unicodedata
from enum import Enum, auto
from functools import cache


class Role(Enum):
    WORD = auto()
    CLUE = auto()
    SCORE = auto()
    COUNT = auto()
    MARK = auto()  # must or nice
    SIDE = auto()  # of a flash card, or a language: either the word or its clue
    OTHER = auto()


# Accents and case do not matter, and a final S is optional.
_NAMES_OF_A_WORD = """
    word, wort, wörter, mot, palabra, palavra, parola, parole, woord, woorden, ord, orð,
    sana, sanat, sõna, słowo, słowa, wyraz, slovo, slova, beseda, riječ, szó, szavak, cuvânt,
    cuvinte, kelime, sözcük, paraula, vārds, žodis, kata, salita, gair, focal, λέξη, λέξεις,
    слово, слова, дума, реч, מילה, كلمة, الكلمة, کلمه, واژه, शब्द, சொல், คำ, คำศัพท์, từ vựng,
    単語, 言葉, 单词, 單詞, 單字, 词语, 詞語, 词汇, 生词, 단어, 낱말"""
_NAMES = {
    Role.WORD: f"""{_NAMES_OF_A_WORD},
    answer, entry, entrie, term, phrase, solution, theme word, theme answer, vocabulary,
    vocab, word or phrase, word phrase, expression, headword, keyword, key word, lemma,
    token, spelling word, antwort, antworten, lösung, loesung, lösungswort, begriff, vokabel,
    stichwort, réponse, terme, respuesta, solución, término, resposta, solução, termo,
    risposta, soluzione, termine, antwoord, oplossing, begrip, svar, lösning, løsning,
    vastaus, ratkaisu, vastus, hasło, odpowiedź, odpověď, odpoveď, odgovor, válasz,
    megfejtés, răspuns, cevap, yanıt, jawaban, απάντηση, ответ, термин, відповідь, отговор,
    תשובה, جواب, الجواب, إجابة, الإجابة, پاسخ, उत्तर, விடை, คำตอบ, từ, đáp án, 答え, 解答,
    答案, 漢字, 汉字, 词, 정답, 답, kanji, hanzi""",
    Role.CLUE: """
    clue, hint, definition, description, question, meaning, translation, gloss, prompt,
    explanation, frage, fragen, hinweis, hinweise, bedeutung, beschreibung, erklärung,
    umschreibung, übersetzung, tipp, indice, sens, signification, traduction, pista,
    pregunta, definición, significado, descripción, traducción, dica, pergunta, definição,
    descrição, tradução, definizione, domanda, indizio, significato, traduzione, vraag,
    omschrijving, aanwijzing, betekenis, definitie, vertaling, ledtråd, fråga, förklaring,
    betydelse, spørsmål, spørgsmål, ledetråd, forklaring, betydning, vihje, kysymys, selitys,
    küsimus, pytanie, definicja, opis, podpowiedź, znaczenie, tłumaczenie, otázka, nápověda,
    legenda, definice, význam, pitanje, kérdés, meghatározás, jelentés, întrebare, definiție,
    indiciu, soru, ipucu, tanım, anlam, açıklama, pertanyaan, petunjuk, soal, arti, ερώτηση,
    ορισμός, περιγραφή, вопрос, определение, подсказка, значение, перевод, описание, питання,
    запитання, визначення, підказка, въпрос, הגדרה, שאלה, רמז, سؤال, السؤال, تعريف, التعريف,
    معنى, المعنى, تلميح, معنی, شرح, प्रश्न, संकेत, अर्थ, குறிப்பு, பொருள், คำถาม, คำใบ้, ความหมาย,
    câu hỏi, gợi ý, nghĩa, 意味, ヒント, カギ, 問題, 问题, 提示, 释义, 解释, 意思, 线索,
    定义, 定義, 뜻, 의미, 힌트, 문제, 설명""",
    Role.SCORE: """
    score, rating, weight, point, value, quality, punkte, wertung, bewertung, gewicht,
    puntuación, punto, pontuação, ponto, punteggio, punten, poäng, pisteet, punkty, puan,
    оценка, балл, очки, вес, 点数, 分数, 점수""",
    Role.COUNT: """
    count, frequency, freq, freqcount, occurrence, häufigkeit, anzahl, frequenz, fréquence,
    frecuencia, frequência, frequenza, frequentie, aantal, frekvens, częstość, frekvence,
    sıklık, частота, 頻度, 频率, 词频, 빈도""",
    Role.MARK: "must, must have, must nice, required, priority",
    Role.SIDE: """
    name, title, item, country, capital, city, state,
    front, back, side a, side b, vorderseite, rückseite, recto, verso, anverso, reverso,
    表面, 裏面, 正面, 背面, english, german, french, spanish, italian, portuguese, dutch,
    swedish, polish, russian, greek, latin, turkish, arabic, hebrew, hindi, japanese,
    chinese, korean, deutsch, englisch, französisch, spanisch, latein, français, anglais,
    allemand, espagnol, español, inglés, francés, alemán, italiano, inglese, português,
    nederlands, engels, svenska, engelska, polski, angielski, türkçe, ingilizce, русский,
    английский, 日本語, 英語, 中文, 英文, 한국어, 영어""",
    Role.OTHER: """
    id, guid, uuid, no, nr, num, number, nummer, numéro, rank, rang, index, tag, note,
    comment, remark, kommentar, notiz, commentaire, nota, length, len, letter, enumeration,
    länge, laenge, longueur, longitud, lengte, category, kategorie, catégorie, categoría,
    topic, thema, tema, unit, lesson, lektion, chapter, level, niveau, nivel, difficulty,
    deck, notetype, type, part of speech, pos, word class, wortart, gender, genus, article,
    artikel, plural, reading, pronunciation, ipa, pinyin, romaji, kana, furigana, example,
    example sentence, sentence, beispiel, exemple, ejemplo, audio, sound, image, picture,
    source, date, year, author, direction, номер, 読み, 例文, 拼音, 例句, 序号""",
}
_TOTALS = """
    total, subtotal, grand total, sum, count, summe, gesamt, gesamtergebnis, insgesamt,
    somme, total général, totale, totaal, totalt, summa, suma, razem, celkem, yhteensä,
    összesen, toplam, σύνολο, итого, всего, разом, المجموع, 合計, 合计, 总计, 총계, 합계"""
_LONGEST = 80


def role_of(heading: str) -> Role | None:
    """As in "Clue", "Clue (optional)", "clue_text" or "English meaning"."""
    key = _key(heading)
    if role := _roles().get(key):
        return role
    words = key.split()
    if len(words) != 2:
        return None
    first, last = (_roles().get(_key(word)) for word in words)
    if words[1] == "text" or (last is Role.SIDE and first is not Role.SIDE):
        return first
    return last if first is Role.SIDE or (last in (Role.OTHER, Role.COUNT) and first) else None


def means_word(heading: str) -> bool:
    """Whether it is plainly "word" in some language, and so may head a list with one column."""
    return _key(heading) in _keys(_NAMES_OF_A_WORD)


def is_total(text: str) -> bool:
    """As in "Total", "Total: 12" or "Total words"."""
    return re.sub(r" (word|entrie|row|item)\Z", "", _key(text)) in _keys(_TOTALS)


def _key(heading: str) -> str:
    text = re.sub(r"\([^()]*\)", "", unicodedata.normalize("NFKD", heading[:_LONGEST]).casefold())
    letters = (
        x if x.isalpha() else " " for x in text if not unicodedata.category(x).startswith("M")
    )
    return " ".join("".join(letters).replace("ı", "i").split()).removesuffix("s")


@cache
def _keys(names: str) -> frozenset[str]:
    return frozenset(map(_key, names.split(",")))


@cache
def _roles() -> dict[str, Role]:
    return {key: role for role, names in reversed(_NAMES.items()) for key in _keys(names)}
