//! `detect`: which reader a port has, and with which settings.

use clap::Args;
use serde::Serialize;

use crate::error::{Exit, Result};
use crate::options::Options;
use crate::output::{Output, PLAIN, STRONG};
use crate::parse::kebab;

#[derive(Debug, Args)]
pub(crate) struct Detect;

#[derive(Serialize)]
struct Line {
    port: String,
    reader: &'static str,
    baud: Option<u32>,
    markers: Option<&'static str>,
    address: u16,
}

impl Detect {
    pub(crate) fn run(self, options: &Options, output: &mut Output) -> Result<Exit> {
        let port = options.port()?;
        let found = options.detect(&port)?;
        let reader = found.model.name();
        if output.is_json() {
            let port = port.to_string();
            output.json(&Line { port, reader, baud: found.baud, markers: found.markers, address: found.address })?;
            return Ok(Exit::Done);
        }
        let mut rows = vec![["port".into(), port.to_string()], ["reader".into(), reader.into()]];
        rows.extend(found.baud.map(|baud| ["baud".into(), baud.to_string()]));
        rows.extend(found.markers.map(|markers| ["markers".into(), kebab(markers)]));
        rows.push(["address".into(), found.address.to_string()]);
        output.table([PLAIN, STRONG], &rows)?;
        Ok(Exit::Done)
    }
}
