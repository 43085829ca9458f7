"""The pipeline."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Literal, TypeVar

from tamiz._native import Engine, Reading, Word, read_text
from tamiz._results import Detection, Normalized, Tagged

Depth = Literal["exact", "accent-blind", "derived", "corrected", "guessed"]
Path = str | os.PathLike[str]
T = TypeVar("T")

# Python hears Ctrl-C between one slice of a batch and the next.
SLICE = 8192


@dataclass(frozen=True)
class Settings:
    """All that is needed to open the same pipeline in another process."""

    lang: str
    dictionary: str | None
    pack: str | None
    words: tuple[str, ...]
    chat: str | None
    depth: str
    keep_known: bool
    min_confidence: float | None
    all_readings: bool
    wrapped: bool


class Pipeline:
    """Normalizes and tags the text of one language.

    It is cheap to open, safe to share between threads, and can be pickled. Every method releases the GIL. The batch
    forms use `threads` threads, by default one for each core.

    Args:
        lang: `es`, `en` or `hu`, with any region (`es-MX`, `en_GB`), or `auto` to detect it for each line.
        dictionary: A Hunspell dictionary: a name such as `fr_FR`, or a path without its extension.
        words: Your own words, which are never corrected: a list of them, or the path of a file with one a line.
        pack: A pack made by `tamiz compile` or `tamiz train`.
        chat: A YAML file of your own chat abbreviations.
        depth: How far to go with a word that the dictionary does not list.
        keep_known: Never re-accent or replace a correctly spelled word.
        min_confidence: Make only the changes that have at least this confidence.
        all_readings: Fill in `Token.readings`.
        wrapped: Join the lines of a paragraph. By default a line break ends a sentence.

    Raises:
        OSError: A file cannot be read.
        ValueError: An argument is out of range, or (as `tamiz.Error`) a language or a file's contents are wrong.
    """

    def __init__(
        self,
        lang: str = "es",
        *,
        dictionary: Path | None = None,
        words: Path | Iterable[str] | None = None,
        pack: Path | None = None,
        chat: Path | None = None,
        depth: Depth = "guessed",
        keep_known: bool = False,
        min_confidence: float | None = None,
        all_readings: bool = False,
        wrapped: bool = False,
    ) -> None:
        if isinstance(words, str | os.PathLike):
            words = read_text(_readable(words)).split("\n")
        settings = Settings(
            lang=lang,
            dictionary=None if dictionary is None else os.fspath(dictionary),
            pack=None if pack is None else _readable(pack),
            words=() if words is None else tuple(words),
            chat=None if chat is None else _readable(chat),
            depth=depth,
            keep_known=keep_known,
            min_confidence=min_confidence,
            all_readings=all_readings,
            wrapped=wrapped,
        )
        self.__setstate__(settings)

    def __getstate__(self) -> Settings:
        return self._settings

    def __setstate__(self, settings: Settings) -> None:
        self._settings = settings
        self._engine = Engine(settings)

    def __repr__(self) -> str:
        return f"Pipeline(lang={self._settings.lang!r})"

    def tag(self, text: str) -> Tagged:
        """Splits a text into sentences and tokens, and gives each token its standard spelling, lemmas and tags."""
        return Tagged(self._engine.tag([text], 1)[0])

    def normalize(self, text: str) -> Normalized:
        """Mends the spelling of a text, and leaves all else as it is."""
        return Normalized(*self._engine.normalize([text], 1)[0])

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """The spellings that a word may have meant, best first."""
        return self._engine.suggest([word], 1, limit)[0]

    def analyze(self, word: str) -> list[Reading]:
        """The readings of a word out of context, likeliest first."""
        return self._engine.analyze([word], 1)[0]

    def generate(self, lemma: str, feats: str = "") -> list[Word]:
        """The forms of a lemma that have all of `feats`, such as `Mood=Imp|Number=Plur`."""
        return self._engine.generate([lemma], 1, feats)[0]

    def detect(self, text: str) -> Detection:
        """The language of a text, whatever language the pipeline is for."""
        return Detection(*self._engine.detect([text], 1)[0])

    def tag_batch(self, texts: Iterable[str], *, threads: int | None = None) -> list[Tagged]:
        """`tag` for each text."""
        return [Tagged(sentences) for sentences in _each(texts, lambda part: self._engine.tag(part, threads))]

    def normalize_batch(self, texts: Iterable[str], *, threads: int | None = None) -> list[Normalized]:
        """`normalize` for each text."""
        return [Normalized(*answer) for answer in _each(texts, lambda part: self._engine.normalize(part, threads))]

    def suggest_batch(self, words: Iterable[str], limit: int = 5, *, threads: int | None = None) -> list[list[str]]:
        """`suggest` for each word."""
        return list(_each(words, lambda part: self._engine.suggest(part, threads, limit)))

    def analyze_batch(self, words: Iterable[str], *, threads: int | None = None) -> list[list[Reading]]:
        """`analyze` for each word."""
        return list(_each(words, lambda part: self._engine.analyze(part, threads)))

    def generate_batch(self, lemmas: Iterable[str], feats: str = "", *, threads: int | None = None) -> list[list[Word]]:
        """`generate` for each lemma."""
        return list(_each(lemmas, lambda part: self._engine.generate(part, threads, feats)))

    def detect_batch(self, texts: Iterable[str], *, threads: int | None = None) -> list[Detection]:
        """`detect` for each text."""
        return [Detection(*answer) for answer in _each(texts, lambda part: self._engine.detect(part, threads))]


def _readable(path: Path) -> str:
    """Lets Python raise its own error for a file that is missing or forbidden."""
    with open(path, "rb"):
        return os.fspath(path)


def _each(texts: Iterable[str], answer: Callable[[list[str]], list[T]]) -> Iterator[T]:
    if isinstance(texts, str):
        raise TypeError("a batch is a list of strings, not one string")
    remaining = iter(texts)
    while part := list(islice(remaining, SLICE)):
        yield from answer(part)
