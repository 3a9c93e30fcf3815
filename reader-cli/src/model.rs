//! The readers that this program knows, as a value chosen at run time.

use std::fmt;

use clap::ValueEnum;
use reader_proto::wire::Reader;
use reader_proto::wire::catalogue::Catalogue;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Model {
    Dl990,
    Rd220,
}

/// Evaluates an expression with a type name standing for a [`Model`]'s reader: `with_reader!(model, R => R::NAME)`.
macro_rules! with_reader {
    ($model:expr, $reader:ident => $body:expr) => {
        match $model {
            $crate::model::Model::Dl990 => {
                type $reader = reader_proto::dl990::Dl990;
                $body
            }
            $crate::model::Model::Rd220 => {
                type $reader = reader_proto::rd220::Rd220;
                $body
            }
        }
    };
}
pub(crate) use with_reader;

impl Model {
    pub(crate) const ALL: [Self; 2] = [Self::Dl990, Self::Rd220];

    /// The model that was chosen, or all if none was.
    pub(crate) fn candidates(chosen: Option<Self>) -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter().filter(move |&model| chosen.is_none_or(|chosen| chosen == model))
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::from_str(name, true).ok()
    }

    /// Its name in JSON and on the command line.
    pub(crate) fn name(self) -> &'static str {
        with_reader!(self, R => R::NAME)
    }

    pub(crate) fn catalogue(self) -> &'static Catalogue {
        with_reader!(self, R => R::catalogue())
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(with_reader!(self, R => R::TITLE))
    }
}
