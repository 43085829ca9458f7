"""Converts a corpus to the table that the entity trainer reads: form, lemma, part of speech, label.

`ancora` and `nerkor` have gold names. With `distant`, the names are a treebank's runs of proper nouns, and their
classes come from the gazetteer in a language's folder, where it is clear.
"""

import argparse
import itertools
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import ancora
import conllu
import yaml


class Token(NamedTuple):
    form: str
    lemma: str
    upos: str
    label: str


EAGLES = {"np": "PROPN", "va": "AUX", "vs": "AUX", "cc": "CCONJ", "cs": "SCONJ", "dn": "NUM", "pn": "NUM"}
EAGLES |= {"a": "ADJ", "d": "DET", "f": "PUNCT", "i": "INTJ", "n": "NOUN", "p": "PRON", "r": "ADV", "s": "ADP"}
EAGLES |= {"v": "VERB", "w": "NUM", "z": "NUM", "zm": "NOUN", "zu": "NOUN"}
NERKOR = {"B-PER": "person", "B-LOC": "location", "B-ORG": "organization", "B-MISC": "other"}
# English words that stand before a name, and those that `of` joins to the rest of one.
TITLES = {"mr", "mrs", "ms", "dr", "president", "senator", "professor", "minister", "secretary", "judge", "governor"}
PLACE_HEADS = {"gulf", "isle", "republic", "states"}
HEADS_WITH_OF = PLACE_HEADS | {"bank", "board", "bureau", "chamber", "college", "council", "court", "department"}
HEADS_WITH_OF |= {"house", "institute", "ministry", "museum", "office", "school", "university"}
# The share of capitalized words whose tag is spoiled, so that the model does not take the tagger's word for a name.
TAG_NOISE = 0.12
FRAME_COPIES = 25


def from_ancora(path: Path) -> Iterator[list[Token]]:
    sentences = list(ancora.sentences(path))
    # The words inside a joined token have no tags of their own, and get the commonest that they have elsewhere.
    seen: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for row in itertools.chain.from_iterable(sentences):
        seen[row.form].append((row.lemma, EAGLES.get(row.tag[:2]) or EAGLES.get(row.tag[:1], "X")))
    usual = {form: max(sorted(set(tags)), key=tags.count) for form, tags in seen.items()}

    def split(row: ancora.Row) -> Iterator[Token]:
        is_name = row.entity in ancora.CLASSES
        for at, word in enumerate(row.words):
            lemma, upos = usual.get(word.lower(), (word, "NOUN"))
            # The tagger sees an article in `El Salvador`, and so must the model.
            if is_name and word[0].isupper() and not (upos == "DET" and len(row.words) > 1):
                lemma, upos = word, "PROPN"
            elif len(row.words) == 1 and row.tag[0] != "w":
                lemma, upos = row.lemma, EAGLES.get(row.tag[:2]) or EAGLES.get(row.tag[:1], "X")
            yield Token(word, lemma, upos, "O" if not is_name else "I" if at else row.entity)

    return ([token for row in rows for token in split(row)] for rows in sentences)


def from_nerkor(path: Path) -> Iterator[list[Token]]:
    def label(misc: str) -> str:
        entity = misc.removeprefix("NE=")
        return "I" if entity.startswith("I-") else NERKOR.get(entity, "O")

    return ([Token(w.form, w.lemma, w.upos, label(w.misc)) for w in words] for words in conllu.sentences(path))


class Gazetteer:
    def __init__(self, folder: Path) -> None:
        self.labels: dict[str, set[str]] = defaultdict(set)
        lists = yaml.safe_load((folder / "names.yaml").read_text(encoding="utf-8"))
        rows = [line.split("\t") for line in (folder / "names.tsv").read_text(encoding="utf-8").splitlines()[1:]]
        for label, name in rows + [[label, name] for label, names in lists.items() for name in names]:
            self.labels[name.lower()].add(label)
        dates = yaml.safe_load((folder / "spans.yaml").read_text(encoding="utf-8"))["dates"]
        self.calendar = {*dates["weekdays"], *itertools.chain.from_iterable(dates["months"])}

    def classify(self, words: list[str], before: str) -> str:
        whole, first, last = (self.labels[key.lower()] for key in (" ".join(words), words[0], words[-1]))
        head = self.labels[words[words.index("of") - 1].lower()] if "of" in words else last
        is_long = len(words) > 1
        rules = [
            (" ".join(words).lower() in self.calendar, "O"),
            ("product" in whole, "other"),
            (is_long and "place" in whole, "location"),
            (is_long and "institution" in whole, "organization"),
            (is_long and "organization_word" in head, "organization"),
            (is_long and "title_word" in head, "other"),
            (is_long and "place_word" in head, "location"),
            ("person_word" in self.labels[before.lower()], "person"),
            (is_long and "given_name" in first, "person"),
            ("place" in whole and "given_name" not in whole, "location"),
            ("institution" in whole and "given_name" not in whole, "organization"),
            (not is_long and bool(whole & {"given_name", "surname", "famous"}) and "place" not in whole, "person"),
        ]
        return next((label for holds, label in rules if holds), "?")


def name_end(words: list[conllu.Word], start: int) -> int:
    """Where a run of proper nouns ends. It takes in capitalized adjectives, and a few links."""

    def is_part(at: int) -> bool:
        return at < len(words) and words[at].upos in ("PROPN", "ADJ", "NOUN") and words[at].form[0].isupper()

    def is_link(at: int) -> bool:
        return words[at].form in ("&", "-") or words[at].form == "of" and words[at - 1].form.lower() in HEADS_WITH_OF

    end = start
    while end == start or not is_title(words[end - 1]):
        if is_part(end):
            end += 1
        elif end > start and is_part(end + 1) and is_link(end):
            end += 2
        else:
            break
    return end


def is_title(word: conllu.Word) -> bool:
    return word.form.lower().rstrip(".") in TITLES


def from_distant(path: Path, gazetteer: Gazetteer) -> Iterator[list[Token]]:
    for words in conllu.sentences(path):
        labels, at = ["O"] * len(words), 0
        while at < len(words):
            end = name_end(words, at) if at or words[at].upos == "PROPN" else at
            if any(word.upos == "PROPN" for word in words[at:end]) and not is_title(words[end - 1]):
                label = gazetteer.classify([word.form for word in words[at:end]], words[at - 1].form if at else "")
                labels[at:end] = [label] + ["O" if label == "O" else "I"] * (end - at - 1)
            at = max(end, at + 1)
        yield [Token(word.form, word.lemma, word.upos, label) for word, label in zip(words, labels, strict=True)]


def with_institutions(corpus: list[list[Token]], chance: random.Random) -> list[list[Token]]:
    """Adds names such as `Bank of Peru`, of which a treebank has too few for the model to learn their links."""
    places = sorted({token for tokens in corpus for token in tokens if token.label == "location"})
    heads = sorted(HEADS_WITH_OF - PLACE_HEADS) * FRAME_COPIES
    article, link = Token("the", "the", "DET", "O"), Token("of", "of", "ADP", "I")
    names = ((Token(head.title(), head, "PROPN", "organization"), chance.choice(places)) for head in heads)
    return corpus + [[article, head, link, place._replace(label="I")] for head, place in names]


def framed(frames: Path, corpus: list[list[Token]], chance: random.Random) -> Iterator[list[Token]]:
    """Sentences that put the corpus's own names into frames."""
    names: list[list[Token]] = []
    for token in itertools.chain.from_iterable(corpus):
        if token.label == "I":
            names[-1].append(token)
        elif token.label != "O":
            names.append([token])
    fillers = {f"{{{kind}}}": sorted({tuple(n) for n in names if n[0].label == kind}) for kind in ancora.CLASSES}
    counts = Counter(token for tokens in corpus for token in tokens if token.label == "O")
    usual = {token.form: token for token, _ in reversed(counts.most_common())}

    def fill(word: str) -> Sequence[Token]:
        form, _, lemma = word.partition("/")
        if word in fillers:
            return chance.choice(fillers[word])
        if lemma.isupper():
            return [Token(form, form, lemma, "O")]
        if word.endswith(".") and word != ".":
            return [Token(word, word, chance.choice(["NOUN", "PROPN"]), "O")]
        return [Token(form, lemma, "VERB", "O") if lemma else usual.get(form, Token(form, form, "NOUN", "O"))]

    for frame in frames.read_text(encoding="utf-8").splitlines()[1:] * FRAME_COPIES:
        first, *rest = (token for word in frame.split() for token in fill(word))
        yield [capitalized(first) if chance.random() < 0.5 else first, *rest]


def with_stray_capitals(corpus: list[list[Token]], chance: random.Random) -> Iterator[list[Token]]:
    """The starts of some sentences again, with capitals on words that are no names, as people type them."""
    for tokens in chance.sample(corpus, len(corpus) // 12):
        plain = itertools.takewhile(lambda token: token.label == "O", tokens[:8])
        if start := [capitalized(token) if chance.random() < 0.7 else token for token in plain]:
            yield start


def capitalized(token: Token) -> Token:
    return token._replace(form=token.form[0].upper() + token.form[1:])


def spoiled(token: Token, chance: random.Random) -> Token:
    if not token.form[0].isupper() or chance.random() >= TAG_NOISE:
        return token
    if token.upos == "PROPN":
        return token._replace(upos=chance.choice(["NOUN", "NOUN", "ADJ", "VERB"]))
    return token._replace(upos="PROPN") if token.upos in ("NOUN", "ADJ", "VERB") else token


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("format", choices=["ancora", "nerkor", "distant"])
    parser.add_argument("corpus", type=Path)
    parser.add_argument("folder", type=Path, nargs="?", help="the language's folder, for `distant`")
    parser.add_argument("--frames", type=Path, help="add conversation: these frames, and stray capitals")
    args = parser.parse_args()
    chance = random.Random(1)
    if args.format == "distant":
        corpus = with_institutions(list(from_distant(args.corpus, Gazetteer(args.folder))), chance)
    else:
        corpus = list((from_ancora if args.format == "ancora" else from_nerkor)(args.corpus))
    if args.frames:
        corpus += [*framed(args.frames, corpus, chance), *with_stray_capitals(corpus, chance)]
    for tokens in corpus:
        print("".join("\t".join(spoiled(token, chance)) + "\n" for token in tokens))


if __name__ == "__main__":
    main()
