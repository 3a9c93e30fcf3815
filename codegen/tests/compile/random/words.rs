//! Awkward names and docs. The checks decide which of them a spec may use, and those must compile.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;
use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::spec;

/// Keywords, the prelude, and names that lints or derives mind.
const NAMES: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final \
    fn for gen if impl in let loop macro macro_rules match mod move mut override priv pub raw ref return safe self static \
    struct super trait true try type typeof union unsafe unsized use virtual where while yield \
    alloc core std serde test tests bool char str u8 u16 i64 usize f32 f128 main lib new default foo a b c_d x1 x_1 \
    result option some none ok err box vec string to_string to_owned iterator into_iterator extend send sync sized unpin \
    drop fn_mut fn_once as_ref as_mut try_from try_into from_iterator future error display formatter target output item \
    serialize deserialize cursor writer value len is_empty reserved unknown extra 106kbps readUID read_uid Result größe";

const DOCS: [&str; 22] = [
    "",
    "Plain.",
    "Reads data[1] and [Missing], [a](b) and ![c][d].",
    "[label]: https://example.com",
    "See https://example.com, <https://example.com> or www.example.com.",
    "The <EPC>, </div>, <!-- and &amp;",
    "Ends */ and opens /* a comment. //! too",
    "\"Double\", 'single', r#\"raw\"# and a backslash \\",
    "a | b\n--- | ---\nc | `d|e`",
    "Then:\n\n    not_rust(indented;\n\n\tnor this",
    "```\nnot rust\n```",
    "~~~rust\ncompile_error!(\"no\");",
    "`unclosed and ``two ` ticks``",
    "`[Missing]` and `<T>`",
    "# Heading\nUnderlined\n===",
    "- item\nlazy\n  1. nested\n> quote\nlazy",
    "{braces} {{}} {0} %s $x",
    "*stars* _under_ ~~struck~~ [^note]",
    "5 µs → 日本語 🙂 a\u{200B}b soft\u{AD}hyphen",
    "/ starts with a slash, ! or a bang",
    "Reordered \u{202E}text\u{2066}",
    "An escape \u{1B}[31m, a return \r and a nul \0",
];

#[derive(Clone, Copy)]
pub(crate) enum Role {
    Field,
    Variant,
    Type,
    Group,
    Reader,
}

/// Deals names like cards, so that each has its turn before any has a second.
pub(crate) struct Words {
    decks: [Vec<String>; 5],
    dealt: [usize; 5],
    docs: Vec<String>,
}

impl Words {
    /// Every word of `generated` is a candidate too, which covers the generator's own locals and imports.
    pub(crate) fn new(generated: &str, rng: &mut Rng) -> Self {
        let code = generated.lines().filter(|line| !line.trim_start().starts_with("//"));
        let words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let words: BTreeSet<_> =
            words.filter(|word| word.starts_with(char::is_alphabetic)).chain(NAMES.split(' ')).collect();
        let decks = [Role::Field, Role::Variant, Role::Type, Role::Group, Role::Reader].map(|role| {
            let cased = words.iter().map(|word| match role {
                Role::Type => word.to_upper_camel_case(),
                _ => word.to_snake_case(),
            });
            let names: BTreeSet<_> = cased.chain(NAMES.split(' ').map(String::from)).collect();
            let mut deck: Vec<_> = names.into_iter().filter(|name| is_allowed(role, name)).collect();
            rng.shuffle(&mut deck);
            deck
        });
        let docs = DOCS.into_iter().map(|doc| serde_json::to_string(doc).unwrap());
        let docs = docs.filter(|doc| passes(&spec::demo(&format!("# demo/card.toml\ntitle = 'Cards'\ndoc = {doc}"))));
        Self { decks, dealt: [0; 5], docs: docs.collect() }
    }

    /// A name whose Rust forms are not in `used`, to which it adds them.
    pub(crate) fn name(&mut self, role: Role, used: &mut HashSet<String>) -> String {
        let (deck, dealt) = (&self.decks[role as usize], &mut self.dealt[role as usize]);
        loop {
            *dealt += 1;
            let name = &deck[*dealt % deck.len()];
            if used.insert(name.to_upper_camel_case()) {
                return name.clone();
            }
        }
    }

    pub(crate) fn all(&self, role: Role) -> &[String] {
        &self.decks[role as usize]
    }

    /// As a TOML string.
    pub(crate) fn doc(&self, rng: &mut Rng) -> String {
        rng.choice(&self.docs).unwrap().clone()
    }

    pub(crate) fn line(&self, rng: &mut Rng) -> String {
        let lines = self.docs.iter().filter(|doc| doc.len() > 2 && !doc.contains("\\n"));
        rng.choice(lines.collect::<Vec<_>>()).unwrap().clone()
    }
}

fn is_allowed(role: Role, name: &str) -> bool {
    let types = |text: String| spec::demo(&format!("# demo/types.toml\n{text}"));
    passes(&match role {
        Role::Field => {
            types(format!("bits = [{{ name = 'Probe', doc = '', fields = [{{ name = '{name}', bits = [0, 7] }}] }}]"))
        }
        Role::Variant => {
            types(format!("enum = [{{ name = 'Probe', doc = '', values = [{{ name = '{name}', value = 0 }}] }}]"))
        }
        Role::Type => types(format!("bytes = [{{ name = '{name}', doc = '', len = 1 }}]")),
        // These three stems name the other kinds of file.
        Role::Group if ["reader", "status", "types"].contains(&name) => return false,
        Role::Group => spec::demo(&format!("# demo/{name}.toml\ntitle = 'Probe'\ndoc = ''")),
        Role::Reader if name == "common" => return false,
        Role::Reader => spec::demo("").into_iter().map(|(path, text)| (path.replace("demo", name), text)).collect(),
    })
}

fn passes(files: &spec::Files) -> bool {
    let Err(error) = spec::check(files) else { return true };
    let message = error.to_string();
    let refusals = ["bad-name", "taken-name", "bad-file-name", "control-character"];
    assert!(spec::codes(&message).iter().all(|code| refusals.contains(code)), "{message}");
    false
}
