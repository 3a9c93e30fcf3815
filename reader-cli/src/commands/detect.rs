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
        let (baud, markers, address) = (found.baud, found.markers, found.address);
        let line = Line { port: port.to_string(), reader: found.model.name(), baud, markers, address };
        if output.is_json() {
            return output.json(&line).map(|()| Exit::Done);
        }
        let rows = [
            ("port", Some(line.port)),
            ("reader", Some(line.reader.to_owned())),
            ("baud", baud.map(|baud| baud.to_string())),
            ("markers", markers.map(kebab)),
            ("address", Some(address.to_string())),
        ];
        let rows: Vec<_> = rows.into_iter().filter_map(|(name, value)| Some([name.to_owned(), value?])).collect();
        output.table([PLAIN, STRONG], &rows)?;
        Ok(Exit::Done)
    }
}
