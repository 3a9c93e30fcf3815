//! Runs the four cases of `xtask/peers`.

use serde_json::json;

use super::figure::verdict;
use super::{Result, run_peer};

const OURS: &str = "generated";
const BASELINE: &str = "hand-written";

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
    counts.lines().zip(times.lines()).map(timing).collect()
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
    let mut table = String::from("| Case | Implementation | ns | Ratio | Allocations | Target |\n");
    table += "| --- | --- | ---: | ---: | ---: | --- |\n";
    for rivals in timings.chunk_by(|a, b| a.case == b.case) {
        let baseline = rivals.iter().find(|one| one.implementation == BASELINE).map_or(f64::NAN, |one| one.nanoseconds);
        for Timing { case, implementation, nanoseconds, allocations } in rivals {
            let ratio = nanoseconds / baseline;
            let (case, target) = if implementation == OURS {
                let mut libraries = rivals.iter().filter(|one| ![OURS, BASELINE].contains(&&*one.implementation));
                let ahead = libraries.all(|library| *nanoseconds < library.nanoseconds);
                let limit = if case == "split" { 1.25 } else { 1.15 };
                (format!("`{case}`"), verdict(ahead && ratio <= limit && *allocations == 0))
            } else {
                (String::new(), "")
            };
            table +=
                &format!("| {case} | {implementation} | {nanoseconds:.1} | {ratio:.2} | {allocations} | {target} |\n");
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_row(case: &str, ours: f64, allocations: u64, library: f64) -> String {
        let timings = [(OURS, ours, allocations), (BASELINE, 10.0, 0), ("nom", library, 0)].map(
            |(name, nanoseconds, allocations)| Timing {
                case: case.into(),
                implementation: name.into(),
                nanoseconds,
                allocations,
            },
        );
        table(&timings).lines().nth(2).unwrap().into()
    }

    #[test]
    fn a_case_meets_its_target_only_if_all_three_conditions_hold() {
        assert_eq!(first_row("read", 11.0, 0, 20.0), "| `read` | generated | 11.0 | 1.10 | 0 | met |");
        assert!(first_row("split", 12.0, 0, 20.0).ends_with("| met |"));
        assert!(first_row("read", 12.0, 0, 20.0).ends_with("| **missed** |"));
        assert!(first_row("read", 11.0, 1, 20.0).ends_with("| **missed** |"));
        assert!(first_row("read", 11.0, 0, 10.5).ends_with("| **missed** |"));
    }
}
