"""Tells a Spanish word that the lists lack from a misspelling or a foreign word."""

import re
from collections.abc import Iterator, Mapping, Sequence

from corpus import unaccented
from weights import Readings

SOUNDS = [
    ("(?<!c)h", ""),
    ("v", "b"),
    ("ll", "y"),
    ("[zx]|c(?=[ei])", "s"),
    ("qu|k", "c"),
    ("g(?=[ei])", "j"),
    ("ñ|m", "n"),
]
LETTERS = "abcdefghijlmnñopqrstuvxyzáéíóú"
UNSPANISH = re.compile("[^a-záéíóúüñ]|[kw]|([^cnrleo])\\1|[^c]h[^aeiouáéíóú]|[sptg]h|^s[^aeiouáéíóú]|[cs]ion$|ao$")


def sound(word: str) -> str:
    key = unaccented(word)
    for pattern, replacement in SOUNDS:
        key = re.sub(pattern, replacement, key)
    return re.sub(r"(.)\1+", r"\1", key)


def slips(word: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        start, rest = word[:at], word[at:]
        yield start + rest[1:]
        yield start + rest[1:2] + rest[:1] + rest[2:]
        for letter in LETTERS:
            yield start + letter + rest
            yield start + letter + rest[1:]


class Sieve:
    def __init__(self, readings: Readings, counts: Mapping[str, float], foreign: Sequence[Mapping[str, float]]) -> None:
        self.readings = readings
        self.counts = counts
        self.foreign = foreign
        self.accented: dict[str, float] = {}
        """For each spelling without accents, the frequency of the commonest known word that has them."""
        for word in readings:
            if (plain := unaccented(word)) != word:
                self.accented[plain] = max(self.accented.get(plain, 0), counts.get(word, 0))
        self.sounds = {sound(word) for word in readings if word in counts}

    def lacks_accent(self, word: str, odds: float = 1) -> bool:
        """Whether an accented twin of the word is that many times as common."""
        return self.accented.get(word, 0) > odds * self.counts.get(word, 0)

    def passes(self, word: str) -> bool:
        """Whether a word can take a new entry. If it is known, the texts may still mean its accented twin."""
        if word in self.readings:
            return not self.lacks_accent(word)
        frequency = self.counts.get(word, 0)
        if len(word) < 4 or not word.islower() or sound(word) in self.sounds:
            return False
        if any(counts.get(word, 0) > 5 * frequency for counts in self.foreign):
            return False
        return not any(slip in self.readings and self.counts.get(slip, 0) > 12 * frequency for slip in slips(word))
