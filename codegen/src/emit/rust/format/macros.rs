//! A call such as `serde_struct!(Name { a, b = 1 })`, with a member on each line.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::{INDENT, constants};

/// `None` for a call without a list of members in braces.
pub(super) fn call(call: &syn::Macro) -> Option<String> {
    let name = call.path.get_ident()?;
    let tokens: Vec<_> = call.tokens.clone().into_iter().collect();
    Some(format!("{name}!({});", with_members(&tokens, "")?))
}

/// `Head { members }`.
fn with_members(tokens: &[TokenTree], indent: &str) -> Option<String> {
    let (TokenTree::Group(braces), head) = tokens.split_last()? else { return None };
    if braces.delimiter() != Delimiter::Brace {
        return None;
    }
    let head = words(head);
    let inside: Vec<_> = braces.stream().into_iter().collect();
    if inside.is_empty() {
        return Some(format!("{head} {{}}"));
    }
    let deeper = format!("{indent}{INDENT}");
    let mut text = format!("{head} {{\n");
    for tokens in inside.split(|token| is_punctuation(token, ',')).filter(|tokens| !tokens.is_empty()) {
        // As in a struct, the member that stands for the rest takes no comma.
        let comma = if is_punctuation(&tokens[0], '.') { "" } else { "," };
        text += &format!("{deeper}{}{comma}\n", member(tokens, &deeper));
    }
    Some(format!("{text}{indent}}}"))
}

/// `name`, `name = value`, or `Name "label" { members }`.
fn member(tokens: &[TokenTree], indent: &str) -> String {
    let Some(equals) = tokens.iter().position(|token| is_punctuation(token, '=')) else {
        return with_members(tokens, indent).unwrap_or_else(|| words(tokens));
    };
    let start = format!("{} = ", words(&tokens[..equals]));
    let value: TokenStream = tokens[equals + 1..].iter().cloned().collect();
    match syn::parse2(value.clone()) {
        Ok(value) => format!("{start}{}", constants::value(&value, indent, indent.len() + start.len())),
        Err(_) => format!("{start}{value}"),
    }
}

/// With a space only between two words, as in `Name<'a>` and `Variant "label"`.
fn words(tokens: &[TokenTree]) -> String {
    let mut text = String::new();
    let mut follows_a_word = false;
    for token in tokens {
        let is_word = !matches!(token, TokenTree::Punct(_));
        if follows_a_word && is_word {
            text.push(' ');
        }
        text += &token.to_string();
        follows_a_word = is_word;
    }
    text
}

fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}
