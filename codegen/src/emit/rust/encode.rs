//! The body of an encoder: a line for each field, and one for each limit.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::decode::{bit_range, constant_bytes, derived_int, ordered_method, steering_bits};
use super::rules;
use super::tokens::{camel, ident, int_type, number, snake};
use super::values::Values;
use crate::emit::describe::{bits_part, type_name};
use crate::model::{Field, Int, Presence, Repeat, Role, Rule, RuleKind, Selector, Type, Value};

/// Where the members are.
#[derive(Clone, Copy)]
pub(super) enum Owner<'a> {
    /// With the rules of a request.
    Struct(&'a [Rule]),
    /// A variant, which a pattern has taken apart.
    Locals,
}

struct Encoder<'a> {
    fields: &'a [Field],
    writer: &'a Ident,
    owner: Owner<'a>,
}

/// Statements that write `fields`, and end in a `Result`.
pub(super) fn body(fields: &[Field], writer: &Ident, owner: Owner<'_>, first: Option<TokenStream>) -> TokenStream {
    let encoder = Encoder { fields, writer, owner };
    let mut steps: Vec<_> = first.into_iter().map(Step::Call).collect();
    steps.extend((0..fields.len()).flat_map(|index| encoder.steps(index)));
    let last = match steps.pop() {
        Some(Step::Call(call)) => call,
        Some(Step::Block(block)) => quote!(#block Ok(())),
        None => quote!(Ok(())),
    };
    let steps = steps.into_iter().map(Step::into_statement);
    quote!(#(#steps)* #last)
}

enum Step {
    /// An expression whose type is `Result<(), EncodeError>`.
    Call(TokenStream),
    Block(TokenStream),
}

impl Step {
    fn into_statement(self) -> TokenStream {
        match self {
            Self::Call(call) => quote!(#call?;),
            Self::Block(block) => block,
        }
    }
}

impl Encoder<'_> {
    fn place(&self, field: &Field) -> TokenStream {
        let name = snake(&field.name);
        match self.owner {
            Owner::Struct(_) => quote!(self.#name),
            Owner::Locals => quote!(#name),
        }
    }

    /// A field's rules come after its own range and before its bytes, so that an error has the field's offset.
    fn steps(&self, index: usize) -> Vec<Step> {
        let mut steps = self.own_steps(index);
        let write = steps.pop();
        steps.extend(self.requirements(&self.fields[index]).map(Step::Block));
        steps.extend(self.trust(&self.fields[index]).map(Step::Block));
        steps.extend(write);
        steps
    }

    fn trust(&self, field: &Field) -> Option<TokenStream> {
        let trust = field.trusted_if.as_ref()?;
        let earlier = &self.fields[trust.field];
        let found = self.place(earlier);
        let expected = Values(None).of_type(&earlier.ty, &Value::Name(trust.value.clone()));
        let choice = ident(&type_name(&field.ty));
        let raw = camel(&field.ty.raw_variant()?.name);
        let writer = self.writer;
        let label = &field.name;
        let earlier_label = &earlier.name;
        let place = self.place(field);
        Some(quote! {
            if #found != #expected {
                #writer.check_trusted(#label, #earlier_label, matches!(#place, #choice::#raw { .. }))?;
            }
        })
    }

    fn requirements(&self, field: &Field) -> impl Iterator<Item = TokenStream> {
        let all = match self.owner {
            Owner::Struct(rules) => rules,
            Owner::Locals => &[],
        };
        all.iter().filter_map(move |rule| match &rule.kind {
            RuleKind::Require(requirement) if requirement.subject.path[0] == field.name => {
                Some(rules::requirement(requirement, &rule.reason, self.writer))
            }
            _ => None,
        })
    }

    fn own_steps(&self, index: usize) -> Vec<Step> {
        let field = &self.fields[index];
        let writer = self.writer;
        let label = &field.name;
        let place = self.place(field);
        let calls = match &field.role {
            Role::Constant(value) => {
                let bytes = constant_bytes(&field.ty, value);
                vec![quote!(#writer.write(#label, &#bytes))]
            }
            Role::Derived(by) => self.derived(index, &self.fields[*by]),
            Role::Member if field.presence == Presence::Always => self.member(index, &place),
            Role::Member => {
                let name = snake(label);
                let calls = self.follows(index).into_iter().chain(self.member(index, &quote!(#name)));
                return vec![Step::Block(quote!(if let Some(#name) = #place { #(#calls?;)* }))];
            }
        };
        calls.into_iter().map(Step::Call).collect()
    }

    fn derived(&self, index: usize, by: &Field) -> Vec<TokenStream> {
        let field = &self.fields[index];
        let writer = self.writer;
        let int = derived_int(field);
        let label = &by.name;
        let place = self.place(by);
        let ty = int_type(int);
        // The range comes first, so that it is the error even for a length that the integer cannot hold either.
        let (range, value) = if by.len_from == Some(index) {
            (self.range(by, &place), quote!(#writer.size::<#ty>(#label, &#place)?))
        } else if by.repeat == Repeat::Count(index) {
            (self.range(by, &place), quote!(#writer.count::<#ty>(#label, #place.len())?))
        } else {
            (None, quote!(Choice::tag(&#place)))
        };
        range.into_iter().chain([self.write_int(field, int, &value)]).collect()
    }

    fn member(&self, index: usize, place: &TokenStream) -> Vec<TokenStream> {
        let field = &self.fields[index];
        let writer = self.writer;
        let label = &field.name;
        let checked_earlier = field.len_from.is_some() || matches!(field.repeat, Repeat::Count(_));
        let write = match (steering_bits(field), field.repeat, &field.ty) {
            (Some((_, bits)), ..) => {
                let parts = self.fields.iter().filter_map(|later| self.derived_part(index, later));
                self.write_int(field, bits.int, &quote!(#place.to_bits()? #(#parts)*))
            }
            (None, Repeat::Single, Type::Int(int)) => self.write_int(field, *int, place),
            _ => quote!(#writer.write(#label, &#place)),
        };
        self.range(field, place).filter(|_| !checked_earlier).into_iter().chain([write]).collect()
    }

    /// The call that sets the part of the bits at `index` that `later` steers by, if there is one.
    fn derived_part(&self, index: usize, later: &Field) -> Option<TokenStream> {
        let label = &later.name;
        let place = self.place(later);
        match (later.presence, later.select) {
            (Presence::When(bit), _) if bit.field == index => {
                let bit = number(bits_part(bit, self.fields).low);
                Some(quote!(.with_flag(#bit, #place.is_some())))
            }
            (_, Some(Selector::Bits(bits))) if bits.field == index => {
                let range = bit_range(bits_part(bits, self.fields));
                Some(quote!(.with_part(#label, #range, Choice::tag(&#place))?))
            }
            _ => None,
        }
    }

    fn write_int(&self, field: &Field, int: Int, value: &TokenStream) -> TokenStream {
        let writer = self.writer;
        let label = &field.name;
        let write = ordered_method("write", int);
        let borrow = (int.size == 1).then(|| quote!(&));
        quote!(#writer.#write(#label, #borrow #value))
    }

    fn range(&self, field: &Field, place: &TokenStream) -> Option<TokenStream> {
        let writer = self.writer;
        let label = &field.name;
        let range = field.range.as_ref()?;
        let min = number(*range.start());
        let max = number(*range.end());
        Some(match (field.repeat, &field.ty) {
            (Repeat::Single, Type::Int(_)) => quote!(#writer.check_range(#label, #place, #min..=#max)),
            (Repeat::Single, Type::Text(_) | Type::Named(_)) => {
                quote!(#writer.check_length(#label, #place.as_bytes().len(), #min..=#max))
            }
            _ => quote!(#writer.check_length(#label, #place.len(), #min..=#max)),
        })
    }

    fn follows(&self, index: usize) -> Option<TokenStream> {
        let field = &self.fields[index];
        let earlier = self.fields[..index].last()?;
        let writer = self.writer;
        let label = &field.name;
        let earlier_label = &earlier.name;
        let place = self.place(earlier);
        (earlier.presence == Presence::IfBytesLeft)
            .then(|| quote!(#writer.check_follows(#label, #earlier_label, #place.is_some())))
    }
}
