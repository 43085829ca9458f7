"""Prints the sentences of a treebank, one a line. It reads CoNLL-U, or rows that start with a token."""

import argparse
import gzip
import re
from pathlib import Path


def sentence(block: str) -> str:
    if given := re.search(r"^# text = (.*)$", block, re.MULTILINE):
        return given[1]
    rows = [line.split("\t") for line in block.splitlines() if not line.startswith("#")]
    text = " ".join(row[1] if len(row) >= 10 else row[0].replace("_", " ") for row in rows)
    return re.sub(r" (?=[,.;:!?)])|(?<=[(¿¡]) ", "", text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path)
    path = parser.parse_args().treebank
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    for block in data.decode().strip().split("\n\n"):
        print(sentence(block))


if __name__ == "__main__":
    main()
