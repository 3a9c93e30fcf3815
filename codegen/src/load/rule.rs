//! The schema, in the form that the loader walks.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use serde_json::Value;
use toml::de::DeValue;

pub(super) static FILE: LazyLock<Rule> = LazyLock::new(|| Rule::new(&crate::schema::inlined()));

/// For what stands inside a literal.
pub(super) static ANYTHING: LazyLock<Rule> = LazyLock::new(|| Rule::new(&Value::Null));

#[derive(Debug, Clone)]
pub(super) struct Rule {
    pub forms: Vec<Form>,
    pub range: RangeInclusive<i128>,
    /// The strings that are allowed; empty for any.
    pub words: Vec<String>,
    pub pattern: Option<String>,
    pub count: RangeInclusive<usize>,
    /// Of an array's items, or of the values in a table that takes any key.
    pub items: Option<Box<Rule>>,
    /// Empty if a table takes any key.
    pub keys: Vec<Key>,
}

#[derive(Debug, Clone)]
pub(super) struct Key {
    pub name: String,
    pub required: bool,
    /// Whether it only adds to what another key says. A list of the keys that were expected leaves it out.
    pub refines: bool,
    pub rule: Rule,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Integer,
    Boolean,
    String,
    Array,
    Table,
    Float,
    Date,
}

impl Form {
    const IN_SCHEMA: [(&str, Self); 5] = [
        ("integer", Self::Integer),
        ("boolean", Self::Boolean),
        ("string", Self::String),
        ("array", Self::Array),
        ("object", Self::Table),
    ];

    pub(super) fn of(value: &DeValue<'_>) -> Self {
        match value {
            DeValue::Integer(_) => Self::Integer,
            DeValue::Boolean(_) => Self::Boolean,
            DeValue::String(_) => Self::String,
            DeValue::Array(_) => Self::Array,
            DeValue::Table(_) => Self::Table,
            DeValue::Float(_) => Self::Float,
            DeValue::Datetime(_) => Self::Date,
        }
    }

    pub(super) fn noun(self) -> &'static str {
        match self {
            Self::Integer => "an integer",
            Self::Boolean => "a boolean",
            Self::String => "a string",
            Self::Array => "an array",
            Self::Table => "a table",
            Self::Float => "a fraction",
            Self::Date => "a date",
        }
    }
}

impl Rule {
    fn new(schema: &Value) -> Self {
        let list = |key: &str| schema[key].as_array().into_iter().flatten();
        let number = |key: &str| schema[key].as_u64();
        let words: Vec<_> = list("oneOf").filter_map(|word| word["const"].as_str()).map(String::from).collect();
        let allows = |name: &str| match &schema["type"] {
            Value::Null => words.is_empty() || name == "string",
            only => only == name || list("type").any(|listed| listed == name),
        };
        let keys = schema["properties"].as_object().into_iter().flatten().map(|(name, rule)| Key {
            name: name.clone(),
            required: list("required").any(|required| required == name),
            refines: rule["x-refines"] == true,
            rule: Self::new(rule),
        });
        let items = [&schema["items"], &schema["additionalProperties"]].into_iter().find(|items| items.is_object());
        let forms = if schema["type"] == "number" {
            vec![Form::Integer, Form::Float]
        } else {
            Form::IN_SCHEMA.into_iter().filter(|(name, _)| allows(name)).map(|(_, form)| form).collect()
        };
        Self {
            forms,
            range: number("minimum").map_or(i64::MIN.into(), i128::from)..=number("maximum").unwrap_or(u64::MAX).into(),
            pattern: schema["pattern"].as_str().map(String::from),
            count: number("minItems").map_or(0, |n| n as usize)..=number("maxItems").map_or(usize::MAX, |n| n as usize),
            items: items.map(|items| Box::new(Self::new(items))),
            keys: keys.collect(),
            words,
        }
    }

    pub(super) fn key(&self, name: &str) -> Option<&Key> {
        self.keys.iter().find(|key| key.name == name)
    }

    pub(super) fn items(&self) -> &Self {
        self.items.as_deref().unwrap_or(&ANYTHING)
    }
}
