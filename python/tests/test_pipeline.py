import pickle
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest
import tamiz

SPANISH = tamiz.Pipeline()


def test_results_are_those_of_the_command_line(messages: list[str], command_line: Callable[..., Any]) -> None:
    text = "\n".join(messages)
    expected = command_line("tag", text)
    for token in (token for sentence in expected for token in sentence["tokens"]):
        if token.get("alternatives") == []:
            del token["alternatives"]
    assert [sentence.to_dict() for sentence in SPANISH.tag(text)] == expected
    assert SPANISH.normalize_batch(messages) == [line["text"] for line in command_line("normalize", text)]


def test_offsets_index_the_python_string() -> None:
    text = "😂 año \ud83d tmb"
    assert [text[slice(*token.chars)] for token in SPANISH.tag(text).tokens] == text.split()
    (change,) = SPANISH.normalize(text).changes
    assert (text[slice(*change.chars)], change.norm) == ("tmb", "también")


def test_questions_about_words() -> None:
    assert SPANISH.suggest("hospitl", limit=1) == ["hospital"]
    assert [word.lemma for word in SPANISH.analyze("dámelo")[0].words] == ["dar", "yo", "él"]
    assert [word.form for word in SPANISH.generate("lápiz", "Number=Plur")] == ["lápices"]
    assert SPANISH.detect("where is the station").lang == "en"


@pytest.mark.parametrize("method", ["tag", "normalize", "suggest", "analyze", "generate", "detect"])
def test_a_batch_gives_the_answers_of_single_calls(method: str) -> None:
    texts = ["casa", "", "kiero", "lápiz"]
    expected = [getattr(SPANISH, method)(text) for text in texts]
    assert getattr(SPANISH, f"{method}_batch")(iter(texts * 1500), threads=2) == expected * 1500


def test_a_pickle_carries_the_words_of_a_file(tmp_path: Path) -> None:
    words = tmp_path / "words.txt"
    words.write_text("Hipotekita\r\n", encoding="utf-16")
    pickled = pickle.dumps(tamiz.Pipeline(words=words))
    words.unlink()
    assert pickle.loads(pickled).normalize("quiero la Hipotekkita") == "quiero la Hipotekita"


def test_results_can_be_pickled(messages: list[str]) -> None:
    tagged, mended = SPANISH.tag("\n".join(messages)), SPANISH.normalize("yo tmb")
    assert pickle.loads(pickle.dumps(tagged)) == tagged
    assert pickle.loads(pickle.dumps(mended)).changes == mended.changes


def test_other_threads_run_while_it_works(messages: list[str]) -> None:
    """With no forced switches, the main thread resumes before the end only if the GIL is released."""
    text, finished = "\n".join(messages * 2000), threading.Event()

    def work() -> None:
        SPANISH.tag(text)
        finished.set()

    interval, thread = sys.getswitchinterval(), threading.Thread(target=work)
    sys.setswitchinterval(1000)
    try:
        thread.start()
        assert not finished.is_set()
    finally:
        sys.setswitchinterval(interval)
        thread.join()


@pytest.mark.parametrize(
    ("error", "call"),
    [
        (tamiz.Error, lambda: tamiz.Pipeline(lang="xx")),
        (tamiz.Error, lambda: tamiz.Pipeline(dictionary="no_SUCH")),
        (tamiz.Error, lambda: tamiz.Pipeline(pack=__file__)),
        (FileNotFoundError, lambda: tamiz.Pipeline(words="no-such.txt")),
        (ValueError, lambda: tamiz.Pipeline(min_confidence=2)),
        (ValueError, lambda: SPANISH.tag_batch(["a"], threads=0)),
        (TypeError, lambda: SPANISH.tag(None)),
        (TypeError, lambda: SPANISH.tag_batch("one string")),
    ],
)
def test_faults_are_ordinary_exceptions(error: type[Exception], call: Callable[[], object]) -> None:
    with pytest.raises(error):
        call()


def test_a_notebook_shows_text_as_text() -> None:
    text = "tmb <script> xfa"
    for html in (
        SPANISH.tag(text)._repr_html_(),
        SPANISH.tag(text)[0]._repr_html_(),
        SPANISH.normalize(text)._repr_html_(),
    ):
        assert ">por favor</mark>" in html
        assert "&lt;" in html
        assert "<script" not in html
