//! What a self-test found.

use core::fmt;
use std::string::String;
use std::vec::Vec;

use crate::AnyError;
use crate::wire::catalogue::{Entry, Evidence};
use crate::wire::{Effect, Reader};

/// The result of a self-test. It prints as a text for a bug report, with no key, UID or card contents.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report {
    /// The model of reader, as in prose.
    pub reader: &'static str,
    /// Its firmware's version, if it told it.
    pub firmware: Option<String>,
    /// One for each of the reader's commands, those with an inferred layout first.
    pub checks: Vec<Check>,
    /// Why the test ended early, if it did.
    pub stopped: Option<AnyError>,
    transcript: Vec<String>,
}

/// How one command compares with its spec.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// The command, as in `mifare.read`.
    pub command: &'static str,
    /// Whether its spec rests on an inference.
    pub inferred: bool,
    /// The result.
    pub verdict: Verdict,
    /// What differed, what was learned, or why it was skipped.
    pub detail: String,
}

/// The result of a check. Of several for one command, the greatest counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It could not be checked.
    Skipped,
    /// The reader did as the spec says.
    Agrees,
    /// It did not.
    Differs,
}

impl Verdict {
    /// The word that JSON uses.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Skipped => "skipped",
            Self::Agrees => "agrees",
            Self::Differs => "differs",
        }
    }
}

/// One observation about a command.
pub(super) struct Finding {
    pub(super) command: &'static str,
    pub(super) verdict: Verdict,
    pub(super) detail: String,
}

impl Report {
    pub(super) fn new<R: Reader>(
        firmware: Option<String>,
        findings: &[Finding],
        transcript: Vec<String>,
        stopped: Option<AnyError>,
    ) -> Self {
        let mut checks: Vec<_> = R::catalogue().commands().map(|entry| Check::new(entry, findings)).collect();
        checks.sort_by_key(|check| !check.inferred);
        Self { reader: R::TITLE, firmware, checks, stopped, transcript }
    }

    /// Whether any command differs from its spec.
    pub fn differs(&self) -> bool {
        self.count(Verdict::Differs) > 0
    }

    /// How many commands have this result.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.checks.iter().filter(|check| check.verdict == verdict).count()
    }
}

impl Check {
    fn new(entry: &Entry, findings: &[Finding]) -> Self {
        let command = entry.command.name;
        let own: Vec<_> = findings.iter().filter(|finding| finding.command == command).collect();
        let verdict = own.iter().map(|finding| finding.verdict).max().unwrap_or(Verdict::Skipped);

        let mut details = Vec::new();
        for finding in own.iter().filter(|finding| finding.verdict == verdict) {
            if !finding.detail.is_empty() && !details.contains(&finding.detail.as_str()) {
                details.push(finding.detail.as_str());
            }
        }
        if details.is_empty() {
            details.push(match (verdict, entry.command.effect) {
                (Verdict::Skipped, Effect::Read) => "it needs a card or a key that is not at hand",
                (Verdict::Skipped, _) => "it can change something",
                _ => "the reply fits its layout",
            });
        }
        let inferred = entry.notes.iter().any(|note| note.evidence == Evidence::Inferred);
        Self { command, inferred, verdict, detail: details.join("; ") }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Self-test of a {}, by reader-proto {}", self.reader, env!("CARGO_PKG_VERSION"))?;
        writeln!(f, "Firmware: {}", self.firmware.as_deref().unwrap_or("not told"))?;
        if let Some(error) = &self.stopped {
            writeln!(f, "Stopped early: {error}")?;
        }
        for (verdict, title) in
            [(Verdict::Differs, "Differs"), (Verdict::Agrees, "Agrees"), (Verdict::Skipped, "Skipped")]
        {
            writeln!(f, "\n{title}: {}", self.count(verdict))?;
            for check in self.checks.iter().filter(|check| check.verdict == verdict) {
                let mark = if check.inferred { " (inferred)" } else { "" };
                writeln!(f, "  {}{mark}: {}", check.command, check.detail)?;
            }
        }
        writeln!(f, "\nExchanges. Keys, UIDs and contents are hidden as ??, with the end of their frame.")?;
        self.transcript.iter().try_for_each(|line| writeln!(f, "  {line}"))
    }
}
