//! Clean builds of empty crates, each with one dependency.

use super::figure::{Figure, Unit};
use super::scratch::{Scratch, core_dependency};
use super::{Result, best_of, output, time};

pub(super) fn measure() -> Result<Vec<Figure>> {
    let packages =
        [user_of(&core_dependency(&["dl990"])?)?, user_of(&core_dependency(&["rd220"])?)?, user_of("binrw = \"*\"")?];
    let [dl990, rd220, binrw] = best_of(3, &packages, |package| {
        output(&mut package.cargo("clean"))?;
        time(package.cargo("build").arg("--offline"))
    })?;
    Ok(vec![
        Figure::new("The core with the DL990", dl990, Unit::Seconds),
        Figure::new("The core with the RD220", rd220, Unit::Seconds),
        Figure::new("binrw", binrw, Unit::Seconds),
        Figure::new("The slower core against binrw", dl990.max(rd220) / binrw, Unit::Ratio).at_most(1.0),
    ])
}

fn user_of(dependency: &str) -> Result<Scratch> {
    let package = Scratch::package("empty", "", &format!("[dependencies]\n{dependency}"))?;
    output(&mut package.cargo("fetch"))?;
    Ok(package)
}
