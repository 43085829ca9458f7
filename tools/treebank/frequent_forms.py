"""Prints the forms whose finished analyses a pack holds: wordfreq's, commonest first, in their usual letter case."""

import argparse
import subprocess

import wordfreq

# So many of the commonest words also start sentences and titles often enough to be listed with a capital.
CAPITALIZED = 6000


def misspelled(words: list[str], language: str, tamiz: str) -> set[str]:
    command = [tamiz, "check", "--lang", language]
    answer = subprocess.run(command, input="\n".join(words), capture_output=True, text=True, check=False)
    if answer.returncode > 1:
        raise SystemExit(answer.stderr)
    return {line.split()[-1] for line in answer.stdout.splitlines()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("size", type=int, help="how many words to take")
    parser.add_argument("--tamiz", default="target/release/tamiz")
    args = parser.parse_args()
    words = [word for word in wordfreq.top_n_list(args.language, args.size) if word.replace("'", "").isalpha()]
    # Most of the words that the dictionary refuses in small letters are names.
    names = misspelled(words, args.language, args.tamiz)
    ranks = {word.capitalize() if word in names else word: rank for rank, word in enumerate(words)}
    for rank, word in enumerate(words[:CAPITALIZED]):
        ranks.setdefault(word.capitalize(), rank * len(words) // CAPITALIZED)
    print("\n".join(sorted(ranks, key=lambda form: ranks[form])))


if __name__ == "__main__":
    main()
