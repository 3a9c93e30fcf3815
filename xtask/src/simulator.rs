//! `reader-cli sim` in another process, and the command line that talks to it.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::process::{ChildStdout, Command, Stdio};

use crate::process::{Running, cargo, succeed};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub(crate) struct Simulator {
    process: Running,
    answers: BufReader<ChildStdout>,
    reader: &'static str,
    /// The value for `--port`.
    pub(crate) port: String,
}

impl Simulator {
    /// Call this once, before the first start.
    pub(crate) fn build() -> Result<()> {
        Ok(succeed(cargo().args(["build", "--quiet", "--package", "reader-cli"]))?)
    }

    pub(crate) fn start(reader: &'static str, card: &str) -> Result<Self> {
        let mut command = reader_cli(reader)?;
        command.args(["sim", "--listen", "0", "--card", card]);
        let mut process = Running::start(command.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let answers = BufReader::new(process.0.stdout.take().ok_or("the simulator has no output")?);
        let mut simulator = Self { process, answers, reader, port: String::new() };
        simulator.port = simulator.answer()?;
        Ok(simulator)
    }

    /// Gives an order such as `remove UID`, and waits until it is carried out.
    pub(crate) fn order(&mut self, line: &str) -> Result<()> {
        writeln!(self.process.0.stdin.as_mut().ok_or("the simulator has no input")?, "{line}")?;
        self.answer().map(drop)
    }

    /// `reader-cli`, with the options that reach this simulator.
    pub(crate) fn client(&self) -> Result<Command> {
        let mut command = reader_cli(self.reader)?;
        command.args(["--port", &self.port]);
        Ok(command)
    }

    fn answer(&mut self) -> Result<String> {
        Ok((&mut self.answers).lines().next().ok_or("the simulator has stopped")??)
    }
}

pub(crate) fn reader_cli(reader: &str) -> Result<Command> {
    let beside_xtask = std::env::current_exe()?.with_file_name("reader-cli");
    let mut command = Command::new(beside_xtask);
    command.args(["--reader", reader]);
    Ok(command)
}
