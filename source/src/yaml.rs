use std::path::Path;

use serde::de::DeserializeOwned;

use crate::{Error, Result, read_text};

/// Scalars, lists and maps in one file, counting each copy that an alias makes.
const MAX_NODES: usize = 1_000_000;
const MAX_ALIASES: usize = 50_000;
const MAX_DEPTH: usize = 64;

/// Reads a YAML file into `T`.
pub fn read_yaml<T: DeserializeOwned>(path: &Path) -> Result<T> {
    parse_yaml(&read_text(path)?).map_err(|error| error.in_file(path))
}

/// Parses YAML into `T`. An error names the line.
pub fn parse_yaml<T: DeserializeOwned>(text: &str) -> Result<T> {
    let budget = serde_saphyr::budget! {
        max_nodes: MAX_NODES,
        max_events: 2 * MAX_NODES,
        max_aliases: MAX_ALIASES,
        max_depth: MAX_DEPTH,
        enforce_alias_anchor_ratio: false,
    };
    // `no`, `y` and `on` are words here, not booleans.
    let options = serde_saphyr::options! { strict_booleans: true, budget: budget };
    serde_saphyr::from_str_with_options(text, options).map_err(|fault| {
        let message = fault.without_snippet().to_string();
        let error = if message.contains("budget breached") || message.contains("alias replay") {
            Error::new(format!(
                "the YAML is past a limit: {MAX_NODES} nodes with aliases expanded, {MAX_ALIASES} aliases, \
                 {MAX_DEPTH} levels or 64 MiB of text"
            ))
        } else {
            Error::new(message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause))
        };
        match fault.location() {
            Some(location) => error.at_line(location.line() as usize),
            None => error,
        }
    })
}

#[cfg(test)]
mod tests {
    use serde::de::IgnoredAny;

    use super::*;

    #[test]
    fn runaway_aliases_and_nesting_are_refused() {
        let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
        let aliases = format!("a0: &a0 [x]\n{}", (1..12).map(level).collect::<String>());
        for text in [aliases, format!("{}x", "- ".repeat(MAX_DEPTH + 1))] {
            let error = parse_yaml::<IgnoredAny>(&text).unwrap_err();
            assert!(error.cause().starts_with("the YAML is past a limit"), "{error}");
        }
    }
}
