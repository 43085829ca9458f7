from collections.abc import Sequence
from os import PathLike
from typing import Any, Final, final

from tamiz._pipeline import Settings

VERSION: Final[str]

class Error(ValueError): ...

def read_text(path: str | PathLike[str]) -> str: ...

@final
class Engine:
    def __new__(cls, settings: Settings) -> Engine: ...
    def tag(self, texts: Sequence[str], threads: int | None) -> list[list[Sentence]]: ...
    def normalize(self, texts: Sequence[str], threads: int | None) -> list[tuple[str, list[Change]]]: ...
    def suggest(self, words: Sequence[str], threads: int | None, limit: int) -> list[list[str]]: ...
    def analyze(self, words: Sequence[str], threads: int | None) -> list[list[Reading]]: ...
    def generate(self, lemmas: Sequence[str], threads: int | None, feats: str) -> list[list[Word]]: ...
    def detect(self, texts: Sequence[str], threads: int | None) -> list[tuple[str, float]]: ...
    def json_lines(self, texts: Sequence[str], tagged: bool) -> bytes: ...

@final
class Sentence:
    text: Final[str]
    bytes: Final[tuple[int, int]]
    chars: Final[tuple[int, int]]
    lang: Final[str]
    tokens: Final[list[Token]]
    spans: Final[list[Span]]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Token:
    text: Final[str]
    bytes: Final[tuple[int, int]]
    chars: Final[tuple[int, int]]
    kind: Final[str]
    value: Final[str | None]
    norm: Final[str]
    status: Final[str]
    confidence: Final[float]
    alternatives: Final[list[str]]
    words: Final[list[Word]]
    readings: Final[list[Reading]]
    lemma: Final[str]
    upos: Final[str]
    feats: Final[str]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Word:
    form: Final[str]
    lemma: Final[str]
    upos: Final[str]
    xpos: Final[str]
    feats: Final[str]
    morphs: Final[list[Morph]]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Morph:
    text: Final[str]
    role: Final[str]
    gloss: Final[str | None]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Reading:
    norm: Final[str]
    status: Final[str]
    score: Final[float]
    words: Final[list[Word]]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Span:
    text: Final[str]
    kind: Final[str]
    tokens: Final[tuple[int, int]]
    value: Final[str | None]
    def to_dict(self) -> dict[str, Any]: ...

@final
class Change:
    text: Final[str]
    bytes: Final[tuple[int, int]]
    chars: Final[tuple[int, int]]
    norm: Final[str]
    confidence: Final[float]
    alternatives: Final[list[str]]
    def to_dict(self) -> dict[str, Any]: ...
