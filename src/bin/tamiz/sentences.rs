//! Writes sentences in the format that the user chose.

use tamiz::Sentence;
use tamiz::format::conllu;
use tamiz::format::json::{self, Origin};
use tamiz::format::table::Colour;

use crate::options::Format;
use crate::stream::{Chunk, Output};

pub struct SentenceWriter {
    pub format: Format,
    pub colour: Colour,
    /// Which table the format `table` is.
    pub table: fn(&mut String, &Sentence, Colour),
}

impl SentenceWriter {
    /// Appends one sentence of a chunk, with its number where the format has one.
    pub fn write_numbered(&self, out: &mut Output, sentence: &Sentence, chunk: &Chunk) {
        if self.format == Format::Conllu {
            out.text.push_str("# sent_id = ");
            out.push_serial();
            out.text.push('\n');
        }
        self.write(&mut out.text, sentence, &chunk.text, chunk.origin());
    }

    /// Appends one sentence of `input`.
    pub fn write(&self, out: &mut String, sentence: &Sentence, input: &str, origin: Origin) {
        match self.format {
            Format::Table => (self.table)(out, sentence, self.colour),
            Format::Conllu => conllu::sentence(out, sentence, input),
            Format::Jsonl => {
                json::sentence(out, sentence, origin);
                out.push('\n');
            }
        }
    }
}
