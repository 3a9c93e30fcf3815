//! Random types, each with sample values and the bytes that the reference page says they have.

use std::collections::HashSet;

use super::words::Role;
use super::{Author, SAMPLES, hex, table};

#[derive(Clone)]
pub(super) struct Ty {
    /// A field's `type`, with any `len`.
    pub keys: String,
    /// Each as a spec writes it, and on the wire.
    pub samples: [(String, Vec<u8>); SAMPLES],
    pub extent: Extent,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Extent {
    Fixed,
    /// Its own bytes say where it ends.
    Closed,
    Open,
}

#[derive(Clone, Copy)]
pub(super) struct Int {
    pub name: &'static str,
    pub size: usize,
}

impl Int {
    pub(super) const U8: Self = Self { name: "u8", size: 1 };

    pub(super) fn bytes(self, value: i128) -> Vec<u8> {
        let mut bytes = value.to_le_bytes()[..self.size].to_vec();
        if self.name.ends_with("be") {
            bytes.reverse();
        }
        bytes
    }

    pub(super) fn limits(self) -> (i128, i128) {
        let values = 1 << (8 * self.size);
        if self.name.starts_with('i') { (-values / 2, values / 2 - 1) } else { (0, values - 1) }
    }
}

/// A choice with a tag.
pub(super) struct Tagged {
    pub choice: Ty,
    pub tag_type: String,
    pub tags: [u8; SAMPLES],
}

impl Ty {
    fn named(name: &str, extent: Extent, samples: [(String, Vec<u8>); SAMPLES]) -> Self {
        Self { keys: format!("type = '{name}'"), samples, extent }
    }
}

impl Author {
    pub(super) fn int(&mut self, may_be_signed: bool) -> Int {
        let unsigned = ["u8", "u8", "u8", "u16le", "u16be", "u24le", "u24be", "u32le", "u32be", "u64le", "u64be"];
        let signed = ["i8", "i16le", "i16be", "i24le", "i24be", "i32le", "i32be", "i64le", "i64be"];
        let names: &[_] = if may_be_signed && self.one_in(3) { &signed } else { &unsigned };
        let name = *self.rng.choice(names).unwrap();
        Int { name, size: name.trim_matches(char::is_alphabetic).parse::<usize>().unwrap() / 8 }
    }

    /// Often one of the ends.
    pub(super) fn number(&mut self, (least, most): (i128, i128)) -> i128 {
        let between = self.rng.i128(least..=most);
        self.rng.choice([least, most, between, between]).unwrap()
    }

    pub(super) fn bytes(&mut self, size: usize) -> Vec<u8> {
        (0..size).map(|_| self.rng.u8(..)).collect()
    }

    /// Of at least one byte, whose extent is at most `most`.
    pub(super) fn ty(&mut self, most: Extent) -> Ty {
        loop {
            let ty = match self.rng.u8(..if self.depth < 2 { 12 } else { 9 }) {
                0 | 1 => self.built_in(),
                2..=5 if !self.types.is_empty() => self.rng.choice(&self.types).unwrap().clone(),
                2..=8 => self.built_in(),
                _ => self.declare_type(),
            };
            if ty.extent <= most && ty.samples.iter().all(|(_, bytes)| (1..=24).contains(&bytes.len())) {
                return ty;
            }
        }
    }

    pub(super) fn declare_type(&mut self) -> Ty {
        self.depth += 1;
        let ty = match self.rng.u8(..6) {
            0 => {
                let int = self.int(false);
                let (name, values) = self.enumeration(int, int.limits().1);
                Ty::named(&name, Extent::Fixed, values.map(|(text, number)| (text, int.bytes(number))))
            }
            1 => self.bits(&[]).0,
            2 => self.byte_string(),
            3 => self.choice_by_size(),
            _ => {
                let (list, (name, head)) = (self.list(&mut HashSet::new(), 1, false), self.head("record"));
                self.declare(format!("{head}fields = {}\n", list.toml()));
                Ty::named(&name, list.extent, list.samples.map(|(members, bytes)| (table(&members), bytes)))
            }
        };
        self.depth -= 1;
        self.types.push(ty.clone());
        ty
    }

    fn built_in(&mut self) -> Ty {
        match self.rng.u8(..6) {
            0 => Ty::named(
                "bool",
                Extent::Fixed,
                self.each(|it| it.rng.bool()).map(|on| (on.to_string(), vec![on.into()])),
            ),
            1 if self.has_status_type => {
                let samples = self.each(|it| it.rng.choice(&it.statuses).unwrap().clone());
                Ty::named("Status", Extent::Fixed, samples.map(|(name, code)| (format!("'{name}'"), vec![code])))
            }
            2 | 3 => {
                let (kind, size) = (self.rng.choice(["bytes", "text"]).unwrap(), self.rng.usize(1..6));
                let samples = self.each(|it| it.bytes(size)).map(|bytes| (hex(&bytes), bytes));
                Ty { keys: format!("type = '{kind}', len = {size}"), samples, extent: Extent::Fixed }
            }
            _ => {
                let int = self.int(true);
                let samples = self.each(|it| it.number(int.limits())).map(|n| (n.to_string(), int.bytes(n)));
                Ty::named(int.name, Extent::Fixed, samples)
            }
        }
    }

    /// A new type's name, and the start of its declaration.
    pub(super) fn head(&mut self, kind: &str) -> (String, String) {
        let name = self.words.name(Role::Type, &mut self.type_names);
        (name.clone(), format!("[[{kind}]]\nname = '{name}'\ndoc = {}\n", self.doc()))
    }

    /// Its name, and samples as text and as numbers.
    pub(super) fn enumeration(&mut self, int: Int, most: i128) -> (String, [(String, i128); SAMPLES]) {
        let mut numbers: Vec<_> = (0..self.rng.u8(1..5)).map(|_| self.number((0, most))).collect();
        numbers.sort_unstable();
        numbers.dedup();
        let mut used = HashSet::new();
        let values: Vec<_> =
            numbers.iter().map(|&n| (format!("'{}'", self.words.name(Role::Variant, &mut used)), n)).collect();
        let (name, mut text) = self.head("enum");
        let rows: Vec<_> =
            values.iter().map(|(name, n)| format!("{{ name = {name}, value = {n}, doc = {} }}", self.doc())).collect();
        text += &format!("type = '{}'\nvalues = [{}]\n", int.name, rows.join(", "));
        if self.rng.bool() {
            text += &format!("default = {}\n", values[0].0);
        }
        self.declare(text);
        let samples = self.each(|it| {
            let any = it.number((0, most));
            if it.one_in(3) { (any.to_string(), any) } else { it.rng.choice(&values).unwrap().clone() }
        });
        (name, samples)
    }

    /// Its lowest parts are derived, with these widths; the samples leave them clear. Also gives their names.
    pub(super) fn bits(&mut self, derived: &[u32]) -> (Ty, Int, Vec<String>) {
        let (int, mut used) = (self.int(false), HashSet::new());
        let (mut rows, mut names, mut low) = (Vec::new(), Vec::new(), 0);
        let mut samples: [(Vec<String>, i128, i128); SAMPLES] = Default::default();
        while low < int.size as u32 * 8 {
            let left = int.size as u32 * 8 - low;
            let any = [1, left, self.rng.u32(1..=left)][self.rng.usize(..3)];
            let width = derived.get(names.len()).copied().unwrap_or(any);
            let (name, most) = (self.words.name(Role::Field, &mut used), (1 << width) - 1);
            let is_flag = width == 1 && (names.len() < derived.len() || self.rng.bool());
            let place = if is_flag { format!("bit = {low}") } else { format!("bits = [{low}, {}]", low + width - 1) };
            let mut row = format!("name = '{name}', {place}, doc = {}", self.doc());
            let mut values = self
                .each(|it| it.number((0, most)))
                .map(|n| (if is_flag { (n == 1).to_string() } else { n.to_string() }, n));
            if names.len() < derived.len() {
                row += ", derived = true";
                names.push(name);
            } else if self.one_in(4) {
                row = format!("reserved = true, {place}");
                samples.iter_mut().zip(values).for_each(|(sample, (_, n))| sample.2 |= n << low);
            } else {
                let beneath = self.int(false);
                if most <= beneath.limits().1 && self.one_in(3) {
                    let (enumeration, named) = self.enumeration(beneath, most);
                    row += &format!(", type = '{enumeration}'");
                    values = named;
                }
                if self.rng.bool() {
                    row += &format!(", default = {}", values[0].0);
                }
                for (sample, (text, n)) in samples.iter_mut().zip(values) {
                    sample.0.push(format!("{name} = {text}"));
                    sample.1 |= n << low;
                }
            }
            rows.push(format!("{{ {row} }}"));
            low += width;
        }
        let (name, head) = self.head("bits");
        self.declare(format!("{head}type = '{}'\nfields = [{}]\n", int.name, rows.join(", ")));
        let samples = samples.map(|(mut members, parts, reserved)| {
            members.extend((reserved != 0).then(|| format!("reserved = {reserved}")));
            (table(&members), int.bytes(parts | reserved))
        });
        (Ty::named(&name, Extent::Fixed, samples), int, names)
    }

    fn byte_string(&mut self) -> Ty {
        let (name, mut text) = self.head("bytes");
        let (size, several) = (self.rng.usize(1..8), self.one_in(3));
        let reversed = !several && self.rng.bool();
        let samples = self.each(|it| {
            let size = if several && it.rng.bool() { size + 3 } else { size };
            let printed = it.bytes(size);
            (hex(&printed), if reversed { printed.into_iter().rev().collect() } else { printed })
        });
        text += &format!("secret = {}\nreversed = {reversed}\n", self.one_in(3));
        text += &match several {
            true => format!("len = [{}, {size}]\n", size + 3),
            false if self.rng.bool() => format!("len = {size}\ndefault = {}\n", samples[0].0),
            false => format!("len = {size}\n"),
        };
        self.declare(text);
        Ty::named(&name, if several { Extent::Open } else { Extent::Fixed }, samples)
    }

    fn choice_by_size(&mut self) -> Ty {
        let (mut rows, mut samples, mut default) = (Vec::new(), Vec::new(), String::new());
        let (mut used, mut sizes) = (HashSet::new(), HashSet::new());
        for _ in 0..self.rng.u8(1..4) {
            let list = self.list(&mut HashSet::new(), 0, false);
            let lengths: HashSet<_> = list.samples.iter().map(|(_, bytes)| bytes.len()).collect();
            if !lengths.is_disjoint(&sizes) {
                continue;
            }
            sizes.extend(lengths);
            let name = self.words.name(Role::Variant, &mut used);
            rows.push(format!("{{ name = '{name}', doc = {}, fields = {} }}", self.doc(), list.toml()));
            if list.rows.is_empty() && self.rng.bool() {
                default = format!("default = '{name}'\n");
            }
            samples.extend(list.samples.iter().map(|(members, bytes)| (variant(&name, members), bytes.clone())));
            if list.extent != Extent::Fixed {
                break;
            }
        }
        let (name, head) = self.head("choice");
        self.declare(format!("{head}{default}variants = [{}]\n", rows.join(", ")));
        Ty::named(&name, Extent::Open, self.each(|it| it.rng.choice(&samples).unwrap().clone()))
    }

    /// No tag is above `most`.
    pub(super) fn choice_by_tag(&mut self, most: u8) -> Tagged {
        self.depth += 1;
        let tag_type = match self.rng.u8(..3) {
            0 if most == u8::MAX && self.has_status_type => "Status".into(),
            1 => self.enumeration(Int::U8, most.into()).0,
            _ => "u8".into(),
        };
        let mut tags: Vec<_> = (0..=most).collect();
        self.rng.shuffle(&mut tags);
        tags.truncate(self.rng.usize(1..5));
        let (mut rows, mut samples, mut used, mut extent) = (Vec::new(), Vec::new(), HashSet::new(), Extent::Closed);
        let mut default = String::new();
        for (index, &tag) in tags.iter().enumerate() {
            let (name, mut members) = (self.words.name(Role::Variant, &mut used), HashSet::new());
            let keeps = (index + 1 == tags.len()).then(|| self.words.name(Role::Field, &mut members));
            let list = self.list(&mut members, 0, false);
            let pick = keeps.as_ref().map_or(format!("value = {tag}"), |keeps| format!("keeps = '{keeps}'"));
            rows.push(format!("{{ name = '{name}', {pick}, doc = {}, fields = {} }}", self.doc(), list.toml()));
            if list.rows.is_empty() && keeps.is_none() {
                default = format!("default = '{name}'\n");
            }
            extent = extent.max(list.extent);
            for (mut members, bytes) in list.samples {
                members.extend(keeps.iter().map(|keeps| format!("{keeps} = {tag}")));
                samples.push((tag, (variant(&name, &members), bytes)));
            }
        }
        let (name, head) = self.head("choice");
        self.declare(format!("{head}tag = '{tag_type}'\n{default}variants = [{}]\n", rows.join(", ")));
        self.depth -= 1;
        let samples = self.each(|it| it.rng.choice(&samples).unwrap().clone());
        let tags = samples.each_ref().map(|(tag, _)| *tag);
        Tagged { choice: Ty::named(&name, extent, samples.map(|(_, sample)| sample)), tag_type, tags }
    }
}

fn variant(name: &str, members: &[String]) -> String {
    if members.is_empty() { format!("'{name}'") } else { format!("{{ {name} = {} }}", table(members)) }
}
