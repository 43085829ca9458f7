"""Checks what must hold of the normalizer on any messages, and prints each figure."""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path
from typing import Any

TAMIZ = "target/release/tamiz"
KEYBOARD = ("qwertyuiop", "asdfghjkl", "zxcvbnm")


def run(lines: list[str], *arguments: str) -> list[str]:
    text = "".join(line + "\n" for line in lines)
    done = subprocess.run([TAMIZ, *arguments], input=text.encode(), capture_output=True, check=True)
    return done.stdout.decode().split("\n")[:-1]


def objects(lines: list[str], *arguments: str) -> list[Any]:
    return [json.loads(line) for line in run(lines, *arguments, "--format", "jsonl")]


def per_thousand(a: list[str], b: list[str]) -> float:
    return 1000 * sum(x != y for x, y in zip(a, b, strict=True)) / len(a)


def stability(lines: list[str], lang: str, most: float) -> bool:
    """A second pass, an unrelated word list and `tag` all leave the answers as they are."""
    normalize = ("normalize", "--lang", lang)
    once = run(lines, *normalize)
    twice = per_thousand(once, run(once, *normalize))
    with tempfile.NamedTemporaryFile("w") as words:
        print("Zumbrax", file=words, flush=True)
        listed = per_thousand(once, run(lines, *normalize, "--words", words.name))
    changes = [change["norm"] for line in objects(lines, *normalize) for change in line["changes"]]
    tokens = [token for sentence in objects(lines, "tag", "--lang", lang) for token in sentence["tokens"]]
    agree = changes == [token["norm"] for token in tokens if token["status"] == "corrected" and token["norm"]]
    print(f"changed per 1,000 messages: by a second pass {twice:.2f}, by a word list {listed:.2f}; tag agrees: {agree}")
    return twice <= most and listed == 0 and agree


def spoiled(word: str, drops_marks: bool, draw: random.Random) -> str:
    if drops_marks:
        word = "".join(unicodedata.normalize("NFD", c)[0] if c != "ñ" else c for c in word if c != "'")
    if len(word) < 4 or not word.isalpha() or draw.random() > 0.1:
        return word
    at = draw.randrange(1, len(word) - 1)
    row = next((row for row in KEYBOARD if word[at] in row), word[at] * 2)
    beside = row[abs(row.index(word[at]) - 1)]
    middles = [word[at + 1], word[at + 1] + word[at], beside + word[at + 1], word[at] + beside + word[at + 1]]
    return word[:at] + draw.choice(middles) + word[at + 2 :]


def calibration(lines: list[str], lang: str) -> bool:
    """Right messages are typed in small letters, half of them with no marks, with a slip in one longer word of ten.

    Only too much confidence fails.
    """
    draw = random.Random(1)
    right = [line.lower().replace("¿", "").replace("¡", "").removesuffix(".").split() for line in lines] * 4
    typed = []
    for words in right:
        drops_marks = draw.random() < 0.5
        typed.append(" ".join(spoiled(word, drops_marks, draw) for word in words))
    results, line_start = [], 0
    for words, text, answer in zip(right, typed, objects(typed, "normalize", "--lang", lang), strict=True):
        for change in (change for change in answer["changes"] if 0.85 <= change["confidence"] < 0.95):
            start, end = (at - line_start for at in change["chars"])
            mended = (text[:start] + change["norm"]).split()[-1] + text[end:].partition(" ")[0]
            results.append(" " not in change["norm"] and mended == words[text[:start].count(" ")])
        line_start += len(text) + 1
    share = 100 * sum(results) / len(results)
    print(f"of {len(results)} changes with confidence 0.85 to 0.95, {share:.1f}% are right")
    return share >= 85


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("check", choices=["stability", "calibration"])
    parser.add_argument("messages", type=Path, help="one a line; rightly spelled, for calibration")
    parser.add_argument("--lang", default="es")
    parser.add_argument("--most", type=float, default=1, help="how many in 1,000 a second pass may change")
    args = parser.parse_args()
    lines = args.messages.read_text(encoding="utf-8").split("\n")[:-1]
    return not (stability(lines, args.lang, args.most) if args.check == "stability" else calibration(lines, args.lang))


if __name__ == "__main__":
    sys.exit(main())
