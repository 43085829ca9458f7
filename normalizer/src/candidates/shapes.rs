//! Chat words that are recognized by their shape: laughter, and digits that stand for sounds.

use compact_str::{CompactString, format_compact};
use smallvec::{SmallVec, smallvec};
use tamiz_pack::same_bytes;

use crate::model::noise::Customs;

const MOST_READINGS: usize = 12;
/// The cost of each later meaning of a digit.
const LATER_MEANING: f32 = 1.5;

/// Whether a bare word is a syllable of laughter, said twice or more.
pub fn is_regular_laughter(word: &str, customs: &Customs) -> bool {
    let repeats = |syllable: &String| {
        word.len() > syllable.len()
            && word.as_bytes().chunks(syllable.len().max(1)).all(|it| same_bytes(it, syllable.as_bytes()))
    };
    customs.laughter.iter().any(repeats)
}

/// The regular form of laughter that was typed in a hurry, as in `jajjaj`.
pub fn mended_laughter(word: &str, customs: &Customs) -> Option<CompactString> {
    let mostly_fits =
        |syllable: &String| word.bytes().filter(|byte| syllable.as_bytes().contains(byte)).count() * 2 > word.len();
    if !customs.laughter.iter().any(mostly_fits) || !word.chars().all(char::is_alphabetic) {
        return None;
    }
    let count = |syllable: &&String| word.matches(syllable.as_str()).count();
    let syllable = customs.laughter.iter().rev().max_by_key(count)?;
    let (letters, times) = (word.chars().count(), count(&syllable));
    let strays = word.chars().filter(|&letter| !syllable.contains(letter)).count();
    let openings = word.chars().filter(|&letter| syllable.starts_with(letter)).count();
    let laughs = letters >= 4 && times >= 1 && openings >= 2 && strays * 5 < letters && (times >= 2 || strays == 0);
    laughs.then(|| syllable.repeat(times.clamp(2, 4).max(letters.min(6) / 2)).into())
}

/// Each way to spell out the digits of a bare word, with its cost.
pub fn spelled_digits(word: &str, customs: &Customs) -> SmallVec<[(CompactString, f32); 4]> {
    let mut readings: SmallVec<[(CompactString, f32); 4]> = smallvec![Default::default()];
    let mut rest = word;
    while let Some(start) = rest.find(char::is_numeric) {
        let (letters, from_digits) = rest.split_at(start);
        let (digits, after) =
            from_digits.split_at(from_digits.find(|c: char| !c.is_numeric()).unwrap_or(from_digits.len()));
        let meanings = customs.digits.get(digits).map_or(&[][..], Vec::as_slice);
        let extend = |(before, cost): &(CompactString, f32)| {
            let spell =
                |(rank, meaning)| (format_compact!("{before}{letters}{meaning}"), cost + LATER_MEANING * rank as f32);
            meanings.iter().enumerate().map(spell).collect::<Vec<_>>()
        };
        readings = readings.iter().flat_map(extend).take(MOST_READINGS).collect();
        rest = after;
    }
    readings.iter_mut().for_each(|(reading, _)| reading.push_str(rest));
    readings
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::noise::Noise;

    fn customs() -> Customs {
        tamiz_source::parse_yaml::<Noise>("laughter: [ja, je]\ndigits: {'2': [dos], '1': [un, i]}").unwrap().customs()
    }

    #[test]
    fn hurried_laughter_is_told_from_words() {
        let mended = |word| mended_laughter(word, &customs());
        assert_eq!(
            ["jajaj", "ajajjaja", "jejejeke"].map(mended),
            ["jaja", "jajaja", "jejeje"].map(|it| Some(it.into()))
        );
        assert_eq!(["jaula", "jauja", "jeje2x", "ajo"].map(mended), [None, None, None, None]);
        assert!(is_regular_laughter("jajaja", &customs()) && !is_regular_laughter("jajaj", &customs()));
    }

    #[test]
    fn digits_are_spelled_out_only_if_all_have_a_meaning() {
        let words = |word| spelled_digits(word, &customs()).into_iter().map(|it| it.0).collect::<Vec<_>>();
        assert_eq!(words("j1t2"), ["juntdos", "jitdos"]);
        assert!(words("mp3").is_empty());
    }
}
