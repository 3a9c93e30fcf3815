//! Consent to something that cannot be undone.

use std::fmt::Display;
use std::io::{self, IsTerminal};

use crate::error::{Error, Exit, Result};
use crate::options::Options;
use crate::output;

/// Passes with `--yes`, or if the user at a terminal agrees. `warning` is a clause: "`lock-block` cannot be undone".
pub(crate) fn ask(options: &Options, warning: impl Display) -> Result<()> {
    if options.yes || !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return require(options, warning);
    }
    output::warn(warning);
    output::prompt("Go on? [y/N] ");
    let mut answer = String::new();
    match io::stdin().read_line(&mut answer) {
        Ok(_) if matches!(answer.trim().to_lowercase().as_str(), "y" | "yes") => Ok(()),
        _ => Err(Error::new(Exit::Usage, "needs_consent", "nothing was changed")),
    }
}

/// Passes only with `--yes`, for when stdin has another use.
pub(crate) fn require(options: &Options, warning: impl Display) -> Result<()> {
    if options.yes {
        return Ok(());
    }
    Err(Error::new(Exit::Usage, "needs_consent", format_args!("{warning}, so it was not done"))
        .with_hint("add --yes to go ahead"))
}
