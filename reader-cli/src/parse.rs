//! Numbers, hex and names as people type them.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use reader_proto::wire::Hex;

/// A decimal or `0x` number that fits `T`. It serves as a clap value parser: `value_parser = parse::number::<u8>`.
pub(crate) fn number<T: TryFrom<i128>>(text: &str) -> Result<T, String> {
    let text = text.trim();
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(rest) => (-1, rest),
        None => (1, text),
    };
    let (digits, radix) = match unsigned.strip_prefix("0x").or(unsigned.strip_prefix("0X")) {
        Some(digits) => (digits, 16),
        None => (unsigned, 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err("expected a number, in decimal or after `0x`".into());
    }
    let value = i128::from_str_radix(digits, radix).ok().and_then(|value| T::try_from(sign * value).ok());
    value.ok_or_else(|| "the number is out of range".into())
}

/// Hex in any case, with or without spaces, colons, dashes and `0x`.
pub(crate) fn hex(text: &str) -> Result<Vec<u8>, String> {
    Hex::parse(text).collect::<Result<_, _>>().map_err(|error| error.to_string())
}

/// A clap value parser for one of these names, which gives the value beside it.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).try_map(move |word| {
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(&word));
        choice.map(|(_, value)| *value).ok_or("unknown value")
    })
}

/// A name as the command line spells it.
pub(crate) fn kebab(name: &str) -> String {
    name.to_ascii_lowercase().replace(['_', ' '], "-")
}
