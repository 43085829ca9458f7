//! `PFX` and `SFX` lines.

use super::notation::{Notation, Words, number};
use crate::{Affix, Condition, Flag, MAX_WORD_BYTES, Side};

#[derive(Default)]
pub(super) struct AffixReader {
    affixes: Vec<Affix>,
    class: Option<Class>,
}

/// The class whose rules are being read.
struct Class {
    side: Side,
    flag: Flag,
    name: String,
    cross_product: bool,
    announced: usize,
    found: usize,
}

impl AffixReader {
    pub fn read(
        &mut self,
        side: Side,
        mut words: Words,
        notation: &Notation,
        warn: &mut dyn FnMut(String),
    ) -> Result<(), String> {
        let (Some(name), Some(second), Some(third)) = (words.next(), words.next(), words.next()) else {
            warn("an affix line needs at least a flag and two more fields; it is ignored".to_owned());
            return Ok(());
        };
        let flag = notation.flag(name).ok_or_else(|| format!("`{}` is not a flag", notation.text(name)))?;
        let open = self.class.as_mut().filter(|class| class.flag == flag);
        // Counts are often wrong, so the shape of a line has a say in whether it starts a class.
        let looks_like_header = matches!(second, b"Y" | b"N") && words.is_spent();
        match (open, number(third)) {
            (Some(class), count)
                if count.is_none() || !class.is_followed_by_header(side, second, looks_like_header) =>
            {
                class.found += 1;
                self.affixes.push(class.rule(second, third, words, notation, warn)?);
            }
            (_, Some(announced)) => {
                self.close(warn);
                let name = notation.text(name);
                self.class = Some(Class { side, flag, name, cross_product: second == b"Y", announced, found: 0 });
            }
            (_, None) => self.read_stray(side, flag, [name, second, third], words, notation, warn)?,
        }
        Ok(())
    }

    /// A rule away from its header belongs to the class of its flag, if there has been one.
    fn read_stray(
        &mut self,
        side: Side,
        flag: Flag,
        [name, strip, append]: [&[u8]; 3],
        words: Words,
        notation: &Notation,
        warn: &mut dyn FnMut(String),
    ) -> Result<(), String> {
        let name = notation.text(name);
        warn(format!("this rule of class `{name}` does not follow the header of its class"));
        let sibling = self.affixes.iter().rev().take(10_000).find(|affix| (affix.side, affix.flag) == (side, flag));
        let cross_product = sibling.is_some_and(|affix| affix.cross_product);
        let class = Class { side, flag, name, cross_product, announced: 0, found: 0 };
        self.affixes.push(class.rule(strip, append, words, notation, warn)?);
        Ok(())
    }

    fn close(&mut self, warn: &mut dyn FnMut(String)) {
        if let Some(Class { name, announced, found, .. }) = self.class.take().filter(|c| c.announced != c.found) {
            warn(format!("class `{name}`, which ends here, announces {announced} rules and has {found}"));
        }
    }

    pub fn finish(mut self, mut warn: impl FnMut(String)) -> Vec<Affix> {
        self.close(&mut warn);
        self.affixes
    }
}

impl Class {
    /// Whether a line with this class's flag, and a number where the affix would be, starts a new class.
    fn is_followed_by_header(&self, side: Side, second: &[u8], looks_like_header: bool) -> bool {
        let is_complete = self.found >= self.announced;
        looks_like_header || is_complete && (side != self.side || matches!(second, b"Y" | b"N"))
    }

    fn rule(
        &self,
        strip: &[u8],
        append: &[u8],
        mut words: Words,
        notation: &Notation,
        warn: &mut dyn FnMut(String),
    ) -> Result<Affix, String> {
        let text = |bytes: &[u8]| match notation.text(if bytes == b"0" { b"" } else { bytes }) {
            text if text.len() > MAX_WORD_BYTES => Err(format!("an affix may have at most {MAX_WORD_BYTES} bytes")),
            text => Ok(text),
        };
        let mut halves = append.splitn(2, |&byte| byte == b'/');
        let (append, mut continuation, mut fields) = (halves.next().unwrap_or_default(), Vec::new(), String::new());
        notation.read_flags(halves.next(), &mut continuation, warn)?;
        let condition = notation.charset.decode(words.next().unwrap_or(b"."));
        notation.read_fields(words.0, &mut fields)?;
        Ok(Affix {
            side: self.side,
            flag: self.flag,
            cross_product: self.cross_product,
            strip: text(strip)?,
            append: text(append)?,
            condition: Condition::parse(&condition),
            continuation,
            fields,
        })
    }
}
