"""Converts AnCora from EAGLES rows (form, lemma, tag) to CoNLL-U, with the conventions of UD Spanish AnCora.

It takes joined names, dates and locutions apart, splits contractions and clitics, and tells auxiliaries from verbs.
With --check it prints how far the result agrees with a UD edition of the same text instead.
"""

import argparse
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from conllu import Token, Word, format_feats, format_sentence, parse_feats, read_blocks
from eagles import convert, personal_pronoun

Row = list[str]

DIGITS = "NumForm=Digit|NumType=Card"
CLITICS = re.compile(r"(.*?(?:[aeiáéí]r|ndo))(se)?(te|os)?(me|nos)?(l[aeo]s?)?", re.IGNORECASE)
IMPERATIVE_CLITICS = re.compile(r"(.+?(?:[aeiáéínzl]|mo))(se)?(te|os|me|nos)?(l[aeo]s?)?", re.IGNORECASE)
UNSTRESSED = str.maketrans("áéíóú", "aeiou")

# Inside a locution the UD edition knows a few function words and adverbs, and calls every other word a noun.
LOCUTION_WORDS = {
    word: upos
    for upos, words in {
        "ADP": "a ante bajo con de desde en entre hacia hasta para por sin sobre tras",
        "CCONJ": "e mientras ni o pero sino u y",
        "SCONJ": "como que si",
        "PART": "no",
        "ADJ": "debido igual junto mismo nuevo otra otro",
        "ADV": """abajo acerca adelante además ahí ahora allá alrededor amén antes aparte aquí arriba así atrás aun bien
            casi cerca cuando debajo delante dentro después detrás encima enfrente entonces fuera hoy lejos luego mal
            menos mucho muy más nunca poco siempre sólo tarde ya""",
    }.items()
    for word in words.split()
}
NAME_WORDS = {
    **dict.fromkeys("a con contra de en para por sin sobre".split(), "ADP"),
    **dict.fromkeys("e i y".split(), "CCONJ"),
}
XPOS = {"ADP": "SPS00", "CCONJ": "CC", "SCONJ": "CS", "PART": "RN", "ADJ": "AQ00000", "ADV": "RG", "NOUN": "NC00000"}


class Converter:
    """Knows each word's commonest tags, since AnCora gives none to the words inside a joined token."""

    def __init__(self, sentences: list[list[Row]]) -> None:
        self.seen: defaultdict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        for form, lemma, tag, *_ in (row for sentence in sentences for row in sentence):
            if "_" not in form and not tag.startswith("np"):
                self.seen[form.lower()][lemma, tag] += 1

    def sentence(self, rows: list[Row]) -> list[Token]:
        tokens = [token for form, lemma, tag, *_ in rows for token in self.tokens(form, lemma, tag)]
        words = [word for token in tokens for word in token.words]
        for at, word in enumerate(words):
            if word.upos == "VERB" and is_auxiliary(word, words[at + 1 :]):
                word.upos = "AUX"
            if word.xpos[:2] == "DI" and word.feats.get("Number") == "Plur" and is_before_number(words[at + 1 :]):
                word.upos = "PRON"
                word.feats = {"PronType": "Ind"} | {n: word.feats[n] for n in ("Gender", "Number") if n in word.feats}
        return tokens

    def tokens(self, form: str, lemma: str, tag: str) -> Iterator[Token]:
        parts = [part for part in form.split("_") if part] or [form]
        for at, part in enumerate(parts):
            if part.lower() in ("al", "del") and (tag[:2] != "np" or part.islower()):
                yield contraction(part)
            elif tag[0] == "v" and at == 0:
                yield verb(part, lemma.split("_")[0], tag)
            elif len(parts) == 1:
                yield Token(part, [single(part, lemma, tag)])
            else:
                yield Token(part, [self.inner(part, tag)])

    def usual(self, form: str, *classes: str) -> Word | None:
        """The word with its commonest tag among those that begin with one of `classes`."""
        tags = (entry for entry, _ in self.seen[form.lower()].most_common() if entry[1].startswith(classes))
        return next((convert(form, lemma, tag) for lemma, tag in tags), None)

    def inner(self, form: str, tag: str) -> Word:
        """A word inside a joined token whose tag is `tag`."""
        lower = form.lower()
        if re.fullmatch(r"\d[\d.,:]*", form):
            return Word(form, form, "NUM", "Z", parse_feats(DIGITS))
        if not any(map(str.isalnum, form)):
            return self.usual(form, "f") or Word(form)
        if lower in ("el", "la", "los", "las"):
            return self.usual(form, "da") or Word(form)
        if lower in ("un", "una", "unos", "unas", "nuestra", "nuestro") and tag[0] != "z":
            return self.usual(form, "di", "dp") or Word(form)
        if tag.startswith("np"):
            upos = NAME_WORDS.get(lower if len(form) > 1 else form)
            return Word(form, form, upos, XPOS[upos]) if upos else convert(form, form, tag)
        if lower == "lo":
            return personal_pronoun(form)
        if upos := LOCUTION_WORDS.get(lower):
            return Word(form, lower, upos, XPOS[upos], {"Degree": "Cmp"} if lower in ("más", "menos") else {})
        if tag[0] in "zw" and self.usual(form, "dn", "pn") or lower in ("ciento", "mil"):
            return Word(form, lower, "NUM", "Z", {"NumType": "Card"})
        if lower in ("qué", "quién", "cuál", "cómo", "dónde", "cuándo", "cuánto"):
            return self.usual(form, "pt") or Word(form)
        if lower in ("todo", "su") and (word := self.usual(form, "pi", "dp")):
            return replace(word, upos="PRON")
        if (tag[0] == "v" or lower in ("embargo", "ejemplo")) and (word := self.usual(form, "nc")):
            return word
        return Word(form, lower, "NOUN", XPOS["NOUN"])


def single(form: str, lemma: str, tag: str) -> Word:
    if tag[:3] == "ncf" and lemma == "político":
        return convert(form, "política", tag)
    if tag == "w":
        return Word(form, form, "NOUN", "W", {"AdvType": "Tim"})
    if tag == "zm":
        return Word(form, lemma, "NOUN", "Zm", {"NumForm": "Digit"})
    if tag == "zp" and form.endswith("%"):
        return Word(form, f"{value(form[:-1])}/100", "SYM", "Zp", parse_feats("NumForm=Digit|NumType=Frac"))
    if tag[0] == "z":
        return Word(form, value(form), "NUM", "Z", parse_feats(DIGITS))
    return convert(form, lemma, tag)


def value(number: str) -> str:
    written_out = re.fullmatch(r"\d+(\.\d{3})*(,\d+)?", number)
    return number.replace(".", "").replace(",", ".") if written_out else number


def contraction(form: str) -> Token:
    preposition = "a" if form.lower() == "al" else "de"
    typed = preposition.capitalize() if form[0].isupper() else preposition
    return Token(form, [convert(typed, preposition, "sps00"), convert("el", "el", "da0ms0")])


def verb(form: str, lemma: str, tag: str) -> Token:
    pattern = {"n": CLITICS, "g": CLITICS, "m": IMPERATIVE_CLITICS}.get(tag[2:3])
    split = pattern and pattern.fullmatch(form)
    if not split or not any(split.groups()[1:]) or tag[2] == "m" and not has_clitics(form, lemma):
        return Token(form, [convert(form, lemma, tag)])
    host = split[1] if tag[2] == "n" and split[1].lower() == lemma else split[1].translate(UNSTRESSED)
    if host.lower().endswith("mo"):
        host += "s"
    clitics = [personal_pronoun(clitic) for clitic in split.groups()[1:] if clitic]
    return Token(form, [convert(host, lemma, tag), *clitics])


def has_clitics(imperative: str, lemma: str) -> bool:
    """Whether the ending is a pronoun, as in `dime`, and not the verb's own, as in `tome` or `vamos`."""
    own_ending = imperative.lower().endswith("mos") or imperative[-3:-1].lower() == lemma[-4:-2]
    return not own_ending


def is_before_number(rest: list[Word]) -> bool:
    """As in `unos 300 metros`, where the UD edition has a pronoun."""
    return bool(rest) and rest[0].xpos == "Z"


def is_auxiliary(word: Word, rest: list[Word]) -> bool:
    """The UD edition decides by syntax, which these rows lack; the next words tell nearly as much."""
    following = [other for other in rest[:6] if other.upos not in ("ADV", "PART") and other.xpos != "Fe"]
    first, second, *_ = (*following, Word(""), Word(""))
    form = first.feats.get("VerbForm")
    match word.lemma:
        case "ser" | "haber":
            return True
        case "poder":
            return any(other.feats.get("VerbForm") == "Inf" for other in rest[:8])
        case "deber":
            return form == "Inf" or first.lemma != "a" and any(o.feats.get("VerbForm") == "Inf" for o in rest[:6])
        case "estar":
            return first.upos not in ("ADP", "PUNCT", "SCONJ", "CCONJ", "DET")
        case "ir":
            return form == "Ger" or first.lemma == "a" and second.feats.get("VerbForm") == "Inf"
        case _:
            return False


def check(converted: list[list[Token]], gold: Path, show: int) -> None:
    def text(forms: list[str]) -> str:
        return " ".join(forms).lower()

    editions = ([row for row in sentence if row[0].isdigit()] for sentence in read_blocks(gold))
    by_text = {text([row[1] for row in rows]): rows for rows in editions}
    faults: Counter[tuple[str, ...]] = Counter()
    total = 0
    for words in ([word for token in tokens for word in token.words] for tokens in converted):
        for word, row in zip(words, by_text.get(text([word.form for word in words]), []), strict=False):
            total += 1
            ours = {"lemma": word.lemma, "upos": word.upos, "feats": format_feats(word.feats) or "_"}
            theirs = {"lemma": row[2], "upos": row[3], "feats": row[5]}
            faults.update((name, word.form, ours[name], theirs[name]) for name in ours if ours[name] != theirs[name])
    for fault, count in faults.most_common(show):
        print(count, *fault)
    for name in ("upos", "feats", "lemma"):
        wrong = sum(count for fault, count in faults.items() if fault[0] == name)
        print(f"{name}: {100 - 100 * wrong / total:.2f}% of {total} words agree")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", type=Path)
    parser.add_argument("--check", type=Path, metavar="GOLD.conllu")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="print the N commonest disagreements")
    args = parser.parse_args()
    sentences = list(read_blocks(args.rows))
    converted = list(map(Converter(sentences).sentence, sentences))
    if args.check:
        check(converted, args.check, args.show)
    else:
        sys.stdout.writelines(map(format_sentence, converted))


if __name__ == "__main__":
    main()
