//! A checksum says how it is worked out, and over which parts.

use super::parts::{Raw, number, required, run};
use super::{order, small_int, unsupported};
use crate::check::keys::{self, flag, is_set, key};
use crate::diagnostic::Report;
use crate::load::syntax::{ChecksumKind, Name};
use crate::model::{Algorithm, Check, Int, NAMED_CRCS, NamedCrc, Part, PartKind};

pub(super) fn check(report: &mut Report, raws: &[Raw], index: usize, is_coded: bool) -> Option<PartKind> {
    let raw = &raws[index];
    let kind = required(report, raw, "kind", &raw.kind)?.value;
    let names = required(report, raw, "covers", &raw.covers)?;
    let covers = run(report, raws, names, Some(index))?;
    if covers.contains(&index) {
        return unsupported(report, names.span, "a checksum that stands among the parts that it covers").fail();
    }
    if !is_coded {
        let after_coding = flag("after_coding", &raw.after_coding);
        keys::refuse(report, &[after_coding], "the frame has no `coding`, so a checksum")?;
    }
    let int = small_int(report, raw.ty.as_ref(), "a checksum")?;
    let (algorithm, mut xor_out) = match kind {
        ChecksumKind::Xor => simple(report, raw, int, Algorithm::Xor)?,
        ChecksumKind::Sum => simple(report, raw, int, Algorithm::Sum)?,
        ChecksumKind::NegatedSum => simple(report, raw, int, Algorithm::NegatedSum)?,
        ChecksumKind::Crc => crc(report, raw, int)?,
    };
    if is_set(&raw.complement) {
        xor_out ^= int.max() as u16;
    }
    let check = Check { algorithm, int, xor_out, after_coding: is_set(&raw.after_coding) };
    Some(PartKind::Checksum { check, covers })
}

fn parameters(raw: &Raw) -> [keys::Key; 4] {
    [key("poly", &raw.poly), key("init", &raw.init), key("reflected", &raw.reflected), key("xor_out", &raw.xor_out)]
}

/// The algorithm, and the bits of its result to flip.
fn simple(report: &mut Report, raw: &Raw, int: Int, algorithm: Algorithm) -> Option<(Algorithm, u16)> {
    let mut crc_keys = parameters(raw).to_vec();
    crc_keys.push(key("name", &raw.name));
    keys::refuse(report, &crc_keys, "a checksum that is no CRC")?;
    if algorithm == Algorithm::Xor && int.size > 1 {
        return unsupported(report, raw.ty.as_ref()?.span, "an XOR of two bytes").fail();
    }
    Some((algorithm, 0))
}

fn crc(report: &mut Report, raw: &Raw, int: Int) -> Option<(Algorithm, u16)> {
    let Some(name) = &raw.name else {
        keys::require(report, "name` or `poly", &raw.poly, raw.span, "a CRC")?;
        keys::require(report, "type", &raw.ty, raw.span, "a CRC with a `poly`")?;
        let poly = number(report, "poly", &raw.poly, int)?;
        let init = number(report, "init", &raw.init, int)?;
        let xor_out = number(report, "xor_out", &raw.xor_out, int)?;
        return Some((Algorithm::Crc { poly, init, reflected: is_set(&raw.reflected) }, xor_out));
    };
    keys::exclude(report, key("name", &raw.name), &parameters(raw), "the name stands for all of its parameters")?;
    let named = by_name(report, name)?;
    if named.size != int.size {
        let span = raw.ty.as_ref().map_or(name.span, |ty| ty.span);
        let error = report.error("wrong-size", span, format!("`{}` has {} bits", named.name, named.size * 8));
        let help = match named.size {
            1 => "leave `type` out",
            _ => "say which byte comes first: `type = \"u16le\"` or `type = \"u16be\"`",
        };
        return error.help(help).fail();
    }
    Some((named.algorithm, named.xor_out))
}

/// Case and punctuation do not count, so that the constants of the `crc` crate are names too.
fn by_name(report: &mut Report, name: &Name) -> Option<&'static NamedCrc> {
    let bare = |name: &str| name.to_uppercase().replace(|c: char| !c.is_ascii_alphanumeric(), "");
    let written = bare(name);
    if let Some(named) = NAMED_CRCS.iter().find(|named| bare(named.name) == written) {
        return Some(named);
    }
    if ["CRC24", "CRC32", "CRC64"].iter().any(|wide| written.starts_with(wide)) {
        return unsupported(report, name.span, "a CRC of more than 16 bits").fail();
    }
    let error = report.error("unknown-crc", name.span, format!("unknown CRC `{name}`"));
    if written.ends_with("CCITT") {
        error.help("manuals use that name for several: try CRC-16/KERMIT, /IBM-3740, /XMODEM, /MCRF4XX or /IBM-SDLC");
    } else {
        error.suggest(name, NAMED_CRCS.iter().map(|named| named.name));
    }
    error.help("or give `poly`, `init`, `reflected` and `xor_out` in place of `name`").fail()
}

/// A frame has at most one checksum that its head settles, and one that needs all of it.
pub(super) fn fit_together(report: &mut Report, raws: &[Raw], parts: &[Part]) -> Option<()> {
    let payload = order::payload(raws)?;
    let mut of_head = None;
    let mut of_frame = None;
    for (index, part) in parts.iter().enumerate() {
        let PartKind::Checksum { covers, .. } = &part.kind else { continue };
        let is_of_head = index < payload && *covers.end() < payload;
        let slot = if is_of_head { &mut of_head } else { &mut of_frame };
        if let Some((twin, _)) = slot.replace((index, covers)) {
            let shape = if is_of_head { "a second checksum in the head" } else { "a second checksum beyond the head" };
            return unsupported(report, raws[index].part.span, shape).also(raws[twin].part.span, "the first").fail();
        }
    }
    if let (Some((head, covers)), Some((frame, _))) = (of_head, of_frame)
        && covers.contains(&frame)
    {
        return unsupported(report, raws[head].part.span, "a checksum of the head that covers the other one").fail();
    }
    Some(())
}
