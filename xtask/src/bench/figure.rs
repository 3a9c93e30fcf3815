//! The costs other than the four cases, as a table or as JSON.

use serde_json::json;

pub(super) struct Figure {
    subject: String,
    value: f64,
    unit: Unit,
    limit: Option<f64>,
}

#[derive(Clone, Copy)]
pub(super) enum Unit {
    Seconds,
    Microseconds,
    Bytes,
    Megabytes,
    Ratio,
}

impl Unit {
    /// Its name in JSON, what follows a number in a table, and that number's decimals.
    fn style(self) -> (&'static str, &'static str, usize) {
        match self {
            Self::Seconds => ("s", " s", 2),
            Self::Bytes => ("bytes", " bytes", 0),
            Self::Microseconds => ("us", " µs", 2),
            Self::Megabytes => ("MB", " MB", 1),
            Self::Ratio => ("ratio", "", 2),
        }
    }
}

impl Figure {
    pub(super) fn new(subject: impl Into<String>, value: f64, unit: Unit) -> Self {
        Self { subject: subject.into(), value, unit, limit: None }
    }

    pub(super) fn at_most(self, limit: f64) -> Self {
        Self { limit: Some(limit), ..self }
    }
}

pub(super) fn print(cost: &str, figures: &[Figure], json: bool) {
    if figures.is_empty() {
        return;
    }
    if json {
        for Figure { subject, value, unit, limit } in figures {
            let value = (value * 1000.0).round() / 1000.0;
            let (unit, _, _) = unit.style();
            println!("{}", json!({ "cost": cost, "subject": subject, "value": value, "unit": unit, "limit": limit }));
        }
        return;
    }
    println!("| `{cost}` | Figure |\n| --- | ---: |");
    for Figure { subject, value, unit, limit } in figures {
        let (_, suffix, decimals) = unit.style();
        println!("| {subject} | {value:.decimals$}{suffix} |");
        if let Some(limit) = limit.filter(|limit| value > limit) {
            eprintln!("warning: \"{subject}\" should be at most {limit}{suffix}");
        }
    }
    println!();
}
