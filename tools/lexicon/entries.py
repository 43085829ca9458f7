"""Lexicon files: on each line a word, its description and its frequency."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple


class Entry(NamedTuple):
    """A word with its class and marks, as in ("pensar", "verb ie")."""

    word: str
    description: str

    @property
    def word_class(self) -> str:
        return self.description.split()[0]


def parse(line: str) -> Entry | None:
    if not line.strip() or line == "#" or line.startswith("# "):
        return None
    word, description = line.split("\t")[:2]
    return Entry(word, description)


def read(path: Path) -> list[Entry]:
    return [entry for line in path.read_text("utf-8").splitlines() if (entry := parse(line))]


def row(entry: Entry, frequency: float) -> str:
    """Two digits say all that the counts can, and keep the files small."""
    return f"{entry.word}\t{entry.description}\t{max(1, round(float(f'{frequency:.2g}')))}"


def write(path: Path, title: str, entries: Iterable[Entry], frequencies: Mapping[Entry, float]) -> None:
    header = f"# {title} Written by tools/lexicon: put your own words in additions.tsv."
    path.write_text("\n".join([header, *(row(entry, frequencies[entry]) for entry in sorted(entries))]) + "\n", "utf-8")


def fill_in(path: Path, frequencies: Mapping[Entry, float]) -> None:
    """Rewrites the frequencies of a file that people edit, and nothing else in it."""
    lines = path.read_text("utf-8").splitlines()
    rows = (row(entry, frequencies[entry]) if (entry := parse(line)) else line for line in lines)
    path.write_text("\n".join(rows) + "\n", "utf-8")
