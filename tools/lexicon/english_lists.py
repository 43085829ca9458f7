"""The English entries: SCOWL says which spellings are right, and WordNet and LemmInflect what they are."""

import gzip
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from entries import Entry

CLASSES = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
DOUBLES = re.compile("([^aeiou]|qu)*[aeiou][bdgklmnprtv]")
CLASS_BY_ENDING = [
    ("ly", "adverb"),
    ("ness|ion|ity|ism|ist|ment|ship|[ae]nce|[eo]r", "noun"),
    ("[ai]ble|ful|less|ous|ive|al|ic|ish|like|ed|ing|[ae]nt|[^aeo]y", "adjective"),
]


def with_s(word: str) -> str:
    if re.search("([sxz]|[cs]h)$", word):
        return word + "es"
    return re.sub("(?:(?<=[^aeiouy])|(?<=qu))y$", "ie", word) + "s"


def suffixed(word: str, ending: str, mark: str = "single") -> str:
    """The spelling that the grammar gives, which the entry must override if it is wrong."""
    if mark == "double":
        return word + word[-1].replace("c", "k") + ending
    if ending == "ing":
        return re.sub("(?<![eoy])e$", "", re.sub("ie$", "y", word)) + ending
    return re.sub("(?:(?<=[^aeiouy])|(?<=qu))y$", "i", word.removesuffix("e")) + ending


def spelled_out(morpheme: str, forms: Sequence[str], regular: Iterable[str]) -> list[str]:
    return [f"{morpheme}={','.join(forms)}"] if forms and set(forms) != set(regular) else []


class Lists:
    def __init__(self, spellings: Mapping[str, set[str]], more: Iterable[str], counts: Mapping[str, float]) -> None:
        self.spellings = spellings
        """The words of each region, by its usage label."""
        self.words = set(more).union(*spellings.values())
        self.counts = counts
        self.forms: dict[tuple[str, str], list[list[str]]] = {}
        """For a lemma and class, the forms of each inflection, or nothing if they are not listed."""

    def read_lemminflect(self, path: Path) -> None:
        with gzip.open(path, "rt", encoding="utf-8") as lines:
            for line in lines:
                lemma, kind, *cells = line.rstrip("\n").split(",")
                self.forms[lemma, CLASSES[kind]] = [cell.split("/") if cell else [] for cell in cells]

    def read_wordnet(self, folder: Path) -> None:
        plurals = defaultdict(list)
        for line in (folder / "noun.exc").read_text("utf-8").splitlines():
            plural, singular, *_ = line.split()
            plurals[singular].append(plural)
        for kind, word_class in CLASSES.items():
            for line in (folder / f"index.{kind}").read_text("utf-8").splitlines():
                lemma = line.partition(" ")[0]
                forms = [[*plurals[lemma], with_s(lemma)]] if kind == "noun" else []
                self.forms.setdefault((lemma, word_class), forms)

    def is_lemma(self, word: str) -> bool:
        return word in self.words and word.islower() and word.isalpha() and len(word) > 1

    def entries(self) -> Iterator[Entry]:
        inflected = {
            form for (lemma, _), cells in self.forms.items() for cell in cells for form in cell if form != lemma
        }
        for lemma, word_class in self.forms:
            is_plural = word_class == "noun" and lemma in inflected and not lemma.endswith(("ing", "ed", "er"))
            is_degree = word_class in ("adjective", "adverb") and lemma in inflected and lemma.endswith(("er", "est"))
            if self.is_lemma(lemma) and not is_degree and not (is_plural and lemma.endswith("s")):
                yield from self.entry(lemma, word_class)

    def entry(self, lemma: str, word_class: str) -> Iterator[Entry]:
        cells = [[form for form in cell if form in self.words] for cell in self.forms.get((lemma, word_class), [])]
        describe = {"noun": self.noun, "verb": self.verb}.get(word_class, self.degrees)
        terms = describe(lemma, cells)
        regions = [label for label, words in self.spellings.items() if lemma in words]
        if terms is not None:
            yield Entry(lemma, " ".join([word_class, *terms, *([f"usage={regions[0]}"] if len(regions) == 1 else [])]))

    def is_used(self, form: str, lemma: str) -> bool:
        """SCOWL lacks some right forms, which then are common beside their lemma."""
        return form in self.words or self.counts.get(form, 0) > max(40, self.counts.get(lemma, 0) / 12)

    def noun(self, lemma: str, cells: Sequence[Sequence[str]]) -> list[str]:
        regular = with_s(lemma)
        # The lists repeat the singular for mass nouns too, and only a noun with no other plural can mean it.
        plurals = [form for cell in cells for form in cell if form != lemma]
        if lemma.endswith("man") and lemma[:-2] + "en" in self.words:
            plurals.append(lemma[:-2] + "en")
        if not plurals and self.is_used(regular, lemma):
            plurals = [regular]
        if re.search("(fish|craft|sheep|deer|species|series|moose|bison|swine|offspring)$", lemma):
            plurals.append(lemma)
        return spelled_out("plural", sorted(set(plurals)), [regular]) if plurals else ["singular"]

    def consonant_marks(self, lemma: str, ending: str) -> tuple[list[str], list[str]]:
        """The ways that the last consonant is written before an ending, and those of them that the entry must state."""
        usual = "double" if DOUBLES.fullmatch(lemma) else "single"
        if not re.search("[aeiou][bcdfgklmnprstvz]$", lemma):
            return [usual], []
        marks = [mark for mark in ("single", "double") if suffixed(lemma, ending, mark) in self.words]
        # Hoping is no form of hop.
        if len(marks) == 2 and (usual == "double" or lemma + "e" in self.words):
            marks = ["double"]
        return marks or [usual], [] if marks in ([], [usual]) else marks

    def verb(self, lemma: str, cells: Sequence[Sequence[str]]) -> list[str] | None:
        marks, stated = self.consonant_marks(lemma, "ing")
        in_ed, in_ing = ([suffixed(lemma, ending, mark) for mark in marks] for ending in ("ed", "ing"))
        if not cells:
            return stated if any(self.is_used(form, lemma) for form in in_ed) else None
        past, participle, ing, third = cells
        if not past and not any(self.is_used(form, lemma) for form in in_ed + in_ing):
            return None
        # LemmInflect mixes in the forms of other spellings of the verb: fulfills under fulfil.
        third = [form for form in third if form in (lemma + "s", lemma + "es", lemma + "zes", with_s(lemma))]
        if len(marks) == 2:
            past, participle, ing = [], [], []
        return [
            *stated,
            *spelled_out("third", third, [lemma + "es" if re.search("[^aeiouy]o$", lemma) else with_s(lemma)]),
            *spelled_out("past", past, in_ed),
            *spelled_out("participle", participle_forms(past, participle, in_ed), in_ed),
            *spelled_out("ing", ing, in_ing),
        ]

    def degrees(self, lemma: str, _cells: Sequence[Sequence[str]]) -> list[str]:
        marks, stated = self.consonant_marks(lemma, "est")
        compares = all(suffixed(lemma, ending, marks[0]) in self.words for ending in ("er", "est"))
        return ["er", *stated] if compares else []

    def guessed(self, word: str) -> Iterator[Entry]:
        """The entries for a right spelling that no other entry gives, unless it is a form of another such."""
        bases = (re.sub(*change, word) for change in [("s$", ""), ("es$", ""), ("ies$", "y")])
        if word.endswith("s") and not re.search("(ss|us|is)$", word):
            if not any(base != word and base in self.words for base in bases):
                yield Entry(word, "plural-noun")
        elif all(
            any(suffixed(word, end, mark) in self.words for mark in ("single", "double")) for end in ("ed", "ing")
        ):
            yield from self.entry(word, "verb")
            if word + "'s" in self.words:
                yield from self.entry(word, "noun")
        else:
            by_ending = (word_class for ending, word_class in CLASS_BY_ENDING if re.search(f"({ending})$", word))
            yield from self.entry(word, "noun" if word + "'s" in self.words else next(by_ending, "noun"))


def participle_forms(past: Sequence[str], participle: Sequence[str], regular: Sequence[str]) -> Sequence[str]:
    """LemmInflect leaves out a participle that is spelled like a regular past: proved, beside proven."""
    return [*participle, *(form for form in past if form in regular and form not in participle)] if participle else past
