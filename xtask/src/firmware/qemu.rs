//! QEMU's micro:bit, watched from outside through its machine protocol (QMP), so that the programs need no test code.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{ChildStdout, Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::Result;
use crate::process::Running;

pub(super) const RAM_START: u64 = 0x2000_0000;
const RAM_SIZE: u64 = 16 * 1024;

/// The nRF51's register of output levels, and the lamps' bits in it.
const GPIO_OUT: u64 = 0x5000_0504;
const GREEN: u8 = 1 << 1;
const RED: u8 = 1 << 2;

const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Board {
    process: Running,
    answers: BufReader<ChildStdout>,
}

impl Board {
    /// Runs a program with its UART on a TCP server.
    pub(super) fn start(image: &Path, server: &str) -> Result<Self> {
        let mut command = Command::new("qemu-system-arm");
        command.args(["-machine", "microbit", "-display", "none", "-qmp", "stdio"]);
        command.arg("-serial").arg(format!("tcp:{server},nodelay=on")).arg("-kernel").arg(image);
        let mut process = Running::start(command.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let answers = BufReader::new(process.0.stdout.take().ok_or("QEMU has no output")?);
        let mut board = Self { process, answers };
        board.execute(&json!({ "execute": "qmp_capabilities" }))?;
        Ok(board)
    }

    /// Lets the program run for a while, in which it must not finish.
    pub(super) fn expect_no_lamp(&mut self) -> Result<()> {
        sleep(Duration::from_secs(2));
        if self.lamps()? != 0 {
            return Err("the program finished although there was no card".into());
        }
        Ok(())
    }

    pub(super) fn expect_green_lamp(&mut self) -> Result<()> {
        let start = Instant::now();
        while start.elapsed() < PATIENCE {
            match self.lamps()? {
                0 => sleep(Duration::from_millis(50)),
                GREEN => return Ok(()),
                _ => return Err("the program lit its red lamp".into()),
            }
        }
        Err(format!("the program lit no lamp in {PATIENCE:?}").into())
    }

    /// Ends QEMU, and returns the board's RAM.
    pub(super) fn stop(mut self) -> Result<Vec<u8>> {
        self.memory(RAM_START, RAM_SIZE)
    }

    fn lamps(&mut self) -> Result<u8> {
        let register = self.memory(GPIO_OUT, 4)?;
        Ok(register.first().ok_or("QEMU saved no memory")? & (GREEN | RED))
    }

    fn memory(&mut self, address: u64, size: u64) -> Result<Vec<u8>> {
        let file = tempfile::NamedTempFile::new()?;
        let arguments = json!({ "val": address, "size": size, "filename": file.path() });
        self.execute(&json!({ "execute": "memsave", "arguments": arguments }))?;
        Ok(std::fs::read(file.path())?)
    }

    fn execute(&mut self, command: &Value) -> Result<()> {
        writeln!(self.process.0.stdin.as_mut().ok_or("QEMU has no input")?, "{command}")?;
        // The greeting and events come between the answers.
        for line in (&mut self.answers).lines() {
            let answer: Value = serde_json::from_str(&line?)?;
            if let Some(error) = answer.get("error") {
                return Err(format!("QEMU refused {command}: {error}").into());
            }
            if answer.get("return").is_some() {
                return Ok(());
            }
        }
        Err("QEMU has stopped".into())
    }
}
