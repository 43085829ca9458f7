"""Results in a notebook."""

from collections.abc import Iterable
from html import escape
from itertools import islice

from tamiz._native import Change, Sentence, Token

MAX_ROWS = 500
HEADINGS = ("token", "standard", "lemma", "POS", "features", "confidence")

# Notebooks read text between dollar signs as a formula, except under these classes.
NO_FORMULAS = 'class="tex2jax_ignore mathjax_ignore"'


def table(sentences: Iterable[Sentence]) -> str:
    rows = list(islice((_row(token) for sentence in sentences for token in sentence.tokens), MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        rows[-1] = f'<tr><td colspan="{len(HEADINGS)}">only the first {MAX_ROWS} tokens are shown</td></tr>'
    headings = "".join(f"<th>{heading}</th>" for heading in HEADINGS)
    return f"<table {NO_FORMULAS}><thead><tr>{headings}</tr></thead><tbody>{''.join(rows)}</tbody></table>"


def _row(token: Token) -> str:
    norm = f"<mark>{escape(token.norm)}</mark>" if token.status == "corrected" else escape(token.norm)
    columns = zip(*((word.lemma, word.upos, word.feats) for word in token.words), strict=True)
    cells = (escape(token.text), norm, *("<br>".join(map(escape, column)) for column in columns))
    return "<tr>" + "".join(f"<td>{cell}</td>" for cell in (*cells, f"{token.confidence:.2f}")) + "</tr>"


def highlighted(mended: str, changes: Iterable[Change]) -> str:
    parts, copied, growth = [], 0, 0
    for change in changes:
        start = change.chars[0] + growth
        parts += [escape(mended[copied:start]), f'<mark title="{escape(change.text)}">{escape(change.norm)}</mark>']
        copied = start + len(change.norm)
        growth += len(change.norm) - len(change.text)
    return f'<p {NO_FORMULAS} style="white-space: pre-wrap">{"".join(parts)}{escape(mended[copied:])}</p>'
