use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::reflect::{self, Kind, ReflectError, Type, deep_equal};
use std::collections::HashMap;
use std::rc::Rc;

#[interface]
trait Scaler {
    fn scale(&mut self, by: f64);
}
#[interface]
trait Reporter {
    fn report(&self, unit: &str, digits: i32) -> String;
}

#[derive(Implements, Clone, Default)]
struct Site {
    pub city: &'static str,
    pub floor: i64,
}
#[derive(Implements, Clone, Default)]
struct Probe {
    #[embed]
    pub site: Site,
    #[tag(col = "reading,wide", unit = "kPa")]
    pub reading: f64,
    #[tag(col = "")]
    pub floor: i64,
    pub note: Any,
    serial: i64,
}
#[derive(Implements)]
struct Grade(i32);

#[methods]
impl Site {
    pub fn r#where(&self) -> &'static str {
        self.city
    }
}
#[methods(reflect)]
impl Probe {
    pub fn report(&self, unit: &str, digits: i32) -> String {
        sprintf!("%.*f %s", digits, self.reading, unit)
    }
    pub fn bounds(&self) -> (f64, bool) {
        (self.reading + 1.0, self.reading > 0.0)
    }
    pub fn scale(&mut self, by: f64) {
        self.reading *= by;
    }
    #[methods(skip)]
    #[expect(dead_code)]
    fn secret(&self) -> i64 {
        self.serial
    }
}

/// Go's name for the kind.
fn go_kind(ty: Option<Type>) -> String {
    match (ty.map_or(Kind::Invalid, Type::kind), ty) {
        (Kind::Float, Some(ty)) => sprintf!("float%d", 8 * ty.size()),
        (Kind::Sequence, _) => "slice".into(),
        (Kind::Pointer, _) => "ptr".into(),
        (kind, _) => kind.to_string(),
    }
}

fn method_names(ty: Type) -> Vec<&'static str> {
    ty.methods().iter().map(|method| method.name()).collect()
}

/// Reflection returns an error where Go's panics.
fn refusal<T, V>(label: &str, outcome: Result<T, ReflectError<V>>) {
    let classes = [("nothing can be set", "unaddressable"), ("private", "unexported"), (", not ", "wrong type")];
    let class = |error: ReflectError<V>| classes.iter().find(|(sign, _)| error.to_string().contains(sign)).map(|class| class.1);
    sayf!("%s: %s\n", label, outcome.err().and_then(class).map_or("no panic".into(), |class| format!("panic {class}")));
}

pub fn main() {
    run().unwrap();
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let probe = Probe { site: Site { city: "Oslo", floor: 2 }, reading: 1.5, floor: 9, note: any!("dusty"), serial: 77 };
    let reporter: Iface<dyn Reporter> = probe.clone().into();
    let (t, v) = (reflect::type_of(&reporter).unwrap(), reflect::value_of(&reporter));
    say!("dynamic type:", t.name(), t.kind(), t.fields().len());
    let samples = [any!(true), any!(Grade(1)), any!(2.5), any!("s"), any!(vec![1]), any!(HashMap::<String, i32>::new()), any!(Ptr::new(Site::default())), Any::nil()];
    say!("kinds:", samples.map(|x| go_kind(reflect::value_of(&x).ty())));
    say!("type of nil is nil:", reflect::type_of(&Any::nil()).is_none());
    say!("type identity:", Some(t) == reflect::type_of(&Probe::default()), reflect::type_of(&Grade(1)) == reflect::type_of(&1));
    let pt = Type::of::<Ptr<Probe>>();
    sayf!("pointer type: %q %s\n", pt.name(), pt.elem()?.name());
    for (i, (f, value)) in v.fields()?.enumerate() {
        sayf!("field %d: %s %v embedded=%t exported=%t value=%v\n", i, f.name(), go_kind(Some(f.ty())), f.is_embedded(), f.is_public(), value);
    }
    let (reading, floor) = (t.field_by_name("reading")?, t.field_by_name("floor")?);
    let tag = |key| reading.tag(key).unwrap_or("");
    sayf!("tag get: %q %q %q\n", tag("col"), tag("unit"), tag("other"));
    say!("tag lookup, empty and absent:", floor.tag("col").is_some(), floor.tag("unit").is_some());
    say!("promoted field:", t.field_by_name("city")?.path(), v.field_by_name("city")?.as_str()?);
    say!("outer field shadows:", floor.path(), v.field_by_name("floor")?.as_int()?);
    say!("unknown field is valid:", v.field_by_name("roof").is_ok());
    say!("interface field:", v.field(3)?.kind(), v.field(3)?.elem()?.kind());

    // A shared pointer stands for Go's copy, which cannot be set.
    refusal("set on a copy", reflect::value_of_mut(&mut Rc::new(probe.clone())).elem());
    let probe = Ptr::new(probe);
    let pv = reflect::value_of(&probe);
    pv.open_mut(|mut target| -> Result<(), Box<dyn std::error::Error>> {
        say!("settable exported, unexported:", target.reborrow().field(1).is_ok(), target.reborrow().field(4).is_ok());
        target.reborrow().field(1)?.set(4.25)?;
        target.reborrow().field_by_name("city")?.set("Bergen")?;
        refusal("set unexported", target.reborrow().field(4));
        refusal("set float on int", target.field(2)?.set(1.0));
        Ok(())
    })??;
    refusal("unexported as interface", v.field(4)?.interface());
    pv.call("scale", &mut [any!(2.0)])?;
    say!("after Set and Scale:", probe.borrow().reading, probe.borrow().city, v.interface()?.assert::<Probe>()?.reading);

    let shared = Type::of::<Rc<Probe>>();
    say!("value methods:", shared.methods().len(), method_names(shared));
    say!("pointer methods:", pt.methods().len(), method_names(pt));
    say!("call with arguments:", v.call("report", &mut [any!("bar"), any!(3)])?);
    let results = v.call("bounds", &mut [])?;
    let out = reflect::value_of(&results);
    say!("call with two results:", out.fields()?.count(), out.field(0)?.as_float()?, out.field(1)?.as_bool()?);
    say!("pointer and unexported method on value:", v.call("scale", &mut [any!(2.0)]).is_ok(), v.call("secret", &mut []).is_ok());
    say!("implements:", Type::of::<Iface<dyn Scaler>>().kind(), shared.implements::<dyn Scaler>(), pt.implements::<dyn Scaler>());

    let (list, map) = (|| vec![any!(1), any!("a")], |n| HashMap::from([("k", vec![n])]));
    say!("deep equal containers:", deep_equal(&list(), &list()), deep_equal(&map(1), &map(2)));
    let (site, numbered) = (|| Ptr::new(Site { city: "a", floor: 1 }), |serial| Probe { serial, ..Probe::default() });
    say!("deep equal pointers, unexported field:", deep_equal(&site(), &site()), deep_equal(&numbered(1), &numbered(2)));
    say!("deep equal types, NaN, nil:", deep_equal(&Grade(1), &1), deep_equal(&f64::NAN, &f64::NAN), deep_equal(&Any::nil(), &Any::nil()));
    Ok(())
}
