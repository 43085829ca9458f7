"""The Spanish entries that the word lists lack, and that the treebank or the raw texts show."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from corpus import Corpus
from entries import Entry
from spanish_lists import Lists, adjective
from spanish_sieve import Sieve
from weights import Readings, Treebank

# The articles that cannot also be pronouns before a verb.
ARTICLES = {"un": "m", "del": "m", "al": "m", "el": "m", "una": "f"}
CUES = frozenset([*ARTICLES, "la"])
PHRASE_ENDS = frozenset([".", ",", "de", "del", "que", "en", "con"])


def gender_by_ending(word: str) -> str:
    if re.search("(ista|[io]cida|crata|latra|cola|iatra|ense)$", word):
        return "mf"
    if re.search("(oma|grama|plasma)$", word):
        return "m"
    return "f" if re.search("(a|[cs]ión|d|sis|itis|ez|umbre)$", word) else "m"


class Texts:
    """Evidence for new entries, given the readings that the listed entries already have."""

    def __init__(self, lists: Lists, readings: Readings, corpora: Sequence[Corpus], sieve: Sieve) -> None:
        self.lists = lists
        self.counts = lists.counts
        self.readings = readings
        self.sieve = sieve
        self.inner = sum((corpus.inner for corpus in corpora), Counter())
        self.cues: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        for corpus in corpora:
            for word, cues in corpus.cues.items():
                self.cues[word].update(cues)

    def has(self, word: str, tag: str) -> bool:
        """Whether a reading other than a diminutive has a tag that starts so."""
        tags = (reading.xpos for reading in self.readings.get(word, ()))
        return any(xpos.startswith(tag) and not xpos.endswith("D") for xpos in tags)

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
                elif self.sieve.passes(word):
                    yield Entry(
                        word,
                        f"plural-noun {'f' if word.endswith('as') else 'm'}" if word[-1] == "s" else "noun m singular",
                    )

    def from_treebank(self, treebank: Treebank) -> Iterator[Entry]:
        uses: Counter[tuple[str, str]] = Counter()
        for form, tokens in treebank.items():
            for (lemma, tag), count in tokens.items():
                # A feminine noun is its own lemma here, which the treebank does not always hold to.
                is_paired = tag.startswith("NCF") and form.rstrip("s").endswith("a") and not lemma.endswith("a")
                kind = tag[:3] if tag.startswith("NC") else "AP" if re.fullmatch("A....P", tag) else tag[0]
                uses[form.rstrip("s") if is_paired else lemma, kind] += count
        for (lemma, kind), count in uses.items():
            if not (lemma.isalpha() and lemma.islower() and len(lemma) > 2):
                continue
            is_attested = lemma in self.readings or self.counts.get(lemma, 0) >= 700
            if not (is_attested and self.sieve.passes(lemma) or count >= 10 and not self.sieve.lacks_accent(lemma)):
                continue
            # One use in a new class may be the annotator's slip, the more so the commoner the word is.
            if count < 1 + sum(treebank.get(lemma, Counter()).values()) / 40 - 0.2:
                continue
            yield from self.treebank_entry(lemma, kind, count)

    def treebank_entry(self, lemma: str, kind: str, count: int) -> Iterator[Entry]:
        is_inflected = lemma in self.readings and all(reading.lemma != lemma for reading in self.readings[lemma])
        if kind in ("NCM", "NCF") and is_inflected and lemma.endswith(("as", "es", "os")):
            if count >= 4:
                yield Entry(lemma, f"plural-noun {kind[2].lower()}")
        elif kind in ("NCM", "NCF", "NCC") and not self.has(lemma, kind) and not (is_inflected and lemma[-1] == "s"):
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

    def nouns_by_articles(self) -> Iterator[Entry]:
        """Adjectives and verb forms that the texts also use as nouns: un descarte, el socialista."""
        for word in self.cues:
            options = self.readings.get(word, ())
            is_open = options and all(reading.xpos[0] in "AV" and reading.xpos[:3] != "VMN" for reading in options)
            if is_open and len(word) > 3 and word[-1] != "s" and self.sieve.passes(word):
                if gender := self.gender_by_articles(word):
                    yield Entry(word, f"noun {gender}")

    def missing_genders(self) -> Iterator[Entry]:
        """The lists have el trompeta, who plays it, and el or la oreja, who spies, but not the things themselves."""
        for word, cues in self.cues.items():
            if not word.endswith("a") or word.endswith("ista") or not self.has(word, "NC") or self.has(word, "NCF"):
                continue
            may_be_pronoun = self.has(word, "V") or self.has(word, "A")
            seen = Counter(article for article, _ in cues.elements())
            feminine = seen["una"] + (0 if may_be_pronoun else seen["la"])
            least_share = 0.8 if self.has(word, "NCC") else 0.15
            if feminine >= max(2, least_share * (feminine + seen["un"] + seen["el"])):
                yield Entry(word, "noun f")

    def lexicalized_diminutives(self) -> Iterator[Entry]:
        """A barandilla is no small baranda."""
        for word in self.lists.dictionary.flags:
            for form in self.lists.dictionary.affixed(word, "N"):
                if self.counts.get(form, 0) > 60 and self.has(word, "NC") and not self.has(form, "NC"):
                    yield Entry(form, f"noun {gender_by_ending(form)}")
