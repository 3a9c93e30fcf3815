//! Fields, their sizes and their values.

use std::fmt;
use std::ops::RangeInclusive;

use super::{Choice, Shape, Type, Variant};

/// Each `usize` that names another field is an index into the same list, with includes expanded.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Field {
    pub name: String,
    pub doc: String,
    pub unit: Option<String>,
    /// Only on a single integer with a unit.
    pub scale: Option<Scale>,
    /// The type of the field, or of each item if it is a list.
    pub ty: Type,
    pub role: Role,
    pub repeat: Repeat,
    pub presence: Presence,
    /// The unsigned integer that gives its size in bytes. Never with `Repeat::Count`, or with a type of one size.
    pub len_from: Option<usize>,
    /// Set exactly if the type is a choice with a tag. Such a field is no list, and is always present.
    pub select: Option<Selector>,
    /// In wire order. Only on a single, always present field of fixed bytes, named or not. Empty for none.
    pub fill: Vec<u8>,
    /// Of an integer's value, the size of open `bytes` or `text`, or a list's count.
    pub range: Option<RangeInclusive<i128>>,
    pub default: Option<Value>,
    /// Only with `len_from`, on a choice without a tag whose last variant holds just bytes.
    pub trusted_if: Option<Trust>,
    /// Why `compat` accepts a narrower range, or a new `trusted_if`.
    pub corrected: Option<String>,
}

/// Unless an earlier member has this value, a choice is its last variant.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Trust {
    /// A single status or enum that is always present.
    pub field: usize,
    pub value: String,
}

/// What one step of an integer is worth in its unit: `digits`, divided by ten to the power of `decimals`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scale {
    pub digits: u32,
    pub decimals: u8,
}

impl Scale {
    /// Takes the decimal that was written, not the binary fraction nearest to it.
    pub(crate) fn new(factor: f64) -> Option<Self> {
        let text = factor.to_string();
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let digits = format!("{whole}{fraction}").parse().ok()?;
        let is_in_range = (1..1_000_000_000).contains(&digits) && fraction.len() <= 9;
        is_in_range.then_some(Self { digits, decimals: fraction.len() as u8 })
    }

    pub(crate) fn divisor(self) -> u32 {
        10_u32.pow(self.decimals.into())
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f64::from(self.digits) / f64::from(self.divisor())).fmt(f)
    }
}

/// A constant or derived field is single and always present.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Role {
    Member,
    /// An integer, or fixed anonymous bytes.
    Constant(Value),
    /// Worked out from the field with this index, which names it in `len`, `count` or `select`.
    Derived(usize),
}

/// A list's items are at least one byte each, not open-ended, and not bits with derived parts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeat {
    Single,
    Count(usize),
    ToEnd,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Presence {
    Always,
    When(BitsRef),
    IfBytesLeft,
}

/// A derived part of a single, always present field whose type is bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct BitsRef {
    pub field: usize,
    /// An index into `Bits::parts`.
    pub part: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Selector {
    /// A field whose type is the choice's tag.
    Field(usize),
    Bits(BitsRef),
}

/// A value that fits its type.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Value {
    /// An integer, or an enum value or status that has no name.
    Int(i128),
    Bool(bool),
    /// Bytes or text, in printed order.
    Bytes(Vec<u8>),
    /// An enum value or a status.
    Name(String),
    List(Vec<Value>),
    /// A record, or bits. Bits may leave out `reserved`.
    Struct(Members),
    Variant(String, Members),
    /// Of a field that is not always present.
    Absent,
}

/// Every member in order, with defaults filled in.
pub(crate) type Members = Vec<(String, Value)>;

/// How many bytes something takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Size {
    pub min: usize,
    /// Whether it always takes `min`.
    pub fixed: bool,
    /// Whether only the end of the bytes around it tells where it stops.
    pub open: bool,
}

impl Size {
    const OPEN: Self = Self { min: 0, fixed: false, open: true };

    pub(crate) fn exactly(min: usize) -> Self {
        Self { min, fixed: true, open: false }
    }

    pub(crate) fn exact(self) -> Option<usize> {
        self.fixed.then_some(self.min)
    }

    /// Of fields one after another.
    pub(crate) fn of(fields: &[Field]) -> Self {
        fields.iter().map(Field::size).fold(Self::exactly(0), |sum, size| Self {
            min: sum.min.saturating_add(size.min),
            fixed: sum.fixed && size.fixed,
            open: sum.open || size.open,
        })
    }
}

impl Type {
    /// Of a choice without a tag: its last variant, if that only holds whatever bytes there are.
    pub(crate) fn raw_variant(&self) -> Option<&Variant> {
        let Self::Named(named) = self else { return None };
        let Shape::Choice(Choice { tag: None, variants, .. }) = &named.shape else { return None };
        let last = variants.last()?;
        let [field] = &last.fields[..] else { return None };
        (field.is_plain() && field.ty == Self::Bytes(None)).then_some(last)
    }

    /// As encoded: a field with `fill` counts whole.
    pub(crate) fn size(&self) -> Size {
        match self {
            Self::Int(int) => Size::exactly(int.size),
            Self::Bool | Self::Status => Size::exactly(1),
            Self::Bytes(size) | Self::Text(size) => size.map_or(Size::OPEN, Size::exactly),
            Self::Named(named) => named.size,
        }
    }
}

impl Shape {
    pub(crate) fn size(&self) -> Size {
        match self {
            Self::Enum(shape) => Size::exactly(shape.int.size),
            Self::Bits(shape) => Size::exactly(shape.int.size),
            Self::Bytes(shape) => match shape.sizes[..] {
                [size] => Size::exactly(size),
                _ => Size { min: shape.sizes.first().copied().unwrap_or(0), ..Size::OPEN },
            },
            Self::Record(fields) => Size::of(fields),
            Self::Choice(choice) => {
                let sizes: Vec<_> = choice.variants.iter().map(|variant| Size::of(&variant.fields)).collect();
                let min = sizes.iter().map(|size| size.min).min().unwrap_or(0);
                Size { min, fixed: false, open: choice.tag.is_none() || sizes.iter().any(|size| size.open) }
            }
        }
    }
}

impl Field {
    /// A single member that is always present, and has no limits.
    pub(crate) fn member(name: &str, doc: &str, ty: Type) -> Self {
        Self {
            name: name.into(),
            doc: doc.into(),
            unit: None,
            scale: None,
            ty,
            role: Role::Member,
            repeat: Repeat::Single,
            presence: Presence::Always,
            len_from: None,
            select: None,
            fill: Vec::new(),
            range: None,
            default: None,
            trusted_if: None,
            corrected: None,
        }
    }

    pub(crate) fn is_member(&self) -> bool {
        self.role == Role::Member
    }

    /// Whether it is a member that is one value, and always there.
    pub(crate) fn is_plain(&self) -> bool {
        self.is_member() && self.repeat == Repeat::Single && self.presence == Presence::Always
    }

    pub(crate) fn size(&self) -> Size {
        let item = self.ty.size();
        let least_items = self.range.as_ref().map_or(0, |range| usize::try_from(*range.start()).unwrap_or(0));
        let mut size = match (self.repeat, &self.ty) {
            (Repeat::Single, Type::Bytes(None) | Type::Text(None)) => Size { min: least_items, ..item },
            (Repeat::Single, _) => item,
            (repeat, _) => {
                Size { min: item.min.saturating_mul(least_items), fixed: false, open: repeat == Repeat::ToEnd }
            }
        };
        size.open &= self.len_from.is_none();
        match self.presence {
            Presence::Always => size,
            Presence::When(_) => Size { min: 0, fixed: false, open: size.open },
            Presence::IfBytesLeft => Size::OPEN,
        }
    }

    /// Its own default, or else absence, or else its type's.
    pub(crate) fn default_value(&self) -> Option<Value> {
        match (&self.default, &self.ty) {
            (Some(default), _) => Some(default.clone()),
            _ if self.presence != Presence::Always => Some(Value::Absent),
            (None, Type::Named(named)) if self.repeat == Repeat::Single => named.default_value(),
            _ => None,
        }
    }

    /// `None` unless every member has a default.
    pub(crate) fn default_members(fields: &[Self]) -> Option<Members> {
        let members = fields.iter().filter(|field| field.is_member());
        members.map(|field| Some((field.name.clone(), field.default_value()?))).collect()
    }
}
