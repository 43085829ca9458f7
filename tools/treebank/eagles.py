"""What an EAGLES tag says in Universal Dependencies, as UD Spanish AnCora has it."""

from conllu import Word, parse_feats

GENDER = {"m": "Masc", "f": "Fem"}
NUMBER = {"s": "Sing", "p": "Plur"}
PERSON = {person: person for person in "123"}
MOOD = {"i": "Ind", "s": "Sub", "m": "Imp"}
TENSE = {"p": "Pres", "i": "Imp", "f": "Fut", "s": "Past"}
DEGREE = {
    **dict.fromkeys(("mayor", "menor", "mejor", "peor", "más", "menos"), "Cmp"),
    **dict.fromkeys(("máximo", "mínimo", "óptimo", "pésimo"), "Sup"),
}
PUNCTUATION = {
    "faa": "PunctSide=Ini|PunctType=Excl",
    "fat": "PunctSide=Fin|PunctType=Excl",
    "fia": "PunctSide=Ini|PunctType=Qest",
    "fit": "PunctSide=Fin|PunctType=Qest",
    "fpa": "PunctSide=Ini|PunctType=Brck",
    "fpt": "PunctSide=Fin|PunctType=Brck",
    **dict.fromkeys(("fc", "fs"), "PunctType=Comm"),
    **dict.fromkeys(("fd", "fh"), "PunctType=Colo"),
    **dict.fromkeys(("f", "fe", "fz"), "PunctType=Quot"),
    "fg": "PunctType=Dash",
    "fp": "PunctType=Peri",
    "fx": "PunctType=Semi",
}
INDEFINITES = {
    **dict.fromkeys(("mucho", "poco", "demasiado", "bastante"), "NumType=Card|PronType=Ind"),
    **dict.fromkeys(("ninguno", "nada", "nadie"), "PronType=Neg"),
    **dict.fromkeys(("todo", "cada"), "PronType=Tot"),
    "mismo": "PronType=Dem",
    "tanto": "NumType=Card|PronType=Dem",
    "cuanto": "NumType=Card|PronType=Int,Rel",
}
ADVERBIAL_RELATIVES = {"donde", "adonde", "cuando", "como", "dónde", "adónde", "cuándo", "cómo"}

# Form: lemma, EAGLES tag and features. EAGLES leaves the case of me, te, nos, os and se open; each gets its commonest.
PERSONAL = {
    "yo": ("yo", "PP1CSN00", "Case=Nom|Number=Sing|Person=1"),
    "tú": ("tú", "PP2CSN00", "Case=Nom|Number=Sing|Person=2"),
    "vos": ("tú", "PP2CS000", "Case=Acc,Nom|Number=Sing|Person=2"),
    "usted": ("tú", "PP2CS00P", "Case=Acc,Nom|Number=Sing|Person=2|Polite=Form"),
    "ustedes": ("tú", "PP2CP00P", "Case=Acc,Nom|Number=Plur|Person=2|Polite=Form"),
    "él": ("él", "PP3MS000", "Case=Acc,Nom|Gender=Masc|Number=Sing|Person=3"),
    "ello": ("él", "PP3NS000", "Case=Acc,Nom|Gender=Masc|Number=Sing|Person=3"),
    "ella": ("él", "PP3FS000", "Case=Acc,Nom|Gender=Fem|Number=Sing|Person=3"),
    "ellos": ("él", "PP3MP000", "Case=Acc,Nom|Gender=Masc|Number=Plur|Person=3"),
    "ellas": ("él", "PP3FP000", "Case=Acc,Nom|Gender=Fem|Number=Plur|Person=3"),
    "nosotros": ("yo", "PP1MP000", "Case=Acc,Nom|Gender=Masc|Number=Plur|Person=1"),
    "nosotras": ("yo", "PP1FP000", "Case=Acc,Nom|Gender=Fem|Number=Plur|Person=1"),
    "vosotros": ("tú", "PP2MP000", "Case=Acc,Nom|Gender=Masc|Number=Plur|Person=2"),
    "vosotras": ("tú", "PP2FP000", "Case=Acc,Nom|Gender=Fem|Number=Plur|Person=2"),
    "mí": ("yo", "PP1CSO00", "Case=Acc|Number=Sing|Person=1|PrepCase=Pre"),
    "ti": ("tú", "PP2CSO00", "Case=Acc|Number=Sing|Person=2|PrepCase=Pre"),
    "sí": ("él", "PP3CNO00", "Case=Acc|Person=3|PrepCase=Pre|Reflex=Yes"),
    "conmigo": ("yo", "PP1CSO00", "Case=Com|Number=Sing|Person=1|PrepCase=Pre"),
    "contigo": ("tú", "PP2CSO00", "Case=Com|Number=Sing|Person=2|PrepCase=Pre"),
    "consigo": ("él", "PP3CNO00", "Case=Com|Person=3|PrepCase=Pre|Reflex=Yes"),
    "me": ("yo", "PP1CS000", "Case=Dat|Number=Sing|Person=1|PrepCase=Npr"),
    "te": ("tú", "PP2CS000", "Case=Dat|Number=Sing|Person=2|PrepCase=Npr"),
    "nos": ("yo", "PP1CP000", "Case=Dat|Number=Plur|Person=1|PrepCase=Npr"),
    "os": ("tú", "PP2CP000", "Case=Dat|Number=Plur|Person=2|PrepCase=Npr"),
    "se": ("él", "P0300000", "Case=Acc|Person=3|PrepCase=Npr|Reflex=Yes"),
    "le": ("él", "PP3CSD00", "Case=Dat|Number=Sing|Person=3"),
    "les": ("él", "PP3CPD00", "Case=Dat|Number=Plur|Person=3"),
    "lo": ("él", "PP3MSA00", "Case=Acc|Gender=Masc|Number=Sing|Person=3|PrepCase=Npr"),
    "la": ("él", "PP3FSA00", "Case=Acc|Gender=Fem|Number=Sing|Person=3|PrepCase=Npr"),
    "los": ("él", "PP3MPA00", "Case=Acc|Gender=Masc|Number=Plur|Person=3|PrepCase=Npr"),
    "las": ("él", "PP3FPA00", "Case=Acc|Gender=Fem|Number=Plur|Person=3|PrepCase=Npr"),
}


def personal_pronoun(form: str) -> Word:
    lemma, xpos, feats = PERSONAL[form.lower()]
    return Word(form, lemma, "PRON", xpos, parse_feats(f"{feats}|PronType=Prs"))


def convert(form: str, lemma: str, tag: str) -> Word:
    """One word with no clitics. A tag that AnCora left incomplete gives an unlabelled word."""
    if tag[:2] in ("pp", "p0") and form.lower() in PERSONAL:
        pronoun = personal_pronoun(form)
        if tag[1] == "0" and form.lower() != "se":
            pronoun.feats |= {"Case": "Acc", "Reflex": "Yes"}
        return pronoun
    if tag == "da0ns0":
        neuter = personal_pronoun("lo")
        return Word(form, neuter.lemma, "PRON", tag.upper(), neuter.feats | {"Definite": "Def"})
    if len(tag) == 1 and tag not in "fi" or tag[:2] in ("pp", "p0"):
        return Word(form)
    upos, feats = describe(lemma, tag.ljust(8, "0"))
    # Name classes are the business of spans.
    xpos = "NP00000" if upos == "PROPN" else tag.capitalize() if upos == "PUNCT" else tag.upper()
    return Word(form, form if upos == "PROPN" else lemma, upos, xpos, parse_feats(feats))


def describe(lemma: str, tag: str) -> tuple[str, str]:
    def slots(**positions: tuple[int, dict[str, str]]) -> str:
        return "|".join(f"{name}={values.get(tag[at], '')}" for name, (at, values) in positions.items())

    agreement = slots(Gender=(3, GENDER), Number=(4, NUMBER))
    match tag[0], tag[1]:
        case "n", "p":
            return "PROPN", ""
        case "n", _:
            return "NOUN", slots(Gender=(2, GENDER), Number=(3, NUMBER))
        case "a", "o":
            return "ADJ", f"{agreement}|NumType=Ord"
        case "a", _:
            degree = "Abs" if lemma.endswith("ísimo") else DEGREE.get(lemma, "")
            return "ADJ", f"{agreement}|Degree={degree}|{slots(VerbForm=(5, {'p': 'Part'}))}"
        case "v", _ if tag[2] == "p":
            return "VERB", f"{slots(Number=(5, NUMBER), Gender=(6, GENDER))}|Tense=Past|VerbForm=Part"
        case "v", _ if tag[2] in "ng":
            return "VERB", slots(VerbForm=(2, {"n": "Inf", "g": "Ger"}))
        case "v", _:
            finite = slots(Mood=(2, MOOD), Tense=(3, TENSE), Person=(4, PERSON), Number=(5, NUMBER))
            return "VERB", f"{finite}|VerbForm=Fin" + "|Mood=Cnd" * (tag[3] == "c")
        case "d" | "p", "n":
            return "NUM", f"{agreement}|NumType=Card"
        case ("d", "p") | ("p", "x"):
            owner = slots(Person=(2, PERSON), **{"Number[psor]": (5 if tag[0] == "d" else 6, NUMBER)})
            return "DET" if tag[0] == "d" else "PRON", f"{agreement}|{owner}|Poss=Yes|PronType=Prs"
        case "d" | "p", _:
            return "DET" if tag[0] == "d" else "PRON", f"{agreement}|{pronoun_type(lemma, tag)}"
        case "r", "n":
            return "ADV", "Polarity=Neg"
        case "r", _:
            return ("INTJ", "") if lemma == "sí" else ("ADV", f"Degree={DEGREE.get(lemma, '')}")
        case "f", _:
            return "PUNCT", PUNCTUATION.get(tag.rstrip("0"), "")
        case "c", kind:
            return "CCONJ" if kind == "c" else "SCONJ", ""
        case "s", _:
            return "ADP", ""
        case _:
            return "INTJ", ""


def pronoun_type(lemma: str, tag: str) -> str:
    match tag[1]:
        case "a":
            return "Definite=Def|PronType=Art"
        case "d":
            return "PronType=Dem"
        case "i" if tag[0] == "d" and lemma == "uno":
            return "Definite=Ind|PronType=Art"
        case "i":
            return INDEFINITES.get(lemma, "PronType=Ind")
        case _ if lemma in ADVERBIAL_RELATIVES:
            return "PronType=Ind"
        case _:
            return "PronType=Int,Rel" + "|Poss=Yes" * (lemma == "cuyo")
