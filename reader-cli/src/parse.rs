//! Numbers, hex and names as people type them.

use reader_proto::wire::Hex;

/// A decimal or `0x` number that fits `T`. It serves as a clap value parser: `value_parser = parse::number::<u8>`.
pub(crate) fn number<T: TryFrom<i128>>(text: &str) -> Result<T, String> {
    let (sign, unsigned) = text.trim().strip_prefix('-').map_or((1, text.trim()), |rest| (-1, rest));
    let hex = unsigned.strip_prefix("0x").or_else(|| unsigned.strip_prefix("0X"));
    let (digits, radix) = hex.map_or((unsigned, 10), |digits| (digits, 16));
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

/// A name as the command line spells it.
pub(crate) fn kebab(name: &str) -> String {
    name.to_ascii_lowercase().replace(['_', ' '], "-")
}
