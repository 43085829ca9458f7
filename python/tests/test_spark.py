import os
import sys
from collections.abc import Callable, Iterator
from typing import Any

import pyspark
import pytest
import tamiz
import tamiz.spark
from pyspark.sql import SparkSession


@pytest.fixture(scope="module")
def spark(tmp_path_factory: pytest.TempPathFactory) -> Iterator[SparkSession]:
    """Two executors, each a process of its own, on loopback."""
    os.environ.update(
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_LOCAL_HOSTNAME="localhost",
        SPARK_HOME=pyspark.__path__[0],
        SPARK_SCALA_VERSION="2.13",
        PYSPARK_PYTHON=sys.executable,
    )
    settings = {
        "spark.ui.enabled": "false",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        "spark.sql.execution.arrow.maxRecordsPerBatch": "3",
    }
    session = SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings).getOrCreate()
    yield session
    session.stop()


def without_nulls(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: without_nulls(item) for key, item in value.items() if item is not None}
    return [without_nulls(item) for item in value] if isinstance(value, list) else value


def test_rows_get_the_answers_of_the_command_line_or_an_error(
    spark: SparkSession, messages: list[str], command_line: Callable[..., Any]
) -> None:
    frame = spark.createDataFrame(list(enumerate([None, "x" * 501, "", *messages])), "id long, text string")
    frame = tamiz.spark.normalize(frame, "text", max_bytes=500)
    frame = tamiz.spark.tag(frame, "text", tamiz.Pipeline(lang="es"), prefix="tags", max_bytes=500)
    null, oversized, empty, *rows = (without_nulls(row.asDict(recursive=True)) for row in frame.collect())

    assert null == {"id": 0, "text_error": "the text is null", "tags_error": "the text is null"}
    assert set(oversized) == {"id", "text", "text_error", "tags_error"}
    assert (empty["text_norm"], empty["tags_sentences"]) == ("", [])
    for row, message in zip(rows, messages, strict=True):
        assert [{"text": row["text_norm"], "changes": row["text_changes"]}] == command_line("normalize", message)
        assert row["tags_sentences"] == command_line("tag", message)


def test_a_wrong_column_fails_before_any_work(spark: SparkSession) -> None:
    with pytest.raises(ValueError, match="no column is named 'text'"):
        tamiz.spark.tag(spark.range(1), "text")
    with pytest.raises(TypeError, match="not strings"):
        tamiz.spark.tag(spark.range(1), "id")
