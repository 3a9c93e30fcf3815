//! The values of constants, laid out as rustfmt would: on one line if they fit, and else with a part on each line.
//!
//! Each value is taken out of its item and a mark is left there. Once prettyplease has printed the item, the mark's line
//! says how far the value is indented.

use std::mem;

use quote::ToTokens;
use syn::{Expr, ImplItem, Item};

use super::INDENT;

const WIDTH: usize = 100;

/// No name in a spec starts with an underscore.
const MARK: &str = " = _V;";

/// The values of the item's constants, in order.
pub(super) fn take_values(item: &mut Item) -> Vec<Expr> {
    let take = |value: &mut Expr| mem::replace(value, syn::parse_quote!(_V));
    match item {
        Item::Const(constant) => vec![take(&mut constant.expr)],
        Item::Static(constant) => vec![take(&mut constant.expr)],
        Item::Impl(block) => {
            let mut values = Vec::new();
            for member in &mut block.items {
                if let ImplItem::Const(constant) = member {
                    values.push(take(&mut constant.expr));
                }
            }
            values
        }
        _ => Vec::new(),
    }
}

pub(super) fn put_values(text: &str, values: &[Expr]) -> String {
    let mut values = values.iter();
    let mut lines = Vec::new();
    for line in text.lines() {
        let code = line.trim_start();
        if !code.starts_with("//")
            && let Some(start) = line.strip_suffix(MARK)
            && let Some(expr) = values.next()
        {
            lines.push(assignment(start, expr, &line[..line.len() - code.len()]));
        } else {
            lines.push(line.to_owned());
        }
    }
    lines.join("\n")
}

fn assignment(start: &str, expr: &Expr, indent: &str) -> String {
    let beside = format!("{start} = {};", value(expr, indent, start.len() + " = ".len()));
    let below = format!("{indent}{INDENT}{};", one_line(expr));
    if beside.contains('\n') && below.len() <= WIDTH { format!("{start} =\n{below}") } else { beside }
}

/// `column` is where the value starts on its first line.
pub(super) fn value(expr: &Expr, indent: &str, column: usize) -> String {
    let line = one_line(expr);
    if column + line.len() < WIDTH {
        return line;
    }
    match expr {
        Expr::Reference(reference) => format!("&{}", value(&reference.expr, indent, column + 1)),
        Expr::Array(array) if !array.elems.is_empty() => format!("[{}]", list(array.elems.iter().collect(), indent)),
        Expr::Call(call) => with_arguments(&one_line(&call.func), call.args.iter().collect(), indent, column),
        Expr::MethodCall(_) => chain(expr, indent, column),
        Expr::Struct(literal) if literal.rest.is_none() => {
            let deeper = format!("{indent}{INDENT}");
            let mut text = format!("{} {{\n", path(&literal.path));
            for field in &literal.fields {
                let start = format!("{deeper}{}: ", field.member.to_token_stream());
                text += &format!("{start}{},\n", value(&field.expr, &deeper, start.len()));
            }
            format!("{text}{indent}}}")
        }
        _ => line,
    }
}

fn with_arguments(callee: &str, arguments: Vec<&Expr>, indent: &str, column: usize) -> String {
    let line = format!("{callee}({})", joined(arguments.iter().copied()));
    match arguments[..] {
        _ if column + line.len() < WIDTH => line,
        [] => line,
        // A lone argument opens its own bracket on the same line.
        [only] if !matches!(only, Expr::MethodCall(_)) => {
            format!("{callee}({})", value(only, indent, column + callee.len() + 1))
        }
        _ => format!("{callee}({})", list(arguments, indent)),
    }
}

/// What stands between two brackets that are on lines of their own. Numbers share lines.
fn list(items: Vec<&Expr>, indent: &str) -> String {
    let deeper = format!("{indent}{INDENT}");
    let are_numbers = items.iter().all(|item| matches!(item, Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(_), .. })));
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = value(item, &deeper, deeper.len());
        match lines.last_mut() {
            Some(line) if are_numbers && line.len() + item.len() + 2 <= WIDTH => *line += &format!(" {item},"),
            _ => lines.push(format!("{deeper}{item},")),
        }
    }
    format!("\n{}\n{indent}", lines.join("\n"))
}

/// A method on each line.
fn chain(mut expr: &Expr, indent: &str, column: usize) -> String {
    let mut calls = Vec::new();
    while let Expr::MethodCall(call) = expr {
        calls.push(call);
        expr = &call.receiver;
    }
    let mut text = value(expr, indent, column);
    let indent = if text.contains('\n') { indent.to_owned() } else { format!("{indent}{INDENT}") };
    for call in calls.into_iter().rev() {
        let method = with_arguments(&method(call), call.args.iter().collect(), &indent, indent.len());
        text += &format!("\n{indent}{method}");
    }
    text
}

fn one_line(expr: &Expr) -> String {
    match expr {
        Expr::Lit(literal) => literal.to_token_stream().to_string(),
        Expr::Path(name) if name.qself.is_none() => path(&name.path),
        Expr::Reference(reference) => format!("&{}", one_line(&reference.expr)),
        Expr::Array(array) => format!("[{}]", joined(&array.elems)),
        Expr::Call(call) => format!("{}({})", one_line(&call.func), joined(&call.args)),
        Expr::MethodCall(call) => format!("{}{}({})", one_line(&call.receiver), method(call), joined(&call.args)),
        Expr::Struct(literal) if literal.rest.is_none() => {
            let member =
                |field: &syn::FieldValue| format!("{}: {}", field.member.to_token_stream(), one_line(&field.expr));
            let members: Vec<_> = literal.fields.iter().map(member).collect();
            format!("{} {{ {} }}", path(&literal.path), members.join(", "))
        }
        _ => by_prettyplease(expr),
    }
}

fn joined<'a>(exprs: impl IntoIterator<Item = &'a Expr>) -> String {
    exprs.into_iter().map(one_line).collect::<Vec<_>>().join(", ")
}

fn method(call: &syn::ExprMethodCall) -> String {
    format!(".{}{}", call.method, call.turbofish.to_token_stream()).replace(' ', "")
}

fn path(path: &syn::Path) -> String {
    path.to_token_stream().to_string().replace(' ', "")
}

fn by_prettyplease(expr: &Expr) -> String {
    let item = super::items(vec![syn::parse_quote!(const _: _ = #expr;)]);
    let lines: Vec<_> = item.trim_start_matches("const _: _ =").trim_end_matches(';').lines().map(str::trim).collect();
    lines.join(" ")
}
