"""The slurs and obscenities that the screen knows. This file is, of necessity, full of them."""


def _terms(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _with_plurals(text: str, other_forms: str = "") -> frozenset[str]:
    forms = set(other_forms.split())
    for term in text.split():
        plural = term + ("es" if term.endswith(("s", "z", "x", "ch", "sh")) else "s")
        forms |= {term, plural, term[:-1] + "ies" if term.endswith("y") else plural}
    return frozenset(forms)


# Offensive anywhere inside a word, unless that word starts with one of INNOCENT_STARTS.
ROOTS = _terms("""
    arsehole asshole bitch blowjob bollock bukkake cocksuck cumshot cunniling cunt dickhead dildo
    faggot fellati fuck fuckin gangbang goddam handjob jizz masturbat nigga nigger paedoph pedoph
    porno rimjob shit slut whore
""")
INNOCENT_STARTS = _terms("""
    cushit kinoshita matsushita mishit niggard peshit scunthorpe shitake shittah shittim shitzu
    snigger takeshita wankel washita yamashita yoshit
""")

# Offensive at the start of a word, even if the rest runs over a word break.
STARTS = _terms("""
    arselick asskiss asslick cockblock cocksuck cockteas dickcopter dickish dickwav dildo gangbang
    gayporn goddam motherfu pussywhip twat wank
""")

# Offensive as a whole answer, and as a word of a phrase.
WORDS = _with_plurals(
    """
    abbo analingus anilingus apeshit arse assclown asshat asswipe badass ballsack bastard beaner
    bestiality bigass blackamoor boobage bulldyke bunghole butthole buttplug buttsex cameltoe
    camgirl candyass chinaman chinkie chinky circlejerk clit cockblock cocktease coolie cooly
    coonass cuck dafuq dago darkey darkie darky dbag dickface dickwad dickweed dilf dothead
    douchebag dumbass fag fagboy fagg faggie faggy fap fatass feminazi fubar fudgepacker fugly
    gilf ginzo gism glasshole golliwog gollywog gook greaseball gtfo gyp gypper gyppo halfass
    halfbreed hardass hentai honkey honkie honky hottentot hymie incest injun jackoff jailbait jap
    jerkoff jewboy jewess jewfro jigaboo jism kaffer kaffir kafir kickass kike kissass krauthead
    kyke lameass lardass lesbo lezzie lezzy libtard lmfao masshole milf minge mofo mongoloid
    mulatta mulatto necrophilia negress negroid niglet nutsack octoroon omfg paki picaninny
    piccaninny pickaninny pikey piss pissant pisser pisshead pisspot polack poofter poontang porn
    pricktease punkass quadroon queef quim raghead rape raper rapist redskin retard retardate
    sambo schlong shart sheeny shegetz shemale shiksa shikse shtup shvartze sideboob skank
    smartass smegma sodomite sodomy spaz spazz spic spik squaw stfu tard thot tightass tittie
    titty towelhead trannie tranny turd upskirt wetback wigga wigger wiseass wog wop wtf yid
    zipperhead
    """,
    """
    goddams goddamns goddammed goddamming goddamning
    arsed assed badassery chinamen cucked cummed cums dagoes faggoty fapped fapping felching
    fisting gypped gypping gypt jewed jewing mulattoes pissed pissing pissy raped rapey raping
    retarded sharted shat shtupped shtupping skanky sodomise sodomize sodomized sodomizes
    sodomizing spazzed spazzing tits
    """,
)

# Innocent in phrases (MOBYDICK, MAINECOON, SUMMACUMLAUDE), but not as answers alone.
ALONE = _with_plurals(
    """
    boche boner chink cock coon cripple cum dick douche dyke gimp homo kkk kraut midget negro nig
    nigra nookie nooky papist poon poove pussy redneck spastic spick twink whitey
    """,
    "abos dildoes negroes dykey dyked dicked dicking cumming queers fagged",
)

# Innocent as answers alone (a donkey), but not in phrases.
IN_PHRASES = _terms("ass asses")

# Words that offend only together.
PHRASES = _with_plurals(
    """
    analbead analsex ballsack beadick beatoff bigboob bigcock bigdick blowjob blueballs buggerall
    bulldyke bustanut butthole buttplug buttsex cameljockey cameltoe carpetmuncher circlejerk
    cockblock cockring cocktease cockteaser cumdump cumshot cumsock cumstain deepthroating
    dickaround dickmove dickpic dickslap dieseldyke doggiestyle doggystyle dryhump eatpussy
    fakeboob fudgepacker gangbang goldenshower halfbreed halfcaste handjob hardon heilhitler
    indiangiver jackoff jerkoff jewalley jewdown jewsalley junglebunny limpdick muffdive muffdiver
    mycock mydick mypussy nashvillepussy nohomo nutsack nword oldbag oralsex pieceoftail
    porchmonkey prickteaser reacharound redman rimjob sexslave siegheil slanteye spacedick
    spearchucker suckcock suckdick swingindick swingingdick tarbaby thepussy titjob trailertrash
    uncletom wetpussy whackoff whatadick whiskeydick whiskydick whitepower whitetrash withdick
    yellowman yellowperil yellowwoman
    """,
    """
    cockblocked cockblocking dickedaround dickingaround dicksaround dryhumped dryhumping jackedoff
    jackingoff jacksoff jerkedoff jerkingoff jerksoff jeweddown redmen whackingoff whacksoff
    yellowmen
    """,
)

# Phrases that are innocent, whatever words they hold.
INNOCENT_PHRASES = _terms("""
    assinalions balaamsass bluetits broomrape buridansass coaltits domesticass doowop fireretard
    flameretard goldenass greattits honkytonk jawboneofanass lawisaass lawisanass
    oilseedrape pakistan rapeofthelock rapeoil rapeseed spicandspan spicnspan
    squawvalley wildass
""")
