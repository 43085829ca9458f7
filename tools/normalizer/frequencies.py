"""Prints the words of a language with their shares of running text, from the wordfreq package."""

import argparse

import wordfreq


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    for word, share in wordfreq.get_frequency_dict(parser.parse_args().language).items():
        if word.replace("'", "").isalpha():
            print(f"{word}\t{share:.3e}")


if __name__ == "__main__":
    main()
