"""Prints the words of a language with their shares of running text, from the wordfreq package."""

import argparse
import re
from collections import Counter
from pathlib import Path

import wordfreq


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("--small", action="store_true", help="only the words above one in a million")
    parser.add_argument("--text", type=Path, help="a text whose words count for as much as the whole list")
    args = parser.parse_args()
    shares = dict(wordfreq.get_frequency_dict(args.language, "small" if args.small else "best"))
    if args.text:
        counts = Counter(re.findall(r"[^\W\d_]+", args.text.read_text(encoding="utf-8").lower()))
        total = counts.total()
        shares = {word: (shares.get(word, 0) + counts[word] / total) / 2 for word in [*shares, *counts]}
    for word, share in shares.items():
        if word.replace("'", "").isalpha():
            print(f"{word}\t{share:.3e}")


if __name__ == "__main__":
    main()
