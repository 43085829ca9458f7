//! From a lemma to its forms.

use foldhash::HashSet;
use tamiz_morph::{Analysis, Mode};

use crate::{Tag, Word, Worker};

impl Worker {
    /// The forms of a listed lemma that have all of `features`, in the order of the grammar.
    ///
    /// Features are separated by `|`, commas or spaces, and letter case does not count. Each is a universal feature
    /// (`Mood=Sub`), a part of speech (`VERB`), a whole tag of the language (`VMSP1S0`) or a part of a signature
    /// (`PLUR`). Forms with clitics and forms marked as substandard are left out. So are diminutives and the like,
    /// unless their tag is asked for.
    pub fn generate(&mut self, lemma: &str, features: &str) -> Vec<Word> {
        let Self { analyzer, interpreter } = self;
        let wanted: Vec<_> = features.split(['|', ',', ' ']).filter(|feature| !feature.is_empty()).collect();
        let (mut words, mut seen) = (Vec::new(), HashSet::default());
        for (leading, stem) in sources(&analyzer.dictionary, lemma) {
            let own = &lemma[leading.len()..];
            analyzer.dictionary.forms(stem, |spelling, form| {
                // Most forms of an agglutinating dictionary belong to other lemmas, and show it in their prefix.
                if form.is_substandard() || form.affixes.prefixes().any(|prefix| !may_start(prefix, own)) {
                    return;
                }
                let meaning = interpreter.meaning(analyzer, stem, form.affixes);
                let is_plain = !meaning.is_derivative || own != stem.lemma() || wanted.contains(&meaning.tag.xpos());
                let is_wanted =
                    meaning.further_words.is_empty() && wanted.iter().all(|feature| has(&meaning.tag, feature));
                if is_plain && is_wanted && interpreter.lemma(analyzer, &(*form).into(), &meaning) == own {
                    let word = Word {
                        form: [leading, spelling].into_iter().collect(),
                        lemma: lemma.into(),
                        tag: meaning.tag.clone(),
                    };
                    words.extend(seen.insert(word.clone()).then_some(word));
                }
            });
        }
        words
    }
}

/// The stems that may have forms of a lemma, each with the members of a compound that go before it.
fn sources<'a>(dictionary: &'a tamiz_morph::Dictionary, lemma: &'a str) -> Vec<(&'a str, tamiz_morph::Stem<'a>)> {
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

fn may_start(prefix: tamiz_morph::Affix, lemma: &str) -> bool {
    tamiz_morph::field(prefix.fields(), "sp:").is_none_or(|start| lemma.starts_with(start))
}

fn has(tag: &Tag, feature: &str) -> bool {
    let mut own = tag.feats().split('|').chain(tag.xpos().split('+')).chain([tag.upos()]);
    own.any(|own| own.eq_ignore_ascii_case(feature))
}
