//! Turns the checked model into the text of files. Nothing here can fail, and nothing here touches the disk.

mod describe;
pub(crate) mod docs;
pub(crate) mod picture;
pub(crate) mod rust;
mod text;

use std::path::PathBuf;

/// Stands in the first line of every generated file, and is how stale ones are told from hand-written ones.
pub(crate) const MARK: &str = "Generated from the specs by";
pub(crate) const BANNER: &str = "Generated from the specs by `cargo xtask regen`. Do not edit.";
/// The banner in a user's crate, which has no `xtask`.
pub(crate) const BUILD_BANNER: &str = "Generated from the specs by the build script. Do not edit.";

/// A file's path within its output folder, and its text.
pub(crate) type File = (PathBuf, String);
