//! The parts of an integer account for each of its bits once.

use super::keys::{self, flag, key};
use super::names::Namespace;
use super::{Context, all, if_given, scope, values};
use crate::diagnostic::{Span, counted, joined};
use crate::load::syntax::{self, At};
use crate::model::{Bits, BitsPart, Int, PartType, Shape};

#[derive(Clone, Copy)]
struct Place {
    low: u32,
    width: u32,
    span: Span,
}

impl Place {
    fn largest_value(self) -> u64 {
        u64::MAX >> (64 - self.width)
    }

    fn mask(self) -> u64 {
        self.largest_value() << self.low
    }
}

pub(super) fn check<'s>(cx: &mut Context<'s>, raw: &'s At<syntax::Bits>) -> Option<Bits> {
    let int = cx.unsigned(raw.sound()?.ty.as_ref())?;
    let places: Vec<_> = raw.fields.iter().map(|part| place(cx, part, int)).collect();
    let mut names = Namespace::members("part").without(&["reserved"]);
    let mut reserved = 0;
    let parts = all(raw.fields.iter().zip(&places).map(|(raw, &place)| {
        if !keys::is_given(flag("reserved", &raw.sound()?.reserved)) {
            return part(cx, raw, place?, &mut names).map(Some);
        }
        reserved |= place?.mask();
        let others =
            [key("name", &raw.name), key("type", &raw.ty), key("default", &raw.default), flag("derived", &raw.derived)];
        keys::refuse(&mut cx.report, &others, "a reserved part").map(|()| None)
    }));
    each_bit_once(cx, raw, &all(places)?, int)?;
    Some(Bits { int, parts: parts?.into_iter().flatten().collect(), reserved })
}

fn place(cx: &mut Context<'_>, raw: &At<syntax::BitsPart>, int: Int) -> Option<Place> {
    let why = "a part is either one bit or a run of bits";
    keys::exclude(&mut cx.report, key("bit", &raw.sound()?.bit), &[key("bits", &raw.bits)], why)?;
    let ([low, high], span) = match &raw.bits {
        Some(bits) => (bits.value, bits.span),
        None => keys::require(&mut cx.report, "bit` or `bits", &raw.bit, raw.span, "a part")
            .map(|bit| ([bit.value; 2], bit.span))?,
    };
    values::ascending(cx, low.into(), high.into(), span)?;
    values::fits(cx, high.into(), span, 0..=int.size as i128 * 8 - 1, &format!("the bits of `{}`", int.name()))?;
    Some(Place { low: low.into(), width: u32::from(high - low) + 1, span })
}

fn part<'s>(
    cx: &mut Context<'s>,
    raw: &'s At<syntax::BitsPart>,
    place: Place,
    names: &mut Namespace<'s>,
) -> Option<BitsPart> {
    let name = keys::require(&mut cx.report, "name", &raw.name, raw.span, "a part that is not `reserved`")?;
    let named = names.declare(&mut cx.report, name);
    let derived = flag("derived", &raw.derived);
    keys::exclude(&mut cx.report, derived, &[key("default", &raw.default)], "a derived part comes from the data")?;
    let kind = match &raw.ty {
        Some(ty) => {
            let named = cx.ty_as(ty, "an enum", scope::as_enum)?;
            if place.width as usize > named.size.min * 8 {
                let error = cx.report.error("wide-bits", place.span, format!("`{ty}` cannot hold all of these bits"));
                error.label(counted(place.width as usize, "bit")).also(ty.span, counted(named.size.min * 8, "bit"));
                return error.help("give the enum a wider `type`, or mark the upper bits as `reserved`").fail();
            }
            if let Shape::Enum(shape) = &named.shape
                && let Some(large) = shape.values.iter().find(|value| value.value > place.largest_value())
            {
                let error = cx.report.error("narrow-bits", place.span, format!("these bits cannot hold every `{ty}`"));
                error.label(format!("holds up to {}", place.largest_value()));
                return error.also(ty.span, format!("its `{}` is {}", large.name, large.value)).fail();
            }
            PartType::Enum(named)
        }
        None if raw.bit.is_some() => PartType::Flag,
        None => PartType::Number,
    };
    let name = name.value.clone();
    let doc = raw.doc.clone();
    let derived = keys::is_given(derived);
    let mut part = BitsPart { name, doc, low: place.low, width: place.width, kind, derived, default: None };
    part.default = if_given(raw.default.as_ref(), |default| values::of_part(cx, default, &part))?;
    named.map(|()| part)
}

fn each_bit_once(cx: &mut Context<'_>, raw: &syntax::Bits, places: &[Place], int: Int) -> Option<()> {
    let mut overlaps = false;
    for (index, place) in places.iter().enumerate() {
        if let Some(earlier) = places[..index].iter().find(|earlier| earlier.mask() & place.mask() != 0) {
            let title = format!("two parts claim {}", listed(earlier.mask() & place.mask()));
            let error = cx.report.error("overlapping-bits", place.span, title);
            error.label("claimed again").also(earlier.span, "first claimed");
            overlaps = true;
        }
    }
    if overlaps {
        return None;
    }
    let unfilled = places.iter().fold(int.max() as u64, |left, place| left & !place.mask());
    let Some(&(low, high)) = runs(unfilled).first() else { return Some(()) };
    let error =
        cx.report.error("unfilled-bits", raw.name.span, format!("`{}` leaves out {}", raw.name, listed(unfilled)));
    error.help(format!("mark bits without a meaning as in `{{ reserved = true, bits = [{low}, {high}] }}`")).fail()
}

/// The lowest and the highest bit of each run of ones.
fn runs(mut mask: u64) -> Vec<(u32, u32)> {
    let mut runs = Vec::new();
    while mask != 0 {
        let low = mask.trailing_zeros();
        let width = (mask >> low).trailing_ones();
        runs.push((low, low + width - 1));
        mask &= u64::MAX.unbounded_shl(low + width);
    }
    runs
}

/// "bits 1 and 4 to 7"
fn listed(mask: u64) -> String {
    let runs = runs(mask)
        .into_iter()
        .map(|(low, high)| if low == high { low.to_string() } else { format!("{low} to {high}") });
    format!("{} {}", if mask.count_ones() == 1 { "bit" } else { "bits" }, joined(runs, "and"))
}
