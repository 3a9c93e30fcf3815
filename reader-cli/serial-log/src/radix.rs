//! Turns numbers into bytes, and works out whether `86` is hex or decimal.
//!
//! A run shows its radix by a letter or a leading zero (hex), or by a third digit or a minus sign (decimal). One that shows
//! nothing is read as earlier runs were. Before any has shown it, a run is read as is usual in its place, and a
//! contradiction is reported later; but a lone number is held back, since a log with a byte on each line soon tells.

use crate::output::Output;
use crate::text::{is_decimal, push_hex, quoted};
use crate::tokens::{Kind, Token};
use crate::{Chunk, Direction};

/// How many lone numbers may wait for one that shows the radix.
const MOST_HELD: usize = 4096;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Radix {
    Hex,
    Decimal,
}

/// Where numbers stand. Each place has a radix of its own.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Place {
    #[default]
    Bare,
    /// Between brackets, as in source code.
    List,
    Table,
}

impl Place {
    fn usual_radix(self) -> Radix {
        if self == Self::Bare { Radix::Hex } else { Radix::Decimal }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Belief {
    #[default]
    None,
    /// The usual radix has been taken since this line.
    Assumed {
        since: u64,
    },
    Known(Radix),
}

#[derive(Debug, Default)]
pub(crate) struct Numbers {
    /// One for each [`Place`].
    beliefs: [Belief; 3],
    /// Whether bare bytes have had leading zeros, so that a lone digit is a fault.
    pads: bool,
    /// Lone numbers of up to two decimal digits, read as hex for now.
    held: Vec<Chunk>,
    held_in: Place,
}

/// What the numbers of one run show. Those with `0x` show nothing about the others.
#[derive(Default)]
struct Shape {
    count: usize,
    /// The most digits in a number.
    widest: usize,
    has_prefix: bool,
    has_leading_zero: bool,
    has_letter: bool,
    has_single_digit: bool,
    has_minus: bool,
}

impl Numbers {
    /// `before` is the line up to `run`, for the sign of the first number.
    pub(crate) fn read(
        &mut self,
        before: &[Token],
        run: &[Token],
        place: Place,
        direction: Option<Direction>,
        output: &mut Output,
    ) -> Result<(), String> {
        let first_negative = place == Place::List && before.last().is_some_and(|t| t.is_sign(b"-"));
        let numbers = || signed(run, first_negative);
        let shape = Shape::of(numbers());
        let belief = match (self.beliefs[place as usize], self.beliefs[Place::Bare as usize]) {
            // Cells with several bytes count as bare, and show how to read those with one.
            (Belief::None, known @ Belief::Known(_)) if place == Place::Table => known,
            (own, _) => own,
        };
        let lost_a_digit = shape.has_single_digit && shape.count < 3 && self.pads && place == Place::Bare;
        let shown = shape.radix(place, belief);
        let radix = match (shown, belief) {
            (Some(radix), _) | (None, Belief::Known(radix)) => radix,
            (None, Belief::None) if shape.count == 1 && place != Place::List => {
                let bytes = convert(numbers(), Radix::Hex, !lost_a_digit)?;
                self.hold(output.chunk(direction, bytes), place, output);
                return Ok(());
            }
            (None, _) => place.usual_radix(),
        };
        let allows_single = !(shape.has_leading_zero || shape.widest > 3 || lost_a_digit);
        let bytes = convert(numbers(), radix, allows_single)?;
        match shown {
            Some(radix) if !shape.has_prefix => self.learn(place, radix, output),
            None if belief == Belief::None && shape.widest > 1 => {
                self.beliefs[place as usize] = Belief::Assumed { since: output.line };
            }
            _ => {}
        }
        self.pads |= shape.has_leading_zero && place == Place::Bare;
        self.flush(output);
        output.bytes(direction, bytes);
        Ok(())
    }

    pub(crate) fn learn(&mut self, place: Place, radix: Radix, output: &mut Output) {
        let before = std::mem::replace(&mut self.beliefs[place as usize], Belief::Known(radix));
        if let Belief::Assumed { since } = before
            && radix != place.usual_radix()
        {
            let (is, was) = if radix == Radix::Hex { ("hex", "decimal") } else { ("decimal", "hex") };
            self.flush(output);
            output.problem(format!(
                "these numbers are {is}, but those from line {since} on could be either and were \
                 read as {was}; print bytes as two hex digits"
            ));
        }
    }

    fn hold(&mut self, chunk: Chunk, place: Place, output: &mut Output) {
        if self.held_in != place {
            self.flush(output);
            self.held_in = place;
        }
        // One digit means the same in either radix.
        if self.held.is_empty() && chunk.bytes[0] < 10 {
            return output.push(chunk);
        }
        self.held.push(chunk);
        if self.held.len() == MOST_HELD {
            self.flush(output);
        }
    }

    /// Gives up waiting for the radix.
    pub(crate) fn flush(&mut self, output: &mut Output) {
        let Some(first) = self.held.first() else { return };
        let belief = &mut self.beliefs[self.held_in as usize];
        let radix = if let Belief::Known(radix) = *belief {
            radix
        } else {
            *belief = Belief::Assumed { since: first.line.unwrap_or(output.line) };
            self.held_in.usual_radix()
        };
        for mut chunk in self.held.drain(..) {
            if radix == Radix::Decimal {
                let tens = chunk.bytes[0] / 16;
                let ones = chunk.bytes[0] % 16;
                chunk.bytes[0] = tens * 10 + ones;
            }
            output.push(chunk);
        }
    }
}

/// The numbers of a run, each with whether it has a minus sign, as Java's bytes do.
fn signed<'t, 'a>(run: &'t [Token<'a>], first: bool) -> impl Iterator<Item = (bool, &'t Token<'a>)> {
    run.iter().enumerate().filter(|(_, token)| token.is_number()).map(move |(at, token)| {
        let negative = match &run[..at] {
            [] => first,
            [.., before, minus] if minus.kind == Kind::Sign(b'-') => {
                !token.spaced && (minus.spaced || before.is_sign(b","))
            }
            _ => false,
        };
        (negative, token)
    })
}

impl Shape {
    fn of<'t>(numbers: impl Iterator<Item = (bool, &'t Token<'t>)>) -> Self {
        let mut shape = Self::default();
        for (negative, number) in numbers {
            shape.count += 1;
            if number.kind == Kind::Hex {
                shape.has_prefix = true;
                continue;
            }
            shape.widest = shape.widest.max(number.text.len());
            shape.has_leading_zero |= number.is_padded();
            shape.has_letter = shape.has_letter || !is_decimal(number.text);
            shape.has_single_digit |= number.text.len() == 1;
            shape.has_minus |= negative;
        }
        shape
    }

    fn radix(&self, place: Place, belief: Belief) -> Option<Radix> {
        if self.has_leading_zero || self.has_letter || (self.widest > 3 && place != Place::List) {
            Some(Radix::Hex)
        } else if self.has_prefix {
            Some(place.usual_radix())
        } else if self.widest >= 3 || self.has_minus {
            // In a hex log, a short line with three digits together has lost a digit or a space.
            let is_slip = belief == Belief::Known(Radix::Hex) && self.count < 4;
            Some(if is_slip { Radix::Hex } else { Radix::Decimal })
        } else {
            None
        }
    }
}

fn convert<'t>(
    numbers: impl Iterator<Item = (bool, &'t Token<'t>)>,
    radix: Radix,
    allows_single: bool,
) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::with_capacity(numbers.size_hint().1.unwrap_or(0));
    for (negative, number) in numbers {
        let text = number.text;
        let prefixed = number.kind == Kind::Hex;
        if radix == Radix::Decimal && !prefixed {
            bytes.push(match text.parse::<u8>() {
                Ok(value) if !negative => value,
                Ok(value @ ..=128) => value.wrapping_neg(),
                _ => return Err(format!("{} is neither whole hex bytes nor a decimal byte", quoted(text))),
            });
        } else if negative {
            return Err(format!("{} is hex and has a minus sign", quoted(text)));
        } else if text.len() % 2 == 0 || (text.len() == 1 && (allows_single || prefixed)) {
            push_hex(text, &mut bytes);
        } else {
            return Err(format!("{} has an odd number of hex digits ({})", quoted(text), text.len()));
        }
    }
    Ok(bytes)
}
