//! The forms that may stand at each place of a compound.

use std::ops::ControlFlow::Continue;

use tamiz_rules::{Compounding, Flag};

use super::Setting;
use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::{Affix, Analysis, Form, Stem};

impl Setting {
    /// The properties that keep a stem, and any compound that would hold it, from being a word.
    pub(super) fn barred(self) -> Traits {
        let unsuggestible = if self.is_suggestion { Traits::NO_SUGGEST } else { Traits::NONE };
        Traits::FORBIDDEN | Traits::SHADOW | unsuggestible
    }
}

/// Whether the stem, or the affix next to it, has one of the properties that admit a member to its place.
pub(super) fn is_admitted(form: &Form, wanted: Traits) -> bool {
    let nearest = form.affixes.inner.or(form.affixes.opposite);
    (form.stem.traits() | nearest.map_or(Traits::NONE, Affix::traits)).has(wanted)
}

/// The first stem that is a member as it stands.
pub(super) fn listed<'d>(finder: &Finder<'d>, word: Key, wanted: Traits, flag: Option<Flag>) -> Option<Stem<'d>> {
    finder.first_stem(word, |stem| {
        let traits = stem.traits();
        traits.has(wanted) && !traits.has(Traits::NEED_AFFIX) && flag.is_none_or(|flag| stem.has_flag(flag))
    })
}

/// The first form with affixes that can have a member after it. `position` is the property of that very place.
pub(super) fn affixed_leading<'d>(
    finder: &Finder<'d>,
    compounding: &Compounding,
    word: Key,
    position: Traits,
    place: Place,
) -> Option<Form<'d>> {
    use Shape::{Prefixed, Suffixed, Twofold};
    let (anywhere, here): (&[_], &[_]) = match compounding.more_suffixes || finder.has_complex_prefixes() {
        true => (&[Prefixed, Suffixed, Twofold], &[Suffixed, Twofold, Prefixed]),
        false => (&[Prefixed, Suffixed], &[Suffixed, Prefixed]),
    };
    let first = |shapes, wanted| finder.first_affixed(word, shapes, place, |form| is_admitted(form, wanted));
    let ends_compound = |form: &Form| {
        let lone_suffix = form.affixes.inner.filter(|_| form.affixes.opposite.is_none());
        place == Place::Leading
            && lone_suffix.is_some_and(|affix| affix.traits().has(Traits::END | Traits::NO_COMPOUND))
    };
    let has_position = match position {
        Traits::BEGIN => compounding.begin,
        Traits::MIDDLE => compounding.middle,
        _ => None,
    };
    let found =
        compounding.anywhere.and_then(|_| first(anywhere, Traits::ANYWHERE)).filter(|form| !ends_compound(form));
    found.or_else(|| has_position.and_then(|_| first(here, position)))
}

/// The first form with affixes that can end a compound.
pub(super) fn affixed_last<'d>(finder: &Finder<'d>, compounding: &Compounding, word: Key) -> Option<Form<'d>> {
    let first = |wanted| finder.first_affixed(word, Shape::ALL, Place::Last, |form| is_admitted(form, wanted));
    compounding
        .anywhere
        .and_then(|_| first(Traits::ANYWHERE))
        .or_else(|| compounding.end.and_then(|_| first(Traits::END)))
}

/// Whether an affix keeps the form out of compounds.
pub(super) fn is_kept_out(form: &Form) -> bool {
    let affixes = [form.affixes.inner, form.affixes.opposite];
    affixes.into_iter().flatten().any(|affix| affix.traits().has(Traits::NO_COMPOUND))
}

/// A compound with each reading of each of its members, starting with itself.
pub(super) fn readings<'d>(finder: &Finder<'d>, compound: &Analysis<'d>, limit: usize) -> Vec<Analysis<'d>> {
    let mut readings = vec![compound.clone()];
    let last = compound.leading.len();
    for (at, form) in compound.forms().enumerate().collect::<Vec<_>>().into_iter().rev() {
        let (position, place) = match at {
            _ if at == last => (Traits::END, Place::Last),
            0 => (Traits::BEGIN, Place::Leading),
            _ => (Traits::MIDDLE, Place::Leading),
        };
        let others = alternatives(finder, form, Traits::ANYWHERE | position, place);
        let varied = others.iter().flat_map(|&other| {
            readings.iter().cloned().map(move |mut reading| {
                *reading.leading.get_mut(at).map_or(&mut reading.head, |member| &mut member.form) = other;
                reading
            })
        });
        readings.extend(varied.take(limit.saturating_sub(readings.len())).collect::<Vec<_>>());
    }
    readings
}

/// The other forms that are spelled like `form` and could stand in its place.
fn alternatives<'d>(finder: &Finder<'d>, form: &Form<'d>, wanted: Traits, place: Place) -> Vec<Form<'d>> {
    let mut found = Vec::new();
    if !is_admitted(form, wanted) {
        return found;
    }
    let mut consider = |other: Form<'d>| {
        let is_barred =
            other.stem.traits().has(Setting::default().barred()) || place != Place::Last && is_kept_out(&other);
        // Dictionaries give one stem many empty affixes, to carry flags, and they are all one reading.
        let repeats = |known: &Form| known.stem == other.stem && known.fields().eq(other.fields());
        if !repeats(form) && !found.iter().any(repeats) && is_admitted(&other, wanted) && !is_barred {
            found.push(other);
        }
        Continue(())
    };
    let spelling = form.spelling();
    let word = Key::new(spelling.as_bytes());
    let shapes = if place == Place::Last { Shape::LIKELIEST } else { &[Shape::Suffixed, Shape::Prefixed] };
    let _ = finder.stems(word, |stem| {
        if stem.traits().has(Traits::NEED_AFFIX) { Continue(()) } else { consider(Form::bare(stem)) }
    });
    let _ = finder.affixed(word, shapes, place, &mut consider);
    found
}
