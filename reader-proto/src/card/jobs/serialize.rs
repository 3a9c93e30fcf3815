//! Serialization of what a program logs or sends on: cards, events, receipts and doubts.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Card, Cards, Direction, Doubt, Event, Receipt};

/// As a line of `reader-cli scan`: `technology`, `uid` and `kind`.
impl Serialize for Card {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Card", 3)?;
        card_fields(self, &mut fields)?;
        fields.end()
    }
}

fn card_fields<S: SerializeStruct>(card: &Card, fields: &mut S) -> Result<(), S::Error> {
    fields.serialize_field("technology", card.technology().name())?;
    fields.serialize_field("uid", &card.uid)?;
    fields.serialize_field("kind", &card.kind)
}

impl Serialize for Cards {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// As a line of `reader-cli watch`: `event`, which is `arrived` or `left`, and the card's fields.
impl Serialize for Event {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, card) = match self {
            Self::Arrived(card) => ("arrived", card),
            Self::Left(card) => ("left", card),
        };
        let mut fields = serializer.serialize_struct("Event", 4)?;
        fields.serialize_field("event", name)?;
        card_fields(card, &mut fields)?;
        fields.end()
    }
}

/// As `credit` or `debit`.
impl Serialize for Direction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(match self {
            Self::Credit => "credit",
            Self::Debit => "debit",
        })
    }
}

impl Serialize for Receipt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Receipt", 5)?;
        fields.serialize_field("uid", &self.uid)?;
        fields.serialize_field("direction", &self.direction)?;
        fields.serialize_field("amount", &self.amount)?;
        fields.serialize_field("balance", &self.balance)?;
        fields.serialize_field("backed_up", &self.backed_up)?;
        fields.end()
    }
}

impl Serialize for Doubt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Doubt", 4)?;
        fields.serialize_field("block", &self.block)?;
        fields.serialize_field("other_card", &self.other_card)?;
        fields.serialize_field("reached", &self.reached)?;
        fields.serialize_field("balance_before", &self.balance_before)?;
        fields.end()
    }
}
