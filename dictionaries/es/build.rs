//! Compiles this folder to a pack.

fn main() {
    tamiz_compiler::build_script();
}
