//! The error model: the cost of typing one run of letters where another was meant.

use std::collections::BTreeMap;
use std::path::Path;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_phonetic::Sounds;
use tamiz_source::{Error, Result, read_text, rows};

use super::alphabet::{Alphabet, STRANGE};
use super::noise::Noise;
use crate::sketch::to_steps;
use crate::spelling::bare;

/// The longest side of a rule.
pub const LONGEST: usize = 6;
/// Sounds further apart are not confused.
const FARTHEST_SOUNDS: f32 = 0.5;
/// One for no letters, one for each letter, and one for each pair.
const BUCKETS: usize = 1 + 32 + 32 * 32;

/// A rule in letters, with `^` and `$` for the edges of the word.
#[derive(Debug, Clone, PartialEq)]
pub struct Edit {
    pub meant: String,
    pub typed: String,
    pub cost: f32,
    /// Added at the start of a word.
    pub first_letter: f32,
}

impl Edit {
    fn checked(meant: &str, typed: &str, cost: f32) -> Result<Self> {
        let edges = |side: &str| (side.starts_with('^'), side.ends_with('$'));
        let has_inner_edge = |side: &str| side.trim_start_matches('^').trim_end_matches('$').contains(['^', '$']);
        let fault = if edges(meant) != edges(typed) || has_inner_edge(meant) || has_inner_edge(typed) {
            "^ may only start both sides, and $ only end both".to_owned()
        } else if meant.chars().count().max(typed.chars().count()) > LONGEST {
            format!("a side has more than {LONGEST} characters")
        } else if !(0.5..=30.0).contains(&cost) {
            "the cost must be between 0.5 and 30".to_owned()
        } else {
            return Ok(Self { meant: meant.into(), typed: typed.into(), cost, first_letter: 0.0 });
        };
        Err(Error::new(format!("in the rule from `{meant}` to `{typed}`, {fault}")))
    }
}

/// Every rule of a language's folder: slips, spelling by ear, listed rules and learned ones.
pub fn in_folder(folder: &Path, noise: &Noise) -> Result<Vec<Edit>> {
    let mut edits = slips(noise);
    for confusion in Sounds::in_folder(folder)?.map(|sounds| sounds.confusions(FARTHEST_SOUNDS)).unwrap_or_default() {
        let cost = noise.slips.by_ear + noise.slips.by_ear_distance * confusion.distance;
        // Marks are priced apart from letters.
        if bare(&confusion.meant) == confusion.meant && bare(&confusion.typed) == confusion.typed {
            edits.push(Edit { meant: confusion.meant, typed: confusion.typed, cost, first_letter: 0.0 });
        }
    }
    for (meant, typed, cost) in &noise.rules {
        edits.push(Edit::checked(meant, typed, *cost).map_err(|error| error.in_file(folder.join("noise.yaml")))?);
    }
    let learned = folder.join(super::EDITS_FILE);
    if learned.exists() {
        for (number, line) in rows(&read_text(&learned)?) {
            let edit = match line.split('\t').collect::<Vec<_>>()[..] {
                [meant, typed, cost] => Edit::checked(meant, typed, cost.parse().unwrap_or(f32::NAN)),
                _ => Err(Error::new("expected what was meant, what was typed and a cost")),
            };
            edits.push(edit.map_err(|error| error.in_file(&learned).at_line(number))?);
        }
    }
    Ok(edits)
}

/// The errors that any letter can suffer.
pub fn slips(noise: &Noise) -> Vec<Edit> {
    let (costs, alphabet, mut edits) = (&noise.slips, noise.customs().alphabet, Vec::new());
    let mut add = |meant: &[char], typed: &[char], cost| {
        let (meant, typed) = (meant.iter().collect(), typed.iter().collect());
        edits.push(Edit { meant, typed, cost, first_letter: costs.first_letter });
    };
    for &a in alphabet.letters() {
        let is_vowel = noise.vowels.contains(a);
        add(&[a], &[], if is_vowel { costs.omit_vowel } else { costs.omit });
        add(&[], &[a], if is_vowel { costs.insert_vowel } else { costs.insert });
        add(&[a], &[a, a], costs.double);
        add(&[a, a], &[a], costs.undouble);
        for &b in alphabet.letters().iter().filter(|&&b| b != a) {
            add(&[a, b], &[b, a], costs.swap);
            add(&[a], &[b], if is_vowel && noise.vowels.contains(b) { costs.replace_vowel } else { costs.replace });
            if noise.are_next_keys(a, b) {
                add(&[a], &[b], costs.replace_with_next_key);
                add(&[a], &[a, b], costs.insert_next_key);
                add(&[a], &[b, a], costs.insert_next_key);
            }
        }
    }
    edits
}

/// A rule in codes, with its costs in steps.
#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Rule {
    meant: [u8; LONGEST],
    typed: [u8; LONGEST],
    meant_len: u8,
    typed_len: u8,
    pub cost: u8,
    pub first_letter: u8,
}

impl Rule {
    pub fn new(meant: &[u8], typed: &[u8], cost: u8) -> Self {
        let mut rule = Self { meant_len: meant.len() as u8, typed_len: typed.len() as u8, cost, ..Self::default() };
        rule.meant[..meant.len()].copy_from_slice(meant);
        rule.typed[..typed.len()].copy_from_slice(typed);
        rule
    }

    #[inline]
    pub fn meant(&self) -> &[u8] {
        &self.meant[..usize::from(self.meant_len).min(LONGEST)]
    }

    #[inline]
    pub fn typed(&self) -> &[u8] {
        &self.typed[..usize::from(self.typed_len).min(LONGEST)]
    }
}

/// Rules by the first two codes of what is typed, cheapest first.
#[derive(Clone)]
pub struct Rules {
    rules: Array<Rule>,
    starts: Array<u32>,
}

impl Rules {
    pub fn write(edits: &[Edit], alphabet: &Alphabet, writer: &mut PackWriter) {
        let encode = |side: &str| bare(side).chars().map(|letter| alphabet.code(letter)).collect::<Vec<_>>();
        let mut cheapest = BTreeMap::<(Vec<u8>, Vec<u8>), &Edit>::new();
        for edit in edits {
            let (meant, typed) = (encode(&edit.meant), encode(&edit.typed));
            if meant != typed && meant.len().max(typed.len()) <= LONGEST && !meant.contains(&STRANGE) {
                let kept = cheapest.entry((meant, typed)).or_insert(edit);
                *kept = if edit.cost < kept.cost { edit } else { kept };
            }
        }
        let rule = |((meant, typed), edit): (&(Vec<u8>, Vec<u8>), &&Edit)| Rule {
            first_letter: to_steps(edit.first_letter),
            ..Rule::new(meant, typed, to_steps(edit.cost).max(1))
        };
        let mut rules: Vec<Rule> = cheapest.iter().map(rule).collect();
        rules.sort_by_key(|rule| (bucket(rule.typed()), rule.cost));
        let start = |number| rules.partition_point(|rule| bucket(rule.typed()) < number) as u32;
        writer.array("normalizer.edits.starts", &(0..=BUCKETS).map(start).collect::<Vec<_>>());
        writer.array("normalizer.edits", &rules);
    }

    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { rules: pack.array("normalizer.edits")?, starts: pack.array("normalizer.edits.starts")? })
    }

    /// The rules whose typed side is `typed`, for up to one code, or starts with it, for two.
    pub fn starting(&self, typed: &[u8]) -> &[Rule] {
        match self.starts.get(bucket(typed)..) {
            Some([start, end, ..]) => self.rules.get(*start as usize..*end as usize).unwrap_or_default(),
            _ => &[],
        }
    }
}

fn bucket(typed: &[u8]) -> usize {
    typed.iter().take(2).fold(0, |bucket, &code| bucket * 32 + usize::from(code) + 1)
}
