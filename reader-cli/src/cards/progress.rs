//! A progress bar on stderr, if that is a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use reader_proto::card::Progress;

use crate::options::Options;

/// Runs `work` under a bar, and clears it afterwards.
pub(crate) fn shown<T>(options: &Options, work: impl FnOnce(&mut dyn FnMut(Progress)) -> T) -> T {
    // A trace would tear it apart.
    let bar = if options.trace { ProgressBar::hidden() } else { ProgressBar::no_length() };
    if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len} blocks") {
        bar.set_style(style);
    }
    let result = work(&mut |progress| {
        bar.set_length(progress.total as u64);
        bar.set_position(progress.done as u64);
    });
    bar.finish_and_clear();
    result
}
