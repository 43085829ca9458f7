"""Checks the analyses, stems and generated forms of Hunspell's `.morph` fixtures, in any order."""

import argparse
import re
import sys
from pathlib import Path

from programs import DROP_IN, TAMIZ, answer

Answers = set[tuple[str, str]]


def expected(fixture: str, job: str) -> Answers:
    return {(word, " ".join(result.split())) for word, result in re.findall(rf"{job}\((.*?)\) = (.*)", fixture)}


def described(base: str, flag: str, words: set[str]) -> Answers:
    lines = [line.split() for line in answer([DROP_IN, flag, "-d", base], words).splitlines() if line]
    return {(word, " ".join(result)) for word, *result in lines}


def generated(base: str, pairs: set[str]) -> Answers:
    def forms(word: str, example: str) -> list[str]:
        return answer([TAMIZ, "generate", "-d", base, word, "--like", example], []).splitlines()

    return {(pair, line.split("\t")[0]) for pair in pairs for line in forms(*pair.split(", "))}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    paths = sorted(parser.parse_args().folder.glob("*.morph"))
    faults = 0
    for path in paths:
        base = str(path.with_suffix(""))
        for job, flag in (("analyze", "-m"), ("stem", "-s"), ("generate", None)):
            wanted = expected(path.read_text(), job)
            words = {word for word, _ in wanted}
            found = described(base, flag, words) if flag else generated(base, words)
            if found != wanted:
                faults += 1
                print(path.name, job, "lacks", wanted - found, "and adds", found - wanted)
    print(f"morph fixtures={len(paths)} faults={faults}")
    sys.exit(faults > 0 or not paths)


if __name__ == "__main__":
    main()
