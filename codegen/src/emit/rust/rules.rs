//! A command's rules as expressions over `self`, which is its request.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::LitInt;

use super::tokens::{int_type, number, snake};
use crate::emit::text;
use crate::model::{
    Command, Comparison, Condition, Member, Number, Operator, Repeat, Requirement, RuleKind, Shape, Type,
};

/// The method `why_permanent`, if a rule can make the request permanent.
pub(super) fn permanence(command: &Command) -> Option<TokenStream> {
    let mut checks = Vec::new();
    for rule in &command.rules {
        if let RuleKind::PermanentIf(when) = &rule.kind {
            let when = condition(when);
            let reason = text::message(&rule.reason);
            checks.push(quote!(if #when { return Some(#reason); }));
        }
    }
    (!checks.is_empty()).then(|| quote!(fn why_permanent(&self) -> Option<&'static str> { #(#checks)* None }))
}

/// A statement of the encoder.
pub(super) fn requirement(requirement: &Requirement, reason: &str, writer: &syn::Ident) -> TokenStream {
    let label = &requirement.subject.field.name;
    let value = value(&requirement.value);
    let min = requirement.min.as_ref().map_or(quote!(i64::MIN), self::value);
    let max = requirement.max.as_ref().map_or(quote!(i64::MAX), self::value);
    let reason = text::message(reason);
    let check = quote!(#writer.require(#label, #value, #min..=#max, &#reason)?;);
    match requirement.when.as_ref().map(condition) {
        Some(when) => quote!(if #when { #check }),
        None => check,
    }
}

fn condition(condition: &Condition) -> TokenStream {
    match condition {
        Condition::Flag(member) => place(member),
        Condition::Has(member) => {
            let member = place(member);
            quote!(#member.is_some())
        }
        Condition::Compare(left, comparison, right) => {
            let left = value(left);
            let right = value(right);
            let comparison = match comparison {
                Comparison::Equal => quote!(==),
                Comparison::Unequal => quote!(!=),
                Comparison::Less => quote!(<),
                Comparison::AtMost => quote!(<=),
                Comparison::Greater => quote!(>),
                Comparison::AtLeast => quote!(>=),
            };
            quote!(#left #comparison #right)
        }
        Condition::Not(inner) => negation(inner),
        Condition::And(left, right) => {
            let [left, right] =
                [left, right].map(|side| grouped(self::condition(side), matches!(**side, Condition::Or(..))));
            quote!(#left && #right)
        }
        Condition::Or(left, right) => {
            let [left, right] =
                [left, right].map(|side| grouped(self::condition(side), matches!(**side, Condition::And(..))));
            quote!(#left || #right)
        }
        Condition::LocksClassicSector(first_block, blocks) => {
            let first_block = value(first_block);
            let member = place(blocks);
            let blocks = if blocks.field.repeat == Repeat::Single { quote!([#member]) } else { member };
            quote!(wire::rule::locks_classic_sector(#first_block, #blocks))
        }
    }
}

fn negation(inner: &Condition) -> TokenStream {
    if let Condition::Has(member) = inner {
        let member = place(member);
        return quote!(#member.is_none());
    }
    let is_compound = matches!(inner, Condition::Compare(..) | Condition::And(..) | Condition::Or(..));
    let inner = grouped(condition(inner), is_compound);
    quote!(!#inner)
}

/// An `i64`.
fn value(value: &Number) -> TokenStream {
    match value {
        // Larger numbers are codes and masks more often than amounts.
        Number::Literal(code @ 0x100..) => {
            let code = LitInt::new(&format!("{code:#X}"), Span::call_site());
            quote!(#code)
        }
        Number::Literal(literal) => number(*literal),
        Number::Value(member) => {
            let place = place(member);
            match &member.field.ty {
                Type::Named(named) if let Shape::Enum(shape) = &named.shape => {
                    let int = int_type(shape.int);
                    quote!(i64::from(#int::from(#place)))
                }
                _ => quote!(i64::from(#place)),
            }
        }
        Number::Len(member) => {
            let place = place(member);
            match (member.field.repeat, &member.field.ty) {
                (Repeat::Single, Type::Text(_) | Type::Named(_)) => quote!(wire::rule::length(#place.as_bytes().len())),
                _ => quote!(wire::rule::length(#place.len())),
            }
        }
        Number::Arithmetic(left, operator, right) => arithmetic(left, *operator, right),
    }
}

fn arithmetic(left: &Number, operator: Operator, right: &Number) -> TokenStream {
    let operator = match operator {
        Operator::Add => quote!(+),
        Operator::Subtract => quote!(-),
        Operator::Multiply => quote!(*),
        Operator::BitAnd => quote!(&),
        Operator::Remainder => {
            let left = value(left);
            let right = value(right);
            return quote!(wire::rule::remainder(#left, #right));
        }
    };
    let [left, right] = [left, right].map(|side| grouped(value(side), matches!(side, Number::Arithmetic(..))));
    quote!(#left #operator #right)
}

fn grouped(expression: TokenStream, needs_parentheses: bool) -> TokenStream {
    if needs_parentheses { quote!((#expression)) } else { expression }
}

fn place(member: &Member) -> TokenStream {
    let names = member.path.iter().map(|name| snake(name));
    quote!(self #(.#names)*)
}
