"""Prints forms of a dictionary, each with a mutation of it, for `score agree`. Fails if `check` refuses a form."""

import argparse
import random
import shutil
import subprocess
import sys
import tempfile
from itertools import islice
from pathlib import Path

from programs import DROP_IN, TAMIZ, answer

MAX_FORMS = 150_000


def forms(base: Path, stems: int, chance: random.Random) -> list[str]:
    """Expands a sample of the stems, since some dictionaries have thousands of millions of forms."""
    entries = Path(f"{base}.dic").read_bytes().splitlines()[1:]
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(f"{base}.aff", f"{folder}/sample.aff")
        Path(folder, "sample.dic").write_bytes(b"\n".join([b"1", *chance.sample(entries, min(stems, len(entries)))]))
        command = [TAMIZ, "expand", "-d", f"{folder}/sample"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as expand:
            found = [line.rstrip("\n") for line in islice(expand.stdout or [], MAX_FORMS)]
        whole = [word for word in found if word.isalpha()]
        if refused := answer([DROP_IN, "-l", "-d", f"{folder}/sample"], whole).split():
            sys.exit(f"{base}: expand made words that check refuses: {refused[:10]}")
    return found


def mutated(word: str, other: str, chance: random.Random) -> str:
    at, letter = chance.randrange(len(word)), chance.choice(other)
    before, after = word[:at], word[at + 1 :]
    swapped = before + after[:1] + word[at] + after[1:]
    edits = [before + after, before + letter + after, before + letter + word[at:], swapped]
    return chance.choice([*edits, word.upper(), word.capitalize(), word + other.lower(), before + other[at:]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dictionary", type=Path, help="a path without its extension")
    parser.add_argument("--words", type=int, default=5000)
    args = parser.parse_args()
    chance = random.Random(1)
    found = forms(args.dictionary, args.words, chance)
    for word in chance.sample(found, min(args.words, len(found))):
        print(word, mutated(word, chance.choice(found), chance), sep="\n")


if __name__ == "__main__":
    main()
