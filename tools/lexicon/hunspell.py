"""Reads a Hunspell dictionary with one-letter flags as an inventory of words."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class Affix(NamedTuple):
    is_prefix: bool
    strip: str
    add: str
    condition: re.Pattern[str]

    def apply(self, word: str) -> str | None:
        if not self.condition.search(word):
            return None
        if self.is_prefix:
            return self.add + word.removeprefix(self.strip) if word.startswith(self.strip) else None
        return word.removesuffix(self.strip) + self.add if word.endswith(self.strip) else None


class Dictionary:
    def __init__(self, stem: Path) -> None:
        self.affixes: dict[str, list[Affix]] = defaultdict(list)
        for line in stem.with_suffix(".aff").read_text("utf-8").splitlines():
            fields = line.split()
            if len(fields) >= 5 and fields[0] in ("PFX", "SFX"):
                kind, flag, strip, add, condition = fields[:5]
                pattern = re.compile(f"^{condition}" if kind == "PFX" else f"{condition}$")
                strip, add = strip.strip("0"), add.partition("/")[0].strip("0")
                self.affixes[flag].append(Affix(kind == "PFX", strip, add, pattern))
        self.flags: dict[str, set[str]] = defaultdict(set)
        for line in stem.with_suffix(".dic").read_text("utf-8").splitlines()[1:]:
            word, _, flags = line.strip().partition("/")
            self.flags[word].update(flags)
        self.flags = dict(self.flags)

    def has_flag(self, word: str, flags: str) -> bool:
        return not self.flags.get(word, set()).isdisjoint(flags)

    def affixed(self, word: str, flags: str) -> Iterator[str]:
        """The forms that the word has by those of these flags that it carries."""
        for flag in flags:
            if self.has_flag(word, flag):
                yield from (form for affix in self.affixes[flag] if (form := affix.apply(word)))
