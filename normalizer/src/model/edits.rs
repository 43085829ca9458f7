//! The error model: the cost of typing one run of letters where another was meant.

use std::path::Path;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter, same_bytes};
use tamiz_phonetic::Sounds;
use tamiz_source::{Error, Result, read_text, rows};

use super::alphabet::{Alphabet, Codes, EDGE, STRANGE};
use super::noise::Noise;
use crate::sketch::{STEPS_PER_NAT, to_steps};
use crate::spelling::bare;

/// The longest side of a rule.
pub const LONGEST: usize = 6;
/// Sounds further apart are not confused.
const FARTHEST_SOUNDS: f32 = 0.5;
pub const CODES: usize = 32;
/// Stands for the first meant code of a rule that means nothing.
const NOTHING: usize = CODES;
/// The whole nats of slack that are told apart when children are ruled out.
const SLACKS: usize = 16;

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

/// The costs of a rule whose sides go without saying.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Price {
    pub cost: u8,
    pub first_letter: u8,
}

impl Price {
    /// More than any search spends on one rule.
    const NONE: Self = Self { cost: u8::MAX, first_letter: u8::MAX };

    pub fn of(rule: Option<&Rule>) -> Self {
        rule.map_or(Self::NONE, |rule| Self { cost: rule.cost, first_letter: rule.first_letter })
    }
}

/// The short rules that fit one typed code and start with one meant code, so that a search need seldom read them.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Digest {
    /// The meant code was left out.
    pub omitted: Price,
    /// The typed code took its place.
    pub replaced: Price,
    /// A bit for the second code of each rule that means several.
    pub second_codes: u32,
}

impl Digest {
    const EMPTY: Self = Self { omitted: Price::NONE, replaced: Price::NONE, second_codes: 0 };

    fn of(rules: &[Rule]) -> Self {
        let price = |typed| Price::of(rules.iter().find(|rule| (rule.meant_len, rule.typed_len) == (1, typed)));
        let second_codes = rules.iter().filter_map(|rule| rule.meant().get(1)).fold(0, |bits, code| bits | 1 << code);
        Self { omitted: price(0), replaced: price(1), second_codes }
    }
}

/// Rules in lists, each cheapest first. A rule is *short* if at most one code is typed, and otherwise *long*.
#[derive(Clone)]
pub struct Rules {
    rules: Array<Rule>,
    /// Where each list starts: those of short rules, and then those of long ones.
    starts: Array<u32>,
    /// For each typed code and slack, a bit for each first meant code of the short rules within it.
    affordable: Array<[u32; SLACKS]>,
    /// For each typed code, the least cost of a short rule.
    cheapest: Array<u8>,
    /// By typed code, and then by first meant code.
    digests: Array<[Digest; CODES]>,
}

/// The list of the short rules that fit a typed code and start with a meant one.
fn short_list(typed: u8, meant: usize) -> usize {
    usize::from(typed) * (CODES + 1) + meant
}

/// The list of the long rules that start with two typed codes.
fn long_list(first: u8, second: u8) -> usize {
    CODES * (CODES + 1) + usize::from(first) * CODES + usize::from(second)
}

impl Rules {
    pub fn write(edits: &[Edit], alphabet: &Alphabet, writer: &mut PackWriter) {
        let mut lists = vec![Vec::new(); long_list(STRANGE, STRANGE) + 1];
        let (mut affordable, mut cheapest) = ([[0u32; SLACKS]; CODES], [u8::MAX; CODES]);
        for rule in distinct(edits, alphabet) {
            let codes = match *rule.typed() {
                [] => EDGE..=STRANGE,
                [code] => code..=code,
                [first, second, ..] => {
                    lists[long_list(first, second)].push(rule);
                    continue;
                }
            };
            for code in codes {
                let (meant, at) = (rule.meant().first().map_or(NOTHING, |&code| code.into()), usize::from(code));
                lists[short_list(code, meant)].push(rule);
                cheapest[at] = cheapest[at].min(rule.cost);
                let bit = 1u32.checked_shl(meant as u32).unwrap_or(0);
                affordable[at][slack_place(rule.cost.into())..].iter_mut().for_each(|bits| *bits |= bit);
            }
        }
        let ends = lists.iter().scan(0, |end, list| Some(*end + list.len() as u32).inspect(|next| *end = *next));
        writer.array("normalizer.edits.starts", &[0].into_iter().chain(ends).collect::<Vec<u32>>());
        writer.array("normalizer.edits.affordable", &affordable);
        writer.array("normalizer.edits.cheapest", &cheapest);
        let digests = |typed| std::array::from_fn(|meant| Digest::of(&lists[short_list(typed, meant)]));
        writer.array::<[_; CODES]>("normalizer.edits.digests", &(0..CODES as u8).map(digests).collect::<Vec<_>>());
        writer.array("normalizer.edits", &lists.concat());
    }

    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self {
            rules: pack.array("normalizer.edits")?,
            starts: pack.array("normalizer.edits.starts")?,
            affordable: pack.array("normalizer.edits.affordable")?,
            cheapest: pack.array("normalizer.edits.cheapest")?,
            digests: pack.array("normalizer.edits.digests")?,
        })
    }

    pub fn short(&self) -> ShortRules<'_> {
        ShortRules { rules: &self.rules, starts: &self.starts, affordable: &self.affordable, cheapest: &self.cheapest }
    }

    /// For each first meant code, the digest of the short rules that fit `typed`.
    pub fn digests(&self, typed: u8) -> &[Digest; CODES] {
        self.digests.get(usize::from(typed)).unwrap_or(&[Digest::EMPTY; CODES])
    }

    /// The long rules that fit the start of `typed`.
    pub fn long(&self, typed: &[u8]) -> impl Iterator<Item = &Rule> {
        let list = typed.first_chunk().map_or(usize::MAX, |&[first, second]| long_list(first, second));
        self.short()
            .list(list)
            .iter()
            .filter(|rule| typed.get(..rule.typed().len()).is_some_and(|start| same_bytes(rule.typed(), start)))
    }
}

/// The cheapest rule for each pair of sides, cheapest first.
fn distinct(edits: &[Edit], alphabet: &Alphabet) -> Vec<Rule> {
    let encode = |side: &str| bare(side).chars().map(|letter| alphabet.code(letter)).collect::<Codes>();
    let rule = |edit: &Edit| {
        let (meant, typed) = (encode(&edit.meant), encode(&edit.typed));
        let is_usable = meant != typed && meant.len().max(typed.len()) <= LONGEST && !meant.contains(&STRANGE);
        let (cost, first_letter) = (to_steps(edit.cost).max(1), to_steps(edit.first_letter));
        is_usable.then(|| Rule { first_letter, ..Rule::new(&meant, &typed, cost) })
    };
    let mut rules: Vec<Rule> = edits.iter().filter_map(rule).collect();
    rules.sort_by(|a, b| (a.meant(), a.typed(), a.cost).cmp(&(b.meant(), b.typed(), b.cost)));
    rules.dedup_by(|a, b| (a.meant(), a.typed()) == (b.meant(), b.typed()));
    rules.sort_by_key(|rule| rule.cost);
    rules
}

fn slack_place(steps: u32) -> usize {
    (steps as usize / STEPS_PER_NAT as usize).min(SLACKS - 1)
}

/// The short rules, viewed for a search.
#[derive(Clone, Copy)]
pub struct ShortRules<'a> {
    rules: &'a [Rule],
    starts: &'a [u32],
    affordable: &'a [[u32; SLACKS]],
    cheapest: &'a [u8],
}

impl<'a> ShortRules<'a> {
    #[inline]
    fn list(self, number: usize) -> &'a [Rule] {
        match self.starts.get(number..) {
            Some([start, end, ..]) => self.rules.get(*start as usize..*end as usize).unwrap_or_default(),
            _ => &[],
        }
    }

    /// Those that fit `typed` and whose meant side starts with `meant`.
    #[inline]
    pub fn meaning(self, typed: u8, meant: u8) -> &'a [Rule] {
        self.list(short_list(typed, meant.into()))
    }

    /// The one by which `typed` stands for nothing.
    #[inline]
    pub fn surplus(self, typed: u8) -> &'a [Rule] {
        self.list(short_list(typed, NOTHING))
    }

    /// A bit for each code that `typed` may mean within about `slack` steps.
    #[inline]
    pub fn affordable(self, typed: u8, slack: u32) -> u32 {
        self.affordable.get(usize::from(typed)).map_or(0, |bits| bits[slack_place(slack)])
    }

    pub fn cheapest(self, typed: u8) -> u8 {
        self.cheapest.get(usize::from(typed)).copied().unwrap_or(u8::MAX)
    }

    /// Those that fit `typed` and cost at most `dearest` steps.
    pub fn within(self, typed: u8, dearest: u8) -> impl Iterator<Item = &'a Rule> {
        let bits = self.affordable(typed, dearest.into());
        let lists = (EDGE..=STRANGE).filter(move |code| bits >> code & 1 == 1).map(move |it| self.meaning(typed, it));
        lists.chain([self.surplus(typed)]).flat_map(move |list| list.iter().take_while(move |it| it.cost <= dearest))
    }
}
