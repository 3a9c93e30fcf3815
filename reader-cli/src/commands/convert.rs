//! `convert`: a dump file in another format.

use std::path::PathBuf;

use clap::Args;
use reader_proto::card::dump::Loaded;
use serde_json::json;

use crate::cards::files::{LoadArgs, SaveArgs, title};
use crate::error::{Exit, Result};
use crate::output::Output;

#[derive(Debug, Args)]
pub(crate) struct Convert {
    /// The dump to read, in any format
    #[arg(value_name = "IN")]
    source: PathBuf,

    /// The file to write
    #[arg(value_name = "OUT")]
    file: PathBuf,

    #[command(flatten)]
    save: SaveArgs,

    #[command(flatten)]
    load: LoadArgs,
}

impl Convert {
    pub(super) fn run(&self, output: &mut Output) -> Result<Exit> {
        let format = self.save.check(&self.file)?;
        let (Loaded { dump, .. }, mut warnings) = self.load.load(&self.source)?;
        warnings.extend(self.save.save(&dump, &self.file)?);
        let file = self.file.to_string_lossy();
        let summary = json!({ "kind": dump.kind(), "uid": dump.uid, "file": file, "format": format.name(), "warnings": warnings });
        output.record(&summary, format_args!("saved {} to {file}", title(&dump))).map(|()| Exit::Done)
    }
}
