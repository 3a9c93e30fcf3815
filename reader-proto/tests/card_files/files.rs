use std::fs;

use reader_proto::card::dump::{Dump, FileErrorKind, Format, SaveOptions};

use crate::fixtures::*;

fn replacing() -> SaveOptions {
    let mut options = SaveOptions::default();
    options.replace = true;
    options
}

#[test]
fn the_format_comes_from_the_extension_or_a_name() {
    let folder = tempfile::tempdir().unwrap();
    let [by_extension, by_name] = ["card.EML", "card.txt"].map(|name| folder.path().join(name));
    classic(20).save(&by_extension).unwrap();
    assert_eq!(fs::read_to_string(by_extension).unwrap(), mini_eml());

    assert!(matches!(classic(20).save(&by_name).unwrap_err().kind, FileErrorKind::UnknownFormat));
    classic(20).save_with(&by_name, "Flipper".parse::<Format>().unwrap()).unwrap();
    assert_eq!(Dump::load(by_name).unwrap().format, Format::Flipper);
}

#[test]
fn a_file_is_replaced_only_when_asked_and_only_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card.mct");
    fs::write(&path, "old").unwrap();
    assert!(matches!(SaveOptions::default().check(&path).unwrap_err().kind, FileErrorKind::Exists));
    assert!(matches!(classic(20).save(&path).unwrap_err().kind, FileErrorKind::Exists));
    assert!(matches!(tag().save_with(&path, replacing()).unwrap_err().kind, FileErrorKind::Unsupported(_)));
    assert_eq!(replacing().check(&path).unwrap(), Format::Mct);
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");

    classic(20).save_with(&path, replacing()).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), mini_mct());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn an_error_names_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card.eml");
    fs::write(&path, "My card\n").unwrap();
    assert_eq!(
        Dump::load(&path).unwrap_err().to_string(),
        format!("{}: line 1: 'M' is not a hex digit", path.display())
    );

    let nowhere = folder.path().join("gone").join("card.bin");
    assert!(classic(20).save(nowhere).unwrap_err().to_string().ends_with("card.bin: its folder does not exist"));
    assert!(matches!(classic(20).save_with(folder.path(), Format::Raw).unwrap_err().kind, FileErrorKind::NotAFile));
}

#[cfg(unix)]
#[test]
fn only_the_owner_can_read_a_file_even_one_replaced_through_a_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [path, link] = ["card.bin", "latest.bin"].map(|name| folder.path().join(name));
    let mode = || fs::metadata(&path).unwrap().permissions().mode() & 0o777;
    classic(20).save(&path).unwrap();
    assert_eq!(mode(), 0o600);

    fs::set_permissions(&path, fs::Permissions::from_mode(0o644)).unwrap();
    symlink(&path, &link).unwrap();
    classic(64).save_with(&link, replacing()).unwrap();
    assert_eq!((mode(), fs::read(&path).unwrap(), link.is_symlink()), (0o600, classic_raw(64), true));
}
