"""Results that behave as the plain values they hold."""

from collections.abc import Iterable
from typing import NamedTuple

from tamiz import _html
from tamiz._native import Change, Sentence, Span, Token


class Tagged(list[Sentence]):
    """The sentences of a text. A notebook shows them as a table."""

    __slots__ = ()

    @property
    def tokens(self) -> list[Token]:
        """The tokens of all the sentences."""
        return [token for sentence in self for token in sentence.tokens]

    @property
    def spans(self) -> list[Span]:
        """The spans of all the sentences."""
        return [span for sentence in self for span in sentence.spans]

    def _repr_html_(self) -> str:
        return _html.table(self)


class Normalized(str):
    """A mended text. The offsets of its `changes` index the text as it was typed."""

    changes: list[Change]

    def __new__(cls, text: str, changes: Iterable[Change] = ()) -> "Normalized":
        self = super().__new__(cls, text)
        self.changes = list(changes)
        return self

    @property
    def text(self) -> str:
        """The mended text as a plain string."""
        return str(self)

    def _repr_html_(self) -> str:
        return _html.highlighted(self, self.changes)


class Detection(NamedTuple):
    """A language's code, or `und`, and the probability that it is right."""

    lang: str
    confidence: float
