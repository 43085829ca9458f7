"""A robust tokenizer, normalizer and morphological tagger for noisy text.

>>> import tamiz
>>> tamiz.Pipeline(lang="es").normalize("tmb voy")
'también voy'
"""

from tamiz._native import VERSION as _VERSION
from tamiz._native import Change, Error, Morph, Reading, Sentence, Span, Token, Word
from tamiz._pipeline import Pipeline
from tamiz._results import Detection, Normalized, Tagged

__version__: str = _VERSION

__all__ = [
    "Change",
    "Detection",
    "Error",
    "Morph",
    "Normalized",
    "Pipeline",
    "Reading",
    "Sentence",
    "Span",
    "Tagged",
    "Token",
    "Word",
]
