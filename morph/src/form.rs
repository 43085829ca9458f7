//! A stem with its affixes, and the rules by which they go together.

use compact_str::CompactString;
use tamiz_rules::{Flag, Side};

use crate::tables::flags::{Flags, Traits};
use crate::tables::text;
use crate::text::Bytes;
use crate::{Affix, Stem};

/// The affixes of one word: two suffixes and a prefix at most, or the other way round with complex prefixes.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Affixes<'d> {
    /// The suffix next to the stem.
    pub inner: Option<Affix<'d>>,
    /// The suffix after that one.
    pub outer: Option<Affix<'d>>,
    /// The prefix. It is the last to attach.
    pub opposite: Option<Affix<'d>>,
}

/// A stem with its affixes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Form<'d> {
    /// The entry of the lexicon.
    pub stem: Stem<'d>,
    /// What is attached to it.
    pub affixes: Affixes<'d>,
}

/// Why a stem and affixes that spell a word do not make it.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Refusal<'d> {
    /// The stem does not take this affix.
    MissingFlag(Affix<'d>),
    /// The first affix does not take this second one.
    MissingContinuation(Affix<'d>),
    /// The base does not meet the condition of this affix.
    Condition(Affix<'d>),
    /// This affix does not combine with one of the other side.
    NoCrossProduct(Affix<'d>),
    /// One half of a circumfix lacks the other.
    HalfCircumfix,
    /// It is no word without a further affix.
    NeedsAffix,
    /// It is right only inside a compound.
    OnlyInCompound,
    /// This affix may not stand at that place of a compound.
    AtJoint(Affix<'d>),
    /// The dictionary lists it as wrong.
    Forbidden,
    /// It is right only in the dictionary's letter case.
    LetterCase,
}

/// Where a form stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    /// It is the whole word.
    Alone,
    /// In a compound, with a member after it.
    Leading,
    /// At the end of a compound.
    Last,
    /// In a compound, where any affix may stand.
    Loose,
}

impl<'d> Affixes<'d> {
    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.inner.is_none() && self.opposite.is_none()
    }

    /// The prefixes, from the stem outwards.
    pub fn prefixes(&self) -> impl DoubleEndedIterator<Item = Affix<'d>> + Clone + use<'d> {
        self.attached().filter(|affix| affix.side() == Side::Prefix)
    }

    /// The suffixes, from the stem outwards.
    pub fn suffixes(&self) -> impl DoubleEndedIterator<Item = Affix<'d>> + Clone + use<'d> {
        self.attached().filter(|affix| affix.side() == Side::Suffix)
    }

    /// The prefixes and then the suffixes, which is the order that their fields apply in.
    pub fn iter(&self) -> impl Iterator<Item = Affix<'d>> + use<'d> {
        self.prefixes().chain(self.suffixes())
    }

    /// All of them, in the order that they attach.
    #[inline]
    pub fn attached(&self) -> impl DoubleEndedIterator<Item = Affix<'d>> + Clone + use<'d> {
        [self.inner, self.outer, self.opposite].into_iter().flatten()
    }

    /// The flags that a stem needs in order to take them.
    pub fn stem_flags(&self) -> impl Iterator<Item = Flag> + use<'d> {
        let brings = |affix: Option<Affix>, flag| affix.is_some_and(|affix| affix.flag_set().has(flag));
        let opposite =
            self.opposite.map(Affix::flag).filter(|&flag| !brings(self.inner, flag) && !brings(self.outer, flag));
        let inner = self.inner.map(Affix::flag).filter(|&flag| opposite.is_none() || !brings(self.opposite, flag));
        inner.into_iter().chain(opposite)
    }

    /// Whether the flags of `stem` license them, whatever its spelling.
    pub fn are_licensed_by(&self, stem: Stem) -> bool {
        self.license(stem.flag_set(), Place::Alone).is_ok()
    }

    /// The word that they make of `stem`, if their conditions hold.
    pub fn spell(&self, stem: &str) -> Option<CompactString> {
        self.spell_bytes(stem.as_bytes()).ok().map(|word| text(&word).into())
    }

    pub(crate) fn spell_bytes(&self, stem: &[u8]) -> Result<Bytes, Refusal<'d>> {
        self.attached()
            .try_fold(Bytes::from_slice(stem), |base, affix| attach(affix, &base).ok_or(Refusal::Condition(affix)))
    }

    /// Whether their conditions hold for `stem`. A lone affix needs no spelling out.
    #[inline]
    pub(crate) fn fit(&self, stem: &[u8]) -> Result<(), Refusal<'d>> {
        match (self.inner, self.outer, self.opposite) {
            (Some(only), None, None) | (None, None, Some(only)) => {
                only.kept(stem).map(drop).ok_or(Refusal::Condition(only))
            }
            _ => self.spell_bytes(stem).map(drop),
        }
    }

    /// Whether the flags let these affixes stand together on a stem, at that place.
    #[inline]
    pub(crate) fn license(&self, stem: Flags, place: Place) -> Result<(), Refusal<'d>> {
        match (self.inner, self.opposite) {
            (Some(inner), _) => self.license_main(inner, stem)?,
            (None, Some(only)) => {
                require(stem.has(only.flag()), Refusal::MissingFlag(only))?;
                require(!only.traits().has(Traits::NEED_AFFIX), Refusal::NeedsAffix)?;
            }
            (None, None) => require(!stem.traits.has(Traits::NEED_AFFIX), Refusal::NeedsAffix)?,
        }
        self.license_place(stem.traits, place)
    }

    #[inline]
    fn license_main(&self, inner: Affix<'d>, stem: Flags) -> Result<(), Refusal<'d>> {
        let partner = self.partner();
        let is_taken = stem.has(inner.flag()) || partner.is_some_and(|partner| partner.flag_set().has(inner.flag()));
        require(is_taken, Refusal::MissingFlag(inner))?;
        let continuation = inner.flag_set();
        if let Some(outer) = self.outer {
            require(continuation.has(outer.flag()), Refusal::MissingContinuation(outer))?;
        }
        if let Some(opposite) = self.opposite {
            let crossing = [Some(opposite), self.outer, partner.and(Some(inner))];
            let closed = crossing.into_iter().flatten().find(|affix| !affix.cross_product());
            closed.map_or(Ok(()), |affix| Err(Refusal::NoCrossProduct(affix)))?;
        }
        if let Some(partner) = partner {
            require(stem.has(partner.flag()) || continuation.has(partner.flag()), Refusal::MissingFlag(partner))?;
        }
        let across = partner.map(Affix::traits);
        let is_circumfix = across.is_some_and(|traits| traits.has(Traits::CIRCUMFIX));
        require(continuation.traits.has(Traits::CIRCUMFIX) == is_circumfix, Refusal::HalfCircumfix)?;
        let is_completed = self.outer.is_some() || across.is_some_and(|traits| !traits.has(Traits::NEED_AFFIX));
        require(is_completed || !continuation.traits.has(Traits::NEED_AFFIX), Refusal::NeedsAffix)
    }

    /// The affix of the opposite side, unless the outer affix brings it, which makes it no concern of the inner one.
    #[inline]
    fn partner(&self) -> Option<Affix<'d>> {
        self.opposite.filter(|opposite| !self.outer.is_some_and(|outer| outer.flag_set().has(opposite.flag())))
    }

    #[inline]
    fn license_place(&self, stem: Traits, place: Place) -> Result<(), Refusal<'d>> {
        let traits = |affix: Option<Affix>| affix.map_or(Traits::NONE, Affix::traits);
        if place == Place::Alone {
            let all = stem | traits(self.inner) | traits(self.opposite);
            return require(!all.has(Traits::ONLY_IN_COMPOUND), Refusal::OnlyInCompound);
        }
        if self.outer.is_some() {
            // Hunspell does not ask where a twofold suffix stands, and dictionaries rely on that.
            return require(!(stem | traits(self.inner)).has(Traits::ONLY_IN_COMPOUND), Refusal::OnlyInCompound);
        }
        let at_joint = match place {
            Place::Leading => self.suffixes().next(),
            Place::Last => self.prefixes().next(),
            Place::Alone | Place::Loose => None,
        };
        if let Some(affix) = at_joint {
            require(affix.traits().has(Traits::AT_JOINT), Refusal::AtJoint(affix))?;
        }
        let is_link = |affix: &Affix| affix.traits().has(Traits::ONLY_IN_COMPOUND) && !affix.append_bytes().is_empty();
        let dangling_link = self.inner.filter(|_| place == Place::Last && self.opposite.is_none()).filter(is_link);
        dangling_link.map_or(Ok(()), |affix| Err(Refusal::AtJoint(affix)))
    }
}

impl<'d> Form<'d> {
    pub(crate) fn bare(stem: Stem<'d>) -> Self {
        Self { stem, affixes: Affixes::default() }
    }

    /// The word, as the dictionary spells it.
    pub fn spelling(&self) -> CompactString {
        self.affixes.spell(self.stem.text()).unwrap_or_default()
    }

    /// Its morphological fields, one by one: the stem's, the prefixes', the suffixes'.
    pub fn fields(&self) -> impl Iterator<Item = &'d str> + use<'d> {
        let lists = std::iter::once(self.stem.fields()).chain(self.affixes.iter().map(Affix::fields));
        lists.flat_map(str::split_ascii_whitespace)
    }

    /// Whether it may be offered as a correction.
    pub fn is_suggestible(&self) -> bool {
        self.stem.is_suggestible() && !self.affix_traits().has(Traits::NO_SUGGEST | Traits::SUBSTANDARD)
    }

    /// Whether the dictionary marks it as accepted but not to be generated.
    pub fn is_substandard(&self) -> bool {
        (self.stem.traits() | self.affix_traits()).has(Traits::SUBSTANDARD)
    }

    pub(crate) fn affix_traits(&self) -> Traits {
        self.affixes.attached().fold(Traits::NONE, |traits, affix| traits | affix.traits())
    }

    /// Whether the stem has the flag, or an affix confers it.
    pub(crate) fn has_flag(&self, flag: Flag) -> bool {
        self.stem.has_flag(flag) || self.affixes.attached().any(|affix| affix.flag_set().has(flag))
    }
}

#[inline]
pub(crate) fn attach(affix: Affix, base: &[u8]) -> Option<Bytes> {
    let (kept, append) = (affix.kept(base)?, affix.append_bytes());
    let (left, right) = if affix.side() == Side::Prefix { (append, kept) } else { (kept, append) };
    let mut word = Bytes::from_slice(left);
    word.extend_from_slice(right);
    Some(word)
}

#[inline]
fn require(holds: bool, otherwise: Refusal) -> Result<(), Refusal> {
    if holds { Ok(()) } else { Err(otherwise) }
}
