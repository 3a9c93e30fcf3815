//! A model of reader as a value, for programs that choose one at run time.

use core::any::TypeId;
use core::fmt;
use core::marker::PhantomData;
#[cfg(feature = "sim")]
use std::sync::Arc;
use std::vec::Vec;

use super::{AnyError, OpenOptions, probe};
use crate::client::{Dialect, Link, VisitReader};
#[cfg(feature = "sim")]
use crate::sim::AnySimulator;
use crate::wire::catalogue::Catalogue;
use crate::wire::{FrameFormat, Line, Named};

/// A model of reader, as a value. It prints as its name in prose.
#[derive(Clone, Copy)]
pub struct Model(&'static dyn AnyModel);

impl Model {
    /// The reader `R`.
    pub fn of<R: Dialect>() -> Self {
        Self(&PhantomData::<R>)
    }

    /// The readers that this crate was built with, in the order of their names.
    #[inline]
    pub fn built_in() -> Vec<Self> {
        let mut models = Vec::new();
        crate::visit_readers(&mut models);
        models
    }

    /// Whether it is the reader `R`.
    pub fn is<R: Dialect>(self) -> bool {
        self.0.reader_type() == TypeId::of::<R>()
    }

    /// Its name in JSON and on the command line.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// Whether this is its name. A `-` matches a `_`, and case is ignored.
    pub fn is_named(self, name: &str) -> bool {
        crate::wire::same_name(self.name(), name)
    }

    /// Its commands.
    pub fn catalogue(self) -> &'static Catalogue {
        self.0.catalogue()
    }

    /// The shape of its frames.
    pub fn frame(self) -> &'static FrameFormat {
        self.0.frame()
    }

    /// Whether it has card jobs, and so can be an `AnyReader`. A spec alone gives none.
    pub fn has_card_jobs(self) -> bool {
        #[cfg(feature = "dl990")]
        if self.is::<crate::dl990::Dl990>() {
            return true;
        }
        #[cfg(feature = "rd220")]
        if self.is::<crate::rd220::Rd220>() {
            return true;
        }
        false
    }

    pub(super) fn line(self) -> Line {
        self.0.line()
    }

    /// The names of its markers, the usual ones first.
    pub(super) fn marker_names(self) -> Vec<&'static str> {
        self.0.marker_names()
    }

    /// Fails if it cannot have these options.
    pub(super) fn check(self, options: &OpenOptions) -> Result<(), AnyError> {
        self.0.check(options)
    }

    /// Whether it has a request that is harmless enough to ask whether it is there.
    pub(super) fn has_probe(self) -> bool {
        self.0.has_probe()
    }

    /// Asks on `link` whether such a reader is there, and returns the address that it answers from.
    pub(super) fn ask(self, link: &mut dyn Link, options: &OpenOptions) -> Result<Option<u16>, AnyError> {
        self.0.ask(link, options)
    }

    #[cfg(feature = "sim")]
    pub(super) fn simulator(self, options: &OpenOptions) -> Result<Arc<dyn AnySimulator>, AnyError> {
        self.0.simulator(options)
    }
}

/// Collects the readers that a generated `visit_readers` shows it.
impl VisitReader for Vec<Model> {
    fn visit<R: Dialect>(&mut self) {
        self.push(Model::of::<R>());
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.0.reader_type() == other.0.reader_type()
    }
}

impl Eq for Model {}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.title())
    }
}

/// All that a [`Model`] needs its reader's type for.
trait AnyModel: Sync {
    fn reader_type(&self) -> TypeId;
    fn name(&self) -> &'static str;
    fn title(&self) -> &'static str;
    fn line(&self) -> Line;
    fn frame(&self) -> &'static FrameFormat;
    fn has_probe(&self) -> bool;
    fn catalogue(&self) -> &'static Catalogue;
    fn marker_names(&self) -> Vec<&'static str>;
    fn check(&self, options: &OpenOptions) -> Result<(), AnyError>;
    fn ask(&self, link: &mut dyn Link, options: &OpenOptions) -> Result<Option<u16>, AnyError>;
    #[cfg(feature = "sim")]
    fn simulator(&self, options: &OpenOptions) -> Result<Arc<dyn AnySimulator>, AnyError>;
}

impl<R: Dialect> AnyModel for PhantomData<R> {
    fn reader_type(&self) -> TypeId {
        TypeId::of::<R>()
    }

    fn name(&self) -> &'static str {
        R::NAME
    }

    fn title(&self) -> &'static str {
        R::TITLE
    }

    fn line(&self) -> Line {
        R::LINE
    }

    fn frame(&self) -> &'static FrameFormat {
        const { &R::FRAME }
    }

    fn has_probe(&self) -> bool {
        probe::request::<R>(&mut probe::RequestBuffers::default()).is_some()
    }

    fn catalogue(&self) -> &'static Catalogue {
        R::catalogue()
    }

    fn marker_names(&self) -> Vec<&'static str> {
        R::Markers::ALL.iter().filter_map(|markers| markers.name()).collect()
    }

    fn check(&self, options: &OpenOptions) -> Result<(), AnyError> {
        options.settings::<R>().map(drop)
    }

    fn ask(&self, link: &mut dyn Link, options: &OpenOptions) -> Result<Option<u16>, AnyError> {
        probe::ask::<R>(link, options)
    }

    #[cfg(feature = "sim")]
    fn simulator(&self, options: &OpenOptions) -> Result<Arc<dyn AnySimulator>, AnyError> {
        Ok(Arc::new(options.simulator::<R>()?))
    }
}
