//! A list of fields can be read back: each field's end can be found.
//!
//! Includes are expanded first. Each field is then checked by itself in `field`, tied to those that it names in
//! `field_links`, and last checked against those before it.

use std::rc::Rc;

use super::names::Namespace;
use super::{Context, all, field, field_links, values};
use crate::diagnostic::Span;
use crate::load::syntax::{self, At};
use crate::model::{Field, Presence};

const MAX_FIELDS: usize = 256;

/// Of the fields and values in a list, with every nested type and default written out.
const MAX_WEIGHT: usize = 10_000;

pub(super) type Raw<'s> = &'s At<syntax::Field>;

/// `names` may hold members that stand beside the fields.
pub(super) fn check<'s>(
    cx: &mut Context<'s>,
    list: &'s syntax::Fields,
    mut names: Namespace<'s>,
) -> Option<Vec<Field>> {
    let (raws, complete) = expand(cx, list)?;
    let named = all(raws.iter().flat_map(|raw| &raw.name).map(|name| names.declare(&mut cx.report, name)));
    let mut fields: Vec<_> = raws.iter().map(|raw| field::check(cx, raw)).collect();
    named.filter(|_| complete)?;
    field_links::resolve(cx, &raws, &mut fields);
    let fields = all(fields)?;
    delimited(cx, &raws, &fields)?;
    let weight = weight(cx, &fields);
    if weight > MAX_WEIGHT {
        let title = format!("these fields expand to more than {MAX_WEIGHT} fields and values");
        return cx
            .report
            .error("too-complex", list.span, title)
            .help("nested types and defaults count at each use")
            .fail();
    }
    cx.spend(weight, list.span).map(|()| fields)
}

/// A layout's fields may name fields around the include, so only what each says of itself is checked here.
pub(super) fn layout<'s>(cx: &mut Context<'s>, list: &'s syntax::Fields) -> Option<Rc<[Raw<'s>]>> {
    let (raws, complete) = expand(cx, list)?;
    all(raws.iter().map(|raw| field::check(cx, raw)))?;
    complete.then(|| raws.into())
}

pub(super) fn weight(cx: &Context<'_>, fields: &[Field]) -> usize {
    fields.iter().map(|field| cx.weight(&field.ty) + field.default.as_ref().map_or(0, values::weight)).sum()
}

/// Also says whether every include was found.
fn expand<'s>(cx: &mut Context<'s>, list: &'s syntax::Fields) -> Option<(Vec<Raw<'s>>, bool)> {
    let mut raws = Vec::new();
    let mut complete = true;
    let mut includes: Vec<&syntax::Name> = Vec::new();
    for raw in list.sound()? {
        if let Some(name) = &raw.include {
            match included_fields(cx, raw, name) {
                Some(fields) if fields.is_empty() => {}
                Some(fields) => {
                    if let Some(first) = includes.iter().find(|first| first.value == name.value) {
                        let error = cx.report.error("duplicate-name", name.span, format!("`{name}` is included twice"));
                        return error.label("included again").also(first.span, "first included").fail();
                    }
                    includes.push(name);
                    // Each use copies the fields, with their docs.
                    let cost = fields.iter().map(|field| 1 + field.span.range().len() / 64).sum();
                    cx.spend(cost, name.span)?;
                    raws.extend(fields.iter());
                }
                None => complete = false,
            }
        } else {
            raws.push(raw);
        }
        if raws.len() > MAX_FIELDS {
            let error =
                cx.report.error("too-many-fields", raw.span, format!("a list holds at most {MAX_FIELDS} fields"));
            return error.label("the limit is passed here").fail();
        }
    }
    Some((raws, complete))
}

fn included_fields<'s>(cx: &mut Context<'s>, raw: Raw<'_>, name: &syntax::Name) -> Option<Rc<[Raw<'s>]>> {
    field::include(cx, raw.sound()?)?;
    cx.layout(name)
}

pub(super) fn name_span(raw: Raw<'_>) -> Span {
    raw.name.as_ref().map_or(raw.span, |name| name.span)
}

/// Whether a decoder can tell where each field ends.
fn delimited(cx: &mut Context<'_>, raws: &[Raw<'_>], fields: &[Field]) -> Option<()> {
    let mut open: Option<usize> = None;
    for (index, field) in fields.iter().enumerate() {
        let is_optional = field.presence == Presence::IfBytesLeft;
        let span = name_span(raws[index]);
        let previous = index.checked_sub(1).map(|previous| (&fields[previous], name_span(raws[previous])));
        if let Some((previous, previous_span)) = previous {
            let why = match previous.presence {
                Presence::IfBytesLeft if !is_optional => Some(("is optional", "only optional fields may follow one")),
                _ if !previous.fill.is_empty() => Some(("may end early", "a field with `fill` comes last")),
                _ => None,
            };
            if let Some((label, help)) = why {
                let error =
                    cx.report.error("field-order", span, format!("`{}` cannot follow `{}`", field.name, previous.name));
                return error.also(previous_span, label).help(help).fail();
            }
        }
        if let Some(open) = open.filter(|_| !field.size().fixed || !field.fill.is_empty()) {
            let title = format!("nothing says where `{}` ends and `{}` begins", fields[open].name, field.name);
            let error = cx.report.error("open-ended-field", span, title).label("has no fixed size");
            error.also(name_span(raws[open]), "runs to the end");
            return error.help(format!("give `{}` a `len` or a `count`", fields[open].name)).fail();
        }
        // That an optional field is the last one is known once it is read, so only its own end matters.
        let size =
            if is_optional { Field { presence: Presence::Always, ..field.clone() }.size() } else { field.size() };
        open = open.or(size.open.then_some(index));
    }
    Some(())
}
