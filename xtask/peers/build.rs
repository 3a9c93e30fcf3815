//! Compiles the PDL descriptions to Rust.

use std::path::PathBuf;

use pdl_compiler::{analyzer, ast, backends, parser};

fn main() {
    let source = "src/codecs/readers.pdl";
    println!("cargo::rerun-if-changed={source}");
    let mut sources = ast::SourceDatabase::new();
    let file = parser::parse_file(&mut sources, source).expect("the description parses");
    let file = analyzer::analyze(&file).expect("the description is valid");
    let target = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("readers.rs");
    std::fs::write(target, backends::rust::generate(&sources, &file, &[])).expect("OUT_DIR is writable");
}
