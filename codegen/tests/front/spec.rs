//! Specs written as one text, in which a line such as `# demo/card.toml` starts each file.

use std::collections::BTreeMap;

use reader_codegen::{Error, Specs};

pub(crate) type Files = BTreeMap<String, String>;

const REFERENCE: &str = include_str!("../../../docs/spec-language.md");

const STATUSES: &str = r#"success = "ok"
status = [{ name = "ok", code = 0x00, doc = "Done." }, { name = "no_card", code = 0x20, doc = "No card." }]
"#;

pub(crate) fn split(text: &str) -> Files {
    let mut files = Files::new();
    let mut path = "";
    for line in text.lines() {
        match line.strip_prefix("# ").filter(|path| path.ends_with(".toml")) {
            Some(next) => {
                path = next;
                files.entry(path.into()).or_default();
            }
            None => files.get_mut(path).into_iter().for_each(|file| file.extend([line, "\n"])),
        }
    }
    files
}

/// The `demo` reader of the language's reference page.
pub(crate) fn reference() -> Files {
    let blocks = REFERENCE.split("```toml").skip(1).filter_map(|rest| rest.split("```").next());
    split(&blocks.collect::<String>())
}

/// The files of `text`, with a `reader.toml` and a `status.toml` for `demo` unless it has its own.
pub(crate) fn demo(text: &str) -> Files {
    let mut files = reference();
    files.retain(|path, _| path == "demo/reader.toml");
    files.insert("demo/status.toml".into(), STATUSES.into());
    files.extend(split(text));
    files
}

pub(crate) fn check(files: &Files) -> Result<Specs, Error> {
    Specs::from_files("specs", files.iter().map(|(path, text)| (path, text.as_str())))
}

pub(crate) fn codes(message: &str) -> Vec<&str> {
    message.lines().filter_map(|line| Some(line.strip_prefix("error[")?.split_once(']')?.0)).collect()
}
