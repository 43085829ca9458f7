"""Scores tamiz's named entities against AnCora: `score_entities.py ancora-dev.tsv [--need 80]`.

The words of each sentence go to `tamiz tag` as plain text. A name is right if its extent and its class are.
TAMIZ names another binary than target/release/tamiz.
"""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path

import ancora

Name = tuple[int, int, str]


def gold_names(path: Path) -> tuple[str, set[Name]]:
    """The text, and each name's offsets in code points with its class."""
    pieces: list[str] = []
    names, at = set(), 0
    for rows in ancora.sentences(path):
        for row in rows:
            words = " ".join(row.words)
            if row.entity in ancora.CLASSES:
                names.add((at, at + len(words), row.entity))
            pieces += words, "\n" if row is rows[-1] else " "
            at += len(words) + 1
    return "".join(pieces), names


def found_names(text: str) -> set[Name]:
    command = [os.environ.get("TAMIZ", "target/release/tamiz"), "tag", "--lang", "es", "--format", "jsonl"]
    answer = subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True).stdout
    names = set()
    for sentence in map(json.loads, answer.splitlines()):
        for span in sentence.get("spans", []):
            if span["kind"] in ancora.CLASSES:
                tokens = sentence["tokens"][slice(*span["tokens"])]
                names.add((tokens[0]["chars"][0], tokens[-1]["chars"][1], span["kind"]))
    return names


def f1(gold: set[Name], found: set[Name]) -> float:
    return round(200 * len(gold & found) / max(len(gold) + len(found), 1), 2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path)
    parser.add_argument("--need", type=float, default=0.0, help="exit 1 if F1 with class is lower")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="print the first N differences")
    args = parser.parse_args()
    text, gold = gold_names(args.gold)
    found = found_names(text)
    for start, end, kind in sorted(gold ^ found)[: args.show]:
        verdict = "missed" if (start, end, kind) in gold else "wrong"
        print(verdict, kind, repr(f"{text[max(start - 30, 0) : start]}[{text[start:end]}]{text[end : end + 30]}"))
    figures = {"f1": f1(gold, found)}
    figures["without_class"] = f1({(*name[:2], "") for name in gold}, {(*name[:2], "") for name in found})
    for kind in ancora.CLASSES:
        figures[kind] = f1({name for name in gold if name[2] == kind}, {name for name in found if name[2] == kind})
    print(args.gold.name, *(f"{name}={figure}" for name, figure in figures.items()))
    return int(figures["f1"] < args.need)


if __name__ == "__main__":
    sys.exit(main())
