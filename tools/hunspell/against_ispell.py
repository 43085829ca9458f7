"""Compares tamiz with ispell on the words of a text, with Debian's ispanish."""

import argparse
import re
import sys
from pathlib import Path

from programs import DROP_IN, answer, rejected

# ispell takes any other character for a space, and accepts every single letter.
WORD = re.compile(r"\b[a-záéíóúüñ]{2,}\b", re.IGNORECASE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--need", type=float, default=0, help="the least agreement, in per cent")
    args = parser.parse_args()
    words = set(WORD.findall(args.text.read_text()))
    theirs = set(answer(["ispell", "-l", "-d", "spanish", "-T", "utf8"], words).split())
    differing = theirs ^ rejected(DROP_IN, "/usr/lib/ispell/spanish", words)
    agreement = 100 * (1 - len(differing) / len(words))
    print(f"ispanish agree={agreement:.3f} words={len(words)}", *sorted(differing)[:20])
    sys.exit(agreement < args.need)


if __name__ == "__main__":
    main()
