"""Compares tamiz-hunspell with hunspell on small random dictionaries, in which the directives meet in every way."""

import argparse
import random
import sys
import tempfile
from pathlib import Path

from programs import DROP_IN, rejected

LETTERS = "abeo"
CLASSES = {"P": "PFX", "Q": "PFX", "S": "SFX", "T": "SFX", "U": "SFX"}
MARKS = {
    "NEEDAFFIX": "n",
    "CIRCUMFIX": "c",
    "FORBIDDENWORD": "f",
    "KEEPCASE": "k",
    "ONLYINCOMPOUND": "o",
    "COMPOUNDFLAG": "x",
    "COMPOUNDBEGIN": "b",
    "COMPOUNDMIDDLE": "m",
    "COMPOUNDEND": "e",
    "COMPOUNDPERMITFLAG": "p",
    "COMPOUNDFORBIDFLAG": "z",
    "COMPOUNDROOT": "r",
    "FORCEUCASE": "u",
}
SWITCHES = [
    "FULLSTRIP",
    "COMPLEXPREFIXES",
    "COMPOUNDMORESUFFIXES",
    "COMPOUNDWORDMAX 3",
    "CHECKCOMPOUNDDUP",
    "CHECKCOMPOUNDCASE",
    "CHECKCOMPOUNDTRIPLE",
    "CHECKCOMPOUNDTRIPLE\nSIMPLIFIEDTRIPLE",
    "CHECKCOMPOUNDREP\nREP 1\nREP a e",
    "CHECKCOMPOUNDPATTERN 2\nCHECKCOMPOUNDPATTERN a b\nCHECKCOMPOUNDPATTERN e o",
    "COMPOUNDRULE 2\nCOMPOUNDRULE 12*3\nCOMPOUNDRULE 2?31",
]


class Dictionary:
    def __init__(self, seed: int) -> None:
        self.chance = chance = random.Random(seed)
        marks = {name: flag for name, flag in MARKS.items() if chance.random() < 0.4}
        self.marks = "".join(marks.values())
        self.stems = [self.piece(2, 4) for _ in range(12)]
        self.rules = [
            (flag, self.piece(0, 1) * chance.randrange(2), self.piece(0, 2)) for flag in CLASSES for _ in "12"
        ]
        lines = ["SET UTF-8", "COMPOUNDMIN 2", *(switch for switch in SWITCHES if chance.random() < 0.15)]
        lines += [f"{name} {flag}" for name, flag in marks.items()]
        for flag, side in CLASSES.items():
            lines.append(f"{side} {flag} {chance.choice('YYN')} 2")
            lines += [self.rule(*rule) for rule in self.rules if rule[0] == flag]
        self.aff = "\n".join(lines) + "\n"
        entries = [self.cased(stem, 0.15) + self.flags(0.5, 0.6) for stem in self.stems]
        self.dic = "\n".join([str(len(entries)), *entries]) + "\n"

    def piece(self, shortest: int, longest: int) -> str:
        return "".join(self.chance.choices(LETTERS, k=self.chance.randint(shortest, longest)))

    def cased(self, word: str, share: float) -> str:
        return self.chance.choice([word.capitalize(), word.upper()]) if self.chance.random() < share else word

    def flags(self, of_classes: float, of_places: float) -> str:
        shares = dict.fromkeys(self.marks, 0.12) | dict.fromkeys([*CLASSES, *"123"], of_classes)
        shares |= {flag: of_places for flag in self.marks if flag in "xbmep"}
        flags = "".join(flag for flag, share in shares.items() if self.chance.random() < share)
        return flags and f"/{flags}"

    def rule(self, flag: str, strip: str, append: str) -> str:
        condition = strip or self.chance.choice([".", ".", "[ab]", "[^e]"])
        return f"{CLASSES[flag]} {flag} {strip or 0} {append or 0}{self.flags(0.15, 0.25)} {condition}"

    def form(self) -> str:
        word = self.chance.choice(self.stems)
        for flag, strip, append in self.chance.sample(self.rules, self.chance.choice([0, 0, 1, 1, 2, 3])):
            word = append + word.removeprefix(strip) if CLASSES[flag] == "PFX" else word.removesuffix(strip) + append
        return word

    def words(self, count: int) -> set[str]:
        joined = ("".join(self.form() for _ in range(self.chance.choice([1, 1, 2, 2, 3]))) for _ in range(count))
        return {self.cased(word, 0.2) for word in joined if word}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dictionaries", type=int, default=300)
    parser.add_argument("--need", type=float, default=0, help="the least agreement, in per cent")
    parser.add_argument("--keep", type=Path, help="a folder for the dictionaries that the two disagree on")
    args = parser.parse_args()
    total = differing = 0
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(args.dictionaries):
            dictionary, base = Dictionary(seed), f"{args.keep or scratch}/{seed}"
            Path(f"{base}.aff").write_text(dictionary.aff)
            Path(f"{base}.dic").write_text(dictionary.dic)
            words = dictionary.words(500)
            ours, theirs = rejected(DROP_IN, base, words), rejected("hunspell", base, words)
            total, differing = total + len(words), differing + len(ours ^ theirs)
            if args.keep and ours != theirs:
                print(seed, "tamiz alone rejects", sorted(ours - theirs), "hunspell alone", sorted(theirs - ours))
    agreement = 100 * (1 - differing / total)
    print(f"random dictionaries agree={agreement:.3f} words={total}")
    sys.exit(agreement < args.need)


if __name__ == "__main__":
    main()
