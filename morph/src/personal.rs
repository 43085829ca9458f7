//! Turns a personal word list into stems.

use foldhash::HashMap;
use tamiz_rules::PersonalWord;

use crate::tables::flags::STRUCK_OUT;
use crate::{Dictionary, Stem};

/// Fields that are about the model's own spelling, and say nothing of a word that inflects like it.
const LEXICAL_FIELDS: [&str; 6] = ["st:", "al:", "ph:", "hy:", "fm:", "wd:"];

/// The stems for `words`.
pub(crate) fn stems(dictionary: &Dictionary, words: &[PersonalWord]) -> Vec<tamiz_rules::Stem> {
    let is_forbidden: HashMap<&str, bool> = words.iter().map(|word| (word.text.as_str(), word.forbidden)).collect();
    let mut seen = foldhash::HashSet::default();
    let mut stems = Vec::new();
    for word in words.iter().filter(|word| word.forbidden == is_forbidden[word.text.as_str()]) {
        if !seen.insert((&word.text, &word.model)) {
            continue;
        }
        let text = dictionary.convert_input(&word.text);
        // A forbidden word keeps its flags, so that its inflections are forbidden with it.
        let model = word.model.as_deref().or(word.forbidden.then_some(&*word.text));
        let mut found = model.map_or(Vec::new(), |model| like(dictionary, &text, &dictionary.convert_input(model)));
        if found.is_empty() {
            found.push(tamiz_rules::Stem { text: text.into_owned(), ..tamiz_rules::Stem::default() });
        }
        found.iter_mut().for_each(|stem| stem.flags.extend(word.forbidden.then_some(STRUCK_OUT)));
        stems.append(&mut found);
    }
    stems
}

/// The stems of `word`, by analogy with those of `model`.
fn like(dictionary: &Dictionary, word: &str, model: &str) -> Vec<tamiz_rules::Stem> {
    let mut models = dictionary.stems_of(model);
    if models.is_empty() {
        models = dictionary.lookup(model);
    }
    models.retain(|stem| !stem.is_forbidden());
    models.into_iter().filter_map(|stem| Some(copy(stem, analogous(model, stem.text(), word)?, word))).collect()
}

fn copy(model: Stem, text: String, lemma: &str) -> tamiz_rules::Stem {
    let lemma_field = (text != lemma).then(|| format!("st:{lemma}"));
    let kept =
        model.fields().split_whitespace().filter(|field| !LEXICAL_FIELDS.iter().any(|name| field.starts_with(name)));
    let fields = lemma_field.as_deref().into_iter().chain(kept).collect::<Vec<_>>().join(" ");
    tamiz_rules::Stem { text, flags: model.flags().collect(), fields, frequency: 0 }
}

/// What is to `word` as `allomorph` is to `model`: `contar`, `cuentar`, `soltar` give `sueltar`.
fn analogous(model: &str, allomorph: &str, word: &str) -> Option<String> {
    let (model, allomorph): (Vec<char>, Vec<char>) = (model.chars().collect(), allomorph.chars().collect());
    let start = model.iter().zip(&allomorph).take_while(|(a, b)| a == b).count();
    let end = model[start..].iter().rev().zip(allomorph[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let (old, new) = (&model[start..model.len() - end], &allomorph[start..allomorph.len() - end]);
    let mut letters: Vec<char> = word.chars().collect();
    // The change falls as near to the end as it does in the model, or a consonant or two further in.
    let latest = letters.len().checked_sub(old.len() + end.saturating_sub(1));
    let same_place = letters.len().checked_sub(old.len() + end);
    let places = same_place.into_iter().chain((0..=latest.unwrap_or(0)).rev().take(if end > 0 { 4 } else { 0 }));
    let at = if old == new { 0 } else { places.into_iter().find(|&at| letters[at..].starts_with(old))? };
    letters.splice(at..at + old.len(), new.iter().copied());
    Some(letters.into_iter().collect())
}
