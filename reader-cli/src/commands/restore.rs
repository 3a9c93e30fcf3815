//! `restore`: a dump file back to a card.

use std::path::PathBuf;

use clap::Args;
use reader_proto::AnyReader;
use reader_proto::card::dump::{LoadOptions, Loaded};
use reader_proto::card::{
    BlockSet, Card, CardKind, CardReader, Cause, Consent, Dump, Memory, PlannedWrite, Purpose, Rejection, RestorePlan,
    SkipReason,
};
use serde_json::json;

use crate::cards::{Target, TargetArgs, counted, failure_on, files, listed, progress};
use crate::consent;
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, FAINT, Output, PLAIN, STRONG};

#[derive(Debug, Args)]
pub(crate) struct Restore {
    /// The dump, in any format
    file: PathBuf,

    /// Restore keys and access bits too. Needs --yes, or a yes on the terminal
    #[arg(long)]
    trailers: bool,

    /// Confirm that the dump's keys of six zeros are real
    #[arg(long, requires = "trailers")]
    zero_keys: bool,

    /// Check everything and show the plan, but write nothing
    #[arg(long)]
    dry_run: bool,

    #[command(flatten)]
    target: TargetArgs,
}

impl Restore {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        self.check_file()?;
        let reader = &mut options.card_reader()?;
        self.run_on(reader, &target, options, output)
    }

    /// Fails early on a file that is missing. Whether it parses can depend on the card.
    fn check_file(&self) -> Result<()> {
        let missing = |error| Error::new(Exit::Usage, "file", format_args!("{}: {error}", self.file.display()));
        self.file.metadata().map(drop).map_err(missing)
    }

    fn run_on(&self, reader: &mut AnyReader, target: &Target, options: &Options, output: &mut Output) -> Result<Exit> {
        let card = target.card_to_write(reader, Purpose::Blocks)?;
        let memory = reader.memory(&card)?;
        let Loaded { dump, warnings, .. } = self.load(&card, memory)?;
        let warnings = files::warn_of(&self.file, &warnings);
        let plan =
            reader.plan_restore(&card, &dump, target.keys(), self.scope()).map_err(|error| match error.cause {
                Cause::Rejected(Rejection::OtherCard { .. }) => {
                    Error::from(error).with_hint(format_args!("the card is {card}, with {memory}"))
                }
                _ => failure_on(&card, error),
            })?;
        for skipped in plan.skipped() {
            let remedy = match skipped.reason {
                SkipReason::Trailer => " (--trailers)",
                SkipReason::ZeroKey => " (--zero-keys if it is real)",
                _ => "",
            };
            output::warn(format_args!("skipping {}: {}{remedy}", listed(skipped.blocks, "block"), skipped.reason));
        }

        let mut written = BlockSet::default();
        if !self.dry_run {
            if self.trailers {
                consent::ask(options, question(&plan))?;
            }
            let result = progress::shown(options, |progress| reader.restore_with_progress(&plan, progress));
            written = result.map_err(|error| failure_on(&card, error))?;
        }
        if output.is_json() {
            self.print_json(&plan, written, &warnings, output)?;
        } else {
            self.print(&plan, output)?;
        }
        Ok(Exit::Done)
    }

    /// The size of bare memory is ambiguous, so the card says how to read it.
    fn load(&self, card: &Card, memory: Memory) -> Result<Loaded> {
        let mut options = LoadOptions::default();
        options.kind = Some(card.kind());
        options.block_size = (card.kind() == CardKind::Iso15693).then_some(memory.block_size.into());
        let error = match Dump::load_with(&self.file, options) {
            Ok(loaded) => return Ok(loaded),
            Err(error) => error,
        };
        // A sound dump of another kind of card is better refused as that than as damaged. A pipe cannot be read again.
        match self.file.is_file().then(|| Dump::load(&self.file)) {
            Some(Ok(loaded)) if loaded.dump.kind() != card.kind() => Ok(loaded),
            _ => Err(error.into()),
        }
    }

    /// What the plan may hold. The user is asked before it is carried out.
    fn scope(&self) -> Consent {
        let trailers = if self.trailers { Consent::TRAILERS.and(Consent::PERMANENT) } else { Consent::NONE };
        if self.zero_keys { trailers.and(Consent::ZERO_KEYS) } else { trailers }
    }

    fn print_json(
        &self,
        plan: &RestorePlan,
        written: BlockSet,
        warnings: &[String],
        output: &mut Output,
    ) -> Result<()> {
        let planned = plan.writes().iter().map(|write| {
            let permanent = write.needs.covers(Consent::PERMANENT);
            json!({ "block": write.block, "data": write.data.to_string(), "permanent": permanent })
        });
        let skipped = plan.skipped().iter();
        let skipped =
            skipped.map(|it| json!({ "reason": it.reason.name(), "blocks": Vec::from_iter(it.blocks.iter()) }));
        output.json(&json!({
            "kind": plan.card().kind(), "uid": output.uid(plan.card()), "dry_run": self.dry_run,
            "plan": Vec::from_iter(planned), "written": Vec::from_iter(written.iter()),
            "unchanged": plan.unchanged().len(), "skipped": Vec::from_iter(skipped), "warnings": warnings,
        }))
    }

    fn print(&self, plan: &RestorePlan, output: &mut Output) -> Result<()> {
        for write in plan.writes().iter().filter(|_| self.dry_run) {
            output.part(FAINT, format_args!("{:3}  ", write.block)).part(PLAIN, write.data);
            if write.needs != Consent::NONE {
                output.part(STRONG, format_args!("  {}", write.needs));
            }
            output.end_line()?;
        }
        let verb = if self.dry_run { "would write" } else { "wrote" };
        let blocks = if plan.writes().is_empty() { "nothing".into() } else { listed(blocks(plan, |_| true), "block") };
        let unchanged = counted(plan.unchanged().len(), "block");
        let title = output.title(plan.card());
        output.line(format_args!("{verb} {blocks} to {title}; {unchanged} already as in the dump"))
    }
}

fn blocks(plan: &RestorePlan, wanted: impl Fn(&PlannedWrite) -> bool) -> BlockSet {
    plan.writes().iter().filter(|write| wanted(write)).map(|write| write.block).collect()
}

fn question(plan: &RestorePlan) -> String {
    let trailers = blocks(plan, |write| write.needs.covers(Consent::TRAILERS));
    if trailers.is_empty() {
        return format!("--trailers needs consent even if no trailer would change, as on {}", plan.card());
    }
    let permanent = blocks(plan, |write| write.needs.covers(Consent::PERMANENT));
    let change =
        format!("this changes the keys and access bits of {} of {}", counted(trailers.len(), "sector"), plan.card());
    if permanent.is_empty() {
        change
    } else {
        format!("{change}, and {} can never change again", listed(permanent, "block"))
    }
}
