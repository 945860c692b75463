//! Times `cargo check` and a debug build of generated crates, beside serde's derives on the same structs.

use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const INTERFACES: usize = 40;

/// A quarter of the types embed another.
fn structure(index: usize, derives: &str, embed: &str) -> String {
    let last = if index % 4 == 3 {
        format!("{embed} pub inner: T{}", index - 1)
    } else {
        "pub items: Vec<u32>".into()
    };
    format!(
        "#[derive({derives})] pub struct T{index} {{ pub id: u64, pub name: String, pub weight: f64, {last} }}\n"
    )
}

fn signatures(interface: usize) -> [String; 4] {
    [
        "id{}(&self) -> u64",
        "name{}(&self) -> &str",
        "weight{}(&self, by: f64) -> f64",
        "set{}(&mut self, id: u64)",
    ]
    .map(|signature| format!("fn {}", signature.replace("{}", &interface.to_string())))
}

fn with_goiface(types: usize) -> String {
    let mut source = String::from("use goiface::prelude::*;\n");
    for interface in 0..INTERFACES {
        source +=
            &format!("#[interface] pub trait I{interface} {{ {}; }}\n", signatures(interface).join("; "));
    }
    for index in 0..types {
        let interface = index % INTERFACES;
        let bodies = ["self.id", "&self.name", "self.weight * by", "self.id = id"];
        let methods: String = signatures(interface)
            .iter()
            .zip(bodies)
            .map(|(signature, body)| format!("pub {signature} {{ {body} }}\n"))
            .collect();
        source += &structure(index, "Implements", "#[embed]");
        source += &format!("#[methods] impl T{index} {{ {methods} }}\n");
        source +=
            &format!("pub fn store{index}(value: T{index}) -> Iface<dyn I{interface}> {{ value.into() }}\n");
    }
    source
}

fn with_serde(types: usize) -> String {
    (0..types).map(|index| structure(index, "serde::Serialize, serde::Deserialize", "")).collect()
}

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

    let row = |label: &str, [check, build]: [f64; 2]| println!("| {label} | {check:.2} | {build:.2} |");
    let ratio = |[a, b]: [f64; 2], [c, d]: [f64; 2]| [a / c, b / d];
    println!("| | `cargo check` | Debug build |\n|---|---|---|");
    let (serde, ours) = (seconds(&folder, &with_serde(400), 2), seconds(&folder, &with_goiface(400), 2));
    row("serde, 400 types, seconds", serde);
    row("goiface, 400 types, seconds", ours);
    row("goiface / serde (target 1)", ratio(ours, serde));
    if !env::args().any(|argument| argument == "quick") {
        row("4,000 types / 400 types (target 12)", ratio(seconds(&folder, &with_goiface(4000), 1), ours));
    }
}
