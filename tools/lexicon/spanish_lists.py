"""The Spanish entries that come from the word lists of RLA-ES and their Hunspell dictionary."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from corpus import unaccented
from entries import Entry
from hunspell import Dictionary

C = "[bcdfghjklmnñpqrstvwxyz]"
CONJUGATION_FLAGS = "REIX"
PREFIX_FLAGS = "abcdefghijklmnopqrstuvw"
DERIVED_BY_SUFFIX = {"ABFJKLMQ": "noun f", "CHOP": "noun m", "T": "adjective"}
GENDERS = {
    "NombresMasculinos": ["m"],
    "NombresFemeninos": ["f"],
    "NombresComunes": ["mf"],
    "NombresAmbiguos": ["m", "f"],
    "NombresMasculinosFemeninos": ["m"],
    "NombreMasculinosFemeninos": ["m"],
}
OTHER_CLASSES = {
    "Adverbios": "adverb",
    "Interjecciones": "interjection",
    "Onomatopeyas": "interjection",
    "Abreviaturas": "abbreviation",
}

# How each mark changes the root of the third person plural.
ALTERNATIONS = {
    "ie": [(f"^e({C}+u?)$", r"ye\1"), (f"[ei]({C}+u?)$", r"ie\1")],
    "ue": [(f"o({C}+)$", r"ue\1"), (f"o({C}+)$", r"üe\1"), (f"o({C}+)$", r"hue\1")],
    "i": [(f"e({C}+u?)$", r"i\1"), ("e$", "í")],
    "accent": [(f"i({C}*)$", r"í\1"), (f"u({C}*)$", r"ú\1")],
}
# The endings for which the grammar assumes something, and so an exception needs a mark.
USUALLY_ALTERNATING = re.compile(f"([aeo]cer|ucir|e{C}+ir|eguir|[^cg]uar)$")
UNSTRESSED_S = re.compile(f"[aeiouáéíóú]{C}+[iu]?[aeiou]s$")


def read_classes(path: Path) -> dict[str, set[str]]:
    classes = defaultdict(set)
    for line in path.read_text("utf-8").splitlines():
        word, name, _region = line.split("\t")
        classes[word].add(name)
    return dict(classes)


def adjective(word: str, has_feminine: bool) -> Entry:
    """The dictionary's feminine may be that of a noun (presidenta), and it lacks many in -dora and -esa."""
    if has_feminine and re.search("([eo]te|ol|uz|hor|val)$", word):
        return Entry(word, "adjective variable")
    if not has_feminine and re.search("([áíó]n|motor|cortés|[pt]rés)$", word):
        return Entry(word, "adjective common")
    return Entry(word, "adjective")


def participle(verb: str) -> str:
    return verb[:-2] + ("ado" if verb.endswith("ar") else "ído" if verb[-3:-2] in "aeo" else "ido")


class Lists:
    def __init__(self, classes: Mapping[str, set[str]], dictionary: Dictionary, counts: Mapping[str, float]) -> None:
        self.classes = classes
        self.dictionary = dictionary
        self.counts = counts
        self.nominals = {unaccented(word) for word, names in classes.items() if names & {*GENDERS, "Adjetivos"}}

    def entries(self) -> set[Entry]:
        words = [
            word for word in self.classes.keys() | self.dictionary.flags.keys() if word.isalpha() and word.islower()
        ]
        listed = {word: list(self.listed(word)) for word in words}
        found = {entry for entries in listed.values() for entry in entries}
        described = {(entry.word, entry.word_class) for entry in found}
        for word, entries in listed.items():
            found.update(new for new in self.derived(word, entries) if (new.word, new.word_class) not in described)
        return found

    def listed(self, word: str) -> Iterator[Entry]:
        classes = self.classes.get(word, set())
        feminine = next((form for form in self.dictionary.affixed(word, "G") if form.endswith("a")), None)
        if self.dictionary.has_flag(word, CONJUGATION_FLAGS) and re.search("[aeií]r$", word):
            yield Entry(word, " ".join(["verb", *self.alternations(word)]))
        is_feminine_form = word.endswith("a") and "Adjetivos" in self.classes.get(word[:-1] + "o", ())
        if "Adjetivos" in classes and not is_feminine_form and not self.is_plural(word):
            yield adjective(
                word, feminine is not None or (word.endswith("n") and unaccented(word) + "as" in self.counts)
            )
        for name in classes:
            for gender in GENDERS.get(name, []):
                yield from self.noun(word, gender)
            if name in OTHER_CLASSES and len(word) > 1:
                yield Entry(word, OTHER_CLASSES[name])
        has_pair = "NombresMasculinosFemeninos" in classes or (
            "NombresMasculinos" in classes and "Adjetivos" not in classes
        )
        if feminine and has_pair:
            yield Entry(feminine, "noun f")

    def derived(self, word: str, entries: list[Entry]) -> Iterator[Entry]:
        for flags, description in DERIVED_BY_SUFFIX.items():
            yield from (Entry(form, description) for form in self.dictionary.affixed(word, flags))
        # A prefix flag does not say which of a word's classes it is for, and verbs have the best claim.
        verbs = [entry for entry in entries if entry.word_class == "verb"]
        for form in self.dictionary.affixed(word, PREFIX_FLAGS):
            for base in verbs or entries:
                if base.word_class != "interjection":
                    yield Entry(form.removesuffix(word[1:]) + base.word[1:], base.description)

    def alternations(self, verb: str) -> list[str]:
        forms = set(self.dictionary.affixed(verb, CONJUGATION_FLAGS))
        root, ending = verb[:-2], "an" if verb.endswith("ar") else "en"
        if root[:-1] + "zco" in forms:
            return []
        marks = [
            mark
            for mark, changes in ALTERNATIONS.items()
            if any((changed := re.sub(*change, root)) != root and changed + ending in forms for change in changes)
        ]
        needs_saying = marks or USUALLY_ALTERNATING.search(verb)
        return ["steady", *marks] if needs_saying and root + ending in forms else marks

    def is_plural(self, word: str) -> bool:
        singulars = (
            re.sub(*change, unaccented(word)) for change in [("s$", ""), ("(?<=[^aeo])es$", ""), ("ces$", "z")]
        )
        return (
            bool(UNSTRESSED_S.search(word))
            and word[-2] in "aeo"
            and any(singular in self.nominals for singular in singulars if len(singular) < len(word))
        )

    def noun(self, word: str, gender: str) -> Iterator[Entry]:
        if self.is_plural(word):
            return
        if UNSTRESSED_S.search(word) and word.endswith(("as", "es", "os")):
            is_singular = gender == "mf" or word.endswith(("as", "oides")) or self.is_verb_and_object(word)
            yield Entry(word, f"noun {gender}" if is_singular and gender != "f" else f"plural-noun {gender}")
        else:
            yield Entry(word, " ".join(["noun", gender, *self.plural_marks(word)]))

    def is_verb_and_object(self, word: str) -> bool:
        """Compounds such as sacacorchos are singular in spite of their ending."""
        starts = (word[:length] for length in range(3, len(word) - 3))
        verbs = (verb for start in starts for verb in (start + "r", start[:-1] + "ir"))
        return any(self.dictionary.has_flag(verb, CONJUGATION_FLAGS) for verb in verbs)

    def plural_marks(self, word: str) -> list[str]:
        if not re.search("([aeiou][djlnry]|ch)$", word):
            return []
        loan, native = self.counts.get(word + "s", 0), self.counts.get(word + "es", 0)
        if loan < max(60, native / 3, self.counts.get(word, 0) / 25):
            return []
        return ["countable", "plural-s"] if self.dictionary.has_flag(word, "S") or native > loan / 10 else ["plural-s"]
