//! Puts every awkward name that the checks allow beside code that it could disturb.

use std::collections::HashSet;

use heck::ToUpperCamelCase;

use crate::random::{Role, Words};
use crate::spec::{self, Files};

pub(crate) fn specs(words: &Words, generated: &str, edges: &Files) -> Files {
    let mut files = spec::reference();
    let own_text: String = files.values().cloned().collect();
    let code: String =
        generated.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, " "]).collect();
    let code_words: HashSet<_> = code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let distinct = |role| {
        let mut used = HashSet::new();
        words.all(role).iter().filter(move |name| used.insert(name.to_upper_camel_case()))
    };

    // These would only clash with the reference's own names.
    let is_new = |name: &&String| {
        !name.ends_with("Request") && !name.ends_with("Response") && !own_text.contains(&format!("\"{name}\""))
    };
    let types = distinct(Role::Type).filter(is_new).filter(|name| code_words.contains(name.as_str()));
    let mut text: String = types
        .map(|name| format!("[[record]]\nname = '{name}'\ndoc = ''\nfields = [{{ name = 'a', type = 'u8' }}]\n"))
        .collect();
    let values: String =
        distinct(Role::Variant).zip(0..).map(|(name, n)| format!("{{ name = '{name}', value = {n} }},")).collect();
    text += &format!("[[enum]]\nname = 'EveryValue'\ndoc = ''\ntype = 'u16le'\nvalues = [{values}]\n");
    files.get_mut("demo/types.toml").unwrap().push_str(&text);
    for name in distinct(Role::Group) {
        files.entry(format!("demo/{name}.toml")).or_insert_with(|| "title = 'Empty'\ndoc = ''".into());
    }
    for name in
        distinct(Role::Reader).filter(|name| code.contains(&format!("{name}::")) && code_words.contains(name.as_str()))
    {
        files.entry(format!("{name}/reader.toml")).or_insert_with(|| edges["bare/reader.toml"].clone());
    }
    files
}
