"""The little of CoNLL-U that the treebank tools need."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Word:
    """A syntactic word. An empty `upos` leaves it unlabelled."""

    form: str
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    feats: dict[str, str] = field(default_factory=dict)


@dataclass
class Token:
    """A written token: one word, or several for a contraction or a verb with clitics."""

    text: str
    words: list[Word]


def parse_feats(text: str) -> dict[str, str]:
    return {name: value for name, _, value in (pair.partition("=") for pair in text.split("|")) if value}


def format_feats(feats: dict[str, str]) -> str:
    return "|".join(f"{name}={feats[name]}" for name in sorted(feats, key=str.lower))


def format_sentence(tokens: Iterable[Token]) -> str:
    rows: list[list[str]] = []
    count = 0
    for token in tokens:
        if len(token.words) > 1:
            rows.append([f"{count + 1}-{count + len(token.words)}", token.text])
        for word in token.words:
            count += 1
            rows.append([str(count), word.form, word.lemma, word.upos, word.xpos, format_feats(word.feats)])
    return "".join("\t".join(cell or "_" for cell in (row + [""] * 10)[:10]) + "\n" for row in rows) + "\n"


def read_blocks(path: Path) -> Iterator[list[list[str]]]:
    """The tab-separated rows of each block of lines, without comments."""
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        if rows := [line.split("\t") for line in block.split("\n") if "\t" in line]:
            yield rows
