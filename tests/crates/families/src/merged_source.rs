//! Spells a [`Family`] of merged methods in Rust, with a check for each of its answers.

use super::merged::{CONTENTS, Content, Declaration, Embed, Family};

fn method(name: &str, answer: Option<String>) -> String {
    let body = answer.map_or(";".into(), |answer| format!("{{ {answer:?}.into() }}"));
    format!("fn {name}(&self) -> String {body}\n")
}

fn derived(name: &str, fields: &str, methods: &[&str]) -> String {
    let methods: String = methods.iter().map(|own| method(own, Some(format!("{name}.{own}")))).collect();
    format!("#[derive(Implements)] struct {name}({fields});\n#[methods] impl {name} {{ {methods} }}\n")
}

fn interface(family: &Family, index: usize) -> String {
    let interface = &family.interfaces[index];
    let own = || interface.own.iter();
    let embedded: Vec<_> = interface.embedded.iter().map(|inner| format!("I{inner}")).collect();
    let declared: String =
        own().map(|it| method(it.name, it.optional.then(|| it.default_answer()))).collect();
    let handwritten: String =
        own().filter(|it| it.handwritten).map(|it| method(it.name, Some(it.handwritten_answer()))).collect();
    let call = |it: Declaration| format!("I{}::{}() ", it.interface, it.name);
    let calls: String = family.declarations(index).into_iter().map(call).collect();
    let (embedded, leaf) = (embedded.join(" + "), derived(&format!("Leaf{index}"), "", &interface.leaf));
    format!(
        "#[interface] trait I{index}: {embedded} {{ {declared} }}
        impl I{index} for Foreign {{ {handwritten} }}
        askers!(I{index}: {calls});
        {leaf}"
    )
}

fn value(interface: usize, content: Content) -> String {
    match content {
        Content::Opaque => format!("Iface::<dyn I{interface}>::opaque(Foreign)"),
        Content::Converted => format!("Iface::<dyn I{interface}>::from(Leaf{interface}())"),
        Content::Asserted => format!("any!(Leaf{interface}()).assert_into::<dyn I{interface}>().unwrap()"),
    }
}

fn ty(family: &Family, index: usize) -> String {
    let parts = family.types[index].embeds.iter().map(|embed| match *embed {
        Embed::Type(inner) => (format!("#[embed] T{inner},"), format!("T{inner}::new(String::new()),")),
        Embed::Value(interface, content) => {
            (format!("#[embed] Iface<dyn I{interface}>,"), value(interface, content) + ",")
        }
    });
    let (fields, values): (String, String) = parts.unzip();
    let declared = derived(&format!("T{index}"), &fields, &family.types[index].methods);
    format!("{declared}impl T{index} {{ fn new(_: String) -> Self {{ Self({values}) }} }}\n")
}

fn satisfaction(family: &Family, ty: usize, interface: usize) -> String {
    let (answer, stored) =
        family.answers(ty, interface).map_or(("-".into(), ""), |all| (all.join(" "), ", stored"));
    format!("check!({:?}, plain T{ty}, I{interface}{stored});\n", format!("T{ty} I{interface}: {answer}"))
}

fn upcasts(family: &Family, from: usize, to: usize) -> String {
    let checks = CONTENTS.into_iter().filter_map(|content| {
        let line =
            format!("I{from} {content:?} I{to}: {}", family.upcast_answers(from, content, to)?.join(" "));
        Some(format!(
            "expect({line:?}, \"the upcast\", <dyn I{to}>::ask(&mut *{}.upcast()));\n",
            value(from, content)
        ))
    });
    checks.collect()
}

pub fn module(family: &Family) -> String {
    let (interfaces, types) = (|| 0..family.interfaces.len(), || 0..family.types.len());
    let items: String = interfaces()
        .map(|index| interface(family, index))
        .chain(types().map(|index| ty(family, index)))
        .collect();
    let satisfactions: String = types()
        .flat_map(|ty| interfaces().map(move |interface| satisfaction(family, ty, interface)))
        .collect();
    let upcasts: String =
        interfaces().flat_map(|from| interfaces().map(move |to| upcasts(family, from, to))).collect();
    format!(
        "struct Foreign;
        {items}
        #[test] fn each_route_picks_the_same_method() {{ {satisfactions} }}
        #[test] fn an_upcast_keeps_the_method() {{ {upcasts} }}"
    )
}
