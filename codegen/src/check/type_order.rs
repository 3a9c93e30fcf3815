//! Checks each type after those that it uses, and finds any that contains itself.

use std::collections::HashMap;
use std::rc::Rc;

use super::scope::{Declared, Meaning};
use super::{Context, bits, choices, field_lists, types};
use crate::load::syntax::{self, At, Name};
use crate::load::{Folder, Kind, SpecFile};
use crate::model::{Home, NamedType, Shape};

const MAX_DEPTH: usize = 32;

#[derive(Clone, Copy)]
enum Declaration<'s> {
    Enum(&'s At<syntax::Enum>),
    Bits(&'s At<syntax::Bits>),
    Bytes(&'s At<syntax::Bytes>),
    Record(&'s At<syntax::Record>),
    Choice(&'s At<syntax::Choice>),
    Layout(&'s At<syntax::Layout>),
}

impl<'s> Declaration<'s> {
    fn in_file(file: &'s syntax::File) -> Vec<Self> {
        let mut all: Vec<_> = (file.enums.iter().map(Self::Enum))
            .chain(file.bits.iter().map(Self::Bits))
            .chain(file.bytes.iter().map(Self::Bytes))
            .chain(file.record.iter().map(Self::Record))
            .chain(file.choice.iter().map(Self::Choice))
            .chain(file.layout.iter().map(Self::Layout))
            .collect();
        all.sort_by_key(|declaration| declaration.name().span);
        all
    }

    fn name(self) -> &'s Name {
        match self {
            Self::Enum(it) => &it.value.name,
            Self::Bits(it) => &it.value.name,
            Self::Bytes(it) => &it.value.name,
            Self::Record(it) => &it.value.name,
            Self::Choice(it) => &it.value.name,
            Self::Layout(it) => &it.value.name,
        }
    }

    fn uses(self) -> Vec<&'s Name> {
        let of_fields =
            |fields: &'s syntax::Fields| fields.iter().flat_map(|field| field.ty.iter().chain(&field.include));
        match self {
            Self::Enum(it) => it.ty.iter().collect(),
            Self::Bytes(_) => Vec::new(),
            Self::Bits(it) => it.fields.iter().flat_map(|part| &part.ty).chain(&it.ty).collect(),
            Self::Record(it) => of_fields(&it.fields).collect(),
            Self::Layout(it) => of_fields(&it.fields).collect(),
            Self::Choice(it) => {
                it.variants.iter().flat_map(|variant| &variant.fields).flat_map(of_fields).chain(&it.tag).collect()
            }
        }
    }
}

/// Adds the folder's types and layouts to the scope. Returns the sound types, in the order that they are written.
pub(super) fn declare<'s>(cx: &mut Context<'s>, folder: &'s Folder) -> Vec<Rc<NamedType>> {
    let mut declarations = Vec::new();
    for file in &folder.files {
        cx.scope.complete &= file.complete;
        for declaration in Declaration::in_file(&file.syntax) {
            let name = declaration.name();
            cx.scope.complete &= name.sound().is_some();
            cx.scope.names.declare(&mut cx.report, name);
            // A name that stands twice means neither, so that its uses raise nothing.
            let again = cx.scope.declared.insert(name, Declared { name, meaning: Meaning::Broken, depth: 0 });
            declarations.push((declaration, file, again.is_some()));
        }
    }
    let mut types = vec![None; declarations.len()];
    for index in order(cx, &declarations.iter().map(|(declaration, ..)| *declaration).collect::<Vec<_>>()) {
        let (declaration, file, is_repeat) = declarations[index];
        let declared = check(cx, declaration, file);
        if let Meaning::Type(named, _) = &declared.meaning {
            types[index] = Some(named.clone());
        }
        if !is_repeat && cx.scope.declared[declared.name.as_str()].name.span == declared.name.span {
            cx.scope.declared.insert(declared.name, declared);
        }
    }
    types.into_iter().flatten().collect()
}

/// A depth-first walk with a stack of its own, since a spec can chain any number of types.
fn order(cx: &mut Context<'_>, declarations: &[Declaration<'_>]) -> Vec<usize> {
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        Due,
        Open,
        Done,
    }
    let indices: HashMap<_, _> =
        declarations.iter().enumerate().map(|(index, it)| (it.name().as_str(), index)).collect();
    let mut visits = vec![Visit::Due; declarations.len()];
    let mut order = Vec::new();
    for root in 0..declarations.len() {
        if visits[root] != Visit::Due {
            continue;
        }
        visits[root] = Visit::Open;
        let mut stack = vec![(root, declarations[root].uses().into_iter())];
        while let Some((user, uses)) = stack.last_mut() {
            let Some(used) = uses.next() else {
                visits[*user] = Visit::Done;
                order.push(*user);
                stack.pop();
                continue;
            };
            match indices.get(used.as_str()).map(|&index| (index, visits[index])) {
                _ if super::scope::built_in(used).is_some() => {}
                Some((index, Visit::Due)) => {
                    visits[index] = Visit::Open;
                    stack.push((index, declarations[index].uses().into_iter()));
                }
                Some((index, Visit::Open)) => {
                    let through =
                        if index == *user { String::new() } else { format!(", in `{}`", declarations[*user].name()) };
                    let error = cx.report.error("recursive-type", used.span, format!("`{used}` contains itself"));
                    error.label(format!("used here{through}")).also(declarations[index].name().span, "declared here");
                }
                _ => {}
            }
        }
    }
    order
}

fn check<'s>(cx: &mut Context<'s>, declaration: Declaration<'s>, file: &SpecFile) -> Declared<'s> {
    let name = declaration.name();
    let used = declaration.uses().into_iter().filter_map(|used| cx.scope.declared.get(used.as_str()));
    let depth = used.map(|used| used.depth).max().unwrap_or(0) + 1;
    if depth == MAX_DEPTH + 1 {
        cx.report.error("too-deep", name.span, format!("`{name}` nests types more than {MAX_DEPTH} deep"));
    }
    let meaning = if depth > MAX_DEPTH { None } else { meaning(cx, declaration, file) };
    Declared { name, meaning: meaning.unwrap_or(Meaning::Broken), depth }
}

fn meaning<'s>(cx: &mut Context<'s>, declaration: Declaration<'s>, file: &SpecFile) -> Option<Meaning<'s>> {
    let (doc, shape) = match declaration {
        Declaration::Enum(it) => (&it.doc, Shape::Enum(types::enumeration(cx, it)?)),
        Declaration::Bits(it) => (&it.doc, Shape::Bits(bits::check(cx, it)?)),
        Declaration::Bytes(it) => (&it.doc, Shape::Bytes(types::byte_string(cx, it)?)),
        Declaration::Record(it) => (&it.doc, Shape::Record(types::record(cx, it)?)),
        Declaration::Choice(it) => (&it.doc, Shape::Choice(choices::check(cx, it)?)),
        Declaration::Layout(it) => return field_lists::layout(cx, &it.fields).map(Meaning::Layout),
    };
    let name = declaration.name();
    let weight = 1 + match &shape {
        Shape::Enum(_) => 0,
        Shape::Bytes(bytes) => bytes.default.as_ref().map_or(0, |default| default.len() / 16),
        Shape::Bits(bits) => bits.parts.len(),
        Shape::Record(fields) => field_lists::weight(cx, fields),
        Shape::Choice(choice) => choice.variants.iter().map(|it| 1 + field_lists::weight(cx, &it.fields)).sum(),
    };
    let home = match file.kind {
        Kind::Library => Home::Library,
        Kind::Common => Home::Common,
        Kind::Group => Home::Group(file.stem.clone()),
        _ => Home::Reader,
    };
    let named = NamedType { name: name.value.clone(), doc: doc.clone(), home, size: shape.size(), shape };
    Some(Meaning::Type(Rc::new(named), weight))
}
