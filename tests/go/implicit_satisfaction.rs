use goiface::fmt::sprintf;
use goiface::prelude::*;

#[derive(Implements)]
struct Kettle(i32);
#[derive(Implements)]
struct Celsius(f64);
#[derive(Implements)]
struct Words(Vec<&'static str>);
#[derive(Implements)]
struct RouteFunc<F>(F);

#[methods]
impl Kettle {
    fn label(&self) -> String {
        sprintf!("kettle of %d l", self.0)
    }
    fn weight(&self) -> i32 {
        400 + 1000 * self.0
    }
    fn whistle(&self) -> String {
        "fweee".into()
    }
}
#[methods]
impl Celsius {
    fn label(&self) -> String {
        sprintf!("%.1f C", self.0)
    }
}
#[methods]
impl Words {
    fn label(&self) -> String {
        self.0.join("+")
    }
    fn weight(&self) -> i32 {
        self.0.len() as i32
    }
}
#[methods]
impl<F: Fn(&str) -> String> RouteFunc<F> {
    fn route(&self, p: &str) -> String {
        self.0(p)
    }
}

#[interface]
trait Labeler {
    fn label(&self) -> String;
}
#[interface]
trait Weigher {
    fn weight(&self) -> i32;
}
#[interface]
trait Router {
    fn route(&self, path: &str) -> String;
}
#[interface]
trait Tagger {
    fn label(&self) -> String;
}
#[interface]
trait Parcel {
    fn label(&self) -> String;
    fn weight(&self) -> i32;
}

#[derive(Implements)]
struct Lamp;
#[derive(Implements)]
struct Mount(&'static str);
#[derive(Implements)]
struct ExtraParam;
#[derive(Implements)]
struct OtherResult;
#[derive(Implements)]
struct TwoResults;
#[derive(Implements)]
struct NamedResult;
#[derive(Implements)]
struct FieldOnly {
    label: &'static str,
}
#[derive(Implements)]
struct Text(String);

#[methods]
impl Lamp {
    fn label(&self) -> String {
        "lamp".into()
    }
}
#[methods]
impl Mount {
    fn route(&self, rest: &str) -> String {
        self.0.to_owned() + rest
    }
}
#[methods]
impl ExtraParam {
    fn label(&self, _: i32) -> String {
        "extra".into()
    }
}
#[methods]
impl OtherResult {
    fn label(&self) -> i32 {
        7
    }
    fn weight(&self) -> i32 {
        8
    }
}
#[methods]
impl TwoResults {
    fn label(&self) -> (String, bool) {
        ("two".into(), true)
    }
}
#[methods]
impl NamedResult {
    fn label(&self) -> Text {
        Text("named".into())
    }
}

fn satisfied(x: Any) -> Vec<&'static str> {
    let answers = [
        ("Labeler", x.assert::<dyn Labeler>().is_ok()),
        ("Weigher", x.assert::<dyn Weigher>().is_ok()),
        ("Parcel", x.assert::<dyn Parcel>().is_ok()),
        ("Router", x.assert::<dyn Router>().is_ok()),
    ];
    answers.into_iter().filter_map(|(name, ok)| ok.then_some(name)).collect()
}

fn ship(p: impl Parcel) -> String {
    sprintf!("%s at %d", p.label(), p.weight())
}

#[interface]
fn listen(w: has! { fn whistle(&self) -> String; }) -> String {
    w.whistle() + "!"
}

fn shout(path: &str) -> String {
    path.to_uppercase()
}

pub fn main() {
    let shelf: [Iface<dyn Labeler>; 4] = [Kettle(2).into(), Lamp.into(), Celsius(36.64).into(), Words(vec!["to", "and", "fro"]).into()];
    for (i, item) in shelf.iter().enumerate() {
        sayf!("shelf %d: %s\n", i, item.label());
    }
    let weigher: Iface<dyn Weigher> = Kettle(1).into();
    let tagger: Iface<dyn Tagger> = Kettle(1).into();
    say!("kettle as Weigher:", weigher.weight());
    say!("kettle as Tagger:", tagger.label());
    say!("kettle as Parcel:", ship(Kettle(3)));
    say!("slice as Parcel:", ship(Words(vec!["a", "b"])));
    say!("anonymous parameter:", listen(Kettle(1)));

    let suffix = ".html";
    let routers: [Iface<dyn Router>; 3] = [RouteFunc(shout).into(), RouteFunc(move |p: &str| p.to_owned() + suffix).into(), Mount("/srv").into()];
    for (i, r) in routers.iter().enumerate() {
        sayf!("router %d: %s\n", i, r.route("/home"));
    }

    say!("struct with extra method:", satisfied(any!(Kettle(1))));
    say!("struct with one method:", satisfied(any!(Lamp)));
    say!("named float:", satisfied(any!(Celsius(1.0))));
    say!("plain float:", satisfied(any!(1.0)));
    say!("named slice:", satisfied(any!(Words(vec!["x"]))));
    say!("plain slice:", satisfied(any!(vec!["x"])));
    say!("named func:", satisfied(any!(RouteFunc(shout))));
    say!("plain func:", satisfied(any!(shout)));
    say!("other parameter name:", satisfied(any!(Mount("/"))));
    say!("extra parameter:", satisfied(any!(ExtraParam)));
    say!("other result type:", satisfied(any!(OtherResult)));
    say!("two results:", satisfied(any!(TwoResults)));
    say!("named result type:", satisfied(any!(NamedResult)));
    say!("field instead of method:", satisfied(any!(FieldOnly { label: "f" })));
}
