//! Writes the Rust twin of each family that has a recording in `recorded/`, or in `$FAMILIES`, and
//! the families of merged methods.

#[path = "src/family.rs"]
mod family;
#[path = "src/merged.rs"]
mod merged;
#[path = "src/merged_source.rs"]
mod merged_source;

use family::{Embed, Family, Form, Method};
use std::path::Path;
use std::{env, fs};

fn signature(method: &Method, mutates: bool) -> String {
    let (receiver, number) =
        (if mutates { "&mut self" } else { "&self" }, if method.takes_number { ", _: i32" } else { "" });
    format!("fn {}({receiver}{number}) -> String", method.name)
}

fn declare(name: &str, methods: &[Method], fields: &str, may_mutate: bool) -> String {
    let methods = methods.iter().map(|method| {
        format!(
            "{} {{ self.0.clone() + \".{}\" }}\n",
            signature(method, may_mutate && method.mutates),
            method.name
        )
    });
    format!(
        "#[derive(Implements)] struct {name}(String, {fields});\n#[methods] impl {name} {{ {} }}\n",
        methods.collect::<String>()
    )
}

fn interface_name(index: usize, mutates: bool) -> String {
    format!("{}{index}", if mutates { "Unique" } else { "Shared" })
}

fn rust_module(family: &Family, recording: &str) -> String {
    let mut source = String::new();
    for (index, methods) in family.interfaces.iter().enumerate() {
        for mutates in [false, true] {
            let name = interface_name(index, mutates);
            let signatures: String = methods.iter().map(|method| signature(method, mutates) + ";").collect();
            let calls = methods.iter().map(|method| {
                format!("{name}::{}({})", method.name, if method.takes_number { "0" } else { "" })
            });
            source += &format!(
                "#[interface] trait {name} {{ {signatures} }}\naskers!({name}: {});\n",
                calls.collect::<Vec<_>>().join(" ")
            );
        }
        source += &declare(&format!("Leaf{index}"), methods, "", false);
    }
    for (index, ty) in family.types.iter().enumerate() {
        let (mut fields, mut values) = (String::new(), String::new());
        for (place, embed) in ty.embeds.iter().enumerate() {
            let path = format!("path.clone() + \"/{place}\"");
            let (field, value) = match *embed {
                Embed::Value(inner) => (format!("T{inner}"), format!("T{inner}::new({path})")),
                Embed::Boxed(inner) => (format!("Box<T{inner}>"), format!("T{inner}::new({path}).into()")),
                Embed::Shared(inner) => (format!("Rc<T{inner}>"), format!("T{inner}::new({path}).into()")),
                Embed::Ptr(inner) => (format!("Ptr<T{inner}>"), format!("Ptr::new(T{inner}::new({path}))")),
                Embed::SyncPtr(inner) => {
                    (format!("SyncPtr<T{inner}>"), format!("SyncPtr::new(T{inner}::new({path}))"))
                }
                Embed::Interface { index, mutates } => (
                    format!("Iface<dyn {}>", interface_name(index, mutates)),
                    format!("Leaf{index}({path}).into()"),
                ),
            };
            fields += &format!("#[embed] {field}, ");
            values += &format!(", {value}");
        }
        source += &declare(&format!("T{index}"), &ty.methods, &fields, true);
        source +=
            &format!("impl T{index} {{ fn new(path: String) -> Self {{ Self(path.clone(){values}) }} }}\n");
    }
    source += "#[test] fn agrees_with_go() {\n";
    assert_eq!(family.questions().count(), recording.lines().count(), "the recording is not of this family");
    for ((ty, form, interface), line) in family.questions().zip(recording.lines()) {
        let answer = line
            .strip_prefix(&format!("T{ty} {form:?} I{interface}: "))
            .expect("the recording is not of this family");
        let (interface, stored) = (
            interface_name(interface, !matches!(form, Form::ReadOnly | Form::Ptr)),
            if answer == "-" { "" } else { ", stored" },
        );
        let pointer = match form {
            Form::Boxed => "Box",
            Form::Shared => "Rc",
            Form::Ptr => "itself Ptr",
            Form::SyncPtr => "itself SyncPtr",
            Form::Owned | Form::ReadOnly => "plain",
        };
        source += &format!("check!({line:?}, {pointer} T{ty}, {interface}{stored});\n");
    }
    source + "}\n"
}

fn main() -> std::io::Result<()> {
    let directory = env::var("FAMILIES").unwrap_or("recorded".into());
    println!("cargo::rerun-if-env-changed=FAMILIES\ncargo::rerun-if-changed={directory}");
    let mut source = String::new();
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        let seed: u64 =
            path.file_stem().and_then(|stem| stem.to_str()?.parse().ok()).expect("a recording is SEED.out");
        source += &format!(
            "mod seed_{seed} {{ use super::*;\n{} }}\n",
            rust_module(&Family::new(seed), &fs::read_to_string(&path)?)
        );
        let merged = merged_source::module(&merged::Family::new(seed));
        source += &format!("mod merged_{seed} {{ use super::*;\n{merged} }}\n");
    }
    fs::write(Path::new(&env::var("OUT_DIR").expect("Cargo sets it")).join("families.rs"), source)
}
