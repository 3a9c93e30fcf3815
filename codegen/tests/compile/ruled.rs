//! Writes random rules, and works out here what each must say of some requests.

use fastrand::Rng;

use crate::spec::{self, Files};

const COMMANDS: u8 = 24;
const SAMPLES: usize = 8;

/// The fields of the layout `Subject`.
struct Request {
    count: u8,
    offset: i16,
    fast: bool,
    speed: u8,
    uid: Option<u8>,
    data: Vec<u8>,
}

/// An expression's text, and its value for each sample.
struct Expression<T> {
    text: String,
    values: Vec<T>,
}

struct Author<'a> {
    rng: &'a mut Rng,
    samples: Vec<Request>,
}

/// The specs, and a Rust array of `(opcode, payload, is_permanent, is_refused)`.
pub(crate) fn specs(rng: &mut Rng) -> (Files, String) {
    let mut files = spec::split(include_str!("ruled.toml"));
    let mut cases = String::new();
    for opcode in 0..COMMANDS {
        let samples = (0..SAMPLES).map(|_| Request::random(rng)).collect();
        let mut author = Author { rng, samples };
        let permanent = author.condition(2);
        let when = author.condition(1);
        let demand = author.comparison(&["==", "<=", ">="]);
        files.get_mut("ruled/random.toml").unwrap().push_str(&format!(
            "[[command]]\nname = 'command_{opcode}'\nopcode = {opcode}\neffect = 'write'\ndoc = ''\n\
             request = [{{ include = 'Subject' }}]\nresponse = []\n\
             rule = [{{ permanent_if = '{}', reason = 'A.' }}, {{ if = '{}', require = '{}', reason = 'B.' }}]\n",
            permanent.text, when.text, demand.text
        ));
        for (index, sample) in author.samples.iter().enumerate() {
            let is_refused = when.values[index] && !demand.values[index];
            cases += &format!("({opcode}, &{:?}[..], {}, {is_refused}),\n", sample.bytes(), permanent.values[index]);
        }
    }
    (files, format!("[\n{cases}]\n"))
}

impl Request {
    /// Small numbers, so that comparisons come out both ways.
    fn random(rng: &mut Rng) -> Self {
        Self {
            count: rng.u8(..5),
            offset: rng.i16(-3..4),
            fast: rng.bool(),
            speed: rng.u8(..4),
            uid: rng.bool().then_some(7),
            data: vec![0xDA; rng.usize(..5)],
        }
    }

    fn bytes(&self) -> Vec<u8> {
        let flags = u8::from(self.fast) + 2 * u8::from(self.uid.is_some()) + 4 * self.speed;
        [&[self.count][..], &self.offset.to_le_bytes(), &[flags], self.uid.as_slice(), &self.data].concat()
    }
}

impl Author<'_> {
    fn of<T>(&self, text: &str, value: impl Fn(&Request) -> T) -> Expression<T> {
        Expression { text: text.into(), values: self.samples.iter().map(value).collect() }
    }

    fn condition(&mut self, depth: u8) -> Expression<bool> {
        match self.rng.u8(..if depth == 0 { 5 } else { 9 }) {
            0 => self.of("flags.fast", |it| it.fast),
            1 => self.of("has(uid)", |it| it.uid.is_some()),
            2 => self.of("flags.speed == \"high\"", |it| it.speed == 2),
            3 | 4 => self.comparison(&["==", "!=", "<", "<=", ">", ">="]),
            5 => {
                let inner = self.condition(depth - 1);
                Expression { text: format!("!({})", inner.text), values: inner.values.iter().map(|it| !it).collect() }
            }
            choice => {
                let (left, right) = (self.condition(depth - 1), self.condition(depth - 1));
                if choice == 6 {
                    join(left, "||", right, |a, b| a || b)
                } else {
                    join(left, "&&", right, |a, b| a && b)
                }
            }
        }
    }

    fn comparison(&mut self, operators: &[&str]) -> Expression<bool> {
        let (left, right) = (self.number(), self.operand());
        let operator = *self.rng.choice(operators).unwrap();
        join(left, operator, right, |a, b| match operator {
            "==" => a == b,
            "!=" => a != b,
            "<" => a < b,
            "<=" => a <= b,
            ">" => a > b,
            _ => a >= b,
        })
    }

    fn number(&mut self) -> Expression<i64> {
        let left = self.member();
        let right = self.operand();
        match self.rng.u8(..7) {
            0 => join(left, "+", right, |a, b| a + b),
            1 => join(left, "-", right, |a, b| a - b),
            2 => join(left, "*", self.of("3", |_| 3), |a, b| a * b),
            3 => join(left, "%", right, |a, b| if b == 0 { a } else { a % b }),
            4 => join(join(left, "&", right, |a, b| a & b), "-", self.member(), |a, b| a - b),
            _ => left,
        }
    }

    fn operand(&mut self) -> Expression<i64> {
        let literal = self.rng.i64(-1..4);
        if self.rng.bool() { self.member() } else { self.of(&literal.to_string(), |_| literal) }
    }

    fn member(&mut self) -> Expression<i64> {
        match self.rng.u8(..4) {
            0 => self.of("count", |it| it.count.into()),
            1 => self.of("offset", |it| it.offset.into()),
            2 => self.of("flags.speed", |it| it.speed.into()),
            _ => self.of("len(data)", |it| it.data.len() as i64),
        }
    }
}

fn join<T, U>(left: Expression<T>, operator: &str, right: Expression<T>, apply: impl Fn(T, T) -> U) -> Expression<U> {
    let values = left.values.into_iter().zip(right.values).map(|(a, b)| apply(a, b)).collect();
    let grouped = |text: String| if text.contains(' ') { format!("({text})") } else { text };
    Expression { text: format!("{} {operator} {}", grouped(left.text), grouped(right.text)), values }
}
