"""New Spanish words: those whose whole paradigm turns up in wordfreq or in the raw texts."""

import re
from collections.abc import Iterable, Iterator, Mapping

from corpus import unaccented
from entries import Entry
from spanish_sieve import UNSPANISH
from spanish_text import Texts, gender_by_ending

NOUN_ENDINGS = "[cs]ión|dad|[ae]ncia|[td]ura|ería|itud|eza|ismo|miento|aje|azo|logía|grafía|itis|osis|[ií]na|asa|ol"
ADJECTIVE_ENDINGS = (
    "[áéíóú].{1,4}ico|oso|ivo|ario|ano|eño|esco|ero|orio|[ai]do|[dt]or|és|[ai]ble|ista|nte|[ae]nse|al|ular|oide|[^t]eo"
)
PERSON_ENDINGS = "ista|ense|ano|eño|ero|[dt]or|és|logo"
VERB_ENDINGS = ("ado", "ada", "ados", "ando", "a", "an", "ó", "aron", "aba", "arse", "amos")
# What the analyzer builds from parts stays out unless it is common, so that the analyzer still shows the parts.
PREFIXES = re.compile(
    "(anti|archi|auto|bi|bio|ciber|co|contra|des|eco|en|em|ex|extra|hiper|hipo|i[mn]|infra|inter|intra|macro|mega|micro"
    "|mini|mono|multi|neo|peri|poli|post?|pre|pro|re|retro|p?seudo|semi|sobre|sub|super|supra|tele|trans|ultra|vice)r?"
)
COMMON = 600
OFTEN_WRITTEN = 6


def plural(word: str) -> str:
    if re.search("[áéíóú][ns]$", word):
        return word[:-2] + unaccented(word[-2:]) + "es"
    return word + "s" if word[-1] in "aeoé" else re.sub("z$", "c", word) + "es"


def feminine(word: str) -> str | None:
    if word.endswith("o"):
        return word[:-1] + "a"
    return plural(word)[:-2] + "a" if re.search("([dt]or|és|ón)$", word) else None


def forms_needed(word: str) -> int:
    """How many signs of a paradigm, besides the word itself, it takes. Names too come in pairs: Leandro, Leandra."""
    if re.search("([áéíóú].{1,4}ico|ista|ble|ense)$", word):
        return 1
    return 2 if re.search(f"({ADJECTIVE_ENDINGS}|[^o])$", word) else 3


class NewWords:
    def __init__(self, texts: Texts, listed: Mapping[str, float]) -> None:
        self.texts = texts
        written = (word for word, count in texts.inner.items() if count >= 3)
        self.seen = {word: texts.counts[word] for word in [*listed, *written] if word.isalpha() and word.islower()}

    def entries(self) -> Iterator[Entry]:
        for word, frequency in self.seen.items():
            if word not in self.texts.readings and len(word) > 4 and not UNSPANISH.search(word):
                is_name = self.texts.inner[word.capitalize()] > self.texts.inner[word]
                found = list(self.readings_of(word, frequency))
                if found and not is_name and not self.is_built(word, frequency) and self.texts.sieve.passes(word):
                    yield from found

    def is_built(self, word: str, frequency: float) -> bool:
        bases = (word[at:] for at in range(2, min(8, len(word) - 3)) if PREFIXES.fullmatch(word[:at]))
        return frequency < COMMON and any(base in self.texts.readings for base in bases)

    def new_forms(self, forms: Iterable[str]) -> int:
        return sum(form in self.seen and form not in self.texts.readings for form in forms)

    def readings_of(self, word: str, frequency: float) -> Iterator[Entry]:
        if word.endswith("ar") and self.new_forms(word[:-2] + ending for ending in VERB_ENDINGS) >= 3:
            yield Entry(word, "verb")
        elif word.endswith("mente"):
            if frequency > 40 and word[:-5] in self.seen and self.texts.sieve.passes(word[:-5]):
                yield Entry(word, "adverb")
        elif not self.is_feminine(word) and not self.is_participle(word):
            yield from self.nominal(word, frequency)

    def is_feminine(self, word: str) -> bool:
        if re.search("([áéíóú].{1,4}ica|osa|iva|ensa|[^c]ana|eña|esa|[ai]da)$", word) and not word.endswith(
            ("ada", "cida")
        ):
            return True
        masculines = (word[:-1] + "o", word[:-1], word[:-3] + "és", word[:-3] + "ón")
        least = self.seen[word] / 10
        return any(feminine(other) == word and self.seen.get(other, 0) > least for other in masculines)

    def is_participle(self, word: str) -> bool:
        forms = (word[:-3] + ending for ending in VERB_ENDINGS)
        return word.endswith("ado") and word[:-2] + "r" in self.seen and self.new_forms(forms) >= 3

    def nominal(self, word: str, frequency: float) -> Iterator[Entry]:
        she = feminine(word)
        has_plural = self.seen.get(plural(word), 0) > frequency / 25
        feminines = self.new_forms([she, she + "s"]) if she else 0
        is_written = self.texts.inner[word] >= 3
        if re.search(f"({NOUN_ENDINGS})$", word) and not feminines:
            is_sure = is_written or has_plural or not re.search("([ií]na|asa|ol|eza|azo|aje)$", word)
            if is_sure and frequency > 25:
                yield Entry(word, f"noun {gender_by_ending(word)}")
        elif has_plural + feminines + is_written >= forms_needed(word):
            is_adjective = feminines if she else re.search(f"({ADJECTIVE_ENDINGS})$", word)
            if is_adjective or re.search("[áéíóú].{1,4}ico$", word):
                yield Entry(word, "adjective participial" if word.endswith(("ado", "ido")) else "adjective")
                yield from self.persons(word, she)
            elif word[-1] in "aeon" or word.endswith("is"):
                yield Entry(word, f"noun {self.texts.gender_by_articles(word) or gender_by_ending(word)}")
        elif has_plural and min(frequency, self.seen[plural(word)]) > 60 and re.search("([aeo]|[óí]n|[dt]or)$", word):
            yield Entry(word, "adjective" if word.endswith("nte") else f"noun {gender_by_ending(word)}")
        elif self.texts.inner[word] >= OFTEN_WRITTEN and re.search("([aeo]|[sx]is|[aei]l|ar)$", word):
            gender = self.texts.gender_by_articles(word)
            is_adjective = not gender and re.search(f"({ADJECTIVE_ENDINGS}|ar|il)$", word)
            yield Entry(word, "adjective" if is_adjective else f"noun {gender or gender_by_ending(word)}")

    def persons(self, word: str, she: str | None) -> Iterator[Entry]:
        if re.search(f"({PERSON_ENDINGS})$", word):
            yield Entry(word, "noun m" if she else "noun mf")
            if she and she in self.seen:
                yield Entry(she, "noun f")
