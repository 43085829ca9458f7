//! The commands, one file each. The comment on a command's `Args` is its help.

mod analyze;
mod check;
mod compile;
mod completions;
mod detect;
mod eval;
mod expand;
mod generate;
mod guess;
mod lexicon;
mod man;
mod normalize;
mod search;
#[cfg(feature = "server")]
mod serve;
mod stem;
mod suggest;
mod tag;
mod tokenize;
mod train;

use std::process::ExitCode;

use tamiz_source::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    Tag(tag::Args),
    Normalize(normalize::Args),
    Tokenize(tokenize::Args),
    Check(check::Args),
    Suggest(suggest::Args),
    Analyze(analyze::Args),
    Stem(stem::Args),
    Guess(guess::Args),
    Generate(generate::Args),
    Expand(expand::Args),
    Search(search::Args),
    Detect(detect::Args),
    Compile(compile::Args),
    Train(train::Args),
    Eval(eval::Args),
    Lexicon(lexicon::Args),
    #[cfg(feature = "server")]
    Serve(serve::Args),
    Completions(completions::Args),
    Man(man::Args),
}

impl Command {
    pub fn run(self) -> Result<ExitCode> {
        match self {
            Self::Tag(args) => tag::run(args),
            Self::Normalize(args) => normalize::run(args),
            Self::Tokenize(args) => tokenize::run(args),
            Self::Check(args) => check::run(args),
            Self::Suggest(args) => suggest::run(args),
            Self::Analyze(args) => analyze::run(args),
            Self::Stem(args) => stem::run(args),
            Self::Guess(args) => guess::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Expand(args) => expand::run(args),
            Self::Search(args) => search::run(args),
            Self::Detect(args) => detect::run(args),
            Self::Compile(args) => compile::run(args),
            Self::Train(args) => train::run(args),
            Self::Eval(args) => eval::run(args),
            Self::Lexicon(args) => lexicon::run(args),
            #[cfg(feature = "server")]
            Self::Serve(args) => serve::run(args),
            Self::Completions(args) => completions::run(args),
            Self::Man(args) => man::run(args),
        }
    }
}
