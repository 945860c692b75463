//! Records real Go's answers: `cargo run -p families -- DIRECTORY SEED..`

mod family;

use family::{Embed, Family, Form, Method};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

fn signature(method: &Method) -> String {
    format!("{}({}) string", method.name, if method.takes_number { "_ int" } else { "" })
}

/// Each method answers with its name and the path to its receiver.
fn declare(name: &str, methods: &[Method], fields: &str) -> String {
    let methods = methods.iter().map(|method| {
        let star = if method.mutates { "*" } else { "" };
        format!("func (t {star}{name}) {} {{ return t.path + \".{}\" }}\n", signature(method), method.name)
    });
    format!("type {name} struct {{ path string; {fields} }}\n{}", methods.collect::<String>())
}

fn go_program(family: &Family) -> String {
    let mut source = String::from("package main\nimport \"fmt\"\n");
    for (index, methods) in family.interfaces.iter().enumerate() {
        let signatures: Vec<_> = methods.iter().map(signature).collect();
        let calls = methods
            .iter()
            .map(|method| format!("v.{}({})", method.name, if method.takes_number { "0" } else { "" }));
        let calls = calls.collect::<Vec<_>>().join(" + \" \" + ");
        source += &format!("type I{index} interface {{ {} }}\n", signatures.join("; "));
        source += &format!(
            "func ask{index}(x any) string {{ if v, ok := x.(I{index}); ok {{ return {calls} }}; return \"-\" }}\n"
        );
        source += &declare(&format!("Leaf{index}"), methods, "");
    }
    for (index, ty) in family.types.iter().enumerate() {
        let (mut fields, mut values) = (String::new(), String::new());
        for (place, embed) in ty.embeds.iter().enumerate() {
            let path = format!("path + \"/{place}\"");
            let (field, value) = match embed {
                Embed::Value(inner) => (format!("T{inner}"), format!("*newT{inner}({path})")),
                Embed::Boxed(inner) | Embed::Shared(inner) | Embed::Ptr(inner) | Embed::SyncPtr(inner) => {
                    (format!("*T{inner}"), format!("newT{inner}({path})"))
                }
                Embed::Interface { index, .. } => (format!("I{index}"), format!("&Leaf{index}{{{path}}}")),
            };
            fields += &format!("{field}; ");
            values += &format!(", {value}");
        }
        source += &declare(&format!("T{index}"), &ty.methods, &fields);
        source +=
            &format!("func newT{index}(path string) *T{index} {{ return &T{index}{{path{values}}} }}\n");
    }
    source += "func main() {\n";
    for (ty, form, interface) in family.questions() {
        let star = if matches!(form, Form::Shared | Form::ReadOnly) { "*" } else { "" };
        source +=
            &format!("fmt.Println(\"T{ty} {form:?} I{interface}:\", ask{interface}({star}newT{ty}(\"\")))\n");
    }
    source + "}\n"
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = env::args().skip(1);
    let directory = arguments.next().ok_or("usage: families DIRECTORY SEED..")?;
    fs::create_dir_all(&directory)?;
    for seed in arguments {
        let program = env::temp_dir().join(format!("goiface_family_{}.go", std::process::id()));
        fs::write(&program, go_program(&Family::new(seed.parse()?)))?;
        let output = Command::new("go")
            .arg("run")
            .arg(&program)
            .output()
            .map_err(|error| format!("cannot run go: {error}"))?;
        fs::remove_file(program)?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        fs::write(Path::new(&directory).join(format!("{seed}.out")), output.stdout)?;
    }
    Ok(())
}
