//! Times `cargo check` and a debug build of generated crates, beside serde's derives on the same types.

mod lifelike;
mod plain;

use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const TYPES: usize = 400;

fn cargo(folder: &Path, command: &str) -> f64 {
    let (mut cargo, start) = (Command::new(env!("CARGO")), Instant::now());
    assert!(
        cargo
            .args([command, "--quiet"])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(folder)
            .status()
            .unwrap()
            .success()
    );
    start.elapsed().as_secs_f64()
}

/// The fastest of `runs`, with the dependencies already built.
fn seconds(folder: &Path, source: &str, runs: usize) -> [f64; 2] {
    ["check", "build"].map(|command| {
        let compile = |source: &str| {
            fs::write(folder.join("src/lib.rs"), source).unwrap();
            cargo(folder, command)
        };
        compile("");
        (0..runs).map(|_| compile(source)).fold(f64::INFINITY, f64::min)
    })
}

fn main() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated");
    fs::create_dir_all(folder.join("src")).unwrap();
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("../runtime");
    let manifest = format!(
        "[workspace]\n[package]\nname = 'generated'\nedition = '2024'\n[dependencies]\n\
         goiface = {{ path = {runtime:?} }}\nserde = {{ version = '1', features = ['derive'] }}\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();

    let crates = [
        ("plain", plain::with_serde(TYPES), plain::with_goiface(TYPES)),
        ("lifelike", lifelike::with_serde(TYPES), lifelike::with_goiface(TYPES)),
    ];
    let has_option = |option: &str| env::args().any(|argument| argument == option);
    if has_option("sources") {
        for (name, with_serde, with_goiface) in crates {
            fs::write(folder.join(format!("{name}_serde.rs")), with_serde).unwrap();
            fs::write(folder.join(format!("{name}.rs")), with_goiface).unwrap();
        }
        return println!("{}", folder.display());
    }

    let row = |label: &str, [check, build]: [f64; 2]| println!("| {label} | {check:.2} | {build:.2} |");
    let ratio = |[a, b]: [f64; 2], [c, d]: [f64; 2]| [a / c, b / d];
    println!("| | `cargo check` | Debug build |\n|---|---|---|");
    let [plain, _] = crates.map(|(name, with_serde, with_goiface)| {
        let (serde, ours) = (seconds(&folder, &with_serde, 3), seconds(&folder, &with_goiface, 3));
        row(&format!("{name}: serde, seconds"), serde);
        row(&format!("{name}: goiface, seconds"), ours);
        row(&format!("{name}: goiface / serde"), ratio(ours, serde));
        ours
    });
    if !has_option("quick") {
        row(
            "plain: 4,000 types / 400 types",
            ratio(seconds(&folder, &plain::with_goiface(10 * TYPES), 1), plain),
        );
    }
}
