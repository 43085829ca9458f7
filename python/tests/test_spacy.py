"""Nothing here imports tamiz: spaCy must find the component by its entry point."""

from pathlib import Path

import spacy
from spacy.language import Language


def pipeline(lang: str, **config: object) -> Language:
    nlp = spacy.blank(lang)
    nlp.add_pipe("tamiz", config=config)
    return nlp


def test_it_fills_the_attributes() -> None:
    doc = pipeline("es")("tmb vivimos en Buenos Aires.  Dámelo")
    assert [token.norm_ for token in doc[:2]] == ["también", "vivimos"]
    assert (doc[1].lemma_, doc[1].pos_, doc[1].morph.get("Person")) == ("vivir", "VERB", ["1"])
    assert [(entity.text, entity.label_) for entity in doc.ents] == [("Buenos Aires", "LOC")]
    assert [word["lemma"] for word in doc[-1]._.tamiz_words] == ["dar", "yo", "él"]
    assert len(list(doc.sents)) == 2


def test_tokens_that_spacy_splits_otherwise() -> None:
    assert [token.norm_ for token in pipeline("es")("mira #xfa")] == ["mira", "#", "xfa"]
    assert [token.lemma_ for token in pipeline("en")("I don't know")] == ["I", "do", "not", "know"]


def test_it_is_saved_loaded_and_run_in_processes(tmp_path: Path) -> None:
    pipeline("es", words=["Hipotekita"]).to_disk(tmp_path)
    docs = spacy.load(tmp_path).pipe(["quiero la Hipotekkita", "", "del"], n_process=2, batch_size=1)
    assert [[token.norm_ for token in doc] for doc in docs] == [["quiero", "la", "Hipotekita"], [], ["del"]]
