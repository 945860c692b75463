//! A settings loader: it fills any struct from text, guided by tags.

use goiface::fmt::printf;
use goiface::prelude::*;
use goiface::reflect::{self, Kind, ValueMut};
use std::error::Error;

#[derive(Implements, Default)]
struct Server {
    // Go: Host string `env:"HOST"`
    #[tag(env = "HOST")]
    pub host: String,
    #[tag(env = "PORT")]
    pub port: u16,
    // Not `pub`: as in Go, it can be read but not set.
    #[tag(env = "TOKEN")]
    token: String,
    // Hidden from reflection and printing altogether.
    #[implements(skip)]
    password: String,
}

fn set(mut field: ValueMut<'_>, text: &str) -> Result<(), Box<dyn Error>> {
    match field.kind() {
        Kind::String => field.set_str(text)?,
        Kind::Uint => field.set_uint(text.parse()?)?,
        other => Err(format!("cannot parse a {other}"))?,
    }
    Ok(())
}

// Go: func load(target any, ..) { v := reflect.ValueOf(target).Elem() .. }
fn load(target: &mut impl Implements, settings: &[(&str, &str)]) {
    let ty = reflect::type_of(target).unwrap();
    for (index, field) in ty.fields().enumerate() {
        let Some((key, text)) = settings.iter().find(|(key, _)| field.tag("env") == Some(key)) else {
            continue;
        };
        // Misuse is an error that names its cause, where Go would panic.
        let place = reflect::value_of_mut(target).field(index);
        match place.map_err(Box::from).and_then(|place| set(place, text)) {
            Ok(()) => println!("{key} sets {} ({})", field.name(), field.ty().kind()),
            Err(error) => println!("{key}: {error}"),
        }
    }
}

fn main() {
    let mut server = Server { password: "hunter2".into(), ..Server::default() };
    load(&mut server, &[("HOST", "example.org"), ("PORT", "8080"), ("TOKEN", "abc")]);
    printf!("%+v keeps a password of %d letters\n", server, server.password.len());

    // `deep_equal` goes by structure, so `Server` needs no `PartialEq`.
    println!("still the default: {}", reflect::deep_equal(&server, &Server::default()));
}
