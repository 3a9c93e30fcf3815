//! `selftest`: checks the specs against a real reader.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;
use tempfile::NamedTempFile;

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::Output;

const START_OF_A_REPORT: &str = "Self-test of";

#[derive(Debug, Args)]
pub(crate) struct Selftest {
    /// Also save the report, which holds no key, UID or card contents
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// Replace the file even if it is no earlier report
    #[arg(long, requires = "report")]
    force: bool,
}

impl Selftest {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let draft = self.report.as_deref().map(|path| self.draft_for(path)).transpose()?;
        let report = options.card_reader()?.selftest()?;
        let text = report.to_string();
        if let Some((mut draft, path)) = draft.zip(self.report.as_deref()) {
            draft.write_all(text.as_bytes()).map_err(|error| cannot_write(path, &error))?;
            draft.persist(path).map_err(|failed| cannot_write(path, &failed.error))?;
        }
        if output.is_json() {
            for check in &report.checks {
                let (command, result, inferred) = (check.command, check.verdict.name(), check.inferred);
                output.json(
                    &json!({ "command": command, "result": result, "detail": check.detail, "inferred": inferred }),
                )?;
            }
        } else {
            text.lines().try_for_each(|line| output.line(line))?;
        }
        let exit = if report.differs() { Exit::Failed } else { Exit::Done };
        report.stopped.map_or(Ok(exit), |error| Err(error.into()))
    }

    /// A file beside `path`, which takes its place once it is whole.
    fn draft_for(&self, path: &Path) -> Result<NamedTempFile> {
        if !self.force && path.exists() && !is_a_report(path) {
            let error = Error::new(Exit::Usage, "file_exists", format_args!("{} exists already", path.display()));
            return Err(error.with_hint("use --force to replace it"));
        }
        NamedTempFile::new_in(path.parent().unwrap_or(path)).map_err(|error| cannot_write(path, &error))
    }
}

/// An empty file counts too.
fn is_a_report(path: &Path) -> bool {
    let mut start = String::new();
    let read = |file: File| file.take(START_OF_A_REPORT.len() as u64).read_to_string(&mut start);
    path.is_file() && File::open(path).and_then(read).is_ok() && (start.is_empty() || start == START_OF_A_REPORT)
}

fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::new(Exit::Usage, "file", format_args!("cannot write {}: {}", path.display(), error.kind()))
}
