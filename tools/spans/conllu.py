"""Reads the words of a CoNLL-U file, gzipped or not."""

import gzip
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class Word(NamedTuple):
    number: str
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: str
    relation: str
    dependencies: str
    misc: str


def sentences(path: Path) -> Iterator[list[Word]]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    for block in data.decode("utf-8").split("\n\n"):
        rows = (line.split("\t") for line in block.split("\n"))
        if words := [Word(*row) for row in rows if row[0].isdigit()]:
            yield words
