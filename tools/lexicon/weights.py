"""Shares out the frequency of each form among the entries that can make it."""

import math
import shutil
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from entries import EDITED, Entry

ROUNDS = 12
UNSEEN = 2.0
"""The frequency of an entry that no text shows: a fifth of the least that wordfreq lists."""
TRUST = 2.0
"""How many treebank tokens weigh as much as the model's own opinion of a form."""


class Reading(NamedTuple):
    entry: Entry
    lemma: str
    upos: str
    xpos: str
    feats: str
    share: float
    """The form's share of its entry, by the costs in the grammar."""


Readings = Mapping[str, Sequence[Reading]]
Treebank = Mapping[str, Counter[tuple[str, str]]]
"""For each form, how often it has each lemma and tag."""


def analyze(analyzer: Path, folder: Path, entries: Sequence[Entry], words: Iterable[str]) -> Readings:
    """The readings of the words by the grammar in the folder, with these entries as its whole lexicon."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        shutil.copy(folder / "grammar.yaml", copy)
        shutil.copytree(folder / "grammar", copy / "grammar")
        (copy / "lexicon").mkdir()
        for name in (*EDITED, "names.tsv"):
            (copy / "lexicon" / name).touch()
        # Each stem keeps its entry's frequency, so a number put there comes back with every reading.
        rows = (f"{word}\t{description}\t{number}\n" for number, (word, description) in enumerate(entries))
        (copy / "lexicon/words.tsv").write_text("".join(rows), "utf-8")
        output = subprocess.check_output([analyzer, copy], input="\n".join(words), encoding="utf-8")
    readings = defaultdict(list)
    for line in output.splitlines():
        word, number, lemma, upos, xpos, feats, cost = line.split("\t")
        readings[word].append(Reading(entries[int(number)], lemma, upos, xpos, feats, math.exp(-int(cost) / 10)))
    return dict(readings)


def estimate(
    entries: Sequence[Entry],
    readings: Readings,
    counts: Mapping[str, float],
    votes: Callable[[str, Sequence[Reading]], Sequence[float]],
) -> dict[Entry, float]:
    """Expectation maximization, in which the treebank's votes for the readings of a form outweigh the model's.

    Entries of one word and class that state a cost are variants of one lemma, and share its frequency.
    """
    with_costs = {(entry.word, entry.word_class) for entry in entries if "cost=" in entry.description}

    def key(entry: Entry) -> Hashable:
        return (entry.word, entry.word_class) if (entry.word, entry.word_class) in with_costs else entry

    keys = {entry: key(entry) for entry in entries}
    certain: dict[Hashable, float] = dict.fromkeys(keys.values(), UNSEEN)
    ambiguous = []
    for word, options in readings.items():
        option_keys = [keys[option.entry] for option in options]
        if len(set(option_keys)) == 1:
            certain[option_keys[0]] += counts.get(word, 0)
        elif word in counts:
            ambiguous.append((counts[word], option_keys, [option.share for option in options], votes(word, options)))

    # A first round that favours nobody keeps a lemma whose every form is ambiguous from starting with nothing.
    frequencies = dict.fromkeys(certain, 1.0)
    for _ in range(ROUNDS):
        expected = dict(certain)
        for count, option_keys, shares, voted in ambiguous:
            odds = [frequencies[key] * share for key, share in zip(option_keys, shares, strict=True)]
            per_odd, per_vote = TRUST / sum(odds), count / (TRUST + sum(voted))
            for option_key, odd, vote in zip(option_keys, odds, voted, strict=True):
                expected[option_key] += (odd * per_odd + vote) * per_vote
        frequencies = expected
    return {entry: frequencies[keys[entry]] for entry in entries}


def treebank_votes(
    tokens: Treebank, likeness: Callable[[str, Reading], int]
) -> Callable[[str, Sequence[Reading]], Sequence[float]]:
    """Each token, a lemma and a tag, votes for the readings of its form that are most like it."""

    def votes(word: str, options: Sequence[Reading]) -> Sequence[float]:
        tally = [0.0] * len(options)
        for (lemma, tag), count in tokens.get(word, Counter()).items():
            scores = [(alike := likeness(tag, option)) and alike + 10 * (option.lemma == lemma) for option in options]
            best = [index for index, score in enumerate(scores) if score == max(scores) > 0]
            for index in best:
                tally[index] += count / len(best)
        return tally

    return votes
