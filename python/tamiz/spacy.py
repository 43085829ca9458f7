"""The spaCy component `tamiz`.

>>> nlp = spacy.blank("es")
>>> nlp.add_pipe("tamiz", config={"words": ["Bizum"]})

tamiz reads the document's text with its own tokenizer, which keeps hashtags and emoticons whole, and lays its results
over spaCy's tokens without changing them.
"""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis, Span, Token
from spacy.util import filter_spans

import tamiz

__all__ = ["Component", "make_component"]

ENTITY_LABELS = {
    "person": "PER",
    "location": "LOC",
    "organization": "ORG",
    "other": "MISC",
    "date": "DATE",
    "number": "CARDINAL",
}


class Component:
    """Fills `norm_`, `lemma_`, `pos_`, `tag_`, `morph`, sentence starts and entities."""

    def __init__(self, pipeline: tamiz.Pipeline) -> None:
        self.pipeline = pipeline

    def __call__(self, doc: Doc) -> Doc:
        return _annotate(doc, self.pipeline.tag(doc.text))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 1000) -> Iterator[Doc]:
        remaining = iter(docs)
        while batch := list(islice(remaining, batch_size)):
            # spaCy has its own way to use more cores.
            yield from map(_annotate, batch, self.pipeline.tag_batch([doc.text for doc in batch], threads=1))


@Language.factory(
    "tamiz",
    assigns=["token.norm", "token.lemma", "token.pos", "token.tag", "token.morph", "doc.ents", "doc.spans"],
    default_config={"lang": None, "words": None, "options": {}},
)
def make_component(
    nlp: Language, name: str, lang: str | None, words: str | list[str] | None, options: dict[str, Any]
) -> Component:
    """`lang` is by default that of `nlp`, and `options` are further arguments of `tamiz.Pipeline`."""
    has_own_language = "dictionary" in options or "pack" in options
    implied = "es" if has_own_language and nlp.lang != "hu" else {"xx": "auto"}.get(str(nlp.lang), str(nlp.lang))
    return Component(tamiz.Pipeline(lang or implied, words=words, **options))


Token.set_extension("tamiz_confidence", default=None, force=True)
Token.set_extension("tamiz_words", default=None, force=True)


def _annotate(doc: Doc, tagged: tamiz.Tagged) -> Doc:
    for theirs, ours in _align(doc, tagged.tokens):
        _fill(theirs, ours)
    _set_spans(doc, tagged)
    if len(doc) > 1 and not doc.has_annotation("SENT_START"):
        starts = {sentence.chars[0] for sentence in tagged}
        for token in doc[1:]:
            token.is_sent_start = token.idx in starts
    return doc


def _align(doc: Doc, tokens: list[tamiz.Token]) -> Iterator[tuple[list[Token], list[tamiz.Token]]]:
    """The shortest runs of spaCy's tokens and of ours that cover the same text."""
    theirs: list[Token] = []
    ours: list[tamiz.Token] = []
    upcoming = tokens[::-1]
    for token in doc:
        end = token.idx + len(token)
        theirs.append(token)
        while upcoming and upcoming[-1].chars[0] < end:
            ours.append(upcoming.pop())
        if not ours or ours[-1].chars[1] <= end:
            yield theirs, ours
            theirs, ours = [], []


def _fill(theirs: list[Token], ours: list[tamiz.Token]) -> None:
    if not ours:
        for space in theirs:
            space.lemma_, space.pos_ = space.text, "SPACE"
        return
    words = [word for token in ours for word in token.words]
    main = next((word for word in words if word.upos != "PUNCT"), words[0])
    if len(theirs) == 1:
        _set_word(theirs[0], main, "".join(token.norm for token in ours), main.lemma)
        if len(words) > 1:
            theirs[0]._.tamiz_words = [word.to_dict() for word in words]
    elif len(theirs) == len(words):
        for token, word in zip(theirs, words, strict=True):
            _set_word(token, word, word.form, word.lemma)
    else:
        for piece in theirs:
            _set_word(piece, main, piece.text, piece.text)
    for token in theirs:
        token._.tamiz_confidence = min(token.confidence for token in ours)


def _set_word(token: Token, word: tamiz.Word, norm: str, lemma: str) -> None:
    token.norm_, token.lemma_, token.pos_, token.tag_ = norm, lemma, word.upos, word.xpos
    token.morph = MorphAnalysis(token.vocab, word.feats)


def _set_spans(doc: Doc, tagged: tamiz.Tagged) -> None:
    """All spans go in `doc.spans["tamiz"]`. Entities that an earlier component found are kept."""
    spans: list[Span] = []
    for sentence in tagged:
        tokens = sentence.tokens if sentence.spans else []
        for found in sentence.spans:
            start, end = tokens[found.tokens[0]].chars[0], tokens[found.tokens[1] - 1].chars[1]
            label = ENTITY_LABELS.get(found.kind, found.kind.upper())
            if span := doc.char_span(start, end, label, kb_id=found.value or "", alignment_mode="expand"):
                spans.append(span)
    doc.spans["tamiz"] = spans
    free = [span for span in spans if span.label_ in ENTITY_LABELS.values() and not any(t.ent_type for t in span)]
    doc.set_ents([*doc.ents, *filter_spans(free)])
