//! Structs and enums with six long-named methods that borrow, each stored as two interfaces, of which
//! one embeds the other.

const PAIRS: usize = 20;

const VOCABULARY: &str = "
pub struct Request { pub path: String }
pub struct Failure(pub u16);
";

fn is_enum(index: usize) -> bool {
    index % 5 == 4
}

/// A quarter of the structs embed another type.
fn definition(index: usize, derives: &str, embed: &str) -> String {
    let derive = format!("#[derive({derives})] pub");
    if is_enum(index) {
        return format!(
            "{derive} enum T{index} {{ Idle, Named(String), Busy {{ id: u64, tags: Vec<String> }} }}\n"
        );
    }
    let last = if index % 4 == 3 {
        format!("{embed} pub inner: T{}", index - 1)
    } else {
        "pub limit: Option<u32>".into()
    };
    format!("{derive} struct T{index} {{ pub id: u64, pub name: String, pub tags: Vec<String>, {last} }}\n")
}

/// The first three belong to the embedded interface. Each has a body for a struct, and one for an enum.
fn methods(pair: usize) -> [(String, [&'static str; 2]); 6] {
    let methods = [
        (
            "display_name(&self) -> &str",
            ["&self.name", "if let Self::Named(name) = self { name } else { \"\" }"],
        ),
        (
            "find_tag_by_prefix(&self, prefix: &str) -> Option<&String>",
            [
                "if self.name.starts_with(prefix) { self.tags.first() } else { None }",
                "match self { Self::Named(name) if name.starts_with(prefix) => Some(name), _ => None }",
            ],
        ),
        ("write_summary_into(&self, out: &mut String)", ["out.push_str(&self.name)", "out.push('?')"]),
        (
            "handle_request(&mut self, request: &Request) -> Result<usize, Failure>",
            ["self.id += 1; Ok(request.path.len())", "Err(Failure(request.path.len() as u16))"],
        ),
        ("handle_request_body<'a>(&self, body: &'a [u8]) -> &'a [u8]", ["body", "body"]),
        ("handle_rename(&mut self, name: String)", ["self.name = name", "*self = Self::Named(name)"]),
    ];
    methods.map(|(signature, bodies)| (format!("fn resource_group_{pair}_{signature}"), bodies))
}

fn interfaces(pair: usize) -> String {
    let signatures = methods(pair).map(|(signature, _)| signature + ";");
    let (described, served) = (signatures[..3].concat(), signatures[3..].concat());
    format!(
        "#[interface] pub trait Described{pair} {{ {described} }}
        #[interface] pub trait Served{pair}: Described{pair} {{ {served} }}\n"
    )
}

fn implementer(index: usize) -> String {
    let (pair, definition) = (index % PAIRS, definition(index, "Implements", "#[embed]"));
    let define = |(signature, bodies): (String, [&str; 2])| {
        format!("pub {signature} {{ {} }}\n", bodies[usize::from(is_enum(index))])
    };
    let methods = methods(pair).map(define).concat();
    format!(
        "{definition}#[methods] impl T{index} {{ {methods} }}
        pub fn describe{index}(value: T{index}) -> Iface<dyn Described{pair}> {{ value.into() }}
        pub fn serve{index}(value: T{index}) -> Iface<dyn Served{pair}> {{ value.into() }}\n"
    )
}

pub fn with_goiface(types: usize) -> String {
    let items: String = (0..PAIRS).map(interfaces).chain((0..types).map(implementer)).collect();
    format!("use goiface::prelude::*;{VOCABULARY}{items}")
}

pub fn with_serde(types: usize) -> String {
    (0..types).map(|index| definition(index, "serde::Serialize, serde::Deserialize", "")).collect()
}
