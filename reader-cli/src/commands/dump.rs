//! `dump`: a whole card to a file.

use std::path::PathBuf;

use clap::Args;
use reader_proto::card::classic::Sector;
use reader_proto::card::{Backup, BlockSet, Card, CardReader, Gap, GapReason, JobError, Purpose};
use serde_json::json;

use crate::cards::files::SaveArgs;
use crate::cards::{TargetArgs, access_hint, counted, listed, progress};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};

#[derive(Debug, Args)]
pub(crate) struct Dump {
    /// The file to write
    file: PathBuf,

    #[command(flatten)]
    save: SaveArgs,

    #[command(flatten)]
    target: TargetArgs,
}

impl Dump {
    pub(super) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let target = self.target.load(options)?;
        let format = self.save.check(&self.file)?;
        let reader = &mut options.card_reader()?;
        let card = target.card_to_read(reader, Purpose::Blocks)?;
        format.check_holds(card.kind()).map_err(|error| Error::new(Exit::Usage, "unsupported", error))?;
        let backup = progress::shown(options, |progress| reader.dump_with_progress(&card, target.keys(), progress))?;
        let is_whole = backup.is_whole();
        let Backup { dump, gaps, interruption, .. } = backup;
        // A Plus 2K shows what it is only to a dump.
        let card = card.named_as(dump.kind()).unwrap_or(card);
        for gap in &gaps {
            let is_protected = gap.reason == GapReason::Denied && card.kind().classic_size().is_none();
            let remedy = if is_protected { format!(" ({})", access_hint(&card)) } else { String::new() };
            output::warn(format_args!("{}: {}{remedy}", place(&card, gap), gap.reason));
        }
        let interruption = interruption.map(|cause| Error::from(JobError::from(cause)));
        // An empty dump is worth nothing, and with --force it would cost a good one.
        if dump.unknown_bytes() == dump.bytes().len() {
            let nothing =
                Error::new(Exit::Failed, "nothing_read", "none of the card could be read, so no file was written");
            return Err(interruption.unwrap_or(nothing.with_hint(access_hint(&card))));
        }
        let warnings = self.save.save(&dump, &self.file)?;

        let file = self.file.to_string_lossy();
        let total = dump.block_count();
        let read = dump.blocks().filter(|(_, bytes)| bytes.iter().any(Option::is_some)).count();
        let missing = gaps.iter().map(|gap| {
            let blocks = Vec::from_iter(gap.blocks.iter());
            let sectors = Vec::from_iter(sectors(&card, gap).iter());
            json!({ "reason": gap.reason.name(), "blocks": blocks, "sectors": sectors })
        });
        let summary = json!({
            "kind": card.kind(), "uid": output.uid(&card), "file": file, "format": format.name(), "complete": is_whole,
            "blocks": total, "blocks_read": read, "missing": Vec::from_iter(missing), "warnings": warnings,
        });
        let extent = if is_whole {
            counted(total, "block")
        } else if gaps.iter().any(|gap| gap.reason == GapReason::TooLarge) {
            format!("partial, {read} of the first {total} blocks")
        } else {
            format!("partial, {read} of {total} blocks")
        };
        let title = output.title(&card);
        output.record(&summary, format_args!("saved {title} to {file}: {extent}"))?;
        match interruption {
            Some(error) => Err(error),
            None if is_whole => Ok(Exit::Done),
            None => Ok(Exit::Failed),
        }
    }
}

/// The sectors of a gap; none unless the card is a Classic.
fn sectors(card: &Card, gap: &Gap) -> BlockSet {
    let blocks = gap.blocks.iter().filter(|_| card.kind().classic_size().is_some());
    blocks.map(|block| Sector::containing(block).number()).collect()
}

fn place(card: &Card, gap: &Gap) -> String {
    let blocks = listed(gap.blocks, "block");
    let sectors = sectors(card, gap);
    let is_all_data = sectors.iter().filter_map(Sector::new).flat_map(Sector::data_blocks).eq(gap.blocks.iter());
    match gap.reason {
        GapReason::TooLarge => "blocks from 256 on".into(),
        _ if sectors.is_empty() => blocks,
        GapReason::Denied if is_all_data => format!("the data of {}", listed(sectors, "sector")),
        GapReason::Denied => format!("{blocks} in {}", listed(sectors, "sector")),
        _ => listed(sectors, "sector"),
    }
}
