use goiface::ToMut;
use goiface::errors::AnyError;
use goiface::fmt::{Stringer, errorf};
use goiface::prelude::*;
use goiface::reflect::{Kind, ReflectError, Type, ValueMut, value_of, value_of_mut};
use std::collections::BTreeMap;

type Table = BTreeMap<String, Any>;

fn load(target: &mut impl ToMut<dyn goiface::Empty>, data: Table) -> Result<(), AnyError> {
    fill(value_of_mut(target), data)
}

fn fill(mut target: ValueMut<'_>, mut data: Table) -> Result<(), AnyError> {
    for (index, field) in target.ty().unwrap().fields().enumerate() {
        let Some(key) = field.tag("cfg").filter(|_| field.is_public()) else { continue };
        let mut place = target.reborrow().field(index)?;
        if let Some(value) = data.remove(key) {
            assign(place.reborrow(), value).map_err(|err| errorf!("%s: %w", key, err))?;
        }
        if field.tag("required").is_some() && place.is_zero()? {
            return Err(errorf!("%s: is required", key));
        }
    }
    Ok(())
}

fn made(ty: Type, value: Any) -> Result<Any, AnyError> {
    if ty.kind() == Kind::Interface {
        return Ok(value);
    }
    let mut fresh = ty.zero()?;
    assign(value_of_mut(&mut fresh), value).map(|()| fresh)
}

fn assign(mut place: ValueMut<'_>, value: Any) -> Result<(), AnyError> {
    let (misfit, ty) = (errorf!("%v does not fit", value), place.ty().unwrap());
    if value.is_nil() {
        return Ok(place.set_zero()?);
    }
    let Err(value) = place.set(value).map_err(ReflectError::into_inner) else { return Ok(()) };
    if place.kind() == Kind::Option {
        return Ok(place.set_elem(made(ty.elem()?, value)?)?);
    }
    type_switch!(v = value {
        i64 if place.kind() == Kind::Uint && *v >= 0 => place.set_uint(v as u128).or(Err(misfit)),
        i64 => place.set_int(v.into()).or(Err(misfit)),
        f64 => place.set_float(v).or(Err(misfit)),
        String => place.set_str(&v).or(Err(misfit)),
        Vec<Any> if place.kind() == Kind::Sequence => {
            v.into_iter().try_for_each(|item| Ok(place.push(made(ty.elem()?, item)?)?))
        }
        Table if place.kind() == Kind::Struct => fill(place, v),
        Table if place.kind() == Kind::Map => {
            v.into_iter().try_for_each(|(key, item)| Ok(place.insert(key, made(ty.elem()?, item)?)?))
        }
        _ => Err(misfit),
    })
}

#[derive(Implements, Default)]
struct Level(pub i8);

#[derive(Implements, Default)]
struct Backend {
    #[tag(cfg = "host", required = "yes")]
    pub host: String,
    #[tag(cfg = "weight")]
    pub weight: u8,
}

#[derive(Implements)]
struct Banner {
    text: String,
}
#[methods]
impl Banner {
    fn string(&self) -> String {
        format!("** {} **", self.text)
    }
}

#[derive(Implements, Default)]
struct Config {
    #[tag(cfg = "name", required = "yes")]
    pub name: String,
    #[tag(cfg = "port")]
    pub port: u16,
    #[tag(cfg = "level")]
    pub level: Level,
    #[tag(cfg = "ratio")]
    pub ratio: f32,
    #[tag(cfg = "verbose")]
    pub verbose: bool,
    #[tag(cfg = "retries")]
    pub retries: Option<i32>,
    #[tag(cfg = "primary")]
    pub primary: Backend,
    #[tag(cfg = "backends")]
    pub backends: Vec<Backend>,
    #[tag(cfg = "limits")]
    pub limits: BTreeMap<String, Vec<i16>>,
    #[tag(cfg = "banner")]
    pub banner: Iface<dyn Stringer>,
    #[tag(cfg = "extras")]
    pub extras: Vec<Any>,
    #[tag(cfg = "note")]
    pub note: Any,
    pub untagged: i32,
    #[tag(cfg = "secret")]
    secret: String,
}

macro_rules! table {
    ($($key:literal: $value:expr),*) => { Table::from([$(($key.into(), any!($value))),*]) };
}
macro_rules! list {
    ($($item:expr),*) => { Vec::<Any>::from([$(any!($item)),*]) };
}

pub fn main() {
    let (mut c, text, nil) = (Config::default(), String::from, Any::nil);
    let data = table! {
        "name": text("edge"), "port": 8443_i64, "level": -2_i64, "ratio": 0.25, "verbose": true,
        "retries": 3_i64, "primary": table! { "host": text("a"), "weight": 200_i64 },
        "backends": list![table! { "host": text("b") }, table! { "host": text("c"), "weight": 1_i64 }],
        "limits": table! { "read": list![1_i64, -2_i64], "write": list![] },
        "banner": Banner { text: text("hello") }, "extras": list![1_i64, nil(), text("x")],
        "note": table! { "k": 1.5 }, "untagged": 9_i64, "secret": text("s")
    };
    say!("load:", load(&mut c, data).err());
    say!("scalars:", c.name, c.port, c.level, c.ratio, c.verbose, c.retries.unwrap());
    say!("containers:", c.primary, c.backends, c.limits);
    say!("interfaces:", c.banner, c.extras, c.note);
    sayf!("left alone: %d %q\n", c.untagged, c.secret);

    let cleared = table! { "port": nil(), "retries": nil(), "primary": nil(), "banner": nil() };
    say!("clear:", load(&mut c, cleared).err());
    for (field, value) in value_of(&c).fields().unwrap() {
        if let Some(key) = field.tag("cfg").filter(|_| value.is_zero().unwrap()) {
            say!("zero:", key);
        }
    }
    let field = |index| value_of(&c).field(index).unwrap();
    let [retries, banner, note] = [5, 9, 11].map(|index| field(index).is_nil().unwrap());
    say!("nil:", retries, banner, note);
    let [banner, note] = [9, 11].map(|index| field(index).ty().unwrap().methods().len());
    say!("methods of the fields:", banner, note);

    for faulty in [
        table! { "name": text("") },
        table! { "port": 70000_i64 },
        table! { "port": -1_i64 },
        table! { "level": 128_i64 },
        table! { "ratio": 1e39 },
        table! { "verbose": text("yes") },
        table! { "retries": 1_i64 << 40 },
        table! { "backends": list![table! { "weight": 1_i64 }] },
        table! { "limits": table! { "read": list![40000_i64] } },
        table! { "banner": 1_i64 },
        table! { "primary": list![] },
    ] {
        say!("faulty:", load(&mut Config { name: text("n"), ..Config::default() }, faulty).err());
    }
}
