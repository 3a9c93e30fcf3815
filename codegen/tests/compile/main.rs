//! A spec that passes the checks compiles, without a warning, and its examples pass.
//!
//! All specs go into one scratch crate, which cargo builds once. `SPEC_SEED=7 cargo test` tries other random specs.

mod crowded;
mod random;
mod ruled;
#[path = "../front/spec.rs"]
mod spec;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use heck::ToUpperCamelCase;
use random::Words;

const READERS: usize = 10;

struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Self {
        let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let scratch = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile"));
        let runtime = serde_json::to_string(&workspace.join("reader-proto")).unwrap();
        scratch.write("Cargo.toml", &include_str!("scratch/manifest.toml").replace("\"RUNTIME\"", &runtime));
        scratch.write("Cargo.lock", &fs::read_to_string(workspace.join("Cargo.lock")).unwrap());
        scratch.write("src/lib.rs", include_str!("scratch/lib.rs"));
        scratch.write("src/hostile.rs", include_str!("scratch/hostile.rs"));
        scratch.write("src/lines.rs", include_str!("scratch/lines.rs"));
        scratch.write("src/payloads.rs", include_str!("scratch/payloads.rs"));
        scratch.write("src/rules.rs", include_str!("scratch/rules.rs"));
        scratch
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        if !fs::read_to_string(&path).is_ok_and(|found| found == text) {
            fs::write(path, text).unwrap();
        }
    }

    /// The specs are written out too, for whoever looks into a failure.
    fn add(&self, name: &str, files: &spec::Files) {
        let _ = fs::remove_dir_all(self.0.join("specs").join(name));
        files.iter().for_each(|(path, text)| self.write(&format!("specs/{name}/{path}"), text));
        self.write(&format!("src/{name}.rs"), &spec::check(files).unwrap().to_rust_with_dialects());
    }

    fn cargo(&self, arguments: &str) -> String {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.0).env("CARGO_TARGET_DIR", self.0.join("target")).args(arguments.split(' '));
        let output = cargo.output().unwrap();
        let text = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned();
        assert!(output.status.success(), "cargo {arguments} fails in {}:\n{text}", self.0.display());
        text
    }
}

#[test]
fn checked_specs_compile_and_their_examples_pass() {
    let mut rng = Rng::with_seed(std::env::var("SPEC_SEED").map_or(0, |seed| seed.parse().unwrap()));
    let edges = spec::split(include_str!("edges.toml"));
    let generated = [&spec::reference(), &edges].map(|files| spec::check(files).unwrap().to_rust()).concat();
    let words = Words::new(&generated, &mut rng);
    let (ruled, rule_cases) = ruled::specs(&mut rng.clone());
    let modules = [
        ("ruled", ruled),
        ("reference", spec::reference()),
        ("crowded", crowded::specs(&words, &generated, &edges)),
        ("edges", edges),
        ("digits", spec::split(include_str!("digits.toml"))),
        ("random", random::specs(rng, words, READERS)),
    ];

    let scratch = Scratch::new();
    scratch.write("src/rule_cases.rs", &rule_cases);
    let mut calls = String::new();
    for (module, files) in &modules {
        scratch.add(module, files);
        for reader in files.keys().filter_map(|path| path.strip_suffix("/reader.toml")).filter(|_| *module != "crowded")
        {
            calls += &format!("exercise::<crate::{module}::r#{reader}::{}>();\n", reader.to_upper_camel_case());
        }
    }
    scratch.write("src/each_reader.rs", &format!("{{\n{calls}}}\n"));

    let report = scratch.cargo("test --offline --lib --features reader-proto/serde");
    for (module, files) in &modules {
        let examples: usize = files.values().map(|text| text.matches(".example]]\n").count()).sum();
        let passed = report.lines().filter(|line| line.starts_with(&format!("test {module}::examples::")));
        assert!(examples > 0 && passed.count() == examples, "not all {examples} examples of {module} ran:\n{report}");
    }
    scratch.cargo("doc --offline --no-deps");
}
