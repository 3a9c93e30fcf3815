//! Brings generated files on disk up to date, and touches nothing else.

use std::collections::BTreeMap;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use crate::Error;
use crate::emit::{BANNER, File, MARK};

/// Generated files, held in memory.
#[derive(Debug, Default)]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Folders in which a generated file that is not in `files` is stale.
    folders: Vec<PathBuf>,
}

/// How a file on disk differs from an [`Output`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileChange {
    /// The file.
    pub path: PathBuf,
    /// What brings it up to date.
    pub action: Action,
}

/// What brings a file up to date.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// It is missing.
    Create,
    /// Its text differs.
    Update,
    /// It was generated from a spec that is gone.
    Remove,
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Create => "create",
            Self::Update => "update",
            Self::Remove => "remove",
        })
    }
}

impl Output {
    pub(crate) fn add_folder(&mut self, folder: PathBuf, files: Vec<File>) {
        self.files.extend(files.into_iter().map(|(path, text)| (folder.join(path), text)));
        self.folders.push(folder);
    }

    pub(crate) fn add_file(&mut self, path: PathBuf, text: String) {
        self.files.insert(path, text);
    }

    /// Adds a copy of a spec file, marked as generated.
    #[doc(hidden)]
    pub fn add_copy(&mut self, spec: &Path, copy: PathBuf) -> Result<(), Error> {
        let text = crate::load::files::read_text(spec)?;
        let lines: Vec<_> = text.lines().filter(|line| !line.starts_with("#:schema")).collect();
        self.add_file(copy, format!("# {BANNER}\n{}\n", lines.join("\n")));
        Ok(())
    }

    /// What [`write`](Self::write) would do. A checkout with CRLF line ends counts as up to date.
    pub fn changes(&self) -> Result<Vec<FileChange>, Error> {
        let mut changes = Vec::new();
        for (path, text) in &self.files {
            let action = match fs::read(path) {
                Ok(found) if String::from_utf8_lossy(&found).replace("\r\n", "\n") == *text => continue,
                Ok(found) if self.is_foreign(path, &String::from_utf8_lossy(&found)) => {
                    let reason = "this file is in the way: it was not generated, so move or delete it";
                    return Err(Error::io(path, io::Error::other(reason)));
                }
                Ok(_) => Action::Update,
                Err(error) if error.kind() == io::ErrorKind::NotFound => Action::Create,
                Err(error) => return Err(Error::io(path, error)),
            };
            changes.push(FileChange { path: path.clone(), action });
        }
        for folder in self.folders.iter().filter(|folder| folder.is_dir()) {
            self.find_stale(folder, &mut changes).map_err(|error| Error::io(folder, error))?;
        }
        changes.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(changes)
    }

    /// The banner may stand anywhere, since a merge conflict or a slip can move it from the first line.
    fn is_foreign(&self, path: &Path, found: &str) -> bool {
        self.folders.iter().any(|folder| path.starts_with(folder)) && !found.is_empty() && !found.contains(MARK)
    }

    fn find_stale(&self, folder: &Path, changes: &mut Vec<FileChange>) -> io::Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let path = entry.path();
            let kind = entry.file_type()?;
            if kind.is_dir() {
                self.find_stale(&path, changes)?;
            } else if kind.is_file() && !self.files.contains_key(&path) && is_generated(&path)? {
                changes.push(FileChange { path, action: Action::Remove });
            }
        }
        Ok(())
    }

    /// Writes the files that differ and removes the stale ones. No file is replaced until all are written beside it.
    pub fn write(&self) -> Result<Vec<FileChange>, Error> {
        let changes = self.changes()?;
        let (removed, written): (Vec<_>, Vec<_>) = changes.iter().partition(|change| change.action == Action::Remove);
        if let Err(error) = self.replace(&written) {
            for change in written {
                let _ = fs::remove_file(draft(&change.path));
            }
            return Err(error);
        }
        for FileChange { path, .. } in removed {
            fs::remove_file(path).map_err(|error| Error::io(path, error))?;
            if let Some(folder) = path.parent() {
                // This fails, as it should, while the folder holds anything.
                let _ = fs::remove_dir(folder);
            }
        }
        Ok(changes)
    }

    fn replace(&self, changes: &[&FileChange]) -> Result<(), Error> {
        for FileChange { path, .. } in changes {
            if let Some(folder) = path.parent() {
                fs::create_dir_all(folder).map_err(|error| Error::io(path, error))?;
            }
            fs::write(draft(path), &self.files[path]).map_err(|error| Error::io(path, error))?;
        }
        for FileChange { path, .. } in changes {
            fs::rename(draft(path), path).map_err(|error| Error::io(path, error))?;
        }
        Ok(())
    }
}

/// Where a file is written before it takes its place.
fn draft(path: &Path) -> PathBuf {
    path.with_added_extension("new")
}

fn is_generated(path: &Path) -> io::Result<bool> {
    let mut start = Vec::new();
    fs::File::open(path)?.take(256).read_to_end(&mut start)?;
    Ok(String::from_utf8_lossy(&start).lines().next().is_some_and(|line| line.contains(MARK)))
}
