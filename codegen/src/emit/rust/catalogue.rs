//! The commands and their types as data.

use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::tokens::{Lifetime, byte_string, hex, ident, named_borrows, number, size};
use super::values::kept_tag;
use super::{message_path, specials};
use crate::emit::{describe, text};
use crate::model::{
    BitsPart, Command, Detail, Evidence, Example, Field, Group, NamedType, Note, Notice, Outcome, PartType, Presence,
    Reader, Repeat, Shape, Type, Value, names,
};

pub(super) fn items(reader: &Reader) -> TokenStream {
    let groups = reader.groups.iter().map(|group| {
        let name = &group.name;
        let title = text::plain(&group.title);
        let doc = text::plain(&group.doc);
        let entries = group.commands.iter().map(|command| entry_name(group, command));
        quote!(catalogue::Group::new(#name, #title, #doc, &[#(#entries),*]))
    });
    let statuses = reader.statuses.all.iter().map(|status| value(&status.name, status.code.into(), &status.doc));
    let as_field = |detail: &Rc<Detail>| Field::member(&detail.name, &detail.doc, Type::Named(detail.ty.clone()));
    let details: Vec<_> = reader.statuses.details.iter().map(as_field).collect();
    let details = fields(&details);
    let entries = reader.commands().map(|(group, command)| {
        let name = entry_name(group, command);
        let entry = entry(reader, group, command);
        quote!(const #name: catalogue::Entry = #entry;)
    });
    let notices: Vec<_> = reader.notices().map(|(group, notice)| notice_entry(group, notice)).collect();
    let with_notices = (!notices.is_empty()).then(|| quote!(.with_notices(&[#(#notices),*])));
    quote! {
        pub(super) static CATALOGUE: catalogue::Catalogue =
            catalogue::Catalogue::new(GROUPS, STATUSES, DETAILS) #with_notices;

        const GROUPS: &[catalogue::Group] = &[#(#groups),*];

        #(#entries)*

        const STATUSES: &[catalogue::Value] = &[#(#statuses),*];

        const DETAILS: &[catalogue::Field] = &[#(#details),*];

        impl catalogue::Described for Status {
            const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(STATUSES);
        }
    }
}

/// No type's name has an underscore, so this clashes with none.
fn entry_name(group: &Group, command: &Command) -> Ident {
    ident(&format!("{}_{}", group.name, command.name).to_uppercase())
}

fn entry(reader: &Reader, group: &Group, command: &Command) -> TokenStream {
    let request = message_path(group, &names::request_type(&command.name));
    let rules = command.rules.iter().map(|rule| text::plain(&rule.sentences()));
    let doc = text::blocks([text::plain(&command.doc)].into_iter().chain(rules));
    let alias = command.alias.iter().map(|alias| text::plain(alias));
    let section = command.section.iter().map(|section| text::plain(section));
    // The catalogue lists codes of one byte.
    let lists_statuses = reader.statuses.int.size == 1 && !command.statuses.is_empty();
    let statuses = lists_statuses.then(|| specials::codes(&command.statuses)).into_iter();
    let frame = |bytes: &[u8]| Some(text::hex(bytes, " ").into_token_stream());
    let examples = &command.examples;
    let lists = [
        ("request", fields(&command.request)),
        ("response", fields(&command.response)),
        ("notes", command.notes.iter().map(note).collect()),
        ("example_requests", examples.iter().filter_map(|example| frame(&example.request.as_ref()?.frame)).collect()),
        ("example_replies", examples.iter().filter_map(|example| frame(&example.reply.as_ref()?.frame)).collect()),
        ("examples", examples.iter().map(example).collect()),
    ];
    let lists = lists.into_iter().filter(|(_, items)| !items.is_empty()).map(|(method, items)| {
        let method = ident(method);
        quote!(.#method(&[#(#items),*]))
    });
    quote! {
        catalogue::Entry::new(<#request as Request>::COMMAND, #doc)
            #(.alias(#alias))*
            #(.section(#section))*
            #(.statuses(&#statuses))*
            #(#lists)*
    }
}

fn notice_entry(group: &Group, notice: &Notice) -> TokenStream {
    let command = specials::notice_command(group, notice);
    let doc = text::plain(&notice.doc);
    let fields = fields(&notice.fields);
    let texts = notice.examples.iter().map(|example| text::hex(&example.sample.frame, " "));
    let frames = notice.examples.iter().map(|example| byte_string(&example.sample.frame));
    quote! {
        catalogue::Entry::new(#command, #doc)
            .response(&[#(#fields),*])
            .example_replies(&[#(#texts),*])
            .examples(&[#(catalogue::Example::new(false).reply(#frames)),*])
    }
}

fn example(example: &Example) -> TokenStream {
    let fails = example.reply.as_ref().is_some_and(|reply| matches!(reply.meaning, Outcome::Failure { .. }));
    let request = example.request.iter().map(|request| byte_string(&request.frame));
    let reply = example.reply.iter().map(|reply| byte_string(&reply.frame));
    quote!(catalogue::Example::new(#fails) #(.request(#request))* #(.reply(#reply))*)
}

fn note(note: &Note) -> TokenStream {
    let evidence = match note.evidence {
        Evidence::Manual => quote!(Manual),
        Evidence::Example => quote!(Example),
        Evidence::Field => quote!(Field),
        Evidence::Inferred => quote!(Inferred),
    };
    let text = text::plain(&note.text);
    quote!(catalogue::Note::new(catalogue::Evidence::#evidence, #text))
}

fn value(name: &str, code: u64, doc: &str) -> TokenStream {
    let code = hex(code);
    let doc = text::plain(doc);
    quote!(catalogue::Value::new(#name, #code, #doc))
}

fn fields(fields: &[Field]) -> Vec<TokenStream> {
    let entry =
        |(index, each): (usize, &Field)| field(each, &describe::wire(each, fields), &describe::meaning(index, fields));
    fields.iter().enumerate().map(entry).collect()
}

fn field(field: &Field, wire: &str, doc: &str) -> TokenStream {
    let name = &field.name;
    let doc = text::plain(doc);
    let new = quote!(catalogue::Field::new(#name, #wire, #doc));
    if !field.is_member() {
        return new;
    }
    let item = kind(&field.ty);
    let kind = if field.repeat == Repeat::Single { item } else { quote!(&catalogue::Kind::List(#item)) };
    let unit = field.unit.iter().map(|unit| text::plain(unit));
    let scale = field.scale.map(|scale| {
        let digits = number(scale.digits);
        let decimals = number(scale.decimals);
        quote!(.scale(catalogue::Scale::new(#digits, #decimals)))
    });
    let min = field.range.iter().map(|range| number(*range.start()));
    let max = field.range.iter().map(|range| number(*range.end()));
    let default =
        field.default_value().filter(|value| *value != Value::Absent).map(|value| describe::json(&value).to_string());
    let default = default.into_iter();
    let optional = (field.presence != Presence::Always).then(|| quote!(.optional(true)));
    quote!(#new.kind(#kind) #(.unit(#unit))* #scale #(.range((#min, #max)))* #(.default(#default))* #optional)
}

fn kind(ty: &Type) -> TokenStream {
    match ty {
        Type::Int(int) => {
            let min = number(int.min());
            let max = number(int.max());
            quote!(&catalogue::Kind::Integer(#min, #max))
        }
        Type::Bool => quote!(&catalogue::Kind::Bool),
        Type::Bytes(fixed) | Type::Text(fixed) => {
            let kind = if matches!(ty, Type::Text(_)) { quote!(Text) } else { quote!(Bytes) };
            let sizes = fixed.map(size);
            quote!(&catalogue::Kind::#kind(&[#sizes]))
        }
        Type::Status | Type::Named(_) => {
            let name = ident(&describe::type_name(ty));
            quote!(<#name as catalogue::Described>::KIND)
        }
    }
}

fn bits_part(part: &BitsPart) -> TokenStream {
    let wire = format!("{} {}", if part.width == 1 { "bit" } else { "bits" }, describe::bit_range(part));
    if part.derived {
        let name = &part.name;
        let doc = text::plain(&part.doc);
        return quote!(catalogue::Field::new(#name, #wire, #doc));
    }
    let range = (part.kind == PartType::Number).then(|| 0..=(1 << part.width) - 1);
    field(&Field { range, default: part.default.clone(), ..Field::member(&part.name, "", part.ty()) }, &wire, &part.doc)
}

/// The description of a named type, which stands beside the type.
pub(super) fn described(named: &NamedType) -> TokenStream {
    let kind = match &named.shape {
        Shape::Enum(shape) => {
            let values = shape.values.iter().map(|each| value(&each.name, each.value, &each.doc));
            quote!(Enum(&[#(#values),*]))
        }
        Shape::Bits(shape) => {
            let parts = shape.parts.iter().map(bits_part);
            quote!(Struct(&[#(#parts),*]))
        }
        Shape::Bytes(shape) => {
            let kind = if shape.secret { quote!(Secret) } else { quote!(Bytes) };
            let sizes = shape.sizes.iter().copied().map(size);
            quote!(#kind(&[#(#sizes),*]))
        }
        Shape::Record(record) => {
            let fields = fields(record);
            quote!(Struct(&[#(#fields),*]))
        }
        Shape::Choice(choice) => {
            let variants = choice.variants.iter().map(|variant| {
                let kept = kept_tag(variant, choice.tag.as_ref()).map(|kept| field(&kept, "the tag", &kept.doc));
                let name = &variant.name;
                let doc = text::plain(&variant.doc);
                let fields = kept.into_iter().chain(fields(&variant.fields));
                quote!(catalogue::Variant::new(#name, #doc, &[#(#fields),*]))
            });
            quote!(Choice(&[#(#variants),*]))
        }
    };
    let name = ident(&named.name);
    let lifetime = Lifetime::new(named_borrows(named)).elided;
    quote! {
        impl catalogue::Described for #name #lifetime {
            const KIND: &'static catalogue::Kind = &catalogue::Kind::#kind;
        }
    }
}
