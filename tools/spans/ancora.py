"""Reads AnCora's rows of form, lemma, EAGLES tag and entity class, where `_` joins the words of a token."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

CLASSES = ("person", "location", "organization", "other")


class Row(NamedTuple):
    form: str
    lemma: str
    tag: str
    entity: str

    @property
    def words(self) -> list[str]:
        return [word for word in self.form.split("_") if word] or [self.form]


def sentences(path: Path) -> Iterator[list[Row]]:
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        if rows := [Row(*line.split("\t")) for line in block.splitlines() if line]:
            yield rows
