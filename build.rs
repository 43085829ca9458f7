//! Asks the linker to put the functions that tagging runs side by side.
//!
//! The system maps code in large blocks, so functions that lie scattered keep most of the program resident.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// Mangled names without their hashes, from `tools/layout/rebuild.sh`. A stale list only costs memory.
const HOT_FUNCTIONS: &str = "tools/layout/hot-functions.txt";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={HOT_FUNCTIONS}");
    if variable("CARGO_CFG_TARGET_OS") != "linux" || variable("PROFILE") != "release" {
        return Ok(());
    }
    let script = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("layout.ld");
    fs::write(&script, linker_script(&fs::read_to_string(HOT_FUNCTIONS)?))?;
    if linker_accepts(&script) {
        println!("cargo::rustc-link-arg-bin=tamiz=-T{}", script.display());
    }
    Ok(())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

fn linker_script(names: &str) -> String {
    let sections: String = names.lines().map(|name| format!(".text.{name}17h* .text.unlikely.{name}17h*\n")).collect();
    // The standard library's names, which start with `_R`, are of another scheme. It is small enough to take whole.
    format!("SECTIONS {{ .text.hot : {{ *(\n{sections}.text._R* .text.unlikely._R*) }} }} INSERT BEFORE .text;\n")
}

/// lld and GNU ld read such a script. gold and mold do not, and link as they always do.
fn linker_accepts(script: &Path) -> bool {
    let probe = script.with_file_name("probe.rs");
    let mut rustc = Command::new(variable("RUSTC"));
    rustc.arg(&probe).arg("-o").arg(probe.with_extension("")).args(["--target", &variable("TARGET")]);
    rustc.arg(format!("-Clink-arg=-T{}", script.display()));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.args(variable("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'));
    fs::write(&probe, "fn main() {}").and_then(|()| rustc.output()).is_ok_and(|output| output.status.success())
}
