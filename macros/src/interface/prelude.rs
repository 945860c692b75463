//! Finds out whether generated code can use `#[diagnostic::..]`.
//!
//! `#![no_implicit_prelude]` makes that attribute an error, and rustc offers no path to it and no way
//! to ask. So the files that could hold the setting are searched for its name. A false find only
//! makes the errors for unsatisfied interfaces plainer.

use proc_macro2::Span;
use std::path::{Path, PathBuf};

/// The file itself, and those that can be its parent modules.
fn enclosing_files(file: &Path) -> impl Iterator<Item = PathBuf> {
    let folders = file.ancestors().skip(1).take_while(|folder| !folder.join("Cargo.toml").exists());
    let parents = folders.flat_map(|folder| {
        ["mod.rs", "lib.rs", "main.rs"]
            .map(|name| folder.join(name))
            .into_iter()
            .chain([folder.with_extension("rs")])
    });
    [file.to_owned()].into_iter().chain(parents)
}

pub fn has_diagnostics(name: Span) -> bool {
    if cfg!(any(test, fuzzing)) {
        return true;
    }
    let files = [Span::call_site(), name].into_iter().filter_map(|span| span.unwrap().local_file());
    let mut files: Vec<_> = files.flat_map(|file| enclosing_files(&file).collect::<Vec<_>>()).collect();
    files.sort();
    files.dedup();
    !files
        .iter()
        .any(|file| std::fs::read_to_string(file).is_ok_and(|text| text.contains("no_implicit_prelude]")))
}
