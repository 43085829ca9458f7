//! Stemming, and analyses in Hunspell's notation.

use compact_str::CompactString;

use crate::fields::{field, values};
use crate::tables::flags::Traits;
use crate::{Affix, Affixes, Analysis, Dictionary, Form, Mode};

impl Dictionary {
    /// The distinct stems of `word`. A word that passes [`Self::check`] has at least one: a number is its own.
    pub fn word_stems(&self, word: &str) -> Vec<CompactString> {
        let mut stems = Vec::new();
        self.analyze(word, Mode::SimpleFirst, |analysis| {
            let stem = self.stem_of(analysis);
            stems.extend((!stems.contains(&stem)).then_some(stem));
        });
        if stems.is_empty() && self.check(word) {
            stems.push(word.into());
        }
        stems
    }

    /// The word without its inflections. Derivational suffixes (`ds:`), surface prefixes (`sp:`) and the leading
    /// members of a compound stay.
    pub fn stem_of(&self, analysis: &Analysis) -> CompactString {
        let form = &analysis.head;
        let mut stem: CompactString = form.fields().filter_map(|field| field.strip_prefix("sp:")).collect();
        stem.push_str(&self.derivative(form).unwrap_or_else(|| form.stem.lemma().into()));
        self.convert_output(&analysis.after_leading(&stem)).as_ref().into()
    }

    /// The stem with its suffixes up to the last derivational one, if it has any.
    fn derivative(&self, form: &Form) -> Option<CompactString> {
        let derives = |fields| field(fields, "ds:").is_some();
        let inflects = |fields: &str| fields.rsplit("ds:").next().is_some_and(|last| field(last, "is:").is_some());
        let suffixes: Vec<Affix> = form.affixes.suffixes().collect();
        let Some(last) = suffixes.iter().rposition(|suffix| derives(suffix.fields())) else {
            let fields = form.stem.fields();
            return (derives(fields) && !inflects(fields) && form.stem.is_word()).then(|| form.stem.text().into());
        };
        let base =
            Affixes { inner: suffixes[..last].first().copied(), ..Affixes::default() }.spell(form.stem.text())?;
        // A rule may derive and inflect at once, and then its class has one that only derives.
        let derivations = || values(suffixes[last].fields(), "ds:");
        let siblings =
            self.class(suffixes[last].flag()).filter(|other| values(other.fields(), "ds:").eq(derivations()));
        let mut plain = std::iter::once(suffixes[last]).chain(siblings).filter(|suffix| !inflects(suffix.fields()));
        plain.find_map(|suffix| Affixes { inner: Some(suffix), ..Affixes::default() }.spell(&base))
    }

    /// An analysis as `hunspell -m` prints it: the fields of each part in order, and `fl:` for an affix that has none.
    pub fn notation(&self, analysis: &Analysis) -> String {
        let mut line = String::new();
        for (at, form) in analysis.forms().enumerate() {
            if analysis.is_compound() {
                let written = analysis.leading.get(at).map_or_else(|| form.spelling(), |member| member.text.clone());
                line.push_str(&format!(" pa:{written}"));
            }
            let described = self.form_notation(form);
            line.push_str(if line.is_empty() || described.starts_with(' ') { "" } else { " " });
            line.push_str(&described);
        }
        self.convert_output(&line).into_owned()
    }

    fn form_notation(&self, form: &Form) -> String {
        let options = self.options();
        let flag = |affix: Affix| format!("fl:{}", options.flag_style.spell(affix.flag()));
        let described = |affix: Affix| if affix.fields().is_empty() { flag(affix) } else { affix.fields().to_owned() };
        let own = form.stem.fields();
        let is_named = field(own, "st:").is_some()
            || form.stem.traits().has(Traits::LEMMA_PRESENT) && !own.is_empty() && !own.contains(':');
        let lemma = (!is_named).then(|| format!("st:{}", form.stem.text()));
        let stem = lemma.into_iter().chain((!own.is_empty()).then(|| own.to_owned()));
        if options.complex_prefixes {
            // Hunspell holds such a dictionary mirrored, and what it adds itself comes out so.
            let mirrored = |part: String| match part.split_once(':') {
                Some((name @ ("st" | "fl"), value)) if part != own => {
                    format!("{value}:{}", String::from_iter(name.chars().rev()))
                }
                _ => part,
            };
            let mut stem: Vec<_> = stem.collect();
            if form.affixes.inner.is_none() {
                stem.reverse();
            }
            let parts =
                form.affixes.prefixes().rev().map(described).chain(stem).chain(form.affixes.suffixes().map(described));
            return parts.map(mirrored).collect::<Vec<_>>().join(" ");
        }
        let (prefix, lone_flag) = match (form.affixes.opposite, form.affixes.inner) {
            (None, _) => (String::new(), None),
            (Some(prefix), Some(_)) if prefix.fields().is_empty() => (format!(" {}", flag(prefix)), None),
            (Some(prefix), Some(_)) => (format!("{} ", prefix.fields()), None),
            (Some(prefix), None) => {
                let shown = if prefix.fields().is_empty() { prefix.append() } else { prefix.fields() };
                (shown.to_owned(), own.is_empty().then(|| flag(prefix)))
            }
        };
        let parts = stem.chain(lone_flag).chain(form.affixes.suffixes().map(described));
        parts.fold(prefix, |line, part| line + " " + &part)
    }
}
