"""Writes locutions.tsv from a treebank: `locutions.py ancora TRAIN.tsv` or `locutions.py ud TRAIN.conllu`."""

import argparse
from collections import Counter
from pathlib import Path

import ancora
import conllu

Phrase = tuple[str, ...]

CONTRACTIONS = {"del": "de", "al": "a"}
# A preposition with one of these is a phrase with its complement: the span is the preposition.
COMPLEMENTS = {"todo", "ahí", "eso", "ello"}
# Nouns, adjectives and interjections that occur once are mostly slogans and titles.
MIN_COUNT = {"r": 1, "s": 1, "c": 1, "v": 1, "n": 2, "a": 2, "i": 2}
# The least share of a phrase's occurrences that must be marked, lest `de que` or `a poco` match everywhere.
MIN_SHARE = 0.2


def occurrences(sentences: list[list[str]], phrases: set[Phrase]) -> Counter[Phrase]:
    lengths = {len(phrase) for phrase in phrases}
    runs = (tuple(words[at : at + n]) for words in sentences for n in lengths for at in range(len(words) - n + 1))
    return Counter(run for run in runs if run in phrases)


def mostly_marked(marked: Counter[Phrase], sentences: list[list[str]]) -> set[Phrase]:
    found = occurrences(sentences, set(marked))
    return {phrase for phrase, count in marked.items() if count >= MIN_SHARE * found[phrase]}


def from_ancora(path: Path) -> dict[Phrase, str]:
    sentences = list(ancora.sentences(path))
    marked: Counter[Phrase] = Counter()
    kinds: dict[Phrase, str] = {}
    for row in (row for rows in sentences for row in rows if row.entity == "_" and row.tag[0] in MIN_COUNT):
        words = row.lemma.lower().split("_")
        is_number = row.tag.startswith("ao")
        if len(words) > 1 and all(word.isalpha() for word in words) and words[0] != "ex" and not is_number:
            phrase = (*words[:-1], CONTRACTIONS.get(words[-1], words[-1]))
            marked[phrase] += 1
            kinds.setdefault(phrase, row.tag[0])
    text = [[word.lower() for row in rows for word in row.words] for rows in sentences]
    seen = Counter(word for words in text for word in words)
    kept = {
        phrase
        for phrase in mostly_marked(marked, text)
        if marked[phrase] >= MIN_COUNT[kinds[phrase]]
        # A slip of the pen occurs once, and so does its locution.
        and not (marked[phrase] == 1 and any(is_slip(phrase, other, seen) for other in marked if marked[other] > 9))
        and not (phrase[-1] in COMPLEMENTS and kinds.get(phrase[:-1]) == "s")
    }
    return {phrase: "inflected" if kinds[phrase] == "v" else "fixed" for phrase in kept}


def is_slip(phrase: Phrase, other: Phrase, seen: Counter[str]) -> bool:
    same_start = phrase[:-1] == other[:-1] and len(phrase[-1]) == len(other[-1])
    return same_start and seen[phrase[-1]] == 1 and sum(a != b for a, b in zip(phrase[-1], other[-1], strict=True)) == 1


def from_ud(path: Path) -> dict[Phrase, str]:
    sentences = list(conllu.sentences(path))
    marked: Counter[Phrase] = Counter()
    for words in sentences:
        for at, head in enumerate(words):
            parts = [word for word in words if word.relation == "fixed" and word.head == head.number]
            if parts and parts == words[at + 1 : at + 1 + len(parts)]:
                marked[tuple(word.form.lower() for word in [head, *parts])] += 1
    kept = mostly_marked(marked, [[word.form.lower() for word in words] for words in sentences])
    return {phrase: "fixed" for phrase in kept if marked[phrase] > 2 and "".join(phrase).isalpha()}


def main() -> None:
    readers = {"ancora": from_ancora, "ud": from_ud}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("format", choices=readers)
    parser.add_argument("treebank", type=Path)
    args = parser.parse_args()
    print("# Written by tools/spans/locutions.py. Add your own to spans.yaml.")
    for phrase, kind in sorted(readers[args.format](args.treebank).items()):
        print(" ".join(phrase), kind, sep="\t")


if __name__ == "__main__":
    main()
