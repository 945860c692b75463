//! Structs with four short methods, each stored as one interface.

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

pub fn with_goiface(types: usize) -> String {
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

pub fn with_serde(types: usize) -> String {
    (0..types).map(|index| structure(index, "serde::Serialize, serde::Deserialize", "")).collect()
}
