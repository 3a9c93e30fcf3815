//! The program's name and its readers.
//!
//! A reader is a type, but the command line chooses one at run time. So for each reader that it is shown, the program
//! keeps a [`Model`] and the few functions that need the type. All other code works with models alone.

use std::process::ExitCode;
use std::sync::OnceLock;
use std::time::Duration;

use reader_proto::client::{Dialect, VisitReader};
use reader_proto::connect::{Connection, Model};
use transcript::{Decoding, Draft, Scratch};

use crate::commands::{Encode, Sim};
use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output::{self, Output};
use crate::{cli, sender};

/// Like its arguments, these are facts about the whole process.
static RUNNING: OnceLock<Program> = OnceLock::new();

/// A command line for the readers that it has [visited](VisitReader).
#[derive(Debug)]
pub struct Program {
    name: &'static str,
    version: &'static str,
    readers: Vec<(Model, Typed)>,
}

/// The functions that need a reader's type.
#[derive(Debug)]
pub(crate) struct Typed {
    pub(crate) check: fn(&Draft, &Options) -> Result<()>,
    pub(crate) encode: fn(&Encode, &Draft, &Options, &mut Scratch, &mut Output) -> Result<()>,
    pub(crate) send: fn(sender::Input, Option<Duration>, Connection, &Options, &mut Output) -> Result<Exit>,
    pub(crate) serve: fn(&Sim, &Options, &mut Output) -> Result<Exit>,
    pub(crate) decoding: fn() -> Decoding<Output>,
}

impl VisitReader for Program {
    fn visit<R: Dialect>(&mut self) {
        let typed = Typed {
            check: sender::check::<R>,
            encode: Encode::print::<R>,
            send: sender::send::<R>,
            serve: Sim::serve::<R>,
            decoding: Decoding::of::<R>,
        };
        self.readers.push((Model::of::<R>(), typed));
    }
}

impl Program {
    /// A program with no reader yet. `name` is what users type, and appears in help, hints and completions.
    pub fn new(name: &'static str, version: &'static str) -> Self {
        Self { name, version, readers: Vec::new() }
    }

    /// Does what the process's arguments say, and returns the exit code.
    ///
    /// # Panics
    ///
    /// If it has no reader, or the process has run a program before.
    pub fn run(self) -> ExitCode {
        assert!(!self.readers.is_empty(), "the program has no reader: pass it to `visit_readers` first");
        RUNNING.set(self).expect("a process runs one program");

        let cli = cli::parse(None).unwrap_or_else(|error| error.exit());
        if cli.options.trace {
            output::keep_stderr_a_log();
        }
        let mut output = Output::new(cli.options.json, cli.options.uid_format);
        let exit = match cli.command.run(&cli.options, &mut output) {
            Ok(exit) => match output.flush() {
                Ok(()) => exit,
                Err(error) => exit.max(fail(&mut output, &error)),
            },
            Err(error) => fail(&mut output, &error),
        };
        ExitCode::from(exit as u8)
    }
}

fn fail(output: &mut Output, error: &Error) -> Exit {
    if !error.is_closed_pipe() {
        // The exit code says what went wrong first, even if that cannot be printed.
        let _ = output.report(error);
    }
    error.exit
}

fn running() -> &'static Program {
    RUNNING.get().expect("subcommands run only within `Program::run`")
}

pub(crate) fn name() -> &'static str {
    running().name
}

pub(crate) fn version() -> &'static str {
    running().version
}

/// All readers. There is at least one.
pub(crate) fn models() -> Vec<Model> {
    running().readers.iter().map(|(model, _)| *model).collect()
}

/// The reader that was chosen, or all if none was.
pub(crate) fn candidates(chosen: Option<Model>) -> Vec<Model> {
    chosen.map_or_else(models, |model| vec![model])
}

pub(crate) fn model_named(name: &str) -> Option<Model> {
    models().into_iter().find(|model| model.is_named(name))
}

/// The reader of `sim` and `--port sim` if none is named: the first that has cards, or else the first.
pub(crate) fn usual_model() -> Model {
    let models = models();
    models.iter().copied().find(|model| model.has_card_jobs()).unwrap_or(models[0])
}

pub(crate) fn typed(model: Model) -> &'static Typed {
    let reader = running().readers.iter().find(|(known, _)| *known == model);
    &reader.expect("every model comes from the program's list").1
}
