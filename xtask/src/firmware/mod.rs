//! Builds the programs of `xtask/firmware` for a Cortex-M0, runs them in QEMU against the simulator, and measures them.

mod qemu;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;

use object::{Object, ObjectSegment, ObjectSymbol};

use self::qemu::{Board, RAM_START};
use crate::process::{cargo, output, succeed};
use crate::simulator::Simulator;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const TARGET: &str = "thumbv6m-none-eabi";
/// What `cortex-m-rt` fills the stack with at reset.
const STACK_PAINT: u8 = 0xCC;

const CARD: &str = "160FF47F";
const FIRST_BALANCE: i64 = 100;

struct Program {
    name: &'static str,
    /// What it takes from the purse in sector 1.
    fare: i64,
    /// The card comes only after the program has started.
    waits: bool,
}

const PROGRAMS: [Program; 2] =
    [Program { name: "one_command", fare: 0, waits: false }, Program { name: "debit", fare: 30, waits: true }];

pub(crate) fn run(toolchain: Option<&Path>) -> Result<()> {
    let images = build(toolchain)?;
    Simulator::build()?;
    println!("| Program | Flash | Peak stack | Static RAM | Balance |\n| --- | ---: | ---: | ---: | --- |");
    for program in &PROGRAMS {
        let image = images.join(program.name);
        let sizes = Sizes::of(&image)?;
        let (ram, balance) = run_on_board(program, &image)?;

        let expected = FIRST_BALANCE - program.fare;
        if balance != expected {
            return Err(format!("`{}` left a balance of {balance}, not {expected}", program.name).into());
        }
        let stack = ram.get(sizes.static_ram..).unwrap_or_default();
        let untouched = stack.iter().take_while(|byte| **byte == STACK_PAINT).count();
        if untouched == 0 {
            return Err(format!("`{}` overflowed its stack", program.name).into());
        }
        let peak_stack = stack.len() - untouched;
        let Sizes { flash, static_ram } = sizes;
        println!("| `{}` | {flash} | {peak_stack} | {static_ram} | {FIRST_BALANCE} → {balance} |", program.name);
    }
    Ok(())
}

/// Returns the folder of the programs.
fn build(toolchain: Option<&Path>) -> Result<PathBuf> {
    let mut command = match toolchain {
        Some(root) => cargo_that_builds_core(root),
        None if has_target()? => {
            let mut command = cargo();
            command.arg("build");
            command
        }
        None => return Err(format!("run `rustup target add {TARGET}`, or name a toolchain with --toolchain").into()),
    };
    let target_dir = Path::new("target").join("firmware");
    command.args(["--quiet", "--release", "--manifest-path", "xtask/firmware/Cargo.toml", "--target", TARGET]);
    succeed(command.arg("--target-dir").arg(&target_dir))?;
    Ok(target_dir.join(TARGET).join("release"))
}

/// Runs a program to its end, and returns its RAM and the balance.
fn run_on_board(program: &Program, image: &Path) -> Result<(Vec<u8>, i64)> {
    let mut simulator = Simulator::start("dl990", &format!("classic-1k:{CARD}"))?;
    purse(&simulator, &["init", &FIRST_BALANCE.to_string()])?;
    if program.waits {
        simulator.order(&format!("remove {CARD}"))?;
    }
    let mut board = Board::start(image, simulator.port.trim_start_matches("tcp://"))?;
    if program.waits {
        board.expect_no_lamp()?;
        simulator.order(&format!("insert {CARD}"))?;
    }
    board.expect_green_lamp()?;
    let ram = board.stop()?;
    Ok((ram, purse(&simulator, &["get"])?))
}

/// Runs `reader-cli value`, and returns the balance.
fn purse(simulator: &Simulator, action: &[&str]) -> Result<i64> {
    let line = output(simulator.client()?.args(["--json", "value", "--sector", "1"]).args(action))?;
    let record: serde_json::Value = serde_json::from_str(&line)?;
    Ok(record["value"].as_i64().ok_or_else(|| format!("expected a balance, found `{line}`"))?)
}

fn has_target() -> Result<bool> {
    let libraries = output(Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]))?;
    Ok(Path::new(libraries.trim()).is_dir())
}

fn cargo_that_builds_core(root: &Path) -> Command {
    let mut command = Command::new(root.join("bin").join("cargo"));
    command.args(["build", "-Zbuild-std=core"]);
    command.env("RUSTC", root.join("bin").join("rustc")).env("RUSTC_BOOTSTRAP", "1");
    command
}

struct Sizes {
    flash: u64,
    static_ram: usize,
}

impl Sizes {
    fn of(image: &Path) -> Result<Self> {
        let bytes = std::fs::read(image)?;
        let elf = object::File::parse(&*bytes)?;
        let stack_end = elf.symbol_by_name("_stack_end").ok_or("the program has no symbol `_stack_end`")?;
        // All that is loaded lies in flash, the first values of statics too.
        let flash = elf.segments().map(|segment| segment.file_range().1).sum();
        Ok(Self { flash, static_ram: (stack_end.address() - RAM_START).try_into()? })
    }
}
