"""Lexicon files: on each line a word, its description and its frequency."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

EDITED = ("closed.tsv", "irregular.tsv", "additions.tsv")


class Entry(NamedTuple):
    """A word with its class and marks, as in ("pensar", "verb ie")."""

    word: str
    description: str

    @property
    def word_class(self) -> str:
        return self.description.split()[0]

    @property
    def slot(self) -> tuple[str, str]:
        """The word and its class, with a noun's number left open."""
        return self.word, self.word_class.removeprefix("plural-")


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


class Lexicon:
    """The files that people edit, and the entries that a tool finds beside them."""

    def __init__(self, folder: Path, refused: Path) -> None:
        self.folder = folder / "lexicon"
        self.edited = [entry for name in EDITED for entry in read(self.folder / name)]
        self.found: set[Entry] = set()
        self.taken = {entry.slot for entry in [*self.edited, *read(refused)]}

    def add(self, entries: Iterable[Entry]) -> None:
        """What people have written or refused overrides the same word in the same class."""
        self.found |= {entry for entry in entries if entry.slot not in self.taken}

    def add_new_classes(self, entries: Iterable[Entry]) -> None:
        described = {(entry.word, entry.word_class) for entry in self.found}
        self.add(entry for entry in entries if (entry.word, entry.word_class) not in described)

    def entries(self) -> list[Entry]:
        return [*self.edited, *sorted(self.found)]

    def write(self, frequencies: Mapping[Entry, float], names: Mapping[Entry, float]) -> None:
        for name in EDITED:
            fill_in(self.folder / name, frequencies)
        write(self.folder / "words.tsv", "The open classes.", self.found, frequencies)
        write(
            self.folder / "names.tsv", "Proper names.", (name for name in names if name.slot not in self.taken), names
        )
