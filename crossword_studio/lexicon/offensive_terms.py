"""The slurs and obscenities that the screen knows. This file is, of necessity, full of them."""


def _terms(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _inflected(text: str) -> frozenset[str]:
    forms = set()
    for term in text.split():
        plural = term + ("es" if term.endswith(("s", "z", "x", "ch", "sh")) else "s")
        forms |= {term, plural, term[:-1] + "ies" if term.endswith("y") else plural}
    return frozenset(forms)


# Offensive anywhere inside a word, unless that word starts with one of INNOCENT_STARTS.
ROOTS = _terms("""
    fuck shit cunt nigger nigga faggot bitch whore slut asshole arsehole dickhead jizz dildo
    blowjob handjob rimjob cocksuck wank twat bollock goddam motherf porno gangbang bukkake
    cumshot masturbat fellati cunniling paedoph pedoph
""")
INNOCENT_STARTS = tuple(
    _terms("""
    mishit shitake shiitake shitzu shittah shittim cushit matsushita yamashita kinoshita
    takeshita washita peshit yoshit brushit scunthorpe snigger niggard swank twank wankel
    atwater saltwat meltwat wristwat nightwat sweetwat cutwat outwat flatwat hotwat heatwa
    whitewat softwat boatwat witwat weightwat streetwat
    """)
)

# Offensive as a whole answer, and as a word of a phrase.
WORDS = _inflected("""
    abbo apeshit asshat asswipe assclown badass dumbass fatass hardass kickass smartass
    wiseass lardass halfass kissass tightass candyass bigass punkass lameass arse bastard beaner
    blackamoor bulldyke buttplug butthole buttsex cameltoe chinaman chinky clit coolie cooly
    coonass cuck dago darkey darkie darky dickwad dickweed dickface douchebag dbag fag faggy
    fagboy feminazi fudgepacker golliwog gollywog gook gyp gypper halfbreed hentai
    honkey honkie honky hymie injun jap jewboy jewess jigaboo kaffir kafir kike kyke lesbo
    lezzie lezzy libtard milf gilf dilf minge mongoloid mulatto mulatta negress negroid nig nigra
    octoroon paki pickaninny picaninny piccaninny pikey piss pisser pisshead pissant pisspot
    polack poofter poontang porn quadroon queef quim raghead rape raper rapist redskin retard
    sambo schlong sheeny shemale shiksa shikse shvartze skank sodomite sodomy spaz spazz spic
    spik squaw tard titty tittie towelhead trannie tranny turd wetback wigger wog wop yid
    zipperhead jerkoff jackoff circlejerk nutsack ballsack fap stfu gtfo wtf omfg lmfao fubar
    mofo dafuq fugly thot kaffer hottentot camgirl jailbait upskirt anilingus analingus
    incest bestiality necrophilia jism gism smegma shart cocktease cockblock pricktease
""") | _terms("""
    arsed assed badassery chinamen dagoes faggoty gypped gypping gypt mulattoes pissed pissing
    pissy raped raping rapey retarded skanky sodomize sodomized sodomizes sodomizing sodomise
    spazzed spazzing fapped fapping cumming cums cummed tits shat sharted cucked fisting felching
""")

# Innocent in phrases (MOBYDICK, MAINECOON, SUMMACUMLAUDE), but not as answers alone.
ALONE = _inflected("""
    boner chink cock coon cum dick dyke homo negro pussy spick kraut gimp poon twink douche
    spastic cripple midget kkk
""") | _terms("abos negroes dykey dicked dicking")

# Innocent as answers alone (a donkey), but not in phrases.
IN_PHRASES = _terms("ass asses")

# Words that offend only together.
PHRASES = _inflected("""
    blowjob handjob rimjob gangbang jerkoff jackoff circlejerk beatoff whackoff halfbreed
    halfcaste cameljockey porchmonkey junglebunny tarbaby spearchucker slanteye whitetrash
    trailertrash indiangiver jewdown carpetmuncher muffdiver muffdive fudgepacker bulldyke
    dieseldyke cockring cocktease cockblock cockteaser prickteaser dickpic bigdick limpdick
    suckdick suckcock mydick mycock eatpussy cumshot cumstain cumdump buttplug butthole buttsex
    analsex analbead oralsex goldenshower deepthroating blueballs cameltoe nutsack ballsack
    dryhump sexslave nword heilhitler siegheil whitepower nohomo doggystyle doggiestyle
    dickaround dickmove dickslap reacharound bustanut titjob cumsock
""") | _terms("""
    jerkedoff jerkingoff jerksoff jackedoff jackingoff jacksoff whacksoff whackingoff jeweddown
    dryhumped dryhumping cockblocked cockblocking dickedaround dicksaround dickingaround
""")

# Phrases that are innocent, whatever words they hold.
INNOCENT_PHRASES = (
    "honkytonk", "spicandspan", "spicnspan", "wildass", "rapeseed", "oilseedrape", "rapeoil",
    "rapeofthelock", "squawvalley", "doowop", "bluetits", "greattits", "coaltits", "pakistan",
    "flameretard", "fireretard", "assinalions",
    "lawisaass", "lawisanass", "goldenass", "balaamsass", "jawboneofanass", "buridansass",
)  # fmt: skip
