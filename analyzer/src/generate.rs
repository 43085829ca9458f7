//! From a lemma to its forms.

use std::cell::Cell;

use foldhash::HashSet;
use tamiz_morph::{Affix, Analysis, Dictionary, Form, Mode, Stem, field};

use crate::{Tag, Word, Worker};

impl Worker {
    /// The forms of a listed lemma that have all of `features`, in the order of the grammar.
    ///
    /// Features are separated by `|`, commas or spaces, and letter case does not count. Each is a universal feature
    /// (`Mood=Sub`), a part of speech (`VERB`), a whole tag of the language (`VMSP1S0`) or a part of a signature
    /// (`PLUR`). Forms with clitics and forms marked as substandard are left out. So are diminutives and the like,
    /// unless their tag is asked for.
    pub fn generate(&mut self, lemma: &str, features: &str) -> Vec<Word> {
        let Self { analyzer, interpreter, .. } = self;
        let wanted: Vec<_> = features.split(['|', ',', ' ']).filter(|feature| !feature.is_empty()).collect();
        let (mut words, mut seen) = (Vec::new(), HashSet::default());
        for (leading, stem) in sources(&analyzer.dictionary, lemma) {
            let own = &lemma[leading.len()..];
            let tag = Cell::new(None);
            let is_wanted = |form: &Form| {
                let meaning = interpreter.meaning(analyzer, stem, form.affixes);
                let is_plain = !meaning.is_derivative || own != stem.lemma() || wanted.contains(&meaning.tag.xpos());
                tag.set(Some(meaning.tag.clone()));
                is_plain
                    && !form.is_substandard()
                    && meaning.further_words.is_empty()
                    && wanted.iter().all(|feature| has(&meaning.tag, feature))
                    && interpreter.lemma(analyzer, &(*form).into(), &meaning) == own
            };
            let add = |spelling: &str, _: &Form| {
                let word = |tag| Word { form: [leading, spelling].into_iter().collect(), lemma: lemma.into(), tag };
                words.extend(tag.take().map(word).filter(|word| seen.insert(word.clone())));
            };
            analyzer.dictionary.forms_where(stem, |prefix| may_start(prefix, own), is_wanted, add);
        }
        words
    }
}

/// The stems that may have forms of a lemma, each with the members of a compound that go before it.
fn sources<'a>(dictionary: &'a Dictionary, lemma: &'a str) -> Vec<(&'a str, Stem<'a>)> {
    let mut found: Vec<_> = dictionary.stems_of(lemma).into_iter().map(|stem| ("", stem)).collect();
    dictionary.analyze(lemma, Mode::SimpleFirst, |analysis: &Analysis<'a>| {
        let Some(leading) = lemma.get(..analysis.leading.iter().map(|member| member.text.len()).sum()) else { return };
        for stem in dictionary.stems_of(analysis.stem().lemma()) {
            if !found.contains(&(leading, stem)) {
                found.push((leading, stem));
            }
        }
    });
    found
}

/// Most forms of an agglutinating dictionary belong to other lemmas, and show it in their prefix.
fn may_start(prefix: Affix, lemma: &str) -> bool {
    let own_word = || prefix.fields().contains("po:").then(|| prefix.append());
    field(prefix.fields(), "sp:").or_else(own_word).is_none_or(|start| lemma.starts_with(start))
}

fn has(tag: &Tag, feature: &str) -> bool {
    let mut own = tag.feats().split('|').chain(tag.xpos().split('+')).chain([tag.upos()]);
    own.any(|own| own.eq_ignore_ascii_case(feature))
}
