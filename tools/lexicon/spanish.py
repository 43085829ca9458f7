"""Derives the Spanish lexicon: lemmas with their class, paradigm and frequency."""

import argparse
from collections import Counter, defaultdict
from collections.abc import Container, Mapping
from itertools import chain
from pathlib import Path

import names
import weights
from corpus import Corpus, blend, listed_frequencies, unaccented
from entries import Entry, Lexicon
from hunspell import Dictionary
from spanish_lists import Lists, participle, read_classes
from spanish_new import NewWords
from spanish_sieve import Sieve
from spanish_text import CUES, Texts
from weights import Treebank

NEIGHBOURS = ("en", "pt", "it", "ca", "fr")
"""The languages whose words turn up in Spanish text."""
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


def likeness(tag: str, reading: weights.Reading) -> int:
    return sum(a == b for a, b in zip(tag, reading.xpos, strict=False)) if tag[0] == reading.xpos[0] else 0


def without_dropped_accents(counts: Mapping[str, float], known: Container[str]) -> dict[str, float]:
    """Much of `tenia` is tenía, and no tapeworm."""
    rest = dict(counts)
    for word, count in counts.items():
        if word in known and (plain := unaccented(word)) != word and plain in rest:
            rest[plain] = max(rest[plain] - count * DROPPED_ACCENTS, rest[plain] / 20)
    return rest


def with_participles_marked(found: set[Entry], treebank: Treebank) -> set[Entry]:
    participles = {participle(entry.word) for entry in found if entry.word_class == "verb"}

    def is_participial(word: str) -> bool:
        tags = [(tag[-1] == "P", count) for (_, tag), count in treebank.get(word, Counter()).items() if tag[0] == "A"]
        return sum(count if marked else -count for marked, count in tags) + (word in participles) / 2 > 0

    return {
        Entry(word, "adjective participial" if description == "adjective" and is_participial(word) else description)
        for word, description in found
    }


def without_false_diminutives(found: set[Entry], readings: weights.Readings, sieve: Sieve) -> set[Entry]:
    """Nobody who types `credito` means a small credo."""
    misleading = {
        reading.entry
        for word, options in readings.items()
        for reading in options
        if sieve.lacks_accent(word, odds=5) and (reading.xpos.endswith("D") or reading.xpos.startswith("AQD"))
        if reading.entry.word_class != "verb"
    }
    marked = {Entry(word, f"{description} no-diminutive") for word, description in found & misleading}
    return (found - misleading) | marked


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with word-classes.tsv, ancora-train.tsv and raw-*.txt")
    parser.add_argument("hunspell", type=Path, help="es_ES.aff and es_ES.dic, without the extension")
    parser.add_argument("english", type=Path, help="SCOWL's american-english, for its names")
    parser.add_argument("analyzer", type=Path, help="the `readings` example of tamiz-grammar")
    parser.add_argument("folder", type=Path, help="dictionaries/es")
    args = parser.parse_args()

    treebank, news = read_treebank(args.data / "ancora-train.tsv")
    dialog, reviews, medical = (
        Corpus.read(args.data / f"raw-{name}.txt", CUES) for name in ("dialog", "reviews", "medical")
    )
    texts = [(0.1, news.counts), (0.08, dialog.counts), (0.05, reviews.counts), (0.02, medical.counts)]
    listed = listed_frequencies("es")
    counts = blend([(0.75, listed), *texts])
    dictionary = Dictionary(args.hunspell)
    lists = Lists(read_classes(args.data / "word-classes.tsv"), dictionary, counts)
    words = sorted(word for word in counts.keys() | dictionary.flags.keys() if word.isalpha() and word.islower())

    lexicon = Lexicon(args.folder, Path(__file__).with_name("spanish-refused.tsv"))
    lexicon.add(lists.entries())
    readings = weights.analyze(args.analyzer, args.folder, lexicon.entries(), words)
    sieve = Sieve(readings, counts, [listed_frequencies(language) for language in NEIGHBOURS])
    evidence = Texts(lists, readings, [news, dialog, reviews, medical], sieve)
    lexicon.add(evidence.from_treebank(treebank))
    lexicon.add(evidence.missing_genders())
    lexicon.add_new_classes(evidence.unclassified())
    lexicon.add_new_classes(evidence.nouns_by_articles())
    lexicon.add_new_classes(evidence.lexicalized_diminutives())
    lexicon.add_new_classes(NewWords(evidence, listed).entries())
    lexicon.found = without_false_diminutives(with_participles_marked(lexicon.found, treebank), readings, sieve)

    readings = weights.analyze(args.analyzer, args.folder, lexicon.entries(), words)
    listed_names = (word for word in dictionary.flags.keys() | lists.classes.keys() if word[:1].isupper())
    # The names of the wider world are spelled as in English, unless they are a Spanish word without its accent.
    foreign_names = (
        name
        for name in args.english.read_text("utf-8").split()
        if name.istitle() and len(name) > 3 and counts.get(word := name.lower(), 0) > 250
        if word not in readings and not sieve.lacks_accent(word) and counts[word] > sieve.foreign[0].get(word, 0) / 4
    )
    proper = names.find(chain(listed_names, foreign_names), evidence.inner, counts, readings)
    common = without_dropped_accents(names.without(counts, proper), readings)
    frequencies = weights.estimate(lexicon.entries(), readings, common, weights.treebank_votes(treebank, likeness))
    lexicon.write(frequencies, {Entry(name, "name"): frequency for name, frequency in proper.items()})


if __name__ == "__main__":
    main()
