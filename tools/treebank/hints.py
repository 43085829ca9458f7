"""Labels the words of Spanish conversation that news would mislead a tagger about, and writes them as CoNLL-U.

News has few orders, questions and second persons. Here a word gets a label where its neighbours leave no doubt among
the readings that tamiz lists for it, or where hints-es.txt gives one. Every other word stays unlabelled.
"""

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from conllu import Token, Word, format_sentence, parse_feats

LABELLED = Path(__file__).with_name("hints-es.txt")
LABEL = re.compile(r"(\w+)/([A-Z]+)((?:\.\w+)*)(?:=(\w+))?")
FEATURE_OF = {
    "Imp": "Mood",
    "Ind": "Mood",
    "Sub": "Mood",
    "Pres": "Tense",
    "Past": "Tense",
    "Sing": "Number",
    "Plur": "Number",
}
# The written messages are few, so each is repeated to be heard beside the others.
REPEATS = 4
# A form's labels are cut off here, or a few common verbs would be the whole lesson.
MOST_PER_LABEL = 25

CLITICS = set("me te se nos os le les".split())
ARTICLE_CLITICS = set("lo la los las".split())
SUBJECTS = {"yo": "1", "tú": "2", "él": "3", "ella": "3", "usted": "3"}
BEFORE_VERB = CLITICS | set("no nunca ya también tampoco siempre".split())
DETERMINERS = set("el un una unos unas mi mis tu tus su sus".split())
SUBORDINATORS = set("que si cuando porque donde como qué quién cómo dónde cuándo y o pero".split())
STATIVE = set(
    """acabar bastar conocer costar creer deber depender estar existir faltar gustar haber hacer importar llevar llover
    necesitar nevar odiar parecer poder quedar querer resultar saber significar soler sonar tener valer vivir""".split()
)
PAST_TIMES = {"ayer", "anoche", "anteayer", "pasado", "pasada"}
TAKES_BARE_NOUN = set("beber comer comprar necesitar pedir querer tomar traer vender".split())


@dataclass
class Choice:
    """A token, with the first word of each of its readings."""

    token: Token
    readings: list[Word]

    @property
    def lower(self) -> str:
        return self.token.text.lower()

    def having(self, *upos: str, **feats: str) -> list[Word]:
        return [word for word in self.readings if word.upos in upos and feats.items() <= word.feats.items()]

    def may_be_other(self) -> bool:
        """Whether it can be something other than a verb, a noun or an adjective."""
        return bool(self.having("ADP", "ADV", "CCONJ", "DET", "INTJ", "NUM", "PRON", "PROPN", "SCONJ"))

    def label(self, allowed: list[Word]) -> None:
        """Labels the token with what the allowed readings have in common, if that rules another out."""
        if len({word.upos for word in allowed}) != 1 or len(allowed) == len(self.readings):
            return
        word = self.token.words[0]
        word.upos = allowed[0].upos
        word.lemma = allowed[0].lemma if len({other.lemma for other in allowed}) == 1 else ""
        word.feats = dict(set.intersection(*(set(other.feats.items()) for other in allowed)))


@dataclass
class Tamiz:
    """The program, and a Spanish pack with no tagger, which lists just the grammar's readings."""

    program: Path
    pack: Path

    def answers(self, lines: list[str], *arguments: str) -> Iterator[Any]:
        command = [str(self.program), *arguments, "--pack", str(self.pack), "--format", "jsonl"]
        answer = subprocess.run(command, input="\n".join(lines), capture_output=True, check=True, encoding="utf-8")
        return (json.loads(line)["tokens"] for line in answer.stdout.split("\n")[:-1])

    def sentences(self, lines: list[str]) -> Iterator[tuple[int, list[Choice]]]:
        """Each sentence, with the place in the text where it starts."""
        split = [(tokens[0]["chars"][0], [t["text"] for t in tokens]) for tokens in self.answers(lines, "tokenize")]
        distinct = sorted({text for _, texts in split for text in texts})
        tagged = (token for tokens in self.answers(distinct, "tag", "--all", "--depth", "exact") for token in tokens)
        known = {token["text"]: ([word["form"] for word in token["words"]], listed(token)) for token in tagged}

        def choice(text: str) -> Choice:
            forms, readings = known.get(text, ([], []))
            return Choice(Token(text, [Word(form) for form in (forms if len(forms) > 1 else [text])]), readings)

        return ((start, list(map(choice, texts))) for start, texts in split)


def listed(token: Any) -> list[Word]:
    """The first word of each of a token's readings. A name counts only where it is the likeliest."""
    firsts = [reading["words"][0] for reading in token.get("readings", [])]
    readings = {(w["lemma"], w["upos"], w["feats"]) for w in firsts if w["upos"] != "PROPN" or w is firsts[0]}
    return [Word("", lemma, upos, "", parse_feats(feats)) for lemma, upos, feats in sorted(readings)]


def opening(sentence: list[Choice]) -> int:
    """Where the first clause starts, after any opening mark or `por favor`."""
    at = int(sentence[0].lower in "¡¿")
    if [choice.lower for choice in sentence[at : at + 2]] == ["por", "favor"]:
        at += 2 + any(choice.lower == "," for choice in sentence[at + 2 : at + 3])
    return at


def opening_verb(sentence: list[Choice], at: int, orders: Counter[str]) -> list[Word]:
    """A clause needs a verb, so a first word that can be one is one, unless a sure verb follows."""
    choice, rest = sentence[at], sentence[at + 1 :]
    finite = choice.having("VERB", VerbForm="Fin")
    clause = next((rest[:end] for end, other in enumerate(rest) if other.lower in SUBORDINATORS), rest)
    has_other_verb = any(o.readings and o.having("VERB", "AUX", VerbForm="Fin") == o.readings for o in clause)
    if choice.may_be_other() or choice.having("AUX") or has_other_verb:
        return []
    imperative, indicative = choice.having("VERB", Mood="Imp"), choice.having("VERB", Mood="Ind")
    if sentence[-1].lower == "?" or not imperative or any(word.lemma in STATIVE for word in indicative):
        return indicative
    is_order = not indicative or at > 1 or sentence[0].lower == "¡" or orders[imperative[0].lemma] >= 2
    return imperative if is_order else finite


def verb_after(before: list[str], choice: Choice) -> list[Word]:
    """After a clitic, a subject pronoun or an opening `no` comes a verb, and never an imperative."""
    if before[-1] in ARTICLE_CLITICS and before[-2] in BEFORE_VERB | SUBJECTS.keys():
        before = [*before[:-1], "me"]
    subject = next((word for word in reversed(before) if word not in BEFORE_VERB), "")
    opens = subject in ("", "¿", "¡", "yo", "tú") and before[-1] in BEFORE_VERB | {"yo", "tú"}
    if before[-1] not in CLITICS and (not opens or choice.may_be_other() and choice.lower != "como"):
        return []
    finite = [word for word in choice.having("VERB", "AUX", VerbForm="Fin") if word.feats.get("Mood") != "Imp"]
    return [word for word in finite if word.feats.get("Person") == SUBJECTS.get(subject)] or finite


def allowed_readings(sentence: list[Choice], at: int, orders: Counter[str]) -> list[Word]:
    choice = sentence[at]
    before = ["", "", *(other.lower for other in sentence[:at])]
    after = sentence[at + 1] if at + 1 < len(sentence) else Choice(Token("", []), [])
    if {"ir", "ser"} <= {word.lemma for word in choice.readings} and not choice.may_be_other():
        if after.lower in ("a", "al") or before[-1] in CLITICS:
            return [word for word in choice.having("VERB") if word.lemma == "ir"]
        is_attribute = after.lower in ("muy", "tan", "un", "una") or after.having("ADJ") == after.readings
        return [word for word in choice.having("AUX") if word.lemma == "ser" and is_attribute]
    is_past_or_present = choice.having("VERB", Tense="Past", Mood="Ind") and choice.having("VERB", Tense="Pres")
    if is_past_or_present and not PAST_TIMES.isdisjoint(other.lower for other in sentence):
        return choice.having("VERB", Tense="Past", Mood="Ind")
    if all(word.lemma == "ir" for word in choice.readings):
        has_infinitive = after.lower == "a" and any(
            o.having("VERB", "AUX", VerbForm="Inf") for o in sentence[at + 2 : at + 3]
        )
        return choice.having("AUX" if has_infinitive or after.having("VERB", VerbForm="Ger") else "VERB")
    if len(choice.token.words) > 1:
        return []
    if at == opening(sentence):
        return opening_verb(sentence, at, orders)
    if verbs := verb_after(before, choice):
        return verbs
    if choice.may_be_other() or choice.having("AUX"):
        return []
    if before[-1] == "que" and choice.having("VERB") == choice.readings:
        return [word for word in choice.readings if word.feats.get("Mood") != "Imp"]
    previous = sentence[at - 1] if at else after
    takes_object = any(word.lemma in TAKES_BARE_NOUN for word in previous.having("VERB"))
    if (
        (before[-1] in DETERMINERS or takes_object)
        and not after.having("NOUN")
        and not choice.having("VERB", VerbForm="Inf")
    ):
        return choice.having("NOUN")
    return []


def by_rule(tamiz: Tamiz, dialog: Path) -> Iterator[list[Token]]:
    sentences = [choices for _, choices in tamiz.sentences(dialog.read_text(encoding="utf-8").split("\n"))]
    openers = (sentence[opening(sentence)] for sentence in sentences if opening(sentence) < len(sentence))
    sure_orders = (c.having("VERB", Mood="Imp") for c in openers if not c.having("VERB", Mood="Ind"))
    orders = Counter(readings[0].lemma for readings in sure_orders if readings)
    times: Counter[tuple[str, str, str]] = Counter()
    for sentence in sentences:
        for at, choice in enumerate(sentence):
            if len(choice.readings) > 1:
                choice.label(allowed_readings(sentence, at, orders))
        words = (choice.token.words[0] for choice in sentence)
        labels = [(word.form, word.upos, word.feats.get("Mood", "")) for word in words if word.upos]
        if any(times[label] < MOST_PER_LABEL for label in labels):
            times.update(labels)
            yield [choice.token for choice in sentence]


def as_written(tamiz: Tamiz) -> Iterator[list[Token]]:
    lines = [line for line in LABELLED.read_text(encoding="utf-8").split("\n") if line and line[0] != "#"]
    labels = [label for line in lines for label in LABEL.findall(line)][::-1]
    marked = LABEL.sub("\0\\1", "\n".join(lines))
    places = {mark.start() - count for count, mark in enumerate(re.finditer("\0", marked))}
    text = marked.replace("\0", "")
    for at, sentence in tamiz.sentences(text.split("\n")):
        for token in (choice.token for choice in sentence):
            at = text.index(token.text, at)
            if at in places:
                _, upos, values, lemma = labels.pop()
                feats = {FEATURE_OF.get(value, "Person"): value for value in values.split(".")[1:]}
                token.words[0] = Word(token.words[0].form, lemma, upos, "", feats)
            at += len(token.text)
        yield from [[choice.token for choice in sentence]] * REPEATS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dialog", type=Path, help="correctly spelled conversation, a sentence a line")
    parser.add_argument("--tamiz", type=Path, default=Path("target/release/tamiz"))
    parser.add_argument("--pack", type=Path, required=True, help="a Spanish pack with no tagger")
    args = parser.parse_args()
    tamiz = Tamiz(args.tamiz, args.pack)
    sys.stdout.writelines(map(format_sentence, [*by_rule(tamiz, args.dialog), *as_written(tamiz)]))


if __name__ == "__main__":
    main()
