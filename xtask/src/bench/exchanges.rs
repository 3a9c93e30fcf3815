//! What each job costs on the line, beside the fewest commands that would move the same data.
//!
//! Both sides are read off the command line's `--trace`. The fewest commands are sent to the simulator too, so each
//! list is known to work. They check nothing, and trust that the right card is there and the reader set up for it.

use std::process::Command;

use serde_json::json;

use super::Result;
use super::scratch::Scratch;
use crate::simulator::{Simulator, reader_cli};

const URI: &str = "https://example.com/";
const DATA: &str = "000102030405060708090A0B0C0D0E0F";
/// The pages of a FAST_READ whose answer fits a reader's buffer of 64 bytes.
const PAGES_AT_ONCE: usize = 15;
/// A start bit, eight data bits and a stop bit.
const BITS_PER_BYTE: f64 = 10.0;

struct Reader {
    name: &'static str,
    baud: f64,
    select: &'static str,
    pass_through: &'static str,
}

const DL990: Reader =
    Reader { name: "dl990", baud: 9600.0, select: "mifare get-uid", pass_through: "mifare transceive --crc append" };
const RD220: Reader =
    Reader { name: "rd220", baud: 115_200.0, select: "iso14443a activate", pass_through: "iso14443a transceive" };

struct MeasuredJob {
    title: &'static str,
    card: &'static str,
    /// What makes the card fit for the job.
    preparation: Option<String>,
    command: String,
    /// The arguments of each `send`.
    fewest: Vec<String>,
}

#[derive(Clone, Copy, Default)]
struct Cost {
    exchanges: usize,
    bytes: usize,
}

pub(super) fn run(json: bool) -> Result<()> {
    Simulator::build()?;
    if !json {
        println!("| Job | Reader | Exchanges | Fewest | Bytes | Fewest | Line time | Least |");
        println!("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    }
    for reader in [DL990, RD220] {
        for job in jobs(&reader) {
            let (ours, least) = measure(&reader, &job)?;
            print(&reader, &job, ours, least, json);
        }
    }
    println!();
    Ok(())
}

fn jobs(reader: &Reader) -> Vec<MeasuredJob> {
    let is_dl990 = reader.name == DL990.name;
    let either = |dl990: &[&str], rd220: &[&str]| {
        let commands = if is_dl990 { dl990 } else { rd220 };
        commands.iter().map(|command| command.replace("DATA", DATA)).collect()
    };
    let job = |title, card, command: &str, fewest| MeasuredJob {
        title,
        card,
        preparation: None,
        command: command.into(),
        fewest,
    };
    let selected = |commands: Vec<String>| {
        let passed = commands.iter().map(|data| format!("{} --data {data}", reader.pass_through));
        [reader.select.to_owned()].into_iter().chain(passed).collect()
    };

    let read = either(&["mifare read --first-block 4"], &["mifare open-and-read --block 4"]);
    let write =
        either(&["mifare write --first-block 4 --blocks DATA"], &["mifare open-and-write --block 4 --data DATA"]);
    let debit = either(
        &["mifare decrement --sector 1 --amount 30"],
        &[
            "mifare open --block 5",
            "mifare decrement-and-transfer --block 5 --amount 30 --destination 5",
            "mifare restore-and-transfer --block 5 --destination 6",
        ],
    );
    let tag = either(
        &["iso15693 inventory", "iso15693 read --first-block 0 --count 28"],
        &["iso15693 inventory", "iso15693 read-blocks --first-block 0 --count 27"],
    );
    // The message and its TLV fill pages 4 to 8, and page 3 says that the tag is an NDEF tag.
    let ndef_read = selected(fast_reads(3, 8));
    let ndef_write =
        selected([fast_reads(3, 3), (4..=8).map(|page| format!("A2{page:02X}00000000")).collect()].concat());
    let write_uri = format!("ndef write --uri {URI}");
    vec![
        job("read a Classic's block", "classic-1k", "read --block 4", read),
        job("write a Classic's block", "classic-1k", &format!("write --block 4 {DATA}"), write),
        MeasuredJob {
            preparation: Some("value --sector 1 init 100".into()),
            ..job("debit", "classic-1k", "value --sector 1 debit 30", debit)
        },
        job("dump a Classic 1K", "classic-1k", "dump new.nfc", classic_dump(is_dl990)),
        // The last two pages hold the password, and cannot be read.
        job("dump an NTAG215", "ntag215", "dump new.nfc", selected(fast_reads(0, 132))),
        job("dump a tag of 28 blocks", "iso15693", "dump new.nfc", tag),
        MeasuredJob {
            preparation: Some(write_uri.clone()),
            ..job("read a URI from an NTAG213", "ntag213", "ndef read", ndef_read)
        },
        job("write a URI to an NTAG213", "ntag213", &write_uri, ndef_write),
    ]
}

fn fast_reads(first_page: usize, last_page: usize) -> Vec<String> {
    let read_from = |first: usize| format!("3A{first:02X}{:02X}", last_page.min(first + PAGES_AT_ONCE - 1));
    (first_page..=last_page).step_by(PAGES_AT_ONCE).map(read_from).collect()
}

fn classic_dump(is_dl990: bool) -> Vec<String> {
    let mut commands = Vec::new();
    for first in (0..64).step_by(4) {
        if is_dl990 {
            commands.push(format!("mifare read --first-block {first} --count 4"));
        } else {
            commands.push(format!("mifare open-and-read --block {first}"));
            commands.extend((first + 1..first + 4).map(|block| format!("mifare read-block --block {block}")));
        }
    }
    commands
}

fn measure(reader: &Reader, job: &MeasuredJob) -> Result<(Cost, Cost)> {
    let folder = Scratch::new()?;
    let simulator = Simulator::start(reader.name, job.card)?;
    let mut card = job.card;
    if let Some(preparation) = &job.preparation {
        frames(simulator.client()?, preparation, &folder)?;
        card = "prepared.nfc";
        frames(simulator.client()?, &format!("dump {card}"), &folder)?;
    }

    // The job has its simulator in the same process, since a new TCP connection starts with probes.
    let sizes = frames(reader_cli(reader.name)?, &format!("--port sim --card {card} {}", job.command), &folder)?;
    let ours = Cost { exchanges: sizes.len() / 2, bytes: sizes.iter().sum() };

    let mut least = Cost::default();
    for command in &job.fewest {
        let sizes = frames(simulator.client()?, &format!("send {command}"), &folder)?;
        let [request, reply] = sizes.last_chunk().ok_or("a command left no trace")?;
        least.exchanges += 1;
        least.bytes += request + reply;
    }
    Ok((ours, least))
}

/// The size of each request and reply of a command that succeeds.
fn frames(mut command: Command, arguments: &str, folder: &Scratch) -> Result<Vec<usize>> {
    let output = command.arg("--trace").args(arguments.split(' ')).current_dir(folder.path()).output()?;
    let trace = String::from_utf8(output.stderr)?;
    if !output.status.success() {
        return Err(format!("{command:?} failed:\n{trace}").into());
    }
    let frames = trace.lines().filter_map(|line| line.strip_prefix(['>', '<']));
    Ok(frames.map(|frame| frame.split_whitespace().count()).collect())
}

fn print(reader: &Reader, job: &MeasuredJob, ours: Cost, least: Cost, json: bool) {
    let milliseconds = |cost: Cost| (cost.bytes as f64 * BITS_PER_BYTE * 1000.0 / reader.baud).round();
    if json {
        let side = |cost: Cost| json!({ "exchanges": cost.exchanges, "bytes": cost.bytes, "ms": milliseconds(cost) });
        println!("{}", json!({ "job": job.title, "reader": reader.name, "ours": side(ours), "least": side(least) }));
        return;
    }
    let cells = [
        job.title.to_owned(),
        reader.name.to_uppercase(),
        format!("{} | {}", ours.exchanges, least.exchanges),
        format!("{} | {}", ours.bytes, least.bytes),
        format!("{} ms | {} ms", milliseconds(ours), milliseconds(least)),
    ];
    println!("| {} |", cells.join(" | "));
}
