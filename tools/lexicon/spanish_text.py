"""The Spanish entries that the word lists lack, and that the treebank or the raw texts show."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from corpus import Corpus, unaccented
from entries import Entry
from spanish_lists import Lists, adjective
from weights import Readings, Treebank

# The articles that cannot also be pronouns before a verb.
ARTICLES = {"un": "m", "del": "m", "al": "m", "el": "m", "una": "f"}
CUES = frozenset([*ARTICLES, "la"])
PHRASE_ENDS = frozenset([".", ",", "de", "del", "que", "en", "con"])

CLASS_BY_ENDING = [
    ("mente", "adverb"),
    ("[cs]ión|dad|[ae]ncia|[td]ura|ería|itud|eza", "noun f"),
    ("ismo|miento|aje|azo", "noun m"),
    ("[áéíóú].{1,4}ico|oso|ivo|[ai]ble|ista|[ae]nte|al|ario|ano|eño|ense|esco|ero|[dt]or|orio|oide|ular", "adjective"),
]
# Words that the analyzer builds from Greek and Latin roots stay out, so that it still shows their parts.
LEARNED = re.compile(
    "(itis|[oia]sis|[ts]omía|patía|algia|emia|uria|oma|scopia|grafía|logía|plastia|megalia|penia|plasia|terapia|cito)$"
    "|^.{3,}o[^aeiou]{1,2}[aeiouáéíóú].{6,}"
)
SOUNDS = [("h", ""), ("v", "b"), ("ll", "y"), ("[zx]|c(?=[ei])", "s"), ("qu|k", "c"), ("g(?=[ei])", "j"), ("ñ|m", "n")]
LETTERS = "abcdefghijlmnñopqrstuvxyzáéíóú"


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


def gender_by_ending(word: str) -> str:
    return "f" if re.search("(a|[cs]ión|d|sis|itis|ez|umbre)$", word) else "m"


class Texts:
    """Evidence for new entries, given the readings that the listed entries already have."""

    def __init__(
        self, lists: Lists, readings: Readings, corpora: Sequence[Corpus], english: Mapping[str, float]
    ) -> None:
        self.lists = lists
        self.counts = lists.counts
        self.readings = readings
        self.english = english
        self.inner = sum((corpus.inner for corpus in corpora), Counter())
        self.cues: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        for corpus in corpora:
            for word, cues in corpus.cues.items():
                self.cues[word].update(cues)
        self.sounds = {sound(word) for word in readings if word in self.counts}

    def has(self, word: str, tag: str) -> bool:
        """Whether a reading other than a diminutive has a tag that starts so."""
        tags = (reading.xpos for reading in self.readings.get(word, ()))
        return any(xpos.startswith(tag) and not xpos.endswith("D") for xpos in tags)

    def is_sound(self, word: str) -> bool:
        """Whether a word is known, or else is neither foreign nor likely to be a slip for a known one."""
        if word in self.readings:
            return True
        frequency = self.counts.get(word, 0)
        if len(word) < 4 or not word.islower() or sound(word) in self.sounds or self.english.get(word, 0) > frequency:
            return False
        return not any(slip in self.readings and self.counts.get(slip, 0) > 8 * frequency for slip in slips(word))

    def unclassified(self) -> Iterator[Entry]:
        """The words of the Hunspell dictionary that no list gives a class."""
        dictionary = self.lists.dictionary
        for word in dictionary.flags:
            is_left_over = self.lists.classes.get(word, set()) <= {"NombresCompuestos", "AumentativosDiminutivos"}
            if word.isalpha() and word.islower() and len(word) > 2 and is_left_over and word not in self.readings:
                if dictionary.has_flag(word, "G"):
                    yield adjective(word, has_feminine=True)
                elif word.endswith("mente"):
                    yield Entry(word, "adverb")
                elif dictionary.has_flag(word, "S"):
                    yield from self.lists.noun(word, gender_by_ending(word))

    def from_treebank(self, treebank: Treebank) -> Iterator[Entry]:
        uses: Counter[tuple[str, str]] = Counter()
        for form, tokens in treebank.items():
            for (lemma, tag), count in tokens.items():
                # A feminine noun is its own lemma here, which the treebank does not always hold to.
                is_paired = tag.startswith("NCF") and form.rstrip("s").endswith("a") and not lemma.endswith("a")
                kind = tag[:3] if tag.startswith("NC") else "AP" if re.fullmatch("A....P", tag) else tag[0]
                uses[form.rstrip("s") if is_paired else lemma, kind] += count
        for (lemma, kind), count in uses.items():
            if not (lemma.isalpha() and lemma.islower() and len(lemma) > 2 and self.is_sound(lemma)):
                continue
            if lemma not in self.readings and self.counts.get(lemma, 0) < 700:
                continue
            # One use in a new class may be the annotator's slip, the more so the commoner the word is.
            if count < 1 + sum(treebank.get(lemma, Counter()).values()) / 40 - 0.2:
                continue
            yield from self.treebank_entry(lemma, kind, count)

    def treebank_entry(self, lemma: str, kind: str, count: int) -> Iterator[Entry]:
        is_inflected = lemma in self.readings and all(reading.lemma != lemma for reading in self.readings[lemma])
        if kind in ("NCM", "NCF", "NCC") and not self.has(lemma, kind) and not (is_inflected and lemma[-1] == "s"):
            if not self.has(lemma, "NC") or count >= 3:
                yield from self.lists.noun(lemma, {"M": "m", "F": "f", "C": "mf"}[kind[2]])
        elif kind in ("A", "AP") and not self.has(lemma, "A") and not lemma.endswith("s"):
            if not self.has(lemma, "N") or count >= 2 or re.search("(ista|nte|or|ero|al|ico|ano|ario)$", lemma):
                yield Entry(lemma, "adjective participial" if kind == "AP" else "adjective")
        elif kind == "R" and not self.has(lemma, "R") and count >= 2:
            yield Entry(lemma, "adverb")
        elif kind == "V" and lemma not in self.readings and lemma.endswith("ar"):
            yield Entry(lemma, "verb")

    def gender_by_articles(self, word: str) -> str | None:
        """The gender of a word that often stands between an article and the end of its phrase."""
        seen: Counter[str] = Counter()
        for (article, after), count in self.cues.get(word, Counter()).items():
            if after in PHRASE_ENDS and (article in ARTICLES or word not in self.readings):
                seen[ARTICLES.get(article, "f")] += count
        if seen.total() < max(2 if word not in self.readings else 3, self.inner[word] / 25):
            return None
        return "mf" if min(seen["m"], seen["f"]) > seen.total() / 5 else seen.most_common(1)[0][0]

    def from_raw_text(self) -> Iterator[Entry]:
        for word, count in self.inner.items():
            if not (word.isalpha() and word.islower() and len(word) > 3 and count >= 2):
                continue
            if word in self.readings:
                is_open = all(reading.xpos[0] in "AV" and reading.xpos[:3] != "VMN" for reading in self.readings[word])
                if is_open and word[-1] != "s" and (gender := self.gender_by_articles(word)):
                    yield Entry(word, f"noun {gender}")
            elif self.is_new(word, count):
                yield from self.new_word(word)

    def is_new(self, word: str, count: int) -> bool:
        is_common = self.counts.get(word, 0) >= 250 and count > self.inner[word.capitalize()]
        return is_common and not LEARNED.search(word) and self.is_sound(word)

    def new_word(self, word: str) -> Iterator[Entry]:
        if word.endswith("ar") and all(self.counts.get(word[:-2] + ending, 0) for ending in ("ado", "ando", "a")):
            yield Entry(word, "verb")
            return
        masculine = re.sub("(?<=[dt]or)a$", "", re.sub("(ic|os|iv|ari|ori|esc|eñ)a$", r"\1o", word))
        described = next((text for ending, text in CLASS_BY_ENDING if re.search(f"({ending})$", masculine)), None)
        gender = self.gender_by_articles(word)
        if described and masculine not in self.readings:
            yield Entry(masculine, described)
        elif not described and re.search("[ai]d[oa]$", word) and self.counts.get(word[:-1] + "a", 0):
            yield Entry(word[:-1] + "o", "adjective participial")
        if gender and described in (None, "adjective") and word[-1] != "s" and self.counts.get(word + "s", 0):
            yield from self.lists.noun(word, gender)
