//! Whatever is done to a spec, the checks end with a model or with an error that has a code.

use crate::spec;

const WORDS: [&str; 24] = [
    "0",
    "1",
    "-1",
    "7",
    "64",
    "255",
    "65536",
    "0xFFFFFFFFFFFFFFFF",
    "1.5",
    "true",
    "[]",
    "{}",
    "[{}]",
    "[0, 63]",
    "\"\"",
    "\"é\"",
    "\"u64be\"",
    "\"bytes\"",
    "\"Slot\"",
    "\"Status\"",
    "\"payload\"",
    "\"count\"",
    "\"flags.fast\"",
    "\"FF\"",
];

/// Where each number, word and string stands.
fn tokens(text: &str) -> Vec<std::ops::Range<usize>> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(start) = text[at..].find(|c: char| c == '"' || c.is_alphanumeric()).map(|start| at + start) {
        let rest = &text[start..];
        let size = match rest.strip_prefix('"') {
            Some(inside) => inside.find('"').map(|end| end + 2),
            None => rest.find(|c: char| !c.is_alphanumeric() && c != '_'),
        };
        at = start + size.unwrap_or(rest.len());
        tokens.push(start..at);
    }
    tokens
}

#[test]
fn a_damaged_spec_never_panics_or_fails_in_silence() {
    let reference = spec::reference();
    let mut refused = 0;
    for seed in 0..1500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut files = reference.clone();
        for _ in 0..rng.usize(1..=2) {
            let text = files.get_mut(rng.choice(reference.keys()).unwrap()).unwrap();
            let tokens = tokens(text);
            let [place, other] = [(); 2].map(|()| rng.choice(&tokens).unwrap().clone());
            let word = if rng.bool() { rng.choice(WORDS).unwrap().to_owned() } else { text[other].to_owned() };
            if rng.u8(..8) == 0 {
                let start = text[..place.start].rfind('\n').unwrap_or(0);
                text.replace_range(start..place.end + text[place.end..].find('\n').unwrap_or(0), "");
            } else {
                text.replace_range(place, &word);
            }
        }
        if let Err(error) = spec::check(&files) {
            let message = error.to_string();
            assert!(message.starts_with("error[") && message.contains("--> specs/demo/"), "seed {seed}: {message}");
            refused += 1;
        }
    }
    assert!((1000..1500).contains(&refused), "{refused} were refused");
}
