"""Normalizes and tags a column of a Spark DataFrame, in Arrow batches.

>>> tamiz.spark.normalize(frame, "text", tamiz.Pipeline(lang="es"))

Every row is kept. One that cannot be answered gets nulls, and its reason in the column `NAME_error`.
"""

import functools
import io
import pickle
from collections.abc import Iterable, Iterator

import pyarrow
import pyarrow.json
from pyspark.sql import DataFrame
from pyspark.sql.pandas.types import to_arrow_type
from pyspark.sql.types import ArrayType, DataType, DoubleType, LongType, StringType, StructField, StructType

from tamiz import Pipeline

__all__ = ["normalize", "tag"]

DEFAULT_MAX_BYTES = 1 << 20

# The tags of a text are some fifty times its size, so a batch of long rows is answered in slices of this much text.
_SLICE_BYTES = 1 << 20


def _struct(**fields: DataType) -> StructType:
    return StructType([StructField(name, kind) for name, kind in fields.items()])


_TEXT, _TEXTS, _OFFSETS, _PROBABILITY = StringType(), ArrayType(StringType()), ArrayType(LongType()), DoubleType()
_PLACE = {"text": _TEXT, "bytes": _OFFSETS, "chars": _OFFSETS}
_MORPHS = ArrayType(_struct(text=_TEXT, role=_TEXT, gloss=_TEXT))
_WORDS = ArrayType(_struct(form=_TEXT, lemma=_TEXT, upos=_TEXT, xpos=_TEXT, feats=_TEXT, morphs=_MORPHS))
_TOKEN = _struct(
    **_PLACE,
    kind=_TEXT,
    value=_TEXT,
    norm=_TEXT,
    status=_TEXT,
    confidence=_PROBABILITY,
    alternatives=_TEXTS,
    words=_WORDS,
    readings=ArrayType(_struct(norm=_TEXT, status=_TEXT, score=_PROBABILITY, words=_WORDS)),
)
_SPAN = _struct(text=_TEXT, kind=_TEXT, tokens=_OFFSETS, value=_TEXT)
_SENTENCE = _struct(**_PLACE, lang=_TEXT, tokens=ArrayType(_TOKEN), spans=ArrayType(_SPAN))
_CHANGE = _struct(**_PLACE, norm=_TEXT, confidence=_PROBABILITY, alternatives=_TEXTS)

_NORMALIZED = _struct(text=_TEXT, changes=ArrayType(_CHANGE))
_TAGGED = _struct(sentences=ArrayType(_SENTENCE))


def normalize(
    frame: DataFrame,
    column: str,
    pipeline: Pipeline | None = None,
    *,
    prefix: str | None = None,
    max_bytes: int = DEFAULT_MAX_BYTES,
) -> DataFrame:
    """Adds `NAME_norm`, `NAME_changes` and `NAME_error`, where NAME is `prefix` or else the column's name.

    The default pipeline is Spanish. A text of more than `max_bytes` in UTF-8 is an error of its row.
    """
    return _extend(frame, column, pipeline, _NORMALIZED, _names(prefix or column, "norm", "changes"), max_bytes)


def tag(
    frame: DataFrame,
    column: str,
    pipeline: Pipeline | None = None,
    *,
    prefix: str | None = None,
    max_bytes: int = DEFAULT_MAX_BYTES,
) -> DataFrame:
    """Adds `NAME_sentences`, in the shape of the JSON format, and `NAME_error`. Otherwise as `normalize`."""
    return _extend(frame, column, pipeline, _TAGGED, _names(prefix or column, "sentences"), max_bytes)


def _names(prefix: str, *endings: str) -> list[str]:
    return [f"{prefix}_{ending}" for ending in (*endings, "error")]


def _extend(
    frame: DataFrame, column: str, pipeline: Pipeline | None, answer: StructType, names: list[str], max_bytes: int
) -> DataFrame:
    if column not in frame.columns:
        raise ValueError(f"no column is named {column!r}: there are {', '.join(frame.columns)}")
    if not isinstance(frame.schema[column].dataType, StringType):
        raise TypeError(f"the column {column!r} holds {frame.schema[column].dataType.simpleString()}, not strings")
    if taken := [name for name in names if name in frame.columns]:
        raise ValueError(f"the column {taken[0]!r} exists already: choose another prefix")
    added = map(StructField, names, [*(field.dataType for field in answer), _TEXT])
    pickled = pickle.dumps(pipeline or Pipeline())

    def extend_batches(batches: Iterable[pyarrow.RecordBatch]) -> Iterator[pyarrow.RecordBatch]:
        for batch in batches:
            for start, rows in _slices(batch.column(column), max_bytes):
                kept, columns = batch.slice(start, len(rows)), _answer(_open(pickled), rows, answer)
                yield pyarrow.RecordBatch.from_arrays([*kept.columns, *columns], [*kept.schema.names, *names])

    return frame.mapInArrow(extend_batches, StructType([*frame.schema, *added]))


@functools.lru_cache(maxsize=8)
def _open(pickled: bytes) -> Pipeline:
    """One pipeline for each worker process, which Spark keeps from task to task."""
    pipeline: Pipeline = pickle.loads(pickled)
    return pipeline


# A text, and the reason why it is left empty, if it is.
_Row = tuple[str, str | None]


def _slices(texts: pyarrow.Array, max_bytes: int) -> Iterator[tuple[int, list[_Row]]]:
    rows: list[_Row] = []
    size = 0
    for end, encoded in enumerate(texts.cast(pyarrow.large_binary()).to_pylist(), 1):
        rows.append(_read(encoded, max_bytes))
        size += len(rows[-1][0])
        if size >= _SLICE_BYTES or end == len(texts):
            yield end - len(rows), rows
            rows, size = [], 0


def _read(encoded: bytes | None, max_bytes: int) -> _Row:
    if encoded is None:
        return "", "the text is null"
    if len(encoded) > max_bytes:
        return "", f"the text has {len(encoded)} bytes, over the limit of {max_bytes}"
    try:
        return encoded.decode(), None
    except UnicodeDecodeError:
        return "", "the text is not UTF-8"


def _answer(pipeline: Pipeline, rows: list[_Row], answer: StructType) -> list[pyarrow.Array]:
    lines = pipeline._engine.json_lines([text for text, _ in rows], answer == _TAGGED)
    schema = pyarrow.schema([(field.name, to_arrow_type(field.dataType)) for field in answer])
    table = pyarrow.json.read_json(
        io.BytesIO(lines),
        pyarrow.json.ReadOptions(use_threads=False, block_size=len(lines) + 1),
        pyarrow.json.ParseOptions(explicit_schema=schema, unexpected_field_behavior="ignore"),
    )
    errors = [error for _, error in rows]
    if any(errors):
        table = table.take(pyarrow.array([None if error else row for row, error in enumerate(errors)], "int64"))
    return [*(column.combine_chunks() for column in table.columns), pyarrow.array(errors, "string")]
