//! Runs the four cases of `xtask/peers`.

use serde_json::json;

use super::{Result, run_peer};

const OURS: &str = "generated";
const BASELINE: &str = "hand-tuned";

pub(super) struct Timing {
    case: String,
    implementation: String,
    nanoseconds: f64,
    allocations: u64,
}

pub(super) fn measure() -> Result<Vec<Timing>> {
    let (counts, times) = (run_peer("allocations", &[])?, run_peer("time", &[])?);
    let timing = |(count, time): (&str, &str)| match (words(count), words(time)) {
        (Some([case, implementation, count]), Some([.., time])) => Ok(Timing {
            case: case.into(),
            implementation: implementation.into(),
            nanoseconds: time.parse()?,
            allocations: count.parse()?,
        }),
        _ => Err(format!("expected three words in `{count}` and in `{time}`").into()),
    };
    let timings = counts.lines().zip(times.lines()).map(timing).collect::<Result<_>>()?;
    Ok(fastest_of_each(timings))
}

/// An implementation is timed once for each routine for the checksum.
fn fastest_of_each(timings: Vec<Timing>) -> Vec<Timing> {
    let mut fastest: Vec<Timing> = Vec::new();
    for timing in timings {
        match fastest.iter_mut().find(|one| one.case == timing.case && one.implementation == timing.implementation) {
            Some(known) if timing.nanoseconds < known.nanoseconds => *known = timing,
            Some(_) => {}
            None => fastest.push(timing),
        }
    }
    fastest
}

fn words(line: &str) -> Option<[&str; 3]> {
    line.split(' ').collect::<Vec<_>>().try_into().ok()
}

pub(super) fn print(timings: &[Timing], json: bool) {
    if !json {
        return println!("{}", table(timings));
    }
    for Timing { case, implementation, nanoseconds, allocations } in timings {
        let ns = (nanoseconds * 100.0).round() / 100.0;
        println!("{}", json!({ "case": case, "implementation": implementation, "ns": ns, "allocations": allocations }));
    }
}

fn table(timings: &[Timing]) -> String {
    let mut table = String::from("| Case | Implementation | ns | Ratio | Allocations |\n");
    table += "| --- | --- | ---: | ---: | ---: |\n";
    for rivals in timings.chunk_by(|a, b| a.case == b.case) {
        let baseline = rivals.iter().find(|one| one.implementation == BASELINE).map_or(f64::NAN, |one| one.nanoseconds);
        for Timing { case, implementation, nanoseconds, allocations } in rivals {
            let ratio = nanoseconds / baseline;
            let case = if implementation == OURS { format!("`{case}`") } else { String::new() };
            table += &format!("| {case} | {implementation} | {nanoseconds:.1} | {ratio:.2} | {allocations} |\n");
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_implementation_counts_with_its_better_time() {
        let times = [(OURS, 12.0), (BASELINE, 15.0), (BASELINE, 10.0), ("nom", 20.0), ("nom", 25.0)];
        let timings = times.map(|(name, nanoseconds)| Timing {
            case: "read".into(),
            implementation: name.into(),
            nanoseconds,
            allocations: 0,
        });
        let table = table(&fastest_of_each(timings.into()));
        let rows: Vec<_> = table.lines().skip(2).collect();
        assert_eq!(
            rows,
            [
                "| `read` | generated | 12.0 | 1.20 | 0 |",
                "|  | hand-tuned | 10.0 | 1.00 | 0 |",
                "|  | nom | 20.0 | 2.00 | 0 |"
            ]
        );
    }
}
