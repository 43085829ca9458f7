"""Counts from running text and from wordfreq."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

import wordfreq

BILLION = 1e9
TOKEN = re.compile(r"[^\W\d_]+(?:'[a-z]+)?|\d+|\S")


class Corpus:
    """The words of a text: how often, how often capitalized inside a sentence, and between which neighbours."""

    def __init__(self, lines: Iterable[str], cues: frozenset[str] = frozenset()) -> None:
        self.counts: Counter[str] = Counter()
        self.inner: Counter[str] = Counter()
        """The words that follow a word or a comma, as they are spelled."""
        self.cues: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        """For each word that follows one of the cues, the cue and the token after the word."""
        for line in lines:
            tokens = TOKEN.findall(unicodedata.normalize("NFC", line).replace("’", "'"))
            for before, token, after in zip([".", *tokens], tokens, [*tokens[1:], "."], strict=False):
                if token[0].isalpha():
                    self.counts[token.lower()] += 1
                    if before == "," or (before[0].isalpha() and not (before.isupper() and token.isupper())):
                        self.inner[token] += 1
                    if before.lower() in cues:
                        self.cues[token][before.lower(), after] += 1

    @classmethod
    def read(cls, path: Path, cues: frozenset[str] = frozenset()) -> "Corpus":
        return cls(path.read_text("utf-8").splitlines(), cues)


def listed_frequencies(language: str) -> dict[str, float]:
    return {word: share * BILLION for word, share in wordfreq.get_frequency_dict(language, "large").items()}


def blend(parts: Iterable[tuple[float, Mapping[str, float]]]) -> dict[str, float]:
    """Occurrences in a thousand million words of a mixture with these weights."""
    mixed: dict[str, float] = defaultdict(float)
    for weight, counts in parts:
        scale = weight * BILLION / sum(counts.values())
        for word, count in counts.items():
            mixed[word] += count * scale
    return dict(mixed)


def unaccented(word: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\u0300\u0301\u0308]", "", unicodedata.normalize("NFD", word)))
