"""Finds proper names, and takes their occurrences out of the counts of common words."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping

from corpus import unaccented

LEAST_SIGHTINGS = 3
LEAST_FREQUENCY = 300


def find(
    listed: Iterable[str], inner: Counter[str], counts: Mapping[str, float], common: Container[str]
) -> dict[str, float]:
    """Names with their frequencies: the listed ones, and words that are capitalized inside sentences as a rule."""
    listed = {name for name in listed if name.isalpha() and len(name) > 1}
    spellings: dict[str, list[str]] = defaultdict(list)
    for name in sorted(listed | {word for word in inner if word[0].isupper() and word.isalpha() and len(word) > 1}):
        spellings[unaccented(name.lower())].append(name)
    accented_words = {unaccented(word) for word in inner if word in common and word != unaccented(word)}

    names = {}
    for plain, rivals in spellings.items():
        best = max(rivals, key=lambda name: (name in listed, inner[name] * (1 if name.isascii() else 4)))
        for name in rivals:
            lower, seen = name.lower(), inner[name]
            share = (seen + (0.05 if lower in common else 1)) / (seen + inner[lower] + 1)
            misspelled = lower == plain and plain in accented_words and lower not in common
            attested = seen >= LEAST_SIGHTINGS and counts.get(lower, 0) >= LEAST_FREQUENCY and share > 0.6
            if name in listed or (name == best and attested and not misspelled):
                names[name] = counts.get(lower, 0) * share
    return names


def without(counts: Mapping[str, float], names: Mapping[str, float]) -> dict[str, float]:
    rest = dict(counts)
    for name, frequency in names.items():
        if (word := name.lower()) in rest:
            rest[word] = max(rest[word] - frequency, rest[word] / 100)
    return rest
