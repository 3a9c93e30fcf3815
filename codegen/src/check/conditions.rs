//! The condition of a rule: an expression in Rust's syntax over a request's fields.
//!
//! `syn` parses it. The walk here keeps the few forms that the language has, and gives each a type: a condition or a
//! number. Errors point at the whole string, and quote the part that they are about.

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{BinOp, Expr, Lit, UnOp};

use super::{Context, values};
use crate::diagnostic::Span;
use crate::load::syntax::At;
use crate::model::{Comparison, Condition, Field, Member, Number, Operator, Presence, Repeat, Shape, Type};

pub(super) struct Expression<'a, 's> {
    cx: &'a mut Context<'s>,
    span: Span,
    request: &'a [Field],
}

impl<'a, 's> Expression<'a, 's> {
    /// Also keeps the parser's recursion shallow.
    pub(super) const MOST_SYMBOLS: usize = 64;
    const MOST_BYTES: usize = 400;

    pub(super) fn condition(cx: &'a mut Context<'s>, text: &At<String>, request: &'a [Field]) -> Option<Condition> {
        let mut expression = Self { cx, span: text.span, request };
        let symbols = text.chars().filter(|&c| c != '_' && c.is_ascii_punctuation()).count();
        if symbols > Self::MOST_SYMBOLS || text.len() > Self::MOST_BYTES {
            return expression.fail("this condition is too long", "split it into several rules");
        }
        match syn::parse_str::<Expr>(text.sound()?) {
            Ok(parsed) => expression.as_condition(&parsed),
            Err(_) => expression.fail("this is not a condition", "write it as in Rust: `count > 1 && !flags.fast`"),
        }
    }

    fn as_condition(&mut self, expr: &Expr) -> Option<Condition> {
        match expr {
            Expr::Paren(inner) => self.as_condition(&inner.expr),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Not(_)) => {
                Some(Condition::Not(Box::new(self.as_condition(&unary.expr)?)))
            }
            Expr::Binary(binary) => self.binary_condition(binary),
            Expr::Path(_) | Expr::Field(_) => {
                let is_flag = |field: &Field| field.is_plain() && field.ty == Type::Bool;
                self.member(expr, "a flag", is_flag).map(Condition::Flag)
            }
            _ => match call(expr) {
                Some((name, arguments)) => self.function(&name, &arguments),
                None => self.mismatch(expr, "a condition"),
            },
        }
    }

    fn binary_condition(&mut self, binary: &syn::ExprBinary) -> Option<Condition> {
        let comparison = match binary.op {
            BinOp::And(_) | BinOp::Or(_) => {
                let left = Box::new(self.as_condition(&binary.left)?);
                let right = Box::new(self.as_condition(&binary.right)?);
                let join = if matches!(binary.op, BinOp::And(_)) { Condition::And } else { Condition::Or };
                return Some(join(left, right));
            }
            BinOp::Eq(_) => Comparison::Equal,
            BinOp::Ne(_) => Comparison::Unequal,
            BinOp::Lt(_) => Comparison::Less,
            BinOp::Le(_) => Comparison::AtMost,
            BinOp::Gt(_) => Comparison::Greater,
            BinOp::Ge(_) => Comparison::AtLeast,
            _ => return self.mismatch(binary, "a condition"),
        };
        let (left, right) = self.operands(binary)?;
        Some(Condition::Compare(left, comparison, right))
    }

    fn function(&mut self, name: &str, arguments: &[&Expr]) -> Option<Condition> {
        match (name, arguments) {
            ("has", [member]) => {
                let is_optional = |field: &Field| field.presence != Presence::Always;
                self.member(member, "a field that can be absent", is_optional).map(Condition::Has)
            }
            ("locks_classic_sector", [first_block, blocks]) => {
                let first_block = self.as_number(first_block)?;
                let blocks = self.member(blocks, "a block of 16 bytes, or a list of them", holds_blocks)?;
                Some(Condition::LocksClassicSector(first_block, blocks))
            }
            _ => self.fail(
                &format!("this call of `{name}` is not a condition"),
                "`has(field)` and `locks_classic_sector(first_block, blocks)` are conditions, and `len(field)` is a number",
            ),
        }
    }

    fn as_number(&mut self, expr: &Expr) -> Option<Number> {
        match expr {
            Expr::Paren(inner) => self.as_number(&inner.expr),
            Expr::Path(_) | Expr::Field(_) => {
                let is_number = |field: &Field| field.is_plain() && largest_value(&field.ty).is_some();
                self.member(expr, "an integer or an enum of at most 32 bits", is_number).map(Number::Value)
            }
            Expr::Binary(binary) => self.arithmetic(binary),
            _ => match (literal(expr), call(expr)) {
                (Some(value), _) => Some(Number::Literal(value)),
                (_, Some((name, arguments))) if name == "len" && arguments.len() == 1 => {
                    self.member(arguments[0], "bytes, text or a list that is always there", has_length).map(Number::Len)
                }
                _ => self.mismatch(expr, "a number"),
            },
        }
    }

    fn arithmetic(&mut self, binary: &syn::ExprBinary) -> Option<Number> {
        let operator = match binary.op {
            BinOp::Add(_) => Operator::Add,
            BinOp::Sub(_) => Operator::Subtract,
            BinOp::Mul(_) => Operator::Multiply,
            BinOp::Rem(_) => Operator::Remainder,
            BinOp::BitAnd(_) => Operator::BitAnd,
            _ => return self.mismatch(binary, "a number made with `+`, `-`, `*`, `%` or `&`"),
        };
        let (left, right) = self.operands(binary)?;
        let number = Number::Arithmetic(Box::new(left), operator, Box::new(right));
        if magnitude(&number) > i64::MAX.into() {
            return self.fail("this arithmetic can overflow", "each step must fit 63 bits, whatever the fields hold");
        }
        Some(number)
    }

    /// The right side may name a value of the enum on the left.
    fn operands(&mut self, binary: &syn::ExprBinary) -> Option<(Number, Number)> {
        let left = self.as_number(&binary.left)?;
        if let Expr::Lit(syn::ExprLit { lit: Lit::Str(name), .. }) = &*binary.right
            && let Number::Value(member) = &left
            && let Type::Named(named) = &member.field.ty
            && let Shape::Enum(shape) = &named.shape
        {
            let found =
                values::find(self.cx, &name.value(), self.span, "value", &named.name, &shape.values, |it| &it.name);
            let code = found?.value.try_into().ok()?;
            return Some((left, Number::Literal(code)));
        }
        let right = self.as_number(&binary.right)?;
        if left.first_member().is_none() && right.first_member().is_none() {
            return self.fail(&format!("`{}` names no field", binary.to_token_stream()), "write its result instead");
        }
        Some((left, right))
    }

    fn member(&mut self, expr: &Expr, expected: &str, suits: impl Fn(&Field) -> bool) -> Option<Member> {
        let Some(path) = path(expr) else { return self.mismatch(expr, expected) };
        let mut candidates: Vec<_> = self.request.iter().filter(|field| field.is_member()).cloned().collect();
        let mut found = None;
        for name in &path {
            let Some(field) = candidates.iter().find(|field| field.name == *name).cloned() else {
                let title = format!("the request has no member `{}`", path.join("."));
                let error = self.cx.report.error("unknown-field", self.span, title);
                return error.suggest(name, candidates.iter().map(|field| field.name.as_str())).fail();
            };
            candidates = inner_members(&field);
            found = Some(field);
        }
        let field = found?;
        if !suits(&field) {
            let title = format!("`{}` cannot be used here", path.join("."));
            return self
                .cx
                .report
                .error("unsuitable-field", self.span, title)
                .help(format!("expected {expected}"))
                .fail();
        }
        Some(Member { path, field: Box::new(field) })
    }

    fn mismatch<T>(&mut self, found: &impl ToTokens, expected: &str) -> Option<T> {
        let title = format!("expected {expected}, found `{}`", found.to_token_stream().to_string().escape_debug());
        self.cx.report.error("bad-condition", self.span, title).fail()
    }

    fn fail<T>(&mut self, title: &str, help: &str) -> Option<T> {
        self.cx.report.error("bad-condition", self.span, title).help(help).fail()
    }
}

/// The names of `a.b.c`.
fn path(expr: &Expr) -> Option<Vec<String>> {
    match expr {
        Expr::Path(name) => Some(vec![name.path.get_ident()?.unraw().to_string()]),
        Expr::Field(syn::ExprField { base, member: syn::Member::Named(name), .. }) => {
            let mut names = path(base)?;
            names.push(name.unraw().to_string());
            Some(names)
        }
        _ => None,
    }
}

/// A function's name and its arguments.
fn call(expr: &Expr) -> Option<(String, Vec<&Expr>)> {
    let Expr::Call(call) = expr else { return None };
    Some((path(&call.func)?.join("."), call.args.iter().collect()))
}

fn literal(expr: &Expr) -> Option<i64> {
    match expr {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(value), .. }) => value.base10_parse().ok(),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => literal(&unary.expr)?.checked_neg(),
        _ => None,
    }
}

fn inner_members(field: &Field) -> Vec<Field> {
    let Type::Named(named) = &field.ty else { return Vec::new() };
    match &named.shape {
        _ if !field.is_plain() => Vec::new(),
        Shape::Bits(bits) => bits.members().map(|part| Field::member(&part.name, "", part.ty())).collect(),
        Shape::Record(fields) => fields.iter().filter(|field| field.is_member()).cloned().collect(),
        _ => Vec::new(),
    }
}

fn has_length(field: &Field) -> bool {
    let is_bytes = match &field.ty {
        Type::Named(named) => matches!(named.shape, Shape::Bytes(_)),
        ty => matches!(ty, Type::Bytes(_) | Type::Text(_)),
    };
    field.presence == Presence::Always && (is_bytes || field.repeat != Repeat::Single)
}

fn holds_blocks(field: &Field) -> bool {
    let is_block = match &field.ty {
        Type::Named(named) => matches!(&named.shape, Shape::Bytes(bytes) if bytes.sizes == [16] && !bytes.reversed),
        ty => *ty == Type::Bytes(Some(16)),
    };
    is_block && field.presence == Presence::Always
}

/// A bound on what the member's Rust type holds, of either sign. `None` if a rule cannot count with it.
fn largest_value(ty: &Type) -> Option<i128> {
    let size = match ty {
        Type::Bool => 1,
        Type::Int(int) => int.size,
        Type::Named(named) if matches!(named.shape, Shape::Enum(_)) => named.size.min,
        _ => return None,
    };
    (size <= 4).then(|| 1 << (8 * size.next_power_of_two()))
}

/// A bound on the number, of either sign.
fn magnitude(number: &Number) -> i128 {
    match number {
        Number::Literal(value) => i128::from(*value).abs(),
        Number::Value(member) => largest_value(&member.field.ty).unwrap_or_default(),
        Number::Len(_) => u32::MAX.into(),
        Number::Arithmetic(left, Operator::Multiply, right) => magnitude(left) * magnitude(right),
        Number::Arithmetic(left, _, right) => magnitude(left) + magnitude(right),
    }
}
