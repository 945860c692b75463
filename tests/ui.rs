//! What must not compile, with the errors that a user sees.
//!
//! The snapshots are those of the compiler in `rust-version`. On any other, the cases must still
//! fail, but their words are not compared.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const COPIED_CASES: &str = "GOIFACE_COPIED_CASES";

fn compiler_wrote_the_snapshots() -> bool {
    let output = Command::new(env::var("RUSTC").unwrap_or("rustc".into())).arg("--version").output().unwrap();
    String::from_utf8_lossy(&output.stdout).starts_with(concat!(
        "rustc ",
        env!("CARGO_PKG_RUST_VERSION"),
        "."
    ))
}

#[test]
#[cfg_attr(miri, ignore = "it runs the compiler")]
fn each_case_fails_to_compile() {
    if let Ok(copies) = env::var(COPIED_CASES) {
        return trybuild::TestCases::new().compile_fail(format!("{copies}/*.rs"));
    }
    if compiler_wrote_the_snapshots() {
        return trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    }
    // trybuild ignores snapshots only by overwriting them, so it runs on copies, in a process of its own.
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    _ = fs::remove_dir_all(&copies);
    fs::create_dir_all(&copies).unwrap();
    for case in files("rs") {
        fs::copy(&case, copies.join(case.file_name().unwrap())).unwrap();
    }
    let mut rerun = Command::new(env::current_exe().unwrap());
    rerun.arg("each_case_fails_to_compile").env(COPIED_CASES, copies).env("TRYBUILD", "overwrite");
    assert!(rerun.status().unwrap().success());
}

fn files(extension: &str) -> impl Iterator<Item = std::path::PathBuf> {
    let folders =
        fs::read_dir("tests/ui").unwrap().flat_map(|folder| fs::read_dir(folder.unwrap().path()).unwrap());
    folders
        .map(|entry| entry.unwrap().path())
        .filter(move |path| path.extension().is_some_and(|own| own == extension))
}

/// The cases in `soundness/` reach for hidden names on purpose. No macro can limit the errors in `SEVERAL`,
/// or word those in `TOLD_BY_A_NAME`.
#[test]
#[cfg_attr(miri, ignore = "it reads files")]
fn one_mistake_gives_one_error_whose_headline_shows_nothing_hidden() {
    const SEVERAL: [&str; 6] = [
        "block_on_a_ptr.stderr",
        "embed_without_a_name.stderr",
        "map_of_dyn_in_a_field.stderr",
        "impl_without_the_attribute.stderr",
        "impl_with_another_signature.stderr",
        "blanket_impl_over_values.stderr",
    ];
    const TOLD_BY_A_NAME: [&str; 2] = ["second_block.stderr", "second_block_of_a_part.stderr"];
    for snapshot in files("stderr").filter(|path| {
        !path.starts_with("tests/ui/soundness") && !SEVERAL.iter().any(|it| path.ends_with(it))
    }) {
        let text = fs::read_to_string(&snapshot).unwrap();
        let headlines: Vec<_> = text.lines().filter(|line| line.starts_with("error")).collect();
        let is_hidden = |line: &&str| {
            // rustc starts a warning with the path of the deprecated item that carries it.
            let line = line
                .strip_prefix("error: use of deprecated")
                .and_then(|rest| rest.split_once("`: "))
                .map_or(*line, |(_, note)| note);
            ["__", "D0", "D1", "goiface::value", "goiface::method_set", "goiface::itab"]
                .iter()
                .any(|sign| line.contains(sign))
        };
        let may_show = TOLD_BY_A_NAME.iter().any(|it| snapshot.ends_with(it));
        assert!(
            headlines.len() == 1 && (may_show || !headlines.iter().any(is_hidden)),
            "{}: {headlines:#?}",
            snapshot.display()
        );
    }
}
