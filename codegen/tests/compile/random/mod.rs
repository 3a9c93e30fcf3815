//! Writes random specs that use every feature of the language.
//!
//! Each example's bytes are worked out here, from the reference page alone. So the generated tests compare the
//! generator with a second reading of the language.

mod checksums;
mod fields;
mod frames;
mod replies;
mod types;
mod words;

use std::collections::HashSet;

use fastrand::Rng;
use heck::ToUpperCamelCase;

use crate::spec::Files;
use frames::{Codes, Format, SentAs};
use types::{Int, Ty};
pub(crate) use words::{Role, Words};

const SAMPLES: usize = 2;

struct Author {
    rng: Rng,
    words: Words,
    files: Files,
    /// The files that may take a type's declaration.
    homes: Vec<String>,
    /// Declarations, by file. They come after the file's own keys.
    declarations: Files,
    types: Vec<Ty>,
    type_names: HashSet<String>,
    /// Success first. Empty while the common types are written.
    statuses: Vec<(String, u8)>,
    /// Whether fields can have the type `Status`.
    has_status_type: bool,
    /// How many declarations are being written, one inside another.
    depth: usize,
}

/// What a reader's commands share.
struct Reader {
    format: Format,
    /// The name of a detail, and a value of it as text and as a byte.
    detail: Option<(String, String, u8)>,
    has_status_file: bool,
    wrapper: Option<u16>,
    /// The names of failures, and of a set of them.
    failures: Vec<String>,
    opcodes: Vec<u8>,
    variants: HashSet<String>,
}

pub(crate) fn specs(rng: Rng, words: Words, readers: usize) -> Files {
    let mut author = Author {
        words,
        rng,
        files: Files::new(),
        homes: vec!["common/types.toml".into()],
        declarations: Files::new(),
        types: Vec::new(),
        type_names: HashSet::new(),
        statuses: Vec::new(),
        has_status_type: false,
        depth: 0,
    };
    let names: Vec<_> = (0..readers).map(|_| author.words.name(Role::Reader, &mut author.type_names)).collect();
    for _ in 0..6 {
        author.declare_type();
    }
    let common = (author.types.clone(), author.type_names.clone());
    for (turn, name) in names.iter().enumerate() {
        (author.types, author.type_names) = common.clone();
        author.reader(name, turn);
    }
    for (path, text) in author.declarations {
        *author.files.entry(path).or_default() += &text;
    }
    author.files
}

impl Author {
    fn reader(&mut self, name: &str, turn: usize) {
        let mut used = HashSet::new();
        let groups: Vec<_> =
            (0..self.rng.u8(u8::from(turn > 0)..4)).map(|_| self.words.name(Role::Group, &mut used)).collect();
        self.homes = groups
            .iter()
            .map(String::as_str)
            .chain(["types", "reader"])
            .map(|stem| format!("{name}/{stem}.toml"))
            .collect();
        // The others are left to replies, failures and the notice.
        let mut opcodes: Vec<_> = (0..0x70).collect();
        self.rng.shuffle(&mut opcodes);
        let format = self.format(turn);
        let has_status_file = format.has("status") || format.marks_failures() || self.rng.bool();
        self.has_status_type = format.status.size == 1;
        let mut reader = Reader {
            format,
            has_status_file,
            detail: None,
            wrapper: None,
            failures: Vec::new(),
            opcodes,
            variants: HashSet::new(),
        };
        let mut text = format!("spec_version = 1\ntitle = {}\ndoc = {}\n", self.line(), self.doc());
        let parity = self.rng.choice(["none", "odd", "even"]).unwrap();
        text += &format!("line = {{ baud = 9600, other_bauds = [1, 4294967295], parity = '{parity}' }}\n");
        text += &format!("{}{}", reader.format.toml, self.note("note"));
        self.files.insert(format!("{name}/reader.toml"), text);
        self.statuses = vec![("ok".into(), 0)];
        if has_status_file {
            let text = self.status_file(&mut reader);
            self.files.insert(format!("{name}/status.toml"), text);
        }
        for (index, group) in groups.into_iter().enumerate() {
            let (category, mut used) = (self.rng.u8(..), HashSet::new());
            let mut text = format!("title = {}\ndoc = {}\n", self.line(), self.doc());
            if reader.format.has("category") {
                text += &format!("category = {category}\n");
            }
            text += &self.note("note");
            for _ in 0..self.rng.u8(..5) {
                let command = self.words.name(Role::Variant, &mut used);
                let camel = command.to_upper_camel_case();
                let structs = [format!("{camel}Request"), format!("{camel}Response")];
                if reader.variants.insert(group.to_upper_camel_case() + &camel)
                    && structs.into_iter().all(|it| self.type_names.insert(it))
                {
                    text += &self.command(&mut reader, &command, category);
                }
            }
            if index == 0 {
                text += &self.twins(&mut reader, category);
                if reader.format.can_tell_a_notice() {
                    text += &self.notice(&mut reader, category);
                }
            }
            self.files.insert(format!("{name}/{group}.toml"), text);
        }
    }

    fn status_file(&mut self, reader: &mut Reader) -> String {
        let mut used = HashSet::from(["Extra".into()]);
        let first = self.rng.u8(..);
        let least = if reader.format.marks_failures() { 3 } else { 1 };
        let codes = (0..self.rng.u8(least..8)).map(|index| first.wrapping_add(index * 7));
        self.statuses = codes.map(|code| (self.words.name(Role::Variant, &mut used), code)).collect();
        reader.failures = self.statuses[1..].iter().map(|(name, _)| name.clone()).collect();
        let mut text = format!("success = '{}'\n", self.statuses[0].0);
        text += &format!("code_type = '{}'\n", reader.format.status.name);
        if let [_, _, _, (other, _), _, ..] = &self.statuses[..] {
            text += &format!("other_successes = ['{other}']\n");
        }
        if let [_, (always, _), .., (wrapper, _)] = &self.statuses.clone()[..] {
            let set = self.words.name(Role::Variant, &mut used);
            text += &format!("always = ['{always}']\nsets.{set} = {:?}\n", reader.failures);
            reader.failures.push(set);
            if reader.format.marks_failures() || (reader.format.has("status") && self.rng.bool()) {
                text += &format!("wrapper = '{wrapper}'\n");
                reader.wrapper = Some(self.status(reader, self.statuses.len() - 1).1);
            }
        }
        if !self.one_in(3) {
            let (name, (ty, [(value, byte), ..])) =
                (self.words.name(Role::Variant, &mut used), self.enumeration(Int::U8, 255));
            text += &format!("detail = [{{ name = '{name}', type = '{ty}', doc = {} }}]\n", self.doc());
            reader.detail = Some((name, value, byte as u8));
        }
        for index in 0..self.statuses.len() {
            let (name, code) = self.status(reader, index);
            text += &format!("[[status]]\nname = '{name}'\ncode = {code}\ndoc = {}\n", self.doc());
            text.extend(
                reader.detail.iter().filter(|_| index == 1).map(|(detail, ..)| format!("detail = '{detail}'\n")),
            );
        }
        text
    }

    fn command(&mut self, reader: &mut Reader, name: &str, category: u8) -> String {
        let opcode = reader.opcodes.pop().unwrap();
        let [request, response] = [(); 2].map(|()| self.list(&mut HashSet::new(), 0, true));
        let effect = self.rng.choice(["read", "write", "permanent"]).unwrap();
        let mut text =
            format!("[[command]]\nname = '{name}'\nopcode = {opcode}\neffect = '{effect}'\ndoc = {}\n", self.doc());
        text += &format!("request = {}\nresponse = {}\n", request.toml(), response.toml());
        if self.rng.bool() {
            text += &format!("alias = \"{opcode} {}\nsection = {}\n", &self.line()[1..], self.line());
        }
        text += &format!("statuses = {:?}\n", reader.failures.iter().filter(|_| self.rng.bool()).collect::<Vec<_>>());
        text.extend(
            reader.detail.iter().filter(|_| self.rng.bool()).map(|(detail, ..)| format!("detail = '{detail}'\n")),
        );
        let third = (self.statuses.len() > 2).then(|| self.status(reader, 2));
        let excused = third.filter(|(_, code)| response.rows.is_empty() && reader.wrapper != Some(*code));
        text.extend(excused.iter().map(|(status, _)| format!("succeeds_on = ['{status}']\n")));
        let answer = self.answer(reader, excused.is_some());
        text += &answer.toml;
        text += &self.note("command.note");

        let format = &reader.format;
        let codes = Codes { category, opcode, sent_as: SentAs::Request, status: 0 };
        let has_status = format.has("status") || answer.leading_status;
        let with_code = |code: u16, data: &[u8]| [&format.status.bytes(code.into()), data].concat();
        let reply = |sent_as, status: u16, data: &[u8]| {
            let leads = answer.leading_status && sent_as == SentAs::Reply;
            format.frame(Codes { sent_as, status, ..codes }, &if leads { with_code(status, data) } else { data.into() })
        };
        let samples = request.samples.iter().zip(&response.samples).zip(answer.successes.iter().cycle());
        for (((asked, request), (answered, response)), (status, code)) in samples {
            let status = if has_status { format!(", status = '{status}'") } else { String::new() };
            let frame = reply(SentAs::Reply, *code, response);
            text += &format!("[[command.example]]\nsource = 'constructed'\ndoc = {}\n", self.doc());
            text += &format!("request = {{ frame = {}, fields = {} }}\n", format.frame(codes, request), table(asked));
            text += &format!("reply = {{ frame = {frame}, fields = {}{status} }}\n", table(answered));
        }
        if self.statuses.len() > 1 && (has_status || format.marks_failures()) {
            let (status, code) = self.status(reader, 1);
            let (mut fields, mut data) = (vec!["extra = 'AB CD'".to_owned()], vec![0xAB, 0xCD]);
            if let Some((detail, value, byte)) = &reader.detail {
                fields.push(format!("{detail} = {value}"));
                data.insert(0, *byte);
            }
            let frame = match reader.wrapper {
                Some(wrapper) => reply(SentAs::Failure, wrapper, &with_code(code, &data)),
                None => reply(SentAs::Reply, code, &data),
            };
            text += "[[command.example]]\nsource = 'manual'\n";
            text += &format!("reply = {{ frame = {frame}, status = '{status}', fields = {} }}\n", table(&fields));
        }
        text
    }

    fn note(&mut self, header: &str) -> String {
        match self.rng.choice(["manual", "example", "field", "inferred", "", "", ""]).unwrap() {
            "" => String::new(),
            evidence => {
                format!("[[{header}]]\nevidence = '{evidence}'\ntext = {}\nconfirm = {}\n", self.doc(), self.line())
            }
        }
    }

    fn declare(&mut self, text: String) {
        *self.declarations.entry(self.rng.choice(&self.homes).unwrap().clone()).or_default() += &text;
    }

    fn doc(&mut self) -> String {
        self.words.doc(&mut self.rng)
    }

    fn line(&mut self) -> String {
        self.words.line(&mut self.rng)
    }

    fn one_in(&mut self, chances: u8) -> bool {
        self.rng.u8(..chances) == 0
    }

    fn each<T>(&mut self, mut sample: impl FnMut(&mut Self) -> T) -> [T; SAMPLES] {
        std::array::from_fn(|_| sample(self))
    }
}

fn hex(bytes: &[u8]) -> String {
    format!("'{}'", bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>())
}

fn table(members: &[String]) -> String {
    format!("{{ {} }}", members.join(", "))
}
