//! Input that comes already split into tokens, and is answered in its own shape.

pub mod conllu;
pub mod tokens;
