"""Measures the lexicons against a treebank, a raw text and Hunspell. Exits with 1 if a figure is below its floor."""

import argparse
import json
import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

NOT_WORDS = ("PROPN", "NUM", "PUNCT", "SYM")


def output(command: list[str], words: Iterable[str]) -> list[str]:
    return subprocess.check_output(command, input="\n".join(words) + "\n", encoding="utf-8").splitlines()


def lemmas(args: argparse.Namespace, words: Iterable[str], depth: str) -> dict[str, set[str]]:
    """The lemmas of each word's readings, as far as the analyser gets at that depth."""
    command = [args.tamiz, "analyze", "--lang", args.lang, "--format", "jsonl", "--depth", depth]
    found = defaultdict(set)
    for answer in map(json.loads, output(command, words)):
        for reading in answer["readings"]:
            if reading["norm"] == answer["text"]:
                found[answer["text"]].add(reading["words"][0]["lemma"])
    return found


def lower_case_forms(path: Path) -> Counter[str]:
    return Counter(word for word in re.findall(r"[^\W\d_]+(?:'[a-z]+)?", path.read_text("utf-8")) if word.islower())


def treebank(args: argparse.Namespace) -> dict[str, float]:
    """How often the right lemma is among the readings of a word that is no name, number or punctuation."""
    rows = (line.split("\t") for line in args.file.read_text("utf-8").splitlines())
    gold = [(row[1], row[2]) for row in rows if row[0].isdigit() and row[3] not in NOT_WORDS and row[1].isalpha()]
    found = lemmas(args, sorted({form for form, _ in gold}), "guessed")
    hits = sum(lemma.lower() in {other.lower() for other in found[form]} for form, lemma in gold)
    return {"lemma": 100 * hits / len(gold)}


def text(args: argparse.Namespace) -> dict[str, float]:
    """How many of the lower-case forms that a Hunspell dictionary accepts are known or derived."""
    counts = lower_case_forms(args.file)
    accepted = set(output(["hunspell", "-d", args.dictionary, "-G"], counts)) & counts.keys()
    covered = accepted & lemmas(args, sorted(accepted), "derived").keys()
    tokens = sum(counts[word] for word in covered) / sum(counts[word] for word in accepted)
    return {"types": 100 * len(covered) / len(accepted), "tokens": 100 * tokens}


def export(args: argparse.Namespace) -> dict[str, float]:
    """How often Hunspell, with the exported grammar, gives a form of the text the pack's verdict and lemmas."""
    words = sorted(lower_case_forms(args.file))
    ours = lemmas(args, words, "exact")
    accepted = set(output(["hunspell", "-d", args.dictionary, "-G"], words))
    theirs = defaultdict(set)
    for line in output(["hunspell", "-d", args.dictionary, "-m"], ours):
        if stem := re.search(r" st:(\S+)", line):
            theirs[line.split()[0]].add(stem[1])
    verdicts = sum((word in accepted) == (word in ours) for word in words)
    return {
        "verdicts": 100 * verdicts / len(words),
        "lemmas": 100 * sum(theirs[word] == found for word, found in ours.items()) / len(ours),
    }


def main() -> None:
    measures = {measure.__name__: measure for measure in (treebank, text, export)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("file", type=Path, help="CoNLL-U for `treebank`, else raw text")
    parser.add_argument("--dictionary", help="for Hunspell's -d")
    parser.add_argument("--lang", default="es")
    parser.add_argument("--tamiz", default="target/release/tamiz")
    parser.add_argument("--need", nargs="*", default=[], metavar="FIGURE=FLOOR")
    args = parser.parse_args()

    figures = measures[args.measure](args)
    print(args.measure, args.file.name, *(f"{name} {value:.3f}" for name, value in figures.items()))
    for name, floor in (need.split("=") for need in args.need):
        if figures[name] < float(floor):
            sys.exit(f"{name} is below {floor}")


if __name__ == "__main__":
    main()
