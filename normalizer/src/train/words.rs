//! Builds the word list from frequencies and corpora, keeping what the dictionary accepts, and names.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use compact_str::CompactString;
use tamiz_lexer::Kind;
use tamiz_source::{Error, Result};

use super::corpus::{Genre, Part};
use super::{Corpus, Trainer, read_pairs};
use crate::candidates::dictionary::Lookup;
use crate::knowledge::Knowledge;
use crate::model::WORDS_FILE;
use crate::model::class::Class;
use crate::model::words::{Listing, Row, SEARCHABLE, is_searchable};
use crate::spelling::{Case, MarkErrors, bare, lower};

/// The weight of the frequency list against that of the corpora.
const LIST_WEIGHT: f64 = 0.7;
/// How often the writers behind those frequencies leave out a mark.
const LAPSE_RATE: f64 = 0.12;
/// How many occurrences in edited text those frequencies are worth, when the spellings of a group are compared.
const LIST_AS_COUNT: f64 = 4.0;
/// A name has a capital at least this often inside a sentence.
const NAME_SHARE: f64 = 0.7;
/// A spelling that the dictionary lacks must have this share of its group.
const USUAL_SHARE: f64 = 0.25;
const LEAST_FREQUENCY: f64 = 6e-9;

#[derive(Debug, Clone, Default)]
struct Usage {
    word: CompactString,
    /// Its share of the frequency list.
    listed: f64,
    in_corpora: f64,
    in_edited: f64,
    /// Occurrences inside a sentence, and those with a capital.
    inside: f64,
    capitalized: f64,
    /// Its share of the list and the corpora together.
    frequency: f64,
}

type Usages = BTreeMap<CompactString, Usage>;

impl Trainer {
    /// Writes the word list. `frequencies` has rows of a word and its share of running text.
    pub fn words(&self, frequencies: &Path, corpora: &[Corpus]) -> Result<()> {
        let mut usages = self.count(corpora);
        for (word, share) in read_pairs(frequencies)? {
            let fault = |_| Error::new(format!("`{share}` is not a number")).in_file(frequencies);
            usages.entry(lower(&word)).or_default().listed += share.parse::<f64>().map_err(fault)?;
        }
        usages.retain(|word, _| word.split('\'').all(|part| !part.is_empty() && part.chars().all(char::is_alphabetic)));
        let tokens = usages.values().map(|usage| usage.in_corpora).sum::<f64>().max(1.0);
        let mut groups = BTreeMap::<CompactString, Vec<Usage>>::new();
        for (word, usage) in usages {
            let frequency = LIST_WEIGHT * usage.listed + (1.0 - LIST_WEIGHT) * usage.in_corpora / tokens;
            groups.entry(bare(&word)).or_default().push(Usage { word, frequency, ..usage });
        }
        let (mut lookup, mut table, normalizer) = (Lookup::new(&self.analyzer), String::new(), self.normalizer()?);
        let groups = groups.values().map(|usages| Group(usages)).filter(|group| group.frequency() > LEAST_FREQUENCY);
        let groups: Vec<Vec<Row>> = groups.map(|group| group.rows(&mut lookup, &normalizer.knowledge)).collect();
        let rarest = rarest_searchable(&groups);
        for row in groups.iter().filter(|rows| !is_needless(rows, rarest)).flatten() {
            let letter = Listing::LETTERS[row.listing as usize].1;
            let _ = writeln!(table, "{}\t{:.1}\t{letter}\t{}", row.spelling, row.cost, row.class.0);
        }
        self.save(WORDS_FILE, table.as_bytes())
    }

    fn count(&self, corpora: &[Corpus]) -> Usages {
        let (mut usages, mut tokens) = (Usages::new(), Vec::new());
        let sources = corpora.iter().filter(|corpus| corpus.genre != Genre::Context);
        for (corpus, line) in sources.flat_map(|it| it.lines(Part::Counted).map(move |line| (it, line))) {
            self.lexer.tokenize(line, &mut tokens);
            for (at, token) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Kind::Word) {
                let (typed, before) = (&line[token.bytes.clone()], at.checked_sub(1).map(|at| &tokens[at]));
                let inside = before.is_some_and(|it| it.kind == Kind::Word || &line[it.bytes.clone()] == ",");
                let usage = usages.entry(lower(typed)).or_default();
                usage.in_corpora += f64::from(corpus.weight);
                usage.in_edited += if corpus.genre == Genre::Unedited { 0.0 } else { corpus.weight.min(1.0).into() };
                usage.inside += f64::from(inside);
                usage.capitalized += f64::from(inside && Case::of(typed) != Case::Lower);
            }
        }
        usages
    }
}

/// A little over the cost of the last group that the search can reach.
fn rarest_searchable(groups: &[Vec<Row>]) -> f32 {
    let cost = |rows: &Vec<Row>| {
        rows.iter().filter(|row| is_searchable(row.listing, row.cost)).map(|row| row.cost).reduce(f32::min)
    };
    let mut costs: Vec<f32> = groups.iter().filter_map(cost).collect();
    costs.sort_by(f32::total_cmp);
    costs.get(SEARCHABLE).map_or(f32::INFINITY, |cost| cost + 0.1)
}

/// Whether a group is one plain word, too rare to be searched for. The dictionary says all that there is to say of it.
fn is_needless(rows: &[Row], rarest: f32) -> bool {
    matches!(rows, [only] if only.listing == Listing::Standard && only.cost > rarest && bare(&only.spelling) == only.spelling)
}

/// Every spelling seen with the same letters, right or wrong.
struct Group<'a>(&'a [Usage]);

impl Group<'_> {
    fn frequency(&self) -> f64 {
        self.0.iter().map(|usage| usage.frequency).sum()
    }

    /// The frequency of the spellings that have more marks.
    fn rivals(&self, usage: &Usage) -> f64 {
        let rivals = self.0.iter().filter(|other| MarkErrors::between(&usage.word, &other.word).only_missing());
        rivals.map(|other| other.frequency).sum()
    }

    /// What is left of a spelling's frequency once the lapses for those are taken out.
    fn intended(&self, usage: &Usage) -> f64 {
        (usage.frequency - LAPSE_RATE * self.rivals(usage)).max(usage.frequency / 20.0)
    }

    /// The right spellings share the group's frequency.
    fn rows(&self, lookup: &mut Lookup, knowledge: &Knowledge) -> Vec<Row> {
        let known: Vec<_> = self.0.iter().map(|usage| in_dictionary(&usage.word, lookup, knowledge)).collect();
        let has_word = known.iter().flatten().any(|(listing, _)| listing.is_standard());
        let listed = |(usage, known): (_, Option<_>)| Some((usage, known.or_else(|| self.in_texts(usage, has_word))?));
        let kept: Vec<(&Usage, (Listing, Class))> = self.0.iter().zip(known).filter_map(listed).collect();
        let intended: f64 = kept.iter().map(|it| self.intended(it.0)).sum();
        let in_edited: f64 = kept.iter().map(|it| it.0.in_edited).sum();
        // A rare word does not inherit the frequency of a common loan that has its letters.
        let frequency = self.frequency().min(3.0 * intended);
        let row = |(usage, (listing, class)): (&Usage, _)| {
            let share =
                (usage.in_edited + LIST_AS_COUNT * self.intended(usage) / intended) / (in_edited + LIST_AS_COUNT);
            Row { spelling: usage.word.clone(), cost: (-(share * frequency).ln()).min(24.0) as f32, listing, class }
        };
        kept.into_iter().map(row).collect()
    }

    /// Why a spelling that the dictionary lacks is kept, if it is.
    fn in_texts(&self, usage: &Usage, has_word: bool) -> Option<(Listing, Class)> {
        let is_usual = self.intended(usage) > USUAL_SHARE * self.frequency() && self.rivals(usage) <= usage.frequency;
        let is_name = usage.capitalized > NAME_SHARE * usage.inside && (usage.listed > 0.0 || usage.inside > 1.0);
        let has_marks = bare(&usage.word) != usage.word;
        if is_name && (usage.in_edited > 0.0 || is_usual) {
            Some((Listing::Name, Class::NAME))
        } else if !has_word
            && is_usual
            && (usage.in_edited >= 3.0 || (has_marks && usage.listed + usage.in_edited > 0.0))
        {
            Some((Listing::Attested, Class::UNKNOWN))
        } else {
            None
        }
    }
}

fn in_dictionary(word: &str, lookup: &mut Lookup, knowledge: &Knowledge) -> Option<(Listing, Class)> {
    match lookup.known(word) {
        [] => match lookup.known(&Case::Capital.apply(word)) {
            [] => None,
            readings if Class::of(readings) == Class::NAME => Some((Listing::Name, Class::NAME)),
            readings => Some((Listing::Standard, Class::of(readings))),
        },
        readings if readings.iter().all(|it| knowledge.is_regional(it)) => {
            Some((Listing::Regional, Class::of(readings)))
        }
        readings => Some((Listing::Standard, Class::of(readings))),
    }
}
