//! What a name means in one reader, or in `common`.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Context;
use super::names::Namespace;
use crate::load::syntax::{self, At, Name};
use crate::model::{Home, Int, NamedType, Shape, Type};

#[derive(Debug, Clone)]
pub(super) struct Scope<'s> {
    pub names: Namespace<'s>,
    pub declared: BTreeMap<&'s str, Declared<'s>>,
    /// The types and layouts of `reader-proto`'s `common`.
    pub library: BTreeMap<&'s str, Declared<'s>>,
    /// Whether every declaration was read. If not, a name that is unknown may be no mistake.
    pub complete: bool,
    /// `None` in `common`.
    pub status_codes: Option<StatusCodes<'s>>,
}

#[derive(Debug, Clone)]
pub(super) struct StatusCodes<'s> {
    pub by_name: BTreeMap<&'s str, u16>,
    /// The type of a code.
    pub int: Int,
    pub complete: bool,
}

#[derive(Debug, Clone)]
pub(super) struct Declared<'s> {
    pub name: &'s Name,
    pub meaning: Meaning<'s>,
    /// How many declarations deep it is.
    pub depth: usize,
}

#[derive(Debug, Clone)]
pub(super) enum Meaning<'s> {
    /// With the number of fields and values that it expands to.
    Type(Rc<NamedType>, usize),
    /// With includes expanded.
    Layout(Rc<[&'s At<syntax::Field>]>),
    Broken,
}

impl Default for Scope<'_> {
    fn default() -> Self {
        Self {
            names: Namespace::types(),
            declared: BTreeMap::new(),
            library: BTreeMap::new(),
            complete: true,
            status_codes: None,
        }
    }
}

const BUILT_IN: [&str; 22] = [
    "u8", "i8", "u16le", "u16be", "i16le", "i16be", "u24le", "u24be", "i24le", "i24be", "u32le", "u32be", "i32le",
    "i32be", "u64le", "u64be", "i64le", "i64be", "bool", "bytes", "text", "Status",
];

pub(super) fn built_in(name: &str) -> Option<Type> {
    Some(match *BUILT_IN.iter().find(|&&known| known == name)? {
        "bool" => Type::Bool,
        "bytes" => Type::Bytes(None),
        "text" => Type::Text(None),
        "Status" => Type::Status,
        int => Type::Int(Int {
            size: int.trim_matches(char::is_alphabetic).parse::<usize>().ok()? / 8,
            signed: int.starts_with('i'),
            big_endian: int.ends_with("be"),
        }),
    })
}

/// Whether it starts as `u40le` does.
fn is_like_an_integer(name: &str) -> bool {
    name.strip_prefix(['u', 'i']).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

impl<'s> Scope<'s> {
    /// A spec's own name hides the library's.
    fn meaning(&self, name: &str) -> Option<&Meaning<'s>> {
        let declared = self.declared.get(name).or_else(|| self.library.get(name))?;
        Some(&declared.meaning)
    }
}

impl<'s> Context<'s> {
    pub(super) fn ty(&mut self, name: &Name) -> Option<Type> {
        match built_in(name.sound()?) {
            Some(Type::Status) if self.scope.status_codes.is_none() => {
                let error = self.report.error("unsuitable-type", name.span, "a common type cannot use `Status`");
                return error.help("each reader has its own, so declare this type in the reader's folder").fail();
            }
            Some(Type::Status) if self.scope.status_codes.as_ref().is_some_and(|codes| codes.int.size > 1) => {
                let title = "a field cannot hold a `Status` of two bytes";
                return self.report.error("unsuitable-type", name.span, title).help("declare an enum for it").fail();
            }
            Some(ty) => return Some(ty),
            None => {}
        }
        match self.scope.meaning(name) {
            Some(Meaning::Type(named, _)) => {
                if named.home == Home::Library {
                    self.library_types.insert(named.name.clone(), named.clone());
                }
                Some(Type::Named(named.clone()))
            }
            Some(Meaning::Layout(_)) => {
                let error =
                    self.report.error("unsuitable-type", name.span, format!("`{name}` is a layout, not a type"));
                error.help(format!("write `{{ include = \"{name}\" }}`, or declare it as a `[[record]]`")).fail()
            }
            None if self.scope.complete => {
                let error = self.report.error("unknown-type", name.span, format!("unknown type `{name}`"));
                if built_in(&format!("{name}le")).is_some() {
                    return error.help(format!("say which byte comes first: `{name}le` or `{name}be`")).fail();
                }
                // An integer of another width is close in spelling, and would be wrong on the wire.
                if is_like_an_integer(name) {
                    error.help("an integer has 8, 16, 24, 32 or 64 bits, as in `u8`, `u24le` or `i32be`");
                    return error.help("for another width, use `bytes` with a `len`").fail();
                }
                let declared = self.scope.declared.keys().chain(self.scope.library.keys()).copied();
                error.suggest(name, BUILT_IN.into_iter().chain(declared)).fail()
            }
            _ => None,
        }
    }

    pub(super) fn layout(&mut self, name: &Name) -> Option<Rc<[&'s At<syntax::Field>]>> {
        match self.scope.meaning(name.sound()?) {
            Some(Meaning::Layout(fields)) => Some(fields.clone()),
            Some(Meaning::Type(..)) => {
                let error = self.report.error("unknown-layout", name.span, format!("`{name}` is a type, not a layout"));
                error.help(format!("write `{{ name = \"…\", type = \"{name}\" }}`")).fail()
            }
            None if self.scope.complete => {
                let layouts = self.scope.declared.iter().filter(|(_, it)| matches!(it.meaning, Meaning::Layout(_)));
                let error = self.report.error("unknown-layout", name.span, format!("unknown layout `{name}`"));
                error.suggest(name, layouts.map(|(name, _)| *name)).fail()
            }
            _ => None,
        }
    }

    /// A type that `accept` turns into something; `expected` says which those are.
    pub(super) fn ty_as<T>(&mut self, name: &Name, expected: &str, accept: impl Fn(Type) -> Option<T>) -> Option<T> {
        accept(self.ty(name)?).or_else(|| {
            self.report.error("unsuitable-type", name.span, format!("expected {expected}, found `{name}`")).fail()
        })
    }

    /// The integer beneath an enum or bits.
    pub(super) fn unsigned(&mut self, name: Option<&Name>) -> Option<Int> {
        let Some(name) = name else { return Some(Int::U8) };
        self.ty_as(name, "an unsigned integer", |ty| match ty {
            Type::Int(int) if !int.signed => Some(int),
            _ => None,
        })
    }

    pub(super) fn weight(&self, ty: &Type) -> usize {
        let Type::Named(named) = ty else { return 1 };
        match self.scope.meaning(&named.name) {
            Some(Meaning::Type(_, weight)) => *weight,
            _ => 1,
        }
    }
}

pub(super) fn as_enum(ty: Type) -> Option<Rc<NamedType>> {
    match ty {
        Type::Named(named) if matches!(named.shape, Shape::Enum(_)) => Some(named),
        _ => None,
    }
}

pub(super) fn as_one_byte_enum(ty: Type) -> Option<Rc<NamedType>> {
    as_enum(ty).filter(|named| named.size.min == 1)
}
