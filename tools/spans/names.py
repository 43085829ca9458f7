"""Writes a language's names.tsv from WordNet's instances and Faker's lists: `names.py es /usr/share/wordnet`."""

import argparse
import importlib
from collections.abc import Iterator
from pathlib import Path

# People in the news of a language come from many others.
LOCALES = {
    "es": ["es_ES", "es_MX", "es_AR", "es_CO", "es_CL", "es_CA", "pt_BR", "it_IT", "fr_FR", "en_US", "en_GB"],
    "en": ["en_US", "en_GB", "en_IE", "en_IN", "es_MX", "fr_FR"],
    "hu": ["hu_HU", "en_US"],
}
# WordNet's lexicographer files.
LABELS = {"14": "institution", "15": "place", "17": "place", "18": "famous"}


def from_faker(locale: str) -> Iterator[tuple[str, str]]:
    provider = importlib.import_module(f"faker.providers.person.{locale}").Provider(None)
    for label, names in (("given_name", provider.first_names), ("surname", provider.last_names)):
        yield from ((label, name) for name in names if " " not in name)


def from_wordnet(folder: Path, with_phrases: bool) -> Iterator[tuple[str, str]]:
    for line in (folder / "data.noun").read_text(encoding="utf-8").splitlines():
        fields = line.split("|")[0].split()
        label = LABELS.get(fields[1]) if line[0].isdigit() else None
        # Institutions are seldom marked as instances, but they are capitalized, as are genera and peoples.
        is_institution = label == "institution" and "#m" not in fields and "%m" not in fields
        if label and ("@i" in fields or is_institution):
            names = (name.replace("_", " ") for name in fields[4 : 4 + 2 * int(fields[3], 16) : 2])
            for name in names:
                is_wanted = " " not in name or with_phrases and label != "famous"
                if name[0].isupper() and is_wanted and (with_phrases or label != "institution"):
                    yield label, name


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=LOCALES)
    parser.add_argument("wordnet", type=Path)
    args = parser.parse_args()
    rows = {row for locale in LOCALES[args.language] for row in from_faker(locale)}
    rows.update(from_wordnet(args.wordnet, with_phrases=args.language == "en"))
    print("# Written by tools/spans/names.py. Add your own to names.yaml.")
    for row in sorted(rows):
        print(*row, sep="\t")


if __name__ == "__main__":
    main()
