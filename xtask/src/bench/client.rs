//! The client's own time for an exchange.

use super::figure::{Figure, Unit};
use super::{Result, run_peer};

pub(super) fn measure() -> Result<Vec<Figure>> {
    if cfg!(not(unix)) {
        eprintln!("This system has no pseudo-terminals.");
        return Ok(Vec::new());
    }
    let printed = run_peer("exchange", &["--features", "client"])?;
    let times: Vec<f64> = printed.split_whitespace().map(str::parse).collect::<std::result::Result<_, _>>()?;
    let [bare, client, in_memory] = times[..] else {
        return Err(format!("expected three times, found `{printed}`").into());
    };
    Ok(vec![
        Figure::new("A bare write and read", bare, Unit::Microseconds),
        Figure::new("`Client::send`", client, Unit::Microseconds),
        Figure::new("The client against the bare exchange", client / bare, Unit::Ratio),
        Figure::new("`Client::send` on a link in memory", in_memory, Unit::Microseconds),
    ])
}
