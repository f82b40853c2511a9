"""The fixed words that a solver sees, in each language. The translations are model-written."""

from typing import NamedTuple


class Labels(NamedTuple):
    across: str = "ACROSS"
    down: str = "DOWN"
    key: str = "Answer key"
    word_bank: str = "WORD BANK"
    byline: str = "by {}"
    continued: str = "{} (continued)"
    page: str = "Page {} of {}"
    part: str = "Rows {}–{}, columns {}–{}"
    name: str = "Name"
    date: str = "Date"
    solution_word: str = "Solution word"
    contents: str = "Contents"
    puzzles: str = "Puzzles"
    solutions: str = "Solutions"
    puzzle: str = "Puzzle {}"
    solution_on: str = "Solution on page {}"
    see: str = "See {}"
    notes: str = "Notes"


def labels_in(language: str) -> Labels:
    """English for a language that has none."""
    return Labels(*TRANSLATIONS[language].split("|")) if language in TRANSLATIONS else Labels()


# The fields of Labels, in their order.
TRANSLATIONS = {
    "ar": "أفقي|عمودي|الحل|بنك الكلمات|{}|{} (تابع)|صفحة {} من {}|الصفوف {}–{}، الأعمدة {}–{}|"
    "الاسم|التاريخ|كلمة السر|المحتويات|الألغاز|الحلول|لغز {}|الحل في صفحة {}|انظر {}|ملاحظات",
    "az": "ÜFÜQİ|ŞAQULİ|Cavablar|SÖZLƏR|Müəllif: {}|{} (davamı)|Səhifə {} / {}|"
    "Sətirlər {}–{}, sütunlar {}–{}|Ad|Tarix|Açar söz|Mündəricat|Krossvordlar|Cavablar|"
    "Krossvord {}|Cavab: səhifə {}|Bax: {}|Qeydlər",
    "be": "ПА ГАРЫЗАНТАЛІ|ПА ВЕРТЫКАЛІ|Адказы|СПІС СЛОЎ|Аўтар: {}|{} (працяг)|Старонка {} з {}|"
    "Радкі {}–{}, слупкі {}–{}|Імя|Дата|Ключавое слова|Змест|Крыжаванкі|Адказы|Крыжаванка {}|"
    "Адказы на старонцы {}|Гл. {}|Заўвагі",
    "bg": "ВОДОРАВНО|ОТВЕСНО|Отговори|СПИСЪК С ДУМИ|Автор: {}|{} (продължение)|Страница {} от {}|"
    "Редове {}–{}, колони {}–{}|Име|Дата|Ключова дума|Съдържание|Кръстословици|Отговори|"
    "Кръстословица {}|Отговори на страница {}|Вж. {}|Бележки",
    "bn": "পাশাপাশি|উপর-নীচ|সমাধান|শব্দতালিকা|{}|{} (চলমান)|পৃষ্ঠা {} / {}|"
    "সারি {}–{}, কলাম {}–{}|নাম|তারিখ|গোপন শব্দ|সূচিপত্র|শব্দছক|সমাধান|শব্দছক {}|"
    "সমাধান {} পৃষ্ঠায়|{} দেখুন|টীকা",
    "bs": "VODORAVNO|USPRAVNO|Rješenje|SPISAK RIJEČI|Autor: {}|{} (nastavak)|Stranica {} od {}|"
    "Redovi {}–{}, kolone {}–{}|Ime|Datum|Konačno rješenje|Sadržaj|Ukrštenice|Rješenja|"
    "Ukrštenica {}|Rješenje na stranici {}|Vidi {}|Bilješke",
    "ca": "HORITZONTALS|VERTICALS|Solució|BANC DE PARAULES|per {}|{} (continuació)|"
    "Pàgina {} de {}|Files {}–{}, columnes {}–{}|Nom|Data|Paraula amagada|Índex|Mots encreuats|"
    "Solucions|Mots encreuats {}|Solució a la pàgina {}|Vegeu {}|Notes",
    "cs": "VODOROVNĚ|SVISLE|Řešení|SEZNAM SLOV|Autor: {}|{} (pokračování)|Strana {} z {}|"
    "Řádky {}–{}, sloupce {}–{}|Jméno|Datum|Tajenka|Obsah|Křížovky|Řešení|Křížovka {}|"
    "Řešení na straně {}|Viz {}|Poznámky",
    "da": "VANDRET|LODRET|Løsning|ORDLISTE|af {}|{} (fortsat)|Side {} af {}|"
    "Række {}–{}, kolonne {}–{}|Navn|Dato|Kodeord|Indhold|Opgaver|Løsninger|Opgave {}|"
    "Løsning på side {}|Se {}|Noter",
    "de": "WAAGERECHT|SENKRECHT|Lösung|WORTLISTE|von {}|{} (Fortsetzung)|Seite {} von {}|"
    "Zeilen {}–{}, Spalten {}–{}|Name|Datum|Lösungswort|Inhalt|Rätsel|Lösungen|Rätsel {}|"
    "Lösung auf Seite {}|Siehe {}|Notizen",
    "el": "ΟΡΙΖΟΝΤΙΑ|ΚΑΘΕΤΑ|Λύση|ΛΙΣΤΑ ΛΕΞΕΩΝ|{}|{} (συνέχεια)|Σελίδα {} από {}|"
    "Γραμμές {}–{}, στήλες {}–{}|Όνομα|Ημερομηνία|Κρυμμένη λέξη|Περιεχόμενα|Σταυρόλεξα|Λύσεις|"
    "Σταυρόλεξο {}|Λύση στη σελίδα {}|Βλ. {}|Σημειώσεις",
    "es": "HORIZONTALES|VERTICALES|Solución|BANCO DE PALABRAS|por {}|{} (continuación)|"
    "Página {} de {}|Filas {}–{}, columnas {}–{}|Nombre|Fecha|Palabra oculta|Índice|Crucigramas|"
    "Soluciones|Crucigrama {}|Solución en la página {}|Véase {}|Notas",
    "et": "PAREMALE|ALLA|Lahendus|SÕNAPANK|Autor: {}|{} (järg)|Lehekülg {} / {}|"
    "Read {}–{}, veerud {}–{}|Nimi|Kuupäev|Lahendussõna|Sisukord|Ristsõnad|Lahendused|"
    "Ristsõna {}|Lahendus leheküljel {}|Vt {}|Märkmed",
    "fa": "افقی|عمودی|پاسخ|فهرست واژه‌ها|{}|{} (ادامه)|صفحه {} از {}|"
    "ردیف‌های {}–{}، ستون‌های {}–{}|نام|تاریخ|رمز جدول|فهرست|جدول‌ها|پاسخ‌ها|جدول {}|"
    "پاسخ در صفحه {}|نگاه کنید به {}|یادداشت‌ها",
    "fi": "VAAKASUORAAN|PYSTYSUORAAN|Ratkaisu|SANALISTA|Laatinut {}|{} (jatkuu)|Sivu {} / {}|"
    "Rivit {}–{}, sarakkeet {}–{}|Nimi|Päivämäärä|Ratkaisusana|Sisällys|Ristikot|Ratkaisut|"
    "Ristikko {}|Ratkaisu sivulla {}|Ks. {}|Muistiinpanot",
    "fo": "VATNRÆTT|LODDRÆTT|Loysn|ORÐALISTI|eftir {}|{} (framhald)|Síða {} av {}|"
    "Røð {}–{}, teigar {}–{}|Navn|Dagfesting|Loyniorð|Innihald|Krossorð|Loysnir|Krossorð {}|"
    "Loysn á síðu {}|Sí {}|Viðmerkingar",
    "fr": "HORIZONTALEMENT|VERTICALEMENT|Solution|BANQUE DE MOTS|par {}|{} (suite)|"
    "Page {} sur {}|Lignes {}–{}, colonnes {}–{}|Nom|Date|Mot mystère|Sommaire|Grilles|Solutions|"
    "Grille {}|Solution page {}|Voir {}|Notes",
    "he": "מאוזן|מאונך|פתרון|מחסן מילים|{}|{} (המשך)|עמוד {} מתוך {}|שורות {}–{}, עמודות {}–{}|"
    "שם|תאריך|מילת הפתרון|תוכן העניינים|תשבצים|פתרונות|תשבץ {}|הפתרון בעמוד {}|ראו {}|הערות",
    "hi": "बाएँ से दाएँ|ऊपर से नीचे|उत्तर|शब्द सूची|{}|{} (जारी)|पृष्ठ {} / {}|"
    "पंक्तियाँ {}–{}, स्तंभ {}–{}|नाम|दिनांक|छिपा शब्द|विषय सूची|पहेलियाँ|उत्तर|पहेली {}|"
    "उत्तर पृष्ठ {} पर|{} देखें|टिप्पणियाँ",
    "hr": "VODORAVNO|OKOMITO|Rješenje|POPIS RIJEČI|Autor: {}|{} (nastavak)|Stranica {} od {}|"
    "Redci {}–{}, stupci {}–{}|Ime|Datum|Konačno rješenje|Sadržaj|Križaljke|Rješenja|"
    "Križaljka {}|Rješenje na stranici {}|Vidi {}|Bilješke",
    "hu": "VÍZSZINTES|FÜGGŐLEGES|Megoldás|SZÓLISTA|Készítette: {}|{} (folytatás)|{}. oldal / {}|"
    "{}–{}. sor, {}–{}. oszlop|Név|Dátum|Megfejtés|Tartalom|Rejtvények|Megoldások|{}. rejtvény|"
    "Megoldás: {}. oldal|Lásd: {}|Jegyzetek",
    "id": "MENDATAR|MENURUN|Kunci jawaban|DAFTAR KATA|oleh {}|{} (lanjutan)|Halaman {} dari {}|"
    "Baris {}–{}, kolom {}–{}|Nama|Tanggal|Kata rahasia|Daftar isi|Teka-teki|Jawaban|"
    "Teka-teki {}|Jawaban di halaman {}|Lihat {}|Catatan",
    "is": "LÁRÉTT|LÓÐRÉTT|Lausn|ORÐALISTI|Höfundur: {}|{} (framhald)|Síða {} af {}|"
    "Raðir {}–{}, dálkar {}–{}|Nafn|Dagsetning|Lausnarorð|Efnisyfirlit|Krossgátur|Lausnir|"
    "Krossgáta {}|Lausn á síðu {}|Sjá {}|Athugasemdir",
    "it": "ORIZZONTALI|VERTICALI|Soluzione|ELENCO DI PAROLE|di {}|{} (continua)|Pagina {} di {}|"
    "Righe {}–{}, colonne {}–{}|Nome|Data|Parola chiave|Indice|Cruciverba|Soluzioni|"
    "Cruciverba {}|Soluzione a pagina {}|Vedi {}|Note",
    "ja": "ヨコのカギ|タテのカギ|解答|ことばのリスト|作：{}|{}（続き）|{} / {} ページ|"
    "{}–{}行、{}–{}列|名前|日付|答えのことば|目次|問題|解答|第{}問|解答は{}ページ|{}を参照|メモ",
    "ko": "가로|세로|정답|낱말 목록|출제: {}|{} (계속)|{} / {}쪽|{}–{}행, {}–{}열|이름|날짜|"
    "숨은 낱말|차례|문제|정답|문제 {}|정답은 {}쪽|{} 참조|메모",
    "lt": "HORIZONTALIAI|VERTIKALIAI|Atsakymai|ŽODŽIŲ SĄRAŠAS|Sudarė {}|{} (tęsinys)|"
    "Puslapis {} iš {}|Eilutės {}–{}, stulpeliai {}–{}|Vardas|Data|Raktažodis|Turinys|"
    "Kryžiažodžiai|Atsakymai|Kryžiažodis {}|Atsakymai {} puslapyje|Žr. {}|Pastabos",
    "lv": "HORIZONTĀLI|VERTIKĀLI|Atbildes|VĀRDU SARAKSTS|Autors: {}|{} (turpinājums)|"
    "{}. lappuse no {}|Rindas {}–{}, kolonnas {}–{}|Vārds|Datums|Atslēgas vārds|Saturs|Mīklas|"
    "Atbildes|{}. mīkla|Atbildes {}. lappusē|Sk. {}|Piezīmes",
    "mk": "ХОРИЗОНТАЛНО|ВЕРТИКАЛНО|Решение|СПИСОК НА ЗБОРОВИ|Автор: {}|{} (продолжение)|"
    "Страница {} од {}|Редови {}–{}, колони {}–{}|Име|Датум|Конечно решение|Содржина|Крстозбори|"
    "Решенија|Крстозбор {}|Решение на страница {}|Види {}|Белешки",
    "mr": "आडवे शब्द|उभे शब्द|उत्तरे|शब्दसूची|{}|{} (पुढे चालू)|पान {} / {}|"
    "ओळी {}–{}, स्तंभ {}–{}|नाव|दिनांक|लपलेला शब्द|अनुक्रमणिका|शब्दकोडी|उत्तरे|शब्दकोडे {}|"
    "उत्तर पान {} वर|{} पहा|टिपा",
    "my": "အလျားလိုက်|ဒေါင်လိုက်|အဖြေ|စကားလုံးစာရင်း|{}|{} (အဆက်)|စာမျက်နှာ {} / {}|"
    "အတန်း {}–{}၊ ကော်လံ {}–{}|အမည်|ရက်စွဲ|လျှို့ဝှက်စကားလုံး|မာတိကာ|ပဟေဠိများ|အဖြေများ|ပဟေဠိ {}|"
    "အဖြေ စာမျက်နှာ {}|{} ကိုကြည့်ပါ|မှတ်စုများ",
    "nl": "HORIZONTAAL|VERTICAAL|Oplossing|WOORDENLIJST|door {}|{} (vervolg)|Pagina {} van {}|"
    "Rijen {}–{}, kolommen {}–{}|Naam|Datum|Oplossingswoord|Inhoud|Puzzels|Oplossingen|Puzzel {}|"
    "Oplossing op pagina {}|Zie {}|Notities",
    "no": "VANNRETT|LODDRETT|Løsning|ORDLISTE|av {}|{} (fortsatt)|Side {} av {}|"
    "Rad {}–{}, kolonne {}–{}|Navn|Dato|Løsningsord|Innhold|Oppgaver|Løsninger|Oppgave {}|"
    "Løsning på side {}|Se {}|Notater",
    "pl": "POZIOMO|PIONOWO|Rozwiązanie|LISTA SŁÓW|Autor: {}|{} (ciąg dalszy)|Strona {} z {}|"
    "Wiersze {}–{}, kolumny {}–{}|Imię i nazwisko|Data|Hasło|Spis treści|Krzyżówki|Rozwiązania|"
    "Krzyżówka {}|Rozwiązanie na stronie {}|Zob. {}|Notatki",
    "pt": "HORIZONTAIS|VERTICAIS|Solução|BANCO DE PALAVRAS|por {}|{} (continuação)|"
    "Página {} de {}|Linhas {}–{}, colunas {}–{}|Nome|Data|Palavra secreta|Índice|Passatempos|"
    "Soluções|Passatempo {}|Solução na página {}|Ver {}|Notas",
    "ro": "ORIZONTAL|VERTICAL|Soluție|LISTĂ DE CUVINTE|de {}|{} (continuare)|Pagina {} din {}|"
    "Rândurile {}–{}, coloanele {}–{}|Nume|Data|Cuvântul ascuns|Cuprins|Careuri|Soluții|"
    "Careul {}|Soluția la pagina {}|Vezi {}|Note",
    "ru": "ПО ГОРИЗОНТАЛИ|ПО ВЕРТИКАЛИ|Ответы|СПИСОК СЛОВ|Автор: {}|{} (продолжение)|"
    "Страница {} из {}|Строки {}–{}, столбцы {}–{}|Имя|Дата|Ключевое слово|Содержание|Кроссворды|"
    "Ответы|Кроссворд {}|Ответы на странице {}|См. {}|Заметки",
    "sk": "VODOROVNE|ZVISLE|Riešenie|ZOZNAM SLOV|Autor: {}|{} (pokračovanie)|Strana {} z {}|"
    "Riadky {}–{}, stĺpce {}–{}|Meno|Dátum|Tajnička|Obsah|Krížovky|Riešenia|Krížovka {}|"
    "Riešenie na strane {}|Pozri {}|Poznámky",
    "sl": "VODORAVNO|NAVPIČNO|Rešitev|SEZNAM BESED|Avtor: {}|{} (nadaljevanje)|Stran {} od {}|"
    "Vrstice {}–{}, stolpci {}–{}|Ime|Datum|Geslo|Kazalo|Križanke|Rešitve|Križanka {}|"
    "Rešitev na strani {}|Glej {}|Opombe",
    "sr": "ВОДОРАВНО|УСПРАВНО|Решење|СПИСАК РЕЧИ|Аутор: {}|{} (наставак)|Страна {} од {}|"
    "Редови {}–{}, колоне {}–{}|Име|Датум|Коначно решење|Садржај|Укрштенице|Решења|Укрштеница {}|"
    "Решење на страни {}|Види {}|Белешке",
    "sr-Latn": "VODORAVNO|USPRAVNO|Rešenje|SPISAK REČI|Autor: {}|{} (nastavak)|Strana {} od {}|"
    "Redovi {}–{}, kolone {}–{}|Ime|Datum|Konačno rešenje|Sadržaj|Ukrštenice|Rešenja|"
    "Ukrštenica {}|Rešenje na strani {}|Vidi {}|Beleške",
    "sv": "VÅGRÄTT|LODRÄTT|Lösning|ORDLISTA|av {}|{} (fortsättning)|Sida {} av {}|"
    "Rad {}–{}, kolumn {}–{}|Namn|Datum|Lösningsord|Innehåll|Korsord|Lösningar|Korsord {}|"
    "Lösning på sidan {}|Se {}|Anteckningar",
    "ta": "இடமிருந்து வலம்|மேலிருந்து கீழ்|விடைகள்|சொற்பட்டியல்|{}|{} (தொடர்ச்சி)|பக்கம் {} / {}|"
    "வரிசைகள் {}–{}, நெடுவரிசைகள் {}–{}|பெயர்|தேதி|மறைந்துள்ள சொல்|பொருளடக்கம்|புதிர்கள்|விடைகள்|"
    "புதிர் {}|விடை: பக்கம் {}|பார்க்க: {}|குறிப்புகள்",
    "te": "అడ్డం|నిలువు|సమాధానాలు|పదాల జాబితా|{}|{} (కొనసాగింపు)|పేజీ {} / {}|"
    "అడ్డు వరుసలు {}–{}, నిలువు వరుసలు {}–{}|పేరు|తేదీ|దాగిన పదం|విషయ సూచిక|పజిల్స్|సమాధానాలు|"
    "పజిల్ {}|సమాధానం: పేజీ {}|{} చూడండి|గమనికలు",
    "th": "แนวนอน|แนวตั้ง|เฉลย|คลังคำ|โดย {}|{} (ต่อ)|หน้า {} จาก {}|แถว {}–{} คอลัมน์ {}–{}|"
    "ชื่อ|วันที่|คำปริศนา|สารบัญ|ปริศนา|เฉลย|ปริศนาที่ {}|เฉลยอยู่หน้า {}|ดูข้อ {}|บันทึก",
    "tr": "SOLDAN SAĞA|YUKARIDAN AŞAĞIYA|Çözüm|KELİME LİSTESİ|Hazırlayan: {}|{} (devam)|"
    "Sayfa {} / {}|Satır {}–{}, sütun {}–{}|Ad soyad|Tarih|Anahtar kelime|İçindekiler|Bulmacalar|"
    "Çözümler|Bulmaca {}|Çözüm {}. sayfada|Bkz. {}|Notlar",
    "uk": "ПО ГОРИЗОНТАЛІ|ПО ВЕРТИКАЛІ|Відповіді|СПИСОК СЛІВ|Автор: {}|{} (продовження)|"
    "Сторінка {} з {}|Рядки {}–{}, стовпці {}–{}|Ім’я|Дата|Ключове слово|Зміст|Кросворди|"
    "Відповіді|Кросворд {}|Відповіді на сторінці {}|Див. {}|Нотатки",
    "ur": "دائیں سے بائیں|اوپر سے نیچے|حل|الفاظ کی فہرست|{}|{} (جاری)|صفحہ {} از {}|"
    "قطاریں {}–{}، کالم {}–{}|نام|تاریخ|خفیہ لفظ|فہرست|معمے|حل|معما {}|حل صفحہ {} پر|{} دیکھیں|"
    "نوٹس",
    "zh": "横向|纵向|答案|词语表|作者：{}|{}（续）|第 {} 页，共 {} 页|第 {}–{} 行，第 {}–{} 列|"
    "姓名|日期|隐藏词|目录|题目|答案|第 {} 题|答案见第 {} 页|见 {}|备注",
}
