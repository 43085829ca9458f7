"""Derives the English lexicon: lemmas with their class, paradigm and frequency."""

import argparse
import gzip
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping
from pathlib import Path

import names
import weights
from corpus import Corpus, blend, listed_frequencies
from english_lists import Lists
from entries import Entry, Lexicon
from hunspell import Dictionary
from weights import Treebank

LEAST_FREQUENCY = 60
"""A rarer word than this turns up more often as a misspelling of another."""
CLASS_OF_TAG = {"NOUN": "noun", "VERB": "verb", "ADJ": "adjective", "ADV": "adverb", "INTJ": "interjection"}


def read_treebank(path: Path) -> tuple[Treebank, Corpus]:
    """A tag here is the part of speech, the Penn tag and the features, with spaces between."""
    tokens: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    texts = []
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            if line.startswith("# text = "):
                texts.append(line.removeprefix("# text = "))
            elif line.partition("\t")[0].isdigit() and "Typo=Yes" not in line and "Abbr=Yes" not in line:
                _, form, lemma, upos, xpos, feats, *_ = line.split("\t")
                tokens["I" if form == "I" else form.lower()][lemma, " ".join([upos, xpos, *feats.split("|")])] += 1
    return tokens, Corpus(texts)


def likeness(tag: str, reading: weights.Reading) -> int:
    upos, xpos, *feats = tag.split()
    if upos != reading.upos:
        return 0
    return 1 + 4 * (xpos == reading.xpos) + len(set(feats) & set(reading.feats.split("|")))


def from_treebank(treebank: Treebank, lists: Lists) -> Iterator[Entry]:
    uses: Counter[tuple[str, str]] = Counter()
    for tokens in treebank.values():
        for (lemma, tag), count in tokens.items():
            upos, xpos, *feats = tag.split()
            if upos in CLASS_OF_TAG and not xpos.startswith("NNP"):
                uses[lemma, "plural-noun" if "Number=Ptan" in feats else CLASS_OF_TAG[upos]] += count
    for (lemma, word_class), count in uses.items():
        total = treebank.get(lemma.lower(), Counter()).total()
        if count <= total / 100 or lemma not in lists.words or not lemma.isalpha() or len(lemma) == 1:
            continue
        if word_class in ("plural-noun", "interjection") and lemma.islower():
            yield Entry(lemma, word_class)
        elif lemma.islower() or (word_class == "adjective" and lemma.lower() not in lists.words):
            yield from lists.entry(lemma, word_class)


def words_in_use(dictionary: Dictionary, basic: Container[str], counts: Mapping[str, float]) -> Iterator[str]:
    """The Hunspell dictionary is a larger cut of SCOWL, which also has abbreviations, and names in lower case."""
    for word, flags in dictionary.flags.items():
        is_doubtful = word.islower() and (len(word) < 4 or word.capitalize() in dictionary.flags)
        if word not in basic and not is_doubtful and counts.get(word.lower(), 0) >= LEAST_FREQUENCY:
            yield word
            yield from (form for form in dictionary.affixed(word, "".join(flags)) if form.lower() in counts)


def proper_adjectives(folder: Path, words: Container[str]) -> Iterator[Entry]:
    """WordNet's data, unlike its index, keeps the capital of Swedish."""
    for line in (folder / "data.adj").read_text("utf-8").splitlines():
        fields = line.split()
        if not line.startswith(" "):
            synonyms = fields[4 : 4 + 2 * int(fields[3], 16) : 2]
            yield from (Entry(word, "adjective") for word in synonyms if word.istitle() and word in words)


def name_entries(proper: Mapping[str, float], words: Container[str], adjectives: Container[str]) -> dict[Entry, float]:
    """Americans and Mondays are forms of other names, but Adams and Williams are not."""
    countable = {name for name in proper if (name in adjectives or name.endswith("day")) and name + "s" in words}
    return {
        Entry(name, "name countable-name" if name in countable else "name"): frequency
        / (3 if name in adjectives else 1)
        for name, frequency in proper.items()
        if not (name.endswith("s") and name[:-1] in countable)
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with ewt-train.conllu.gz and raw-dialog.txt")
    parser.add_argument("scowl", type=Path, help="the folder with american-english and british-english")
    parser.add_argument("hunspell", type=Path, help="en_US.aff and en_US.dic, without the extension")
    parser.add_argument("wordnet", type=Path, help="WordNet's database folder")
    parser.add_argument("lemminflect", type=Path, help="LemmInflect's infl_lu.csv.gz")
    parser.add_argument("analyzer", type=Path, help="the `readings` example of tamiz-grammar")
    parser.add_argument("folder", type=Path, help="dictionaries/en")
    args = parser.parse_args()

    treebank, web = read_treebank(args.data / "ewt-train.conllu.gz")
    dialog = Corpus.read(args.data / "raw-dialog.txt")
    counts = blend([(0.87, listed_frequencies("en")), (0.1, web.counts), (0.03, dialog.counts)])
    counts |= {"I" + word[1:]: count for word, count in counts.items() if word.partition("'")[0] == "i"}
    regions = {"US": "american-english", "UK": "british-english"}
    spellings = {label: set((args.scowl / name).read_text("utf-8").split()) for label, name in regions.items()}
    lists = Lists(spellings, words_in_use(Dictionary(args.hunspell), spellings["US"] | spellings["UK"], counts), counts)
    lists.read_lemminflect(args.lemminflect)
    lists.read_wordnet(args.wordnet)
    words = sorted(counts.keys() | {word for word in lists.words if word.islower()})

    lexicon = Lexicon(args.folder, Path(__file__).with_name("english-refused.tsv"))
    lexicon.add(lists.entries())
    lexicon.add(proper_adjectives(args.wordnet, lists.words))
    lexicon.add_new_classes(from_treebank(treebank, lists))
    # Shorter words first, since the longer ones may turn out to be their forms.
    for endings in (("s", "ed", "ing", "est", "ier"), ("s",), ()):
        readings = weights.analyze(args.analyzer, args.folder, lexicon.entries(), words)
        missing = (word for word in words if lists.is_lemma(word) and len(word) > 3 and word not in readings)
        lexicon.add_new_classes(
            entry for word in missing if not word.endswith(endings) for entry in lists.guessed(word)
        )

    readings = weights.analyze(args.analyzer, args.folder, lexicon.entries(), words)
    listed_names = (word for word in lists.words if not word.islower())
    proper = names.find(listed_names, web.inner + dialog.inner, counts, readings)
    votes = weights.treebank_votes(treebank, likeness)
    frequencies = weights.estimate(lexicon.entries(), readings, names.without(counts, proper), votes)
    adjectives = {entry.word for entry in lexicon.found if entry.word[0].isupper()}
    frequencies |= {
        entry: proper.get(entry.word, weights.UNSEEN) * 2 / 3 for entry in lexicon.found if entry.word in adjectives
    }
    lexicon.write(frequencies, name_entries(proper, lists.words, adjectives))


if __name__ == "__main__":
    main()
