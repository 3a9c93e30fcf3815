//! `inspect`: a dump file in words.

use std::path::PathBuf;

use clap::Args;
use reader_proto::card::Dump;
use reader_proto::card::dump::{BlockContent, BlockView, Loaded, SectorView};
use reader_proto::card::ndef::Error as NdefError;
use serde::Serialize;
use serde_json::json;

use super::ndef;
use crate::cards::as_text;
use crate::cards::files::{LoadArgs, title};
use crate::error::{Exit, Result};
use crate::output::{BAD, FAINT, Output, PLAIN, STRONG};

#[derive(Debug, Args)]
pub(crate) struct Inspect {
    /// The dump, in any format
    file: PathBuf,

    #[command(flatten)]
    load: LoadArgs,
}

/// One block, for both forms of output.
#[derive(Serialize, Default)]
struct Row {
    block: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    sector: Option<u8>,
    /// Hex, with `??` for each unknown byte.
    data: String,
    /// What the block is, unless it is plain data.
    #[serde(skip_serializing_if = "Option::is_none")]
    role: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    access: Option<String>,
    #[serde(skip)]
    text: String,
    #[serde(skip)]
    is_alarming: bool,
}

impl Inspect {
    pub(super) fn run(&self, output: &mut Output) -> Result<Exit> {
        let (Loaded { dump, format, .. }, warnings) = self.load.load(&self.file)?;
        let rows = rows(&dump);
        let details = &dump.details;
        let (message, ndef_error) = match dump.ndef() {
            Ok(message) => (Some(message), None),
            Err(NdefError::NotFormatted) => (None, None),
            Err(error) => (None, Some(error.to_string())),
        };
        if output.is_json() {
            let records = message.as_ref().map(|message| Vec::from_iter(message.records().map(ndef::to_json)));
            output.json(&json!({
                "kind": dump.kind(), "uid": dump.uid, "format": format.name(), "block_size": dump.block_size(),
                "unknown_bytes": dump.unknown_bytes(), "atqa": details.atqa.map(|atqa| atqa.to_string()),
                "sak": details.sak, "dsfid": details.dsfid, "afi": details.afi, "blocks": rows, "warnings": warnings,
                "ndef": records, "ndef_error": ndef_error,
            }))?;
            return Ok(Exit::Done);
        }
        output.part(STRONG, title(&dump));
        output.part(PLAIN, format_args!(", {} blocks of {} bytes", dump.block_count(), dump.block_size()));
        let bytes = [("SAK", details.sak), ("DSFID", details.dsfid), ("AFI", details.afi)];
        let bytes = bytes.into_iter().filter_map(|(name, byte)| Some(format!(", {name} {:02X}", byte?)));
        let unknown =
            Some(dump.unknown_bytes()).filter(|count| *count > 0).map(|count| format!(", {count} bytes unknown"));
        let facts = details.atqa.map(|atqa| format!(", ATQA {atqa}")).into_iter().chain(bytes).chain(unknown);
        output.part(PLAIN, String::from_iter(facts)).end_line()?;
        print(&rows, output)?;
        if let Some(message) = message.filter(|message| !message.is_empty()) {
            output.part(STRONG, "NDEF records").end_line()?;
            ndef::print_table(&message, output)?;
        }
        ndef_error.map_or(Ok(()), |error| output.line(error))?;
        Ok(Exit::Done)
    }
}

fn rows(dump: &Dump) -> Vec<Row> {
    if dump.kind().classic_size().is_some() {
        return dump
            .sectors()
            .flat_map(|sector| sector.blocks().map(move |block| classic_row(sector, block)))
            .collect();
    }
    let map = dump.kind().page_map();
    let described = |(block, bytes)| Row {
        role: map
            .and_then(|map| map.role(block).filter(|_| !map.user_pages().contains(&block)))
            .map(|it| it.to_string()),
        access: dump.details.locked_blocks.contains(&block).then(|| "locked".into()),
        ..row(block, bytes)
    };
    dump.blocks().map(described).collect()
}

fn row(block: u8, bytes: &[Option<u8>]) -> Row {
    let data = bytes.iter().map(|byte| byte.map_or("??".into(), |byte| format!("{byte:02X}"))).collect();
    Row { block, data, text: as_text(bytes.iter().copied()), ..Row::default() }
}

fn classic_row(sector: SectorView, block: BlockView) -> Row {
    let mut row = Row { sector: Some(sector.sector().number()), ..row(block.number, block.bytes) };
    row.access = block.rights.map(|rights| rights.to_string());
    match block.content {
        BlockContent::Manufacturer => row.role = Some("manufacturer".into()),
        BlockContent::Value(value) => (row.role, row.value) = (Some("value".into()), Some(value.value)),
        BlockContent::Trailer => {
            row.role = Some("trailer".into());
            match sector.access() {
                Some(Err(invalid)) => (row.access, row.is_alarming) = (Some(invalid.to_string()), true),
                Some(Ok(access)) if access.is_permanent() => row.access.iter_mut().for_each(|it| *it += " (permanent)"),
                _ => {}
            }
        }
        _ => {}
    }
    row
}

fn print(rows: &[Row], output: &mut Output) -> Result<()> {
    let contents = |row: &Row| match (row.value, &row.role) {
        (Some(value), _) => format!("value {value}"),
        (None, Some(role)) => role.clone(),
        (None, None) => row.text.clone(),
    };
    let data_width = rows.first().map_or(0, |row| row.data.len());
    let width = rows.iter().map(|row| contents(row).len()).max().unwrap_or(0).max("contents".len());
    let has_sectors = rows.iter().any(|row| row.sector.is_some());
    output.part(FAINT, if has_sectors { "sector  " } else { "" });
    output.part(FAINT, format_args!("block  {:data_width$}  {:width$}  ", "data", "contents"));
    output.part(FAINT, if rows.iter().any(|row| row.access.is_some()) { "access" } else { "" }).end_line()?;
    let mut last_sector = None;
    for row in rows {
        if let Some(sector) = row.sector {
            let label = if last_sector.replace(sector) == row.sector { String::new() } else { sector.to_string() };
            output.part(STRONG, format_args!("{label:>6}  "));
        }
        output.part(FAINT, format_args!("{:5}  ", row.block));
        output.part(PLAIN, format_args!("{}  {:width$}  ", row.data, contents(row)));
        output.part(if row.is_alarming { BAD } else { FAINT }, row.access.as_deref().unwrap_or_default()).end_line()?;
    }
    Ok(())
}
