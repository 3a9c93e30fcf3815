//! Random lists of fields, with their samples.

use std::collections::HashSet;

use super::types::{Extent, Int, Ty};
use super::words::Role;
use super::{Author, SAMPLES, hex};

type Used = HashSet<String>;

pub(super) struct List {
    pub rows: Vec<String>,
    /// Each as `member = value` entries, and on the wire.
    pub samples: [(Vec<String>, Vec<u8>); SAMPLES],
    pub extent: Extent,
}

impl List {
    fn new() -> Self {
        Self { rows: Vec::new(), samples: Default::default(), extent: Extent::Fixed }
    }

    pub(super) fn toml(&self) -> String {
        format!("[{}]", self.rows.iter().map(|row| format!("\n  {{ {row} }},")).collect::<String>())
    }

    /// A constant or a derived field.
    fn hidden(&mut self, row: String, bytes: [Vec<u8>; SAMPLES]) {
        self.rows.push(row);
        self.samples.iter_mut().zip(bytes).for_each(|(sample, bytes)| sample.1.extend(bytes));
    }
}

impl Author {
    /// `is_payload` allows what only the end of a payload can have.
    pub(super) fn list(&mut self, used: &mut Used, least: u8, is_payload: bool) -> List {
        loop {
            let (mut list, mut names) = (List::new(), used.clone());
            for _ in 0..self.rng.u8(least..if is_payload { 4 } else { 3 }) {
                self.run(&mut list, &mut names);
            }
            self.tail(&mut list, &mut names, is_payload);
            if list.samples.iter().all(|(_, bytes)| bytes.len() <= if is_payload { 200 } else { 60 }) {
                *used = names;
                return list;
            }
        }
    }

    /// Adds fields that say where they end.
    fn run(&mut self, list: &mut List, used: &mut Used) {
        match self.rng.u8(..if self.depth < 2 { 11 } else { 7 }) {
            0..=2 => self.plain(list, used, Extent::Closed),
            3 => self.constant_or_ranged(list, used),
            4 => {
                let ty = if self.rng.bool() { self.open_bytes(0) } else { self.ty(Extent::Open) };
                let keys = if ty.extent == Extent::Fixed { String::new() } else { self.size_of(list, used, &ty) };
                self.member(list, used, &Ty { extent: ty.extent.min(Extent::Closed), ..ty }, &keys);
            }
            5 | 6 => self.items(list, used, false),
            7 => self.conditional(list, used),
            8 | 9 => {
                let (tagged, tag) = (self.choice_by_tag(u8::MAX), self.words.name(Role::Field, used));
                list.hidden(format!("name = '{tag}', type = '{}'", tagged.tag_type), tagged.tags.map(|tag| vec![tag]));
                self.selected(list, used, tagged.choice, &tag);
            }
            _ => {
                let first = list.rows.len();
                self.run(list, used);
                let (name, head) = self.head("layout");
                self.declare(format!(
                    "{head}fields = {}\n",
                    List { rows: list.rows.split_off(first), ..List::new() }.toml()
                ));
                list.rows.push(format!("include = '{name}'"));
            }
        }
    }

    fn tail(&mut self, list: &mut List, used: &mut Used, is_payload: bool) {
        match self.rng.u8(..10) {
            0 => {
                let ty = if self.rng.bool() { self.open_bytes(0) } else { self.ty(Extent::Open) };
                self.member(list, used, &ty, "");
            }
            1 => self.items(list, used, true),
            2 => {
                let mut present = [true; SAMPLES];
                for is_last in [false, true].into_iter().skip(self.rng.usize(..2)) {
                    let ty = if is_last && self.rng.bool() { self.open_bytes(1) } else { self.ty(Extent::Closed) };
                    present = present.map(|present| present && self.rng.bool());
                    self.sometimes(list, used, &Ty { extent: Extent::Open, ..ty }, ", optional = true", present);
                }
                return;
            }
            3 if is_payload => {
                let samples = self.each(|it| it.bytes(4)).map(|bytes| (hex(&bytes), bytes));
                let ty = Ty { keys: "type = 'bytes', len = 4, fill = 'E0 04'".into(), samples, extent: Extent::Fixed };
                return self.member(list, used, &ty, "");
            }
            _ => return,
        }
        if self.one_in(3) {
            self.plain(list, used, Extent::Fixed);
        }
    }

    fn plain(&mut self, list: &mut List, used: &mut Used, most: Extent) {
        let ty = self.ty(most);
        self.member(list, used, &ty, "");
    }

    /// Sometimes the first sample is the default, and so is left out of its example.
    fn member(&mut self, list: &mut List, used: &mut Used, ty: &Ty, keys: &str) {
        if !self.rng.bool() {
            return drop(self.sometimes(list, used, ty, keys, [true; SAMPLES]));
        }
        self.sometimes(list, used, ty, &format!("{keys}, default = {}", ty.samples[0].0), [true; SAMPLES]);
        list.samples[0].0.pop();
    }

    fn sometimes(&mut self, list: &mut List, used: &mut Used, ty: &Ty, keys: &str, present: [bool; SAMPLES]) -> String {
        let name = self.words.name(Role::Field, used);
        let is_integer = ["type = 'u", "type = 'i"].iter().any(|start| ty.keys.starts_with(start));
        let is_single = !keys.contains("list =") && !keys.contains("count =");
        let unit = match self.rng.u8(..6) {
            0 => format!(", unit = {}", self.line()),
            1 | 2 if is_integer && is_single => {
                let scale = self.rng.choice(["1", "20", "0.01", "2.5"]).unwrap();
                format!(", unit = {}, scale = {scale}", self.line())
            }
            _ => String::new(),
        };
        list.rows.push(format!("name = '{name}', {}{keys}{unit}, doc = {}", ty.keys, self.doc()));
        for index in (0..SAMPLES).filter(|&index| present[index]) {
            list.samples[index].0.push(format!("{name} = {}", ty.samples[index].0));
            list.samples[index].1.extend(&ty.samples[index].1);
        }
        list.extent = list.extent.max(ty.extent);
        name
    }

    fn constant_or_ranged(&mut self, list: &mut List, used: &mut Used) {
        let int = self.int(true);
        let least = self.number(int.limits());
        let (keys, bytes) = match self.rng.u8(..4) {
            0 => (format!("type = '{}', value = {least}", int.name), int.bytes(least)),
            1 => (format!("type = 'bytes', len = {}, value = {}", int.size, hex(&int.bytes(least))), int.bytes(least)),
            _ => {
                let most = self.number((least, int.limits().1));
                let samples = self.each(|it| it.number((least, most))).map(|n| (n.to_string(), int.bytes(n)));
                let keys = format!("type = '{}', range = [{least}, {most}]", int.name);
                return self.member(list, used, &Ty { keys, samples, extent: Extent::Fixed }, "");
            }
        };
        let row = format!("name = '{}', {keys}, doc = {}", self.words.name(Role::Field, used), self.doc());
        list.hidden(row, std::array::from_fn(|_| bytes.clone()));
    }

    fn open_bytes(&mut self, least: usize) -> Ty {
        let samples =
            self.each(|it| it.rng.usize(least..6)).map(|size| self.bytes(size)).map(|bytes| (hex(&bytes), bytes));
        let range = if least > 0 || self.rng.bool() { format!(", range = [{least}, 255]") } else { String::new() };
        Ty {
            keys: format!("type = '{}'{range}", self.rng.choice(["bytes", "text"]).unwrap()),
            samples,
            extent: Extent::Open,
        }
    }

    /// Adds a derived integer, and sometimes another field after it. Returns its name.
    fn derived(&mut self, list: &mut List, used: &mut Used, values: [usize; SAMPLES]) -> String {
        let (int, name) = (self.int(false), self.words.name(Role::Field, used));
        list.hidden(format!("name = '{name}', type = '{}'", int.name), values.map(|value| int.bytes(value as i128)));
        if self.one_in(4) {
            self.plain(list, used, Extent::Closed);
        }
        name
    }

    fn size_of(&mut self, list: &mut List, used: &mut Used, ty: &Ty) -> String {
        format!(", len = '{}'", self.derived(list, used, ty.samples.each_ref().map(|(_, bytes)| bytes.len())))
    }

    fn items(&mut self, list: &mut List, used: &mut Used, to_the_end: bool) {
        let (item, counts) = (self.ty(Extent::Closed), self.each(|it| it.rng.usize(..4)));
        let samples = counts.map(|count| {
            let (texts, bytes): (Vec<_>, Vec<_>) = item.samples.iter().cloned().cycle().take(count).unzip();
            (format!("[{}]", texts.join(", ")), bytes.concat())
        });
        let ty = Ty { samples, extent: if to_the_end { Extent::Open } else { Extent::Closed }, ..item };
        let mut keys = match to_the_end {
            true => ", list = true".into(),
            false if self.rng.bool() && !ty.keys.contains("len =") => self.size_of(list, used, &ty) + ", list = true",
            false => format!(", count = '{}'", self.derived(list, used, counts)),
        };
        if self.rng.bool() {
            keys += &format!(", range = [{}, 3]", counts.iter().min().unwrap());
        }
        self.member(list, used, &ty, &keys);
    }

    fn selected(&mut self, list: &mut List, used: &mut Used, choice: Ty, selector: &str) {
        let is_sized = choice.extent == Extent::Open || self.rng.bool();
        let size = if is_sized { self.size_of(list, used, &choice) } else { String::new() };
        self.member(list, used, &Ty { extent: Extent::Closed, ..choice }, &format!(", select = '{selector}'{size}"));
    }

    /// Bits with derived parts, and the fields that they govern.
    fn conditional(&mut self, list: &mut List, used: &mut Used) {
        let flags: Vec<_> = (0..self.rng.u8(1..3)).map(|_| self.each(|it| it.rng.bool())).collect();
        let width = self.rng.u32(1..=8 - flags.len() as u32);
        let tagged = self.rng.bool().then(|| self.choice_by_tag(u8::MAX >> (8 - width)));
        let widths: Vec<_> = flags.iter().map(|_| 1).chain(tagged.as_ref().map(|_| width)).collect();
        let (mut bits, Int { name: int, .. }, parts) = self.bits(&widths);
        for (index, (_, bytes)) in bits.samples.iter_mut().enumerate() {
            let lowest = if int.ends_with("be") { bytes.last_mut() } else { bytes.first_mut() }.unwrap();
            *lowest |= flags.iter().enumerate().map(|(bit, on)| u8::from(on[index]) << bit).sum::<u8>();
            *lowest |= tagged.as_ref().map_or(0, |tagged| tagged.tags[index] << flags.len());
        }
        let name = self.sometimes(list, used, &bits, "", [true; SAMPLES]);
        for (part, &present) in parts.iter().zip(&flags) {
            let ty = Ty { extent: Extent::Closed, ..self.ty(Extent::Closed) };
            self.sometimes(list, used, &ty, &format!(", when = '{name}.{part}'"), present);
        }
        if let Some(tagged) = tagged {
            self.selected(list, used, tagged.choice, &format!("{name}.{}", parts[flags.len()]));
        }
    }
}
