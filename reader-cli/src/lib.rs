//! Command line for the DL990 and RD220 RFID readers.

mod call;
mod cards;
mod cli;
mod commands;
mod connect;
mod consent;
mod decode;
mod describe;
mod error;
mod message;
mod model;
mod options;
mod output;
mod parse;

use std::process::ExitCode;

use error::Exit;
use output::Output;

/// Runs the command line that the program was started with.
pub fn run() -> ExitCode {
    let cli = cli::parse(None).unwrap_or_else(|error| error.exit());
    if cli.options.trace {
        output::keep_stderr_a_log();
    }
    let mut output = Output::new(cli.options.json, cli.options.uid_format);
    let exit = match cli.command.run(&cli.options, &mut output) {
        Ok(exit) => output.flush().map_or_else(|error| exit.max(fail(&mut output, &error)), |()| exit),
        Err(error) => fail(&mut output, &error),
    };
    ExitCode::from(exit as u8)
}

fn fail(output: &mut Output, error: &error::Error) -> Exit {
    if !error.is_closed_pipe() {
        // The exit code says what went wrong first, even if that cannot be printed.
        let _ = output.report(error);
    }
    error.exit
}
