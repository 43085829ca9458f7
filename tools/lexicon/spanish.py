"""Derives the Spanish lexicon: lemmas with their class, paradigm and frequency."""

import argparse
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping
from pathlib import Path

import entries
import names
import weights
from corpus import Corpus, blend, listed_frequencies, unaccented
from entries import Entry
from hunspell import Dictionary
from spanish_lists import Lists, participle, read_classes
from spanish_text import CUES, Texts, Treebank

EDITED = ("closed.tsv", "irregular.tsv", "additions.tsv")
DROPPED_ACCENTS = 0.06
"""The share of an accented word's occurrences that people type without the accent."""


def read_treebank(path: Path) -> tuple[Treebank, Corpus]:
    tokens: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    lines = []
    for sentence in path.read_text("utf-8").split("\n\n"):
        rows = [line.split("\t") for line in sentence.splitlines()]
        lines.append(" ".join(row[0] for row in rows).replace("_", " "))
        for form, lemma, tag, _entity in rows:
            if not tag.startswith("np"):
                tokens[form.lower()][lemma, tag.upper()] += 1
    return tokens, Corpus(lines, CUES)


def likeness(tag: str, other: str) -> int:
    return sum(a == b for a, b in zip(tag, other)) if tag[0] == other[0] else 0


def without_dropped_accents(counts: Mapping[str, float], known: Container[str]) -> dict[str, float]:
    """Much of `tenia` is tenía, and no tapeworm."""
    rest = dict(counts)
    for word, count in counts.items():
        if word in known and (plain := unaccented(word)) != word and plain in rest:
            rest[plain] = max(rest[plain] - count * DROPPED_ACCENTS, rest[plain] / 20)
    return rest


def new_to(edited: Iterable[Entry], found: Iterable[Entry]) -> set[Entry]:
    """What people have written overrides the same word in the same class. A noun does so in either number."""
    taken = {(entry.word, entry.word_class.removeprefix("plural-")) for entry in edited}
    return {entry for entry in found if (entry.word, entry.word_class.removeprefix("plural-")) not in taken}


def with_participles_marked(found: set[Entry], treebank: Treebank) -> set[Entry]:
    participles = {participle(entry.word) for entry in found if entry.word_class == "verb"}

    def is_participial(word: str) -> bool:
        tags = [(tag[-1] == "P", count) for (_, tag), count in treebank.get(word, Counter()).items() if tag[0] == "A"]
        return sum(count if marked else -count for marked, count in tags) + (word in participles) / 2 > 0

    return {
        Entry(word, "adjective participial" if description == "adjective" and is_participial(word) else description)
        for word, description in found
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with word-classes.tsv, ancora-train.tsv and raw-*.txt")
    parser.add_argument("hunspell", type=Path, help="es_ES.aff and es_ES.dic, without the extension")
    parser.add_argument("analyzer", type=Path, help="the `readings` example of tamiz-grammar")
    parser.add_argument("folder", type=Path, help="dictionaries/es")
    args = parser.parse_args()
    lexicon = args.folder / "lexicon"

    treebank, news = read_treebank(args.data / "ancora-train.tsv")
    dialog, reviews, medical = (
        Corpus.read(args.data / f"raw-{name}.txt", CUES) for name in ("dialog", "reviews", "medical")
    )
    texts = [(0.1, news.counts), (0.08, dialog.counts), (0.05, reviews.counts), (0.02, medical.counts)]
    counts = blend([(0.75, listed_frequencies("es")), *texts])
    dictionary = Dictionary(args.hunspell)
    lists = Lists(read_classes(args.data / "word-classes.tsv"), dictionary, counts)
    words = sorted(word for word in counts.keys() | dictionary.flags.keys() if word.isalpha() and word.islower())

    edited = [entry for name in EDITED for entry in entries.read(lexicon / name)]
    refused = set(entries.read(Path(__file__).with_name("spanish-refused.tsv")))
    found = new_to(edited, lists.entries()) - refused
    readings = weights.analyze(args.analyzer, args.folder, [*edited, *sorted(found)], words)
    evidence = Texts(lists, readings, [news, dialog, reviews, medical], listed_frequencies("en"))
    for source in (evidence.from_treebank(treebank), evidence.unclassified(), evidence.from_raw_text()):
        described = {(entry.word, entry.word_class) for entry in found}
        is_surer = source.__name__ == "from_treebank"
        found |= {
            new for new in new_to(edited, source) - refused if is_surer or (new.word, new.word_class) not in described
        }
    found = with_participles_marked(found, treebank)

    every = [*edited, *sorted(found)]
    readings = weights.analyze(args.analyzer, args.folder, every, words)
    listed_names = (word for word in dictionary.flags.keys() | lists.classes.keys() if word[:1].isupper())
    proper = names.find(listed_names, evidence.inner, counts, readings)
    common = without_dropped_accents(names.without(counts, proper), readings)
    frequencies = weights.estimate(every, readings, common, weights.treebank_votes(treebank, likeness))

    for name in EDITED:
        entries.fill_in(lexicon / name, frequencies)
    entries.write(lexicon / "words.tsv", "The open classes.", found, frequencies)
    named = {Entry(name, "name"): frequency for name, frequency in proper.items()}
    entries.write(lexicon / "names.tsv", "Proper names.", named, named)


if __name__ == "__main__":
    main()
